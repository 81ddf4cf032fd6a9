//! Making a suite of a folder of existing tests. Begin with [`import`].

mod expected;
mod layout;

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use self::layout::Test;
use super::names::Namespace;
use super::{Run, spell_case};
use crate::dialect::{self, Dialect, Rewriter};
use crate::files::{Diagnostic, Source};
use crate::lang::{Listing, SemanticsBlock};
use crate::trace::{Ending, FUEL_BOOST, Limits, parse_script};

/// Existing tests may well be longer than the ones that people write for a suite.
const GENEROUS: Limits = Limits {
    fuel: Limits::DEFAULT.fuel * FUEL_BOOST,
    max_events: Limits::DEFAULT.max_events * 100,
    ..Limits::DEFAULT
};

#[derive(Default)]
pub struct Import {
    /// The suite's file.
    pub text: String,
    /// The cases whose expected output the reference agrees with.
    pub confirmed: usize,
    /// The cases that came with none.
    pub unchecked: usize,
    /// Why each of the other tests and files was left out.
    pub left_out: Vec<Diagnostic>,
}

pub fn import(
    folder: &Path,
    dialect: Option<&Dialect>,
    semantics: SemanticsBlock,
) -> Result<Import, Diagnostic> {
    let (tests, strays) = layout::arrange(&files_in(folder)?);
    let (core, mut names) = (Dialect::core()?, Namespace::default());
    let mut import = Import::default();
    import
        .text
        .extend(SemanticsBlock::to_yaml(&[semantics]).map(|it| format!("semantics: {it}\n")));
    import.text += "cases:\n";
    for test in tests {
        let plain = test.name.replace(|c: char| !c.is_alphanumeric() && !"._".contains(c), "-");
        let mut numbered =
            (1..).map(|n| if n == 1 { plain.clone() } else { format!("{plain}-{n}") });
        let name =
            numbered.find(|it| !it.is_empty() && names.claim(it, ()).is_none()).unwrap_or_default();
        match case(folder, &test, &name, dialect, &core, semantics) {
            Ok(case) => {
                import.text += &textwrap::indent(&case, "  ");
                *(if test.expected.is_some() {
                    &mut import.confirmed
                } else {
                    &mut import.unchecked
                }) += 1;
            }
            Err(why) => import.left_out.push(why),
        }
    }
    let stray = |path| {
        Diagnostic::about(&folder.join(path), "no one program is known to go with this file")
    };
    import.left_out.extend(strays.iter().map(stray));
    Ok(import)
}

/// The paths from `folder` of the ordinary files below it that are not hidden.
fn files_in(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let walk = WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    let mut paths = Vec::new();
    for entry in walk.filter_entry(|it| !it.file_name().as_encoded_bytes().starts_with(b".")) {
        let entry = entry.map_err(|error| {
            let path = error.path().unwrap_or(folder).to_owned();
            Diagnostic::io("read", &path, &error.into())
        })?;
        paths.extend(
            entry
                .path()
                .strip_prefix(folder)
                .ok()
                .filter(|_| entry.path().is_file())
                .map(Path::to_owned),
        );
    }
    Ok(paths)
}

fn case(
    folder: &Path,
    test: &Test,
    name: &str,
    dialect: Option<&Dialect>,
    core: &Dialect,
    semantics: SemanticsBlock,
) -> Result<String, Diagnostic> {
    let read = |path: &PathBuf| Source::read(&folder.join(path));
    let source = read(&test.program)?;
    let program = source.parsed(dialect::parse(dialect, source.text()))?;
    let script = match test.input.as_ref().map(read).transpose()? {
        Some(input) => {
            parse_script(input.text()).map_err(|why| Diagnostic::about(input.path(), why))?
        }
        None => Vec::new(),
    };
    let trace = Run::limited(program.clone(), script.clone(), GENEROUS).trace(semantics);
    if let Some(expected) = test.expected.as_ref().map(read).transpose()? {
        let unfinished = match &trace.ending.what {
            Ending::Ret(_) | Ending::Diverges => None,
            other => Some(format!("it cannot be confirmed, since the reference ends in `{other}`")),
        };
        if let Some(why) = expected::disagreement(expected.text(), &trace).or(unfinished) {
            return Err(Diagnostic::about(expected.path(), why));
        }
    }

    // Another dialect's names may be keywords of the core syntax.
    let (program, _) = Rewriter::new(core, &program)
        .express(program.clone())
        .map_err(|why| Diagnostic::about(source.path(), why))?;
    let listing = Listing::of(&program);
    let (name, about) =
        (serde_json::Value::from(name).to_string(), format!("From {}.", test.program.display()));
    let mut text = spell_case(&name, &about, &Run::of(program, script), &listing);
    if let Ending::Ret(_) = trace.ending.what {
        let longest = trace.events.iter().map(|it| it.delays).fold(trace.ending.delays, u64::max);
        text.extend((longest > Limits::DEFAULT.fuel).then(|| format!("  fuel: {longest}\n")));
        text.extend(
            (trace.events.len() > Limits::DEFAULT.max_events)
                .then(|| format!("  max-events: {}\n", trace.events.len())),
        );
    }
    Ok(text)
}
