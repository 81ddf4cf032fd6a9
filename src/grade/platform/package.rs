//! An autograder: our binary, the assignment's files, and the platform's entry point.

use std::collections::BTreeMap;
use std::fs::{self, Permissions};
use std::io::{self, Cursor, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{self, Component, Path, PathBuf};
use std::time::Duration;

use serde_json::json;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::super::Assignment;
use super::Platform;
use crate::files;
use crate::files::{Diagnostic, Fingerprint};
use crate::process::Scratch;
use crate::text::{join, quote};

const LONGEST_ON_PRAIRIELEARN: Duration = Duration::from_secs(600);

/// Each file by its path, with whether it is executable.
pub struct Package(BTreeMap<PathBuf, (Vec<u8>, bool)>);

impl Package {
    pub fn new(
        platform: Platform,
        assignment: &Assignment,
        binary: &Path,
        deadline: Duration,
    ) -> Result<Package, Diagnostic> {
        if platform == Platform::PrairieLearn && deadline > LONGEST_ON_PRAIRIELEARN * 9 / 10 {
            let why = "PrairieLearn stops an autograder after 600 s at the most, and then discards its results";
            return Err(Diagnostic::new(why).help("give a --deadline of 540 or less"));
        }
        let (Package(course), path) = course_files(assignment)?;
        let home = Path::new(if platform == Platform::Gradescope { "" } else { "tests" });
        let mut files: BTreeMap<_, _> =
            course.into_iter().map(|(name, file)| (home.join("course").join(name), file)).collect();
        files.insert(home.join("whilecheck"), (static_binary(binary)?, true));

        let script = |template: &str| {
            let text = template
                .replace("@FALLBACK@", &quote(platform.fallback().to_string()))
                .replace("@DEADLINE@", &deadline.as_secs_f64().to_string())
                .replace("@PACKAGES@", &join(packages(assignment).iter().map(quote), " "))
                .replace("@ASSIGNMENT@", &quote(&path));
            (text.into_bytes(), true)
        };
        match platform {
            Platform::Gradescope => files.extend([
                ("setup.sh".into(), script(include_str!("setup.sh"))),
                ("run_autograder".into(), script(include_str!("gradescope.sh"))),
            ]),
            Platform::PrairieLearn => {
                let (info, question) = question(assignment, deadline);
                files.extend([
                    ("tests/run.sh".into(), script(include_str!("prairielearn.sh"))),
                    ("info.json".into(), (info.into_bytes(), false)),
                    ("question.html".into(), (question.into_bytes(), false)),
                ]);
            }
        }
        Ok(Package(files))
    }

    /// As a zip file if `out` is named like one, and otherwise as a new folder.
    pub fn write(&self, out: &Path) -> Result<(), Diagnostic> {
        let unwritable = |error| Diagnostic::io("write", out, &error);
        if out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip")) {
            return files::write(out, self.zip().map_err(unwritable)?);
        } else if out.is_file() || out.read_dir().is_ok_and(|mut entries| entries.next().is_some())
        {
            return Err(Diagnostic::about(out, "already exists, so nothing was written"));
        }
        let parent = path::absolute(out)
            .map_err(unwritable)?
            .parent()
            .map(Path::to_owned)
            .unwrap_or_default();
        let staged = fs::create_dir_all(&parent)
            .and_then(|()| Scratch::new(Some(parent)))
            .map_err(unwritable)?;
        let whole = staged.path().join("package");
        self.unpack(&whole).and_then(|()| fs::rename(whole, out)).map_err(unwritable)
    }

    fn unpack(&self, folder: &Path) -> io::Result<()> {
        self.0.iter().try_for_each(|(name, (bytes, is_executable))| {
            let path = folder.join(name);
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            fs::write(&path, bytes)?;
            fs::set_permissions(&path, Permissions::from_mode(mode(*is_executable)))
        })
    }

    fn zip(&self) -> io::Result<Vec<u8>> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, (bytes, is_executable)) in &self.0 {
            let options = SimpleFileOptions::default()
                .compression_level(Some(2))
                .unix_permissions(mode(*is_executable));
            zip.start_file(name.to_string_lossy(), options)?;
            zip.write_all(bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    }
}

fn mode(is_executable: bool) -> u32 {
    if is_executable { 0o755 } else { 0o644 }
}

