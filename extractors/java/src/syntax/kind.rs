//! The grammar's node and field names.

use strum::EnumString;

/// What a node is. The names are the grammar's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString)]
#[strum(serialize_all = "snake_case")]
#[rustfmt::skip]
pub(crate) enum Kind {
    /// Stands in for a child that is not there.
    Absent,
    /// An operator or keyword.
    Token,
    /// A node that nothing looks for by kind.
    Other,
    #[strum(serialize = "ERROR")]
    Error,
    EmptyStatement,

    Program, PackageDeclaration, ImportDeclaration, Asterisk, ModuleDeclaration, RequiresModifier,
    LineComment, BlockComment, Identifier, ScopedIdentifier, UnderscorePattern,

    ClassDeclaration, InterfaceDeclaration, EnumDeclaration, RecordDeclaration,
    AnnotationTypeDeclaration, ClassBody, InterfaceBody, AnnotationTypeBody, EnumBodyDeclarations,
    Superclass, SuperInterfaces, ExtendsInterfaces, Permits, TypeList, TypeParameters, TypeBound,
    Modifiers, Modifier, Visibility, MarkerAnnotation, Annotation, ElementValuePair,
    ElementValueArrayInitializer,

    FieldDeclaration, ConstantDeclaration, EnumConstant, VariableDeclarator, MethodDeclaration,
    AnnotationTypeElementDeclaration, ConstructorDeclaration, CompactConstructorDeclaration,
    StaticInitializer, FormalParameter, SpreadParameter, ReceiverParameter, Throws,

    VoidType, IntegralType, FloatingPointType, BooleanType, TypeIdentifier, ScopedTypeIdentifier,
    GenericType, ArrayType, AnnotatedType, Wildcard, TypeArguments, Dimensions,

    Block, ConstructorBody, ExplicitConstructorInvocation, ExpressionStatement,
    LocalVariableDeclaration, LabeledStatement, IfStatement, WhileStatement, DoStatement,
    ForStatement, EnhancedForStatement, AssertStatement, BreakStatement, ContinueStatement,
    ReturnStatement, YieldStatement, ThrowStatement, SynchronizedStatement, TryStatement,
    TryWithResourcesStatement, CatchClause, CatchFormalParameter, CatchType, FinallyClause,
    SwitchExpression, SwitchBlockStatementGroup, SwitchRule, SwitchLabel, Guard, Pattern,
    TypePattern, RecordPattern, RecordPatternBody, RecordPatternComponent,

    DecimalIntegerLiteral, HexIntegerLiteral, OctalIntegerLiteral, BinaryIntegerLiteral,
    DecimalFloatingPointLiteral, HexFloatingPointLiteral, True, False, CharacterLiteral,
    StringLiteral, NullLiteral, ClassLiteral,

    This, Super, ParenthesizedExpression, AssignmentExpression, BinaryExpression, UnaryExpression,
    UpdateExpression, TernaryExpression, CastExpression, InstanceofExpression, LambdaExpression,
    MethodReference, MethodInvocation, ObjectCreationExpression, FieldAccess, ArrayAccess,
    ArrayCreationExpression, DimensionsExpr, ArrayInitializer,
}

/// The part that a node plays in its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString)]
#[strum(serialize_all = "snake_case")]
#[rustfmt::skip]
pub(crate) enum Role {
    Unnamed,
    Alternative, Arguments, Array, Body, Condition, Consequence, Constructor, Dimensions, Element,
    Index, Init, Key, Left, Name, Object, Operand, Operator, Parameters, Pattern, Resources, Right,
    Type, Update, Value,
}

impl Kind {
    pub(crate) fn is_type_declaration(self) -> bool {
        matches!(
            self,
            Self::ClassDeclaration
                | Self::InterfaceDeclaration
                | Self::EnumDeclaration
                | Self::RecordDeclaration
                | Self::AnnotationTypeDeclaration
        )
    }

    /// The grammar reads a field outside any class as a local variable.
    pub(crate) fn declares_fields(self) -> bool {
        matches!(
            self,
            Self::FieldDeclaration | Self::ConstantDeclaration | Self::LocalVariableDeclaration
        )
    }

    pub(crate) fn is_constructor(self) -> bool {
        matches!(self, Self::ConstructorDeclaration | Self::CompactConstructorDeclaration)
    }

    pub(crate) fn is_callable(self) -> bool {
        self.is_constructor()
            || matches!(self, Self::MethodDeclaration | Self::AnnotationTypeElementDeclaration)
    }

    pub(crate) fn is_annotation(self) -> bool {
        matches!(self, Self::Annotation | Self::MarkerAnnotation)
    }

    pub(crate) fn is_name(self) -> bool {
        matches!(self, Self::Identifier | Self::TypeIdentifier) || self.is_qualified_name()
    }

    pub(crate) fn is_qualified_name(self) -> bool {
        matches!(self, Self::FieldAccess | Self::ScopedIdentifier | Self::ScopedTypeIdentifier)
    }

    pub(crate) fn is_type(self) -> bool {
        (Self::VoidType as u8..=Self::Wildcard as u8).contains(&(self as u8))
    }

    pub(crate) fn is_statement(self) -> bool {
        (Self::Block as u8..=Self::TryWithResourcesStatement as u8).contains(&(self as u8))
            || self == Self::SwitchExpression
    }

    pub(crate) fn is_literal(self) -> bool {
        (Self::DecimalIntegerLiteral as u8..=Self::NullLiteral as u8).contains(&(self as u8))
    }
}
