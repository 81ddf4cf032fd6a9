//! A scratch project to run `whilecheck` in, and ways to look at what it did.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;
use std::time::Duration;

use serde_json::Value;
use tempfile::TempDir;

pub const WHILECHECK: &str = env!("CARGO_BIN_EXE_whilecheck");

/// A correct interpreter spins for the whole silence in each run that does not end. A test that is
/// not about those runs need not wait for so long.
pub const BRIEF_SILENCE: &str = "--silence 20ms";

/// A path in the repository.
pub fn repository(path: &str) -> String {
    format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))
}

/// Whether `tool` is installed. If not, says that the test is skipped, or fails it where
/// `WHILECHECK_REQUIRE_TOOLS` is set.
pub fn have(tool: &str) -> bool {
    let found = Command::new("sh")
        .args(["-c", r#"command -v "$0""#, tool])
        .output()
        .unwrap()
        .status
        .success();
    if !found {
        assert!(std::env::var_os("WHILECHECK_REQUIRE_TOOLS").is_none(), "{tool} is not installed");
        say_skipped(&format!("{tool} is not installed"));
    }
    found
}

/// Written directly, since the test runner hides what a passing test prints.
pub fn say_skipped(why: &str) {
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    std::io::stderr().write_all(format!("skipped {test}: {why}\n").as_bytes()).unwrap();
}

/// The path of `tests/fixtures/habits`, which is compiled on first use.
pub fn habits() -> &'static str {
    static BUILT: LazyLock<String> = LazyLock::new(|| {
        // Each test may have a process of its own, so the file is replaced in one step.
        let folder = TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let (fresh, path) = (folder.path().join("habits"), folder.path().with_file_name("habits"));
        let mut rustc = Command::new("rustc");
        rustc.args(["--edition=2024", "-Copt-level=1", "-Clto=off", "-Coverflow-checks"]);
        // The probe reads the binary for words, and the names of functions would only slow it.
        rustc.arg("-Cstrip=symbols");
        rustc.args([&repository("tests/fixtures/habits/main.rs"), "-o"]);
        assert!(rustc.arg(&fresh).status().unwrap().success());
        fs::rename(fresh, &path).unwrap();
        path.display().to_string()
    });
    &BUILT
}

/// A shell script as an interpreter, with the program's path in `$0`. It behaves during start-up
/// measurement, so that only the run under test meets it.
pub fn script(body: &str) -> [String; 3] {
    let guarded = format!(r#"case $(cat "$0") in skip | "input x") exit 0;; esac; {body}"#);
    ["sh".into(), "-c".into(), guarded]
}

/// Waits, for a minute at most, until `condition` holds.
#[track_caller]
pub fn eventually(condition: impl Fn() -> bool) {
    let holds = (0..6000).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        condition()
    });
    assert!(holds, "the condition never came to hold");
}

/// A project with the runs `s/c0` to `s/c{n-1}`, each of which outputs its own number.
pub fn numbered(n: usize) -> Project {
    let project = Project::new();
    let cases = (0..n).map(|n| format!("  - {{name: c{n}, program: output {n}}}\n"));
    project.write("s.yaml", format!("cases:\n{}", cases.collect::<String>()));
    project
}

