//! Flags that several commands share.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use quarry_eval::Budget;
use quarry_extract::{Encoding, Options};
use quarry_ir::Optimise;

use crate::config::Config;
use crate::{limits, progress};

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

    /// Starts the clock.
    pub(crate) fn budget(&self) -> Budget {
        Budget::new(self.max_memory.or_else(limits::default_memory), self.timeout)
    }
}

/// The flags that say how to read a project. Each adds to, or overrides, `quarry.toml`.
#[derive(clap::Args, Default)]
#[command(next_help_heading = "Project options")]
pub(crate) struct ProjectFlags {
    /// Read settings from this file [default: the nearest quarry.toml]
    #[arg(long, value_name = "FILE")]
    pub(crate) config: Option<PathBuf>,

    /// Load API models from this CSV file or folder (repeatable)
    #[arg(long, value_name = "FILE")]
    pub(crate) models: Vec<PathBuf>,

    /// Java: jars and folders of jars or classes, separated as for javac (repeatable)
    #[arg(long, alias = "class-path", value_name = "PATHS")]
    classpath: Vec<OsString>,

    /// C, Datalog: search this folder for included files (repeatable)
    #[arg(short = 'I', value_name = "DIR")]
    pub(crate) include_dirs: Vec<PathBuf>,

    /// C: define a macro (repeatable)
    #[arg(short = 'D', value_name = "NAME[=VALUE]")]
    defines: Vec<String>,

    /// C: take each file's flags from this compile_commands.json
    #[arg(long, value_name = "FILE")]
    compile_commands: Option<PathBuf>,
}

impl ProjectFlags {
    pub(crate) fn extractor_options(&self, config: &Config, encoding: Option<Encoding>) -> Options {
        let entries = self.classpath.iter().flat_map(std::env::split_paths);
        let entries = entries.filter(|entry| !entry.as_os_str().is_empty());
        // A folder stands for its jars, with or without javac's `*`.
        let classpath = entries.chain(config.java.classpath.clone()).map(|mut entry| {
            if entry.ends_with("*") {
                entry.set_file_name(".");
            }
            entry
        });
        Options {
            encoding,
            progress: Some(Arc::new(progress::show)),
            classpath: classpath.collect(),
            include_dirs: [&self.include_dirs[..], &config.c.include_dirs].concat(),
            defines: [&config.c.defines[..], &self.defines].concat(),
            compile_commands: self.compile_commands.clone().or(config.c.compile_commands.clone()),
            ..Options::default()
        }
    }
}
