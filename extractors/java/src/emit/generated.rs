//! The bodies of members that are implied, so that analyses need no special cases for them.

use quarry_database::Value;

use super::{Emitter, Slot, next};
use crate::check::{Call, implied_super};
use crate::program::{Body, CONSTRUCTOR, ClassId, FieldId, Flags, MethodId, Type};
use crate::syntax::Node;

impl<'a> Emitter<'a, '_> {
    pub(super) fn generated_statement(&mut self, kind: &str, at: Node<'_>, slot: Slot) -> Value {
        let id = self.new_statement(kind, at, slot);
        self.row("generated", &[id]);
        id
    }

    pub(super) fn generated_expression(
        &mut self,
        kind: &str,
        at: Node<'_>,
        slot: Slot,
        ty: &Type,
    ) -> Value {
        let id = self.new_expression(kind, at, slot, ty);
        self.row("generated", &[id]);
        id
    }

    pub(super) fn read(&mut self, variable: Value, ty: &Type, at: Node<'_>, slot: Slot) -> Value {
        let id = self.generated_expression("@var_access", at, slot, ty);
        self.row("variable_bindings", &[id, variable]);
        id
    }

    /// Passes variables as arguments, from a slot on.
    pub(super) fn pass(
        &mut self,
        variables: &[Value],
        types: &[Type],
        at: Node<'_>,
        slot: &mut Slot,
    ) {
        for (&variable, ty) in variables.iter().zip(types) {
            self.read(variable, ty, at, next(slot));
        }
    }

    fn access_field(&mut self, id: FieldId, at: Node<'_>, slot: Slot) {
        let (field, variable) = (self.program.field(id), self.out.field(id));
        let access = self.read(variable, &field.ty, at, slot);
        self.implied_receiver(access, Some(self.class).filter(|_| !field.flags.is_static()));
    }

    /// Writes the statement `field = …`, and returns the slot for the value.
    pub(super) fn assign_field(&mut self, field: FieldId, at: Node<'_>, slot: Slot) -> Slot {
        let statement = self.generated_statement("@expr_stmt", at, slot);
        let id = self.generated_expression(
            "@assign_expr",
            at,
            (statement, 0),
            &self.program.field(field).ty,
        );
        self.out.text("operators", id, "=");
        self.access_field(field, at, (id, 0));
        (id, 1)
    }

    pub(super) fn store_parameters(
        &mut self,
        fields: &[FieldId],
        parameters: &[Value],
        at: Node<'_>,
        slot: &mut Slot,
    ) {
        for (&field, &parameter) in fields.iter().zip(parameters) {
            let value = self.assign_field(field, at, next(slot));
            self.read(parameter, &self.program.field(field).ty, at, value);
        }
    }

    pub(super) fn generated_call(
        &mut self,
        kind: &str,
        call: Call,
        ty: &Type,
        at: Node<'_>,
        slot: Slot,
    ) -> Value {
        let id = self.generated_expression(kind, at, slot, ty);
        self.bind_call(id, call);
        id
    }

    fn call_super(&mut self, call: Call, at: Node<'_>, slot: &mut Slot) -> Value {
        let statement = self.generated_statement("@expr_stmt", at, next(slot));
        let call = Call { receiver: Some(self.class), ..call };
        self.generated_call("@super_call", call, &Type::VOID, at, (statement, 0))
    }

    pub(super) fn call_implied_super(&mut self, at: Node<'_>, slot: &mut Slot) {
        if let Some(call) = implied_super(self.program, self.class) {
            self.call_super(call, at, slot);
        }
    }

    pub(super) fn call_initializer(
        &mut self,
        initializer: Option<Value>,
        at: Node<'_>,
        slot: &mut Slot,
    ) {
        let Some(initializer) = initializer else { return };
        let statement = self.generated_statement("@expr_stmt", at, next(slot));
        let id = self.generated_expression("@method_call", at, (statement, 0), &Type::VOID);
        self.row("callable_bindings", &[id, initializer]);
        self.implied_receiver(id, Some(self.class));
    }

    pub(super) fn generated_parameters(&mut self, parameters: &[Value], at: Node<'_>) {
        self.out.number_parameters(parameters);
        for &parameter in parameters {
            self.locate(parameter, at);
            self.row("generated", &[parameter]);
        }
    }

    /// Writes an anonymous class, and returns its constructor, which passes its arguments up.
    pub(super) fn anonymous_class(
        &mut self,
        node: Node<'a>,
        class: ClassId,
        call: Call,
        at: Node<'a>,
    ) -> Value {
        let (id, inherited) = (self.located("@constructor", at), self.program.method(call.callee));
        let parameters = self.out.callable(id, "", class, &inherited.parameters, &Type::VOID);
        self.out.signature(id, &inherited.parameters);
        self.out.modifiers(id, Flags::GENERATED);
        self.generated_parameters(&parameters, at);
        if inherited.is_varargs() {
            self.row("varargs", &[id]);
        }
        self.class_with(node, class, |this, initializer| {
            this.within(Some(id), |this| {
                let mut slot = (this.generated_statement("@block", at, (id, 0)), 0);
                let call = this.call_super(Call { is_packed: false, ..call }, at, &mut slot);
                this.pass(&parameters, &inherited.parameters, at, &mut (call, 0));
                this.call_initializer(initializer, at, &mut slot);
            });
        });
        id
    }

    pub(super) fn generated_method(
        &mut self,
        method_id: MethodId,
        parameters: &[Value],
        class_name: Node<'a>,
        initializer: Option<Value>,
    ) {
        let (program, method) = (self.program, self.program.method(method_id));
        let field = match &method.body {
            Body::Get(field) | Body::With(field) => Some(*field),
            Body::Set(fields) if !method.is_constructor() => fields.first().copied(),
            _ => None,
        };
        let name = field.and_then(|field| program.field(field).nodes).map(|nodes| nodes.1);
        let at = name
            .filter(|name| name.file == self.unit.syntax.file)
            .map_or(class_name, |name| program.node(name));
        let id = self.out.method(method_id);
        self.locate(id, at);
        self.generated_parameters(parameters, at);
        if matches!(method.body, Body::Unknown) {
            return;
        }
        self.within(Some(id), |this| {
            let mut slot = (this.generated_statement("@block", at, (id, 0)), 0);
            if method.is_constructor() {
                this.call_implied_super(at, &mut slot);
                this.call_initializer(initializer, at, &mut slot);
            }
            if let Body::Set(fields) = &method.body {
                this.store_parameters(fields, parameters, at, &mut slot);
            }
            if method.result != Type::VOID {
                let statement = this.generated_statement("@return_stmt", at, slot);
                this.generated_result(method_id, parameters, at, (statement, 0));
            }
        });
    }

    fn generated_result(&mut self, id: MethodId, parameters: &[Value], at: Node<'_>, slot: Slot) {
        let (program, method) = (self.program, self.program.method(id));
        match &method.body {
            Body::Get(field) => self.access_field(*field, at, slot),
            Body::Create(fields) => {
                let mut slot = self.create(id, parameters.len() + fields.len(), at, slot);
                self.pass(parameters, &method.parameters, at, &mut slot);
                fields.iter().for_each(|&field| self.access_field(field, at, next(&mut slot)));
            }
            Body::With(changed) => {
                let fields = program.settable_fields(id.class);
                let mut slot = self.create(id, fields.len(), at, slot);
                for field in fields {
                    if field == *changed {
                        self.pass(parameters, &method.parameters, at, &mut slot);
                    } else {
                        self.access_field(field, at, next(&mut slot));
                    }
                }
            }
            _ => {
                let this = self.generated_expression("@this_access", at, slot, &method.result);
                self.implied_receiver(this, Some(self.class));
            }
        }
    }

    /// Calls what makes a generated method's result, and returns the slot of the first argument.
    fn create(&mut self, id: MethodId, arity: usize, at: Node<'_>, slot: Slot) -> Slot {
        let (program, result) = (self.program, &self.program.method(id).result);
        let class = result.class().unwrap_or(program.core.unknown);
        let annotated = program.built_by(id.class).and_then(|(node, owner)| {
            let is_it = |&m: &MethodId| matches!(program.method(m).body, Body::Source(own) if own == node.id());
            program.methods(owner).find(is_it)
        });
        let has_arity =
            |&constructor: &MethodId| program.method(constructor).parameters.len() == arity;
        let callee = (annotated
            .or_else(|| program.methods_named(class, CONSTRUCTOR).filter(has_arity).last()))
        .unwrap_or_else(|| program.missing_method(class, CONSTRUCTOR, arity, false));
        let kind =
            if program.method(callee).is_constructor() { "@new_expr" } else { "@method_call" };
        let call = Call { callee, receiver: None, is_packed: false };
        (self.generated_call(kind, call, result, at, slot), 0)
    }
}
