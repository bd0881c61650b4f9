//! `quarry graph`.
//!
//! A graph is the query `lib/LANGUAGE/graphs/KIND.ql`. It learns the function's name from the
//! setting `graph.function`, and gives `nodes(group, node, label)` and `edges(from, to, label)`.

use std::fmt::Write;
use std::path::PathBuf;

use anyhow::{Context, ensure};
use rustc_hash::FxHashMap;

use super::Status;
use crate::code::LANGUAGES;
use crate::flags::{ProjectFlags, RunFlags};
use crate::output;
use crate::project::Project;
use crate::query::{self, Table};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// What to draw
    kind: Kind,

    /// A folder, a source file or a database
    path: PathBuf,

    /// The function or method, as `name`, `Class.name` or `package.Class.name`
    #[arg(long, value_name = "NAME")]
    function: String,

    /// Write the graph, which is in Graphviz's DOT, to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    project: ProjectFlags,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// Basic blocks and the branches between them
    Cfg,
    /// The definitions of local variables, their merges and their uses
    Ssa,
    /// What calls the function, and what it calls
    Calls,
}

impl Kind {
    fn name(self) -> &'static str {
        match self {
            Self::Cfg => "cfg",
            Self::Ssa => "ssa",
            Self::Calls => "calls",
        }
    }
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    let mut project = Project::open(Some(&args.path), &args.project, flags)?;
    project.runner.settings.push(("graph.function", args.function.clone()));
    let (kind, mut body, mut is_supported) = (args.kind.name(), String::new(), false);
    for language in LANGUAGES {
        let library = &project.runner.library;
        let file = library.lib().join(format!("{}/graphs/{kind}.ql", language.name));
        if !project.code.has(language.name) || library.try_text(&file).is_err() {
            continue;
        }
        is_supported = true;
        let compilation = query::checked(project.runner.compile(&[file]))?;
        project.extract(language.name)?;
        let tables = project.runner.run(compilation, &project.code)?.pop().unwrap_or_default();
        draw(language.name, &tables, &mut body)?;
    }
    project.code.report_problems(flags.stats)?;
    let path = args.path.display();
    ensure!(is_supported, "{path} has no source files in a language with a {kind} graph");
    ensure!(
        !body.is_empty(),
        "{path} has nothing to draw for a function named `{}`; write `name` or `Class.name`",
        args.function
    );
    output::write(args.output.as_deref(), |out| {
        write!(out, "digraph {kind} {{\n  node [shape=box, fontname=monospace];\n{body}}}\n")
    })?;
    if flags.stats {
        project.runner.stats.print();
    }
    Ok(Status::Done)
}

/// Writes each group as a cluster. The nodes' names start with `prefix`.
fn draw(prefix: &str, tables: &[Table], out: &mut String) -> anyhow::Result<()> {
    let rows = |name: &str| {
        let table = tables.iter().find(|table| table.name == name && table.columns.len() == 3);
        let missing = || format!("the graph's query has no `{name}` with three columns");
        table.map(|table| table.rows().collect::<Vec<_>>()).with_context(missing)
    };
    let mut numbers = FxHashMap::default();
    for (index, group) in rows("nodes")?.chunk_by(|a, b| a.cell(0) == b.cell(0)).enumerate() {
        writeln!(out, "  subgraph cluster_{prefix}{index} {{")?;
        writeln!(out, "    label=\"{}\";", escaped(&group[0].cell(0).text))?;
        for node in group {
            let next = numbers.len();
            let number = *numbers.entry(node.value(1)).or_insert(next);
            writeln!(out, "    {prefix}{number} [label=\"{}\\l\"];", escaped(&node.cell(2).text))?;
        }
        writeln!(out, "  }}")?;
    }
    let edges = rows("edges")?.into_iter().filter_map(|edge| {
        Some((numbers.get(&edge.value(0))?, numbers.get(&edge.value(1))?, &edge.cell(2).text))
    });
    let mut edges: Vec<_> = edges.collect();
    edges.sort();
    for (from, to, label) in edges {
        writeln!(out, "  {prefix}{from} -> {prefix}{to} [label=\"{}\"];", escaped(label))?;
    }
    Ok(())
}

/// Spells text for a quoted label, in which Graphviz reads both `\` escapes and HTML entities.
fn escaped(text: &str) -> String {
    let spell = |c: char| match c {
        '\n' => "\\l".to_owned(),
        '"' | '\\' => format!("\\{c}"),
        '&' => "&amp;".to_owned(),
        _ if c.is_control() => format!("\\{}", c.escape_default()),
        _ => c.to_string(),
    };
    text.chars().map(spell).collect()
}
