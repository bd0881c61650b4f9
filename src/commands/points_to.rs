//! `quarry points-to`.
//!
//! The answers come from `lib/LANGUAGE/pointsto/internal/Report.qll`. A policy is a module, which no
//! setting can choose, so the few lines of the query that names it are put together here.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{bail, ensure};
use quarry_ir::printable;

use super::Status;
use crate::code::{Code, LANGUAGES, Language};
use crate::flags::{ProjectFlags, RunFlags};
use crate::project::Project;
use crate::query::{self, Cell, Row, Table};
use crate::{console, library, output, stats};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A folder, a source file or a database
    path: PathBuf,

    /// How calls and objects are told apart
    #[arg(long, default_value = "insensitive")]
    context: Policy,

    /// Print the allocation sites of the variables on this line, instead of a summary
    #[arg(long, value_name = "FILE:LINE", value_parser = parse_place)]
    at: Option<Place>,

    /// Print what holds in every run: the sure site of each variable, and its sure aliases
    #[arg(long)]
    must: bool,

    #[command(flatten)]
    project: ProjectFlags,
}

/// Each has the name of its module in QL.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Policy {
    Insensitive,
    #[value(name = "1-call")]
    OneCall,
    #[value(name = "1-call+heap")]
    OneCallHeap,
    #[value(name = "2-call+heap")]
    TwoCallHeap,
    #[value(name = "2-object+heap")]
    TwoObjectHeap,
    #[value(name = "2-type+heap")]
    TwoTypeHeap,
    Cpa,
}

#[derive(Clone)]
struct Place {
    file: PathBuf,
    line: i32,
}

fn parse_place(text: &str) -> Result<Place, String> {
    let parts = text.rsplit_once(':').and_then(|(file, line)| Some((file, line.parse().ok()?)));
    match parts {
        Some((file, line)) if line > 0 && !file.is_empty() => Ok(Place { file: file.into(), line }),
        _ => Err("expected a file and a line from 1 on, such as src/Main.java:12".to_owned()),
    }
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    let start = Instant::now();
    let mut project = Project::open(Some(&args.path), &args.project, flags)?;
    let text = match &args.at {
        Some(place) => variables(args, place, &mut project)?,
        None => summary(args, &mut project)?,
    };
    project.code.report_problems(flags.stats)?;
    output::write(None, |out| out.write_all(text.as_bytes()))?;
    if flags.stats {
        project.runner.stats.print();
    } else if args.at.is_none() {
        // Standard output is the same in every run.
        console::line(format_args!("{:<24}{}", "Time:", stats::seconds(start.elapsed())));
    }
    Ok(Status::Done)
}

fn summary(args: &Args, project: &mut Project) -> anyhow::Result<String> {
    let supported = LANGUAGES.iter().filter(|one| one.has_pointers);
    let languages = Vec::from_iter(supported.clone().filter(|one| project.code.has(one.name)));
    let suffixes = Vec::from_iter(supported.flat_map(|one| one.suffixes).copied()).join(", ");
    ensure!(!languages.is_empty(), "no source files ({suffixes}) in {}", args.path.display());
    let must = if args.must { "or n = mustFigure(i, name)" } else { "" };
    let select = format!(
        "from int i, string name, int n where n = May::figure(i, name) {must} select i, name, n"
    );
    let mut text = String::new();
    for language in &languages {
        if languages.len() > 1 {
            writeln!(text, "# {}", language.name)?;
        }
        for row in ask(language, args.context, &select, project)?.iter().flat_map(Table::rows) {
            writeln!(text, "{:<24}{}", format!("{}: ", row.cell(1).text), row.cell(2).text)?;
        }
    }
    Ok(text)
}

