//! Calls: of predicates, of members through dispatch or `super`, of built-ins, and closures.

use quarry_ir::{
    Builtin, Diagnostic, Function, Literal, RelId, Relation, Sort, Source, Span, Term, check_regex,
};

use super::Typed;
use super::body::{Body, Out};
use super::expressions::Argument;
use crate::compiler::Compiler;
use crate::resolve::{Key, PredId, TypeId, Universe};
use crate::syntax::ast::{Call, ExprKind, Name, Path, Repeat};

/// What a member call is made on.
struct Receiver {
    value: Typed,
    /// The types in which the member is looked up.
    bases: Vec<TypeId>,
    /// Those of them whose own definition is called, with no dispatch.
    direct: Vec<TypeId>,
}

/// What a call resolves to.
#[derive(Clone, Copy)]
enum Callee {
    Direct(PredId),
    /// A member, and the static type of the receiver.
    Virtual(PredId, TypeId),
    Builtin(&'static Function),
}

impl<'a> Body<'_, 'a> {
    /// Lowers a call, and returns its result if it has one.
    pub(super) fn call(&mut self, call: &'a Call<'a>, span: Span, out: Out) -> Option<Typed> {
        let name = call.path.last.name;
        let receiver = call.receiver.as_ref().map(|receiver| match &receiver.kind {
            ExprKind::Super(base) => self.super_receiver(base.as_deref(), receiver.span),
            _ => {
                let value = self.expression(receiver, out);
                self.receiver(value)
            }
        });
        let args: Vec<_> = call.args.iter().map(|arg| self.argument(arg, out)).collect();
        let resolved = match receiver {
            Some(receiver) => self
                .member(&receiver, name, args.len())
                .map(|callee| (Some(receiver.value), callee))
                .or_else(|| {
                    self.report_missing_member(&receiver, name, args.len());
                    None
                }),
            None => self.unqualified(&call.path, args.len()),
        };
        let Some((this, callee)) = resolved else { return Some(self.broken()) };
        let this = this.map(|this| Argument { term: this.term, ty: Some(this.ty), span });
        let args: Vec<_> = this.into_iter().chain(args).collect();
        match call.repeat {
            Repeat::Once => self.apply(callee, &args, span, out),
            repeat => self.closure(callee, &args, repeat, span, out),
        }
    }

    /// Calls a member if the value has one with this name, and returns its result if it has one.
    pub(super) fn try_member(
        &mut self,
        value: Typed,
        name: &'a str,
        args: &[Term],
        span: Span,
        out: Out,
    ) -> Option<Option<Typed>> {
        let receiver = self.receiver(value);
        let callee = self.member(&receiver, Name { text: name, span }, args.len())?;
        let untyped = args.iter().map(|&term| Argument { term, ty: None, span });
        let args: Vec<_> = [Argument { term: value.term, ty: Some(value.ty), span }]
            .into_iter()
            .chain(untyped)
            .collect();
        Some(self.apply(callee, &args, span, out))
    }

    fn receiver(&mut self, value: Typed) -> Receiver {
        let bases = match self.owner {
            Some(owner)
                if owner.is_character
                    && value.term == owner.this
                    && self.compiler.class_of(value.ty) == Some(owner.class) =>
            {
                self.compiler.supertypes(owner.class).all().collect()
            }
            _ => vec![value.ty],
        };
        Receiver { value, bases, direct: Vec::new() }
    }

    fn super_receiver(&mut self, base: Option<&'a Path<'a>>, span: Span) -> Receiver {
        let value = self.variable("this", span);
        let Some(owner) = self.owner else { return self.receiver(value) };
        let supertypes = self.compiler.supertypes(owner.class);
        let mut bases: Vec<_> = supertypes.all().collect();
        let mut direct: Vec<_> = supertypes
            .extends
            .iter()
            .copied()
            .filter(|&base| !self.compiler.is_final(base))
            .collect();
        if let Some(path) = base {
            let named = self.compiler.resolve_type(self.module, path);
            if !self.compiler.is_subtype(value.ty, named) {
                let message = format!(
                    "`{}` is not a supertype of `{}`",
                    self.type_name(named),
                    self.type_name(value.ty)
                );
                self.compiler.error(path.span, message);
            }
            let is_inherited = direct.iter().any(|&base| self.compiler.is_subtype(base, named));
            (bases, direct) = (vec![named], Vec::from_iter(is_inherited.then_some(named)));
        }
        Receiver { value, bases, direct }
    }

