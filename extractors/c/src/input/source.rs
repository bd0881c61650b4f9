//! A lexed file, cut into directives and the stretches of code between them.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};

use quarry_database::Pool;
use quarry_extract::{Diagnostic, LineMap, Problem};

use super::lexer::lex;
use crate::token::{FileId, Name, Span, Tok, Token};

pub(crate) struct Source {
    pub id: FileId,
    pub path: String,
    /// Whether it is one of the embedded headers.
    pub is_system: bool,
    pub text: String,
    pub lines: LineMap,
    pub tokens: Vec<Token>,
    pub parts: Vec<Part>,
    pub comments: Vec<Span>,
    pub diagnostics: Vec<Diagnostic>,
    pub reached: Reached,
}

/// Whether any translation unit has come this way.
#[derive(Default)]
pub(crate) struct Reached(AtomicBool);

pub(crate) struct Part {
    pub directive: Directive,
    /// The code, or what follows the directive's name.
    pub tokens: Range<usize>,
    pub span: Span,
    /// For a branch of a conditional, the index of the next branch or of the `#endif`.
    pub next_branch: usize,
    pub reached: Reached,
}

pub(crate) enum Directive {
    Code,
    If,
    IfDefined(bool),
    Elif,
    ElifDefined(bool),
    Else,
    Endif,
    Define(Box<Macro>),
    Undef,
    /// The header is absent if macros spell it.
    Include {
        header: Option<HeaderName>,
        next: bool,
    },
    Embed,
    Pragma,
    Line,
    Error,
    Ignored,
}

#[derive(Clone)]
pub(crate) struct HeaderName {
    pub name: String,
    pub angled: bool,
}

pub(crate) struct Macro {
    pub name: Token,
    /// Absent for an object-like macro. The variadic parameter counts.
    pub arity: Option<usize>,
    pub variadic: bool,
    pub body: Vec<(Piece, Token)>,
    /// From the name to the end of the parameters.
    pub head: Span,
}

/// What a token of a macro's body stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Piece {
    Plain,
    Parameter(usize),
    /// `__VA_OPT__`, and how many tokens stand between its parentheses.
    Optional(usize),
}

impl Reached {
    pub(crate) fn get(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    pub(crate) fn set(&self) {
        // Reading first keeps threads from fighting over the cache line.
        if !self.get() {
            self.0.store(true, Ordering::Relaxed);
        }
    }
}

impl HeaderName {
    pub(crate) fn parse(tokens: &[Token], pool: &Pool) -> Option<Self> {
        let (first, rest) = tokens.split_first()?;
        let name = match first.kind {
            Tok::Text => pool.string(first.text).strip_prefix('"')?.strip_suffix('"')?.to_owned(),
            Tok::Lt => spell(&rest[..rest.iter().position(|t| t.kind == Tok::Gt)?], pool),
            _ => return None,
        };
        Some(Self { name: name.replace('\\', "/"), angled: first.kind == Tok::Lt })
    }
}

fn spell(tokens: &[Token], pool: &Pool) -> String {
    let mut text = String::new();
    for token in tokens {
        if token.spaced && !text.is_empty() {
            text.push(' ');
        }
        text.push_str(pool.string(token.text));
    }
    text
}

impl Macro {
    fn parse(tokens: &[Token], pool: &Pool) -> Option<Self> {
        let (&name, mut rest) = tokens.split_first().filter(|(name, _)| name.is_word())?;
        let (mut parameters, mut variadic, mut head) = (Vec::<Name>::new(), false, name.span);
        let has_parameters = rest.first().is_some_and(|t| t.kind == Tok::LParen && !t.spaced);
        if has_parameters {
            let close = rest.iter().position(|token| token.kind == Tok::RParen)?;
            for pair in rest[..close].windows(2) {
                variadic |= pair[1].kind == Tok::Ellipsis;
                if pair[1].is_word() {
                    parameters.push(pair[1].text);
                } else if pair[1].kind == Tok::Ellipsis && !pair[0].is_word() {
                    parameters.push(pool.intern("__VA_ARGS__"));
                }
            }
            (head, rest) = (head.to(rest[close].span), &rest[close + 1..]);
        }
        let piece = |(index, token): (usize, &Token)| {
            let optional = || {
                let is_optional = variadic && pool.string(token.text) == "__VA_OPT__";
                is_optional.then(|| parenthesised_length(&rest[index + 1..])).flatten()
            };
            let parameter = parameters.iter().position(|&parameter| parameter == token.text);
            let piece = parameter.map(Piece::Parameter).or_else(|| optional().map(Piece::Optional));
            (piece.unwrap_or(Piece::Plain), *token)
        };
        let body = rest.iter().enumerate().map(piece).collect();
        Some(Self { name, arity: has_parameters.then_some(parameters.len()), variadic, body, head })
    }

