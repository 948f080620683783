//! Ends the process on SIGTERM, SIGHUP or SIGQUIT without leaving a temporary file.
//!
//! The signals are caught only from the first temporary file on, or while the terminal application runs. The files are
//! removed at once, and the operation is cancelled. If it does not stop in time, as when it waits for input, the
//! process ends anyway.

use std::{
    fs,
    path::PathBuf,
    sync::{
        Arc, LazyLock, Mutex, MutexGuard, Once, PoisonError,
        atomic::{AtomicU64, AtomicUsize, Ordering::SeqCst},
    },
    time::Duration,
};

/// The number of the signal that has come, or 0.
static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);
/// How long the program has after a signal to close the catalogue and end by itself.
static GRACE_MILLISECONDS: AtomicU64 = AtomicU64::new(300);
static TEMPORARY_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Whether a signal has asked the process to end.
pub fn is_requested() -> bool {
    SIGNAL.load(SeqCst) != 0
}

/// The files to remove. Hold the lock while creating one, so that no signal comes between that and listing it.
pub fn temporary_files() -> MutexGuard<'static, Vec<PathBuf>> {
    TEMPORARY_FILES
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
}

/// Removes the temporary files, and then calls `end`. Until that returns, no new one can be made.
pub fn remove_temporary_files_and(end: impl FnOnce()) {
    let mut files = temporary_files();
    for file in files.drain(..) {
        fs::remove_file(file).ok();
    }
    end();
}

/// Starts to catch the signals, unless that has been done.
pub fn catch_signals() {
    static STARTED: Once = Once::new();
    STARTED.call_once(|| {
        // If this fails, a signal ends the process at once. That harms neither the catalogue nor an old output file.
        #[cfg(unix)]
        unix::start_watching().ok();
    });
}

/// As [`catch_signals`], for a caller that needs longer to end by itself.
pub fn catch_signals_with_grace(grace: Duration) {
    GRACE_MILLISECONDS.store(grace.as_millis() as u64, SeqCst);
    catch_signals();
}

/// If a signal has come, the process ends as that signal would have ended it, so that its parent sees why.
pub fn end_if_requested() {
    #[cfg(unix)]
    if is_requested() {
        remove_temporary_files_and(|| {
            signal_hook::low_level::emulate_default_handler(SIGNAL.load(SeqCst) as i32).ok();
        });
    }
}

#[cfg(unix)]
mod unix {
    use std::{
        fs,
        io::{self, IsTerminal},
        sync::atomic::Ordering::SeqCst,
        thread,
        time::Duration,
    };

    use signal_hook::{
        consts::{SIGHUP, SIGQUIT, SIGTERM},
        iterator::Signals,
    };

    use super::{GRACE_MILLISECONDS, SIGNAL, end_if_requested, remove_temporary_files_and};

    pub fn start_watching() -> io::Result<()> {
        let mut caught: Vec<i32> = vec![SIGTERM, SIGHUP, SIGQUIT];
        caught.retain(|&signal| !is_ignored(signal));
        let mut signals = Signals::new::<_, i32>([])?;
        let handle = signals.handle();
        thread::Builder::new().spawn(move || {
            if signals.forever().next().is_some() {
                remove_temporary_files_and(|| {});
                thread::sleep(Duration::from_millis(GRACE_MILLISECONDS.load(SeqCst)));
                end_if_requested();
            }
        })?;
        for signal in caught {
            // The handler itself sets the number, since the thread may wake too late: a signal to a whole pipeline
            // also ends our input, and what was read until then must not be taken for all of it.
            signal_hook::flag::register_usize(signal, SIGNAL.clone(), signal as usize)?;
            handle.add_signal(signal)?;
        }
        Ok(())
    }

    /// Whether the process was started with the signal ignored, as `nohup` does with SIGHUP.
    fn is_ignored(signal: i32) -> bool {
        let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
        let mask = status
            .lines()
            .find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
        match mask {
            Some(mask) => mask & (1 << (signal - 1)) != 0,
            // Only Linux tells. Elsewhere the sign of `nohup` is that it takes the output away from the terminal.
            None => signal == SIGHUP && !io::stderr().is_terminal(),
        }
    }
}
