//! The options of `.input`, `.output` and `.printsize`.

use std::path::PathBuf;

use quarry_ir::Diagnostic;

use crate::relations::Declared;
use crate::syntax::ast::{Directive, DirectiveKind, Name};
use crate::{count, undeclared};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Place {
    /// Relative to the directory of facts or of results.
    File(PathBuf),
    /// Standard input or output.
    Stream,
    /// Only the number of rows is printed.
    Size,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Format {
    pub(super) place: Place,
    pub(super) delimiter: String,
    pub(super) headers: bool,
    /// Whether fields are quoted as in RFC 4180.
    pub(super) quoted: bool,
    /// For each column of the relation, the field of a line to read it from.
    pub(super) fields: Option<Vec<usize>>,
}

fn bad(value: &Name, problem: &str) -> Diagnostic {
    Diagnostic::error(value.span, problem)
}

fn flag(value: &Name) -> Result<bool, Diagnostic> {
    value.text.parse().map_err(|_| bad(value, "expected `true` or `false`"))
}

impl Format {
    pub(crate) fn new(directive: &Directive, relation: &Declared) -> Result<Self, Diagnostic> {
        let is_input = directive.kind == DirectiveKind::Input;
        let (extension, stream) = if is_input { ("facts", "stdin") } else { ("csv", "stdout") };
        let mut file = format!("{}.{extension}", relation.name.text);
        let mut place = (directive.kind == DirectiveKind::PrintSize).then_some(Place::Size);
        let (mut delimiter, mut headers, mut quoted, mut fields) = (None, false, false, None);
        for (key, value) in &directive.options {
            match (key.text.as_str(), value.text.as_str()) {
                ("IO", "file") => {}
                ("IO", "stdoutprintsize") if !is_input => place = Some(Place::Size),
                ("IO", name) if name == stream => place = place.or(Some(Place::Stream)),
                ("IO", name) => {
                    let error = bad(value, &format!("`IO={name}` is not supported here"));
                    return Err(error.help(format!("use `IO=file` or `IO={stream}`")));
                }
                ("filename" | "delimiter", "") => return Err(bad(value, "this cannot be empty")),
                ("filename", name) => file = name.to_owned(),
                ("delimiter", _) => delimiter = Some(value),
                ("headers", _) => headers = flag(value)?,
                ("rfc4180", _) => quoted = flag(value)?,
                ("columns", _) if is_input => {
                    fields = Some(positions(value, relation.columns.len())?)
                }
                ("compress", "false") => {}
                (name @ ("compress" | "columns" | "dbname"), _) => {
                    return Err(bad(key, &format!("the option `{name}` is not supported here")));
                }
                _ => {
                    let known = ["IO", "filename", "delimiter", "headers", "rfc4180", "columns"];
                    return Err(undeclared("option", key, known));
                }
            }
        }
        let delimiter = match delimiter {
            Some(value) if value.text.contains('\n') || (quoted && value.text.contains('"')) => {
                return Err(bad(value, "this cannot separate fields"));
            }
            Some(value) => value.text.clone(),
            None => if quoted { "," } else { "\t" }.to_owned(),
        };
        let place = place.unwrap_or(Place::File(file.into()));
        Ok(Format { place, delimiter, headers, quoted, fields })
    }
}

fn positions(value: &Name, arity: usize) -> Result<Vec<usize>, Diagnostic> {
    let parsed =
        value.text.split(':').map(|number| number.trim().parse::<u32>().map(|n| n as usize));
    let positions = parsed.collect::<Result<Vec<_>, _>>().ok().filter(|all| all.len() == arity);
    let problem =
        format!("expected {}, counted from 0, with `:` between", count(arity, "position"));
    positions.ok_or_else(|| bad(value, &problem))
}
