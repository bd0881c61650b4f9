//! The state of lowering one rule: its variables, their scopes, and the conversions of values.

use quarry_ir::{Builtin, Diagnostic, Literal, Relation, Rule, Severity, Sort, Span, Term};

use super::Typed;
use crate::compiler::Compiler;
use crate::resolve::{ModId, Role, TypeId, Universe};
use crate::syntax::ast::{Annotations, Binder, Declared, ExprKind, Name};

/// The conjunction that is being built.
pub(super) type Out<'o> = &'o mut Vec<Literal>;

pub(super) struct Local<'a> {
    pub(super) name: Name<'a>,
    pub(super) value: Typed,
    pub(super) is_used: bool,
}

/// The class that `this` belongs to.
#[derive(Clone, Copy)]
pub(super) struct Owner {
    pub(super) class: usize,
    pub(super) this: Term,
    /// In a characteristic predicate, `this` is not yet of the class, only of its supertypes.
    pub(super) is_character: bool,
}

pub(super) struct Body<'c, 'a> {
    pub(super) compiler: &'c mut Compiler<'a>,
    pub(super) module: ModId,
    pub(super) rule: Rule,
    /// The variables in scope, innermost last.
    pub(super) locals: Vec<Local<'a>>,
    pub(super) owner: Option<Owner>,
    pub(super) monotonic_aggregates: bool,
    is_deprecated: bool,
    /// The number of diagnostics that there were before this rule.
    reported: usize,
    /// Whether part of the rule is missing because of an error.
    pub(super) is_broken: bool,
}

impl<'c, 'a> Body<'c, 'a> {
    /// `annotations` are those of the declaration and of its class.
    pub(super) fn new(
        compiler: &'c mut Compiler<'a>,
        module: ModId,
        span: Span,
        annotations: &[&Annotations],
    ) -> Self {
        let has = |word| annotations.iter().any(|annotations| annotations.has(word));
        Self {
            monotonic_aggregates: compiler.modules[module].monotonic_aggregates
                || has("monotonicAggregates"),
            is_deprecated: has("deprecated"),
            reported: compiler.diagnostics.len(),
            compiler,
            module,
            rule: Rule::new(span),
            locals: Vec::new(),
            owner: None,
            is_broken: false,
        }
    }

    /// Returns the rule, unless it has errors, which would only cause more in later checks.
    pub(super) fn finish(mut self, head: Vec<Term>, body: Vec<Literal>) -> Option<Rule> {
        let mut new = self.compiler.diagnostics.split_off(self.reported);
        self.is_broken |= new.iter().any(|diagnostic| diagnostic.severity == Severity::Error);
        new.retain(|diagnostic| !self.is_deprecated || diagnostic.severity == Severity::Error);
        self.compiler.diagnostics.append(&mut new);
        (!self.is_broken).then_some(Rule { head, body, ..self.rule })
    }

    pub(super) fn reject(&mut self, diagnostic: Diagnostic) {
        self.compiler.report(diagnostic);
        self.is_broken = true;
    }

    /// Reports an error, and returns a value that causes no more.
    pub(super) fn fail(&mut self, diagnostic: Diagnostic) -> Typed {
        self.compiler.report(diagnostic);
        self.broken()
    }

    pub(super) fn broken(&mut self) -> Typed {
        self.is_broken = true;
        Typed { term: Term::int(0), ty: TypeId::ERROR }
    }

    pub(super) fn type_name(&self, ty: TypeId) -> &str {
        &self.compiler.types[ty].name
    }

    pub(super) fn fresh(&mut self, ty: TypeId, span: Span) -> Typed {
        Typed { term: self.rule.fresh(span), ty }
    }

    /// Brings a variable into scope, without constraining it.
    pub(super) fn introduce(&mut self, name: Name<'a>, ty: TypeId) -> Typed {
        let value = Typed { term: self.rule.declare(name.text, name.span), ty };
        self.locals.push(Local { name, value, is_used: false });
        value
    }

