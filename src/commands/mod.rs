//! One module per command. Each has its `Args` and a `run`, which is called on the thread pool.

mod completions;
mod datalog;
mod explain;
mod extract;
mod graph;
mod points_to;
mod query;
mod rules;
mod scan;
mod test;

use std::path::Path;

use crate::flags::RunFlags;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Scan source code and report what the rules find
    Scan(scan::Args),
    /// Run one query and print its results
    Query(query::Args),
    /// Turn source code into a database, which other commands take as PATH
    Extract(extract::Args),
    /// Show how a query or a program is evaluated, and why a result is empty
    Explain(explain::Args),
    /// Show which objects variables may or must refer to
    PointsTo(points_to::Args),
    /// Draw a function's control flow, SSA form or calls
    Graph(graph::Args),
    /// List the rules, or show one's help
    Rules(rules::Args),
    /// Run query tests
    Test(test::Args),
    /// Run a Datalog program in Soufflé's syntax
    Datalog(datalog::Args),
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
    pub(crate) fn run(&self, flags: &RunFlags) -> anyhow::Result<Status> {
        match self {
            Self::Scan(args) => scan::run(args, flags),
            Self::Query(args) => query::run(args, flags),
            Self::Extract(args) => extract::run(args, flags),
            Self::Explain(args) => explain::run(args, flags),
            Self::PointsTo(args) => points_to::run(args, flags),
            Self::Graph(args) => graph::run(args, flags),
            Self::Rules(args) => rules::run(args, flags),
            Self::Test(args) => test::run(args, flags),
            Self::Datalog(args) => datalog::run(args, flags),
            Self::Completions(args) => completions::run(args),
        }
    }
}

/// Returns the format that a file's extension names.
fn format_of<F: clap::ValueEnum>(file: &Path) -> Option<F> {
    F::from_str(file.extension()?.to_str()?, true).ok()
}
