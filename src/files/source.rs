//! An input that can be read from its start several times, and by several readers at once, even if it is a pipe.

use std::{
    fs::File,
    io::{self, Read, Seek, SeekFrom, Write},
    sync::{Mutex, PoisonError},
};

use super::input::Input;

pub struct RecordSource<'a> {
    pub input: &'a Input,
    /// `None` if the input can be opened again, or is read only once.
    pipe: Option<Mutex<CopiedPipe<'a>>>,
}

/// A pipe, and a copy of all that has come through it so far.
#[derive(Default)]
struct CopiedPipe<'a> {
    /// It is opened by the first read, since opening a pipe waits for its writer.
    pipe: Option<Box<dyn Read + Send + 'a>>,
    /// A temporary file without a name, which the system removes. `None` if the copy has failed, as on a full disk.
    /// That is an error only for a reader that needs it.
    copy: Option<File>,
    length: u64,
    has_ended: bool,
}

impl<'a> RecordSource<'a> {
    pub fn read_once(input: &'a Input) -> Self {
        Self { input, pipe: None }
    }

    pub fn read_again(input: &'a Input) -> Self {
        let pipe = input.size().is_none().then(Mutex::default);
        Self { input, pipe }
    }

    /// The input's bytes as they are, from the start.
    pub(super) fn open(&self) -> io::Result<Box<dyn Read + '_>> {
        Ok(match &self.pipe {
            None => self.input.open()?,
            Some(pipe) => Box::new(PipeReader {
                input: self.input,
                pipe,
                position: 0,
            }),
        })
    }
}

struct PipeReader<'s, 'a> {
    input: &'a Input,
    pipe: &'s Mutex<CopiedPipe<'a>>,
    position: u64,
}

impl Read for PipeReader<'_, '_> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let mut pipe = self.pipe.lock().unwrap_or_else(PoisonError::into_inner);
        let count = if self.position < pipe.length {
            let copy = pipe.copy.as_mut().ok_or(io::ErrorKind::StorageFull)?;
            copy.seek(SeekFrom::Start(self.position))?;
            copy.read(bytes)?
        } else {
            pipe.read_more(self.input, bytes)?
        };
        self.position += count as u64;
        Ok(count)
    }
}

impl<'a> CopiedPipe<'a> {
    fn read_more(&mut self, input: &'a Input, bytes: &mut [u8]) -> io::Result<usize> {
        // A terminal that is read after its end waits for more typing.
        if self.has_ended || bytes.is_empty() {
            return Ok(0);
        }
        let pipe = match &mut self.pipe {
            Some(pipe) => pipe,
            None => {
                self.copy = tempfile::tempfile().ok();
                self.pipe.insert(input.open()?)
            }
        };
        let count = pipe.read(bytes)?;
        self.has_ended = count == 0;
        self.length += count as u64;
        let append = |copy: &mut File| {
            copy.seek(SeekFrom::End(0))
                .and_then(|_| copy.write_all(&bytes[..count]))
        };
        if self.copy.as_mut().is_some_and(|copy| append(copy).is_err()) {
            self.copy = None;
        }
        Ok(count)
    }
}
