//! Finding an SMT solver, and talking to it in SMT-LIB.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use super::{Answer, Deadline, Model};
use crate::lang::Int;
use crate::process::{self, Child, Exit, Spawn, Usage, Wake, Watch};
use crate::symbolic::{Term, Terms, smtlib};
use crate::text::abbreviate;

/// The solvers that are looked for, each with the arguments that make it read commands from stdin.
const KNOWN: [(&str, &[&str]); 2] = [("z3", &["-in"]), ("cvc5", &["--lang=smt2", "--incremental"])];
const PREAMBLE: &str = "(set-option :produce-models true)\n(set-logic ALL)\n";
const MAX_ANSWER: usize = 1 << 26;

/// Why an external solver gave no answer.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Process(#[from] process::Error),
    #[error("it {0}")]
    Exited(Exit),
    #[error("it answered `{0}`")]
    Unexpected(String),
    #[error("it did not answer in time")]
    Slow,
    #[error("it did not give the right answers to two trivial questions")]
    Wrong,
}

/// The file that a shell would run for `name`.
pub fn locate(name: &Path) -> Option<PathBuf> {
    let is_a_file = |path: &PathBuf| fs::metadata(path).is_ok_and(|it| it.is_file());
    if name.components().count() > 1 {
        return Some(name.to_owned()).filter(is_a_file);
    }
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(name)).find(is_a_file)
}

/// The first of the known solvers that is installed.
pub fn installed() -> Option<PathBuf> {
    KNOWN.iter().find_map(|(name, _)| locate(Path::new(name)))
}

/// The arguments that `program` needs, once it has shown that it is a solver.
pub fn examine(
    program: &Path,
    timeout: Duration,
    deadline: Deadline,
) -> Result<&'static [&'static str], Failure> {
    let limit = || deadline.left().min(Duration::from_secs(5));
    // A link or a wrapper may have any name, so it is asked what it is.
    let mut child = spawn(program, &["--version"], timeout)?;
    child.close_stdin();
    let version = read_line(&mut child, Usage::both(limit())).unwrap_or_default().to_lowercase();
    let arguments =
        KNOWN.iter().find(|(name, _)| version.contains(name)).map_or(&[][..], |it| it.1);

    let (terms, mut session) = (Terms::new(0), Session::start(program, arguments, timeout)?);
    let x = terms.fresh();
    let mut halve = |number: i64| {
        session.ask(
            &terms,
            terms.equal(terms.add(x, x), terms.int(number)),
            Mode::Incremental,
            limit(),
        )
    };
    match (halve(6)?, halve(7)?) {
        (Answer::Satisfiable(_), Answer::Unsatisfiable) => Ok(arguments),
        _ => Err(Failure::Wrong),
    }
}

fn spawn(program: &Path, arguments: &[&str], most_cpu: Duration) -> Result<Child, process::Error> {
    let mut command = Command::new(program);
    command.args(arguments);
    Child::spawn(command, Spawn::piped(most_cpu, MAX_ANSWER))
}

fn read_line(child: &mut Child, until: Usage) -> Result<String, Failure> {
    loop {
        match child.wait(until, Watch::No)? {
            Wake::Line(line) => return Ok(String::from_utf8_lossy(&line).trim().to_owned()),
            Wake::Exited(exit) => return Err(Failure::Exited(exit)),
            Wake::Deadline => return Err(Failure::Slow),
            Wake::Limit(limit) => return Err(Failure::Unexpected(limit)),
            Wake::Text | Wake::Reading => {}
        }
    }
}

/// A solver answers sooner between `push` and `pop`, but has other methods for a question that stands alone.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Incremental,
    Alone,
}

/// A running solver.
pub struct Session {
    child: Child,
    /// What makes it forget the last question.
    forget: String,
}

impl Session {
    pub fn start(
        program: &Path,
        arguments: &[&str],
        most_cpu: Duration,
    ) -> Result<Session, Failure> {
        Ok(Session { child: spawn(program, arguments, most_cpu)?, forget: PREAMBLE.to_owned() })
    }

    pub fn ask(
        &mut self,
        terms: &Terms,
        formula: Term,
        mode: Mode,
        limit: Duration,
    ) -> Result<Answer, Failure> {
        let name = |unknown| format!("v{unknown}");

        let reset = format!("(reset)\n{PREAMBLE}");
        let (open, close) = if mode == Mode::Incremental {
            ("(push 1)\n", "(pop 1)\n")
        } else {
            (&*reset, &*reset)
        };
        let assertion = smtlib::assertion(terms, formula, name);
        self.child.send(format!("{}{open}{assertion}(check-sat)\n", self.forget).as_bytes());
        self.forget = close.to_owned();

        let until = self.child.used() + Usage::both(limit);
        match read_line(&mut self.child, until)?.as_str() {
            "unsat" => return Ok(Answer::Unsatisfiable),
            "unknown" => return Ok(Answer::Unknown),
            "sat" => {}
            other => return Err(Failure::Unexpected(abbreviate(other, 200).into_owned())),
        }
        let (unknowns, mut text) = (terms.unknowns(&[formula]), String::new());
        if !unknowns.is_empty() {
            let names = Vec::from_iter(unknowns.iter().map(|&it| name(it))).join(" ");
            self.child.send(format!("(get-value ({names}))\n").as_bytes());
            let mut depth = 0;
            while text.is_empty() || (depth > 0 && text.len() < MAX_ANSWER) {
                let line = read_line(&mut self.child, until + Usage::both(limit))?;
                depth += line.matches('(').count() as isize - line.matches(')').count() as isize;
                text += &(line + " ");
            }
        }
        let model = Model(unknowns.into_iter().zip(smtlib::values(&text)).collect());
        match model.values(terms, &[formula]) {
            Some(truth) if truth == [Int::ONE] => Ok(Answer::Satisfiable(model)),
            Some(_) => Err(Failure::Unexpected(abbreviate(text.trim(), 200).into_owned())),
            None => Ok(Answer::Unknown),
        }
    }
}
