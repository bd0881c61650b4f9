//! Statements.

use quarry_database::Value;

use super::{Emitter, Slot, next};
use crate::syntax::{Declarator, Kind, Node, Role};

fn kind_of(node: Node<'_>) -> Option<&'static str> {
    Some(match node.kind() {
        Kind::Block => "@block",

        Kind::ExpressionStatement | Kind::ExplicitConstructorInvocation => "@expr_stmt",
        Kind::LocalVariableDeclaration => "@local_declaration_stmt",
        Kind::LabeledStatement => "@labeled_stmt",
        Kind::IfStatement => "@if_stmt",
        Kind::WhileStatement => "@while_stmt",
        Kind::DoStatement => "@do_stmt",
        Kind::ForStatement => "@for_stmt",
        Kind::EnhancedForStatement => "@enhanced_for_stmt",
        Kind::SwitchExpression => "@switch_stmt",
        Kind::AssertStatement => "@assert_stmt",
        Kind::BreakStatement => "@break_stmt",
        Kind::ContinueStatement => "@continue_stmt",
        Kind::YieldStatement => "@yield_stmt",
        Kind::ReturnStatement => "@return_stmt",
        Kind::ThrowStatement => "@throw_stmt",
        Kind::SynchronizedStatement => "@synchronized_stmt",
        Kind::TryStatement | Kind::TryWithResourcesStatement => "@try_stmt",
        Kind::CatchClause => "@catch_clause",
        kind if kind.is_type_declaration() => "@local_type_stmt",
        Kind::Absent => return None,
        _ => "@empty_stmt",
    })
}

fn is_loop(node: Node<'_>) -> bool {
    matches!(
        node.kind(),
        Kind::WhileStatement | Kind::DoStatement | Kind::ForStatement | Kind::EnhancedForStatement
    )
}

impl<'a> Emitter<'a, '_> {
    pub(super) fn statement(&mut self, node: Node<'a>, slot: Slot) {
        // The grammar reads `switch (…) {…};` as an expression.
        let is_wrapped = node.kind() == Kind::ExpressionStatement
            && node.first().kind() == Kind::SwitchExpression;
        let node = if is_wrapped { node.first() } else { node };
        let Some(kind) = kind_of(node) else { return };
        let outer = self.place.statement;
        let id = self.new_statement(kind, node, slot);
        let is_target =
            is_loop(node) || matches!(node.kind(), Kind::LabeledStatement | Kind::SwitchExpression);
        if is_target {
            self.place.targets.push((node, id));
        }
        match node.kind() {
            Kind::Block => {
                (0..).zip(node.children()).for_each(|(n, child)| self.statement(child, (id, n)))
            }
            Kind::IfStatement => {
                self.expression(node.get(Role::Condition), (id, 0));
                self.statement(node.get(Role::Consequence), (id, 1));
                self.statement(node.get(Role::Alternative), (id, 2));
            }
            _ => self.other_statement(node, id),
        }
        if is_target {
            self.place.targets.pop();
        }
        self.place.statement = outer;
    }

    // Kept out of the stack frames of long `else if` chains.
    #[inline(never)]
    fn other_statement(&mut self, node: Node<'a>, id: Value) {
        match node.kind() {
            Kind::LocalVariableDeclaration => {
                self.local_declarations(node, (0..).map(|n| (id, n)).by_ref())
            }
            Kind::ExplicitConstructorInvocation => drop(self.expression(node, (id, 0))),
            Kind::ExpressionStatement
            | Kind::ReturnStatement
            | Kind::ThrowStatement
            | Kind::AssertStatement => {
                self.expressions(node.children(), id);
            }
            Kind::LabeledStatement => {
                self.out.text("labels", id, node.first().text());
                self.statement(node.nth(1), (id, 0));
            }
            Kind::BreakStatement | Kind::ContinueStatement => self.jump(node, id),
            Kind::YieldStatement => self.yield_value(node.first(), id),
            Kind::SynchronizedStatement => {
                self.expression(node.first(), (id, 0));
                self.statement(node.get(Role::Body), (id, 1));
            }
            Kind::SwitchExpression => self.switch(node, id, false),
            Kind::TryStatement | Kind::TryWithResourcesStatement => self.try_statement(node, id),
            Kind::CatchClause => {
                let parameter = node.child(Kind::CatchFormalParameter);
                self.type_accesses(parameter.child(Kind::CatchType).children(), id, -1);
                self.local_declaration(parameter.declarator(), (id, 0), false);
                self.statement(node.get(Role::Body), (id, 1));
            }
            _ if is_loop(node) => self.repetition(node, id),
            _ => {
                if let Some(class) = self.unit.class_at(node) {
                    let row = [id, self.out.class(class)];
                    self.row("local_types", &row);
                    self.class(node);
                }
            }
        }
    }

    fn repetition(&mut self, node: Node<'a>, id: Value) {
        let mut initial = (1..).map(|n| (id, -n));
        for init in node.all(Role::Init) {
            if init.kind() == Kind::LocalVariableDeclaration {
                self.local_declarations(init, &mut initial);
            } else if let Some(slot) = initial.next() {
                self.expression(init, slot);
            }
        }
        if node.kind() == Kind::EnhancedForStatement {
            self.local_declaration(node.declarator(), (id, -1), true);
        }
        self.expression(node.get(Role::Condition).or(node.get(Role::Value)), (id, 0));
        self.statement(node.get(Role::Body), (id, 1));
        for (position, update) in (2..).zip(node.all(Role::Update)) {
            self.expression(update, (id, position));
        }
    }

    fn local_declarations(&mut self, node: Node<'a>, slots: &mut dyn Iterator<Item = Slot>) {
        for (position, (declarator, slot)) in node.declarators().zip(slots).enumerate() {
            self.local_declaration(declarator, slot, position == 0);
        }
    }

    pub(super) fn local_declaration(
        &mut self,
        declarator: Declarator<'a>,
        slot: Slot,
        has_type: bool,
    ) -> Value {
        let ty = self.checked.ty(declarator.name);
        let id = self.new_expression("@local_declaration", declarator.name, slot, ty);
        let variable = self.out.facts.entity("@local_variable");
        self.row("declared_variables", &[id, variable]);
        self.out.typed("variable_types", variable, ty);
        self.variable(declarator, variable);
        if has_type && !self.program.is_inferred(declarator.ty) {
            self.type_access(declarator.ty, (id, -1));
        }
        self.expression(declarator.initializer, (id, 0));
        id
    }

    fn jump(&mut self, node: Node<'a>, id: Value) {
        let (targets, is_break) = (&self.place.targets, node.kind() == Kind::BreakStatement);
        let target = match node.first().present() {
            Some(label) => {
                let has_label = |(target, _): &(Node<'_>, Value)| {
                    target.kind() == Kind::LabeledStatement && target.first().text() == label.text()
                };
                let inside =
                    targets.iter().rposition(has_label).map_or(&[][..], |at| &targets[at..]);
                inside.iter().find(|(target, _)| is_break || is_loop(*target))
            }
            None => targets.iter().rfind(|(target, _)| {
                is_loop(*target) || is_break && target.kind() == Kind::SwitchExpression
            }),
        };
        if let Some(&(_, target)) = target {
            self.row("jump_targets", &[id, target]);
        }
        if node.first().exists() {
            self.out.text("labels", id, node.first().text());
        }
    }

    fn yield_value(&mut self, value: Node<'a>, id: Value) {
        if let Some(switch) = self.place.switch_expression {
            self.row("jump_targets", &[id, switch]);
        }
        self.expression(value, (id, 0));
    }

    pub(super) fn switch(&mut self, node: Node<'a>, id: Value, has_value: bool) {
        self.expression(node.get(Role::Condition), (id, -1));
        let outer = (self.place.statement, self.place.switch_expression);
        if has_value {
            self.place.switch_expression = Some(id);
        }
        let mut slot = (id, 0);
        for group in node.get(Role::Body).children() {
            if group.kind() == Kind::SwitchRule {
                let (case, body) = (self.case(group.first(), next(&mut slot)), group.last());
                if has_value && body.kind() == Kind::ExpressionStatement {
                    let statement = self.generated_statement("@yield_stmt", body, (case, -1));
                    self.yield_value(body.first(), statement);
                } else {
                    self.statement(body, (case, -1));
                }
                continue;
            }
            for part in group.children() {
                if part.kind() == Kind::SwitchLabel {
                    self.case(part, next(&mut slot));
                } else {
                    self.statement(part, next(&mut slot));
                }
            }
        }
        (self.place.statement, self.place.switch_expression) = outer;
    }

    fn case(&mut self, label: Node<'a>, slot: Slot) -> Value {
        let id = self.new_statement("@case", label, slot);
        if !label.first().exists() || label.last().text() == "default" {
            self.row("default_cases", &[id]);
        }
        self.expressions(label.case_values(), id);
        self.expression(label.child(Kind::Guard).first(), (id, -2));
        id
    }

    fn try_statement(&mut self, node: Node<'a>, id: Value) {
        for (position, resource) in (3..).zip(node.get(Role::Resources).children()) {
            if resource.get(Role::Name).exists() {
                self.local_declaration(resource.declarator(), (id, -position), true);
            } else {
                self.expression(resource.first(), (id, -position));
            }
        }
        self.statement(node.get(Role::Body), (id, -1));
        for (position, clause) in (0..).zip(node.children_of(Kind::CatchClause)) {
            self.statement(clause, (id, position));
        }
        self.statement(node.child(Kind::FinallyClause).first(), (id, -2));
    }
}
