//! Predicates, members and branches as rules.

use quarry_ir::{Builtin, Diagnostic, Literal, Merge, Sort, Source};

use super::body::Body;
use crate::compiler::Compiler;
use crate::resolve::{ModId, Origin, PredId, Role, TypeId};
use crate::results::Extensible;
use crate::syntax::ast::{self, Name};

impl<'a> Compiler<'a> {
    pub(super) fn lower_predicate(&mut self, id: PredId) {
        let predicate = &self.predicates[id.0];
        let (Some(tree), Some(module), origin) =
            (predicate.tree, predicate.module, predicate.origin)
        else {
            return;
        };
        let class = predicate.owner.and_then(|owner| self.class_of(owner));
        if origin == Origin::Placeholder {
            return drop(self.signature(id));
        }
        if let Some(class) = class {
            self.check_override(id, class);
        }
        let bodiless = ["abstract", "extensible", "external"]
            .into_iter()
            .find(|word| tree.annotations.has(word));
        match (&tree.body, bodiless, origin) {
            (ast::Body::None, Some("abstract"), _) => drop(self.signature(id)),
            (ast::Body::None, Some(_), _) => self.lower_extensible(id, tree, module),
            (ast::Body::None, None, Origin::Written) => {
                let error =
                    Diagnostic::error(tree.name.span, format!("`{}` needs a body", tree.name.text));
                self.report(
                    error.help("only `abstract`, `extensible` and `external` predicates have none"),
                );
            }
            (_, Some(word), _) => {
                self.error(tree.name.span, format!("an `{word}` predicate has no body"))
            }
            _ => self.lower_definition(id, tree, module, class),
        }
    }

    fn lower_definition(
        &mut self,
        id: PredId,
        tree: &'a ast::Predicate<'a>,
        module: ModId,
        class: Option<usize>,
    ) {
        let (relation, origin, span) =
            (self.predicates[id.0].relation, self.predicates[id.0].origin, tree.name.span);
        let class_tree = class.map(|class| self.types.classes[class].tree);
        let annotations: Vec<_> =
            class_tree.iter().map(|class| &class.annotations).chain([&tree.annotations]).collect();
        let (mut body, mut out) = (Body::new(self, module, span, &annotations), Vec::new());
        let character = class.map(|class| body.enter_class(class, false, span)).unwrap_or_default();
        let mut head = Vec::from_iter(character.first().copied());
        if let Some(class) = class {
            body.test(head[0], body.compiler.types.classes[class].ty, span, &mut out);
        }
        let members = body.locals.len();
        head.extend(
            body.declare(&tree.parameters, &mut out).iter().map(|parameter| parameter.term),
        );
        if let (Some(path), Some(ty)) = (&tree.result, body.compiler.signature(id).result) {
            let result = body.introduce(Name { text: "result", span }, ty).term;
            body.test(result, ty, path.span, &mut out);
            head.push(result);
        }
        match &tree.body {
            ast::Body::None => {}
            ast::Body::Formula(formula) => body.formula(formula, &mut out),
            ast::Body::HigherOrder { name, predicates, args } => {
                body.higher_order(*name, predicates, args, &mut out)
            }
        }
        if let Some(class) =
            class.filter(|_| body.locals[1..members].iter().any(|field| field.is_used))
        {
            out.push(Literal::atom(body.compiler.character(class), character, span));
        }
        if let Origin::Branch(_, tag) = origin {
            head.push(body.rule.fresh(span));
            out.push(Literal::builtin(Builtin::Tuple(tag), head.clone(), span));
        }
        let rule = body.finish(head, out);
        self.program[relation].rules.extend(rule);
        self.lint_later(module, relation);
        if self.modules[module].role == Role::Written {
            self.generated.written.push(relation);
        }
        if let Some(join) = &tree.annotations.lattice {
            self.lower_lattice(id, join, module);
        }
    }

    fn lower_lattice(&mut self, id: PredId, join: &'a ast::Path<'a>, module: ModId) {
        let (relation, name) = (self.predicates[id.0].relation, join.last.name.text);
        let Some(ty) =
            self.signature(id).result.filter(|_| self.program[relation].binding_sets.is_empty())
        else {
            return self
                .error(join.span, "a `lattice` predicate needs a result, and no `bindingset`");
        };
        let sort = self.sort(ty);
        match name {
            "min" | "max" if sort == Sort::Opaque && ty != TypeId::ERROR => {
                self.error(
                    join.span,
                    format!("values of type `{}` have no order", self.types[ty].name),
                );
            }
            "min" => self.program[relation].merge = Merge::Min(sort),
            "max" => self.program[relation].merge = Merge::Max(sort),
            _ => {
                let Some(predicate) = self.resolve_predicate(module, join, join.arity.unwrap_or(2))
                else {
                    return;
                };
                let signature = self.signature(predicate);
                let fits = signature.parameters.len() == 2
                    && signature
                        .parameters
                        .iter()
                        .all(|&parameter| self.have_same_representation(parameter, ty))
                    && signature.result.is_some_and(|result| {
                        self.is_subtype(result, ty) && self.have_same_representation(result, ty)
                    });
                if !fits {
                    return self.error(
                        join.span,
                        format!(
                            "a join needs two `{0}` parameters and a `{0}` result",
                            self.types[ty].name
                        ),
                    );
                }
                self.program.make_lattice(relation, self.predicates[predicate.0].relation);
            }
        }
    }

    fn lower_extensible(&mut self, id: PredId, tree: &'a ast::Predicate<'a>, module: ModId) {
        let (signature, relation) = (self.signature(id), self.predicates[id.0].relation);
        let names =
            tree.parameters.iter().map(|parameter| (parameter.name.text, parameter.ty.span));
        let names = names.chain(tree.result.iter().map(|path| ("result", path.span)));
        let mut columns = Vec::new();
        for ((name, span), &ty) in names.zip(signature.parameters.iter().chain(&signature.result)) {
            if ![TypeId::ERROR, TypeId::INT, TypeId::FLOAT, TypeId::STRING, TypeId::BOOLEAN]
                .contains(&ty)
            {
                self.error(
                    span,
                    "a column that comes from CSV must be an `int`, `float`, `string` or `boolean`",
                );
            }
            columns.push((name.to_owned(), self.sort(ty)));
        }
        let name = tree.name.text.to_owned();
        (self.program[relation].source, self.program[relation].name) =
            (Source::Input, name.clone());
        if let Some(other) =
            self.extensibles.iter().find(|other| other.name == name && other.columns != columns)
        {
            let error = Diagnostic::error(
                tree.name.span,
                format!(
                    "two predicates called `{name}` take rows from models, with different columns"
                ),
            );
            self.report(error.note(self.program[other.relation].span, "here is the other"));
        } else if self.modules[module].role < Role::Check {
            self.extensibles.push(Extensible { relation, name, columns });
        }
    }
}