fn variables(args: &Args, place: &Place, project: &mut Project) -> anyhow::Result<String> {
    let (path, language) = find_file(&place.file, &project.code)?;
    let line = place.line;
    let answers = if args.must {
        format!(
            "query predicate sites(string path, string name, PointsTo::Site site) {{
              mustPointTo(path, {line}, name, site)
            }}
            query predicate aliases(string path, string name, string other) {{
              mustAlias(path, {line}, name, other)
            }}"
        )
    } else {
        format!(
            "query predicate sites(string path, string name, PointsTo::Site site) {{
              May::pointsTo(path, {line}, name, site)
            }}
            query predicate unreached(string path) {{ May::isUnreached(path, {line}) }}"
        )
    };
    let queries = format!(
        "query predicate names(string path, string name) {{ variable(path, {line}, name) }}
        {answers}"
    );
    let tables = ask(language, args.context, &queries, project)?;
    let rows = |name: &'static str| {
        let rows = tables.iter().filter(move |table| table.name == name).flat_map(Table::rows);
        rows.filter(|row| row.cell(0).text == path)
    };
    let name = |row: Row| row.cell(1).text.clone();
    let mut sites = BTreeMap::from_iter(rows("names").map(|row| (name(row), BTreeSet::new())));
    ensure!(
        !sites.is_empty(),
        "no variable that holds a reference or pointer is declared, assigned or read at {path}:{line}"
    );
    if rows("unreached").next().is_some() {
        console::warning(format_args!("no entry point leads to {path}:{line}"));
    }
    for row in rows("sites") {
        sites.entry(name(row)).or_default().insert(row.cell(2));
    }
    let mut lines = Vec::new();
    for (variable, sites) in sites {
        if sites.is_empty() {
            let answer = if args.must { "no sure site" } else { "nothing" };
            lines.push(format!("{variable} -> {answer}"));
        }
        lines.extend(sites.into_iter().map(|site| format!("{variable} -> {}", spelt(site))));
        let aliases = rows("aliases").filter(|&row| name(row) == variable);
        lines.extend(aliases.map(|row| format!("{variable} == {}", row.cell(2).text)));
    }
    lines.dedup();
    Ok(lines.iter().map(|line| printable(line) + "\n").collect())
}

fn spelt(Cell { location, text }: &Cell) -> String {
    match location {
        Some(location) => format!("{}:{}  {text}", location.path, location.span.start_line),
        None => text.clone(),
    }
}

/// Finds a source file by its path from the current folder or from PATH, or by the end of that.
fn find_file(given: &Path, code: &Code) -> anyhow::Result<(String, &'static Language)> {
    let full = given.canonicalize().ok();
    let inner = full.as_deref().and_then(|full| full.strip_prefix(code.root()?).ok());
    let wanted = library::slashed(inner.unwrap_or(given.strip_prefix(".").unwrap_or(given)));
    let mut found = Vec::from_iter(code.paths().filter(|&path| path == wanted));
    if found.is_empty() {
        found.extend(code.paths().filter(|path| Path::new(path).ends_with(&wanted)));
    }
    match (&found[..], found.first().and_then(|path| Language::of_source(path))) {
        ([path], Some(language)) if !language.has_pointers => bail!("{path} has no pointers"),
        ([path], Some(language)) => Ok(((*path).to_owned(), language)),
        ([first, second, ..], _) => {
            bail!("{} may be {first} or {second}; give more of its path", given.display())
        }
        _ => bail!("{} is not among the source files", given.display()),
    }
}

/// Runs `queries` with the language's report in scope, and the policy's part of it as `May`.
fn ask(
    language: &Language,
    policy: Policy,
    queries: &str,
    project: &mut Project,
) -> anyhow::Result<Vec<Table>> {
    let name = language.name;
    let text = format!(
        "import {name}
        import {name}.pointsto.PointsTo
        import {name}.pointsto.internal.Report
        module May = Report<PointsTo::{policy:?}>;
        {queries}"
    );
    let compilation = project.extract_while(name, |runner| runner.compile_text(&text))?;
    let compilation = query::checked(compilation)?;
    Ok(project.runner.run(compilation, &project.code)?.pop().unwrap_or_default())
}
