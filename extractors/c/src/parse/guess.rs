//! What an undeclared name most likely is: a type, a macro that adds nothing, or an operand.
//!
//! Valid C with all its headers never depends on these guesses.

use super::specifiers::Context;
use super::{Binding, Parser};
use crate::token::Tok;

/// How many tokens or bracketed groups a guess may look ahead, which keeps parsing linear.
const LOOKAHEAD: usize = 200;

/// What an undeclared name among declaration specifiers is.
pub(super) enum Guess {
    /// A macro to skip, up to this index.
    Annotation(usize),
    /// A type, or a macro that makes one, up to this index.
    Type(usize),
    Declarator,
}

impl Parser<'_> {
    /// Tells whether a name is spelled as macros are: in capitals, or with leading underscores.
    pub(super) fn looks_like_macro(&self, at: usize) -> bool {
        let text = self.text(at);
        self.is_undeclared(at)
            && (text.starts_with('_') || text.len() > 1 && !text.contains(char::is_lowercase))
    }

    /// Returns the index after a name and any arguments.
    pub(super) fn after_invocation(&self, at: usize) -> usize {
        if self.kind(at + 1) == Tok::LParen { self.after(at + 1) } else { at + 1 }
    }

    /// Lists the indexes from `at` on, stepping over what brackets hold.
    fn ahead(&self, at: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(at), |&at| Some(self.after(at))).take(LOOKAHEAD)
    }

    fn after_stars(&self, at: usize) -> usize {
        self.ahead(at).find(|&at| self.kind(at) != Tok::Star).unwrap_or(at)
    }

    /// Tells whether `(*name)(` or the like starts at `at`.
    fn is_pointer_declarator(&self, at: usize) -> bool {
        let star = at + 1 + usize::from(self.looks_like_macro(at + 1));
        self.kind(at) == Tok::LParen
            && self.kind(star) == Tok::Star
            && matches!(self.kind(self.after(at)), Tok::LParen | Tok::LBracket)
    }

    /// Tells whether the declarations of an old-style function's parameters start at `at`.
    pub(super) fn at_parameter_declarations(&self, at: usize) -> bool {
        if !self.kind(at).is_specifier() && self.kind(at) != Tok::Ident {
            return false;
        }
        let stop = |&at: &usize| matches!(self.kind(at), Tok::LBrace | Tok::Assign | Tok::End);
        let brace = self.ahead(at).find(stop).filter(|&at| self.kind(at) == Tok::LBrace);
        // A later old-style definition ends in `; {` too, but it has a `)` before its declarations.
        let is_head = |at| self.kind(at) == Tok::LParen && self.starts_old_style_list(at);
        brace.is_some_and(|brace| {
            self.kind(brace - 1) == Tok::Semicolon
                && !self.ahead(at).take_while(|&at| at < brace).any(is_head)
        })
    }

    fn starts_old_style_list(&self, open: usize) -> bool {
        let next = self.kind(self.after(open));
        self.is_name_list(open) && (next == Tok::Ident || next.is_specifier())
    }

    /// Tells whether the parentheses at `open` hold only names that are not types.
    pub(super) fn is_name_list(&self, open: usize) -> bool {
        let close = self.after(open) - 1;
        let is_name = |at| self.kind(at) == Tok::Ident && !self.is_typedef(at);
        close > open + 1
            && (open + 1..close)
                .step_by(2)
                .all(|at| is_name(at) && (at + 1 == close || self.kind(at + 1) == Tok::Comma))
    }

    /// Tells whether a declared type comes after nothing but specifiers and undeclared names.
    fn declared_type_follows(&self, at: usize) -> bool {
        let passes = |at: usize| match self.kind(at) {
            Tok::Ident => self.is_undeclared(at),
            Tok::LParen => true,
            kind => kind.is_specifier() && !kind.is_type_specifier(),
        };
        self.ahead(at).find(|&at| !passes(at)).is_some_and(|at| {
            let next = self.kind(at + 1);
            self.kind(at).is_type_specifier()
                || self.is_typedef(at)
                    && (matches!(next, Tok::Ident | Tok::Star | Tok::LParen) || next.is_specifier())
        })
    }

    /// Classifies the undeclared name at the cursor, before which no type has been given.
    pub(super) fn guess_specifier(&self, context: Context) -> Guess {
        let (at, end) = (self.at, self.after_invocation(self.at));
        let has_arguments = end > at + 1;
        if self.is_pointer_declarator(at + 1) {
            return Guess::Type(at + 1);
        } else if has_arguments && context == Context::File && self.at_parameter_declarations(end) {
            return Guess::Declarator;
        } else if self.declared_type_follows(end) {
            return Guess::Annotation(end);
        }
        match self.kind(end) {
            Tok::Ident
                if self.looks_like_macro(at)
                    && (self.kind(end + 1) == Tok::Star
                        || self.kind(end + 1) == Tok::Ident && !self.looks_like_macro(end + 1)) =>
            {
                Guess::Annotation(end)
            }
            Tok::Ident | Tok::Star => Guess::Type(end),
            kind if kind.is_qualifier() => Guess::Type(end),
            Tok::Attribute if has_arguments => Guess::Declarator,
            kind if kind.is_specifier() => Guess::Annotation(end),
            _ if matches!(context, Context::Parameter | Context::TypeName) => Guess::Type(end),
            Tok::Colon if context == Context::Member => Guess::Type(end),
            _ => Guess::Declarator,
        }
    }

    /// Tells whether the name at the cursor is an unknown macro in a declarator, as in `char FAR *p`.
    pub(super) fn at_annotation(&self, context: Context) -> bool {
        let (at, end) = (self.at, self.after_invocation(self.at));
        if !matches!(self.kind(end), Tok::Star | Tok::Ident) && !self.kind(end).is_qualifier() {
            return context == Context::TypeName && end == at + 1 && self.is_undeclared(at);
        } else if !self.is_undeclared(at) {
            return false;
        } else if end == at + 1 && (self.looks_like_macro(at) || !self.looks_like_macro(end)) {
            return true;
        }
        // It may be the declared name with macros after it, unless a better name follows those.
        let mut rest = self.ahead(end);
        let name = rest.find(|&at| self.kind(at) != Tok::LParen && !self.looks_like_macro(at));
        let is_name = |name: usize| match self.kind(name) {
            Tok::Ident => {
                self.kind(name + 1) == Tok::LParen || !self.text(at).contains(char::is_lowercase)
            }
            kind => kind == Tok::Star,
        };
        (end == at + 1 || self.looks_like_macro(at))
            && name.is_some_and(is_name)
            && !self.at_parameter_declarations(end)
    }

    /// Returns the end of an unknown macro that stands for whole declarations or members.
    pub(super) fn guess_declaration_macro(&self) -> Option<usize> {
        if !self.is_undeclared(self.at) {
            return None;
        }
        let end = self.after_invocation(self.at);
        let has_arguments = end > self.at + 1;
        let is_whole = match self.kind(end) {
            Tok::End | Tok::RBrace => true,
            Tok::Semicolon => has_arguments || self.looks_like_macro(self.at),
            Tok::LBrace | Tok::Star | Tok::Assign | Tok::LParen | Tok::Comma => false,
            _ if !has_arguments => {
                self.token(end).starts_line
                    && self.looks_like_macro(self.at)
                    && self.looks_like_macro(end)
                    && self.kind(end + 1) == Tok::LParen
                    && self.kind(self.after(end + 1)) != Tok::LBrace
            }
            _ => self.token(end).starts_line && !self.at_parameter_declarations(end),
        };
        is_whole.then_some(end)
    }

    /// Tells whether the statement at the cursor is a declaration.
    pub(super) fn at_declaration(&self) -> bool {
        let at = self.at;
        if self.peek().is_specifier() || self.is_typedef(at) {
            return true;
        } else if !self.is_undeclared(at) {
            return false;
        } else if self.is_pointer_declarator(at + 1) {
            return true;
        }
        let end = self.after_invocation(at);
        let (name, on_new_line) = (self.after_stars(end), self.token(end).starts_line);
        let ends_name = matches!(
            self.kind(name + 1),
            Tok::Assign | Tok::Semicolon | Tok::Comma | Tok::LBracket | Tok::Attribute | Tok::Ident
        );
        match self.kind(name) {
            kind if kind.is_specifier() => !on_new_line,
            Tok::Ident if end > at + 1 || on_new_line => {
                ends_name
                    && self.is_undeclared(name)
                    && !(on_new_line && self.kind(name + 1) == Tok::Ident)
            }
            Tok::Ident => name == end || ends_name || self.kind(name + 1) == Tok::LParen,
            _ => name > end && self.is_pointer_declarator(name),
        }
    }

    /// Tells whether a type name starts at `at`, where an expression could start too.
    pub(super) fn is_type_name(&self, at: usize) -> bool {
        if self.kind(at).is_specifier() || self.is_typedef(at) {
            return true;
        } else if !self.is_undeclared(at) {
            return false;
        }
        let end = self.after_invocation(at);
        let next = self.after_stars(end);
        match self.kind(next) {
            _ if self.is_pointer_declarator(at + 1) => self.kind(at + 3) == Tok::RParen,
            Tok::RParen | Tok::Comma | Tok::LBracket if next > end => true,
            Tok::RParen | Tok::Comma => {
                end == at + 1
                    && (self.binding(at).is_some_and(|b| matches!(b, Binding::GuessedType))
                        || self.text(at).ends_with("_t"))
            }
            Tok::LParen => self.is_pointer_declarator(next) && self.kind(next + 2) == Tok::RParen,
            Tok::Ident => next == at + 1 && self.kind(next + 1) == Tok::Star,
            kind => kind.is_specifier(),
        }
    }

    /// Tells whether the `(` at the cursor begins a cast or a compound literal.
    pub(super) fn at_cast(&self) -> bool {
        let (inside, next) = (self.at + 1, self.after(self.at));
        let operand_follows = || match self.kind(next) {
            Tok::LParen => {
                let mut kinds = self.ahead(next + 1).map(|at| self.kind(at));
                self.kind(next + 1) != Tok::RParen
                    && kinds.find(|kind| matches!(kind, Tok::Comma | Tok::RParen))
                        != Some(Tok::Comma)
            }
            Tok::Ident | Tok::Number | Tok::Character | Tok::Text | Tok::LBrace => true,
            kind => {
                matches!(kind, Tok::Tilde | Tok::Bang | Tok::Sizeof | Tok::VaArg | Tok::Offsetof)
            }
        };
        let is_lone_name = || {
            self.is_undeclared(inside)
                && matches!(self.kind(inside + 1), Tok::RParen | Tok::LBracket)
        };
        self.peek() == Tok::LParen
            && (self.is_type_name(inside) || is_lone_name() && operand_follows())
    }

    /// Tells whether the statement at the cursor is the body of an unknown macro at `head`.
    pub(super) fn at_macro_body(&self, head: usize) -> bool {
        let column = |at: usize| {
            let span = self.token(at).span;
            self.sources.get(span.file).lines.position(span.start as usize).1
        };
        match self.peek() {
            Tok::LBrace => true,
            Tok::RBrace | Tok::End | Tok::Else | Tok::Case | Tok::Default => false,
            _ => !self.token(self.at).starts_line || column(self.at) > column(head),
        }
    }
}
