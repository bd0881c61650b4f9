//! `quarry datalog`.

use std::borrow::Cow;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow};
use quarry_datalog::{Compiled, Facts, Files, Output, STANDARD_INPUT};
use quarry_eval::{Budget, Evaluation, Options};
use quarry_ir::Sources;

use super::Status;
use crate::console::{self, Rendered};
use crate::flags::RunFlags;
use crate::stats::Stats;
use crate::{STACK_SIZE, limits, output, text_file};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The program, in Soufflé's syntax
    #[arg(value_name = "FILE.dl")]
    file: PathBuf,

    /// Read the files of `.input` from here
    #[arg(short = 'F', long, value_name = "DIR", default_value = ".")]
    fact_dir: PathBuf,

    /// Write the files of `.output` here, or with `-` to standard output
    #[arg(short = 'D', long, value_name = "DIR", default_value = ".")]
    output_dir: PathBuf,

    /// Look for included files here too
    #[arg(short = 'I', long, value_name = "DIR")]
    include_dir: Vec<PathBuf>,
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    let mut run = Run::compile(&args.file, &args.include_dir, flags)?;
    let facts = run.load(&args.fact_dir)?;
    run.prepare()?;
    let evaluation = run.evaluate(&facts, flags.stats)?;
    let directory = output::file_path(Some(&args.output_dir));
    let write = |result: &Output| {
        let path = directory.zip(result.file()).map(|(directory, file)| directory.join(file));
        let rows = evaluation.rows(result.relation).iter();
        output::write(path.as_deref(), |out| result.write(rows, path.is_none(), out))
    };
    run.stats.time("Writing results", || run.compiled.outputs.iter().try_for_each(write))?;
    if flags.stats {
        run.stats.print();
    }
    Ok(Status::Done)
}

/// A program on its way from text to results.
pub(super) struct Run<'a> {
    pub(super) compiled: Compiled,
    pub(super) sources: Sources,
    flags: &'a RunFlags,
    budget: Budget,
    stats: Stats,
}

impl<'a> Run<'a> {
    /// Compiles a program and prints its warnings.
    pub(super) fn compile(
        file: &Path,
        include_directories: &[PathBuf],
        flags: &'a RunFlags,
    ) -> anyhow::Result<Self> {
        let (budget, stats, mut sources) = (flags.budget(), Stats::start(), Sources::default());
        let files = Files { read: &|path| read(path, flags), include_directories };
        let compile = || quarry_datalog::compile(file, &files, &mut sources);
        let compiled = limits::within(&budget, "compiling", || stats.time("Compiling", compile));
        let compiled = compiled.map_err(|errors| Rendered::new(&sources, &errors))?;
        console::print(&Rendered::new(&sources, &compiled.warnings).0);
        Ok(Self { compiled, sources, flags, budget, stats })
    }

    pub(super) fn load(&self, directory: &Path) -> anyhow::Result<Facts> {
        let Compiled { inputs, program, .. } = &self.compiled;
        let load = || inputs.load(program, directory, &|path| read(path, self.flags));
        limits::within(&self.budget, "reading facts", || self.stats.time("Reading facts", load))
            .map_err(|message| anyhow!(message))
    }

    pub(super) fn prepare(&mut self) -> Result<(), Rendered> {
        let prepare = || quarry_ir::prepare(&mut self.compiled.program, self.flags.optimise());
        limits::within(&self.budget, "optimising", || self.stats.time("Optimising", prepare))
            .map_err(|errors| Rendered::new(&self.sources, &errors))
    }

    pub(super) fn options(&self, profile: bool) -> Options<'static> {
        Options { budget: self.budget.clone(), profile, progress: None }
    }

    /// Evaluates the prepared program, and warns of the invalid patterns that it met.
    pub(super) fn evaluate<'f>(
        &self,
        facts: &'f Facts,
        profile: bool,
    ) -> anyhow::Result<Evaluation<'f>> {
        let Compiled { program, pattern_checks, is_order_sensitive, .. } = &self.compiled;
        let (inputs, options) =
            (|input: &_| Ok(Cow::Borrowed(facts.rows(input))), self.options(profile));
        let evaluate =
            || self.stats.time("Evaluating", || quarry_eval::evaluate(program, &inputs, &options));
        let outcome = if *is_order_sensitive && rayon::current_num_threads() > 1 {
            let alone =
                rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_SIZE).build();
            alone.context("cannot start a worker thread")?.install(evaluate)
        } else {
            evaluate()
        };
        let evaluation = outcome.map_err(|error| Rendered::new(&self.sources, &[error]))?;
        if profile {
            self.stats.add_profile(&evaluation.profile, program, &self.sources);
        }
        for check in pattern_checks {
            let warnings = check.warnings(evaluation.rows(check.relation).iter(), &program.pool);
            console::print(&Rendered::new(&self.sources, &warnings).0);
        }
        Ok(evaluation)
    }
}

fn read(path: &Path, flags: &RunFlags) -> Result<String, String> {
    let text = if path == Path::new(STANDARD_INPUT) {
        read_standard_input(flags).context("cannot read standard input")
    } else {
        text_file::read(path, flags.encoding)
    };
    text.map_err(|error| format!("{error:#}"))
}

fn read_standard_input(flags: &RunFlags) -> anyhow::Result<String> {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes)?;
    let decoded = quarry_extract::decode(&bytes, flags.encoding)?;
    if let Some(warning) = decoded.warning {
        console::warning(format_args!("standard input: {warning}"));
    }
    Ok(decoded.text)
}
