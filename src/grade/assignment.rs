//! An assignment file: what is tested, how a submission is built and run, and what it is worth.

use std::ffi::OsString;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use schemars::JsonSchema;
use serde::Deserialize;
use walkdir::WalkDir;

use super::adjustments::LatePolicy;
use super::scheme::{GroupEntry, PointsBlock, Scheme};
use super::suites::Named;
use crate::adapter::{self, Adapter};
use crate::files::yaml::{self, Located, OneOrMany, Text};
use crate::files::{Diagnostic, Fingerprint, Loader, Source};
use crate::golden::Block;
use crate::harness::Options;
use crate::lang::SemanticsBlock;
use crate::process::Bounds;
use crate::suite::Points;
use crate::text::join;

/// How whilecheck grades a class.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(title = "whilecheck assignment")]
pub struct AssignmentFile {
    /// What feedback calls it. The default is the file's stem.
    name: Option<Text>,
    /// Suite files and folders, `builtin@2` (an edition of the built-in suite), or a part such as `builtin/io`.
    #[schemars(with = "OneOrMany<Text>")]
    suites: Located<Vec<Located<Text>>>,
    /// Run once in a copy of the submission.
    #[schemars(with = "Option<OneOrMany<Text>>")]
    build: Option<Located<Vec<Text>>>,
    /// The interpreter, run in that copy.
    #[schemars(with = "Option<OneOrMany<Text>>")]
    command: Option<Located<Vec<Text>>>,
    /// An adapter file, whose command runs in that copy.
    adapter: Option<Located<Text>>,
    /// Ways to build and run. A submission gets the first whose file it has.
    #[serde(default)]
    alternatives: Vec<AlternativeEntry>,
    /// What every submission may assume, where a suite leaves the question open.
    #[serde(default)]
    semantics: SemanticsBlock,
    #[serde(default)]
    limits: LimitsBlock,
    #[serde(default)]
    points: PointsBlock,
    /// Cases that give their points only if all of them pass.
    #[serde(default)]
    groups: Vec<GroupEntry>,
    /// Scale the points so that they add up to this.
    total: Option<Points>,
    late: Option<LatePolicy>,
    /// Further folders that a submission may read, such as a runtime's.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    readable: Vec<Text>,
    /// The Debian packages that a platform must install.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    packages: Vec<Text>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct AlternativeEntry {
    /// A file of the submission, such as `while.py` or `*.c`.
    file: Located<Text>,
    #[schemars(with = "Option<OneOrMany<Text>>")]
    build: Option<Located<Vec<Text>>>,
    #[schemars(with = "Option<OneOrMany<Text>>")]
    command: Option<Located<Vec<Text>>>,
    adapter: Option<Located<Text>>,
    #[serde(default)]
    semantics: SemanticsBlock,
}

/// Times are in seconds, and sizes in MiB.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct LimitsBlock {
    /// The CPU time for one run. By default it is measured.
    timeout: Option<Amount>,
    /// How long an interpreter must stay silent where the reference diverges.
    silence: Option<Amount>,
    build_time: Option<Amount>,
    /// The time for all the runs of one submission.
    total_time: Option<Amount>,
    memory: Option<Amount>,
    /// Processes and threads.
    processes: Option<Amount>,
    file_size: Option<Amount>,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(try_from = "f64")]
struct Amount(f64);

#[derive(Debug, thiserror::Error)]
#[error("a limit must be above 0, and at most 1000000")]
struct BadAmount;

impl TryFrom<f64> for Amount {
    type Error = BadAmount;

    fn try_from(amount: f64) -> Result<Amount, Self::Error> {
        (amount > 0.0 && amount <= 1e6).then_some(Amount(amount)).ok_or(BadAmount)
    }
}

pub struct Assignment {
    pub name: String,
    pub path: PathBuf,
    /// Every file that it is made of.
    pub files: Vec<PathBuf>,
    /// The suites as it names them.
    pub suite_paths: Vec<PathBuf>,
    pub alternatives: Vec<Alternative>,
    pub limits: Limits,
    pub scheme: Scheme,
    pub late: Option<LatePolicy>,
    pub readable: Vec<PathBuf>,
    pub packages: Vec<String>,
    /// What the instructor should know about it.
    pub notices: Vec<String>,
}

pub struct Alternative {
    /// `None` if it suits any submission.
    pub file: Option<String>,
    pub build: Vec<OsString>,
    pub adapter: Adapter,
}

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub run: Options,
    pub build_time: Duration,
    pub total_time: Duration,
    pub bounds: Bounds,
}

impl Assignment {
    pub fn load(path: &Path) -> Result<Assignment, Diagnostic> {
        let source = &Loader::default().read_yaml(path)?;
        let (file, path): (AssignmentFile, _) = (yaml::read(source)?, source.path());

        let alternatives = file.alternatives(source)?;
        let Named { suites, paths: suite_paths, notices } = Named::load(&file.suites, source)?;
        let adapters: Vec<_> =
            alternatives.iter().map(|alternative| &alternative.adapter).collect();
        let scheme =
            Scheme::new(source, suites, &adapters, &file.points, &file.groups, file.total)?;
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        Ok(Assignment {
            name: file.name.map_or(stem.into_owned(), |name| name.0),
            path: path.to_owned(),
            files: source.loader.paths(),
            suite_paths,
            notices,
            alternatives,
            limits: file.limits.resolve(),
            scheme,
            late: file.late,
            readable: file.readable.iter().map(|path| source.folder().join(&path.0)).collect(),
            packages: file.packages.into_iter().map(|package| package.0).collect(),
        })
    }

