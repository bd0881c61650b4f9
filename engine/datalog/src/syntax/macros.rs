//! The macros of `#define`. What one expands to takes the span of its use.

use std::rc::Rc;

use quarry_ir::{Diagnostic, Span};
use rustc_hash::FxHashMap;

use super::MAX_DEPTH;
use super::lexer::{Kind, Token};

/// How many tokens all expansions together may give.
const MAX_EXPANSION: usize = 5_000_000;

struct Macro {
    parameters: Option<Vec<Rc<str>>>,
    body: Vec<Token>,
}

#[derive(Default)]
pub(super) struct Macros {
    definitions: FxHashMap<Rc<str>, Rc<Macro>>,
    /// The macros being expanded, which do not expand again.
    active: Vec<Rc<str>>,
    depth: usize,
    expanded: usize,
}

impl Macros {
    pub(super) fn is_empty(&self) -> bool {
        self.definitions.is_empty()
    }

    pub(super) fn is_defined(&self, name: &str) -> bool {
        self.definitions.contains_key(name)
    }

    pub(super) fn undefine(&mut self, name: &str) {
        self.definitions.remove(name);
    }

    /// Defines a macro from the tokens that follow its name.
    pub(super) fn define(&mut self, name: &Token, mut body: &[Token]) -> Result<(), Diagnostic> {
        let mut parameters = None;
        if body.first().is_some_and(|open| open.is("(") && !open.after_space) {
            let parameter = |tokens: &[Token]| match tokens {
                [word] if word.kind == Kind::Word => Ok(word.text.clone()),
                _ => Err(Diagnostic::error(name.span, "a macro's parameters must be plain names")),
            };
            let list = arguments(&mut body, name.span)?;
            parameters = Some(list.into_iter().map(parameter).collect::<Result<_, _>>()?);
        }
        if let Some(operator) = body.iter().find(|token| token.is("#")) {
            return Err(Diagnostic::error(operator.span, "`#` and `##` are not supported"));
        }
        let definition = Macro { parameters, body: body.to_vec() };
        self.definitions.insert(name.text.clone(), Rc::new(definition));
        Ok(())
    }

    pub(super) fn expand(
        &mut self,
        mut tokens: &[Token],
        out: &mut Vec<Token>,
    ) -> Result<(), Diagnostic> {
        while let Some(token) = tokens.split_off_first() {
            let is_call = tokens.first().is_some_and(|next| next.is("("));
            let applies = |found: &&Rc<Macro>| {
                token.kind == Kind::Word
                    && (found.parameters.is_none() || is_call)
                    && !self.active.contains(&token.text)
            };
            let Some(definition) = self.definitions.get(&token.text).filter(applies).cloned()
            else {
                out.push(token.clone());
                continue;
            };
            self.depth += 1;
            if self.depth > MAX_DEPTH {
                return Err(Diagnostic::error(token.span, "macros nest too deeply here"));
            }
            let body = self.substitute(token, &definition, &mut tokens)?;
            self.active.push(token.text.clone());
            self.expand(&body, out)?;
            self.active.pop();
            self.depth -= 1;
        }
        Ok(())
    }

    /// Takes a macro's arguments from `rest`, and returns its body with them put in.
    fn substitute(
        &mut self,
        name: &Token,
        definition: &Macro,
        rest: &mut &[Token],
    ) -> Result<Vec<Token>, Diagnostic> {
        let mut values = FxHashMap::default();
        if let Some(parameters) = &definition.parameters {
            let given = arguments(rest, name.span)?;
            if given.len() != parameters.len() {
                let what = format!("macro `{}`", name.text);
                return Err(crate::wrong_count(name.span, &what, parameters.len(), given.len()));
            }
            for (parameter, argument) in parameters.iter().zip(given) {
                self.expand(argument, values.entry(parameter).or_default())?;
            }
        }
        let mut body = Vec::new();
        for token in &definition.body {
            let own = [Token { span: name.span, starts_line: false, ..token.clone() }];
            let value = values.get(&token.text).filter(|_| token.kind == Kind::Word);
            let value = value.map_or(&own[..], Vec::as_slice);
            self.expanded += value.len() + 1;
            if self.expanded > MAX_EXPANSION {
                return Err(Diagnostic::error(name.span, "macros expand to too much text"));
            }
            body.extend_from_slice(value);
        }
        Ok(body)
    }
}

/// Takes a list in parentheses from the front of `rest`.
fn arguments<'a>(rest: &mut &'a [Token], span: Span) -> Result<Vec<&'a [Token]>, Diagnostic> {
    let (tokens, mut list, mut start, mut depth) = (*rest, Vec::new(), 1, 0);
    for (position, token) in tokens.iter().enumerate() {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        if (depth == 0 && position > 1) || (depth == 1 && token.is(",")) {
            list.push(&tokens[start..position]);
            start = position + 1;
        }
        if depth == 0 {
            *rest = &tokens[position + 1..];
            return Ok(list);
        }
    }
    Err(Diagnostic::error(span, "the `(` after this macro is never closed"))
}
