//! Whether a formula has a solution, by an SMT solver in a child process or else by our own algebra.
//!
//! Only a plain `unsat` refutes anything, and a solution is believed only once we have computed it
//! again. Whatever else a solver does, the answer is unknown.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs};

use crate::lang::Int;
use crate::process::{self, Child, Exit, Spawn, Stdout, Usage, Wake, Watch, interrupt};
use crate::symbolic::{Effort, Evaluator, Term, Terms, Unknown, cases, smtlib};
use crate::text::abbreviate;

/// The solvers that are looked for, each with the arguments that make it read commands from stdin.
const KNOWN: [(&str, &[&str]); 2] = [("z3", &["-in"]), ("cvc5", &["--lang=smt2", "--incremental"])];
const PREAMBLE: &str = "(set-option :produce-models true)\n(set-logic ALL)\n";
/// After failing so often, a solver is not started again.
const MAX_FAILURES: usize = 5;
const MAX_ANSWER: usize = 1 << 26;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Deadline(Instant);

impl Deadline {
    pub fn after(time: Duration) -> Deadline {
        Deadline(Instant::now() + time)
    }

    fn left(self) -> Duration {
        self.0.saturating_duration_since(Instant::now())
    }

    /// Ctrl-C ends every deadline.
    pub fn is_over(self) -> bool {
        self.left().is_zero() || interrupt::signal().is_some()
    }
}

/// How long one question may take.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Haste {
    /// One of many, and little is lost without its answer.
    Guessing,
    /// The result depends on it.
    Checking,
}

#[derive(Clone)]
pub enum Answer {
    Satisfiable(Model),
    Unsatisfiable,
    Unknown,
}

/// Values of unknowns. Those that it leaves out are 0.
#[derive(Clone, Default)]
pub struct Model(HashMap<Unknown, Int>);

impl Model {
    pub fn values(&self, terms: &Terms, roots: &[Term]) -> Option<Vec<Int>> {
        Evaluator::new(terms, roots).values(|it| self.0.get(&it).cloned().unwrap_or(Int::ZERO))
    }
}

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

/// It remembers its answers, so all the formulas must come from one [`Terms`].
pub struct Solver {
    program: Option<PathBuf>,
    session: Option<Session>,
    /// Known once the program has been asked for its version, and has passed a test.
    arguments: Option<&'static [&'static str]>,
    failures: usize,
    /// The last thing that went wrong, apart from a question that was too hard.
    pub failure: Option<Failure>,
    answers: HashMap<Term, (Haste, Answer)>,
    pub timeout: Duration,
    deadline: Deadline,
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

impl Solver {
    /// With no `program`, it has only our own algebra, which finds no solutions.
    pub fn new(program: Option<PathBuf>, timeout: Duration) -> Solver {
        let deadline = Deadline::after(timeout);
        Solver {
            program,
            session: None,
            arguments: None,
            failures: 0,
            failure: None,
            answers: HashMap::new(),
            timeout,
            deadline,
        }
    }

    pub fn is_external(&self) -> bool {
        self.program.is_some()
    }

    pub fn deadline(&self) -> Deadline {
        self.deadline
    }

    pub fn has_time(&self) -> bool {
        !self.deadline.is_over() && self.failures < MAX_FAILURES
    }

    /// Gives `work` at most this share of the whole time.
    pub fn within<T>(&mut self, share: f64, work: impl FnOnce(&mut Solver) -> T) -> T {
        let whole = self.deadline;
        self.deadline = Deadline::after(self.timeout.mul_f64(share).min(whole.left()));
        let result = work(self);
        self.deadline = whole;
        result
    }

    pub fn refutes(&mut self, terms: &Terms, formula: Term, haste: Haste) -> bool {
        matches!(self.check(terms, formula, haste), Answer::Unsatisfiable)
    }

    pub fn check(&mut self, terms: &Terms, formula: Term, haste: Haste) -> Answer {
        match self.answers.get(&formula) {
            _ if formula == Term::FALSE => return Answer::Unsatisfiable,
            Some((before, Answer::Unknown)) if *before < haste => {}
            Some((_, answer)) => return answer.clone(),
            None => {}
        }
        if !self.has_time() {
            return Answer::Unknown;
        }
        let answer = match self.program.clone() {
            Some(program) => self
                .ask(&program, terms, formula, haste)
                .unwrap_or_else(|failure| self.fail(failure)),
            None if cases::refutes(terms, formula, &mut Effort::new(Effort::FULL)) => {
                Answer::Unsatisfiable
            }
            None => Answer::Unknown,
        };
        // A question that the deadline cut short may be asked again.
        if self.has_time() {
            self.answers.insert(formula, (haste, answer.clone()));
        }
        answer
    }

    fn ask(
        &mut self,
        program: &Path,
        terms: &Terms,
        formula: Term,
        haste: Haste,
    ) -> Result<Answer, Failure> {
        let share = if haste == Haste::Guessing { 0.02 } else { 0.15 };
        let arguments = match self.arguments {
            Some(arguments) => arguments,
            None => *self.arguments.insert(examine(program, self.timeout, self.deadline)?),
        };
        // Only a solver that has answered is kept: any other may be in the middle of something.
        let mut session = self
            .session
            .take()
            .map_or_else(|| Session::start(program, arguments, self.timeout), Ok)?;
        let answer =
            session.ask(terms, formula, self.timeout.mul_f64(share).min(self.deadline.left()))?;
        self.session = Some(session);
        Ok(answer)
    }

    fn fail(&mut self, failure: Failure) -> Answer {
        if self.arguments.is_none() {
            (self.failures, self.failure) = (MAX_FAILURES, Some(failure));
        } else if !matches!(failure, Failure::Slow) {
            (self.failures, self.failure) = (self.failures + 1, Some(failure));
        }
        Answer::Unknown
    }
}

/// The arguments that `program` needs, once it has shown that it is a solver.
fn examine(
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
    let mut halve =
        |number: i64| session.ask(&terms, terms.equal(terms.add(x, x), terms.int(number)), limit());
    match (halve(6)?, halve(7)?) {
        (Answer::Satisfiable(_), Answer::Unsatisfiable) => Ok(arguments),
        _ => Err(Failure::Wrong),
    }
}

fn spawn(program: &Path, arguments: &[&str], most_cpu: Duration) -> Result<Child, process::Error> {
    let mut command = Command::new(program);
    command.args(arguments);
    Child::spawn(
        command,
        Spawn { stdout: Stdout::Pipe, most_cpu, max_line: MAX_ANSWER, confinement: None },
    )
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

/// A running solver.
struct Session {
    child: Child,
    /// What makes it forget the last question.
    forget: String,
}

impl Session {
    fn start(program: &Path, arguments: &[&str], most_cpu: Duration) -> Result<Session, Failure> {
        Ok(Session { child: spawn(program, arguments, most_cpu)?, forget: PREAMBLE.to_owned() })
    }

    fn ask(&mut self, terms: &Terms, formula: Term, limit: Duration) -> Result<Answer, Failure> {
        let name = |unknown| format!("v{unknown}");
        // A solver answers sooner between `push` and `pop`, but keeps its best methods for products
        // for a question that stands alone.
        let reset = format!("(reset)\n{PREAMBLE}");
        let (open, close) =
            if terms.is_linear(formula) { ("(push 1)\n", "(pop 1)\n") } else { (&*reset, &*reset) };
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
