//! The suites that an assignment names: its own, and editions or parts of the built-in one.

use std::path::PathBuf;

use crate::files::yaml::{Located, Text};
use crate::files::{Diagnostic, Source, yaml};
use crate::suite;
use crate::suite::{LATEST_EDITION, PARTS, Suite};
use crate::text::closest;

const BUILT_IN: &str = "builtin";

#[derive(Default)]
pub struct Named {
    pub suites: Vec<Suite>,
    /// The assignment's own, as it names them.
    pub paths: Vec<PathBuf>,
    pub notices: Vec<String>,
}

impl Named {
    pub fn load(names: &Located<Vec<Located<Text>>>, source: &Source) -> Result<Named, Diagnostic> {
        let (mut named, mut parts) = (Named::default(), Vec::new());
        for Located { at, value: Text(name) } in &names.value {
            let error = |message| yaml::error_at(source, *at, message);
            let (path, name) = (source.folder().join(name), name.replacen("built-in", BUILT_IN, 1));
            let rest = name.strip_prefix(BUILT_IN).map(|rest| rest.trim_end_matches('/'));
            match rest.map(|rest| rest.split_at_checked(1)) {
                _ if path.exists() => named.paths.push(path),
                // This name is older than editions, and must go on meaning what it meant.
                Some(None) => {
                    parts.extend(edition(1));
                    named.notices.push(format!(
                        "`{BUILT_IN}` is edition 1 of the built-in suite, so marks stay as they were; \
                         write `{BUILT_IN}@{LATEST_EDITION}` to catch more faults, or `{BUILT_IN}@1` to keep it"
                    ));
                }
                Some(Some(("@", number))) => match number.parse() {
                    Ok(number @ 1..=LATEST_EDITION) => parts.extend(edition(number)),
                    _ => {
                        return Err(error(format!(
                            "the built-in suite has editions 1 to {LATEST_EDITION}"
                        )));
                    }
                },
                Some(Some(("/", part))) => {
                    let known = || edition(LATEST_EDITION);
                    let help =
                        closest(part, known()).map(|it| format!("did you mean `{BUILT_IN}/{it}`?"));
                    let unknown =
                        error(format!("the built-in suite has no part `{part}`")).maybe_help(help);
                    parts.push(known().find(|name| *name == part).ok_or(unknown)?);
                }
                _ => {
                    let help =
                        "a path is relative to the assignment; the built-in suite is `builtin`";
                    return Err(error(format!("there is no {}", path.display())).help(help));
                }
            }
        }
        named.suites = suite::built_in(|part| parts.contains(&part.name))?;
        let own = (!named.paths.is_empty()).then(|| suite::load(&named.paths, &source.loader));
        for own in own.transpose()?.into_iter().flatten() {
            if parts.iter().any(|part| part.eq_ignore_ascii_case(&own.name)) {
                let clash = format!("a part of the built-in suite is also called `{}`", own.name);
                return Err(
                    yaml::error_at(source, names.at, clash).help("give yours a different `name:`")
                );
            }
            named.suites.push(own);
        }
        Ok(named)
    }
}

/// The names of its parts.
fn edition(number: u32) -> impl Iterator<Item = &'static str> {
    PARTS.iter().filter(move |part| part.edition <= number).map(|part| part.name)
}
