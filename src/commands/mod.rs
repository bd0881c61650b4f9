//! One module per command. Each has its `Args` and a `run`, which is called on the thread pool.

mod completions;

use crate::flags::RunFlags;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Print a completion script for a shell
    Completions(completions::Args),
}

/// The exit status.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Done = 0,
    /// A finding at or above `--fail-on`, or a failed test.
    Findings = 1,
    Error = 2,
}

impl Command {
    pub(crate) fn run(&self, _flags: &RunFlags) -> anyhow::Result<Status> {
        match self {
            Self::Completions(args) => completions::run(args),
        }
    }
}
