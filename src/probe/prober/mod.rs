//! Performing experiments, each in a scratch folder of its own. In those here the interpreter is
//! only watched, as `watching` does, and in those of `judging` it is held against the reference.

mod judging;
mod watching;

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap};
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

pub use judging::{Answer, Judgement};
pub use watching::Sought;

use super::evidence::Vocabulary;
use super::response::{Manner, Response};
use super::search::Candidate;
use super::{Draft, Error, Evidence, Progress};
use crate::adapter::{Adapter, Delivery, Feed, Interpreter, Patterns};
use crate::dialect::Key;
use crate::harness::Subject;
use crate::lang::{Int, Listing, Stmt, parse};
use crate::process::{Stdout, Usage};
use crate::suite::Run;
use crate::text::join;
use crate::trace::{Ending, Step, Trace};

/// What no language takes for a program.
pub const NONSENSE: &str = ") ?$ ( zq\n";
/// How long the first experiment is given, and how long if that is not enough. What it takes sets
/// the limit for the others.
const USUAL_STARTUP: Duration = Duration::from_secs(1);
const LONGEST_STARTUP: Duration = Duration::from_secs(10);
/// What the others get beyond three times that. Their programs take a few hundred steps at most.
const SPARE_TIME: Duration = Duration::from_millis(400);
/// How long it may sleep before it runs a program.
const LONGEST_PAUSE: Duration = Duration::from_secs(2);
/// The least CPU time for a run until the way of delivery is known. The first experiment may not
/// have reached the interpreter, which then had no parser to build.
const CPU_WHILE_UNREACHED: Duration = Duration::from_secs(2);

/// An interpreter is not waited for once it has printed this much.
const MOST_PRINTED: usize = 256 << 10;

pub struct Prober<'a> {
    pub evidence: &'a mut Evidence,
    pub jobs: NonZeroUsize,
    pub manner: Manner,
    /// The ways of delivering a program that are still open, beside the draft's own.
    pub other_ways: Vec<Candidate>,
    limit: Cell<Usage>,
    /// Some experiment has been given more time than that.
    has_waited: Cell<bool>,
    progress: &'a (dyn Fn(Progress) + Sync),
    starts: AtomicUsize,
    /// Every token that a complaint has asked for.
    expected: RefCell<BTreeSet<String>>,
    /// Two drafts often put a program in the same words, and then one start serves both.
    responses: RefCell<HashMap<String, Response>>,
    answers: RefCell<HashMap<String, Judgement>>,
    sought: RefCell<HashMap<String, Option<Sought>>>,
}

