//! Many runs as one program, so that one start of the interpreter serves them all.
//!
//! A pack is an ordinary run, and takes the ordinary path. It can only ever give passes: if anything
//! in it is unexpected, its runs are left to be performed alone.

use std::collections::{BTreeMap, HashSet};
use std::mem::{self, Discriminant};
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Instant;

use super::compare::Transcript;
use super::verdict::{Verdict, judge};
use super::{Harness, RunResult, in_seconds};
use crate::adapter::{Delivery, Observation, Order};
use crate::dialect::{Dialect, Key};
use crate::lang::{Expr, Int, Name, Stmt, StmtKind};
use crate::parallel::{in_parallel, runs_in_order};
use crate::process::Error;
use crate::suite::Run;
use crate::trace::{Ending, Event, Limits, Step};

/// The most runs in a pack, and the fewest that are still tried after packs have failed in vain.
pub const MOST_RUNS: usize = 100;
const FEWEST_RUNS: usize = 4;
/// How many of the latest packs are asked whether they have room.
const MOST_OPEN: usize = 50;
/// A run with this tag is always performed alone.
const ALONE: &str = "alone";
/// A run that tests one of these would test something else under other names.
const ABOUT_NAMES: [Key; 2] = [Key::Names, Key::KeywordPrefixes];

/// How much of each kind of work a run or a pack has.
#[derive(Clone, Copy, Default)]
struct Size {
    bytes: usize,
    events: usize,
    delays: u64,
}

impl Size {
    fn of(delivery: &Delivery) -> Size {
        let (bytes, trace) = (delivery.listing.text().len(), &delivery.expected);
        Size { bytes, events: trace.events.len(), delays: trace.known_delays() }
    }

    fn plus(self, other: Size) -> Size {
        Size {
            bytes: self.bytes + other.bytes,
            events: self.events + other.events,
            delays: self.delays + other.delays,
        }
    }

    fn is_within(self, most: Size) -> bool {
        self.bytes <= most.bytes && self.events <= most.events && self.delays <= most.delays
    }
}

/// A run that may share a process.
struct Member<'a> {
    /// Its place among the runs.
    index: usize,
    run: &'a Run,
    /// What would be expected of it alone.
    delivery: Box<Delivery>,
}

impl Member<'_> {
    fn keeps_its_names(&self) -> bool {
        self.run.case.tests.iter().any(|key| ABOUT_NAMES.contains(key))
    }

    fn ends(&self) -> bool {
        matches!(self.delivery.expected.ending.what, Ending::Ret(_))
    }
}

/// The kinds of first and last statement that runs have been performed alone with. A pack hides
/// the start and the end of each program, so a fault there is caught by one such run of each kind.
#[derive(Default)]
pub struct Edges(HashSet<(bool, Discriminant<StmtKind>)>);

impl Edges {
    fn are_new(&mut self, program: &Stmt) -> bool {
        let parts = program.parts();
        let [first, last] = [0, parts.len() - 1].map(|at| mem::discriminant(&parts[at].kind));
        // Both are noted, whichever is new.
        self.0.insert((false, first)) | self.0.insert((true, last))
    }
}

