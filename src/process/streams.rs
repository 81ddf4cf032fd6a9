//! The child's three streams, as seen from our side: never blocking, and bounded in memory.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{ErrorKind, Read, Write};
use std::mem;

/// How much of the end of stderr is kept.
const TAIL_BYTES: usize = 4096;
/// How much is read before the caller gets to look at the clock again.
const MAX_BURST: usize = 128 << 10;

/// Passes what `source` has ready to `sink`, and closes it at its end. Says whether anything changed.
fn drain(source: &mut Option<impl Read>, mut sink: impl FnMut(&[u8])) -> bool {
    let (mut chunk, mut total, mut has_hung_up) = ([0; 4096], 0, false);
    while let Some(file) = source
        && total < MAX_BURST
    {
        match file.read(&mut chunk) {
            Ok(length @ 1..) => {
                sink(&chunk[..length]);
                (total, has_hung_up) = (total + length, false);
            }
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) if error.kind() == ErrorKind::WouldBlock => break,
            // A pseudo-terminal reports its end as an error. It may do so while the last bytes are
            // still on their way, if the child wrote them and exited during our call; but the
            // next call waits for them.
            Err(_) if !mem::replace(&mut has_hung_up, true) => {}
            Ok(0) | Err(_) => {
                *source = None;
                return true;
            }
        }
    }
    total > 0
}

/// Stdin, with what the pipe has had no room for yet.
pub struct Input {
    pub pipe: Option<File>,
    queue: VecDeque<u8>,
    closing: bool,
}

impl Input {
    pub fn new(pipe: File) -> Input {
        Input { pipe: Some(pipe), queue: VecDeque::new(), closing: false }
    }

    pub fn send(&mut self, bytes: &[u8]) {
        self.queue.extend(bytes);
        self.flush();
    }

    /// Closes the pipe once the queue has gone into it.
    pub fn close(&mut self) {
        self.closing = true;
        self.flush();
    }

    pub fn flush(&mut self) {
        while let Some(pipe) = &mut self.pipe
            && !self.queue.is_empty()
        {
            match pipe.write(self.queue.as_slices().0) {
                Ok(length) => drop(self.queue.drain(..length)),
                Err(error)
                    if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) =>
                {
                    return;
                }
                // The child has closed its end. What it does next is the verdict's business.
                Err(_) => self.pipe = None,
            }
        }
        if self.closing {
            self.pipe = None;
        }
    }

    pub fn has_backlog(&self) -> bool {
        !self.queue.is_empty()
    }

    /// Whether the pipe is open, and the child has taken everything that was sent.
    pub fn is_drained(&self) -> bool {
        // The count is that of the pipe, so either end can be asked for it.
        let is_empty = |pipe| rustix::io::ioctl_fionread(pipe) == Ok(0);
        self.queue.is_empty() && self.pipe.as_ref().is_some_and(is_empty)
    }
}

/// Stdout, cut into lines.
pub struct Lines {
    pub source: Option<File>,
    complete: VecDeque<Vec<u8>>,
    unfinished: Vec<u8>,
}

impl Lines {
    pub fn new(source: File) -> Lines {
        Lines { source: Some(source), complete: VecDeque::new(), unfinished: Vec::new() }
    }

    pub fn fill(&mut self) -> bool {
        drain(&mut self.source, |bytes| {
            for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
                self.unfinished.extend_from_slice(piece);
                if self.unfinished.pop_if(|byte| *byte == b'\n').is_some() {
                    self.complete.push_back(mem::take(&mut self.unfinished));
                }
            }
        })
    }

    pub fn pop(&mut self) -> Option<Vec<u8>> {
        self.complete.pop_front()
    }

    /// What follows the last line break.
    pub fn unfinished(&mut self) -> &mut Vec<u8> {
        &mut self.unfinished
    }
}

/// The end of stderr.
pub struct Tail {
    pub source: Option<File>,
    bytes: VecDeque<u8>,
}

impl Tail {
    pub fn new(source: File) -> Tail {
        Tail { source: Some(source), bytes: VecDeque::new() }
    }

    pub fn fill(&mut self) -> bool {
        drain(&mut self.source, |bytes| {
            self.bytes.extend(bytes);
            self.bytes.drain(..self.bytes.len().saturating_sub(TAIL_BYTES));
        })
    }

    pub fn bytes(&mut self) -> &[u8] {
        self.bytes.make_contiguous()
    }
}

#[cfg(test)]
mod tests {
    use std::io;

    use super::*;

    /// A terminal whose other side closes, and whose last line then arrives.
    struct Late(Vec<io::Result<&'static [u8]>>);

    impl Read for Late {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.pop().unwrap_or(Err(io::Error::from_raw_os_error(libc::EIO)))?.read(buffer)
        }
    }

    #[test]
    fn output_that_a_hang_up_overtook_is_not_lost() {
        let hang_up = Err(io::Error::from_raw_os_error(libc::EIO));
        let (mut source, mut read) =
            (Some(Late(vec![Ok(b"2\n"), hang_up, Ok(b"1\n")])), Vec::new());
        drain(&mut source, |bytes| read.extend_from_slice(bytes));
        assert!(read == b"1\n2\n" && source.is_none());
    }
}