impl<'a> Prober<'a> {
    pub fn new(
        draft: &Draft,
        evidence: &'a mut Evidence,
        jobs: NonZeroUsize,
        progress: &'a (dyn Fn(Progress) + Sync),
    ) -> Result<Prober<'a>, Error> {
        let mut prober = Prober {
            evidence,
            jobs,
            manner: Manner::default(),
            other_ways: Vec::new(),
            limit: Usage::both(USUAL_STARTUP).into(),
            has_waited: true.into(),
            progress,
            starts: AtomicUsize::new(0),
            expected: RefCell::default(),
            responses: RefCell::default(),
            answers: RefCell::default(),
            sought: RefCell::default(),
        };
        let mut first = prober.watch_text(draft, NONSENSE)?;
        // One that computes on nonsense has been reached by it.
        let least_cpu = if first.is_spinning { Duration::ZERO } else { CPU_WHILE_UNREACHED };
        if first.is_running && !first.is_a_flood {
            let text = prober.harmless_text(draft)?;
            prober.limit.set(Usage::both(LONGEST_STARTUP));
            prober.responses.get_mut().clear();
            first = prober.watch_text(draft, text)?;
        }
        prober.has_waited.set(first.is_asleep());
        prober.limit.set(match first {
            Response { is_a_flood: true, .. } => Usage::both(USUAL_STARTUP),
            // It may hang on everything, and has said nothing of its speed.
            Response { is_running: true, .. } => Usage::both(SPARE_TIME),
            _ => Usage { cpu: time_after(&first).max(least_cpu), asleep: time_after(&first) },
        });
        Ok(prober)
    }

    /// Sets the limit anew, now that `way` is known to reach the interpreter.
    pub fn time_by(&mut self, way: &Draft) -> Result<(), Error> {
        let response = self.watch_text(way, self.harmless_text(way)?)?;
        let needed = if response.is_running { Duration::ZERO } else { time_after(&response) };
        self.limit.set(Usage::both(self.limit.get().asleep.max(needed)));
        Ok(())
    }

    /// A text that is no program, and that does not make the interpreter spin.
    pub fn harmless_text(&self, way: &Draft) -> Result<&'static str, Error> {
        Ok(if self.watch_text(way, NONSENSE)?.is_spinning { "" } else { NONSENSE })
    }

    /// Whether `stderr` shows that the parser met an error in a program by `draft`. Many go on after
    /// one, by a guess that may be right for one program and wrong for the next. What it also says
    /// of plain assignments shows nothing.
    pub fn met_a_syntax_error(&self, draft: &Draft, stderr: &str) -> Result<bool, Error> {
        let blames = |text: &str| self.manner.syntax_error(text).is_some();
        Ok(blames(stderr) && !blames(&self.watch(draft, "zq := 1", &[])?.stderr))
    }

    /// How often the interpreter has been started.
    pub fn starts(&self) -> usize {
        self.starts.load(Ordering::Relaxed)
    }

    pub fn log(&self, program: &str, outcome: &str) {
        (self.progress)(Progress::Experiment { program, outcome });
    }

    /// What counts a start of the interpreter, from any thread.
    pub fn counter(&self) -> impl Fn() + Sync {
        let (starts, progress) = (&self.starts, self.progress);
        move || {
            starts.fetch_add(1, Ordering::Relaxed);
            progress(Progress::Start);
        }
    }

    /// All the evidence on its tokens so far, where the templates in `known` work.
    pub fn vocabulary(&self, known: Option<&Draft>) -> Vocabulary {
        let mut vocabulary = self.evidence.vocabulary.clone();
        vocabulary.add_known(known.into_iter().flat_map(Draft::templates));
        vocabulary.add_expected(&Vec::from_iter(self.expected.borrow().iter().cloned()));
        vocabulary
    }

    /// How many different words its complaints have asked for.
    pub fn words_heard(&self) -> usize {
        self.expected.borrow().len()
    }

    fn hear(&self, complaint: &str) -> Vec<String> {
        let words = self.evidence.vocabulary.asked_for(complaint);
        self.expected.borrow_mut().extend(words.iter().cloned());
        words
    }

    /// Few experiments need to see when the interpreter reads, so most get the simplest surroundings.
    fn adapter(draft: &Draft) -> Result<Adapter, Error> {
        let mut adapter = draft.adapter()?;
        if !draft.is_interactive {
            (adapter.feed, adapter.launch.stdout) = (Feed::Upfront, Stdout::Pipe);
        }
        Ok(adapter)
    }

    pub fn parse(source: &str) -> Result<Stmt, Error> {
        parse(source).map_err(|error| Error::Stuck(format!("{source}: {error}")))
    }

    pub fn run(source: &str, script: &[i64]) -> Result<Run, Error> {
        Ok(Run::of(Prober::parse(source)?, script.iter().map(|&value| Int::from(value)).collect()))
    }

    /// Runs `source`, in the draft's dialect, and notes all that is printed.
    pub fn watch(&self, draft: &Draft, source: &str, script: &[i64]) -> Result<Response, Error> {
        self.observe(draft, &Prober::run(source, script)?, self.limit.get(), |_| None)
    }

    /// As [`Prober::watch`], for a program that is meant to use up its time, and needs less to spare.
    pub fn watch_endless(&self, draft: &Draft, source: &str) -> Result<Response, Error> {
        let limit = Usage::both(self.limit.get().asleep.saturating_sub(SPARE_TIME * 3 / 4));
        self.observe(draft, &Prober::run(source, &[])?, limit, |_| None)
    }

    /// As [`Prober::watch`], with an `edit` to the program's text that no dialect can express.
    pub fn watch_edited(
        &self,
        draft: &Draft,
        source: &str,
        edit: impl Fn(&str) -> String,
    ) -> Result<Response, Error> {
        self.observe(draft, &Prober::run(source, &[])?, self.limit.get(), |text| Some(edit(text)))
    }

    /// As [`Prober::watch`], with `text` for a program.
    pub fn watch_text(&self, draft: &Draft, text: &str) -> Result<Response, Error> {
        self.observe(draft, &Prober::run("zq := 0", &[])?, self.limit.get(), |_| {
            Some(text.to_owned())
        })
    }

    /// As [`Prober::watch_text`], for a program that may want some input.
    pub fn watch_sample(&self, draft: &Draft, text: &str) -> Result<Response, Error> {
        // Input that follows the program on stdin would be taken for a part of it.
        let script = if draft.program_on_stdin { &[][..] } else { &[3, 2, 1, 4, 0, 0] };
        self.observe(draft, &Prober::run("zq := 0", script)?, self.limit.get(), |_| {
            Some(text.to_owned())
        })
    }

    /// The files that the interpreter looks for when it is given `text`, if that can be seen.
    pub fn files_sought(&self, draft: &Draft, text: &str) -> Result<Option<Sought>, Error> {
        let run = Prober::run("zq := 0", &[])?;
        let Some((interpreter, delivery)) =
            Prober::prepare(draft, &run, |_| Some(text.to_owned()))?
        else {
            return Ok(None);
        };
        let question = question(&interpreter.adapter, &delivery);
        if let Some(known) = self.sought.borrow().get(&question) {
            return Ok(known.clone());
        }
        self.counter()();
        let Usage { cpu, asleep } = self.limit.get();
        let limit = Usage { cpu, asleep: asleep + SPARE_TIME };
        let sought = watching::sought(&interpreter, &delivery, limit)?;
        if let Some(Sought { has_the_program, others, .. }) = &sought {
            let own = has_the_program.then_some("the program's file");
            let all = join(own.into_iter().chain(others.iter().map(String::as_str)), ", ");
            self.log(text, &format!("it looks for: {all}"));
        }
        self.sought.borrow_mut().insert(question, sought.clone());
        Ok(sought)
    }

    /// How to put `run` to the interpreter, if the draft can express it. `instead` is given its text
    /// in the draft's dialect, and may give another to send.
    fn prepare(
        draft: &Draft,
        run: &Run,
        instead: impl Fn(&str) -> Option<String>,
    ) -> Result<Option<(Interpreter, Delivery)>, Error> {
        // A draft with no `output` is refused unless it has a pattern for the
        // state. The pattern is never used.
        let mut adapter = Prober::adapter(&Draft {
            state_entry: Some("{name}={value}".to_owned()),
            ..draft.clone()
        })?;
        adapter.patterns = Patterns { ignore_other_lines: true, ..Patterns::default() };
        adapter.state = false;
        // With an ending of `ret`, the program is delivered whole, even if it
        // is endless.
        let trace = Trace {
            ending: Step::new(0, Ending::Ret(Default::default())),
            ..run.trace(Default::default())
        };
        let (interface, interpreter) = (&adapter.interface(), Interpreter::new(adapter));
        let Ok(mut delivery) = Delivery::new(interface, run, &trace) else { return Ok(None) };
        if let Some(text) = instead(delivery.listing.text()) {
            delivery.listing = Listing::new(format!("{}\n", text.trim()), HashMap::new());
            delivery.script.clone_from(&run.script);
        }
        Ok(Some((interpreter, delivery)))
    }

    fn observe(
        &self,
        draft: &Draft,
        run: &Run,
        limit: Usage,
        instead: impl Fn(&str) -> Option<String>,
    ) -> Result<Response, Error> {
        let Some((interpreter, delivery)) = Prober::prepare(draft, run, instead)? else {
            return Ok(Response::default());
        };
        let question = question(&interpreter.adapter, &delivery);
        let known = self.responses.borrow().get(&question).cloned();
        let response = match known {
            Some(response) => response,
            None if interpreter.can_take(&delivery).is_err() => Response::default(),
            // One that prints each step may need a while to reach its cap.
            None if draft.step.is_some() => {
                self.start(&interpreter, &delivery, Usage::both(LONGEST_STARTUP / 2), usize::MAX)?
            }
            None => self.start_patiently(&interpreter, &delivery, limit)?,
        };
        self.hear(&response.text());
        self.responses.borrow_mut().insert(question, response.clone());
        Ok(Response {
            names: ["zq", "zw"].map(|name| delivery.name_of(name).to_owned()),
            manner: self.manner.clone(),
            ..response
        })
    }

    /// The limit is set by a text that is refused, and an interpreter may pause only before it runs a
    /// program. So the first experiment that it sleeps through is repeated with more time.
    fn start_patiently(
        &self,
        interpreter: &Interpreter,
        delivery: &Delivery,
        limit: Usage,
    ) -> Result<Response, Error> {
        let response = self.start(interpreter, delivery, limit, MOST_PRINTED)?;
        if !response.is_asleep() || self.has_waited.replace(true) {
            return Ok(response);
        }
        let longer = Usage { asleep: limit.asleep + LONGEST_PAUSE, ..limit };
        let response = self.start(interpreter, delivery, longer, MOST_PRINTED)?;
        if !response.is_running {
            self.limit.set(Usage { asleep: time_after(&response), ..self.limit.get() });
        }
        Ok(response)
    }

    fn start(
        &self,
        interpreter: &Interpreter,
        delivery: &Delivery,
        limit: Usage,
        most_printed: usize,
    ) -> Result<Response, Error> {
        self.counter()();
        let response = watching::respond(interpreter, delivery, limit, most_printed)?;
        self.log(delivery.listing.text(), &format!("{}{}", response.stdout, response.stderr));
        Ok(response)
    }

    /// As [`Prober::watch`], but if only a file or stderr `has_results`, the draft reads that from now on.
    pub fn watch_for(
        &self,
        draft: &mut Draft,
        source: &str,
        has_results: impl Fn(&str) -> bool,
    ) -> Result<Response, Error> {
        let response = self.watch(draft, source, &[])?;
        if has_results(&response.stdout) {
            return Ok(response);
        }
        // What a compile step writes may well have a folded constant in it.
        let is_sought = draft.compile.is_empty();
        // A complaint may quote the program, and a log may show values that no statement puts out.
        let is_on_stderr =
            draft.has(Key::Output) && !response.complains() && has_results(&response.stderr);
        match response.files.iter().find(|(_, text)| is_sought && has_results(text)) {
            Some((name, _)) => *draft = draft.with_results_in(name),
            None if is_on_stderr => draft.outputs_on_stderr = true,
            None => return Ok(response),
        }
        self.watch(draft, source, &[])
    }
}

/// The time for an experiment, going by what `response` took.
fn time_after(response: &Response) -> Duration {
    response.used.cpu * 3 + response.used.asleep * 3 / 2 + SPARE_TIME
}

/// All that decides what the interpreter does in an experiment, and how that is read.
fn question(adapter: &Adapter, delivery: &Delivery) -> String {
    let settings =
        Adapter { dialect: None, semantics: Default::default(), ..adapter.clone() }.settings();
    let (folder, text) = (&adapter.launch.folder, delivery.listing.text());
    format!("{settings} {folder:?} {text} {:?} {:?}", delivery.script, delivery.initial_state)
}
