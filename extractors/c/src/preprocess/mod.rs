//! The preprocessor.
//!
//! Tokens come from a stack of open files, or from `pending`, which holds macro expansions that are
//! yet to be rescanned. A macro is busy, and so is not expanded again, until the first token below
//! its expansion is read. Nothing stops the preprocessor but its limits: each fault is a diagnostic.

mod builtins;
mod condition;
mod directives;
mod expand;

use std::ops::Range;

use quarry_database::Pool;
use quarry_extract::{Diagnostic, Problem};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::input::{Config, Includes, Macro, Source};
use crate::token::{FileId, Name, Origin, Span, Tok, Token};
use builtins::Builtin;

/// How many tokens and directives one translation unit may read or produce.
const UNIT_BUDGET: usize = 30_000_000;
/// How many tokens one invocation, with all that it invokes, may read or produce.
const INVOCATION_BUDGET: usize = 2_000_000;

/// A translation unit after preprocessing.
#[derive(Default)]
pub(crate) struct Preprocessed<'a> {
    /// The tokens, and one `Tok::End` after them.
    pub tokens: Vec<Token>,
    pub invocations: Vec<Invocation<'a>>,
    /// Each `#include` in users' files, and the file that it found.
    pub includes: Vec<(Span, Option<FileId>)>,
    /// The greatest alignment that `#pragma pack` allows from each token on.
    pub packing: Vec<(usize, Option<u32>)>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Copy)]
pub(crate) struct Invocation<'a> {
    pub definition: &'a Macro,
    pub span: Span,
    /// The invocation whose macro spelled this one's name.
    pub parent: Origin,
}

#[derive(Clone, Copy)]
enum Binding<'a> {
    Macro { definition: &'a Macro, busy: bool },
    Builtin(Builtin),
}

struct OpenFile<'a> {
    source: &'a Source,
    next_part: usize,
    /// The unread tokens of the current part.
    code: Range<usize>,
    /// What `#line` adds to line numbers.
    line_shift: i64,
}

struct Preprocessor<'a> {
    includes: &'a Includes<'a>,
    config: &'a Config,
    pool: &'a Pool,
    unit: FileId,
    files: Vec<OpenFile<'a>>,
    /// Files that may not be entered again.
    once: FxHashSet<FileId>,
    macros: FxHashMap<Name, Binding<'a>>,
    pushed_macros: FxHashMap<Name, Vec<Option<Binding<'a>>>>,
    pushed_packing: Vec<Option<u32>>,
    /// Tokens to read before the file's, last first.
    pending: Vec<Token>,
    /// The busy macros, and the length of `pending` below each one's expansion.
    busy: Vec<(Name, usize)>,
    /// Whether an expansion to nothing has left its white space to the next token.
    space_owed: bool,
    argument_depth: usize,
    counter: u32,
    work: usize,
    /// The value of `work` at which the current outermost invocation is given up.
    work_limit: usize,
    output: Preprocessed<'a>,
}

pub(crate) fn preprocess<'a>(
    unit: FileId,
    includes: &'a Includes<'a>,
    config: &'a Config,
) -> Preprocessed<'a> {
    let pool = includes.sources.pool;
    let mut preprocessor = Preprocessor {
        includes,
        config,
        pool,
        unit,
        files: Vec::new(),
        once: FxHashSet::default(),
        macros: Builtin::all(pool)
            .map(|(name, builtin)| (name, Binding::Builtin(builtin)))
            .collect(),
        pushed_macros: FxHashMap::default(),
        pushed_packing: Vec::new(),
        pending: Vec::new(),
        busy: Vec::new(),
        space_owed: false,
        argument_depth: 0,
        counter: 0,
        work: 0,
        work_limit: INVOCATION_BUDGET,
        output: Preprocessed::default(),
    };
    for file in [unit, config.preludes[1], config.preludes[0]] {
        preprocessor.open(file);
    }
    preprocessor.run();
    preprocessor.output
}

