//! What the parser makes of a translation unit: symbols, and a typed tree for each definition.

use quarry_extract::Diagnostic;

use crate::arithmetic::Value;
use crate::token::{Name, Origin, Span};
use crate::types::{TagId, TypeId, Types};

pub(crate) type NodeId = u32;
pub(crate) type SymbolId = u32;
pub(crate) type LocalId = u32;

pub(crate) struct Parsed {
    pub types: Types,
    pub symbols: Vec<Symbol>,
    pub items: Vec<Item>,
    /// The typedefs and tags that users' files define, used or not.
    pub defined_types: Vec<(Span, TypeId)>,
    pub diagnostics: Vec<Diagnostic>,
}

/// A function or a variable of file scope, with what all its declarations say.
#[derive(Clone)]
pub(crate) struct Symbol {
    pub name: Name,
    pub is_function: bool,
    pub ty: TypeId,
    pub span: Span,
    /// Where it is first defined, if only tentatively.
    pub definition: Option<Span>,
    pub specifiers: Specifiers,
    /// Whether it is called but never declared.
    pub is_implicit: bool,
    pub parameter_names: Vec<(Option<Name>, Span)>,
    pub attributes: Vec<Attribute>,
}

/// One declarator at file scope.
pub(crate) struct Item {
    pub symbol: SymbolId,
    pub name: Name,
    pub span: Span,
    pub is_definition: bool,
    /// A function's body or a variable's initialiser.
    pub tree: Option<Box<Tree>>,
}

/// A set of storage classes and function specifiers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Specifiers(pub u8);

impl Specifiers {
    pub(crate) const TYPEDEF: Self = Self(1);
    pub(crate) const EXTERN: Self = Self(2);
    pub(crate) const STATIC: Self = Self(4);
    pub(crate) const REGISTER: Self = Self(8);
    pub(crate) const THREAD_LOCAL: Self = Self(16);
    pub(crate) const CONSTEXPR: Self = Self(32);
    pub(crate) const INLINE: Self = Self(64);
    pub(crate) const AUTO: Self = Self(128);

    pub(crate) fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(crate) fn names(self) -> impl Iterator<Item = &'static str> {
        let names = [
            "typedef",
            "extern",
            "static",
            "register",
            "thread_local",
            "constexpr",
            "inline",
            "auto",
        ];
        (0..).zip(names).filter(move |(bit, _)| self.0 >> bit & 1 == 1).map(|(_, name)| name)
    }
}

#[derive(Clone)]
pub(crate) struct Attribute {
    /// Without the underscores that may surround it.
    pub name: Name,
    pub span: Span,
    /// Each argument's text, and its value if it is an integer.
    pub arguments: Vec<(Name, Option<i32>)>,
    pub effect: Effect,
}

/// What an attribute means to the extractor itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effect {
    None,
    Packed,
    Aligned(u32),
    VectorSize(u32),
    /// The width in bits that `mode` gives an integer.
    Mode(u32),
    Cleanup(Name),
}

/// Nodes in an arena. A parent comes after its children, and the root is last.
#[derive(Default)]
pub(crate) struct Tree {
    pub nodes: Vec<Node>,
    pub values: Vec<Value>,
    pub locals: Vec<Local>,
    /// The statement that each label stands at.
    pub labels: Vec<(Name, Option<NodeId>)>,
    /// What each child of an aggregate initialises.
    pub slots: Vec<(NodeId, Slot)>,
    pub attributes: Vec<(NodeId, Attribute)>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub kind: Kind,
    pub is_parenthesised: bool,
    /// Whether the parser made it up, as it does for elided braces.
    pub is_implicit: bool,
    pub ty: TypeId,
    /// The type after implicit conversions.
    pub converted: TypeId,
    pub span: Span,
    pub origin: Origin,
    /// [`Node::NO_PARENT`] for the root, and for nodes that were parsed and then not needed.
    pub parent: NodeId,
    pub index: i32,
    pub constant: Constant,
    pub detail: Detail,
}

impl Node {
    pub(crate) const NO_PARENT: NodeId = NodeId::MAX;
}

/// What is known of an expression at compile time, as an index into [`Tree::values`].
#[derive(Clone, Copy)]
pub(crate) enum Constant {
    None,
    Value(u32),
    /// The address of an object, as in the classic `offsetof`.
    Address(u32),
}

