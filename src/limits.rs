//! Limits on memory and time.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use quarry_eval::{Budget, Limit};

use crate::commands::Status;
use crate::{console, progress};

/// Runs work that does not check the budget itself, and ends the process if the budget runs out.
/// The work must write no output, which would be left half done.
pub(crate) fn within<T>(budget: &Budget, activity: &str, work: impl FnOnce() -> T) -> T {
    let (running, ended) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            while ended.recv_timeout(Duration::from_millis(10)) == Err(RecvTimeoutError::Timeout) {
                if let Some(limit) = budget.exceeded() {
                    let flag =
                        if matches!(limit, Limit::Time(_)) { "--timeout" } else { "--max-memory" };
                    progress::clear();
                    console::error(format_args!(
                        "passed {limit} while {activity}; raise it with {flag}"
                    ));
                    std::process::exit(Status::Error as i32);
                }
            }
        });
        let _running = running;
        work()
    })
}

/// Most of the memory that the machine, or the container on it, allows.
pub(crate) fn default_memory() -> Option<u64> {
    let mut system = sysinfo::System::new();
    system.refresh_memory_specifics(sysinfo::MemoryRefreshKind::nothing().with_ram());
    let machine = Some(system.total_memory()).filter(|&bytes| bytes > 0)?;
    let container = system.cgroup_limits().map_or(machine, |limits| limits.total_memory);
    Some(machine.min(container) / 10 * 8)
}

/// Parses `4G`, `1.5 GiB`, `512m` or a number of bytes. Units are powers of 1,024.
pub(crate) fn parse_size(text: &str) -> Result<u64, String> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift = match unit.to_ascii_lowercase().as_str() {
        "" | "b" => Some(0),
        "k" | "kb" | "kib" => Some(10),
        "m" | "mb" | "mib" => Some(20),
        "g" | "gb" | "gib" => Some(30),
        "t" | "tb" | "tib" => Some(40),
        _ => None,
    };
    match (number.trim().parse::<f64>(), shift) {
        (Ok(number), Some(shift)) if number * (1u64 << shift) as f64 >= (1 << 20) as f64 => {
            Ok((number * (1u64 << shift) as f64) as u64)
        }
        _ => Err("expected a size of at least 1M with its unit, such as 512M or 4G".to_owned()),
    }
}

pub(crate) fn parse_seconds(text: &str) -> Result<Duration, String> {
    const CENTURY: f64 = 100.0 * 365.0 * 86_400.0;
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => Ok(Duration::from_secs_f64(seconds.min(CENTURY))),
        _ => Err("expected a positive number of seconds".to_owned()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_have_units() {
        assert_eq!(parse_size("1.5 GiB"), Ok(3 << 29));
        assert_eq!(parse_size("512m"), Ok(512 << 20));
        assert_eq!(parse_size("2097152"), Ok(2 << 20));
        for bad in ["512", "-1G", "G", "4 parsecs", ""] {
            assert!(parse_size(bad).is_err(), "{bad}");
        }
    }
}
