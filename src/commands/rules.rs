//! `quarry rules`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use quarry_ir::printable;
use serde_json::Value;

use super::Status;
use crate::config::Config;
use crate::flags::RunFlags;
use crate::library::Library;
use crate::output;
use crate::report::json;
use crate::rules::{Catalogue, Help, Rule, Suite, name_of};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Show this rule's help
    id: Option<String>,

    /// List only the rules of this suite
    #[arg(long, default_value = "all")]
    suite: Suite,

    /// The list's format
    #[arg(long, default_value = "text")]
    format: Format,

    /// Add the queries of this file [default: the nearest quarry.toml]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Markdown,
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    let config = Config::find(args.config.as_deref(), Some(Path::new(".")), flags.encoding)?;
    let library = Library::new(flags.encoding.or(config.encoding))?;
    let catalogue = Catalogue::new(&library, &config)?;
    let rules = match &args.id {
        Some(id) => catalogue.named(id)?,
        None => catalogue.rules.iter().filter(|rule| rule.suite <= args.suite).collect(),
    };
    let help = rules.iter().map(|rule| rule.help(&library)).collect::<Result<Vec<_>, _>>()?;
    output::write(None, |out| match args.format {
        Format::Json => {
            json::write(&Value::from_iter(rules.iter().map(|rule| json::rule(rule))), out)
        }
        _ if args.id.is_some() => {
            rules.iter().zip(&help).try_for_each(|(rule, help)| page(rule, help, out))
        }
        Format::Text => list(&rules, out),
        Format::Markdown => manual(&rules, out),
    })?;
    Ok(Status::Done)
}

fn list(rules: &[&Rule], out: &mut dyn Write) -> io::Result<()> {
    let width = rules.iter().map(|rule| rule.id.len()).max().unwrap_or(0);
    rules.iter().try_for_each(|Rule { id, severity, suite, name, .. }| {
        let line = format!("{id:width$}  {severity:7}  {:8}  {name}", name_of(suite));
        writeln!(out, "{}", printable(&line))
    })
}

fn page(rule: &Rule, help: &Help, out: &mut dyn Write) -> io::Result<()> {
    let mut facts =
        vec![format!("Severity: {}", rule.severity), format!("Suite: {}", name_of(&rule.suite))];
    facts.extend(rule.precision.iter().map(|precision| format!("Precision: {precision}")));
    facts.extend((!rule.tags.is_empty()).then(|| format!("Tags: {}", rule.tags.join(" "))));
    let text = format!("{}: {}\n{}\n\n{}", rule.id, rule.name, facts.join("\n"), help.markdown);
    text.lines().try_for_each(|line| writeln!(out, "{}", printable(line)))
}

/// Writes `docs/rules.md`.
fn manual(rules: &[&Rule], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "# Rules\n\n<!-- Written by `quarry rules --format markdown`. -->\n")?;
    writeln!(
        out,
        "`quarry rules ID` prints a rule's help. A scan runs the `default` suite; `extended` adds its own"
    )?;
    writeln!(out, "rules to those, and `all` runs every rule.")?;
    for group in rules.chunk_by(|a, b| a.language == b.language) {
        writeln!(out, "\n## `{}`\n", group[0].language.unwrap_or("other"))?;
        writeln!(out, "| Rule | Finds | Severity | Suite | CWE |\n|---|---|---|---|---|")?;
        for rule in group {
            let help = rule.path.with_extension("md");
            let id = match help.strip_prefix(crate::library::ROOT) {
                Ok(path) => format!("[`{}`](../{})", rule.id, crate::library::slashed(path)),
                Err(_) => format!("`{}`", rule.id),
            };
            let cwes: Vec<_> = rule.cwes().map(|number| number.to_string()).collect();
            let description = rule.description.replace('|', "\\|").replace('<', "&lt;");
            let cells =
                [id, description, rule.severity.to_string(), name_of(&rule.suite), cwes.join(", ")];
            writeln!(out, "| {} |", printable(&cells.join(" | ")))?;
        }
    }
    Ok(())
}
