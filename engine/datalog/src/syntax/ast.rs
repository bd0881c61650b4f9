//! The syntax tree: a program as it was written, with no name resolved.

use quarry_ir::{Fold, Span};

/// A name, with the dots of a qualified one.
#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub(crate) text: String,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum Item {
    Type(TypeDeclaration),
    Relation(RelationDeclaration),
    Directive(Directive),
    Clause(Clause),
    Component(Component),
    Instance(Name, ComponentUse),
    Override(Name),
    /// The name for a program, and its file.
    Import(Name, String),
    /// A key and its value.
    Pragma(Name, Option<Name>),
}

#[derive(Debug)]
pub(crate) struct TypeDeclaration {
    pub(crate) name: Name,
    pub(crate) definition: TypeDefinition,
}

#[derive(Debug)]
pub(crate) enum TypeDefinition {
    Subtype(Name),
    /// With one member, an alias.
    Union(Vec<Name>),
    Record(Vec<Attribute>),
    Branches(Vec<(Name, Vec<Attribute>)>),
}

/// A column of a relation or a field of a record.
#[derive(Debug)]
pub(crate) struct Attribute {
    pub(crate) name: Name,
    pub(crate) ty: Name,
}

#[derive(Debug, Default)]
pub(crate) struct RelationDeclaration {
    pub(crate) names: Vec<Name>,
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) qualifiers: Vec<Name>,
    pub(crate) choice_domains: Vec<Vec<Name>>,
    pub(crate) lattice: Option<Lattice>,
}

impl RelationDeclaration {
    pub(crate) fn has(&self, qualifier: &str) -> bool {
        self.qualifiers.iter().any(|name| name.text == qualifier)
    }
}

#[derive(Debug)]
pub(crate) enum Lattice {
    Min,
    Max,
    Join(Name),
}

#[derive(Debug)]
pub(crate) struct Directive {
    pub(crate) kind: DirectiveKind,
    pub(crate) relations: Vec<Name>,
    /// Keys and their values.
    pub(crate) options: Vec<(Name, Name)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DirectiveKind {
    Input,
    Output,
    PrintSize,
}

#[derive(Debug)]
pub(crate) struct Component {
    pub(crate) name: Name,
    pub(crate) parameters: Vec<Name>,
    pub(crate) bases: Vec<ComponentUse>,
    pub(crate) items: Vec<Item>,
}

#[derive(Debug)]
pub(crate) struct ComponentUse {
    pub(crate) name: Name,
    pub(crate) arguments: Vec<Name>,
}

/// A fact, a rule, or the subsumption `head <= dominant :- body`.
#[derive(Debug)]
pub(crate) struct Clause {
    pub(crate) heads: Vec<Atom>,
    pub(crate) dominant: Option<Atom>,
    pub(crate) body: Formula,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) struct Atom {
    pub(crate) relation: Name,
    pub(crate) arguments: Vec<Expression>,
    pub(crate) span: Span,
}

/// `true` is the empty conjunction, and `false` the empty disjunction.
#[derive(Debug)]
pub(crate) enum Formula {
    Literal(Literal),
    Not(Box<Formula>),
    And(Vec<Formula>),
    Or(Vec<Formula>),
}

#[derive(Debug)]
pub(crate) enum Literal {
    Atom(Atom),
    Constraint(Constraint, [Expression; 2], Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Constraint {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Match,
    Contains,
}

#[derive(Debug)]
pub(crate) struct Expression {
    pub(crate) kind: ExpressionKind,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum ExpressionKind {
    Variable(String),
    Wildcard,
    /// As spelt, with its sign.
    Number(String),
    String(String),
    /// `'relation`, which is the relation's full name as a symbol.
    Reference(Name),
    Nil,
    Record(Vec<Expression>),
    Branch(Name, Vec<Expression>),
    /// A functor or an operator.
    Call(Name, Vec<Expression>),
    Cast(Box<Expression>, Name),
    Aggregate(Box<Aggregate>),
}

#[derive(Debug)]
pub(crate) struct Aggregate {
    pub(crate) fold: Fold,
    pub(crate) target: Option<Expression>,
    pub(crate) body: Formula,
}

impl Constraint {
    pub(crate) fn spelling(self) -> &'static str {
        match self {
            Constraint::Equal => "=",
            Constraint::NotEqual => "!=",
            Constraint::Less => "<",
            Constraint::AtMost => "<=",
            Constraint::Greater => ">",
            Constraint::AtLeast => ">=",
            Constraint::Match => "match",
            Constraint::Contains => "contains",
        }
    }
}

impl Literal {
    pub(crate) fn operands(&self) -> &[Expression] {
        match self {
            Literal::Atom(atom) => &atom.arguments,
            Literal::Constraint(_, operands, _) => operands,
        }
    }
}

impl Formula {
    /// Visits the operands of every literal.
    pub(crate) fn visit_operands<'a>(&'a self, visitor: &mut impl FnMut(&'a Expression)) {
        match self {
            Formula::Literal(literal) => literal.operands().iter().for_each(visitor),
            Formula::Not(inner) => inner.visit_operands(visitor),
            Formula::And(parts) | Formula::Or(parts) => {
                parts.iter().for_each(|part| part.visit_operands(visitor));
            }
        }
    }
}

impl Aggregate {
    pub(crate) fn is_extremum(&self) -> bool {
        matches!(self.fold, Fold::Min | Fold::Max)
    }

    /// The target and the operands of the body's literals.
    pub(crate) fn expressions(&self) -> Vec<&Expression> {
        let mut expressions = Vec::from_iter(&self.target);
        self.body.visit_operands(&mut |operand| expressions.push(operand));
        expressions
    }
}

impl Expression {
    /// The expressions directly inside this one. An aggregate's are in a scope of their own, and
    /// are not among them.
    pub(crate) fn operands(&self) -> &[Expression] {
        use ExpressionKind::{Branch, Call, Cast, Record};
        match &self.kind {
            Record(operands) | Branch(_, operands) | Call(_, operands) => operands,
            Cast(operand, _) => std::slice::from_ref(operand),
            _ => &[],
        }
    }

    /// Visits this expression and its operands at any depth.
    pub(crate) fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Expression)) {
        visitor(self);
        self.operands().iter().for_each(|operand| operand.visit(visitor));
    }

    pub(super) fn height(&self) -> usize {
        let below = match &self.kind {
            ExpressionKind::Aggregate(inner) => {
                inner.expressions().into_iter().map(Self::height).max()
            }
            _ => self.operands().iter().map(Self::height).max(),
        };
        1 + below.unwrap_or(0)
    }
}
