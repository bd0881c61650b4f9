//! Expressions, written types and annotations.

use quarry_database::Value;

use super::{Emitter, Slot, Symbol};
use crate::check::{Binding, Call};
use crate::program::{ClassId, Type};
use crate::syntax::literals::Literal;
use crate::syntax::{Kind, Node, Role};

/// Each binary operator, its kind, and the kind of its compound assignment.
const OPERATORS: [(&str, &str, &str); 20] = [
    ("", "", "@assign_expr"),
    ("+", "@add_expr", "@assign_add_expr"),
    ("-", "@sub_expr", "@assign_sub_expr"),
    ("*", "@mul_expr", "@assign_mul_expr"),
    ("/", "@div_expr", "@assign_div_expr"),
    ("%", "@rem_expr", "@assign_rem_expr"),
    ("<<", "@left_shift_expr", "@assign_left_shift_expr"),
    (">>", "@right_shift_expr", "@assign_right_shift_expr"),
    (">>>", "@unsigned_right_shift_expr", "@assign_unsigned_right_shift_expr"),
    ("&", "@and_bitwise_expr", "@assign_and_expr"),
    ("|", "@or_bitwise_expr", "@assign_or_expr"),
    ("^", "@xor_bitwise_expr", "@assign_xor_expr"),
    ("&&", "@and_logical_expr", ""),
    ("||", "@or_logical_expr", ""),
    ("<", "@lt_expr", ""),
    (">", "@gt_expr", ""),
    ("<=", "@le_expr", ""),
    (">=", "@ge_expr", ""),
    ("==", "@eq_expr", ""),
    ("!=", "@ne_expr", ""),
];

