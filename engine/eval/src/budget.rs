//! Limits on memory and time.

use std::fmt;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

/// Watches the process's memory and the clock. The default has no limits.
#[derive(Clone, Default)]
pub struct Budget(Arc<OnceLock<Limit>>);

/// A limit that has been passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// This many bytes of resident memory.
    Memory(u64),
    /// This much time.
    Time(Duration),
}

const WATCH_INTERVAL: Duration = Duration::from_millis(10);

impl Budget {
    /// Starts the clock.
    pub fn new(max_memory: Option<u64>, timeout: Option<Duration>) -> Self {
        let (budget, start) = (Budget::default(), Instant::now());
        let watched = Arc::downgrade(&budget.0);
        let passed = move || {
            let used = || memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem as u64);
            let memory = max_memory.filter(|&limit| used() > limit).map(Limit::Memory);
            memory.or(timeout.filter(|&limit| start.elapsed() >= limit).map(Limit::Time))
        };
        if max_memory.is_some() || timeout.is_some() {
            std::thread::spawn(move || {
                while let Some(state) = watched.upgrade() {
                    if let Some(limit) = passed() {
                        state.get_or_init(|| limit);
                        return;
                    }
                    std::thread::sleep(WATCH_INTERVAL);
                }
            });
        }
        budget
    }

    /// Returns the limit that has been passed, if any. This is cheap enough for inner loops.
    #[inline]
    pub fn exceeded(&self) -> Option<Limit> {
        self.0.get().copied()
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Limit::Memory(bytes) => write!(out, "the memory limit of {} MiB", bytes >> 20),
            Limit::Time(time) => write!(out, "the time limit of {} s", time.as_secs_f64()),
        }
    }
}
