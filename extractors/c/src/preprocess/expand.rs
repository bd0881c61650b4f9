//! Macro expansion: arguments, substitution, `#` and `##`.

use quarry_extract::Problem;

use super::{Binding, Invocation, Preprocessor};
use crate::input::{Macro, Piece, single_token};
use crate::token::{Origin, Span, Tok, Token};

/// How deep invocations may nest in each other's arguments.
const MAX_ARGUMENT_DEPTH: usize = 1000;

/// One invocation, while its macro's body is filled in.
struct Call {
    span: Span,
    origin: Origin,
    arguments: Vec<Vec<Token>>,
    /// Each argument after its own expansion, which is made on first use.
    expanded: Vec<Option<Vec<Token>>>,
    variadic: bool,
    /// Whether the variadic argument is absent, which is not the same as empty.
    rest_omitted: bool,
}

impl Preprocessor<'_> {
    /// Returns the token if it stands for itself; otherwise leaves its expansion in `pending`.
    pub(super) fn expand(&mut self, mut token: Token) -> Option<Token> {
        token.spaced |= std::mem::take(&mut self.space_owed);
        if !token.is_word() || token.painted || self.work > self.work_limit {
            return Some(token);
        }
        let definition = match self.macros.get(&token.text) {
            None => return Some(token),
            Some(&Binding::Builtin(builtin)) => return self.expand_builtin(builtin, token),
            Some(Binding::Macro { busy: true, .. }) => {
                return Some(Token { painted: true, ..token });
            }
            Some(&Binding::Macro { definition, .. }) => definition,
        };
        // The embedded headers declare more than a real system's do, so users' macros may clash.
        let sources = self.includes.sources;
        let clashes =
            sources.is_system(token.span.file) && !sources.is_system(definition.head.file);
        if clashes || definition.arity.is_some() && !self.at_open_paren() {
            return Some(token);
        }
        let Some(mut call) = self.read_call(definition, token) else { return Some(token) };
        self.output.invocations.push(Invocation {
            definition,
            span: call.span,
            parent: token.origin,
        });
        call.origin = self.output.invocations.len() as Origin;
        let mut result = self.substitute(&definition.body, &mut call);
        match result.first_mut() {
            Some(first) => (first.spaced, first.starts_line) = (token.spaced, token.starts_line),
            None => self.space_owed = token.spaced,
        }
        if let Some(Binding::Macro { busy, .. }) = self.macros.get_mut(&token.text) {
            *busy = true;
            self.busy.push((token.text, self.pending.len()));
        }
        self.pending.extend(result.iter().rev());
        None
    }

    fn read_call(&mut self, definition: &Macro, name: Token) -> Option<Call> {
        let (mut arguments, mut span, variadic) = (Vec::new(), name.span, definition.variadic);
        let arity = definition.arity.unwrap_or(0);
        if definition.arity.is_some() {
            let close;
            (arguments, close) =
                self.read_arguments(name, if variadic { arity } else { usize::MAX })?;
            span = span.to(close.span);
            if arity <= usize::from(variadic) && arguments.len() == 1 && arguments[0].is_empty() {
                arguments.clear();
            }
        }
        let given = arguments.len();
        if given != arity && !(variadic && given + 1 == arity) {
            let name = self.pool.string(name.text);
            let message = format!("the macro `{name}` takes {arity} arguments, not {given}");
            self.warn(span, Problem::Syntax, &message);
        }
        arguments.resize(arity, Vec::new());
        let expanded = vec![None; arity];
        Some(Call { span, origin: 0, arguments, expanded, variadic, rest_omitted: given < arity })
    }

    /// Reads `(…)`, split at commas into at `most` so many parts. Also returns the `)`.
    pub(super) fn read_arguments(
        &mut self,
        name: Token,
        most: usize,
    ) -> Option<(Vec<Vec<Token>>, Token)> {
        self.next_raw();
        let (mut arguments, mut argument, mut depth) = (Vec::new(), Vec::new(), 0);
        loop {
            let mut token = self.next_raw();
            self.work += 1;
            match token.kind {
                Tok::End => {
                    self.pending.extend(Some(token).filter(|_| self.argument_depth > 0));
                    let name_text = self.pool.string(name.text);
                    let message =
                        format!("the arguments of the macro `{name_text}` are not closed");
                    self.warn(name.span, Problem::Syntax, &message);
                    return None;
                }
                Tok::RParen if depth == 0 => {
                    arguments.push(argument);
                    return Some((arguments, token));
                }
                Tok::Comma if depth == 0 && arguments.len() + 1 < most => {
                    arguments.push(std::mem::take(&mut argument));
                    continue;
                }
                Tok::LParen => depth += 1,
                Tok::RParen => depth -= 1,
                _ if token.is_word() && !self.busy.is_empty() => {
                    let binding = self.macros.get(&token.text);
                    token.painted |= matches!(binding, Some(Binding::Macro { busy: true, .. }));
                }
                _ => {}
            }
            argument.push(token);
        }
    }

    /// Expands `tokens` as if nothing followed them. In a `condition`, `defined` is an operator.
    pub(super) fn expand_all(&mut self, tokens: &[Token], condition: bool) -> Vec<Token> {
        if self.argument_depth >= MAX_ARGUMENT_DEPTH {
            self.work = self.work.max(self.work_limit + 1);
            return Vec::new();
        }
        self.argument_depth += 1;
        self.pending.push(self.end_token());
        self.pending.extend(tokens.iter().rev());
        let mut result = Vec::with_capacity(tokens.len());
        while let Some(token) = self.pending_token().filter(|token| token.kind != Tok::End) {
            if condition && self.pool.string(token.text) == "defined" {
                result.push(self.defined_operator(token));
            } else {
                result.extend(self.expand(token));
            }
        }
        self.argument_depth -= 1;
        self.space_owed = false;
        result
    }

    fn substitute(&mut self, body: &[(Piece, Token)], call: &mut Call) -> Vec<Token> {
        let mut result: Vec<Token> = Vec::with_capacity(body.len());
        let is_paste = |at: usize| body.get(at).is_some_and(|piece| piece.1.kind == Tok::Paste);
        // `left_is_empty` stands for the standard's placemarker.
        let (mut at, mut left_is_empty, mut space_owed) = (0, true, false);
        while at < body.len() && self.work <= self.work_limit {
            let pasted = is_paste(at) && at > 0 && at + 1 < body.len();
            at += usize::from(pasted);
            let written = Token { span: call.span, origin: call.origin, ..body[at].1 };
            let quoted = written.kind == Tok::Hash
                && body.get(at + 1).is_some_and(|piece| piece.0 != Piece::Plain);
            at += usize::from(quoted);
            let (start, piece) = (result.len(), body[at].0);
            match piece {
                Piece::Plain => result.push(written),
                Piece::Parameter(index) if quoted || pasted || is_paste(at + 1) => {
                    result.extend_from_slice(&call.arguments[index]);
                }
                Piece::Parameter(index) => result.extend_from_slice(self.argument(call, index)),
                Piece::Optional(length) => {
                    if !self.argument(call, call.arguments.len() - 1).is_empty() {
                        result.extend(self.substitute(&body[at + 2..][..length], call));
                    }
                    at += length + 2;
                }
            }
            at += 1;
            self.work += 1 + result.len() - start;
            if quoted {
                let text = self.stringify(&result.split_off(start));
                result.push(Token { kind: Tok::Text, text: self.pool.intern(&text), ..written });
            }
            let is_empty = result.len() == start;
            let is_rest = call.variadic && piece == Piece::Parameter(call.arguments.len() - 1);
            if !pasted {
                space_owed |= written.spaced;
                if !is_empty {
                    result[start].spaced = std::mem::take(&mut space_owed);
                }
            } else if left_is_empty {
                if !is_empty {
                    result[start].spaced = std::mem::take(&mut space_owed);
                }
            } else if is_rest && result[start - 1].kind == Tok::Comma {
                // GNU's `, ## __VA_ARGS__` pastes nothing, and drops the comma if nothing follows.
                if call.rest_omitted {
                    result.pop();
                }
            } else if !is_empty
                && let Some(joined) = self.paste(result[start - 1], result[start], call)
            {
                result[start - 1] = joined;
                result.remove(start);
            }
            left_is_empty = result.len() < start || is_empty && (left_is_empty || !pasted);
        }
        result
    }

    fn argument<'c>(&mut self, call: &'c mut Call, index: usize) -> &'c [Token] {
        call.expanded[index].get_or_insert_with(|| self.expand_all(&call.arguments[index], false))
    }

    /// Joins two tokens, unless the result would not be one token.
    fn paste(&mut self, left: Token, right: Token, call: &Call) -> Option<Token> {
        let text = [self.pool.string(left.text), self.pool.string(right.text)].concat();
        self.work += text.len() / 8;
        let token = Token::new(single_token(&text)?, self.pool.intern(&text), call.span);
        Some(Token { spaced: left.spaced, origin: call.origin, ..token })
    }

    fn stringify(&mut self, tokens: &[Token]) -> String {
        let mut text = String::from('"');
        for (index, token) in tokens.iter().enumerate() {
            if token.spaced && index > 0 {
                text.push(' ');
            }
            let spelling = self.pool.string(token.text);
            self.work += spelling.len() / 8;
            if self.work > self.work_limit {
                break;
            } else if matches!(token.kind, Tok::Text | Tok::Character) {
                text += &spelling.replace('\\', "\\\\").replace('"', "\\\"");
            } else {
                text += spelling;
            }
        }
        text + "\""
    }
}
