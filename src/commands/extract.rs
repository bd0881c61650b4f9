//! `quarry extract`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use quarry_database::{ColumnType, Database, Table, Value};
use quarry_ir::Sort;
use rustc_hash::FxHashSet;

use super::Status;
use crate::code::{self, LANGUAGES};
use crate::flags::{ProjectFlags, RunFlags};
use crate::project::Project;
use crate::report::csv;
use crate::{console, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A folder, a source file or a database
    path: PathBuf,

    /// Write the database to this file
    #[arg(short, long, value_name = "FILE", required_unless_present = "csv")]
    output: Option<PathBuf>,

    /// Write each relation to a CSV file in this folder
    #[arg(long, value_name = "DIR")]
    csv: Option<PathBuf>,

    #[command(flatten)]
    project: ProjectFlags,
}

pub(super) fn run(args: &Args, flags: &RunFlags) -> anyhow::Result<Status> {
    let mut project = Project::open(Some(&args.path), &args.project, flags)?;
    for language in LANGUAGES {
        if project.code.has(language.name) {
            project.extract(language.name)?;
        }
    }
    let Project { code, runner, .. } = project;
    code.report_problems(flags.stats)?;
    if code.databases.is_empty() {
        let (path, suffixes) = (args.path.display(), code::suffixes());
        console::warning(format_args!("no source files ({suffixes}) to extract in {path}"));
    }
    let mut summary = vec![format!("Extracted {}.", console::count(code.scanned_files(), "file"))];
    summary.extend(code.summary());
    if let Some(folder) = &args.csv {
        code.databases.iter().try_for_each(|database| dump(database, folder))?;
    }
    if let Some(file) = &args.output {
        runner.stats.time("Writing the database", || code.store(file))?;
    }
    summary.iter().for_each(console::line);
    if flags.stats {
        runner.stats.print();
    }
    Ok(Status::Done)
}

fn dump(database: &Database, folder: &Path) -> anyhow::Result<()> {
    // The names may come from a database file, and must not steer where files are written.
    let language = database.language.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let file = |name: &str| folder.join(format!("{language}.{name}.csv"));
    for (table, rows) in database.schema.tables().iter().zip(&database.tables) {
        output::write(Some(&file(&table.name)), |out| write_table(database, table, rows, out))?;
    }
    let types = database.schema.entity_types();
    let entities =
        database.kinds.iter().enumerate().map(|(entity, &kind)| {
            [entity.to_string(), types[usize::from(kind)].name[1..].to_owned()]
        });
    let rows = std::iter::once(["id", "kind"].map(str::to_owned)).chain(entities);
    output::write(Some(&file("entity-kinds")), |out| csv::write(rows, out))
}

fn write_table(
    database: &Database,
    table: &Table,
    rows: &[Value],
    out: &mut dyn Write,
) -> io::Result<()> {
    csv::write(std::iter::once(table.columns.iter().map(|column| &column.name)), out)?;
    let mut seen = FxHashSet::default();
    let rows = rows.chunks(table.columns.len()).filter(|&row| seen.insert(row)).map(|row| {
        row.iter().zip(&table.columns).map(|(&value, column)| {
            let sort = match column.ty {
                ColumnType::Int => Sort::Int,
                ColumnType::String => Sort::String,
                ColumnType::Boolean => Sort::Boolean,
                ColumnType::Entity(_) => Sort::Unsigned,
            };
            sort.show(value, &database.pool)
        })
    });
    csv::write(rows, out)
}
