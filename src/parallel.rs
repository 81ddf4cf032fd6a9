//! Work done in parallel, and delivered in order.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::panic::resume_unwind;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use crate::process::{Error, Slots, interrupt};

/// Enough stack for any pass over the deepest tree that the parser accepts.
pub const STACK_BYTES: usize = if cfg!(unoptimized) { 256 << 20 } else { 64 << 20 };
/// Each needs a thread, and so address space for its stack.
const MAX_SLEEPERS: usize = 6;
/// Enough that no job is left long with nothing to do.
const BATCHES_A_JOB: usize = 32;

/// Keeps quick workers from piling up results ahead of a slow report.
const MOST_WAITING: usize = 256;
/// Results that come faster than this are delivered together. Waking up for each one would take a
/// core from a short run.
const DELIVERY_INTERVAL: Duration = Duration::from_millis(5);

/// Does `work` on each item with up to `jobs` threads, and gives the results to `deliver` in the
/// order of the items.
///
/// A `Break` from `work` carries the last result: every earlier item is still delivered, and no
/// later one, so what is delivered does not depend on timing.
pub fn in_order<T: Sync, R: Send>(
    items: &[T],
    jobs: NonZeroUsize,
    work: impl Fn(&T) -> ControlFlow<R, R> + Sync,
    deliver: impl FnMut(R),
) -> Result<(), Error> {
    schedule(items, jobs.get(), jobs.get(), work, deliver)
}

/// As [`in_order`], but a run whose interpreter only sleeps does not count among the `jobs`. One
/// job still means one run at a time.
pub fn runs_in_order<T: Sync, R: Send>(
    items: &[T],
    jobs: NonZeroUsize,
    work: impl Fn(&T) -> ControlFlow<R, R> + Sync,
    deliver: impl FnMut(R),
) -> Result<(), Error> {
    let sleepers = if jobs.get() > 1 { MAX_SLEEPERS } else { 0 };
    schedule(items, jobs.get(), jobs.get().saturating_add(sleepers), work, deliver)
}

/// As [`runs_in_order`], where some items have their results already, in `known`. `deliver` gets
/// the item too. `work` may stop with a last result or with none, and this says whether it did.
pub fn rest_in_order<T: Sync, R: Send>(
    items: &[T],
    known: Vec<Option<R>>,
    jobs: NonZeroUsize,
    work: impl Fn(&T) -> ControlFlow<Option<R>, R> + Sync,
    mut deliver: impl FnMut(&T, R),
) -> Result<ControlFlow<()>, Error> {
    let rest = items.iter().zip(&known).filter(|(_, known)| known.is_none()).map(|(item, _)| item);
    let work = |item: &&T| match work(item) {
        ControlFlow::Continue(result) => ControlFlow::Continue((Some(result), false)),
        ControlFlow::Break(result) => ControlFlow::Break((result, true)),
    };
    let (rest, mut due, mut has_stopped) = (Vec::from_iter(rest), items.iter().zip(known), false);
    // Delivers the known results up to the next that is not, and then `next` as that one.
    let mut advance = |next: Option<R>| {
        for (item, known) in due.by_ref() {
            match known {
                Some(result) => deliver(item, result),
                None => return next.into_iter().for_each(|result| deliver(item, result)),
            }
        }
    };
    runs_in_order(&rest, jobs, work, |(result, is_last)| {
        advance(result);
        has_stopped = is_last;
    })?;
    if has_stopped {
        return Ok(ControlFlow::Break(()));
    }
    advance(None);
    Ok(ControlFlow::Continue(()))
}

/// `work` on each item, unless the user interrupts.
pub fn in_parallel<'a, T: Sync, R: Send>(
    items: &'a [T],
    jobs: NonZeroUsize,
    work: impl Fn(&'a T) -> R + Sync,
) -> Result<Vec<R>, Error> {
    try_in_parallel(items, jobs, |item| Ok(work(item)))
}

/// As [`in_parallel`], stopping at the first item on which `work` fails.
pub fn try_in_parallel<'a, T: Sync, R: Send, E: From<Error> + Send>(
    items: &'a [T],
    jobs: NonZeroUsize,
    work: impl Fn(&'a T) -> Result<R, E> + Sync,
) -> Result<Vec<R>, E> {
    // Handing a result over can cost more than a small item does, so many go together.
    let size = (items.len() / jobs.get() / BATCHES_A_JOB).max(1);
    let one = |item| unless_interrupted(|| work(item));
    let work = |batch: &&'a [T]| batch.iter().map(one).collect::<Result<Vec<R>, E>>();
    let mut results = Vec::with_capacity(items.len());
    try_in_order(&Vec::from_iter(items.chunks(size)), jobs, work, |batch| results.extend(batch))?;
    Ok(results)
}

/// As [`in_order`], until `work` fails or the user interrupts.
pub fn try_in_order<T: Sync, R: Send, E: From<Error> + Send>(
    items: &[T],
    jobs: NonZeroUsize,
    work: impl Fn(&T) -> Result<R, E> + Sync,
    mut deliver: impl FnMut(R),
) -> Result<(), E> {
    let work = |item: &T| match unless_interrupted(|| work(item)) {
        Ok(result) => ControlFlow::Continue(Ok(result)),
        Err(error) => ControlFlow::Break(Err(error)),
    };
    let mut outcome = Ok(());
    in_order(items, jobs, work, |result| outcome = result.map(&mut deliver))?;
    outcome
}

