//! `quarry query`.

use std::path::{Path, PathBuf};

use quarry_ql::Compilation;

use super::Status;
use crate::flags::{ProjectFlags, RunFlags};
use crate::project::Project;
use crate::query::{self, Format};
use crate::{console, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The query
    #[arg(value_name = "FILE.ql")]
    file: PathBuf,

    /// A folder, a source file or a database [default: an empty database]
    path: Option<PathBuf>,

    /// The results' format [default: by the extension of -o, else table]
    #[arg(long)]
    format: Option<Format>,

    /// Write the results to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    project: ProjectFlags,
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    let mut project = Project::open(args.path.as_deref(), &args.project, flags)?;
    let compilation = project.runner.compile_checked(&args.file)?;
    extract_for(&compilation, &mut project, args.path.as_deref(), flags)?;
    let tables = project.runner.run(compilation, &project.code)?.pop().unwrap_or_default();
    let output = args.output.as_deref();
    let format = args.format.or_else(|| super::format_of(output?)).unwrap_or(Format::Table);
    output::write(output, |out| query::write(&tables, format, out))?;
    if flags.stats {
        project.runner.stats.print();
    }
    Ok(Status::Done)
}

/// Extracts the query's language, and says so if there is none of it.
pub(super) fn extract_for(
    compilation: &Compilation,
    project: &mut Project,
    path: Option<&Path>,
    flags: &RunFlags,
) -> anyhow::Result<()> {
    let Some(language) = &compilation.language else { return Ok(()) };
    match path {
        None => console::warning("no PATH was given, so the database is empty"),
        Some(path) if !project.code.has(language) => {
            console::warning(format_args!("no {language} source files in {}", path.display()));
        }
        Some(_) => project.extract(language)?,
    }
    project.code.report_problems(flags.stats)
}
