//! `quarry test`.

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use quarry_ir::printable;
use rayon::prelude::*;

use super::Status;
use crate::console::{self, Rendered, count};
use crate::flags::{ProjectFlags, RunFlags};
use crate::testing::{self, Outcome};
use crate::{library, output, progress};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Folders to search for tests, or queries
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// Write each query's present output to its .expected file
    #[arg(long)]
    learn: bool,

    #[command(flatten)]
    project: ProjectFlags,
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    let mut tests = Vec::new();
    for path in &args.paths {
        tests.extend(testing::discover(path, flags)?);
    }
    let done = AtomicUsize::new(0);
    let outcomes = tests.par_iter().with_max_len(1).map(|test| {
        let outcome = test.run(args.learn, &args.project, flags);
        progress::show("Testing", done.fetch_add(1, Ordering::Relaxed) + 1, tests.len());
        outcome.unwrap_or_else(|error| {
            Outcome::Failed(match error.downcast::<Rendered>() {
                Ok(rendered) => rendered.0,
                Err(error) => format!("error: {error:#}"),
            })
        })
    });
    let outcomes: Vec<_> = outcomes.collect();
    output::write(None, |out| {
        tests.iter().zip(&outcomes).try_for_each(|(test, outcome)| {
            let (verdict, details) = match outcome {
                Outcome::Passed => ("ok", ""),
                Outcome::Learnt => ("learnt", ""),
                Outcome::Failed(details) => ("FAILED", details.as_str()),
            };
            writeln!(out, "{verdict:6} {}", printable(&library::shown(test.path())))?;
            details.lines().try_for_each(|line| writeln!(out, "    {}", printable(line)))
        })
    })?;
    let failed = outcomes.iter().filter(|outcome| matches!(outcome, Outcome::Failed(_))).count();
    console::line(format_args!(
        "{}: {} passed, {failed} failed.",
        count(tests.len(), "test"),
        tests.len() - failed
    ));
    Ok(if failed == 0 { Status::Done } else { Status::Findings })
}
