//! Includes files, follows conditionals and expands macros, all on tokens, so that every span
//! points into the file that the user wrote.

use std::path::{Path, PathBuf};

use quarry_ir::{Diagnostic, Sources, Span};
use rustc_hash::FxHashSet;

use super::lexer::{Kind, Token, lex};
use super::macros::Macros;
use crate::Files;

const MAX_INCLUDE_DEPTH: usize = 64;
const MAX_INCLUDES: usize = 10_000;

/// Returns a program's tokens, the last of which is [`Kind::End`].
pub(super) fn tokens(
    path: &Path,
    files: &Files,
    sources: &mut Sources,
) -> Result<Vec<Token>, Diagnostic> {
    let (macros, once) = Default::default();
    let mut state = Preprocessor { files, sources, macros, once, includes: 0, out: Vec::new() };
    state.file(path, Span::default(), 0)?;
    let last = state.out.last().map_or(Span::default(), |token| token.span);
    let span = Span { start: last.end, ..last };
    let end =
        Token { kind: Kind::End, text: "".into(), span, after_space: true, starts_line: true };
    state.out.push(end);
    Ok(state.out)
}

struct Preprocessor<'a> {
    files: &'a Files<'a>,
    sources: &'a mut Sources,
    macros: Macros,
    /// The files that asked not to be included again.
    once: FxHashSet<PathBuf>,
    includes: usize,
    out: Vec<Token>,
}

/// An open `#if`.
struct Conditional {
    span: Span,
    active: bool,
    /// Whether no later branch can be taken.
    settled: bool,
}

fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

fn starts_command(token: &Token) -> bool {
    (token.is("#") && token.starts_line) || token.is(".include") || token.is(".once")
}

impl Preprocessor<'_> {
    fn file(&mut self, path: &Path, from: Span, depth: usize) -> Result<(), Diagnostic> {
        if self.once.contains(&identity(path)) {
            return Ok(());
        }
        self.includes += 1;
        if depth > MAX_INCLUDE_DEPTH || self.includes > MAX_INCLUDES {
            let message = format!("`{}` is included without end", path.display());
            return Err(Diagnostic::error(from, message).help("start the file with `.once`"));
        }
        let text = (self.files.read)(path).map_err(|cause| Diagnostic::error(from, cause))?;
        let file = self.sources.add(path.display().to_string(), text);
        let tokens = lex(self.sources.contents(file), file);
        if self.out.is_empty() && self.macros.is_empty() && !tokens.iter().any(starts_command) {
            self.out = tokens;
            return Ok(());
        }
        let (mut rest, mut open) = (&tokens[..], Vec::<Conditional>::new());
        while let [first, after @ ..] = rest {
            let until = |end: fn(&Token) -> bool| after.iter().position(end).unwrap_or(after.len());
            let length = match first {
                _ if !starts_command(first) => until(starts_command),
                _ if first.is("#") => until(|token| token.starts_line),
                _ => after.len().min(usize::from(first.is(".include"))),
            };
            let part;
            (part, rest) = rest.split_at(1 + length);
            let active = open.last().is_none_or(|conditional| conditional.active);
            if !starts_command(first) {
                if active {
                    self.macros.expand(part, &mut self.out)?;
                }
            } else if let [name, operands @ ..] = &part[usize::from(first.is("#"))..]
                && !self.conditional(name, operands, &mut open)?
                && active
            {
                self.command(name, operands, path, depth)?;
            }
        }
        open.pop().map_or(Ok(()), |last| Err(Diagnostic::error(last.span, "this has no `#endif`")))
    }

    /// Follows a command if it is part of a conditional, and tells whether it was.
    fn conditional(
        &mut self,
        name: &Token,
        operands: &[Token],
        open: &mut Vec<Conditional>,
    ) -> Result<bool, Diagnostic> {
        let settled = match &*name.text {
            "if" | "ifdef" | "ifndef" => open.last().is_some_and(|outer| !outer.active),
            "elif" | "else" | "endif" => {
                let stray =
                    || Diagnostic::error(name.span, format!("`#{}` has no `#if`", name.text));
                open.pop().ok_or_else(stray)?.settled
            }
            _ => return Ok(false),
        };
        if !name.is("endif") {
            let active = !settled && self.holds(name, operands)?;
            open.push(Conditional { span: name.span, active, settled: settled || active });
        }
        Ok(true)
    }

    fn holds(&mut self, name: &Token, operands: &[Token]) -> Result<bool, Diagnostic> {
        let unsupported = || {
            Diagnostic::error(name.span, format!("this form of `#{}` is not supported", name.text))
                .help("test one number, one macro or `defined(NAME)`, perhaps after `!`")
        };
        let negated = name.is("ifndef") || operands.first().is_some_and(|token| token.is("!"));
        let is_mark = |token: &&Token| token.is("!") || token.is("(") || token.is(")");
        let words: Vec<_> = operands.iter().filter(|token| !is_mark(token)).cloned().collect();
        let truth = match &words[..] {
            _ if name.is("else") => return Ok(true),
            [word] if name.is("ifdef") || name.is("ifndef") => self.macros.is_defined(&word.text),
            [test, word] if test.is("defined") => self.macros.is_defined(&word.text),
            _ => {
                let mut value = Vec::new();
                self.macros.expand(&words, &mut value)?;
                match &value[..] {
                    [word] if word.kind == Kind::Word => false,
                    [number] => number.text.parse::<u64>().map_err(|_| unsupported())? != 0,
                    _ => return Err(unsupported()),
                }
            }
        };
        Ok(truth != negated)
    }

    fn command(
        &mut self,
        name: &Token,
        operands: &[Token],
        path: &Path,
        depth: usize,
    ) -> Result<(), Diagnostic> {
        let error = |message: &str| Err(Diagnostic::error(name.span, message));
        match (name.text.trim_start_matches('.'), operands) {
            ("include", [file]) if file.kind == Kind::String => {
                let beside = path.parent().unwrap_or(Path::new(""));
                let others = self.files.include_directories.iter();
                let mut places = others.map(|directory| directory.join(&*file.text));
                let first = Some(beside.join(&*file.text)).filter(|path| path.exists());
                let found = first.or_else(|| places.find(|path| path.exists()));
                self.file(&found.unwrap_or_else(|| beside.join(&*file.text)), file.span, depth + 1)?
            }
            ("include", _) => return error("expected a file name in double quotes after this"),
            ("once", []) => drop(self.once.insert(identity(path))),
            ("pragma", [word]) if word.is("once") => drop(self.once.insert(identity(path))),
            ("define", [word, body @ ..]) if word.kind == Kind::Word => {
                self.macros.define(word, body)?;
            }
            ("undef", [word]) => self.macros.undefine(&word.text),
            ("define" | "undef", _) => return error("expected a macro's name after this"),
            ("error", _) => return error("the program stops at this `#error`"),
            (other, _) => return error(&format!("`#{other}` is not supported")),
        }
        Ok(())
    }
}