fn operator_kind(node: Node<'_>, operator: &str) -> Option<&'static str> {
    let row = |operator| OPERATORS.iter().find(|row| row.0 == operator);
    let is_prefix = node.first().kind() == Kind::Token;
    let kind = match (node.kind(), operator) {
        (Kind::BinaryExpression, _) => row(operator)?.1,
        (Kind::AssignmentExpression, _) => row(operator.strip_suffix('=')?)?.2,
        (_, "+") => "@plus_expr",
        (_, "-") => "@minus_expr",
        (_, "~") => "@bit_not_expr",
        (_, "!") => "@log_not_expr",
        (_, "++") if is_prefix => "@pre_inc_expr",
        (_, "--") if is_prefix => "@pre_dec_expr",
        (_, "++") => "@post_inc_expr",
        (_, "--") => "@post_dec_expr",
        _ => "",
    };
    (!kind.is_empty()).then_some(kind)
}

impl<'a> Emitter<'a, '_> {
    pub(super) fn expression(&mut self, node: Node<'a>, slot: Slot) -> Option<Value> {
        let id = match node.kind() {
            Kind::Absent => return None,
            Kind::BinaryExpression
            | Kind::AssignmentExpression
            | Kind::UnaryExpression
            | Kind::UpdateExpression => {
                let operator = node.child(Kind::Token).text();
                let id =
                    self.node(operator_kind(node, operator).unwrap_or("@error_expr"), node, slot);
                self.out.text("operators", id, operator);
                self.expressions(node.children().filter(|child| child.kind() != Kind::Token), id);
                id
            }
            _ => match self.checked.binding(node) {
                Some(binding) => self.bound(node, binding, slot),
                None => self.unbound(node, slot),
            },
        };
        if node.is_parenthesized() {
            self.row("parenthesized", &[id]);
        }
        Some(id)
    }

    pub(super) fn expressions(&mut self, nodes: impl Iterator<Item = Node<'a>>, parent: Value) {
        for (position, node) in (0..).zip(nodes) {
            self.expression(node, (parent, position));
        }
    }

    pub(super) fn node(&mut self, kind: &str, node: Node<'a>, slot: Slot) -> Value {
        self.new_expression(kind, node, slot, self.checked.ty(node))
    }

    #[inline(never)]
    fn bound(&mut self, node: Node<'a>, binding: &Binding, slot: Slot) -> Value {
        let (variable, receiver) = match binding {
            Binding::Call(call) => return self.call(node, *call, slot),
            Binding::Function(functional) => return self.functional(node, functional, slot),
            Binding::Type => return self.type_access_to(node, self.checked.ty(node), slot),
            Binding::Receiver(class) => {
                let kind =
                    if node.kind() == Kind::Super { "@super_access" } else { "@this_access" };
                let id = self.node(kind, node, slot);
                self.implied_receiver(id, Some(*class));
                self.type_access(node.first(), (id, -1));
                return id;
            }
            Binding::Local(name) => (self.variables.get(name).copied(), None),
            Binding::Field(field, receiver) => (Some(self.out.field(*field)), *receiver),
            Binding::ArrayLength => (Some(self.out.symbol(Symbol::ArrayLength)), None),
        };
        let Some(variable) = variable else { return self.node("@error_expr", node, slot) };
        let id = self.node("@var_access", node, slot);
        self.row("variable_bindings", &[id, variable]);
        self.implied_receiver(id, receiver);
        self.qualifier(node, node.first(), id);
        id
    }

    fn qualifier(&mut self, member: Node<'a>, qualifier: Node<'a>, parent: Value) {
        let Some(keyword) = member.qualified_super().present() else {
            self.expression(qualifier, (parent, -1));
            return;
        };
        if let Some(id) = self.expression(keyword, (parent, -1)) {
            self.type_access(qualifier, (id, -1));
        }
    }

    pub(super) fn implied_receiver(&mut self, id: Value, class: Option<ClassId>) {
        if let Some(class) = class {
            self.out.typed("receiver_types", id, &Type::plain(class));
        }
    }

    pub(super) fn bind_call(&mut self, id: Value, call: Call) {
        let callee = self.out.method(call.callee);
        self.bind_call_to(id, callee, call);
    }

    fn bind_call_to(&mut self, id: Value, callee: Value, call: Call) {
        self.row("callable_bindings", &[id, callee]);
        self.implied_receiver(id, call.receiver);
        if call.is_packed {
            self.row("varargs_calls", &[id]);
        }
    }

    fn call(&mut self, node: Node<'a>, mut call: Call, slot: Slot) -> Value {
        let kind = match (node.kind(), node.get(Role::Constructor).kind()) {
            (Kind::MethodInvocation, _) => "@method_call",
            (_, Kind::This) => "@this_call",
            (_, Kind::Super) => "@super_call",
            _ => "@new_expr",
        };
        if node.kind() == Kind::ExplicitConstructorInvocation {
            call.receiver = Some(self.class);
        }
        let id = self.node(kind, node, slot);
        self.qualifier(node, node.get(Role::Object).or(node.outer_instance()), id);
        let written = node.get(Role::Type);
        if written.exists() {
            let is_diamond =
                written.kind() == Kind::GenericType && !written.last().first().exists();
            self.type_access_to(
                written,
                self.checked.ty(if is_diamond { node } else { written }),
                (id, -2),
            );
        }
        self.type_accesses(node.child(Kind::TypeArguments).children(), id, -3);
        self.expressions(node.get(Role::Arguments).children(), id);
        let callee = match self.unit.class_at(node) {
            Some(class) => {
                self.anonymous_class(node, class, call, written.or(node.get(Role::Name)))
            }
            None => self.out.method(call.callee),
        };
        self.bind_call_to(id, callee, call);
        id
    }

    #[inline(never)]
    fn unbound(&mut self, node: Node<'a>, slot: Slot) -> Value {
        let kind = match node.kind() {
            kind if kind.is_literal() => return self.literal(node, slot),
            kind if kind.is_annotation() => {
                let id = self.annotation(node);
                self.attach(id, slot);
                return id;
            }
            Kind::Pattern if node.first().exists() => return self.unbound(node.first(), slot),
            Kind::TypePattern | Kind::RecordPatternComponent => {
                return self.local_declaration(node.declarator(), slot, true);
            }
            Kind::RecordPattern => "@record_pattern",
            Kind::TernaryExpression => "@conditional_expr",
            Kind::ArrayAccess => "@array_access",
            Kind::ArrayInitializer | Kind::ElementValueArrayInitializer => "@array_init",
            Kind::ArrayCreationExpression => "@array_creation",
            Kind::CastExpression => "@cast_expr",
            Kind::ClassLiteral => "@type_literal",
            Kind::InstanceofExpression => "@instanceof_expr",
            Kind::SwitchExpression => "@switch_expr",
            _ => return self.node("@error_expr", node, slot),
        };
        let id = self.node(kind, node, slot);
        match node.kind() {
            Kind::RecordPattern => self.record_pattern(node, id),
            Kind::ArrayCreationExpression => {
                self.type_access(node.get(Role::Type), (id, -1));
                self.expressions(node.children_of(Kind::DimensionsExpr).map(Node::last), id);
                self.expression(node.get(Role::Value), (id, -2));
            }
            Kind::CastExpression => {
                self.type_accesses(node.all(Role::Type), id, -1);
                self.expression(node.get(Role::Value), (id, 0));
            }
            Kind::ClassLiteral => self.type_access(node.first(), (id, -1)),
            Kind::InstanceofExpression => {
                self.expression(node.get(Role::Left), (id, 0));
                self.expression(node.get(Role::Pattern), (id, 1));
                if node.get(Role::Name).exists() {
                    self.local_declaration(node.declarator(), (id, 1), true);
                } else {
                    self.type_access(node.get(Role::Right), (id, -1));
                }
            }
            Kind::SwitchExpression => self.switch(node, id, true),
            _ => self.expressions(node.children(), id),
        }
        id
    }

    fn record_pattern(&mut self, node: Node<'a>, id: Value) {
        self.type_access(node.first(), (id, -1));
        let program = self.program;
        let mut fields =
            program.instance_fields(self.checked.ty(node).class().unwrap_or(program.core.unknown));
        for (position, part) in (0..).zip(node.child(Kind::RecordPatternBody).children()) {
            if let Some((pattern, field)) = self.expression(part, (id, position)).zip(fields.next())
            {
                let row = [pattern, self.out.field(field)];
                self.row("pattern_fields", &row);
            }
        }
    }

    fn literal(&mut self, node: Node<'a>, slot: Slot) -> Value {
        let literal = Literal::of(node);
        let (kind, number) = match literal {
            Literal::Null => ("@null_literal", None),
            Literal::Boolean(_) => ("@boolean_literal", None),
            Literal::Char(unit) => ("@char_literal", Some(unit.into())),
            Literal::Int(value) => ("@int_literal", Some(value)),
            Literal::Long(value) => ("@long_literal", i32::try_from(value).ok()),
            Literal::Float(_) => ("@float_literal", None),
            Literal::Double(_) => ("@double_literal", None),
            Literal::String(_) => ("@string_literal", None),
        };
        let (id, syntax) = (self.node(kind, node, slot), &self.unit.syntax);
        let source = syntax.original().get(syntax.original_range(node.range())).unwrap_or_default();
        let row = [id, self.out.facts.string(source), self.out.facts.string(&literal.spelling())];
        self.row("literals", &row);
        if let Some(number) = number {
            self.row("int_values", &[id, number as Value]);
        }
        id
    }

    pub(super) fn type_access(&mut self, node: Node<'a>, slot: Slot) {
        if node.exists() {
            self.type_access_to(node, &self.program.written_type(node), slot);
        }
    }

    /// Writes types at positions that count down from `first`.
    pub(super) fn type_accesses(
        &mut self,
        nodes: impl Iterator<Item = Node<'a>>,
        parent: Value,
        first: i32,
    ) {
        (0..).zip(nodes).for_each(|(n, node)| self.type_access(node, (parent, first - n)));
    }

    fn type_access_to(&mut self, node: Node<'a>, ty: &Type, slot: Slot) -> Value {
        let id = self.new_expression("@type_access", node, slot, ty);
        self.annotations(node, id);
        let node = if node.kind() == Kind::AnnotatedType { node.last() } else { node };
        let name = if node.kind() == Kind::GenericType { node.first() } else { node };
        if let Some(outer) = name.kind().is_qualified_name().then(|| name.first())
            && ty.class().is_some_and(|class| self.program.class(class).outer.is_some())
        {
            self.type_access(outer, (id, -1));
        }
        let parts = match node.kind() {
            Kind::GenericType => node.last(),
            Kind::ArrayType | Kind::Wildcard => node,
            _ => return id,
        };
        for (position, part) in (0..).zip(parts.children().filter(|part| part.kind().is_type())) {
            self.type_access(part, (id, position));
        }
        id
    }

    pub(super) fn annotations(&mut self, node: Node<'a>, annotated: Value) {
        for annotation in node.annotations() {
            // They are never evaluated, so they are in no callable.
            let id = self.within(None, |this| this.annotation(annotation));
            self.row("annotations", &[id, annotated]);
        }
    }

    fn annotation(&mut self, node: Node<'a>) -> Value {
        let id = self.loose_expression(
            "@annotation",
            node,
            &self.program.written_type(node.get(Role::Name)),
        );
        for (position, (name, value)) in (0..).zip(node.annotation_values()) {
            if let Some(value) = self.expression(value, (id, position)) {
                let row = [id, self.out.facts.string(name), value];
                self.row("annotation_values", &row);
            }
        }
        id
    }
}