    fn member(&mut self, receiver: &Receiver, name: Name<'a>, arity: usize) -> Option<Callee> {
        let viewer = Some(self.module);
        let members = self.compiler.inherited_members(&receiver.bases, name.text, arity, viewer);
        let Some(predicate) = members.first().map(|member| member.predicate) else {
            return self
                .compiler
                .find_builtin(receiver.value.ty, name.text, arity)
                .map(Callee::Builtin);
        };
        let compiler = &mut *self.compiler;
        compiler.modules.used.insert(compiler.predicates[predicate.0].span());
        if compiler.predicates[predicate.0].is("deprecated") {
            compiler.warn_deprecated(self.module, name.text, name.span);
        }
        let has_it = |base: &TypeId| {
            receiver.bases.len() == 1
                || compiler
                    .find_members(*base, name.text, arity, viewer)
                    .iter()
                    .any(|m| m.predicate == predicate)
        };
        let base = receiver.bases.iter().copied().find(has_it)?;
        if !receiver.direct.contains(&base) {
            return Some(Callee::Virtual(predicate, base));
        }
        if members.len() > 1
            && compiler.inherited_members(&receiver.direct, name.text, arity, viewer).len() > 1
        {
            let error =
                Diagnostic::error(name.span, format!("several supertypes have `{}`", name.text));
            self.fail(error.help(format!(
                "choose one, as in `{}.super.{}`",
                self.type_name(base),
                name.text
            )));
        }
        Some(Callee::Direct(predicate))
    }

    /// Resolves a call with no receiver, which inside a class may be a call on `this`.
    fn unqualified(&mut self, path: &'a Path<'a>, arity: usize) -> Option<(Option<Typed>, Callee)> {
        let name = path.last.name;
        if self.owner.is_some() && path.qualifiers.is_empty() {
            let this = self.variable("this", name.span);
            let receiver = self.receiver(this);
            let is_declared = |body: &mut Self| {
                body.compiler.find(body.module, Key::Predicate(name.text, arity)).is_some()
            };
            match self.member(&receiver, name, arity) {
                Some(Callee::Builtin(_)) if is_declared(self) => {}
                Some(callee) => return Some((Some(this), callee)),
                None => {}
            }
        }
        Some((None, Callee::Direct(self.compiler.resolve_predicate(self.module, path, arity)?)))
    }

    fn report_missing_member(&mut self, receiver: &Receiver, name: Name<'a>, arity: usize) {
        let (ty, text) = (receiver.value.ty, name.text);
        if self.compiler.universe(ty) == Universe::Any || self.compiler.files.are_incomplete {
            return;
        }
        let ancestors = self.compiler.ancestors(ty);
        let declared = |ancestor: &TypeId| {
            self.compiler.types.classes[self.compiler.class_of(*ancestor)?]
                .members
                .get(&(text, arity))
                .copied()
        };
        let error = Diagnostic::error(
            name.span,
            format!("`{}` has no member predicate `{text}/{arity}`", self.type_name(ty)),
        );
        if let Some(found) =
            ancestors.iter().find_map(declared).map(|id| &self.compiler.predicates[id.0])
        {
            let error = match () {
                () if found.is("private") => Diagnostic::error(name.span, format!("member predicate `{text}/{arity}` is private")),
                () if found.owner == Some(ty) => Diagnostic::error(name.span, format!("a characteristic predicate cannot call its own class's `{text}`"))
                    .help("a member holds only for values that are already in the class; use a predicate outside it"),
                () => error.help("the members of an `instanceof` supertype are reached through `super` or a cast"),
            };
            return self.compiler.report(error.note(found.span(), "it is declared here"));
        }
        let mut keys = self.compiler.member_keys(ty);
        let owners = self.compiler.builtin_owners(ty);
        keys.extend(Function::all().filter_map(|function| {
            let (owner, name) = function.name.split_once('.')?;
            owners
                .iter()
                .any(|other| **other == *owner)
                .then(|| (name, function.sorts.len() - 1 - usize::from(function.has_result)))
        }));
        let error = match keys.iter().filter(|key| key.0 == text).min() {
            Some((_, other)) => error.help(format!("`{text}` takes {other} here")),
            None if let Some(subclass) = self.compiler.subclass_with_member(ty, text, arity) => {
                error.help(format!("`{0}` has one; cast with `.({0})`", self.type_name(subclass)))
            }
            None => error.suggest(text, keys.iter().map(|key| key.0)),
        };
        self.compiler.report(error);
    }

    /// Returns a callee's relation and the types of its columns, apart from a result.
    fn columns(
        &mut self,
        predicate: PredId,
        receiver: Option<Option<TypeId>>,
    ) -> (RelId, Vec<TypeId>, Option<TypeId>) {
        let signature = self.compiler.signature(predicate);
        let relation = match receiver {
            Some(receiver) => self.compiler.dispatch(predicate, receiver),
            None => self.compiler.predicates[predicate.0].relation,
        };
        let owner = self.compiler.predicates[predicate.0].owner;
        (
            relation,
            owner.into_iter().chain(signature.parameters.iter().copied()).collect(),
            signature.result,
        )
    }

