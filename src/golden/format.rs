//! The text of a golden file.
//!
//! Released versions of this format must stay readable for ever: add a version, never change one.

use std::collections::{BTreeMap, HashSet};
use std::fmt;

use crate::files::{Diagnostic, Fingerprint, Source, formats};
use crate::lang::{BadValue, Listing, Semantics};
use crate::suite::Run;
use crate::text::{join, visible};
use crate::trace::{Ending, Limits, Line, Step, Trace};

const MAGIC: &str = "whilecheck golden ";
const VERSION: u32 = formats::GOLDEN;
/// The keys that describe the run that a trace was stored for.
const CASE_KEYS: [&str; 5] = ["program", "input", "state", "semantics", "limits"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct GoldenFile {
    /// The name of the folder that is mirrored, so that another folder's files are never orphans.
    pub root: String,
    /// By the id of the run. Sorted, so that the text depends on the contents alone.
    pub blocks: BTreeMap<String, Block>,
}

/// One run's stored trace.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    /// A line for each of [`CASE_KEYS`], empty where there is nothing to say.
    case: String,
    /// The interpreter that it was recorded from, if not the reference.
    pub origin: Option<String>,
    /// Without delays or sites.
    pub trace: Trace,
}

impl Block {
    pub fn new(run: &Run, trace: &Trace, origin: Option<&str>) -> Block {
        let events = trace.events.iter().map(|step| Step::new(0, step.what.clone())).collect();
        let trace = Trace { events, ending: Step::new(0, trace.ending.what.clone()) };
        Block {
            case: Block::case_values(run).join("\n"),
            origin: origin.map(|origin| visible(origin).trim().to_owned()),
            trace,
        }
    }

    /// Of the ids of `runs`, and of all that decides their traces.
    pub fn fingerprint<'a>(runs: impl IntoIterator<Item = &'a Run>) -> Fingerprint {
        runs.into_iter().fold(Fingerprint(0), |Fingerprint(so_far), run| {
            let values = Block::case_values(run).join("\", \"");
            Fingerprint::of(&format!("{so_far} {} [\"{values}\"]", run.id))
        })
    }

    /// All that decides the trace of `run`, as a value for each of [`CASE_KEYS`].
    fn case_values(run: &Run) -> [String; 5] {
        let case = &run.case;
        // Blanks are left out, so that neither the author's layout nor the printer's matters.
        let program: String = Listing::of(&case.program()).text().split_whitespace().collect();
        let Limits { fuel, max_events, max_bits } = case.limits;
        let (semantics, default) =
            (case.semantics.resolve().settings(), Semantics::default().settings());
        [
            Fingerprint::of(&program).to_string(),
            join(&run.script, ","),
            case.state.to_string(),
            join(semantics.iter().filter(|setting| !default.contains(setting)), " "),
            format!("fuel={fuel} max-events={max_events} max-bits={max_bits}"),
        ]
    }

    /// Whether `run` is as it was when this was recorded.
    pub fn is_current(&self, run: &Run) -> bool {
        self.case.split('\n').eq(Block::case_values(run))
    }

    /// The parts of the case in which `other` differs.
    pub fn differing_parts(&self, other: &Block) -> Vec<&'static str> {
        let parts = CASE_KEYS.into_iter().zip(self.case.split('\n').zip(other.case.split('\n')));
        parts.filter(|(_, (ours, theirs))| ours != theirs).map(|(key, _)| key).collect()
    }

    /// Whether `fresh` is the stored trace. An interpreter can only be seen to stay silent, so what
    /// was recorded from one agrees with a proof that it always will.
    pub fn agrees_with(&self, fresh: &Trace, fresh_is_external: bool) -> bool {
        let endings = match (&self.trace.ending.what, &fresh.ending.what) {
            (Ending::Undefined(_), Ending::Undefined(_)) => true,
            (Ending::DivergedAfterFuel, Ending::Diverges) => self.origin.is_some(),
            (Ending::Diverges, Ending::DivergedAfterFuel) => fresh_is_external,
            (stored, fresh) => stored == fresh,
        };
        let [stored, fresh] =
            [&self.trace, fresh].map(|it| it.events.iter().map(|step| &step.what));
        endings && stored.eq(fresh)
    }

    /// The block as it is stored, after its `run` line.
    pub fn lines(&self) -> Vec<String> {
        let case =
            CASE_KEYS.iter().zip(self.case.split('\n')).filter(|(_, value)| !value.is_empty());
        let origin = self.origin.iter().map(|origin| (&"origin", origin.as_str()));
        let header = case.chain(origin).map(|(key, value)| format!("{key} {value}"));
        header.chain(self.trace.lines(false).map(|line| line.to_string())).collect()
    }
}

impl fmt::Display for GoldenFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{MAGIC}{VERSION}")?;
        writeln!(f, "{}", format!("mirrors {}", self.root).trim_end())?;
        for (id, block) in &self.blocks {
            writeln!(f, "\nrun {id}\n{}", block.lines().join("\n"))?;
        }
        writeln!(f, "\nend")
    }
}

