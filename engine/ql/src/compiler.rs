//! The state that all stages share.

use std::collections::VecDeque;
use std::sync::Arc;

use quarry_database::Pool;
use quarry_ir::{Diagnostic, Program, RelId, Severity, Sources, Span};
use typed_arena::Arena;

use crate::Loader;
use crate::lower::Generated;
use crate::resolve::{Files, ModId, Modules, Predicate, Types};
use crate::results::{Compilation, Extensible, Query};
use crate::syntax::ast;

pub(crate) struct Compiler<'a> {
    pub(crate) files: Files<'a>,
    pub(crate) modules: Modules<'a>,
    pub(crate) types: Types<'a>,
    pub(crate) predicates: Vec<Predicate<'a>>,
    /// The modules whose declarations have yet to be checked and lowered.
    pub(crate) pending: VecDeque<ModId>,
    pub(crate) generated: Generated,
    pub(crate) program: Program,
    pub(crate) sources: Sources,
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// The relations to search for cross products.
    pub(crate) linted: Vec<RelId>,
    /// Warnings that are shown only if there is no error, which may have hidden a use.
    pub(crate) unused_variables: Vec<Diagnostic>,
    pub(crate) extensibles: Vec<Extensible>,
    pub(crate) extends_library: bool,
}

impl<'a> Compiler<'a> {
    pub(crate) fn new(
        loader: &'a dyn Loader,
        texts: &'a Arena<Arc<str>>,
        trees: &'a Arena<ast::Module<'a>>,
        pool: Arc<Pool>,
    ) -> Self {
        let mut compiler = Self {
            files: Files::new(loader, texts, trees),
            modules: Modules::default(),
            types: Types::new(),
            predicates: Vec::new(),
            pending: VecDeque::new(),
            generated: Generated::default(),
            program: Program::new(pool),
            sources: Sources::default(),
            diagnostics: Vec::new(),
            linted: Vec::new(),
            unused_variables: Vec::new(),
            extensibles: Vec::new(),
            extends_library: false,
        };
        compiler.load_prelude();
        compiler
    }

    pub(crate) fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub(crate) fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    pub(crate) fn finish(mut self, queries: Vec<Query>) -> Compilation {
        self.complete_classes();
        let lints = if self.has_errors() { Vec::new() } else { self.lints() };
        let mut found = quarry_ir::check(&mut self.program);
        if !self.has_errors() {
            found.extend(self.empty_recursions());
        }
        self.diagnostics.extend(found);
        if !self.has_errors() {
            self.diagnostics.extend(lints);
        }
        self.diagnostics.sort_by_key(|diagnostic| (diagnostic.span, diagnostic.severity));
        // The instances of a module repeat its mistakes, each in its own words.
        self.diagnostics.dedup_by_key(|diagnostic| (diagnostic.span, diagnostic.severity));
        Compilation {
            branches: self.branch_shapes(),
            language: self.files.language.map(|language| language.name),
            sources: self.sources,
            diagnostics: self.diagnostics,
            program: self.program,
            queries,
            extensibles: self.extensibles,
            extends_library: self.extends_library,
        }
    }
}
