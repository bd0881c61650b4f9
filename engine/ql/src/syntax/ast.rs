//! The syntax tree. Formulas and expressions share one type, since only names tell them apart.

use quarry_ir::Span;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Name<'a> {
    pub(crate) text: &'a str,
    pub(crate) span: Span,
}

/// `A::B<C>::d`, naming a module, type, predicate or signature.
#[derive(Debug)]
pub(crate) struct Path<'a> {
    pub(crate) qualifiers: Vec<Segment<'a>>,
    pub(crate) last: Segment<'a>,
    /// The `2` of `edge/2`.
    pub(crate) arity: Option<usize>,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) struct Segment<'a> {
    pub(crate) name: Name<'a>,
    pub(crate) args: Vec<Path<'a>>,
}

#[derive(Debug, Default)]
pub(crate) struct Annotations<'a> {
    /// Words such as `private` and `signature`, and the contents of `pragma[…]` and `language[…]`.
    pub(crate) words: Vec<Name<'a>>,
    pub(crate) binding_sets: Vec<Vec<Name<'a>>>,
    /// `min`, `max`, or the predicate that joins two results.
    pub(crate) lattice: Option<Path<'a>>,
}

impl Annotations<'_> {
    pub(crate) fn has(&self, word: &str) -> bool {
        self.words.iter().any(|name| name.text == word)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Module<'a> {
    pub(crate) annotations: Annotations<'a>,
    /// Each is a signature and a name.
    pub(crate) parameters: Vec<Declared<'a>>,
    pub(crate) implements: Vec<Path<'a>>,
    pub(crate) body: Vec<Declaration<'a>>,
}

#[derive(Debug)]
pub(crate) enum Declaration<'a> {
    Import(Import<'a>),
    Module(Name<'a>, Module<'a>),
    Predicate(Predicate<'a>),
    Class(Box<Class<'a>>),
    Newtype(Newtype<'a>),
    Alias(Alias<'a>),
    Select(Select<'a>),
}

#[derive(Debug)]
pub(crate) struct Import<'a> {
    pub(crate) annotations: Annotations<'a>,
    /// The `a.b` of `import a.b.C::D`.
    pub(crate) folders: Vec<Name<'a>>,
    pub(crate) path: Path<'a>,
    pub(crate) alias: Option<Name<'a>>,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AliasKind {
    Module,
    Type,
    Predicate,
}

/// An alias, or with several targets a type union.
#[derive(Debug)]
pub(crate) struct Alias<'a> {
    pub(crate) annotations: Annotations<'a>,
    pub(crate) kind: AliasKind,
    pub(crate) name: Name<'a>,
    pub(crate) targets: Vec<Path<'a>>,
}

/// A variable, field or module parameter with its type.
#[derive(Debug)]
pub(crate) struct Declared<'a> {
    pub(crate) ty: Path<'a>,
    pub(crate) name: Name<'a>,
}

/// A predicate, a characteristic predicate, or a branch of a `newtype`.
#[derive(Debug)]
pub(crate) struct Predicate<'a> {
    pub(crate) annotations: Annotations<'a>,
    pub(crate) name: Name<'a>,
    pub(crate) parameters: Vec<Declared<'a>>,
    pub(crate) result: Option<Path<'a>>,
    pub(crate) body: Body<'a>,
}

#[derive(Debug)]
pub(crate) enum Body<'a> {
    None,
    Formula(Expr<'a>),
    /// `= fastTC(edge/2)(a, b)`.
    HigherOrder {
        name: Name<'a>,
        predicates: Vec<Path<'a>>,
        args: Vec<Expr<'a>>,
    },
}

#[derive(Debug)]
pub(crate) struct Class<'a> {
    pub(crate) annotations: Annotations<'a>,
    pub(crate) name: Name<'a>,
    pub(crate) extends: Vec<Path<'a>>,
    pub(crate) instance_of: Vec<Path<'a>>,
    pub(crate) character: Option<Predicate<'a>>,
    pub(crate) fields: Vec<(Annotations<'a>, Declared<'a>)>,
    pub(crate) members: Vec<Predicate<'a>>,
}

#[derive(Debug)]
pub(crate) struct Newtype<'a> {
    pub(crate) annotations: Annotations<'a>,
    pub(crate) name: Name<'a>,
    pub(crate) branches: Vec<Predicate<'a>>,
}

#[derive(Debug)]
pub(crate) struct Select<'a> {
    pub(crate) from: Vec<Declared<'a>>,
    pub(crate) condition: Option<Expr<'a>>,
    pub(crate) columns: Vec<Labelled<'a>>,
    pub(crate) order: Vec<Ordered<'a>>,
    pub(crate) span: Span,
}

/// An expression and the name that `as` gives it.
pub(crate) type Labelled<'a> = (Expr<'a>, Option<Name<'a>>);

/// An expression to order by, and whether the order is descending.
pub(crate) type Ordered<'a> = (Expr<'a>, bool);

#[derive(Debug)]
pub(crate) struct Expr<'a> {
    pub(crate) kind: ExprKind<'a>,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum ExprKind<'a> {
    /// Could not be parsed, which has been reported.
    Error,
    Int(i32),
    Float(f64),
    String(String),
    Boolean(bool),
    /// A variable, `this` or `result`.
    Variable(&'a str),
    DontCare,
    /// `super` or `T.super`.
    Super(Option<Box<Path<'a>>>),
    /// `+` or `-`.
    Unary(&'a str, Box<Expr<'a>>),
    Arithmetic(&'a str, Box<[Expr<'a>; 2]>),
    Range(Box<[Expr<'a>; 2]>),
    Set(Vec<Expr<'a>>),
    Cast(Box<(Expr<'a>, Path<'a>)>),
    Call(Box<Call<'a>>),
    /// An aggregate, `any(…)`, or a quantifier.
    Binder(Box<Binder<'a>>),
    /// `any()` or `none()`.
    Truth(bool),
    /// A comparison, or `in`.
    Compare(&'a str, Box<[Expr<'a>; 2]>),
    InstanceOf(Box<(Expr<'a>, Path<'a>)>),
    Not(Box<Expr<'a>>),
    And(Vec<Expr<'a>>),
    Or(Vec<Expr<'a>>),
    Implies(Box<[Expr<'a>; 2]>),
    If(Box<[Expr<'a>; 3]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Repeat {
    Once,
    /// `+`.
    Transitive,
    /// `*`.
    Reflexive,
}

#[derive(Debug)]
pub(crate) struct Call<'a> {
    pub(crate) receiver: Option<Expr<'a>>,
    pub(crate) path: Path<'a>,
    pub(crate) repeat: Repeat,
    pub(crate) args: Vec<Expr<'a>>,
}

/// `keyword[position](variables | range | values order by order)`, in which most is optional.
#[derive(Debug)]
pub(crate) struct Binder<'a> {
    pub(crate) keyword: &'a str,
    pub(crate) position: Option<Expr<'a>>,
    pub(crate) variables: Vec<Declared<'a>>,
    pub(crate) range: Option<Expr<'a>>,
    /// For a quantifier, the formula after the range.
    pub(crate) values: Vec<Labelled<'a>>,
    pub(crate) order: Vec<Ordered<'a>>,
    /// Whether this is the short form, such as `count(e)` or `exists(e)`.
    pub(crate) is_short: bool,
}
