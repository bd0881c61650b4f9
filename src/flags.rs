//! Flags that several commands share.

use std::time::Duration;

use quarry_extract::Encoding;
use quarry_ir::Optimise;

use crate::limits;

/// The flags that every command takes.
#[derive(clap::Args)]
#[command(next_help_heading = "Common options")]
pub(crate) struct RunFlags {
    /// Use this many threads [default: one per core]
    #[arg(short, long, global = true, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub(crate) jobs: Option<u16>,

    /// Stop beyond this much memory, such as 512M or 4G [default: most of what there is]
    #[arg(long, global = true, value_name = "SIZE", value_parser = limits::parse_size)]
    pub(crate) max_memory: Option<u64>,

    /// Stop after this long
    #[arg(long, global = true, value_name = "SECONDS", value_parser = limits::parse_seconds)]
    pub(crate) timeout: Option<Duration>,

    /// Print sizes and times to standard error
    #[arg(long, global = true)]
    pub(crate) stats: bool,

    /// Read text that has no byte-order mark in this encoding [default: detected]
    #[arg(long, global = true, value_name = "NAME")]
    pub(crate) encoding: Option<Encoding>,

    #[arg(long, global = true, hide = true)]
    no_optimise: bool,
}

impl RunFlags {
    pub(crate) fn optimise(&self) -> Optimise {
        if self.no_optimise { Optimise::No } else { Optimise::Yes }
    }

    pub(crate) fn memory_limit(&self) -> Option<u64> {
        self.max_memory.or_else(limits::default_memory)
    }
}
