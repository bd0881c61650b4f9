//! Source positions and the messages that point at them.

use std::fmt::Write;
use std::sync::Arc;

use unicode_width::UnicodeWidthStr;

/// A file in [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(u32);

/// A range of bytes in a file. The default span points nowhere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    /// The file.
    pub file: FileId,
    /// The first byte.
    pub start: u32,
    /// The byte after the last.
    pub end: u32,
}

impl Span {
    /// Returns the span from the start of this one to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }
}

/// Whether a diagnostic stops the program from running.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// It does.
    Error,
    /// It does not.
    Warning,
}

/// A message about a program's source.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Diagnostic {
    /// What to underline.
    pub span: Span,
    /// How bad it is.
    pub severity: Severity,
    /// The cause.
    pub message: String,
    /// Other places that explain it.
    pub notes: Vec<(Span, String)>,
    /// The next step.
    pub help: Option<String>,
}

impl Diagnostic {
    /// Makes an error.
    pub fn error(span: Span, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { span, severity: Severity::Error, message, notes: Vec::new(), help: None }
    }

    /// Makes a warning.
    pub fn warning(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message) }
    }

    /// Adds a place that explains the diagnostic.
    pub fn note(mut self, span: Span, message: impl Into<String>) -> Self {
        self.notes.push((span, message.into()));
        self
    }

    /// Adds advice.
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Adds "did you mean" advice if one of the candidates is close to `name`.
    pub fn suggest<'a>(self, name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match closest(name, candidates) {
            Some(candidate) => self.help(format!("did you mean `{candidate}`?")),
            None => self,
        }
    }
}

/// Returns the candidate that `name` is most likely a slip for.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower = name.to_lowercase();
    let distance = |other: &str| strsim::osa_distance(&lower, &other.to_lowercase());
    let others = candidates.into_iter().filter(|&other| other != name);
    let (distance, best) = others.map(|other| (distance(other), other)).min()?;
    (distance <= (name.len() / 3).max(1) && distance < name.len()).then_some(best)
}

/// The text of the files that a program was compiled from.
#[derive(Clone, Default)]
pub struct Sources {
    files: Vec<(String, Arc<str>)>,
}

impl Sources {
    /// Adds a file whose lines end in `\n`.
    pub fn add(&mut self, name: impl Into<String>, text: impl Into<Arc<str>>) -> FileId {
        self.files.push((name.into(), text.into()));
        FileId(self.files.len() as u32)
    }

    fn file(&self, file: FileId) -> Option<&(String, Arc<str>)> {
        self.files.get((file.0 as usize).checked_sub(1)?)
    }

    /// Returns a file's name.
    pub fn name(&self, file: FileId) -> &str {
        self.file(file).map_or("<built in>", |(name, _)| name)
    }

    /// Returns a file's text.
    pub fn contents(&self, file: FileId) -> &str {
        self.file(file).map_or("", |(_, text)| text)
    }

    /// Returns the text that a span covers.
    pub fn text(&self, span: Span) -> &str {
        self.contents(span.file).get(span.start as usize..span.end as usize).unwrap_or_default()
    }

    /// Returns the line and column at which a span starts, counting from 1.
    pub fn position(&self, span: Span) -> (usize, usize) {
        let before = self.text(Span { start: 0, end: span.start, ..span });
        let column = before.chars().rev().take_while(|&c| c != '\n').count();
        (before.matches('\n').count() + 1, column + 1)
    }

    /// Returns `file:line:column`.
    pub fn locate(&self, span: Span) -> String {
        let (line, column) = self.position(span);
        format!("{}:{line}:{column}", printable(self.name(span.file)))
    }

    /// Renders a diagnostic as a compiler would, with its source underlined.
    pub fn render(&self, diagnostic: &Diagnostic) -> String {
        let label = if diagnostic.severity == Severity::Error { "error" } else { "warning" };
        let mut out = self.render_part(diagnostic.span, label, &diagnostic.message);
        for (span, message) in &diagnostic.notes {
            out += &self.render_part(*span, "note", message);
        }
        if let Some(help) = &diagnostic.help {
            let _ = writeln!(out, "      = help: {}", printable(help));
        }
        out
    }

    /// Renders one `file:line:column: label: message` line and the source under it.
    pub fn render_part(&self, span: Span, label: &str, message: &str) -> String {
        let heading = format!("{label}: {}\n", printable(message));
        if self.file(span.file).is_none() {
            return heading;
        }
        let (line, column) = self.position(span);
        let text = self.contents(span.file).lines().nth(line - 1).unwrap_or_default();
        let columns = column - 1..column - 1 + self.text(span).chars().count();
        format!("{}: {heading}{}", self.locate(span), excerpt(line, text, columns))
    }
}

/// Makes text safe for a terminal: tabs become spaces, and other control codes are spelt out.
pub fn printable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        let reorders = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        match c {
            '\t' => out.push_str("    "),
            _ if c.is_control() || reorders => out.extend(c.escape_default()),
            _ => out.push(c),
        }
    }
    out
}

/// Renders a numbered source line with a range of its characters, counted from 0, underlined.
pub fn excerpt(number: usize, line: &str, underlined: std::ops::Range<usize>) -> String {
    const CONTEXT: usize = 100;
    let length = line.chars().count();
    let start = underlined.start.min(length);
    let end = underlined.end.clamp(start, length).min(start + CONTEXT);
    let (first, last) = (start.saturating_sub(CONTEXT), (end + CONTEXT).min(length));
    let part = |from, to| printable(&line.chars().take(to).skip(from).collect::<String>());
    let cut = |is_cut| if is_cut { "…" } else { "" };
    let before = cut(first > 0).to_owned() + &part(first, start);
    let (marked, after) = (part(start, end), part(end, last) + cut(last < length));
    let number = format!("{number:>5}");
    let (margin, indent) = (" ".repeat(number.len()), " ".repeat(before.width()));
    let carets = "^".repeat(marked.width().max(1));
    format!("{number} | {before}{marked}{after}\n{margin} | {indent}{carets}\n")
}