    /// The programs that its commands start, and that are not a submission's own.
    pub fn tools(&self) -> impl Iterator<Item = &Path> {
        let commands =
            self.alternatives.iter().flat_map(|Alternative { build, adapter, .. }| {
                [build, &adapter.launch.compile, &adapter.launch.command]
            });
        let is_a_tool = |program: &&Path| {
            program.is_absolute() || !program.to_string_lossy().contains(['/', '{'])
        };
        commands.filter_map(|command| command.first()).map(Path::new).filter(is_a_tool)
    }

    /// What it lets a submission read, with each tool that it names by its path.
    pub fn all_readable(&self) -> Vec<PathBuf> {
        let named = self.tools().filter(|tool| tool.is_absolute()).map(Path::to_owned);
        named.chain(self.readable.clone()).collect()
    }

    /// Of what its commands use on this machine: tools, scripts beside the assignment, and whatever is
    /// `readable`. A large folder is known by the sizes and times of its first files.
    pub fn fingerprint_of_tools(&self) -> Fingerprint {
        const MAX_FILES: usize = 5_000;
        let words = self
            .alternatives
            .iter()
            .flat_map(|it| it.build.iter().chain(it.adapter.launch.words()));
        let line = join(words.map(|word| word.to_string_lossy()), " ");
        let folders: Vec<_> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
        // A word may be a whole command line, with tools and paths anywhere in it.
        let words = line.split(|c: char| c.is_whitespace() || "'\";=&|()<>".contains(c));
        let named =
            words.filter_map(|word| folders.iter().map(|it| it.join(word)).find(|it| it.is_file()));
        let readable = self.readable.iter().flat_map(|it| {
            WalkDir::new(it).sort_by_file_name().into_iter().flatten().take(MAX_FILES)
        });
        let stamp = |path: PathBuf| {
            let file = fs::metadata(&path).ok().filter(|it| it.is_file())?;
            Some((path.into_os_string(), file.len(), file.mtime(), file.mtime_nsec()))
        };
        let paths = named
            .chain(self.tools().filter(|it| it.is_absolute()).map(Path::to_owned))
            .chain(readable.map(|it| it.into_path()));
        Fingerprint::of_settings(&Vec::from_iter(paths.filter_map(stamp)))
    }

    /// Of all that shapes a score, and of no path.
    pub fn fingerprint(&self, is_sandboxed: bool) -> Fingerprint {
        let Limits { run, build_time, total_time, bounds } = self.limits;
        let times = (run.timeout, run.silence, build_time, total_time);
        let bounds = (bounds.memory, bounds.processes, bounds.file_size, self.readable.len());
        let ways = self.alternatives.iter().map(|it| (&it.file, &it.build, it.adapter.settings()));
        let items = Vec::from_iter(self.scheme.items.iter().map(|item| (item, &item.runs)));
        let texts = Vec::from_iter(self.scheme.runs.iter().map(|run| &run.case.description));
        let cases = (items, texts, Block::fingerprint(&self.scheme.runs).0);
        let running = (Vec::from_iter(ways), times, bounds, is_sandboxed);
        Fingerprint::of_settings(&(&self.name, cases, running))
    }
}

impl AssignmentFile {
    fn alternatives(&self, source: &Source) -> Result<Vec<Alternative>, Diagnostic> {
        if self.alternatives.is_empty() {
            return Ok(vec![self.alternative(None, source)?]);
        }
        self.alternatives.iter().map(|entry| self.alternative(Some(entry), source)).collect()
    }

    /// What `entry` says, with the assignment's own keys answering what it leaves out.
    fn alternative(
        &self,
        entry: Option<&AlternativeEntry>,
        source: &Source,
    ) -> Result<Alternative, Diagnostic> {
        let words = |own: Option<&Located<_>>, shared: &Option<_>| {
            own.or(shared.as_ref()).map(|words| adapter::words(words, source)).transpose()
        };
        let command = words(entry.and_then(|entry| entry.command.as_ref()), &self.command)?;
        let mut adapter = match entry.and_then(|it| it.adapter.as_ref()).or(self.adapter.as_ref()) {
            Some(path) => {
                Adapter::read(&source.loader.read_yaml(&source.folder().join(&path.value.0))?)?
            }
            None if command.is_some() => Adapter::of_command(Vec::new()),
            None => {
                let at = entry.map_or(0, |entry| entry.file.at);
                return Err(yaml::error_at(source, at, "there is no `command` or `adapter` here")
                    .help("say how a submission is run, such as  command: [python3, while.py]"));
            }
        };
        let own = entry.map(|entry| entry.semantics).unwrap_or_default();
        adapter.semantics = own.or(self.semantics).or(adapter.semantics);
        adapter.launch.command = command.unwrap_or(adapter.launch.command);
        // It runs in the copy of each submission, and not beside the adapter's file.
        adapter.launch.folder = None;
        let build = words(entry.and_then(|it| it.build.as_ref()), &self.build)?.unwrap_or_default();
        Ok(Alternative { file: entry.map(|entry| entry.file.value.0.clone()), build, adapter })
    }
}

impl LimitsBlock {
    fn resolve(&self) -> Limits {
        let time = |amount: Option<Amount>| amount.map(|amount| Duration::from_secs_f64(amount.0));
        let whole = |amount: Option<Amount>| amount.map(|amount| amount.0.ceil() as u64);
        let usual = Bounds::default();
        Limits {
            run: Options {
                timeout: time(self.timeout),
                silence: time(self.silence),
                strong: false,
                for_student: true,
            },
            build_time: time(self.build_time).unwrap_or(Duration::from_secs(120)),
            total_time: time(self.total_time).unwrap_or(Duration::from_secs(300)),
            bounds: Bounds {
                memory: whole(self.memory).unwrap_or(usual.memory),
                processes: whole(self.processes).unwrap_or(usual.processes),
                file_size: whole(self.file_size).unwrap_or(usual.file_size),
            },
        }
    }
}