impl Preprocessor<'_> {
    fn run(&mut self) {
        loop {
            self.copy_plain_code();
            let token = self.next_raw();
            if token.kind == Tok::End {
                let last = self.output.tokens.last().filter(|last| last.span.file == self.unit);
                let span = last.map_or(token.span, |last| last.span);
                return self.output.tokens.push(Token { span, ..token });
            }
            self.expand_outermost(token);
        }
    }

    /// Outputs the file's tokens up to the next macro name, which most tokens are not.
    fn copy_plain_code(&mut self) {
        let Some(file) = self.files.last_mut() else { return };
        let code = &file.source.tokens[file.code.clone()];
        let is_macro = |token: &Token| token.is_word() && self.macros.contains_key(&token.text);
        let plain = code.iter().position(is_macro).unwrap_or(code.len());
        self.output.tokens.extend_from_slice(&code[..plain]);
        file.code.start += plain;
    }

    /// Outputs all that a token of the file expands to, or the token itself if that is too much.
    fn expand_outermost(&mut self, first: Token) {
        let (tokens, invocations) = (self.output.tokens.len(), self.output.invocations.len());
        self.work_limit = self.work + INVOCATION_BUDGET;
        let mut token = first;
        while self.work <= self.work_limit {
            if let Some(token) = self.expand(token) {
                self.output.tokens.push(token);
            }
            if self.pending.is_empty() && self.work <= self.work_limit {
                return self.release_macros();
            }
            token = self.pending_token().unwrap_or(token);
        }
        self.pending.clear();
        self.release_macros();
        self.output.invocations.truncate(invocations);
        self.output.packing.retain(|change| change.0 <= tokens);
        self.output.tokens.truncate(tokens);
        self.output.tokens.push(first);
        let name = self.pool.string(first.text);
        let message = format!("`{name}` expands too far or too deep, so it is left unexpanded");
        self.warn(first.span, Problem::Syntax, &message);
    }

    /// Reads a token without expanding it, obeying any directives on the way.
    fn next_raw(&mut self) -> Token {
        if let Some(token) = self.pending_token() {
            return token;
        }
        while let Some(file) = self.files.last_mut() {
            if self.work > UNIT_BUDGET {
                let message = format!(
                    "includes and macros pass the limit of {UNIT_BUDGET} tokens, so the rest is skipped"
                );
                let path = self.includes.sources.path(self.unit);
                self.output.diagnostics.push(Diagnostic::new(path, Problem::TooLarge, message));
                self.files.clear();
            } else if let Some(index) = file.code.next() {
                return file.source.tokens[index];
            } else {
                self.next_part();
            }
        }
        self.end_token()
    }

    fn pending_token(&mut self) -> Option<Token> {
        self.release_macros();
        self.pending.pop()
    }

    /// Frees the macros whose expansions have been read to the end.
    fn release_macros(&mut self) {
        while let Some((name, _)) = self.busy.pop_if(|entry| entry.1 >= self.pending.len()) {
            if let Some(Binding::Macro { busy, .. }) = self.macros.get_mut(&name) {
                *busy = false;
            }
        }
    }

    /// Tells whether `(` comes next, with no directive before it.
    fn at_open_paren(&self) -> bool {
        let in_file = || self.files.last().and_then(|f| f.source.tokens[f.code.clone()].first());
        self.pending.last().or_else(in_file).is_some_and(|token| token.kind == Tok::LParen)
    }

    fn end_token(&self) -> Token {
        Token::new(Tok::End, Name::MAX, Span { file: self.unit, start: 0, end: 0 })
    }

    fn warn(&mut self, span: Span, problem: Problem, message: &str) {
        let diagnostic = self.includes.sources.diagnostic(span, problem, message);
        if self.output.diagnostics.last() != Some(&diagnostic) {
            self.output.diagnostics.push(diagnostic);
        }
    }
}

#[cfg(test)]
mod tests;
