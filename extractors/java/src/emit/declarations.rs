//! Source classes and their members.

use quarry_database::Value;

use super::Emitter;
use crate::program::{Body, ClassId, FieldId, Flags, MethodId, Origin, Type, VariableId};
use crate::syntax::{Declarator, Kind, Node, Role};

impl<'a> Emitter<'a, '_> {
    /// Writes the class that a node declares, if it declares one.
    pub(super) fn class(&mut self, node: Node<'a>) {
        if let Some(class) = self.unit.class_at(node) {
            self.class_with(node, class, |_, _| {});
        }
    }

    /// Writes a class. `more` is given its instance initialiser, and may add members.
    pub(super) fn class_with(
        &mut self,
        node: Node<'a>,
        class: ClassId,
        more: impl FnOnce(&mut Self, Option<Value>),
    ) {
        let (program, outer) = (self.program, std::mem::replace(&mut self.class, class));
        self.within(None, |this| {
            let (id, name) = (this.out.class(class), name_of(node));
            this.out.describe_type(id, &Type::plain(class));
            this.locate(id, name);
            let is_written = matches!(program.class(class).origin, Origin::Source(_));
            if is_written {
                this.class_header(node, id);
            }
            program.fields(class).for_each(|field| this.field(field, name));
            let initializer = is_written.then(|| {
                this.initializer(node, true);
                this.initializer(node, false)
            });
            program.methods(class).for_each(|method| this.method(method, node, initializer.flatten()));
            more(this, initializer.flatten());
            for (method, implemented) in program.inherited_implementations(class) {
                let row = [id, this.out.method(method), this.out.method(implemented)];
                this.row("inherited_implementations", &row);
            }
            if is_written {
                let members = node.members().filter(|member| member.kind().is_type_declaration());
                members.for_each(|member| this.class(member));
                for (target, builder) in program.builders(class) {
                    if matches!(program.class(builder).origin, Origin::Builder(own) if own == target.id()) {
                        this.class_with(target, builder, no_more);
                    }
                }
            }
        });
        self.class = outer;
    }

    fn class_header(&mut self, node: Node<'a>, id: Value) {
        let program = self.program;
        self.extent(id, node);
        if !node.kind().is_type_declaration() {
            return;
        }
        self.preamble(node, id);
        self.type_variables(&program.class(self.class).variables);
        self.type_accesses(node.written_supertypes(), id, -2);
        for permitted in node.child(Kind::Permits).first().children() {
            if let Some(class) = program.written_type(permitted).class() {
                self.out.typed("permitted_subtypes", id, &Type::plain(class));
            }
        }
        if node.kind() == Kind::RecordDeclaration {
            for (position, field) in (0..).zip(program.instance_fields(self.class)) {
                let row = [self.out.field(field), position];
                self.row("record_components", &row);
            }
        }
    }

    fn type_variables(&mut self, variables: &[VariableId]) {
        for &variable in variables {
            let Some(node) = self.program.variable(variable).node else { continue };
            let (id, node) = (self.out.ty(&Type::Variable(variable)), self.program.node(node));
            self.locate(id, node.child(Kind::TypeIdentifier));
            self.annotations(node, id);
            self.type_accesses(node.child(Kind::TypeBound).children(), id, -2);
        }
    }

    pub(super) fn extent(&mut self, id: Value, node: Node<'_>) {
        let span = self.span(node.range());
        self.row("declaration_lines", &[id, span.start_line, span.end_line]);
    }

    /// The Javadoc and annotations of a declaration.
    fn preamble(&mut self, node: Node<'a>, id: Value) {
        if let Some(&javadoc) = self.javadocs.get(&node.range().start) {
            self.row("documented_elements", &[javadoc, id]);
        }
        self.annotations(node, id);
    }

    fn field(&mut self, field_id: FieldId, class_name: Node<'a>) {
        let (id, field) = (self.out.describe_field(field_id), self.program.field(field_id));
        match field.nodes.filter(|_| !field.flags.contains(Flags::GENERATED)) {
            Some((declaration, name)) => {
                let declaration = self.program.node(declaration);
                self.locate(id, self.program.node(name));
                self.extent(id, declaration);
                self.preamble(declaration, id);
                self.type_access(declaration.get(Role::Type), (id, -1));
            }
            None => self.locate(id, class_name),
        }
    }

    /// Writes `<clinit>` or `<obinit>`, if the class has anything to put in it.
    fn initializer(&mut self, class: Node<'a>, is_static: bool) -> Option<Value> {
        let program = self.program;
        let mut steps = Vec::new();
        for member in class.members() {
            let mut assign = |name: Node<'a>, value: Node<'a>| {
                let field = program.declared_field(self.class, name.text());
                let field = field.filter(|&f| program.field(f).flags.is_static() == is_static);
                steps.extend(field.filter(|_| value.exists()).map(|f| (Some((f, name)), value)));
            };
            match member.kind() {
                Kind::EnumConstant => assign(member.get(Role::Name), member),
                kind if kind.declares_fields() => {
                    member.declarators().for_each(|d| assign(d.name, d.initializer));
                }
                Kind::StaticInitializer if is_static => steps.push((None, member.first())),
                Kind::Block if !is_static => steps.push((None, member)),
                _ => {}
            }
        }
        if steps.is_empty() {
            return None;
        }
        let (id, at) = (self.located("@initializer", name_of(class)), name_of(class));
        self.out.callable(
            id,
            if is_static { "<clinit>" } else { "<obinit>" },
            self.class,
            &[],
            &Type::VOID,
        );
        self.out.signature(id, &[]);
        self.out.modifiers(id, Flags::PRIVATE | Flags::GENERATED | Flags::STATIC.when(is_static));
        self.within(Some(id), |this| {
            let block = this.generated_statement("@block", at, (id, 0));
            for (position, (target, node)) in (0..).zip(steps) {
                let Some((field, name)) = target else {
                    this.statement(node, (block, position));
                    continue;
                };
                let slot = this.assign_field(field, name, (block, position));
                if let Some(value) = this.expression(node, slot) {
                    let row = [this.out.field(field), value];
                    this.row("field_initializers", &row);
                }
            }
        });
        Some(id)
    }

    fn method(&mut self, method_id: MethodId, class: Node<'a>, initializer: Option<Value>) {
        let (program, method) = (self.program, self.program.method(method_id));
        let parameters = self.out.describe_method(method_id);
        let id = self.out.method(method_id);
        let Body::Source(node) = method.body else {
            return self.generated_method(method_id, &parameters, name_of(class), initializer);
        };
        let node = program.node(node);
        self.locate(id, node.get(Role::Name));
        self.extent(id, node);
        self.preamble(node, id);
        self.type_variables(&method.variables);
        self.type_access(node.get(Role::Type), (id, -1));
        self.type_accesses(node.child(Kind::Throws).children(), id, -2);
        self.expression(node.get(Role::Value), (id, 1));
        let is_compact = node.kind() == Kind::CompactConstructorDeclaration;
        for (declarator, &parameter) in
            if is_compact { class } else { node }.parameters().into_iter().zip(&parameters)
        {
            self.parameter(declarator, parameter);
        }
        let body = node.get(Role::Body);
        self.within(Some(id), |this| {
            if !method.is_constructor() {
                this.override_missing(method_id, node);
                return this.statement(body, (id, 0));
            }
            let mut block = this.constructor_body(body, id, initializer);
            if is_compact {
                let fields: Vec<_> = program.instance_fields(this.class).collect();
                this.store_parameters(&fields, &parameters, node.get(Role::Name), &mut block);
            }
        });
    }

    /// `@Override` on a method that overrides nothing known shows that a missing supertype has it.
    fn override_missing(&mut self, id: MethodId, node: Node<'a>) {
        let (program, method) = (self.program, self.program.method(id));
        let Some(home) = program.missing_ancestor(id.class) else { return };
        if node
            .annotations()
            .any(|annotation| annotation.get(Role::Name).simple_name() == "Override")
            && program.directly_overridden(id).is_empty()
        {
            let overridden =
                program.missing_method(home, &method.name, method.parameters.len(), false);
            let row = [self.out.method(id), self.out.method(overridden)];
            self.row("overrides", &row);
        }
    }

    /// Writes a constructor's statements with the calls that they imply, and returns the next slot.
    fn constructor_body(
        &mut self,
        body: Node<'a>,
        id: Value,
        initializer: Option<Value>,
    ) -> super::Slot {
        let mut slot = (self.new_statement("@block", body, (id, 0)), 0);
        if !body.child(Kind::ExplicitConstructorInvocation).exists() {
            self.call_implied_super(body, &mut slot);
            self.call_initializer(initializer, body, &mut slot);
        }
        for statement in body.children() {
            self.statement(statement, super::next(&mut slot));
            if statement.get(Role::Constructor).kind() == Kind::Super {
                self.call_initializer(initializer, statement, &mut slot);
            }
        }
        slot
    }

    pub(super) fn parameter(&mut self, declarator: Declarator<'a>, id: Value) {
        self.variable(declarator, id);
        if !self.program.is_inferred(declarator.ty) {
            self.type_access(declarator.ty, (id, -1));
        }
    }

    /// Writes what parameters and local variables have in common.
    pub(super) fn variable(&mut self, Declarator { owner, name, .. }: Declarator<'a>, id: Value) {
        self.variables.insert(name.index, id);
        self.locate(id, name);
        self.out.text("names", id, name.text());
        self.out.modifiers(id, Flags::written(owner));
        self.annotations(owner, id);
    }
}

fn no_more(_: &mut Emitter<'_, '_>, _: Option<Value>) {}

/// Where a class is located: at its name, or for an anonymous one at its supertype's.
fn name_of(class: Node<'_>) -> Node<'_> {
    class.get(Role::Name).or(class.get(Role::Type)).or(class.first())
}
