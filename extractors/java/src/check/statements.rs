//! Statements: what they bring into scope, and what they expect of their expressions.

use super::{Checker, Exit};
use crate::program::{Flags, Type};
use crate::syntax::{Kind, Node, Role};

impl<'a> Checker<'a> {
    pub(super) fn statement(&mut self, node: Node<'a>) {
        match node.kind() {
            Kind::Block | Kind::ConstructorBody => {
                self.scoped(|this| node.children().for_each(|child| this.statement(child)));
            }
            Kind::LocalVariableDeclaration => {
                node.declarators().for_each(|declarator| self.declare(declarator, &Type::Open));
            }
            Kind::IfStatement => self.if_statement(node),
            Kind::WhileStatement | Kind::DoStatement | Kind::ForStatement => self.repetition(node),
            Kind::EnhancedForStatement => self.scoped(|this| {
                let iterated = this.expression(node.get(Role::Value), &Type::Open);
                this.declare(node.declarator(), &this.element_type(&iterated));
                this.statement(node.get(Role::Body));
            }),
            Kind::TryStatement | Kind::TryWithResourcesStatement => self.try_statement(node),
            Kind::SwitchExpression => self.switch(node, false),
            Kind::ReturnStatement if node.first().exists() => {
                let ty = self.expression(node.first(), &self.returns.target.clone());
                self.returns.types.push(ty);
            }
            Kind::YieldStatement => self.yield_value(node.first()),
            Kind::LabeledStatement => self.statement(node.last()),
            Kind::SynchronizedStatement => {
                self.expression(node.first(), &Type::Open);
                self.statement(node.get(Role::Body));
            }
            Kind::ExpressionStatement | Kind::ThrowStatement | Kind::AssertStatement => {
                for child in node.children() {
                    self.expression(child, &Type::Open);
                }
            }
            Kind::ExplicitConstructorInvocation => {
                self.expression(node, &Type::Open);
            }
            kind if kind.is_type_declaration() => self.class(node),
            _ => {}
        }
    }

    fn statement_with(&mut self, names: &[Node<'a>], node: Node<'a>) {
        self.scoped(|this| {
            this.bring_into_scope(names);
            this.statement(node);
        });
    }

    fn if_statement(&mut self, node: Node<'a>) {
        let matched = self.condition(node.get(Role::Condition));
        let (then, otherwise) = (node.get(Role::Consequence), node.get(Role::Alternative));
        self.statement_with(&matched.when_true, then);
        self.statement_with(&matched.when_false, otherwise);
        if !matched.when_false.is_empty() && !then.can_complete() {
            self.bring_into_scope(&matched.when_false);
        } else if !matched.when_true.is_empty() && !otherwise.can_complete() && then.can_complete()
        {
            self.bring_into_scope(&matched.when_true);
        }
    }

    fn repetition(&mut self, node: Node<'a>) {
        let after = self.scoped(|this| {
            for init in node.all(Role::Init) {
                if init.kind() == Kind::LocalVariableDeclaration {
                    this.statement(init);
                } else {
                    this.expression(init, &Type::Open);
                }
            }
            let matched = this.condition(node.get(Role::Condition));
            if node.kind() != Kind::DoStatement {
                this.bring_into_scope(&matched.when_true);
            }
            this.statement_with(&[], node.get(Role::Body));
            for update in node.all(Role::Update) {
                this.expression(update, &Type::Open);
            }
            matched.when_false
        });
        self.bring_into_scope(&after);
    }

    fn element_type(&self, iterated: &Type) -> Type {
        let program = self.program;
        if let Some(component) = iterated.component() {
            return component.clone();
        }
        match program.as_super(iterated, program.core.iterable) {
            Some(iterable) => {
                program.upper_bound(iterable.arguments().first().cloned().unwrap_or(Type::Any))
            }
            None => program.unknown(),
        }
    }

    fn try_statement(&mut self, node: Node<'a>) {
        let program = self.program;
        self.scoped(|this| {
            for resource in node.get(Role::Resources).children() {
                if resource.get(Role::Name).exists() {
                    this.declare(resource.declarator(), &Type::Open);
                } else {
                    this.expression(resource.first(), &Type::Open);
                }
            }
            this.statement(node.get(Role::Body));
        });
        for clause in node.children_of(Kind::CatchClause) {
            let parameter = clause.child(Kind::CatchFormalParameter);
            let types =
                parameter.child(Kind::CatchType).children().map(|ty| program.written_type(ty));
            let ty = types.reduce(|a, b| program.common_supertype(&a, &b)).unwrap_or_default();
            // Missing exception classes have only `Object` in common.
            let throwable = || Type::plain(program.binary_class("java.lang", "Throwable"));
            let ty = if ty == program.object() { throwable() } else { ty };
            self.scoped(|this| {
                this.declare(parameter.declarator(), &ty);
                this.statement(clause.get(Role::Body));
            });
        }
        self.statement(node.child(Kind::FinallyClause).first());
    }

    fn yield_value(&mut self, value: Node<'a>) {
        let ty = self.expression(value, &self.yields.target.clone());
        self.yields.types.push(ty);
    }

    pub(super) fn switch_expression(&mut self, node: Node<'a>, target: &Type) -> Type {
        let inner = Exit { target: target.clone(), types: Vec::new() };
        let outer = std::mem::replace(&mut self.yields, inner);
        self.switch(node, true);
        let types = std::mem::replace(&mut self.yields, outer).types;
        types.into_iter().reduce(|a, b| self.either(&a, &b)).unwrap_or_default()
    }

    fn switch(&mut self, node: Node<'a>, has_value: bool) {
        let selector = self.expression(node.get(Role::Condition), &Type::Open);
        self.scoped(|this| {
            for group in node.get(Role::Body).children() {
                let mut names = Vec::new();
                for label in group.children_of(Kind::SwitchLabel) {
                    this.case_label(label, &selector, &mut names);
                }
                let yields = has_value && group.kind() == Kind::SwitchRule;
                let body = |this: &mut Self| {
                    for statement in group.children() {
                        if yields && statement.kind() == Kind::ExpressionStatement {
                            this.yield_value(statement.first());
                        } else {
                            this.statement(statement);
                        }
                    }
                };
                // A pattern's variables end with its group, but other variables go on to the next.
                if names.is_empty() {
                    body(this);
                } else {
                    this.scoped(|this| {
                        this.bring_into_scope(&names);
                        body(this);
                    });
                }
            }
        });
    }

    fn case_label(&mut self, label: Node<'a>, selector: &Type, names: &mut Vec<Node<'a>>) {
        let class = self.program.class(self.home(selector));
        let is_enum = class.flags.contains(Flags::ENUM);
        for value in label.case_values() {
            if value.kind() == Kind::Pattern {
                self.pattern(value, selector, names);
            } else if value.kind() != Kind::Identifier || !is_enum && !class.is_missing() {
                self.expression(value, selector);
            } else if self.known_field(value, selector, value.text()).is_none()
                && (is_enum || self.known_variable(value).is_none())
            {
                self.missing_field(value, selector, true);
            }
        }
        let matched = self.scoped(|this| {
            this.bring_into_scope(names);
            this.condition(label.child(Kind::Guard).first())
        });
        names.extend(matched.when_true);
    }
}
