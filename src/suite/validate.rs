//! A suite file to its cases and runs, refusing whatever is contradictory.

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::ops::{ControlFlow, Range};
use std::path::Path;
use std::sync::Arc;
use std::{fs, mem, thread};

use super::format::{CaseEntry, Explore, Integer, SuiteFile};
use super::names::{self, Namespace};
use super::{Case, Mirror, Place, Program, Run, Suite, expect, explore};
use crate::dialect::{self, Dialect, Key};
use crate::files::yaml::{self, Located, TextOrMap};
use crate::files::{Diagnostic, Fingerprint, Source};
use crate::lang::{State, Stmt, parse_name};
use crate::parallel::in_order;
use crate::text::join;
use crate::trace::Limits;

/// A longer program would take too long to parse again at each use.
const LONGEST_TEXT: usize = 4 << 10;

/// With `is_lean`, short programs are kept as text.
pub fn suite(source: &Source, mirror: Mirror, is_lean: bool) -> Result<Suite, Diagnostic> {
    let (name, mut runs) = in_parts(source, is_lean).map_or_else(|| whole(source, is_lean), Ok)?;
    runs.shrink_to_fit();
    Ok(Suite { name, mirror, runs })
}

fn whole(source: &Source, is_lean: bool) -> Result<(String, Vec<Run>), Diagnostic> {
    let mut file: SuiteFile = yaml::read(source)?;
    let entries = mem::take(&mut file.cases);
    let validator = Validator::new(source, file, is_lean)?;
    let (name, mut cases, mut runs) = (validator.suite_name()?, Namespace::default(), Vec::new());
    for entry in entries {
        validator.claim(&mut cases, "case", &entry.name)?;
        runs.extend(validator.runs(&name, entry)?);
    }
    Ok((name, runs))
}

/// The same for a long file, in less time and memory. `None` if anything is amiss, which [`whole`]
/// then reports.
fn in_parts(source: &Source, is_lean: bool) -> Option<(String, Vec<Run>)> {
    let (file, parts) = yaml::parts::split(source, "cases")?;
    let validator = Validator::new(source, file, is_lean).ok()?;
    let name = validator.suite_name().ok()?;
    let read = |part: &Range<usize>| {
        let case = |entry: CaseEntry| {
            names::check(&entry.name.value).ok()?;
            // Two names with one fingerprint only send the file the slow way.
            let own = Fingerprint::of(&entry.name.value.to_lowercase()).0;
            Some((own, validator.runs(&name, entry).ok()?))
        };
        yaml::parts::read(source, part.clone())?.into_iter().map(case).collect::<Option<Vec<_>>>()
    };
    let (mut taken, mut runs, mut is_sound) = (HashSet::new(), Vec::new(), true);
    let jobs = thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
    in_order(
        &parts,
        jobs,
        |part| ControlFlow::Continue(read(part)),
        |cases| {
            is_sound &= cases.is_some();
            for (name, own) in cases.into_iter().flatten() {
                is_sound &= taken.insert(name);
                runs.extend(own);
            }
        },
    )
    .ok()?;
    is_sound.then_some((name, runs))
}

struct Validator<'a> {
    source: &'a Source,
    path: Arc<Path>,
    file: SuiteFile,
    dialect: Option<Dialect>,
    is_lean: bool,
}

