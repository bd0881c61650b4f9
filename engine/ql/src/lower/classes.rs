//! Types as relations: classes, algebraic types and unions.

use quarry_ir::{Diagnostic, Literal, Rule, Span, Term};

use super::body::{Body, Out, Owner};
use crate::compiler::Compiler;
use crate::resolve::{Field, Member, PredId, Role, TypeId, TypeKind, Universe};
use crate::results::BranchShape;
use crate::syntax::ast::{self, Name};

impl<'a> Body<'_, 'a> {
    /// Brings `this` and the fields into scope, and returns them in the character's order.
    pub(super) fn enter_class(
        &mut self,
        class: usize,
        is_character: bool,
        span: Span,
    ) -> Vec<Term> {
        let this =
            self.introduce(Name { text: "this", span }, self.compiler.types.classes[class].ty).term;
        self.owner = Some(Owner { class, this, is_character });
        let fields = self.compiler.fields(class);
        let mut term = |field: &Field<'a>| {
            if field.is_hidden {
                self.rule.fresh(span)
            } else {
                self.introduce(field.name, field.ty).term
            }
        };
        [this].into_iter().chain(fields.iter().map(&mut term)).collect()
    }

    /// Requires `this` and the inherited fields to satisfy the character of a base type.
    fn inherit(&mut self, class: usize, base: TypeId, head: &[Term], span: Span, out: Out) {
        let Some(parent) = self.compiler.class_of(base) else {
            return self.test(head[0], base, span, out);
        };
        let own = self.compiler.fields(class);
        let term = |field: &Field| {
            own.iter().position(|other| other.root == field.root).map(|position| head[position + 1])
        };
        let args = [head[0]]
            .into_iter()
            .chain(self.compiler.fields(parent).iter().filter_map(term))
            .collect();
        out.push(Literal::atom(self.compiler.character(parent), args, span));
        if self.compiler.is_final(base) {
            self.test(head[0], base, span, out);
        }
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn lower_type(&mut self, ty: TypeId) {
        let members = match self.types[ty].kind.clone() {
            TypeKind::Class(class) => return self.lower_class(class),
            TypeKind::Newtype(branches) => branches,
            TypeKind::Union(members) => self.check_union(&members),
            TypeKind::Branch { .. } => Vec::new(),
            _ => return,
        };
        let (Some(extent), span) = (self.types[ty].extent, self.types[ty].span) else { return };
        let kinds = self.kinds(ty);
        (self.program[extent].is_kind_test, self.program[extent].kinds) =
            (true, Vec::from_iter(kinds.clone().map(|kinds| (0, kinds))));
        members.into_iter().for_each(|member| self.include(ty, member));
        if let TypeKind::Branch { predicate, .. } = self.types[ty].kind {
            let (values, mut rule) = (self.predicates[predicate.0].relation, Rule::new(span));
            self.program[values].is_constructor = true;
            let args: Vec<_> = (0..self.program[values].arity).map(|_| rule.fresh(span)).collect();
            self.program[values].kinds.extend(kinds.map(|kinds| (args.len() - 1, kinds)));
            (rule.head, rule.body) =
                (vec![args[args.len() - 1]], vec![Literal::atom(values, args, span)]);
            self.program[extent].rules.push(rule);
        }
    }

    /// Adds the values of `part` to the extent of `whole`.
    fn include(&mut self, whole: TypeId, part: TypeId) {
        let (Some(extent), span) = (self.types[whole].extent, self.types[part].span) else {
            return;
        };
        let mut rule = Rule::new(span);
        rule.head = vec![rule.declare("this", span)];
        rule.body = vec![self.type_test(rule.head[0], part, span)];
        self.program[extent].rules.push(rule);
    }

    fn check_union(&mut self, members: &[(TypeId, Span)]) -> Vec<TypeId> {
        for &(member, span) in members {
            let is_exact = matches!(
                self.types[self.unaliased(member)].kind,
                TypeKind::Entity | TypeKind::Branch { .. } | TypeKind::Union(_)
            );
            if !is_exact || self.universe(member) != self.universe(members[0].0) {
                let error = Diagnostic::error(
                    span,
                    "a union's members must be branches of one `newtype`, or database types",
                );
                self.report(
                    error.help("to unite classes, make them subclasses of an abstract class"),
                );
                return Vec::new();
            }
        }
        members.iter().map(|&(member, _)| member).collect()
    }

    fn lower_class(&mut self, class: usize) {
        let (tree, ty, module) = (
            self.types.classes[class].tree,
            self.types.classes[class].ty,
            self.types.classes[class].module,
        );
        let (supertypes, character) = (self.supertypes(class), self.character(class));
        if self.types.classes[class].is_placeholder {
            return;
        }
        let is_sound = self.check_supertypes(class);
        self.check_inherited_members(class);
        for &base in &supertypes.extends {
            if let Some(parent) = self
                .class_of(base)
                .filter(|&parent| !self.is_final(base) && self.types.classes[parent].is_abstract())
                && self.can_affect(module, self.types.classes[parent].module)
            {
                self.types.classes[parent].subclasses.push(ty);
            }
        }
        let span = tree.character.as_ref().map_or(tree.name.span, |own| own.name.span);
        let annotations: Vec<_> =
            tree.character.iter().map(|own| &own.annotations).chain([&tree.annotations]).collect();
        let (mut body, mut out) = (Body::new(self, module, span, &annotations), Vec::new());
        let head = body.enter_class(class, true, span);
        body.is_broken = !is_sound;
        for (&base, path) in supertypes.extends.iter().zip(&tree.extends) {
            body.inherit(class, base, &head, path.span, &mut out);
        }
        for (&supertype, path) in supertypes.instance_of.iter().zip(&tree.instance_of) {
            body.test(head[0], supertype, path.span, &mut out);
        }
        for (field, &term) in body.compiler.fields(class).iter().zip(&head[1..]) {
            if tree.fields.iter().any(|(_, own)| own.name.span == field.name.span) {
                body.test(term, field.ty, field.name.span, &mut out);
            }
        }
        if let Some(ast::Predicate { body: ast::Body::Formula(formula), .. }) = &tree.character {
            body.formula(formula, &mut out);
        }
        let Some(rule) = body.finish(head, out) else { return };
        if let Some(extent) = self.types[ty]
            .extent
            .filter(|&extent| extent != character && !self.types.classes[class].is_abstract())
        {
            let all = Literal::atom(character, rule.head.clone(), span);
            self.program[extent].rules.push(rule.derive(vec![rule.head[0]], vec![all]));
        }
        self.program[character].rules.push(rule);
        if tree.character.is_some() {
            self.lint_later(module, character);
        }
        if self.modules[module].role == Role::Written && tree.character.is_some() {
            self.generated.written.push(character);
        }
    }

    /// Tells whether the supertypes can have values in common.
    fn check_supertypes(&mut self, class: usize) -> bool {
        let (tree, module) = (self.types.classes[class].tree, self.types.classes[class].module);
        let types: Vec<_> = self
            .supertypes(class)
            .all()
            .zip(tree.extends.iter().chain(&tree.instance_of))
            .collect();
        if types.is_empty() {
            let error = Diagnostic::error(
                tree.name.span,
                format!("`{}` needs a supertype", tree.name.text),
            );
            self.report(error.help("a class picks out values of the types that it `extends`; `newtype` makes new values"));
        }
        for (position, &(ty, path)) in types.iter().enumerate() {
            for &(earlier, _) in &types[..position] {
                if !self.have_same_representation(ty, earlier)
                    || (self.modules[module].role != Role::Instance
                        && self.are_disjoint(ty, earlier))
                {
                    self.error(
                        path.span,
                        format!(
                            "`{}` and `{}` have no value in common",
                            self.types[earlier].name, self.types[ty].name
                        ),
                    );
                    return false;
                }
            }
        }
        self.universe(self.types.classes[class].ty) != Universe::Any
    }

    /// Reports members that are inherited twice over, or left abstract in a concrete class.
    fn check_inherited_members(&mut self, class: usize) {
        let (tree, ty) = (self.types.classes[class].tree, self.types.classes[class].ty);
        let bases: Vec<_> =
            self.supertypes(class).extends.iter().filter_map(|&base| self.class_of(base)).collect();
        let must_define = !self.types.classes[class].is_abstract()
            && bases.iter().any(|&base| self.types.classes[base].is_abstract());
        if bases.len() < 2 && !must_define {
            return;
        }
        for (name, arity) in self.member_keys(ty) {
            let members = self.find_members(ty, name, arity, None);
            let declaration = |member: &Member| self.predicates[member.predicate.0].span();
            let is_abstract = |member: &Member| self.predicates[member.predicate.0].is("abstract");
            let error = match &members[..] {
                [first, second, ..] if !members.iter().all(is_abstract) => Diagnostic::error(
                    tree.name.span,
                    format!("`{}` inherits two definitions of `{name}/{arity}`", tree.name.text),
                )
                .note(declaration(first), "one is here")
                .note(declaration(second), "the other is here")
                .help(format!("override it, and choose with `Base.super.{name}(…)`")),
                [first, ..]
                    if must_define
                        && !first.is_final
                        && is_abstract(first)
                        && self.predicates[first.predicate.0].owner != Some(ty) =>
                {
                    Diagnostic::error(
                        tree.name.span,
                        format!(
                            "`{}` must define `{name}/{arity}`, or be abstract",
                            tree.name.text
                        ),
                    )
                    .note(declaration(first), "it is abstract here")
                }
                _ => continue,
            };
            return self.report(error);
        }
    }

    /// Fills in what depends on knowing every subclass.
    pub(crate) fn complete_classes(&mut self) {
        for class in 0..self.types.classes.len() {
            let whole = self.types.classes[class].ty;
            self.types.classes[class]
                .subclasses
                .clone()
                .into_iter()
                .for_each(|part| self.include(whole, part));
            if let Some(extent) =
                self.types[whole].extent.filter(|_| self.has_infinite_subclass(class))
            {
                self.program[extent].binding_sets = vec![vec![0]];
            }
        }
        self.complete_dispatches();
    }

    fn has_infinite_subclass(&self, class: usize) -> bool {
        self.types.classes[class].subclasses.iter().any(|&ty| {
            self.types[ty]
                .extent
                .is_some_and(|extent| !self.program[extent].binding_sets.is_empty())
                || self.class_of(ty).is_some_and(|subclass| self.has_infinite_subclass(subclass))
        })
    }

    pub(crate) fn branch_shapes(&mut self) -> Vec<BranchShape> {
        let branches = self.types.branches.clone();
        let shape = |branch: &PredId| {
            let parameters = self.signature(*branch);
            let field =
                |&ty: &TypeId| (self.sort(ty), matches!(self.universe(ty), Universe::Algebraic(_)));
            let fields = parameters.parameters.iter().map(field).collect();
            BranchShape { name: self.predicates[branch.0].name.to_string(), fields }
        };
        branches.iter().map(shape).collect()
    }
}