impl Harness<'_> {
    /// For each of `runs`, its result if it passed in a pack. The others are still to be performed.
    /// No pack is started after the `deadline`.
    pub fn pass_in_packs(
        &self,
        runs: &[&Run],
        edges: &mut Edges,
        jobs: NonZeroUsize,
        deadline: Option<Instant>,
    ) -> Result<Vec<Option<RunResult>>, Error> {
        let deliveries = in_parallel(runs, jobs, |run| self.prepare_for_a_pack(run))?;
        let members =
            deliveries.into_iter().zip(runs).enumerate().filter_map(|(index, (delivery, run))| {
                Some(Member { index, run, delivery: delivery? })
                    .filter(|_| !edges.are_new(&run.case.program()))
            });
        let packs = self.plan(members.collect(), jobs);
        let (mut results, mut failure) = (vec![None; runs.len()], None);
        let perform = |pack: &Vec<Member>| match deadline.is_some_and(|it| Instant::now() > it) {
            true => ControlFlow::Break(Ok(Vec::new())),
            false => ControlFlow::Continue(self.perform_pack(pack)),
        };
        runs_in_order(&packs, jobs, perform, |passes| match passes {
            Ok(passes) => {
                passes.into_iter().for_each(|(index, result)| results[index] = Some(result))
            }
            Err(Error::Interrupted) => failure = Some(Error::Interrupted),
            // Its runs will meet the same error, and report it.
            Err(_) => {}
        })?;
        failure.map_or(Ok(results), Err)
    }

    fn prepare_for_a_pack(&self, run: &Run) -> Option<Box<Delivery>> {
        let (case, interface) = (&run.case, &self.interface);
        let is_kept_out = case.tags.iter().any(|tag| tag == ALONE)
            || case.tests.contains(&Key::Unassigned)
            || (interface.takes_state && !case.state.is_empty())
            || interface.dialect.as_ref().is_some_and(Dialect::has_one_result);
        let delivery = (!is_kept_out).then(|| self.prepare(run).ok())??;
        let can_be_seen = match &delivery.expected.ending.what {
            Ending::Ret(_) => true,
            // What the runs before it did would appear only at an exit that never comes.
            _ if interface.defers_outputs() || interface.prints_state => false,
            ending => matches!(ending, Ending::Diverges | Ending::AwaitsInput | Ending::Continues),
        };
        let waits = interface.order == Order::Paced && delivery.reads_input;
        (can_be_seen && !waits && Size::of(&delivery).is_within(self.largest_pack()))
            .then(|| Box::new(delivery))
    }

    fn largest_pack(&self) -> Size {
        Size {
            bytes: 1 << 15,
            // Outputs that are kept in variables make each `output` as long as there are outputs.
            events: if self.interface.has(Key::Output) { 5_000 } else { 30 },
            // Only so many of the steps that an interpreter prints are compared.
            delays: if self.interface.prints_state { 5_000 } else { 200_000 },
        }
    }

    /// Fills packs in order, and gives each of the runs that do not end the last place in one.
    fn plan<'a>(&self, members: Vec<Member<'a>>, jobs: NonZeroUsize) -> Vec<Vec<Member<'a>>> {
        let (ending, endless): (Vec<_>, Vec<_>) = members.into_iter().partition(Member::ends);
        // Each run that does not end needs a process anyway, and each job should have one.
        let even = ending.len().div_ceil(endless.len().max(jobs.get()));
        let most_runs = even.clamp(1, self.most_packed.load(Relaxed));
        let agree = |pack: &[Member], member: &Member| {
            pack[0].run.case.semantics == member.run.case.semantics
                && !(member.keeps_its_names() && pack.iter().any(Member::keeps_its_names))
        };
        let mut packs: Vec<(Vec<Member>, Size)> = Vec::new();
        for member in ending {
            let size = Size::of(&member.delivery);
            let has_room = |(pack, so_far): &&mut (Vec<Member>, Size)| {
                pack.len() < most_runs
                    && agree(pack, &member)
                    && so_far.plus(size).is_within(self.largest_pack())
            };
            match packs.iter_mut().rev().take(MOST_OPEN).find(has_room) {
                Some((pack, so_far)) => {
                    *so_far = so_far.plus(size);
                    pack.push(member);
                }
                None => packs.push((vec![member], size)),
            }
        }
        let mut packs: Vec<_> = packs.into_iter().map(|(pack, _)| pack).collect();
        for member in endless {
            let is_open = |pack: &&mut Vec<Member>| {
                pack.last().is_some_and(Member::ends) && agree(pack, &member)
            };
            if let Some(pack) = packs.iter_mut().find(is_open) {
                pack.push(member);
            }
        }
        packs.retain(|pack| pack.len() > 1);
        packs
    }

    /// The result of each run of `pack`, with its place, if all of them passed.
    fn perform_pack(&self, pack: &[Member]) -> Result<Vec<(usize, RunResult)>, Error> {
        let (run, events) = self.joined(pack);
        // A rewrite may cut a trace short, and then the later runs would not be seen.
        let is_whole = |delivery: &Delivery| {
            let ending = |delivery: &Delivery| mem::discriminant(&delivery.expected.ending.what);
            delivery.expected.events.len() == events
                && ending(delivery) == ending(&pack[pack.len() - 1].delivery)
        };
        let Some(delivery) = self.prepare(&run).ok().filter(is_whole) else {
            return Ok(Vec::new());
        };
        let perform = || self.perform(&*self.subject, &delivery, self.timing());
        let transcript = match &self.confirmation {
            Some(so_far) => so_far.gate.beside_others(perform).0?,
            None => perform()?,
        };
        if transcript.judgement.outcome.verdict() != Verdict::Pass {
            // It may have been too long for the interpreter, and so the next ones are shorter.
            self.most_packed.fetch_min((pack.len() / 2).max(FEWEST_RUNS), Relaxed);
            return Ok(Vec::new());
        }
        let share = transcript.used.map(|time| time / pack.len() as u32);
        let result = |member: &Member| {
            let (delivery, expected) = (&member.delivery, &member.delivery.expected);
            let seen = expected.events.iter().map(|step| match &step.what {
                Event::In(_) => step.with(Observation::In),
                Event::Out(value) => step.with(Observation::Out(value.clone())),
            });
            let last = match &expected.ending.what {
                Ending::Ret(state) => Some(
                    expected.ending.with(Observation::Ret(self.scope.state.then(|| state.clone()))),
                ),
                _ => transcript
                    .seen
                    .get(events)
                    .map(|last| Step { delays: expected.ending.delays, ..last.clone() }),
            };
            let seen: Vec<_> = seen.chain(last).collect();
            let judgement = judge(expected, &seen, self.scope);
            let own = Transcript {
                delivery,
                seen,
                stderr: String::new(),
                used: share,
                judgement,
                wrong_step: None,
                is_order_unseen: false,
            };
            let result = RunResult::judged(member.run, own, self.scope, Vec::new());
            let seconds = in_seconds(share.cpu + share.asleep);
            (member.index, RunResult { packed: true, seconds, ..result })
        };
        Ok(pack
            .iter()
            .map(result)
            .filter(|(_, result)| result.verdict() == Verdict::Pass)
            .collect())
    }

    /// The runs of `pack` as one, and how many events should be seen of that.
    fn joined(&self, pack: &[Member]) -> (Run, usize) {
        // With no exit at the end, each final state has to be output on the way.
        let outputs_states = !pack.iter().all(Member::ends);
        let kept = pack
            .iter()
            .filter(|it| it.keeps_its_names())
            .flat_map(|it| it.run.standalone().variables());
        let (kept, mut mark) = (Vec::from_iter(kept), "p".to_owned());
        // No name that is kept may look like one with a suffix.
        while kept
            .iter()
            .any(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()).ends_with(&mark))
        {
            mark.push('p');
        }
        let (mut parts, mut script, mut events) = (Vec::new(), Vec::new(), 0);
        for (place, member @ Member { run, delivery, .. }) in pack.iter().enumerate() {
            // A suffix keeps whatever the names have in common, on which a lookup may go wrong.
            let program = run.standalone();
            let suffix =
                if member.keeps_its_names() { String::new() } else { format!("{mark}{place}") };
            let with_suffix = |name: Name| (name.clone(), Name::from(format!("{name}{suffix}")));
            let renamed: BTreeMap<_, _> =
                program.variables().into_iter().map(with_suffix).collect();
            parts.push(program.rename(&renamed));
            events += delivery.expected.events.len();
            if !member.ends() {
                script.extend(run.script.iter().cloned());
                break;
            }
            script.extend(run.script.iter().take(delivery.inputs_read).cloned());
            let state = delivery.read_back.iter().flatten().filter(|_| outputs_states);
            // Without a marker, an output too few here could be made up for by one too many next.
            let marker = Expr::Int(Int::from(100 + place as i64));
            for value in state.map(|name| Expr::Var(renamed[name].clone())).chain([marker]) {
                parts.push(StmtKind::Output(value).into());
                events += 1;
            }
        }
        // A last run that goes on for ever is followed exactly as far as it would be alone.
        let last = &pack[pack.len() - 1].delivery;
        let unseen_inputs =
            |it: &Member| if self.scope.order { 0 } else { it.delivery.inputs_read };
        let all_events = events + pack.iter().map(unseen_inputs).sum::<usize>();
        let limits =
            pack.iter().fold(Limits { fuel: 0, max_events: 0, max_bits: 0 }, |all, it| Limits {
                fuel: all.fuel.saturating_add(it.run.case.limits.fuel),
                max_events: all_events
                    + usize::from(last.expected.ending.what != Ending::Continues),
                max_bits: all.max_bits.max(it.run.case.limits.max_bits),
            });
        let mut run = pack[0].run.with(Stmt::sequence(parts), script);
        Arc::make_mut(&mut run.case).limits = limits;
        (run, events)
    }
}
