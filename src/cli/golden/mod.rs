//! `whilecheck golden`.

mod review;

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::flags::{JobsFlag, SelectionFlags, parse_duration};
use super::outcome::notice;
use super::{Error, Status};
use crate::adapter::{Adapter, Protocol};
use crate::cli::stdout;
use crate::golden::{Block, Change, Drift};
use crate::harness::Options;
use crate::job::{Recorder, Survey};
use crate::process::{Reaper, interrupt};
use crate::report::diff;
use crate::report::palette::{BOLD, YELLOW};
use crate::suite::DEFAULT_FOLDER;
use crate::text::{count, inert, join};

/// How many changes `check` shows with their diffs, and `update` by name.
const SHOWN: usize = 20;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck golden update
  whilecheck golden check
  whilecheck golden review
  whilecheck golden update --from -- python3 trusted.py")]
pub struct Args {
    action: Action,
    /// Suite files, or folders of them
    #[arg(value_name = "SUITE", default_value = DEFAULT_FOLDER)]
    suites: Vec<PathBuf>,
    /// The folder of golden files
    #[arg(long, value_name = "DIR", default_value = "golden")]
    golden: PathBuf,
    /// Also remove the traces of runs that no longer exist
    #[arg(long)]
    prune: bool,
    /// Show every change
    #[arg(short, long)]
    verbose: bool,
    #[command(flatten)]
    jobs: JobsFlag,
    /// Take the traces from the trusted interpreter after `--`, and not from the reference
    #[arg(long, requires = "command", help_heading = "Recording")]
    from: bool,
    /// What that interpreter prints
    #[arg(long, value_enum, requires = "from", help_heading = "Recording")]
    protocol: Option<Protocol>,
    /// How long it may be silent before that is recorded [default: measured]
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration, requires = "from", help_heading = "Recording")]
    timeout: Option<Duration>,
    /// The trusted interpreter
    #[arg(last = true, requires = "from")]
    command: Vec<OsString>,
    #[command(flatten)]
    selection: SelectionFlags,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Action {
    /// Show how the stored traces differ, and write nothing
    Check,
    /// Store the traces that differ
    Update,
    /// Ask about each trace that differs
    Review,
}

/// What becomes of one change.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Decision {
    Accept,
    Reject,
    /// Leave it, and go on.
    Skip,
    /// Leave it, and all that follow.
    Quit,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    if args.prune && args.action == Action::Check {
        return Err(Error::usage("`golden check` writes nothing, so it cannot --prune"));
    }

    let record = || {
        interrupt::catch()?;
        let adapter = Adapter {
            protocol: args.protocol.unwrap_or_default(),
            ..Adapter::of_command(args.command.clone())
        };
        Recorder::start(&adapter, Options { timeout: args.timeout, ..Options::default() }, &notice)
    };
    let (selection, jobs) = (args.selection.selection(), args.jobs.count());
    let Survey { compared, plans } = {
        let _reaper = args.from.then(Reaper::open);
        Survey::new(&args.suites, &selection, &args.golden, jobs, || {
            args.from.then(record).transpose()
        })?
    };

    let mut tally: BTreeMap<(Decision, Drift), usize> = BTreeMap::new();
    let (total, mut seen) = (plans.iter().map(|(_, changes)| changes.len()).sum(), 0);
    let mut has_quit = false;
    for (mut plan, changes) in plans {
        for change in changes {
            seen += 1;
            let may_write = change.drift != Drift::Orphaned || args.prune;
            let is_shown = args.verbose || seen <= SHOWN;
            let decision = match args.action {
                Action::Review if may_write && !has_quit => {
                    review::ask(&plan.path, &change, seen, total)?
                }
                Action::Update if may_write => Decision::Accept,
                _ => Decision::Skip,
            };
            if is_shown && args.action != Action::Review {
                say(&describe(&plan.path, &change, args.action == Action::Check));
            }
            has_quit |= decision == Decision::Quit;
            *tally.entry((decision.min(Decision::Skip), change.drift)).or_default() += 1;
            if decision == Decision::Accept {
                plan.accept(change);
            }
        }
        plan.save()?;
    }
    if total > SHOWN && !args.verbose && args.action != Action::Review {
        say(&format!("and {} more (--verbose shows all)\n", total - SHOWN));
    }
    Ok(conclude(args.action, compared, &tally))
}

/// What goes to stdout is commentary: the files and the exit status do not depend on its arriving.
fn say(text: &str) {
    let _ = stdout::coloured().write_all(text.as_bytes());
}

fn describe(path: &Path, change: &Change, with_diff: bool) -> String {
    let why = match &change.drift {
        Drift::Changed => match change.old.as_ref().and_then(|old| old.origin.as_ref()) {
            Some(origin) => {
                format!("the trace differs from the one recorded from `{}`", inert(origin))
            }
            None => "the trace differs, and the case does not".to_owned(),
        },
        Drift::Stale => {
            let blocks = change.old.iter().zip(&change.new);
            format!(
                "the case has changed: {}",
                join(blocks.flat_map(|(old, new)| old.differing_parts(new)), ", ")
            )
        }
        Drift::Missing => "no trace is stored".to_owned(),
        Drift::Orphaned => "the run no longer exists".to_owned(),
    };
    let (drift, id, path) = (&change.drift, inert(&change.id), inert(&path.to_string_lossy()));
    let headline = format!("{YELLOW}{drift}{YELLOW:#} {BOLD}{id}{BOLD:#} in {path}: {why}\n");
    if !with_diff {
        return headline;
    }
    let [old, new] = [&change.old, &change.new]
        .map(|block| block.as_ref().map(Block::lines).unwrap_or_default());
    format!("{headline}{}\n", diff::unified(&old, &new))
}

fn conclude(action: Action, compared: usize, tally: &BTreeMap<(Decision, Drift), usize>) -> Status {
    let mut parts = Vec::new();
    let kept = if action == Action::Check { "" } else { "left as they were: " };
    for (decision, verb) in
        [(Decision::Accept, "written: "), (Decision::Reject, "rejected: "), (Decision::Skip, kept)]
    {
        let counts = tally.iter().filter(|((decided, _), _)| *decided == decision);
        let counts = join(counts.map(|((_, drift), number)| format!("{number} {drift}")), ", ");
        parts.extend((!counts.is_empty()).then(|| format!("{verb}{counts}")));
    }
    let outcome = if parts.is_empty() { "all up to date".to_owned() } else { parts.join("; ") };
    say(&format!("{} compared: {outcome}\n", count(compared, "run")));

    let is_left = |orphaned: bool| {
        tally.keys().any(|(decision, drift)| {
            *decision != Decision::Accept && (*drift == Drift::Orphaned) == orphaned
        })
    };
    if action == Action::Check && is_left(false) {
        notice(
            "`whilecheck golden review` steps through these, and `whilecheck golden update` stores them",
        );
    }
    if is_left(true) {
        notice("`whilecheck golden update --prune` removes orphans");
    }
    if is_left(false) || (is_left(true) && action == Action::Check) {
        Status::Difference
    } else {
        Status::Good
    }
}
