//! CSV that is safe to open in a spreadsheet or to print on a terminal.

use std::io::{self, Write};

use quarry_ir::printable;

use super::Report;

pub(super) fn write_report(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let header =
        "rule,severity,message,path,start_line,start_column,end_line,end_column,cwe,fingerprint";
    writeln!(out, "{header}")?;
    let rows = report.findings.active().map(|finding| {
        let (rule, span) = (report.rule(finding), finding.location.span);
        let mut row = vec![rule.id.clone(), rule.severity.to_string(), finding.plain_message()];
        row.push(finding.location.path.clone());
        row.extend(
            [span.start_line, span.start_column, span.end_line, span.end_column]
                .map(|n| n.to_string()),
        );
        row.push(rule.cwes().map(|number| format!("CWE-{number}")).collect::<Vec<_>>().join(" "));
        row.push(finding.fingerprint.line_hash());
        row
    });
    write(rows, out)
}

pub(crate) fn write<Cell: AsRef<str>>(
    rows: impl Iterator<Item = impl IntoIterator<Item = Cell>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    for row in rows {
        // The kind is kept so that a closed pipe is still seen as one.
        writer.write_record(row.into_iter().map(|cell| inert(cell.as_ref()))).map_err(|error| {
            match error.kind() {
                csv::ErrorKind::Io(cause) => io::Error::new(cause.kind(), error),
                _ => io::Error::other(error),
            }
        })?;
    }
    writer.flush()
}

/// Spells out control codes, and puts `'` before what a spreadsheet would run as a formula.
fn inert(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@'])
        && text.contains(char::is_alphanumeric)
        && text.parse::<f64>().is_err();
    let mut cell = String::from(if is_formula { "'" } else { "" });
    for part in text.split_inclusive(['\n', '\t']) {
        let body = part.strip_suffix(['\n', '\t']).unwrap_or(part);
        cell += &printable(body);
        cell += &part[body.len()..];
    }
    cell
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_defused_and_numbers_and_operators_are_not() {
        assert_eq!(["=A1", "\t@SUM(1)", "-1+2"].map(inert), ["'=A1", "'\t@SUM(1)", "'-1+2"]);
        assert_eq!(["-1", "-1.5", "+=", "a\nb"].map(inert), ["-1", "-1.5", "+=", "a\nb"]);
        assert_eq!(inert("\x1B[2J"), "\\u{1b}[2J");
    }
}