fn unless_interrupted<R, E: From<Error>>(work: impl FnOnce() -> Result<R, E>) -> Result<R, E> {
    interrupt::signal().map_or_else(work, |_| Err(Error::Interrupted.into()))
}

fn schedule<T: Sync, R: Send>(
    items: &[T],
    jobs: usize,
    threads: usize,
    work: impl Fn(&T) -> ControlFlow<R, R> + Sync,
    mut deliver: impl FnMut(R),
) -> Result<(), Error> {
    let waiting = Mutex::new(HashMap::new());
    let waiting = || waiting.lock().unwrap_or_else(PoisonError::into_inner);
    let work = |index: usize| {
        let (result, flow) = match work(&items[index]) {
            ControlFlow::Continue(result) => (result, ControlFlow::Continue(())),
            ControlFlow::Break(result) => (result, ControlFlow::Break(())),
        };
        waiting().insert(index, result);
        flow
    };
    let mut deliver = |index: usize| {
        let result = waiting().remove(&index);
        result.into_iter().for_each(&mut deliver);
    };
    schedule_indices(items.len(), jobs, threads, &work, &mut deliver)
}

/// Knows nothing of the items or the results, so that the threads and their channel are compiled
/// once, and not for each caller.
fn schedule_indices(
    count: usize,
    jobs: usize,
    threads: usize,
    work: &(dyn Fn(usize) -> ControlFlow<()> + Sync),
    deliver: &mut dyn FnMut(usize),
) -> Result<(), Error> {
    let slots = Slots::new(jobs);
    let (next, end) = (AtomicUsize::new(0), AtomicUsize::new(count));
    let deliverer = thread::current();
    let worker = |finished: mpsc::SyncSender<_>| {
        loop {
            slots.hold();
            let index = next.fetch_add(1, Ordering::Relaxed);
            if index >= end.load(Ordering::Relaxed) {
                break;
            }
            if work(index).is_break() {
                end.fetch_min(index + 1, Ordering::Relaxed);
            }
            if finished.send(index).is_err() {
                break;
            }
        }
        Slots::release();
        deliverer.unpark();
    };

    thread::scope(|scope| {
        let (sender, receiver) = mpsc::sync_channel(MOST_WAITING);
        let start = |_| {
            let sender = sender.clone();
            thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || worker(sender))
        };
        let workers = (0..threads.min(count)).map(start).collect::<Result<Vec<_>, _>>();
        let workers = workers.map_err(|error| Error::System("start a thread", error))?;
        drop(sender);

        let (mut is_finished, mut due) = (vec![false; count], 0);
        while let Ok(first) = receiver.recv() {
            for index in [first].into_iter().chain(receiver.try_iter().take(MOST_WAITING)) {
                is_finished[index] = true;
            }
            // An item lowers `end` before it is sent, so none is delivered after one that broke.
            while due < end.load(Ordering::Relaxed) && is_finished[due] {
                deliver(due);
                due += 1;
            }
            if due < end.load(Ordering::Relaxed) {
                thread::park_timeout(DELIVERY_INTERVAL);
            }
        }
        // Dropping a handle detaches its thread. If that ends at the same moment, glibc reads from
        // its stack, and one as large as ours has been unmapped by then.
        for worker in workers {
            worker.join().unwrap_or_else(|panic| resume_unwind(panic));
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn results_keep_their_order_and_end_at_a_break_that_finished_first() {
        // Item 0 cannot finish until item 2 has started, and so not before item 1 has finished.
        let barrier = Barrier::new(2);
        let work = |&item: &usize| {
            if item == 0 || item == 2 {
                barrier.wait();
            }
            if item == 2 { ControlFlow::Break(item) } else { ControlFlow::Continue(item) }
        };
        let mut delivered = Vec::new();
        let deliver = |item| delivered.push(item);
        in_order(&[0, 1, 2, 3, 4], NonZeroUsize::new(2).unwrap(), work, deliver).unwrap();
        assert_eq!(delivered, [0, 1, 2]);
    }

    #[test]
    fn each_worker_is_joined_and_so_has_ended_on_return() {
        static ENDED: AtomicUsize = AtomicUsize::new(0);
        struct SlowToEnd;
        impl Drop for SlowToEnd {
            fn drop(&mut self) {
                thread::sleep(Duration::from_millis(100));
                ENDED.fetch_add(1, Ordering::Relaxed);
            }
        }
        thread_local!(static LOCAL: SlowToEnd = const { SlowToEnd });
        let work = |_: &u8| LOCAL.with(|_| ControlFlow::Continue(()));
        in_order(&[0], NonZeroUsize::MIN, work, |()| {}).unwrap();
        assert_eq!(ENDED.load(Ordering::Relaxed), 1);
    }

    #[test]
    fn known_results_are_delivered_in_their_places_and_none_after_a_break() {
        for (last, expected) in [(9, &[10, 1, 12, 3, 14][..]), (3, &[10, 1, 12, 3])] {
            let work = |&it: &u8| {
                if it == last { ControlFlow::Break(Some(it)) } else { ControlFlow::Continue(it) }
            };
            let (known, mut delivered) =
                (vec![Some(10), None, Some(12), None, Some(14)], Vec::new());
            let deliver =
                |item: &u8, result| delivered.extend((result % 10 == *item).then_some(result));
            let flow = rest_in_order(&[0, 1, 2, 3, 4], known, NonZeroUsize::MIN, work, deliver);
            assert_eq!(flow.unwrap().is_break(), last == 3);
            assert_eq!(delivered, expected);
        }
    }
}
