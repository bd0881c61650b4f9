//! Files, comments, includes and macros.

use quarry_database::Value;
use rustc_hash::FxHashMap;

use super::Emitter;
use crate::input::{Directive, Macro, Source};
use crate::token::{Origin, Span};

impl Emitter<'_> {
    pub(super) fn files(&mut self) {
        let program = &self.linked.program;
        self.sources.opened().into_iter().for_each(|source| self.source(source));
        for unit in &program.units {
            let file = self.file(unit.file);
            self.row("translation_units", &[file]);
        }
        let mut includes = FxHashMap::default();
        for &(span, target) in &program.includes {
            let include = *includes.entry(span).or_insert_with(|| self.include(span));
            if let Some(target) = target.map(|target| self.file(target)) {
                self.row("include_targets", &[include, target]);
            }
        }
        for (origin, invocation) in (1..).zip(&program.invocations) {
            let row = [self.invocation(origin), self.definition(invocation.definition)];
            self.row("macro_invocations", &row);
            self.locate(row[0], invocation.span);
            if invocation.parent != 0 {
                let parent = self.invocation(invocation.parent);
                self.row("invocation_parents", &[row[0], parent]);
            }
        }
    }

    /// Of the embedded headers' macros, only those that are used are written.
    fn source(&mut self, source: &Source) {
        let (file, path) = (self.file(source.id), self.facts.string(&source.path));
        self.row("files", &[file, path]);
        self.locate(file, Span { file: source.id, start: 0, end: 0 });
        if source.is_system {
            return self.row("system_files", &[file]);
        }
        for &span in &source.comments {
            let row =
                [self.located("@comment", span), self.sources.pool.intern(source.text_of(span))];
            self.row("comments", &row);
        }
        for part in source.parts.iter().filter(|part| part.reached.get()) {
            if let Directive::Define(definition) = &part.directive {
                self.definition(definition);
            }
        }
    }

    fn include(&mut self, span: Span) -> Value {
        let line = self.sources.get(span.file).text_of(span);
        let text = line
            .trim_start_matches(['#', ' ', '\t'])
            .trim_start_matches(|c: char| c.is_alphabetic() || c == '_');
        let row = [self.located("@include", span), self.facts.string(text.trim())];
        self.row("includes", &row);
        row[0]
    }

    fn definition(&mut self, definition: &Macro) -> Value {
        let head = definition.head;
        let (entity, is_new) =
            self.facts.shared("@macro", u64::from(head.file) << 32 | u64::from(head.start));
        if is_new {
            let head_text = self.facts.string(self.sources.get(head.file).text_of(head));
            let body = self.facts.string(&definition.body_text(self.sources.pool));
            self.row("macros", &[entity, definition.name.text, head_text, body]);
            self.locate(entity, definition.body.last().map_or(head, |last| head.to(last.1.span)));
        }
        entity
    }

    pub(super) fn invocation(&mut self, origin: Origin) -> Value {
        self.shared("@macro_invocation", origin)
    }
}
