//! `whilecheck grade`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::flags::{JobsFlag, parse_duration};
use super::outcome::notice;
use super::{Error, Status, progress, stdout};
use crate::files;
use crate::files::Diagnostic;
use crate::grade::gradebook::Gradebook;
use crate::grade::intake::{Layout, Roster, Submission};
use crate::grade::platform::Platform;
use crate::grade::{
    self, Adjustments, Assignment, Class, Conclusion, Grader, Record, Store, points,
};
use crate::process::{Policy, Reaper, Sandbox, interrupt};
use crate::suite::Shard;
use crate::text::{count, inert};

/// How often a platform's results are brought up to date.
const REWRITE_INTERVAL: Duration = Duration::from_secs(1);

#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck grade assignment.yaml submissions --out results
  whilecheck grade assignment.yaml submissions.zip --out results --gradebook canvas.csv")]
pub struct Args {
    /// The assignment's file
    assignment: PathBuf,
    /// A folder with an entry for each submission, or a download from Canvas, Moodle, Blackboard, Brightspace or Gradescope
    submissions: PathBuf,
    /// The folder for the results. What it has already is graded again only if it has changed
    #[arg(long, value_name = "DIR", required_unless_present = "dry_run")]
    out: Option<PathBuf>,
    /// Show each student, their files, the command and the gradebook's row, and run nothing
    #[arg(long, conflicts_with = "platform")]
    dry_run: bool,
    /// How the submissions are named [default: recognised from all the names]
    #[arg(long, conflicts_with = "platform")]
    layout: Option<Layout>,
    /// Scores set by hand, and extensions [default: DIR/overrides.yaml, if there is one]
    #[arg(long, value_name = "FILE", conflicts_with = "platform")]
    overrides: Option<PathBuf>,
    #[command(flatten)]
    gradebook: GradebookFlags,
    #[command(flatten)]
    jobs: JobsFlag,
    /// Grade one part of the class, such as 2/4; `whilecheck merge` joins the folders
    #[arg(long, value_name = "I/N", conflicts_with = "gradebook")]
    shard: Option<Shard>,
    /// Run the submissions with all your own access
    #[arg(long)]
    no_sandbox: bool,
    /// Take SUBMISSIONS for one submission, and write only this platform's results.json
    #[arg(long = "for", value_name = "PLATFORM", conflicts_with_all = ["shard", "gradebook"])]
    platform: Option<Platform>,
    /// Stop after this long, with the runs so far as the result
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration, requires = "platform")]
    deadline: Option<Duration>,
}

#[derive(clap::Args)]
pub struct GradebookFlags {
    /// A gradebook exported from the platform, to be filled in as DIR/gradebook.csv
    #[arg(long, value_name = "CSV")]
    gradebook: Option<PathBuf>,
    /// Its column for the scores [default: the one named after the assignment]
    #[arg(long, value_name = "HEADING", requires = "gradebook")]
    column: Option<String>,
    /// Replace marks that are in that column already, even those that were entered by hand
    #[arg(long, requires = "gradebook")]
    overwrite: bool,
}

impl GradebookFlags {
    /// The folder for results, unless one of them would replace the gradebook with a sheet of ours.
    pub fn store(&self, out: &Path) -> Result<Store, Diagnostic> {
        files::protect(self.gradebook.as_slice(), &out.join("grades.csv"))?;
        let mut store = Store::open(out)?;
        store.gradebook.clone_from(&self.gradebook);
        Ok(store)
    }

    pub fn is_given(&self) -> bool {
        self.gradebook.is_some()
    }

    pub fn read(&self, assignment: &str) -> Result<Option<Gradebook>, Diagnostic> {
        let Some(path) = &self.gradebook else { return Ok(None) };
        let mut gradebook = Gradebook::read(path, self.column.as_deref(), assignment)?;
        gradebook.overwrites = self.overwrite;
        Ok(Some(gradebook))
    }
}

