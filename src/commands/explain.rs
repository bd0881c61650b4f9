//! `quarry explain`.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use quarry_ir::{Optimise, Program};

use super::Status;
use super::datalog::Run;
use crate::console::Rendered;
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
    let is_datalog = args.file.extension().is_some_and(|extension| extension == "dl");
    let explain = if is_datalog { explain_program } else { explain_query };
    output::print(&explain(args, flags)?)?;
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
        let data = |relation: &_| inputs.rows(relation);
        explanation.complexity(&compilation.program, Some((&data, &runner.options())))?;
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
    } else {
        explanation.complexity(&compilation.program, None)?;
    }
    Ok(explanation.text)
}

fn explain_program(args: &Args, flags: &RunFlags) -> anyhow::Result<String> {
    let mut run = Run::compile(&args.file, &args.project.include_dirs, flags)?;
    // A program that reads no file carries its own data.
    let directory =
        args.path.as_deref().or((!run.compiled.inputs.has_files()).then_some(Path::new("")));
    let facts = directory.map(|directory| run.load(directory)).transpose()?;
    let lowered = run.compiled.program.clone();
    // Bounds are for the rules as they were written, not as the optimiser merges them.
    let mut written = lowered.clone();
    quarry_ir::prepare(&mut written, Optimise::No)
        .map_err(|errors| Rendered::new(&run.sources, &errors))?;
    run.prepare()?;
    let mut explanation = Explanation::new(&run.sources, args.all);
    explanation.rules(&lowered);
    let Some(facts) = &facts else {
        explanation.complexity(&written, None)?;
        return Ok(explanation.text);
    };
    let (inputs, options) = (|input: &_| Ok(Cow::Borrowed(facts.rows(input))), run.options(false));
    let evaluation = run.evaluate(facts, true)?;
    explanation.complexity(&written, Some((&inputs, &options)))?;
    explanation.plans(&run.compiled.program, &evaluation.profile);
    let results: BTreeSet<_> = run.compiled.outputs.iter().map(|output| output.relation).collect();
    for id in results {
        let why = || quarry_eval::why_empty(&lowered, id, &inputs, &options);
        explanation.result(&lowered[id].name, evaluation.rows(id).len(), why);
    }
    Ok(explanation.text)
}