impl Validator<'_> {
    fn new(source: &Source, file: SuiteFile, is_lean: bool) -> Result<Validator<'_>, Diagnostic> {
        let dialect = Dialect::resolve(file.dialect.as_ref(), source)?;
        Ok(Validator { source, path: source.path().into(), file, dialect, is_lean })
    }

    fn suite_name(&self) -> Result<String, Diagnostic> {
        if let Some(name) = &self.file.name {
            names::check(&name.value).map_err(|problem| self.error(name.at, problem))?;
            return Ok(name.value.clone());
        }
        let stem = self.source.path().file_stem().unwrap_or_default().to_string_lossy();
        names::check(&stem).map_err(|problem| {
            Diagnostic::about(self.source.path(), problem).help("give the suite a `name:`")
        })?;
        Ok(stem.into_owned())
    }

    fn runs(&self, suite: &str, entry: CaseEntry) -> Result<Vec<Run>, Diagnostic> {
        let id = [suite, &entry.name.value].join("/");
        let case = Arc::new(self.case(&id, &entry)?);
        let run = |id, script| Run { id, case: case.clone(), script };
        let mut runs = Vec::new();
        let mut scripts = Namespace::default();

        match (entry.input, entry.inputs) {
            (Some(_), Some(inputs)) => {
                let message = "a case has `input` (one script) or `inputs` (several), not both";
                return Err(self.error(inputs.at, message));
            }
            (None, Some(inputs)) if inputs.value.0.is_empty() => {
                return Err(self.error(inputs.at, "`inputs` has no scripts"));
            }
            (None, Some(inputs)) => {
                for (name, script) in inputs.value.0 {
                    self.claim(&mut scripts, "script", &name)?;
                    runs.push(run(format!("{id}/{}", name.value), script.0));
                }
            }
            (Some(script), None) => runs.push(run(id.clone(), script.0)),
            (None, None) if entry.explore.is_none() => runs.push(run(id.clone(), Vec::new())),
            (None, None) => {}
        }
        if let Some(explore) = entry.explore {
            let Explore { values, depth } = &explore.value;
            let paths = explore::paths(&case, &values.0, *depth);
            for script in paths.map_err(|problem| self.error(explore.at, problem))? {
                let separator = if script.is_empty() { "" } else { ":" };
                let value = format!("explore{separator}{}", join(&script, ","));
                let name = Located { at: explore.at, value };
                self.claim(&mut scripts, "script", &name)?;
                runs.push(run(format!("{id}/{}", name.value), script));
            }
        }
        if let Some(expect) = entry.expect {
            self.expectations(&id, &runs, expect)?;
        }
        Ok(runs)
    }

    fn case(&self, id: &str, entry: &CaseEntry) -> Result<Case, Diagnostic> {
        let (file, default) = (&self.file, Limits::DEFAULT);
        let mut tags = Vec::new();
        for tag in file.tags.iter().chain(&entry.tags) {
            if tag.value.is_empty() || tag.value.contains(|c: char| c == ',' || c.is_control()) {
                let error = self.error(tag.at, format!("`{}` is not one tag", tag.value));
                return Err(error.help("several tags are written `[a, b]`"));
            } else if !tags.contains(&tag.value) {
                tags.push(tag.value.clone());
            }
        }
        let feature = |name: &Located<String>| {
            Key::named(&name.value).map_err(|unknown| {
                self.error(name.at, format!("unknown feature `{}`", name.value))
                    .help(unknown.advice())
            })
        };
        let description = entry.description.as_ref().or(file.description.as_ref());
        Ok(Case {
            id: id.into(),
            place: Place { file: self.path.clone(), line: self.source.line_of(entry.name.at) },
            description: description.map(|text| text.trim().into()),
            program: match (self.program(entry)?, &entry.program) {
                (_, Some(text))
                    if self.is_lean
                        && self.dialect.is_none()
                        && text.value.len() <= LONGEST_TEXT =>
                {
                    Program::Text(text.value.as_str().into())
                }
                (tree, _) => Program::Tree(tree.into()),
            },
            state: self.state(entry)?,
            semantics: entry.semantics.or(file.semantics),
            limits: Limits {
                fuel: entry.fuel.or(file.fuel).unwrap_or(default.fuel),
                max_events: entry.max_events.or(file.max_events).unwrap_or(default.max_events),
                max_bits: entry.max_bits.or(file.max_bits).unwrap_or(default.max_bits),
            },
            tags: tags.into(),
            tests: entry.tests.iter().map(feature).collect::<Result<_, _>>()?,
            points: entry.points.or(file.points).map_or(1.0, |points| points.0),
            hidden: entry.hidden,
        })
    }

    fn program(&self, entry: &CaseEntry) -> Result<Stmt, Diagnostic> {
        match (&entry.program, &entry.file) {
            (Some(text), None) => {
                dialect::parse(self.dialect.as_ref(), &text.value).map_err(|error| {
                    yaml::error_within(self.source, text, error.span, error.message)
                        .maybe_help(error.help)
                })
            }
            (None, Some(file)) => {
                let path = self.source.folder().join(&file.value);
                if let Err(error) = fs::metadata(&path) {
                    let message = format!("cannot read {}: {error}", path.display());
                    return Err(self
                        .error(file.at, message)
                        .help("the path is relative to the suite"));
                }
                let source = self.source.loader.read(&path)?;
                source.parsed(dialect::parse(self.dialect.as_ref(), source.text()))
            }
            (Some(_), Some(file)) => {
                Err(self.error(file.at, "a case has `program` or `file`, not both"))
            }
            (None, None) => Err(self.error(entry.name.at, "this case has no `program` or `file`")),
        }
    }

    fn state(&self, entry: &CaseEntry) -> Result<State, Diagnostic> {
        let bind = |(name, value): &(Located<String>, Integer)| {
            let variable =
                parse_name(&name.value).map_err(|problem| self.error(name.at, problem))?;
            Ok((variable, value.0.clone()))
        };
        entry
            .state
            .as_ref()
            .map_or(Ok(State::default()), |entries| entries.0.iter().map(bind).collect())
    }

    fn expectations(
        &self,
        id: &str,
        runs: &[Run],
        expect: Located<TextOrMap<Located<String>>>,
    ) -> Result<(), Diagnostic> {
        let Located { at, value } = expect;
        let check = |run: &Run, text: &Located<String>| {
            expect::check(run, &text.value).map_err(|error| {
                yaml::error_within(self.source, text, error.span, error.message)
                    .maybe_help(error.help)
            })
        };
        let entries = match value {
            TextOrMap::Map(entries) => entries.0,
            TextOrMap::Text(value) => {
                let Some(run) = runs.iter().find(|run| run.id == id || runs.len() == 1) else {
                    let error = self.error(at, "one `expect` cannot describe several scripts");
                    return Err(error.help("under `expect:`, give a trace for each script's name"));
                };
                return check(run, &Located { at, value });
            }
        };
        let scripts = || runs.iter().filter_map(|run| Some((run.id.get(id.len() + 1..)?, run)));
        entries.iter().try_for_each(|(name, text)| {
            let Some((_, run)) = scripts().find(|(script, _)| *script == name.value) else {
                let error =
                    self.error(name.at, format!("this case has no script `{}`", name.value));
                return Err(error.suggest(&name.value, scripts().map(|(script, _)| script)));
            };
            check(run, text)
        })
    }

    fn claim(
        &self,
        taken: &mut Namespace<usize>,
        noun: &str,
        name: &Located<String>,
    ) -> Result<(), Diagnostic> {
        names::check(&name.value).map_err(|problem| self.error(name.at, problem))?;
        match taken.claim(&name.value, name.at) {
            None => Ok(()),
            Some((earlier, at)) => Err(self
                .error(name.at, names::describe_clash(noun, &name.value, &earlier))
                .help(format!("the other is on line {}; rename one", self.source.line_of(at)))),
        }
    }

    fn error(&self, at: usize, message: impl ToString) -> Diagnostic {
        yaml::error_at(self.source, at, message)
    }
}
