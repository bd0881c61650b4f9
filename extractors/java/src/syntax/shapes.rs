//! Uniform views of constructs that the grammar spells in several ways.

use super::{Kind, Node, Role};

/// The declaration of one variable: a field, parameter, local, resource or pattern.
#[derive(Clone, Copy)]
pub(crate) struct Declarator<'a> {
    /// The node that holds the modifiers.
    pub(crate) owner: Node<'a>,
    /// Absent for a lambda parameter with no written type.
    pub(crate) ty: Node<'a>,
    pub(crate) name: Node<'a>,
    /// The brackets after the name, and the `...` before it.
    pub(crate) dimensions: usize,
    pub(crate) initializer: Node<'a>,
}

impl<'a> Node<'a> {
    /// The one variable that this node declares.
    pub(crate) fn declarator(self) -> Declarator<'a> {
        self.declarator_at(self.child(Kind::VariableDeclarator).or(self))
    }

    /// The variables of a declaration such as `int a, b`.
    pub(crate) fn declarators(self) -> impl Iterator<Item = Declarator<'a>> + use<'a> {
        self.children_of(Kind::VariableDeclarator).map(move |node| self.declarator_at(node))
    }

    fn declarator_at(self, node: Self) -> Declarator<'a> {
        let (ty, name) = match self.kind() {
            Kind::TypePattern | Kind::RecordPatternComponent => {
                (self.find(|child| child.kind().is_type()), self.last())
            }
            Kind::InstanceofExpression => (self.get(Role::Right), self.get(Role::Name)),
            _ => (self.get(Role::Type), node.get(Role::Name).or(self)),
        };
        let spread = usize::from(self.kind() == Kind::SpreadParameter);
        let dimensions = node.get(Role::Dimensions).dimension_count() + spread;
        // The value of an enhanced `for` is what it iterates over.
        let initializes = self.kind() != Kind::EnhancedForStatement;
        let initializer = node.find(|child| initializes && child.role() == Role::Value);
        Declarator { owner: self, ty, name, dimensions, initializer }
    }

    pub(crate) fn dimension_count(self) -> usize {
        self.text().matches('[').count()
    }

    /// The parameters of a callable or lambda, or the components of a record.
    pub(crate) fn parameters(self) -> Vec<Declarator<'a>> {
        let list = self.get(Role::Parameters);
        if list.kind() == Kind::Identifier {
            return vec![list.declarator()];
        }
        let written = list.children().filter(|node| node.kind() != Kind::ReceiverParameter);
        written.map(Node::declarator).collect()
    }

    /// The members of a class of any form, with the constants of an enum.
    pub(crate) fn members(self) -> impl Iterator<Item = Node<'a>> + use<'a> {
        let body = match self.kind() {
            Kind::Program => self,
            _ => self.get(Role::Body).or(self.child(Kind::ClassBody)),
        };
        body.children().chain(body.child(Kind::EnumBodyDeclarations).children())
    }

    /// The types after `extends` and `implements`.
    pub(crate) fn written_supertypes(self) -> impl Iterator<Item = Node<'a>> + use<'a> {
        let interfaces = self.child(Kind::SuperInterfaces).or(self.child(Kind::ExtendsInterfaces));
        self.child(Kind::Superclass).children().chain(interfaces.first().children())
    }

    /// The annotations among a node's modifiers or children.
    pub(crate) fn annotations(self) -> impl Iterator<Item = Node<'a>> + use<'a> {
        let own = self.children().filter(|child| child.role() != Role::Value);
        self.child(Kind::Modifiers).children().chain(own).filter(|node| node.kind().is_annotation())
    }

    /// The elements of an annotation, by name.
    pub(crate) fn annotation_values(self) -> impl Iterator<Item = (&'a str, Node<'a>)> + use<'a> {
        self.get(Role::Arguments).children().map(|node| match node.kind() {
            Kind::ElementValuePair => (node.get(Role::Key).text(), node.get(Role::Value)),
            _ => ("value", node),
        })
    }

    /// The last identifier of a name that may be qualified.
    pub(crate) fn simple_name(self) -> &'a str {
        if self.kind().is_qualified_name() { self.last().text() } else { self.text() }
    }

    /// A qualified name with no spaces, comments or annotations.
    pub(crate) fn dotted_name(self) -> String {
        let inner = |node: &Self| node.kind().is_qualified_name().then(|| node.first());
        let mut parts: Vec<_> =
            std::iter::successors(Some(self), inner).map(Node::simple_name).collect();
        parts.reverse();
        parts.join(".")
    }

    /// The values or patterns of a switch label. `case null, default` has just `null`.
    pub(crate) fn case_values(self) -> impl Iterator<Item = Node<'a>> + use<'a> {
        self.children().filter(|node| node.kind() != Kind::Guard && node.text() != "default")
    }

    /// The object before `new` in `outer.new Inner()`.
    pub(crate) fn outer_instance(self) -> Self {
        self.find(|child| {
            self.kind() == Kind::ObjectCreationExpression
                && child.range().start < self.child(Kind::Token).range().start
                && child.kind() != Kind::Token
        })
    }

    /// The `super` of `Outer.super.member`, whose first child is then `Outer`.
    pub(crate) fn qualified_super(self) -> Self {
        self.find(|child| child.kind() == Kind::Super && child.role() == Role::Unnamed)
    }

    /// The operand of `++` or `--`.
    pub(crate) fn updated(self) -> Self {
        self.find(|child| child.kind() != Kind::Token)
    }

    /// Tells whether an expression may stand alone as a statement.
    pub(crate) fn is_statement_expression(self) -> bool {
        matches!(
            self.kind(),
            Kind::MethodInvocation
                | Kind::ObjectCreationExpression
                | Kind::AssignmentExpression
                | Kind::UpdateExpression
        )
    }

    /// Tells whether control can reach the end of a statement, judging by its last statement.
    pub(crate) fn can_complete(self) -> bool {
        match self.kind() {
            Kind::ReturnStatement
            | Kind::ThrowStatement
            | Kind::BreakStatement
            | Kind::ContinueStatement
            | Kind::YieldStatement => false,
            Kind::Block | Kind::SynchronizedStatement => self.last().can_complete(),
            Kind::IfStatement => {
                self.get(Role::Consequence).can_complete()
                    || self.get(Role::Alternative).can_complete()
            }
            Kind::TryStatement | Kind::TryWithResourcesStatement => {
                let mut parts = [self].into_iter().chain(self.children_of(Kind::CatchClause));
                parts.any(|part| part.get(Role::Body).can_complete())
            }
            _ => true,
        }
    }
}