/// An interpreter for [`numbered`] that is wrong on the numbers that match a shell pattern.
pub fn wrong_on(pattern: &str) -> [String; 3] {
    script(&format!(r#"read -r _ n < "$0"; case $n in {pattern}) echo -1;; *) echo $n;; esac"#))
}

pub struct Project {
    root: TempDir,
}

impl Project {
    pub fn new() -> Project {
        let project = Project { root: TempDir::new().unwrap() };
        fs::create_dir(project.path(".tmp")).unwrap();
        project
    }

    /// A project whose `s.yaml` has the one case `s/c`, with the given keys.
    pub fn with_case(keys: &str) -> Project {
        let project = Project::new();
        project.write("s.yaml", format!("cases:\n  - {{name: c, {keys}}}\n"));
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Project {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Any program, to be run in the project.
    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir(self.root.path()).env("TMPDIR", self.path(".tmp")).env("NO_COLOR", "1");
        command.env("XDG_STATE_HOME", self.path(".state"));
        command
    }

    pub fn whilecheck(&self, arguments: &str) -> Outcome {
        self.with_stdin(arguments, "")
    }

    pub fn with_stdin(&self, arguments: &str, stdin: &str) -> Outcome {
        let mut command = self.command(WHILECHECK);
        command.args(shlex::split(arguments).unwrap());
        let piped = if stdin.is_empty() { String::new() } else { format!(" <<< {stdin:.200?}") };
        self.finish(command, stdin, format!("whilecheck {arguments}{piped}"))
    }

    /// A shell command line, with `whilecheck` in `$0`.
    pub fn shell(&self, line: &str) -> Outcome {
        let mut command = self.command("sh");
        command.args(["-c", line, WHILECHECK]);
        self.finish(command, "", line.replace(r#""$0""#, "whilecheck"))
    }

    /// `whilecheck run`, with the JSON report in stdout and the terminal's in stderr.
    pub fn run(&self, flags: &str, interpreter: &[impl AsRef<str>]) -> Outcome {
        let interpreter = shlex::try_join(interpreter.iter().map(AsRef::as_ref)).unwrap();
        self.whilecheck(&format!("run {flags} --report json=- -- {interpreter}"))
    }

    fn finish(&self, command: Command, stdin: &str, shown: String) -> Outcome {
        let output = assert_cmd::Command::from(command)
            .write_stdin(stdin)
            .timeout(Duration::from_secs(300))
            .output();
        self.assert_tidy();
        let folder = self.path("").display().to_string();
        Outcome { command: shown, folder, ..Outcome::from(output.unwrap()) }
    }

    #[track_caller]
    pub fn assert_tidy(&self) {
        let left = fs::read_dir(self.path(".tmp")).unwrap().map(|entry| entry.unwrap().file_name());
        let ours: Vec<_> =
            left.filter(|name| name.to_string_lossy().contains("whilecheck")).collect();
        assert!(ours.is_empty(), "temporary files were left: {ours:?}");
    }

    /// Builds the C example, and gives the command that runs it.
    pub fn c_interpreter(&self) -> &'static str {
        let source = repository("examples/interpreters/while.c");
        assert!(
            self.command("cc").args(["-O2", "-o", "while", &source]).status().unwrap().success()
        );
        "./while"
    }

    /// The Python example with one piece of its source replaced.
    pub fn python_with(&self, original: &str, replacement: &str) -> [&'static str; 2] {
        let source = fs::read_to_string(repository("examples/interpreters/while.py")).unwrap();
        assert!(source.contains(original), "the example no longer has {original:?}");
        self.write("faulty.py", source.replace(original, replacement));
        ["python3", "faulty.py"]
    }
}

#[derive(Debug)]
pub struct Outcome {
    /// The command line and the folder that it ran in, for a transcript.
    pub command: String,
    pub folder: String,
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Outcome {
    fn from(output: Output) -> Outcome {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Outcome {
            command: String::new(),
            folder: String::new(),
            status: output.status.code().unwrap_or(-1),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

impl Outcome {
    #[track_caller]
    pub fn exits(self, status: i32) -> Outcome {
        assert_eq!(self.status, status, "\n{}\n{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that stdout or stderr has `text`, however its lines are wrapped.
    #[track_caller]
    pub fn says(self, text: &str) -> Outcome {
        let unwrap = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let found = [&self.stdout, &self.stderr]
            .iter()
            .any(|stream| unwrap(stream).contains(&unwrap(text)));
        assert!(found, "{text:?} is not in\n{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// The JSON record of the first run.
    #[track_caller]
    pub fn first(&self) -> Value {
        self.json()["runs"][0].take()
    }

    /// For each run, the reason if it failed, and otherwise the verdict.
    #[track_caller]
    pub fn verdicts(&self) -> Vec<String> {
        let word =
            |run: &Value| run["reason"].as_str().or(run["verdict"].as_str()).unwrap().to_owned();
        self.json()["runs"].as_array().unwrap().iter().map(word).collect()
    }

    #[track_caller]
    pub fn gives(self, verdicts: &[&str]) -> Outcome {
        assert_eq!(self.verdicts(), verdicts, "\n{}", self.stderr);
        self
    }
}
