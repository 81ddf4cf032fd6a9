//! Stdout, for every command. A reader that has gone is no error: the command goes on to its end,
//! so that its files and its exit status are what they would have been.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

static IS_CLOSED: AtomicBool = AtomicBool::new(false);

pub fn plain() -> impl Write {
    Stdout(io::stdout())
}

/// Drops colours where they are not wanted.
pub fn coloured() -> impl Write {
    Stdout(anstream::stdout())
}

/// Whether all that is written is now thrown away.
pub fn is_closed() -> bool {
    IS_CLOSED.load(Ordering::Relaxed)
}

struct Stdout<W>(W);

fn unless_closed(write: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    match if is_closed() { Ok(()) } else { write() } {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
            IS_CLOSED.store(true, Ordering::Relaxed);
            Ok(())
        }
        result => result,
    }
}

impl<W: Write> Write for Stdout<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        unless_closed(|| self.0.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(|| self.0.flush())
    }
}
