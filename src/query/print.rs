//! The formats of a query's results.

use std::io::{self, Write};

use quarry_ir::{Sort, printable};
use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;

use super::table::Column;
use super::{Cell, Table};
use crate::report::{csv, json};

/// One long cell does not widen its column beyond this.
const MAX_PADDING: usize = 80;

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Format {
    Table,
    Csv,
    Json,
}

pub(crate) fn write(tables: &[Table], format: Format, out: &mut dyn Write) -> io::Result<()> {
    let write_one = match format {
        Format::Table => write_aligned,
        Format::Csv => write_csv,
        Format::Json => return json::write(&Value::from_iter(tables.iter().map(to_json)), out),
    };
    for table in tables {
        if tables.len() > 1 {
            writeln!(out, "# {}", table.name.trim_start_matches('#'))?;
        }
        write_one(table, out)?;
    }
    Ok(())
}

fn write_csv(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    csv::write(std::iter::once(table.columns.iter().map(|column| &column.name)), out)?;
    csv::write(table.rows().map(|row| row.cells().map(|cell| &cell.text)), out)
}

fn write_aligned(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let spelt = |Cell { location, text }: &Cell| match location {
        Some(location) => printable(&format!("{text} ({location})")),
        None => printable(text),
    };
    let mut lines =
        vec![Vec::from_iter(table.columns.iter().map(|column| printable(&column.name)))];
    lines.extend(table.rows().map(|row| row.cells().map(spelt).collect()));
    let width =
        |column: usize| lines.iter().map(|line| line[column].width().min(MAX_PADDING)).max();
    let widths: Vec<_> = (0..table.columns.len()).filter_map(width).collect();
    lines.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect());
    for line in lines {
        for (cell, width) in line.iter().zip(&widths) {
            write!(out, "| {cell}{} ", " ".repeat(width.saturating_sub(cell.width())))?;
        }
        writeln!(out, "|")?;
    }
    Ok(())
}

fn to_json(table: &Table) -> Value {
    let value = |(cell, column): (&Cell, &Column)| match column.sort {
        _ if column.sort == Sort::Opaque || cell.location.is_some() => {
            json!({ "label": cell.text, "location": cell.location.as_ref().map(json::location) })
        }
        Sort::Int | Sort::Float | Sort::Boolean if !column.is_labelled => {
            cell.text.parse().unwrap_or_else(|_| json!(cell.text))
        }
        _ => json!(cell.text),
    };
    let rows = table.rows().map(|row| Value::from_iter(row.cells().zip(&table.columns).map(value)));
    json!({
        "name": table.name,
        "columns": Value::from_iter(table.columns.iter().map(|column| column.name.as_str())),
        "rows": Value::from_iter(rows),
    })
}
