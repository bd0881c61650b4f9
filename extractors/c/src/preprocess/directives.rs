//! Directives, and the walk through the parts of the open files.

use quarry_extract::Problem;

use super::{Binding, INVOCATION_BUDGET, OpenFile, Preprocessor, condition};
use crate::input::{Directive, HeaderName, Part, Source};
use crate::token::{FileId, Tok, Token};

const MAX_INCLUDE_DEPTH: usize = 200;

impl<'a> Preprocessor<'a> {
    pub(super) fn open(&mut self, file: FileId) {
        let source = self.includes.sources.get(file);
        source.reached.set();
        self.files.push(OpenFile { source, next_part: 0, code: 0..0, line_shift: 0 });
    }

    /// Moves on to the innermost file's next part, and obeys it if it is a directive.
    pub(super) fn next_part(&mut self) {
        let Some(file) = self.files.last_mut() else { return };
        let (source, index) = (file.source, file.next_part);
        let Some(part) = source.parts.get(index) else {
            self.files.pop();
            return;
        };
        part.reached.set();
        file.next_part += 1;
        self.work += 1 + part.tokens.len();
        let tokens = &source.tokens[part.tokens.clone()];
        match &part.directive {
            Directive::Code => file.code = part.tokens.clone(),
            Directive::If | Directive::IfDefined(_) => self.skip_branches(source, index, true),
            Directive::Elif | Directive::ElifDefined(_) | Directive::Else => {
                self.skip_branches(source, index, false);
            }
            Directive::Define(definition) => {
                self.macros
                    .insert(definition.name.text, Binding::Macro { definition, busy: false });
            }
            Directive::Undef => {
                tokens.first().and_then(|name| self.macros.remove(&name.text));
            }
            Directive::Include { header: Some(header), next } => self.include(part, header, *next),
            Directive::Include { header: None, next } => {
                match HeaderName::parse(&self.expand_line(tokens, false), self.pool) {
                    Some(header) => self.include(part, &header, *next),
                    None => {
                        self.warn(part.span, Problem::Dependency, "this `#include` names no file")
                    }
                }
            }
            Directive::Embed => {
                let unknown =
                    Token::new(Tok::Ident, self.pool.intern("__embedded_data"), part.span);
                self.output.tokens.push(unknown);
                self.warn(part.span, Problem::Dependency, "the data of `#embed` is left unknown");
            }
            Directive::Pragma => {
                self.pragma(&tokens.iter().map(|t| self.pool.string(t.text)).collect::<String>());
            }
            Directive::Line => {
                let line = self.expand_line(tokens, false);
                let line = line.first().and_then(|t| self.pool.string(t.text).parse::<u32>().ok());
                if let (Some(line), Some(file)) = (line, self.files.last_mut()) {
                    file.line_shift = i64::from(line) - i64::from(source.line(part.span.end)) - 1;
                }
            }
            Directive::Error => {
                let text = source.text_of(part.span).lines().next().unwrap_or_default();
                let message = format!("went on past `{text}`; a macro may be missing (-D)");
                self.warn(part.span, Problem::Dependency, &message);
            }
            Directive::Endif | Directive::Ignored => {}
        }
    }

    /// Goes past the `#endif`, or if `choosing`, into the first branch whose condition holds.
    fn skip_branches(&mut self, source: &'a Source, mut index: usize, choosing: bool) {
        while let Some(part) = source.parts.get(index) {
            part.reached.set();
            if matches!(part.directive, Directive::Endif) || choosing && self.holds(source, part) {
                break;
            }
            index = part.next_branch;
        }
        if let Some(file) = self.files.last_mut() {
            file.next_part = index.saturating_add(1);
        }
    }

    fn holds(&mut self, source: &Source, part: &Part) -> bool {
        let tokens = &source.tokens[part.tokens.clone()];
        match part.directive {
            Directive::IfDefined(wanted) | Directive::ElifDefined(wanted) => {
                tokens.first().is_some_and(|name| self.macros.contains_key(&name.text)) == wanted
            }
            Directive::If | Directive::Elif => {
                condition::evaluate(&self.expand_line(tokens, true), self.pool).unwrap_or_else(
                    || {
                        let message = "this condition cannot be evaluated, so it counts as false";
                        self.warn(part.span, Problem::Syntax, message);
                        false
                    },
                )
            }
            _ => true,
        }
    }

    /// Expands the operands of a directive, whose invocations are not recorded.
    fn expand_line(&mut self, tokens: &[Token], condition: bool) -> Vec<Token> {
        let recorded = self.output.invocations.len();
        let outer_limit = std::mem::replace(&mut self.work_limit, self.work + INVOCATION_BUDGET);
        let expanded = self.expand_all(tokens, condition);
        let is_whole = self.work <= self.work_limit;
        self.work_limit = outer_limit;
        self.output.invocations.truncate(recorded);
        if is_whole { expanded } else { Vec::new() }
    }

    fn include(&mut self, part: &Part, header: &HeaderName, next: bool) {
        let found = self.includes.find(header, next, [part.span.file, self.unit], self.config);
        // Searching costs as much as many tokens do.
        self.work += 100;
        if !self.includes.sources.is_system(part.span.file) {
            self.output.includes.push((part.span, found));
        }
        match found {
            None => {
                let name = &header.name;
                let message = format!("the header `{name}` is missing; add its folder with -I");
                self.warn(part.span, Problem::Dependency, &message);
            }
            Some(file) if self.once.contains(&file) => {}
            Some(file) if self.files.len() < MAX_INCLUDE_DEPTH => self.open(file),
            Some(_) => {
                // Otherwise a file that includes itself twice would take 2^200 steps.
                self.once.extend(self.files.iter().map(|file| file.source.id));
                let message =
                    format!("includes nest over {MAX_INCLUDE_DEPTH} deep, so this is skipped");
                self.warn(part.span, Problem::Dependency, &message);
            }
        }
    }

    pub(super) fn pragma(&mut self, text: &str) {
        let mut words = text.split(['(', ')', ',', ' ', '"', '\\']).filter(|word| !word.is_empty());
        match (words.next(), &words.collect::<Vec<_>>()[..]) {
            (Some("once"), _) => self.once.extend(self.files.last().map(|file| file.source.id)),
            (Some("push_macro"), [name]) => {
                let name = self.pool.intern(name);
                let saved = self.macros.get(&name).map(|&binding| match binding {
                    Binding::Macro { definition, .. } => Binding::Macro { definition, busy: false },
                    builtin => builtin,
                });
                self.pushed_macros.entry(name).or_default().push(saved);
            }
            (Some("pop_macro"), [name]) => {
                let name = self.pool.intern(name);
                match self.pushed_macros.get_mut(&name).and_then(Vec::pop) {
                    Some(Some(binding)) => self.macros.insert(name, binding),
                    Some(None) => self.macros.remove(&name),
                    None => None,
                };
            }
            (Some("pack"), operands) => {
                let current = self.output.packing.last().and_then(|change| change.1);
                let given = operands.last().and_then(|n| n.parse::<u32>().ok());
                let given = given.filter(|n| n.is_power_of_two());
                let limit = match operands.first() {
                    Some(&"push") => {
                        self.pushed_packing.push(current);
                        given.or(current)
                    }
                    Some(&"pop") => self.pushed_packing.pop().flatten(),
                    _ => given,
                };
                self.output.packing.push((self.output.tokens.len(), limit));
            }
            _ => {}
        }
    }
}
