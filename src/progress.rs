//! The line that shows, on a terminal, how far the work has come.

use std::io::IsTerminal;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

fn bar() -> MutexGuard<'static, Option<ProgressBar>> {
    BAR.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn show(phase: &str, done: usize, total: usize) {
    static IS_TERMINAL: LazyLock<bool> = LazyLock::new(|| std::io::stderr().is_terminal());
    if !*IS_TERMINAL {
        return;
    }
    let mut bar = bar();
    let bar = bar.get_or_insert_with(|| {
        let style = ProgressStyle::with_template("{spinner} {msg} {bar:30} {pos}/{len} {elapsed}");
        let bar = ProgressBar::new(0).with_style(style.expect("the template is a constant"));
        bar.enable_steady_tick(Duration::from_millis(120));
        bar
    });
    bar.set_length(total as u64);
    bar.set_position(done as u64);
    bar.set_message(phase.to_owned());
}

pub(crate) fn clear() {
    if let Some(bar) = bar().take() {
        bar.finish_and_clear();
    }
}

/// Hides the line while something else is printed.
pub(crate) fn suspend(print: impl FnOnce()) {
    match &*bar() {
        Some(bar) => bar.suspend(print),
        None => print(),
    }
}
