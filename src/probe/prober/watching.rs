//! One start of the interpreter, on which it is only watched: what it prints, and what files it seeks.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::adapter::{
    Delivery, Finished, Interpreter, Observation, Running, Session, Setup, TimeBudget,
};
use crate::files;
use crate::probe::Error;
use crate::probe::response::Response;
use crate::process::{Usage, watching_lookups};
use crate::text::decode_lossless;

/// One that has printed this much, and goes on, is taken to print for ever.
const FLOOD_BYTES: usize = 4096;

/// The files that an interpreter was seen to look for.
#[derive(Clone, Default)]
pub struct Sought {
    /// The file that its program was in is among them.
    pub has_the_program: bool,
    /// The others that are in the folder that it ran in or in the user's, each by its path from there
    /// and the last first. Where it has put something round the program's path, that has no folder.
    pub others: Vec<String>,
    /// It looked in the run's own folder for one that the user's has.
    pub needs_its_folder: bool,
}

fn start<'a>(
    interpreter: &'a Interpreter,
    delivery: &Delivery,
    limit: Usage,
) -> Result<Result<Running<'a>, Finished>, Error> {
    let interface = &interpreter.adapter.interface();
    let setup = Setup { interface, delivery, delays: false, most_cpu: limit.cpu, grace: limit };
    Ok(interpreter.spawn(&setup)?)
}

/// What it does after its last output.
fn follow(session: &mut Running, limit: Usage) -> Result<Observation, Error> {
    loop {
        match session.next(TimeBudget::Window(limit))?.what {
            Observation::Out(_) if session.stdout.len() < 16 * FLOOD_BYTES => {}
            last => return Ok(last),
        }
    }
}

/// It is not waited for once it has printed `most_printed` bytes.
pub fn respond(
    interpreter: &Interpreter,
    delivery: &Delivery,
    limit: Usage,
    most_printed: usize,
) -> Result<Response, Error> {
    let mut session = match start(interpreter, delivery, limit)? {
        Ok(running) => Box::new(running),
        Err(Finished { stderr, .. }) => return Ok(Response { stderr, ..Response::default() }),
    };
    session.most_printed = most_printed;
    let last = follow(&mut session, limit)?;
    let folder = session.folder.path();
    let beginning = |path: &Path| decode_lossless(&files::beginning(path, 4096));
    let written = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|file| (file.file_name().to_string_lossy().into_owned(), beginning(&file.path())));
    let launch = &interpreter.adapter.launch;
    let is_its_own = |(name, text): &(String, String)| {
        let original = launch.folder.as_ref().filter(|_| launch.in_copy).map(|it| it.join(name));
        let was_copied = original.is_some_and(|it| beginning(&it) == *text);
        name != launch.program_name() && !was_copied
    };
    let files = written.filter(is_its_own).collect();
    let folder = folder.to_string_lossy().into_owned();
    let mut stdout = session.stdout.replace(&folder, "{any}");
    let (stderr, used) = session.end();
    let mut stderr = stderr.replace(&folder, "{any}");
    let is_running =
        matches!(last, Observation::Silent(_) | Observation::Limit(_) | Observation::Out(_));
    let is_a_flood = is_running
        && (matches!(last, Observation::Limit(_)) || stdout.len() + stderr.len() > FLOOD_BYTES);
    // Where a flood is cut off is chance. The beginning of stdout is not, and that of stderr is lost.
    if is_a_flood {
        stdout.truncate(stdout.floor_char_boundary(FLOOD_BYTES));
        stderr.clear();
    }
    let crash = match last {
        Observation::Crash { exit, .. } => exit,
        _ => None,
    };
    Ok(Response {
        succeeded: matches!(last, Observation::Ret(_)),
        crash,
        is_running,
        is_spinning: is_running && !is_a_flood && used.cpu >= limit.cpu,
        is_a_flood,
        stdout,
        stderr,
        files,
        used,
        ..Response::default()
    })
}

/// `None` where that cannot be seen. Being watched like this slows the interpreter down, so nothing
/// else is taken from such a start.
pub fn sought(
    interpreter: &Interpreter,
    delivery: &Delivery,
    limit: Usage,
) -> Result<Option<Sought>, Error> {
    let work = || {
        let Ok(mut session) = start(interpreter, delivery, limit)? else { return Ok(None) };
        session.most_printed = FLOOD_BYTES;
        follow(&mut session, limit)?;
        Ok::<_, Error>(Some(session.folder.path().to_owned()))
    };
    let Some((scratch, paths)) = watching_lookups(work) else { return Ok(None) };
    let Some(scratch) = scratch? else { return Ok(None) };
    let launch = &interpreter.adapter.launch;
    // The kernel gives the folder that a process is in without links.
    let real = |folder: &Path| folder.canonicalize().unwrap_or(folder.to_owned());
    let spellings = |folder: PathBuf| [real(&folder), folder];
    let own_folder = spellings(launch.working_folder(&scratch));
    let users = [launch.folder.clone(), env::current_dir().ok()].into_iter().flatten();
    let folders = Vec::from_iter(own_folder.iter().cloned().chain(users.flat_map(spellings)));
    let name = launch.program_name();
    let programs = [scratch.join(name), real(&scratch).join(name)];
    let (own, others): (Vec<_>, Vec<_>) =
        paths.into_iter().rev().partition(|path| programs.contains(&without_going_up(path)));
    let nearby = |path: &PathBuf| {
        let path = folders.iter().find_map(|folder| path.strip_prefix(folder).ok())?;
        let path = format!("/{}", path.to_str()?).replace(scratch.to_str()?, "");
        Some(PathBuf::from_iter(Path::new(path.trim_start_matches('/'))).to_str()?.to_owned())
    };
    let needs_its_folder = others.iter().any(|path| {
        own_folder.iter().any(|folder| path.strip_prefix(folder).is_ok_and(Path::exists))
    });
    let mut seen = BTreeSet::new();
    let others = others
        .iter()
        .filter_map(nearby)
        .filter(|it| !it.is_empty() && seen.insert(it.clone()))
        .collect();
    Ok(Some(Sought { has_the_program: !own.is_empty(), others, needs_its_folder }))
}

/// `path`, where each `..` has taken the folder before it away.
fn without_going_up(path: &Path) -> PathBuf {
    path.iter().fold(PathBuf::new(), |mut plain, part| {
        match part == ".." {
            true => _ = plain.pop(),
            false => plain.push(part),
        }
        plain
    })
}