/// The assignment's files as they lie to each other, and the path of its own among them.
fn course_files(assignment: &Assignment) -> Result<(Package, PathBuf), Diagnostic> {
    let paths: Vec<_> = assignment.files.iter().map(|path| plain(path)).collect();
    let own = plain(&assignment.path);
    let base = own
        .ancestors()
        .skip(1)
        .find(|folder| paths.iter().all(|path| path.starts_with(folder)))
        .unwrap_or(Path::new("/"));
    let within = |path: &Path| path.strip_prefix(base).unwrap_or(path).to_owned();
    let read = |(path, plain): (&PathBuf, &PathBuf)| {
        Ok((
            within(plain),
            (fs::read(path).map_err(|error| Diagnostic::io("read", path, &error))?, false),
        ))
    };
    let package =
        Package(assignment.files.iter().zip(&paths).map(read).collect::<Result<_, Diagnostic>>()?);

    // The copy must be the same assignment, with no help from the original's files.
    let unwritable = |error| Diagnostic::io("copy", &assignment.path, &error);
    let trial = Scratch::new(None).map_err(unwritable)?;
    package.unpack(trial.path()).map_err(unwritable)?;
    let copy = Assignment::load(&trial.path().join(within(&own)))?;
    match copy.files.iter().find(|path| !plain(path).starts_with(plain(trial.path()))) {
        Some(path) => Err(Diagnostic::about(path, "the platform will not have this path")
            .help("name it relative to the file that uses it")),
        None => Ok((package, within(&own))),
    }
}

/// `path` from the root, with no `..` in it.
fn plain(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path::absolute(path).unwrap_or_default().components() {
        if part == Component::ParentDir {
            plain.pop();
        } else {
            plain.push(part);
        }
    }
    plain
}

/// A binary that asks for no loader needs nothing of the platform's C library.
fn static_binary(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    const X86_64: u64 = 62;
    const INTERPRETER: u64 = 3;
    let bytes = fs::read(path).map_err(|error| Diagnostic::io("read", path, &error))?;
    let field = |at: u64, size: u64| {
        let bytes = bytes.get(usize::try_from(at).ok()?..)?.get(..size as usize)?;
        Some(bytes.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte)))
    };
    let is_static = || {
        let (table, size, count) = (field(32, 8)?, field(54, 2)?, field(56, 2)?);
        let asks_for_none = (0..count).all(|index| {
            field(table.saturating_add(index * size), 4).is_some_and(|kind| kind != INTERPRETER)
        });
        Some(bytes.starts_with(b"\x7fELF") && field(18, 2)? == X86_64 && asks_for_none)
    };
    if is_static() == Some(true) {
        return Ok(bytes);
    }
    let help = "build whilecheck on x86-64 Linux with the static C library installed (libc6-dev or glibc-static), and give it with --binary";
    Err(Diagnostic::about(path, "this is not a statically linked binary for x86-64 Linux")
        .help(help))
}

/// Those that the assignment names, or else those that its commands plainly need.
fn packages(assignment: &Assignment) -> Vec<String> {
    if !assignment.packages.is_empty() {
        return assignment.packages.clone();
    }
    let words = assignment.alternatives.iter().flat_map(|alternative| {
        alternative.build.iter().chain(&alternative.adapter.launch.command)
    });
    let package = |word: &str| match word {
        "python3" => Some("python3"),
        "cc" | "gcc" | "g++" | "make" => Some("build-essential"),
        "java" | "javac" => Some("default-jdk-headless"),
        "node" => Some("nodejs"),
        "ghc" => Some("ghc"),
        _ => None,
    };
    let found: std::collections::BTreeSet<_> = words
        .filter_map(|word| word.to_str())
        .flat_map(str::split_whitespace)
        .filter_map(package)
        .collect();
    found.into_iter().map(str::to_owned).collect()
}

/// PrairieLearn's `info.json` and `question.html`.
fn question(assignment: &Assignment, deadline: Duration) -> (String, String) {
    let [high, low] = ["", "."].map(|salt| Fingerprint::of(&(assignment.name.clone() + salt)).0);
    let uuid = format!(
        "{:08x}-{:04x}-4{:03x}-8{:03x}-{:012x}",
        high >> 32,
        high >> 16 & 0xffff,
        high & 0xfff,
        low >> 52,
        low & 0xffff_ffff_ffff
    );
    let info = json!({
        "uuid": uuid, "title": assignment.name, "topic": "Interpreters", "type": "v3", "singleVariant": true,
        "gradingMethod": "External",
        "externalGradingOptions": {
            "enabled": true, "image": "prairielearn/grader-python", "entrypoint": "/grade/tests/run.sh",
            "timeout": (deadline * 10 / 9).as_secs().max(deadline.as_secs() + 5),
        },
    });
    let file = match assignment.alternatives.as_slice() {
        [only] if only.build.is_empty() => {
            only.wanted().pop().filter(|file| !file.contains(['*', '/', ',', '{']))
        }
        _ => None,
    };
    let file = quick_xml::escape::escape(file.unwrap_or("submission.zip".to_owned()));
    (format!("{info:#}\n"), include_str!("question.html").replace("@FILE@", &file))
}