    fn apply(&mut self, callee: Callee, args: &[Argument], span: Span, out: Out) -> Option<Typed> {
        let (relation, parameters, result) = match callee {
            Callee::Builtin(function) => return self.builtin(function, args, span, out),
            Callee::Direct(predicate) => self.columns(predicate, None),
            Callee::Virtual(predicate, receiver) => self.columns(predicate, Some(Some(receiver))),
        };
        let mut terms: Vec<_> = args
            .iter()
            .zip(parameters)
            .map(|(&arg, ty)| self.pass_argument(arg, ty, out))
            .collect();
        let result = result.map(|ty| self.fresh(ty, span));
        self.is_broken |= result.is_some_and(|result| result.ty == TypeId::ERROR);
        terms.extend(result.map(|result| result.term));
        out.push(Literal::atom(relation, terms, span));
        result
    }

    fn builtin(
        &mut self,
        mut function: &'static Function,
        args: &[Argument],
        span: Span,
        out: Out,
    ) -> Option<Typed> {
        // `1.maximum(2.5)` is a float's `maximum`.
        if args.iter().any(|arg| arg.ty.is_some_and(|ty| self.compiler.sort(ty) == Sort::Float))
            && let Some(name) = function.name.strip_prefix("int.")
        {
            function =
                self.compiler.find_builtin(TypeId::FLOAT, name, args.len() - 1).unwrap_or(function);
        }
        let types = function.sorts.iter().map(|&sort| TypeId::of_sort(sort));
        let mut terms: Vec<_> = args
            .iter()
            .zip(types.clone())
            .map(|(&arg, ty)| self.pass_argument(arg, ty, out))
            .collect();
        if function.name.starts_with("string.regexp")
            && let Term::Const(pattern, Sort::String) = terms[1]
            && let Err(cause) = check_regex(self.compiler.program.pool.string(pattern))
        {
            self.compiler.error(args[1].span, cause);
        }
        let result = types.skip(args.len()).map(|ty| self.fresh(ty, span)).next();
        terms.extend(result.map(|result| result.term));
        out.push(Literal::builtin(Builtin::Function(function), terms, span));
        result
    }

    fn closure(
        &mut self,
        callee: Callee,
        args: &[Argument],
        repeat: Repeat,
        span: Span,
        out: Out,
    ) -> Option<Typed> {
        let (edges, mut types, result) = match callee {
            Callee::Builtin(_) => {
                return Some(self.fail(Diagnostic::error(span, "a built-in has no closure")));
            }
            Callee::Direct(predicate) => self.columns(predicate, None),
            Callee::Virtual(predicate, _) => {
                // Later steps have other receivers, so this is the member in its most general form.
                let root = self.compiler.roots(predicate)[0];
                self.columns(root, Some(None))
            }
        };
        types.extend(result);
        let [from, to] = types[..] else {
            let error = Diagnostic::error(
                span,
                format!("a closure needs a predicate that relates two values, not {}", types.len()),
            );
            return Some(self.fail(error.help("`this` and `result` each count as one")));
        };
        if !self.compiler.have_same_representation(from, to) {
            let message = format!(
                "a closure cannot step from a `{}` to a `{}` and on",
                self.type_name(from),
                self.type_name(to)
            );
            return Some(self.fail(Diagnostic::error(span, message)));
        }
        if !self.compiler.program[edges].binding_sets.is_empty() {
            return Some(self.fail(Diagnostic::error(
                span,
                "a closure needs a finite predicate, but this one has a `bindingset`",
            )));
        }
        let result = result.map(|ty| self.fresh(ty, span));
        let mut ends: Vec<_> = args
            .iter()
            .zip([from, to])
            .map(|(&arg, ty)| self.pass_argument(arg, ty, out))
            .collect();
        ends.extend(result.map(|result| result.term));
        let path = Literal::atom(self.compiler.closure(edges), ends.clone(), span);
        if repeat == Repeat::Transitive {
            out.push(path);
        } else {
            let mut stay = vec![Literal::equal(ends[0], ends[1], span)];
            [from, to].into_iter().for_each(|ty| self.test(ends[0], ty, span, &mut stay));
            out.push(Literal::or(vec![stay, vec![path]], span));
        }
        result
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn closure(&mut self, edges: RelId) -> RelId {
        *self.generated.closures.entry(edges).or_insert_with(|| {
            let relation = Relation::new(
                format!("{}+", self.program[edges].name),
                2,
                self.program[edges].span,
            );
            self.program.add(Relation { source: Source::Closure(edges), ..relation })
        })
    }

    /// Returns the most general subclass of a type that declares a member.
    fn subclass_with_member(&mut self, ty: TypeId, name: &'a str, arity: usize) -> Option<TypeId> {
        let declaring =
            self.types.classes.iter().filter(|class| class.members.contains_key(&(name, arity)));
        let mut candidates: Vec<_> = declaring.map(|class| class.ty).collect();
        candidates.retain(|&candidate| self.is_subtype(candidate, ty));
        candidates.into_iter().min_by_key(|&candidate| self.ancestors(candidate).len())
    }
}
