//! How many threads may have a child at work. A thread whose child only sleeps lends its slot out.

use std::cell::RefCell;
use std::sync::{Arc, Condvar, Mutex, PoisonError};

pub struct Slots {
    free: Mutex<usize>,
    freed: Condvar,
}

thread_local! {
    static HELD: RefCell<Option<Arc<Slots>>> = const { RefCell::new(None) };
}

impl Slots {
    pub fn new(count: usize) -> Arc<Slots> {
        Arc::new(Slots { free: Mutex::new(count), freed: Condvar::new() })
    }

    /// Waits for a slot, unless this thread still has one.
    pub fn hold(self: &Arc<Slots>) {
        if HELD.with_borrow(Option::is_none) {
            let free = self.free.lock().unwrap_or_else(PoisonError::into_inner);
            *self
                .freed
                .wait_while(free, |free| *free == 0)
                .unwrap_or_else(PoisonError::into_inner) -= 1;
            HELD.set(Some(self.clone()));
        }
    }

    /// Frees this thread's slot, if it has one.
    pub fn release() {
        if let Some(slots) = HELD.take() {
            *slots.free.lock().unwrap_or_else(PoisonError::into_inner) += 1;
            slots.freed.notify_one();
        }
    }
}
