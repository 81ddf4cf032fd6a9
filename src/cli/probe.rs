//! `whilecheck probe`.

use std::io::Write;
use std::path::{self, Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::flags::JobsFlag;
use super::outcome::notice;
use super::{Error, Status, stdout};
use crate::files;
use crate::files::Diagnostic;
use crate::harness::Verdict;
use crate::job::Summary;
use crate::probe::{self, Draft, Evidence, Progress};
use crate::process::{Reaper, interrupt};
use crate::text::{count, join, quote, visible};

/// How much `--verbose` shows of a program, and of the answer to it.
const SHOWN_LINES: usize = 30;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck probe --out adapter.yaml -- python3 my_interpreter.py
  whilecheck probe --like examples/ -- ./interpreter
  whilecheck probe --compile './compiler {program} {scratch}/code' -- ./vm {scratch}/code")]
pub struct Args {
    /// Where to write the adapter; - is stdout
    #[arg(long, value_name = "FILE", default_value = "-")]
    out: PathBuf,
    /// A command line to run on each program before the interpreter
    #[arg(long, value_name = "COMMAND")]
    compile: Option<String>,
    /// Sample programs in its syntax, or folders with some. The default is to look beside the command
    #[arg(long, value_name = "PATH", num_args = 1..)]
    like: Vec<PathBuf>,
    /// Show each program that is tried, and what the interpreter makes of it
    #[arg(long)]
    verbose: bool,
    /// The interpreter. It may have {program}, {source}, {input}, {inputs} and {scratch}
    #[arg(last = true, required = true)]
    command: Vec<String>,
    #[command(flatten)]
    jobs: JobsFlag,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let compile = shlex::split(args.compile.as_deref().unwrap_or(""))
        .ok_or(Error::usage("--compile has an unclosed quote"))?;
    let named: Vec<_> =
        args.command.iter().chain(&compile).map(PathBuf::from).filter(|it| it.is_file()).collect();
    files::protect(&named, &args.out)?;
    let mut evidence = Evidence::gather(&[&compile[..], &args.command].concat(), &args.like)?;
    notice(&evidence.description());
    evidence.flaw.iter().for_each(|flaw| notice(&format!("{flaw}, so it is only a sample")));
    let mut draft = Draft::new(args.command.clone(), compile)?;
    interrupt::catch()?;
    let _reaper = Reaper::open();

    let style = ProgressStyle::with_template("{spinner} {pos} starts  {elapsed}  {msg}")
        .unwrap_or_else(|_| ProgressStyle::default_spinner());
    let bar = ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear);
    let progress = |progress: Progress| match progress {
        Progress::Stage(stage) if bar.is_hidden() => notice(&format!("probing {stage}")),
        Progress::Stage(stage) => bar.set_message(stage),
        Progress::Start => bar.inc(1),
        Progress::Experiment { program, outcome } if args.verbose => bar.suspend(|| {
            let lines = |text: &str, mark| {
                let lines = text.lines().filter(|line| !line.trim().is_empty()).take(SHOWN_LINES);
                String::from_iter(lines.map(|line| format!("\n  {mark} {}", visible(line))))
            };
            anstream::eprintln!("tried{}{}", lines(program, '|'), lines(outcome, '>'));
        }),
        Progress::Experiment { .. } => {}
    };
    let outcome = probe::probe(&mut draft, &mut evidence, args.jobs.count(), &progress);
    let starts = bar.position();
    bar.finish_and_clear();
    let results = match outcome {
        Ok(results) => results,
        Err(probe::Error::Process(error)) => return Err(error.into()),
        Err(stuck) => return Err(give_up(&args.out, draft, &evidence, &stuck)?.into()),
    };

    let rows = probe::table(&draft, &evidence).into_iter();
    let remarks = draft.remarks().map(|(heading, text)| (heading, text.clone()));
    rows.chain(remarks)
        .for_each(|(heading, text)| notice(&format!("{}: {text}", heading.to_lowercase())));
    write(&args.out, draft, None)?;
    let mut summary = Summary::new(results.len(), Vec::new(), None);
    results.iter().for_each(|result| summary.add(result));
    notice(&format!(
        "after {}, a check on new programs gives {}",
        count(starts as usize, "start"),
        summary.headline()
    ));
    if summary.fail > 0 {
        let failed = results
            .iter()
            .filter(|result| result.verdict() == Verdict::Fail)
            .take(8)
            .map(|result| &result.id);
        notice(&format!(
            "{}, which the adapter does not explain away: {}",
            count(summary.fail, "failure"),
            join(failed, ", ")
        ));
    }
    if args.out != Path::new("-") {
        notice(&format!("next: whilecheck run --adapter {}", quote(args.out.as_os_str())));
    }
    Ok(Status::Good)
}

/// Writes what has been learned, and for an unknown syntax, the program to translate. Gives the advice.
fn give_up(
    out: &Path,
    draft: Draft,
    evidence: &Evidence,
    why: &probe::Error,
) -> Result<Diagnostic, Error> {
    let mut advice = why.to_string();
    // Results that cannot be read may come of a misread syntax too.
    let is_syntax = matches!(why, probe::Error::Syntax(_) | probe::Error::Printed(_));
    write(out, draft, Some(&advice))?;
    if is_syntax && evidence.has_a_translation() {
        advice += ". Make sure that the interpreter runs your translation and prints its results. \
            If it does, --verbose shows what was tried, and `dialect` can be filled in by hand";
    } else if let Some(flaw) = evidence.flaw.as_ref().filter(|_| is_syntax) {
        advice += &format!(". Also, {flaw}. Mend that, and probe again");
    } else if is_syntax {
        let path = out.with_file_name("translate-me.txt");
        // The user's translation may be there already.
        if !path.exists() {
            files::write(&path, probe::TO_TRANSLATE)?;
        }
        let path = quote(path.as_os_str());
        advice += &format!(
            ". If the command is right, rewrite the short program in {path} in your own syntax, \
             and probe again with --like {path}"
        );
    }
    let stuck = Diagnostic::new("the probe got stuck, and wrote only what it had learned");
    Ok(stuck.help(textwrap::fill(&advice, 90)))
}

fn write(out: &Path, mut draft: Draft, stuck: Option<&str>) -> Result<(), Error> {
    // The command was given from here, and will be run from the adapter's folder.
    let (here, there) = (std::env::current_dir().ok(), path::absolute(out).ok());
    let is_elsewhere =
        out != Path::new("-") && here.as_deref() != there.as_deref().and_then(Path::parent);
    draft.folder = draft.folder.and(here).filter(|_| is_elsewhere);
    if is_elsewhere && draft.folder.is_none() {
        for word in draft
            .command
            .iter_mut()
            .chain(&mut draft.compile)
            .filter(|word| Path::new(word).exists())
        {
            *word = path::absolute(&*word)
                .map_or(word.clone(), |path| path.to_string_lossy().into_owned());
        }
    }
    let warning = stuck.map(|advice| {
        textwrap::indent(&textwrap::fill(&format!("Unfinished: {}.", visible(advice)), 90), "# ")
            + "\n"
    });
    let text = warning.unwrap_or_default() + &draft.to_yaml();
    if out == Path::new("-") {
        return Ok(stdout::plain().write_all(text.as_bytes())?);
    }
    Ok(files::write(out, &text)?)
}
