//! `quarry explain`.

use std::path::PathBuf;

use quarry_ir::Program;

use super::Status;
use crate::explanation::Explanation;
use crate::flags::{ProjectFlags, RunFlags};
use crate::output;
use crate::project::Project;
use crate::query::Inputs;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A query (.ql) or a Datalog program (.dl)
    file: PathBuf,

    /// The data to run it on: source or a database for a query, a folder of facts for a program
    path: Option<PathBuf>,

    /// Show the library's predicates too, not only the slowest of them
    #[arg(long)]
    all: bool,

    #[command(flatten)]
    project: ProjectFlags,
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    output::print(&explain_query(args, flags)?)?;
    Ok(Status::Done)
}

fn explain_query(args: &Args, flags: &RunFlags) -> anyhow::Result<String> {
    let mut project = Project::open(args.path.as_deref(), &args.project, flags)?;
    project.runner.is_profiled = true;
    let mut compilation = project.runner.compile_checked(&args.file)?;
    let lowered: Program = compilation.program.clone();
    project.runner.prepare(&mut compilation)?;
    let mut explanation = Explanation::new(&compilation.sources, args.all);
    explanation.rules(&lowered);
    // A query that imports no language carries its own data.
    if args.path.is_some() || compilation.language.is_none() {
        super::query::extract_for(&compilation, &mut project, args.path.as_deref(), flags)?;
        let Project { code, runner, .. } = &project;
        let inputs = Inputs::load(&compilation, code, runner)?;
        let evaluation = runner.evaluate(&compilation, &inputs)?;
        explanation.plans(&compilation.program, &evaluation.profile);
        for set in compilation.queries.iter().flat_map(|query| &query.results) {
            let why = || {
                quarry_eval::why_empty(
                    &lowered,
                    set.relation,
                    &|relation| inputs.rows(relation),
                    &runner.options(),
                )
            };
            explanation.result(&set.name, evaluation.rows(set.relation).len(), why);
        }
    }
    Ok(explanation.text)
}
