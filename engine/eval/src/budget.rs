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

fn memory_in_use() -> u64 {
    memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem as u64)
}

impl Budget {
    /// Starts the clock.
    pub fn new(max_memory: Option<u64>, timeout: Option<Duration>) -> Self {
        if max_memory.is_none() && timeout.is_none() {
            return Self::default();
        }
        Self::default().watching(max_memory, timeout)
    }

    /// Makes a budget for a side task, which has `memory` more bytes than are in use and `time`
    /// from now. It also ends when this one does.
    pub fn part(&self, memory: u64, time: Duration) -> Self {
        self.clone().watching(Some(memory_in_use() + memory), Some(time))
    }

    fn watching(self, max_memory: Option<u64>, timeout: Option<Duration>) -> Self {
        let (budget, start) = (Budget::default(), Instant::now());
        let watched = Arc::downgrade(&budget.0);
        let passed = move || {
            let memory = max_memory.filter(|&limit| memory_in_use() > limit).map(Limit::Memory);
            let time = timeout.filter(|&limit| start.elapsed() >= limit).map(Limit::Time);
            memory.or(time).or(self.exceeded())
        };
        std::thread::spawn(move || {
            while let Some(state) = watched.upgrade() {
                if let Some(limit) = passed() {
                    state.get_or_init(|| limit);
                    return;
                }
                std::thread::sleep(WATCH_INTERVAL);
            }
        });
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

#[cfg(test)]
mod tests {
    use super::*;

    fn end_of(budget: &Budget) -> Limit {
        std::iter::repeat_with(|| budget.exceeded()).flatten().next().unwrap()
    }

    #[test]
    fn a_part_ends_alone_or_with_the_whole() {
        let (whole, long) = (Budget::default(), Duration::from_secs(3600));
        assert_eq!(end_of(&whole.part(1 << 40, Duration::ZERO)), Limit::Time(Duration::ZERO));
        assert_eq!(whole.exceeded(), None);
        assert_eq!(end_of(&Budget::new(Some(1), None).part(1 << 40, long)), Limit::Memory(1));
    }
}