    /// Brings variables into scope, each constrained to its type.
    pub(super) fn declare(&mut self, variables: &'a [Declared<'a>], out: Out) -> Vec<Typed> {
        let mut values = Vec::new();
        for (position, Declared { ty, name }) in variables.iter().enumerate() {
            if variables[..position].iter().any(|earlier| earlier.name.text == name.text) {
                self.compiler
                    .error(name.span, format!("variable `{}` is declared twice", name.text));
            }
            let (span, ty) = (ty.span.to(name.span), self.compiler.resolve_type(self.module, ty));
            let value = self.introduce(*name, ty);
            self.test(value.term, ty, span, out);
            values.push(value);
        }
        values
    }

    /// Warns of those variables, which are still in scope, that nothing has mentioned.
    pub(super) fn check_used(&mut self, variables: &[Declared]) {
        if self.is_deprecated || !self.compiler.is_linted(self.module) {
            return;
        }
        for Local { name, .. } in self.locals.iter().filter(|local| !local.is_used) {
            if variables.iter().any(|declared| declared.name.span == name.span) {
                let message = format!("variable `{}` is never used", name.text);
                let warning = Diagnostic::warning(name.span, message);
                self.compiler.unused_variables.push(warning.help("use it, or remove it"));
            }
        }
    }

    /// Lowers a quantifier or an aggregate, whose variables are in scope only inside it.
    pub(super) fn binder<T>(&mut self, binder: &Binder, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.locals.len();
        let lowered = lower(self);
        let mut parts = binder.range.iter().chain(binder.values.iter().map(|(value, _)| value));
        let says_more = parts.any(|part| !matches!(part.kind, ExprKind::Truth(_)));
        // The only variable of an aggregate is what it counts or folds.
        let is_folded = binder.variables.len() == 1
            && !matches!(binder.keyword, "exists" | "forall" | "forex" | "any");
        if says_more && !is_folded {
            self.check_used(&binder.variables);
        }
        self.locals.truncate(outer);
        lowered
    }

    pub(super) fn variable(&mut self, name: &str, span: Span) -> Typed {
        if let Some(local) = self.locals.iter_mut().rfind(|local| local.name.text == name) {
            local.is_used = true;
            return local.value;
        }
        let error = match name {
            "this" => Diagnostic::error(span, "`this` is only defined inside a class"),
            "result" => Diagnostic::error(span, "there is no `result` here")
                .help("give the predicate a result type in place of `predicate`"),
            _ => Diagnostic::error(span, format!("unknown variable `{name}`"))
                .suggest(name, self.locals.iter().map(|local| local.name.text)),
        };
        self.fail(error)
    }

    /// Requires a term to be a value of a type of its own representation.
    pub(super) fn test(&mut self, term: Term, ty: TypeId, span: Span, out: Out) {
        self.is_broken |= self.compiler.universe(ty) == Universe::Any;
        out.push(self.compiler.type_test(term, ty, span));
    }

    /// Checks that values of two types could be equal.
    pub(super) fn check_overlap(&mut self, actual: TypeId, wanted: TypeId, span: Span) -> bool {
        if !self.check_universes(actual, wanted, span) {
            return false;
        }
        // A parameterised module may well test for what one of its instances never has.
        if self.compiler.modules[self.module].role != Role::Instance
            && self.compiler.are_disjoint(actual, wanted)
        {
            let message = format!(
                "this never holds: `{}` and `{}` have no value in common",
                self.type_name(actual),
                self.type_name(wanted)
            );
            self.compiler.error(span, message);
        }
        true
    }

    pub(super) fn check_universes(&mut self, actual: TypeId, wanted: TypeId, span: Span) -> bool {
        let (found, expected) = (self.compiler.universe(actual), self.compiler.universe(wanted));
        self.is_broken |= found == Universe::Any || expected == Universe::Any;
        if found.mixes_with(expected) {
            return true;
        }
        let message = format!(
            "`{}` is not compatible with `{}`",
            self.type_name(actual),
            self.type_name(wanted)
        );
        let error = Diagnostic::error(span, message);
        let string = Universe::Primitive(Sort::String);
        self.fail(match () {
            () if self.type_name(actual) == self.type_name(wanted) => {
                error.help("they come from different modules or instances")
            }
            () if expected == string => {
                error.help("a value becomes a string only through a predicate such as `toString()`")
            }
            () => error,
        });
        false
    }

    /// Returns the same value as one of `wanted`'s representation. Only numbers have two.
    pub(super) fn convert(&mut self, value: Typed, wanted: TypeId, span: Span, out: Out) -> Term {
        let args = match (self.compiler.sort(value.ty), self.compiler.sort(wanted), value.term) {
            (Sort::Int, Sort::Float, Term::Const(whole, _)) => {
                return self.float(f64::from(whole as i32)).term;
            }
            (Sort::Int, Sort::Float, _) => [value.term, self.rule.fresh(span)],
            (Sort::Float, Sort::Int, _) => [self.rule.fresh(span), value.term],
            _ => return value.term,
        };
        out.push(Literal::builtin(Builtin::named("int.as float"), args.into(), span));
        args[usize::from(args[0] == value.term)]
    }

    /// Checks a value against the type that a place expects, and converts it.
    pub(super) fn pass(&mut self, value: Typed, wanted: TypeId, span: Span, out: Out) -> Term {
        self.check_overlap(value.ty, wanted, span);
        self.convert(value, wanted, span, out)
    }

    pub(super) fn float(&self, number: f64) -> Typed {
        Typed {
            term: Term::Const(self.compiler.program.pool.intern_float(number), Sort::Float),
            ty: TypeId::FLOAT,
        }
    }

    /// Copies literals, renaming the variables that were made since the rule had `mark` of them.
    pub(super) fn copy_since(&mut self, mark: usize, literals: &[Literal]) -> (Vec<Literal>, u32) {
        let offset = (self.rule.variables.len() - mark) as u32;
        self.rule.variables.extend_from_within(mark..);
        let mut copy = literals.to_vec();
        let mut rename = |var| Term::Var(if var as usize >= mark { var + offset } else { var });
        copy.iter_mut().for_each(|literal| literal.substitute(&mut rename));
        (copy, offset)
    }
}

impl Compiler<'_> {
    pub(super) fn type_test(&mut self, term: Term, ty: TypeId, span: Span) -> Literal {
        let ty = self.unaliased(ty);
        if let Some(class) = self.class_of(ty) {
            // This settles the extent's binding sets, also for a class that is never lowered.
            self.character(class);
        }
        if ty == TypeId::BOOLEAN && self.generated.booleans.is_none() {
            let fact = |truth| Rule {
                head: vec![Term::Const(truth, Sort::Boolean)],
                ..Rule::new(Span::default())
            };
            let booleans = Relation {
                rules: vec![fact(0), fact(1)],
                ..Relation::new("boolean", 1, Span::default())
            };
            self.generated.booleans = Some(self.program.add(booleans));
        }
        match if ty == TypeId::BOOLEAN { self.generated.booleans } else { self.types[ty].extent } {
            Some(extent) => Literal::atom(extent, vec![term], span),
            None => Literal::builtin(Builtin::Bound, vec![term], span),
        }
    }
}
