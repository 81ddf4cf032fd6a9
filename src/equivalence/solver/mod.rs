//! Whether a formula has a solution, by an SMT solver in a child process or else by our own algebra.
//!
//! Only a plain `unsat` refutes anything, and a solution is believed only once we have computed it
//! again. Whatever else a solver does, the answer is unknown.

mod external;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use self::external::{Failure, Mode, Session, examine};
pub use self::external::{installed, locate};
use crate::lang::Int;
use crate::process::interrupt;
use crate::symbolic::{Effort, Evaluator, Term, Terms, Unknown, cases};

/// After failing so often, a solver is not started again.
const MAX_FAILURES: usize = 5;
/// Nearly every question that is answered at all is answered well within this much CPU time.
const LONGEST_GUESS: Duration = Duration::from_millis(320);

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
        let limit = if haste == Haste::Guessing {
            LONGEST_GUESS.min(self.timeout / 20)
        } else {
            self.timeout / 20
        };
        let arguments = match self.arguments {
            Some(arguments) => arguments,
            None => *self.arguments.insert(examine(program, self.timeout, self.deadline)?),
        };
        let mut attempt = |mode| {
            // Only a solver that has answered is kept: any other may be in the middle of something.
            let mut session = self
                .session
                .take()
                .map_or_else(|| Session::start(program, arguments, self.timeout), Ok)?;
            let answer = session.ask(terms, formula, mode, limit.min(self.deadline.left()))?;
            self.session = Some(session);
            Ok(answer)
        };
        match attempt(Mode::Incremental) {
            Ok(Answer::Unknown) | Err(Failure::Slow) if haste == Haste::Checking => {
                attempt(Mode::Alone)
            }
            outcome => outcome,
        }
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
