//! The `quarry` command: configuration, commands and reports around the engine and the extractors.

mod allocator;
mod analysis;
mod code;
mod commands;
mod complexity;
mod config;
mod console;
mod explanation;
mod findings;
mod flags;
mod git;
mod library;
mod limits;
mod output;
mod progress;
mod project;
mod query;
mod report;
mod rules;
mod stats;
mod testing;
mod text_file;

use std::process::ExitCode;

use anyhow::Context;
use clap::Parser;

use crate::commands::{Command, Status};
use crate::flags::RunFlags;

/// Parsers and passes recurse as deep as their input nests. Only pages that are touched cost memory.
const STACK_SIZE: usize = 256 << 20;

/// Finds bugs in Java and C source, with no build.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 done, 1 a finding at or above --fail-on or a \
                                 failed test, 2 an error or a scan that could not finish."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    flags: RunFlags,
}

fn main() -> ExitCode {
    allocator::tune();
    let cli = Cli::parse();
    let outcome = std::panic::catch_unwind(|| run(&cli));
    progress::clear();
    let status = match outcome {
        Ok(Ok(status)) => status,
        Ok(Err(error)) => {
            console::failure(&error);
            Status::Error
        }
        Err(_) => {
            console::error("Quarry itself failed; please report the message above as a bug");
            Status::Error
        }
    };
    ExitCode::from(status as u8)
}

fn run(cli: &Cli) -> anyhow::Result<Status> {
    let threads = rayon::ThreadPoolBuilder::new()
        .num_threads(cli.flags.jobs.map_or(0, usize::from))
        .stack_size(STACK_SIZE)
        .build()
        .context("cannot start the worker threads; try a smaller -j")?;
    threads.install(|| cli.command.run(&cli.flags))
}
