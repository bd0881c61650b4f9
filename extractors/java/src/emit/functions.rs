//! Lambdas and method references. Each gets a method of its own.

use quarry_database::Value;

use super::{Emitter, Slot};
use crate::check::{Binding, Functional};
use crate::program::{Flags, Type};
use crate::syntax::{Kind, Node, Role};

impl<'a> Emitter<'a, '_> {
    pub(super) fn functional(
        &mut self,
        node: Node<'a>,
        functional: &Functional,
        slot: Slot,
    ) -> Value {
        let is_lambda = node.kind() == Kind::LambdaExpression;
        let id = self.node(if is_lambda { "@lambda_expr" } else { "@member_ref_expr" }, node, slot);
        let method = self.located("@lambda_method", node);
        self.row("lambda_methods", &[id, method]);
        let name = functional.implements.map_or("<lambda>", |id| &self.program.method(id).name);
        let parameters =
            self.out.callable(method, name, self.class, &functional.parameters, &functional.result);
        self.out.signature(method, &functional.parameters);
        self.out.modifiers(method, Flags::PUBLIC | Flags::GENERATED.when(!is_lambda));
        self.extent(method, node);
        if let Some(implemented) = functional.implements {
            let row = [method, self.out.method(implemented)];
            self.row("overrides", &row);
        }
        if !is_lambda {
            self.reference(node, id, method, functional, &parameters);
            return id;
        }
        self.within(None, |this| {
            node.parameters()
                .into_iter()
                .zip(parameters)
                .for_each(|(written, id)| this.parameter(written, id));
        });
        self.within(Some(method), |this| match node.get(Role::Body) {
            body if body.kind() == Kind::Block => this.statement(body, (method, 0)),
            body => {
                let slot = this.one_line_body(method, functional, body);
                this.expression(body, slot);
            }
        });
        id
    }

    /// Writes a block that evaluates or returns one expression, and returns that expression's slot.
    fn one_line_body(&mut self, method: Value, functional: &Functional, at: Node<'_>) -> Slot {
        let block = self.generated_statement("@block", at, (method, 0));
        let kind = if functional.result == Type::VOID { "@expr_stmt" } else { "@return_stmt" };
        (self.generated_statement(kind, at, (block, 0)), 0)
    }

    fn reference(
        &mut self,
        node: Node<'a>,
        id: Value,
        method: Value,
        functional: &Functional,
        parameters: &[Value],
    ) {
        let qualifier = node.first();
        let is_type = matches!(self.checked.binding(qualifier), Some(Binding::Type));
        let is_super = qualifier.kind() == Kind::Super;
        let receiver = (!is_type && !is_super).then(|| self.hold_receiver(qualifier, id));
        if is_type {
            self.expression(qualifier, (id, -1));
        }
        self.type_accesses(node.child(Kind::TypeArguments).children(), id, -3);
        self.generated_parameters(parameters, node);
        self.within(Some(method), |this| {
            let slot = this.one_line_body(method, functional, node);
            let Some((call, ty)) = &functional.call else {
                let array = this.generated_expression(
                    "@array_creation",
                    node,
                    slot,
                    this.checked.ty(qualifier),
                );
                return this.pass(parameters, &functional.parameters, node, &mut (array, 0));
            };
            let row = [id, this.out.method(call.callee)];
            this.row("referenced_callables", &row);
            let callee = this.program.method(call.callee);
            let kind = if callee.is_constructor() { "@new_expr" } else { "@method_call" };
            let call = this.generated_call(kind, *call, ty, node, slot);
            if let Some(variable) = receiver {
                this.read(variable, this.checked.ty(qualifier), qualifier, (call, -1));
            } else if is_super {
                this.expression(qualifier, (call, -1));
            }
            let is_unbound = is_type && !callee.is_constructor() && !callee.flags.is_static();
            this.pass(
                parameters,
                &functional.parameters,
                node,
                &mut (call, -i32::from(is_unbound)),
            );
        });
    }

    /// The receiver of `value::method` is evaluated once, where the reference is.
    fn hold_receiver(&mut self, value: Node<'a>, reference: Value) -> Value {
        let ty = self.checked.ty(value);
        let declaration =
            self.generated_expression("@local_declaration", value, (reference, -1), ty);
        let variable = self.located("@local_variable", value);
        self.row("declared_variables", &[declaration, variable]);
        self.out.text("names", variable, "<receiver>");
        self.out.typed("variable_types", variable, ty);
        self.out.modifiers(variable, Flags::FINAL | Flags::GENERATED);
        self.expression(value, (declaration, 0));
        variable
    }
}