#[derive(Clone, Copy)]
pub(crate) enum Detail {
    None,
    Local(LocalId),
    Symbol(SymbolId),
    Member(Member),
    Enumerator(TagId, u32),
    Label(u32),
    /// The spelling of a literal, or an undeclared name.
    Spelling(Name),
    /// A string's value and how many elements precede its first zero.
    Text(Name, u32),
    Type(TypeId),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Member {
    Field(TagId, u32),
    /// A member of a type whose definition is missing.
    Unknown(Name),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Slot {
    Member(Member),
    /// The first and last index.
    Elements(u64, u64),
    Unknown,
}

pub(crate) struct Local {
    pub name: Option<Name>,
    pub ty: TypeId,
    pub span: Span,
    pub role: Role,
    pub specifiers: Specifiers,
    pub attributes: Vec<Attribute>,
    pub cleanup: Option<SymbolId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Variable,
    /// A parameter, with its position and its type before arrays became pointers.
    Parameter(u32, TypeId),
    /// A parameter of a function type that is not being defined.
    Prototype,
}

impl Tree {
    pub(crate) fn value(&self, node: NodeId) -> Option<Value> {
        match self.nodes[node as usize].constant {
            Constant::Value(index) => Some(self.values[index as usize]),
            _ => None,
        }
    }

    /// Marks the nodes that the root does not reach, and gives back spare memory.
    pub(crate) fn prune(&mut self) {
        for index in (0..self.nodes.len().saturating_sub(1)).rev() {
            let parent = self.nodes.get(self.nodes[index].parent as usize);
            if parent.is_none_or(|parent| parent.kind == Kind::Pruned) {
                self.nodes[index].kind = Kind::Pruned;
            }
        }
        self.nodes.shrink_to_fit();
        self.values.shrink_to_fit();
    }
}

macro_rules! node_kinds {
    ($($kind:ident $name:literal),+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Kind { $($kind),+ }

        impl Kind {
            /// The name in the schema.
            pub(crate) fn name(self) -> &'static str {
                match self { $(Kind::$kind => $name),+ }
            }
        }
    };
}

node_kinds! {
    Pruned "", Entry "@local_entry", Initializer "@initializer",

    Block "@block", ExprStmt "@expr_stmt", DeclStmt "@decl_stmt", Empty "@empty_stmt",
    If "@if_stmt", Switch "@switch_stmt", Case "@switch_case", While "@while_stmt", Do "@do_stmt",
    For "@for_stmt", Goto "@goto_stmt", ComputedGoto "@computed_goto_stmt", Label "@label_stmt",
    Break "@break_stmt", Continue "@continue_stmt", Return "@return_stmt", Asm "@asm_stmt",
    ErrorStmt "@error_stmt",

    Number "@number_literal", Character "@char_literal", Text "@string_literal",
    Variable "@plain_variable_access", Function "@function_access", Enumerator "@enum_access",
    Dot "@dot_access", Arrow "@arrow_access", Index "@array_expr", Call "@function_call",
    IndirectCall "@expr_call", Cast "@explicit_cast", Conditional "@conditional_expr",
    Comma "@comma_expr", StmtExpr "@stmt_expr", LabelAddress "@label_address",
    SizeofExpr "@sizeof_expr", SizeofType "@sizeof_type", AlignofExpr "@alignof_expr",
    AlignofType "@alignof_type", Offsetof "@offsetof_expr", VaArg "@va_arg_expr",
    Query "@builtin_query", CompoundLiteral "@compound_literal", RecordLiteral "@record_literal",
    ArrayLiteral "@array_literal", Unresolved "@unresolved_name", TypeOperand "@type_operand",
    ErrorExpr "@error_expr",

    Negate "@minus_expr", Plus "@plus_expr", Complement "@complement_expr", Not "@not_expr",
    AddressOf "@address_of_expr", Dereference "@dereference_expr", Real "@real_part_expr",
    Imaginary "@imaginary_part_expr", PreIncrement "@pre_increment_expr",
    PreDecrement "@pre_decrement_expr", PostIncrement "@post_increment_expr",
    PostDecrement "@post_decrement_expr",

    Add "@add_expr", Sub "@sub_expr", Mul "@mul_expr", Div "@div_expr", Rem "@rem_expr",
    PointerAdd "@pointer_add_expr", PointerSub "@pointer_sub_expr",
    PointerDiff "@pointer_diff_expr", Shl "@lshift_expr", Shr "@rshift_expr",
    BitAnd "@bit_and_expr", BitOr "@bit_or_expr", BitXor "@bit_xor_expr", And "@and_expr",
    Or "@or_expr", Eq "@eq_expr", Ne "@ne_expr", Lt "@lt_expr", Gt "@gt_expr", Le "@le_expr",
    Ge "@ge_expr",

    Assign "@assign_expr", AssignAdd "@assign_add_expr", AssignSub "@assign_sub_expr",
    AssignMul "@assign_mul_expr", AssignDiv "@assign_div_expr", AssignRem "@assign_rem_expr",
    AssignPointerAdd "@assign_pointer_add_expr", AssignPointerSub "@assign_pointer_sub_expr",
    AssignShl "@assign_lshift_expr", AssignShr "@assign_rshift_expr",
    AssignAnd "@assign_and_expr", AssignOr "@assign_or_expr", AssignXor "@assign_xor_expr"
}

impl Kind {
    pub(crate) fn is_statement(self) -> bool {
        (Kind::Block..=Kind::ErrorStmt).contains(&self)
    }

    pub(crate) fn is_expression(self) -> bool {
        self > Kind::ErrorStmt
    }
}