    /// Returns the replacement text, with white space and comments reduced to single spaces.
    pub(crate) fn body_text(&self, pool: &Pool) -> String {
        spell(&self.body.iter().map(|piece| piece.1).collect::<Vec<_>>(), pool)
    }
}

/// Counts the tokens inside the parentheses that `tokens` starts with.
fn parenthesised_length(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    let close = tokens.iter().position(|token| {
        depth += i32::from(token.kind == Tok::LParen) - i32::from(token.kind == Tok::RParen);
        depth <= 0
    });
    close?.checked_sub(1)
}

impl Source {
    pub(crate) fn new(id: FileId, path: &str, text: String, is_system: bool, pool: &Pool) -> Self {
        let template = path.ends_with(".in");
        let lexed = lex(&text, id, pool, template);
        let mut source = Self {
            id,
            path: path.to_owned(),
            is_system,
            lines: LineMap::new(&text),
            text,
            tokens: lexed.tokens,
            parts: Vec::new(),
            comments: lexed.comments,
            diagnostics: Vec::new(),
            reached: Reached::default(),
        };
        let mut start = 0;
        for end in 1..=source.tokens.len() {
            if source.tokens.get(end).is_none_or(|token| token.starts_line) {
                source.add_line(start..end, template, pool);
                start = end;
            }
        }
        source.link_branches();
        source
    }

    fn add_line(&mut self, mut tokens: Range<usize>, template: bool, pool: &Pool) {
        let line = &self.tokens[tokens.clone()];
        let span = line[0].span.to(line[line.len() - 1].span);
        let directive = match line {
            [hash, name, rest @ ..] if hash.kind == Tok::Hash => {
                tokens.start += if name.kind == Tok::Number { 1 } else { 2 };
                let include =
                    |next| Directive::Include { header: HeaderName::parse(rest, pool), next };
                match pool.string(name.text) {
                    "if" => Directive::If,
                    "ifdef" => Directive::IfDefined(true),
                    "ifndef" => Directive::IfDefined(false),
                    "elif" => Directive::Elif,
                    "elifdef" => Directive::ElifDefined(true),
                    "elifndef" => Directive::ElifDefined(false),
                    "else" => Directive::Else,
                    "endif" => Directive::Endif,
                    "define" => Macro::parse(rest, pool)
                        .map_or(Directive::Ignored, |parsed| Directive::Define(Box::new(parsed))),
                    // In a template, `#undef` marks a choice that is left to the build.
                    "undef" if !template => Directive::Undef,
                    "include" | "import" => include(false),
                    "include_next" => include(true),
                    "embed" => Directive::Embed,
                    "pragma" => Directive::Pragma,
                    "error" => Directive::Error,
                    "line" => Directive::Line,
                    _ if name.kind == Tok::Number => Directive::Line,
                    _ => Directive::Ignored,
                }
            }
            [hash] if hash.kind == Tok::Hash => Directive::Ignored,
            _ => Directive::Code,
        };
        if let Some(last) = self.parts.last_mut()
            && matches!((&last.directive, &directive), (Directive::Code, Directive::Code))
        {
            (last.tokens.end, last.span.end) = (tokens.end, span.end);
            return;
        }
        let reached = Reached::default();
        self.parts.push(Part { directive, tokens, span, next_branch: usize::MAX, reached });
    }

    /// Chains the branches of each conditional, so that skipping one takes constant time.
    fn link_branches(&mut self) {
        let mut open = Vec::new();
        for index in 0..self.parts.len() {
            match self.parts[index].directive {
                Directive::If | Directive::IfDefined(_) => open.push(index),
                Directive::Elif
                | Directive::ElifDefined(_)
                | Directive::Else
                | Directive::Endif => {
                    let Some(previous) = open.pop() else {
                        self.parts[index].directive = Directive::Ignored;
                        self.complain(index, "this directive has no `#if`, so it is ignored");
                        continue;
                    };
                    self.parts[previous].next_branch = index;
                    if !matches!(self.parts[index].directive, Directive::Endif) {
                        open.push(index);
                    }
                }
                _ => {}
            }
        }
        for index in open {
            self.complain(index, "this conditional has no `#endif`, so it ends with the file");
        }
    }

    fn complain(&mut self, part: usize, message: &str) {
        let diagnostic = self.diagnostic(self.parts[part].span, Problem::Syntax, message);
        self.diagnostics.push(diagnostic);
    }

    pub(crate) fn diagnostic(&self, span: Span, problem: Problem, message: &str) -> Diagnostic {
        Diagnostic::new(&self.path, problem, message).at_line(self.line(span.start))
    }

    pub(crate) fn line(&self, offset: u32) -> u32 {
        self.lines.position(offset as usize).0
    }

    pub(crate) fn text_of(&self, span: Span) -> &str {
        &self.text[span.start as usize..span.end as usize]
    }

    /// Lists the headers that are named outright, in active code or not.
    pub(crate) fn headers(&self) -> impl Iterator<Item = &HeaderName> {
        self.parts.iter().filter_map(|part| match &part.directive {
            Directive::Include { header, .. } => header.as_ref(),
            _ => None,
        })
    }

    /// Counts the lines that conditionals left out of every translation unit.
    pub(crate) fn inactive_lines(&self) -> usize {
        let left_out = self.parts.iter().filter(|part| !part.reached.get());
        left_out
            .map(|part| (self.line(part.span.end) - self.line(part.span.start)) as usize + 1)
            .sum()
    }
}
