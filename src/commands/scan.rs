//! `quarry scan`.

use std::path::PathBuf;

use super::Status;
use crate::findings::{Baseline, Findings, Since};
use crate::flags::{ProjectFlags, RunFlags};
use crate::project::Project;
use crate::report::{Format, Report};
use crate::rules::{Catalogue, Severity, Suite};
use crate::{analysis, code, console};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A folder, a source file or a database
    #[arg(default_value = ".")]
    path: PathBuf,

    /// The report's format [default: by the extension of -o, else text]
    #[arg(long)]
    format: Option<Format>,

    /// Write the report to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The set of rules; each holds the ones before it [default: default]
    #[arg(long)]
    suite: Option<Suite>,

    /// Run this rule, query or folder of queries in place of the suite (repeatable)
    #[arg(long = "rule", value_name = "ID|FILE|DIR")]
    rules: Vec<String>,

    /// Report only findings that touch lines changed since this git revision
    #[arg(long, value_name = "REV")]
    since: Option<String>,

    /// Report only findings that are not in this earlier SARIF report
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,

    /// Exit with 1 if a finding is at least this severe
    #[arg(long, value_name = "LEVEL", default_value = "never")]
    fail_on: FailOn,

    #[command(flatten)]
    project: ProjectFlags,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FailOn {
    Error,
    Warning,
    Note,
    Never,
}

impl FailOn {
    fn is_met_by(self, severity: Severity) -> bool {
        match self {
            Self::Error => severity >= Severity::Error,
            Self::Warning => severity >= Severity::Warning,
            Self::Note => true,
            Self::Never => false,
        }
    }
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    let mut project = Project::open(Some(&args.path), &args.project, flags)?;
    let suite = args.suite.or(project.config.suite).unwrap_or(Suite::Default);
    let rules =
        Catalogue::new(&project.runner.library, &project.config)?.select(&args.rules, suite)?;
    let rules = analysis::applicable(rules, &project)?;
    let help =
        rules.iter().map(|rule| rule.help(&project.runner.library)).collect::<Result<_, _>>()?;
    let baseline = args.baseline.as_deref().map(Baseline::read).transpose()?;
    let since =
        args.since.as_ref().map(|revision| Since::new(revision, &project.code)).transpose()?;
    if project.code.paths().next().is_none() {
        let (path, suffixes) = (args.path.display(), code::suffixes());
        console::warning(format_args!("no source files ({suffixes}) to scan in {path}"));
    } else if rules.is_empty() {
        console::warning("none of the chosen rules is for the languages that were found");
    }

    let found = analysis::run(&rules, &mut project)?;
    let Project { code, config, runner } = &project;
    code.report_problems(flags.stats)?;
    let mut findings = runner.stats.time("Sifting findings", || Findings::new(found, &rules, code));
    findings.keep_product_code(&rules, &config.paths);
    if let Some(baseline) = baseline {
        baseline.keep_new(&mut findings, &rules, code);
    }
    if let Some(since) = since {
        since.keep_changed(&mut findings)?;
    }

    let report = Report {
        rules: &rules,
        help,
        findings: &findings,
        code,
        has_baseline: args.baseline.is_some(),
    };
    let output = args.output.as_deref();
    let format = args.format.or_else(|| super::format_of(output?)).unwrap_or(Format::Text);
    runner.stats.time("Writing the report", || report.write(format, output))?;
    report.summary().iter().for_each(console::line);
    if flags.stats {
        runner.stats.print();
    }
    let fails =
        findings.active().any(|finding| args.fail_on.is_met_by(rules[finding.rule].severity));
    Ok(if fails { Status::Findings } else { Status::Done })
}