pub fn execute(args: Args) -> Result<Status, Error> {
    args.deadline.map(interrupt::set_deadline).transpose()?;
    let assignment = Assignment::load(&args.assignment)?;
    assignment.notices.iter().for_each(|message| notice(message));
    let gradebook = args.gradebook.read(&assignment.name)?;
    let store = args
        .out
        .as_deref()
        .filter(|_| !args.dry_run)
        .map(|out| args.gradebook.store(out))
        .transpose()?;
    interrupt::catch()?;
    let usual =
        args.out.as_ref().map(|out| out.join("overrides.yaml")).filter(|path| path.exists());
    let overrides = args.overrides.clone().or(usual).filter(|_| args.platform.is_none());
    let mut ours = [&assignment.files[..], &assignment.suite_paths].concat();
    ours.extend([&args.gradebook.gradebook, &args.out, &overrides].into_iter().flatten().cloned());
    let is_wanted = |path: &Path| assignment.alternatives.iter().any(|it| it.is_marked_by(path));
    let read = || Roster::read(&args.submissions, args.layout, &ours, &is_wanted);
    let roster = args.platform.is_none().then(read).transpose()?;
    let submissions = roster.as_ref().map_or(&[][..], |roster| &roster.submissions);
    if let Some(Roster { layout, .. }) = &roster {
        notice(&format!(
            "found {} in the layout `{layout}`",
            count(submissions.len(), "submission")
        ));
    }
    let adjustments =
        Adjustments::read(assignment.late.as_ref(), overrides.as_deref(), submissions)?;
    let (Some(store), Some(out)) = (store, &args.out) else {
        return roster
            .iter()
            .try_for_each(|roster| dry_run(&assignment, roster, gradebook.as_ref()))
            .map(|()| Status::Good);
    };
    let secret = ours
        .into_iter()
        .chain([args.submissions.clone()])
        .chain(roster.iter().filter_map(Roster::unpacked).map(Path::to_owned));
    let sandbox = (!args.no_sandbox).then(|| sandbox(&assignment, secret.collect())).transpose()?;
    let protections = sandbox.as_ref().map(|sandbox| sandbox.protections());
    notice(&match &protections {
        Some(text) => format!("sandbox: {text}"),
        None => "no sandbox: submissions run with all your access".to_owned(),
    });
    if assignment.scheme.left_out > 0 {
        notice(&format!(
            "{} left out for everybody, since a correct submission could skip them",
            count(assignment.scheme.left_out, "run")
        ));
    }

    let _reaper = Reaper::open();
    let grader = Grader::new(&assignment, sandbox);
    grader.check_tools()?;
    let class = Class {
        assignment: assignment.name.clone(),
        settings: grader.settings(),
        sandbox: protections,
        layout: roster.as_ref().map(|roster| roster.layout),
        items: assignment.scheme.items.clone(),
        submissions: submissions.iter().map(|submission| submission.name.clone()).collect(),
        shard: args.shard.map(|shard| (shard.index, shard.count)),
    };
    if let Some(platform) = args.platform {
        return for_platform(platform, &grader, &class, &args.submissions, &store);
    }
    let is_own = |it: &&Submission| args.shard.is_none_or(|shard| shard.holds(&it.name));
    let own: Vec<_> = submissions.iter().filter(is_own).collect();
    let (bar, mut new) = (progress::counting("submissions", Some(own.len() as u64)), 0);
    let records = grader.grade_all(
        &class,
        &own,
        &store,
        &adjustments,
        args.jobs.count(),
        |record, is_new| {
            bar.inc(1);
            new += usize::from(is_new);
            if is_new && bar.is_hidden() {
                let score = points(record.score(&class.items));
                notice(&format!("{}: {score} ({})", record.submission, record.status));
            }
        },
    )?;
    bar.finish_and_clear();
    if let unchanged @ 1.. = records.len() - new {
        notice(&format!("{} unchanged, and not graded again", count(unchanged, "submission")));
    }
    conclude(&class, records, &store, gradebook, out)
}

fn dry_run(
    assignment: &Assignment,
    roster: &Roster,
    gradebook: Option<&Gradebook>,
) -> Result<(), Error> {
    let ((plan, notes), mut out) = (grade::plan(assignment, roster, gradebook), stdout::plain());
    for (name, lines) in plan {
        writeln!(out, "submission {}", inert(&name))?;
        lines.iter().try_for_each(|(label, text)| writeln!(out, "  {label:<9}{}", inert(text)))?;
    }
    notes.iter().for_each(|note| notice(note));
    Ok(())
}

fn sandbox(assignment: &Assignment, secret: Vec<PathBuf>) -> Result<Arc<Sandbox>, Diagnostic> {
    let policy = Policy {
        readable: assignment.all_readable(),
        secret,
        bounds: assignment.limits.bounds,
        may_stay_root: false,
    };
    Sandbox::new(&policy).map_err(|why| {
        Diagnostic::new(format!("cannot make a sandbox: {why}"))
            .help("--no-sandbox grades without one, if you trust every submission")
    })
}

/// Writes what is about the whole class, and says how it went.
pub fn conclude(
    class: &Class,
    mut records: Vec<Record>,
    store: &Store,
    gradebook: Option<Gradebook>,
    out: &Path,
) -> Result<Status, Error> {
    let Conclusion { notes, changes } = store.finish(class, &mut records, gradebook)?;
    notes.iter().for_each(|note| notice(note));
    let mut stdout = stdout::plain();
    for it in &changes {
        let [name, reason] = [&it.submission, &it.reason].map(|text| inert(text));
        writeln!(stdout, "{:<15} {name}: from {} to {}: {reason}", "changed", it.before, it.after)?;
    }
    for record in records.iter().filter(|record| record.needs_attention()) {
        let [name, concern] = [&record.submission, &record.concern()].map(|text| inert(text));
        writeln!(stdout, "{:<15} {name}: {concern}", record.status.to_string())?;
    }
    let graded = records.iter().filter(|record| record.status == grade::Status::Graded).count();
    let to_review = records.iter().filter(|record| record.needs_attention()).count();
    let all = count(records.len(), "submission");
    writeln!(stdout, "{all}: {graded} graded in full, {to_review} to review")?;
    let path = |name| inert(&out.join(name).to_string_lossy());
    writeln!(stdout, "see {} and {}", path("grades.csv"), path("class.html"))?;
    match records.iter().any(|record| record.status == grade::Status::Error) {
        true => Err(Error::usage(
            "an error of whilecheck's own affected some submissions; grade again to retry them",
        )),
        false => Ok(Status::Good),
    }
}

fn for_platform(
    platform: Platform,
    grader: &Grader,
    class: &Class,
    path: &Path,
    store: &Store,
) -> Result<Status, Error> {
    let write =
        |record: &Record| store.write("results.json", &platform.results(class, record).to_string());
    let mut written: Option<Instant> = None;
    let mut keep_up = |record: &Record| {
        if written.is_none_or(|written| written.elapsed() > REWRITE_INTERVAL) {
            let mut partial = record.clone();
            partial.feedback.reason = "grading was stopped before the last run".to_owned();
            // A failure to write will be met again, and reported, at the end.
            let _ = write(&partial);
            written = Some(Instant::now());
        }
    };
    write(&grader.grade(&Submission::at(path), None, &mut keep_up))?;
    Ok(Status::Good)
}
