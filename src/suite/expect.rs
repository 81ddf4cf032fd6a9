//! Holds an `expect:` against the reference.

use std::ops::Range;

use super::Run;
use crate::lang::{BadValue, SemanticsBlock};
use crate::trace::{Ending, Line};

/// A line of `expect:` that cannot be read, or that the reference contradicts.
pub struct Disagreement {
    /// Bytes of the `expect:` text.
    pub span: Range<usize>,
    pub message: String,
    pub help: Option<String>,
}

/// Checks `text` against the run's trace. Delays count only if `text` lists some.
pub fn check(run: &Run, text: &str) -> Result<(), Disagreement> {
    let written = parse(text)?;
    let trace = run.trace(SemanticsBlock::default());
    let mut reference = trace.lines(written.iter().any(|(_, line)| *line == Line::Delay));
    let disagree = |span, found: Option<Line>, help: Option<&str>| {
        let found = found.map_or("nothing more".to_owned(), |line| format!("`{line}`"));
        let message =
            format!("the reference disagrees with the `expect` of {}: it has {found} here", run.id);
        Err(Disagreement { span, message, help: help.map(str::to_owned) })
    };

    for (span, line) in &written {
        match (line, reference.next()) {
            (_, Some(found)) if allows(line, &found) => {}
            (
                Line::Ending(Ending::Diverges),
                found @ Some(Line::Ending(Ending::DivergedAfterFuel)),
            ) => {
                return disagree(
                    span.clone(),
                    found,
                    Some("`diverges` needs a proof, and none was found"),
                );
            }
            (_, found) => return disagree(span.clone(), found, None),
        }
    }
    let end = written.last().map_or(0, |(span, _)| span.end);
    match reference.next() {
        None => Ok(()),
        found => disagree(end..end, found, Some("`expect` is a whole trace, up to its ending")),
    }
}

fn allows(written: &Line, found: &Line) -> bool {
    let (Line::Ending(written), Line::Ending(found)) = (written, found) else {
        return written == found;
    };
    match (written, found) {
        // The reason is for people, and its wording is not part of the format.
        (Ending::Undefined(_), Ending::Undefined(_)) => true,
        // A suite must stay valid when a later release proves more.
        (Ending::DivergedAfterFuel | Ending::TooLarge, Ending::Diverges) => true,
        _ => written == found,
    }
}

fn parse(text: &str) -> Result<Vec<(Range<usize>, Line)>, Disagreement> {
    let mut lines = Vec::new();
    let mut offset = 0;
    for raw in text.split_inclusive('\n') {
        let content = raw.split('#').next().unwrap_or("").trim_end();
        let span = offset + content.len() - content.trim_start().len()..offset + content.len();
        offset += raw.len();
        if !span.is_empty() {
            let help = Some(
                "write a line such as `in 3`, `out 4` or `ret x=1` for each step, under `|`".into(),
            );
            let line = content.parse().map_err(|problem: BadValue| Disagreement {
                span: span.clone(),
                message: problem.to_string(),
                help,
            })?;
            lines.push((span, line));
        }
    }
    // `diverges` stands for every delay after the last event.
    while let [.., (_, Line::Delay), (_, Line::Ending(Ending::Diverges))] = lines.as_slice() {
        lines.remove(lines.len() - 2);
    }
    Ok(lines)
}