impl GoldenFile {
    /// Whether a file that starts with `beginning` is one of ours, in however bad a state.
    pub fn is_ours(beginning: &str) -> bool {
        let beginning = beginning.trim_start_matches('\u{feff}');
        beginning.starts_with(MAGIC)
            || (beginning.starts_with("<<<<<<<") && beginning.contains(MAGIC))
    }

    pub fn parse(source: &Source) -> Result<GoldenFile, Diagnostic> {
        let mut blocks = BTreeMap::new();
        let root = GoldenFile::scan(source, |id, block| _ = blocks.insert(id.to_owned(), block))?;
        Ok(GoldenFile { root, blocks })
    }

    /// Gives each block to `take` with its id, and so needs no room for them all. Gives the root.
    pub fn scan(source: &Source, mut take: impl FnMut(&str, Block)) -> Result<String, Diagnostic> {
        let lines = || (1..).zip(source.text().lines().map(str::trim_end));
        let error = |line, message: &str| source.error(source.line_span(line), message);
        let repair =
            "restore it from version control, or delete it and run `whilecheck golden update`";

        let is_marker = |text: &str| {
            ["<<<<<<<", "=======", ">>>>>>>", "|||||||"]
                .iter()
                .any(|marker| text.starts_with(marker))
        };
        if let Some((line, _)) = lines().find(|(_, text)| is_marker(text)) {
            return Err(error(line, "this golden file has merge-conflict markers").help(repair));
        }
        let mut lines = lines().filter(|(_, text)| !text.is_empty());
        match lines.next().map(|(_, text)| (text.strip_prefix(MAGIC).map(str::parse::<u32>), text))
        {
            Some((Some(Ok(VERSION)), _)) => {}
            Some((Some(Ok(version @ 2..)), _)) => {
                let message = formats::unknown_version("this golden file", version, VERSION);
                return Err(
                    error(1, &message).help("it was written by a newer whilecheck; upgrade")
                );
            }
            Some((_, text)) if !MAGIC.starts_with(text) => {
                return Err(error(1, "this is not a golden file, so it is left alone")
                    .help("move it away, or give another --golden folder"));
            }
            _ => {}
        }
        let (last, text) = lines.clone().last().unwrap_or((1, ""));
        if text != "end" {
            return Err(error(last, "this golden file is truncated: its last line is not `end`")
                .help(repair));
        }

        let (mut root, mut ids) = (String::new(), HashSet::new());
        let mut lines = lines.take_while(|(line, _)| *line < last).peekable();
        while let Some((line, first)) = lines.next() {
            let rest = std::iter::from_fn(|| lines.next_if(|(_, text)| !text.starts_with("run ")));
            let chunk: &[_] = &[(line, first)].into_iter().chain(rest).collect::<Vec<_>>();
            let problem = match split(first) {
                ("mirrors", name) if chunk.len() == 1 => {
                    name.clone_into(&mut root);
                    continue;
                }
                ("run", id) => match parse_block(chunk) {
                    Ok(_) if !ids.insert(id) => (line, Damage::StoredTwice(id.to_owned())),
                    Ok(block) => {
                        take(id, block);
                        continue;
                    }
                    Err(problem) => problem,
                },
                _ => (chunk[chunk.len() - 1].0, Damage::NoRun),
            };
            return Err(error(problem.0, &problem.1.to_string()).help(repair));
        }
        Ok(root)
    }
}

/// What is wrong with a line of a golden file.
#[derive(Debug, thiserror::Error)]
enum Damage {
    #[error("the run `{0}` is stored twice")]
    StoredTwice(String),
    #[error("expected `run` and an id")]
    NoRun,
    #[error("nothing may follow a trace's ending")]
    AfterTheEnding,
    #[error("a golden trace has no delays")]
    Delay,
    #[error("this trace has no ending")]
    NoEnding,
    #[error(transparent)]
    Line(BadValue),
}

fn split(text: &str) -> (&str, &str) {
    text.split_once(' ').unwrap_or((text, ""))
}

/// Reads a block, of which `chunk` has the numbered lines from its `run` on.
fn parse_block(chunk: &[(usize, &str)]) -> Result<Block, (usize, Damage)> {
    let (mut case, mut origin) = ([""; CASE_KEYS.len()], None);
    let (mut events, mut ending) = (Vec::new(), None);
    for &(line, text) in &chunk[1..] {
        let (key, value) = split(text);
        match CASE_KEYS.iter().position(|known| *known == key) {
            _ if ending.is_some() => {
                return Err((line, Damage::AfterTheEnding));
            }
            Some(index) => case[index] = value,
            None if key == "origin" => origin = Some(value.to_owned()),
            None => match text.parse().map_err(|problem| (line, Damage::Line(problem)))? {
                Line::Event(event) => events.push(Step::new(0, event)),
                Line::Ending(last) => ending = Some(Step::new(0, last)),
                Line::Delay => return Err((line, Damage::Delay)),
            },
        }
    }
    let ending = ending.ok_or((chunk[chunk.len() - 1].0, Damage::NoEnding))?;
    events.shrink_to_fit();
    Ok(Block { case: case.join("\n"), origin, trace: Trace { events, ending } })
}
