//! Builds the IR from declarations, directives and clauses.

mod eqrel;
mod inline;
mod magic;
mod patterns;
mod rule;

use std::sync::Arc;

use quarry_database::{Tag, Value};
use quarry_ir::{
    Diagnostic, Inlining, Merge, Program, RelId, Relation, Rule, Severity, Sort, Source, Span, Term,
};

use crate::clause::{self, Clause, Context};
use crate::components::{Flat, Scope};
use crate::io::{self, Input, Inputs, Output};
use crate::relations::{Declared, Relations};
use crate::syntax::ast::{Directive, DirectiveKind, Lattice, Name};
use crate::types::{Base, Types};
use crate::{Compiled, Files, meta, undeclared};
pub use patterns::PatternCheck;

/// Lowers whatever has no errors, so that the IR's own checks can report in the same run.
pub(crate) fn program(
    flat: &Flat,
    types: &Arc<Types>,
    relations: &Relations,
    files: &Files,
    diagnostics: &mut Vec<Diagnostic>,
) -> Compiled {
    let mut lowering = Lowering {
        program: Program::new(Arc::default()),
        inputs: Vec::new(),
        outputs: Vec::new(),
        free_tag: types.anonymous_tag() + 1,
        is_order_sensitive: false,
        types,
        relations,
        diagnostics,
    };
    for (_, declared) in relations.iter() {
        let Declared { name, columns, .. } = declared;
        lowering.program.add(Relation::new(&name.text, columns.len(), name.span));
        lowering.inputs.push(Input::new(declared));
    }
    for (id, declared) in relations.iter() {
        let outcome = lowering.qualifiers(id, declared);
        lowering.diagnostics.extend(outcome.err());
    }
    for (scope, directive) in &flat.directives {
        for name in &directive.relations {
            let outcome = lowering.directive(directive, name, scope);
            lowering.diagnostics.extend(outcome.err());
        }
    }
    for (import, _) in &flat.imports {
        for (table, _) in meta::TABLES {
            let name = meta::relation(import, table, Span::default());
            if let Ok(id) = relations.find(&name, &Scope::default()) {
                lowering.program[id].source = Source::Input;
            }
        }
    }
    for (scope, head, syntax) in &flat.clauses {
        let context = Context { types, relations, scope };
        let alternatives = clause::check(head, syntax, context, lowering.diagnostics);
        alternatives.iter().for_each(|clause| lowering.clause(clause));
    }
    let mut compiled = lowering.finish();
    compiled.inputs.import(&flat.imports, files.include_directories);
    if diagnostics.iter().all(|diagnostic| diagnostic.severity == Severity::Warning) {
        magic::apply(&mut compiled.program, &flat.pragmas, relations);
    }
    compiled
}

struct Lowering<'a> {
    program: Program,
    /// One for each declared relation.
    inputs: Vec<Input>,
    outputs: Vec<Output>,
    /// The least tuple tag not in use.
    free_tag: Tag,
    is_order_sensitive: bool,
    types: &'a Arc<Types>,
    relations: &'a Relations<'a>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

const ONE_MERGE: &str = "can have only one of `eqrel`, `choice-domain`, `lattice` and subsumption";

