//! The figures that `--stats` prints.

use std::cmp::Reverse;
use std::fmt::Display;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use quarry_eval::RelationProfile;
use quarry_ir::{Program, Sources};

use crate::console;

const SLOWEST: usize = 20;

pub(crate) struct Stats {
    start: Instant,
    lines: Mutex<Vec<String>>,
}

impl Stats {
    pub(crate) fn start() -> Self {
        Self { start: Instant::now(), lines: Mutex::default() }
    }

    fn push(&self, line: String) {
        self.lines.lock().unwrap_or_else(PoisonError::into_inner).push(line);
    }

    pub(crate) fn add(&self, name: &str, value: impl Display) {
        self.push(format!("{:<28} {value}", format!("{name}:")));
    }

    pub(crate) fn time<T>(&self, name: &str, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        self.add(name, seconds(start.elapsed()));
        result
    }

    pub(crate) fn add_profile(
        &self,
        profile: &[RelationProfile],
        program: &Program,
        sources: &Sources,
    ) {
        self.add("Predicates evaluated", profile.len());
        self.add("Rows derived", profile.iter().map(|one| one.rows).sum::<usize>());
        let mut slowest: Vec<_> = profile.iter().collect();
        slowest.sort_by_key(|one| Reverse(one.time));
        self.push("Slowest predicates:".to_owned());
        for one in slowest.into_iter().take(SLOWEST) {
            let (relation, time) = (&program[one.relation], seconds(one.time));
            let place = sources.locate(relation.span);
            self.push(format!("{time:>10} {:>10} rows  {}  {place}", one.rows, relation.name));
        }
    }

    pub(crate) fn print(&self) {
        self.add("Total time", seconds(self.start.elapsed()));
        if let Some(kibibytes) = peak_memory() {
            self.add("Peak memory", format_args!("{} MiB", kibibytes >> 10));
        }
        self.lines.lock().unwrap_or_else(PoisonError::into_inner).drain(..).for_each(console::line);
    }
}

pub(crate) fn seconds(time: Duration) -> String {
    format!("{:.3} s", time.as_secs_f64())
}

/// Only Linux tells it this way.
fn peak_memory() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}