impl Lowering<'_> {
    fn qualifiers(&mut self, id: RelId, declared: &Declared) -> Result<(), Diagnostic> {
        let Declared { name, columns, syntax, scope } = declared;
        let error = |problem| Diagnostic::error(name.span, format!("`{}` {problem}", name.text));
        let bases = |columns: &[_]| Vec::from_iter(columns.iter().map(|&c| self.types.get(c).base));
        let own = bases(columns);
        let has_choice = !syntax.choice_domains.is_empty();
        if u8::from(syntax.has("eqrel")) + u8::from(has_choice) + u8::from(syntax.lattice.is_some())
            > 1
        {
            return Err(error(ONE_MERGE));
        }
        let is_pair = matches!(own[..], [a, b] if a == b || own.contains(&Base::Unknown));
        if syntax.has("eqrel") && !is_pair {
            return Err(error("is an `eqrel`, so it must have two columns of one type"));
        }
        if syntax.has("no_inline") {
            self.program[id].inlining = Inlining::Never;
        }
        if has_choice {
            let names = syntax.attributes.iter().map(|attribute| attribute.name.text.as_str());
            let column = |name: &Name| {
                let found = names.clone().position(|other| other == name.text);
                found.ok_or_else(|| undeclared("attribute", name, names.clone()))
            };
            let domains = syntax.choice_domains.iter().map(|d| d.iter().map(column).collect());
            self.program[id].merge = Merge::Choice(domains.collect::<Result<_, _>>()?);
            self.is_order_sensitive = true;
        }
        let Some(lattice) = &syntax.lattice else { return Ok(()) };
        let value = *own.last().ok_or_else(|| error("is a lattice, so it must have a column"))?;
        match lattice {
            Lattice::Join(join_name) => {
                let join = self.relations.find(join_name, scope)?;
                if bases(&self.relations.get(join).columns) != [value; 3] {
                    let ty = &self.types.get(columns[own.len() - 1]).name;
                    let message = format!("a join must have three columns of type `{ty}`");
                    return Err(Diagnostic::error(join_name.span, message));
                }
                self.program.make_lattice(id, join);
            }
            _ if value.sort() == Sort::Opaque => {
                return Err(error("has a last column with no order").help("use `lattice join(…)`"));
            }
            Lattice::Min => self.program[id].merge = Merge::Min(value.sort()),
            Lattice::Max => self.program[id].merge = Merge::Max(value.sort()),
        }
        Ok(())
    }

    fn directive(
        &mut self,
        syntax: &Directive,
        name: &Name,
        scope: &Scope,
    ) -> Result<(), Diagnostic> {
        let id = self.relations.find(name, scope)?;
        let declared = self.relations.get(id);
        let format = io::Format::new(syntax, declared)?;
        if syntax.kind == DirectiveKind::Input {
            self.inputs[id.index()].add_file(format);
            self.program[id].source = Source::Input;
            return Ok(());
        }
        self.program[id].output = true;
        let output = Output::new(id, declared, format, self.types, &self.program.pool);
        self.outputs.push(output);
        Ok(())
    }

    fn clause(&mut self, clause: &Clause) {
        let id = clause.head.relation;
        let Some(rule) = rule::lower(clause, self) else { return };
        let relation = &mut self.program[id];
        if clause.dominant.is_some() {
            let is_eqrel = self.relations.get(id).syntax.has("eqrel");
            if is_eqrel || !matches!(relation.merge, Merge::Set | Merge::Subsumption) {
                let message = format!("`{}` {ONE_MERGE}", relation.name);
                return self.diagnostics.push(Diagnostic::error(clause.head.span, message));
            }
            relation.merge = Merge::Subsumption;
            relation.merge_rules.push(rule);
        } else if let Some(row) =
            as_fact(&rule).filter(|_| !self.relations.get(id).syntax.has("inline"))
        {
            // A row costs far less than a rule, and programs may hold thousands of facts.
            relation.source = Source::Input;
            self.inputs[id.index()].add_row(&row);
        } else {
            relation.rules.push(rule);
        }
    }

    fn finish(self) -> Compiled {
        let Lowering { mut program, mut inputs, mut outputs, relations, diagnostics, .. } = self;
        let qualified = |qualifier| {
            let found =
                relations.iter().filter(move |(_, declared)| declared.syntax.has(qualifier));
            found.map(|(id, _)| id).collect::<Vec<_>>()
        };
        let mut equivalences = qualified("eqrel");
        equivalences.retain(|&id| program[id].arity == 2);
        for (id, pairs) in eqrel::close(&mut program, &equivalences) {
            inputs[id.index()].relation = program[pairs].name.clone();
        }
        inline::infer_binding_sets(&mut program, &qualified("inline"));
        let pattern_checks = patterns::check(&mut program, diagnostics);
        diagnostics.extend(quarry_ir::check(&mut program));
        io::drop_repeats(&mut outputs, diagnostics);
        Compiled {
            inputs: Inputs::new(inputs, self.types, &program),
            program,
            outputs,
            pattern_checks,
            is_order_sensitive: self.is_order_sensitive,
            warnings: Vec::new(),
        }
    }
}

fn constant(term: &Term) -> Option<Value> {
    match *term {
        Term::Const(value, _) => Some(value),
        Term::Var(_) => None,
    }
}

fn as_fact(rule: &Rule) -> Option<Vec<Value>> {
    rule.body.is_empty().then(|| rule.head.iter().map(constant).collect())?
}
