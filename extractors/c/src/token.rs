//! Tokens and their positions.

/// Text in the database's string pool. Names compare for equality only: their order is arbitrary.
pub(crate) type Name = quarry_database::Value;

/// A file, in the order in which threads happened to open it.
pub(crate) type FileId = u32;

/// A range of bytes in a file's decoded text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// Widens the span to hold `other`, unless that is in another file.
    pub(crate) fn to(self, other: Span) -> Span {
        if self.file != other.file {
            return self;
        }
        Span { file: self.file, start: self.start.min(other.start), end: self.end.max(other.end) }
    }
}

/// A macro invocation of one translation unit, counted from 1. Zero stands for none.
pub(crate) type Origin = u32;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub kind: Tok,
    /// Whether white space stands before it.
    pub spaced: bool,
    /// Whether it is the first of its line.
    pub starts_line: bool,
    /// Whether it named a macro during that macro's own expansion, and so is never expanded.
    pub painted: bool,
    pub text: Name,
    /// What the user wrote: the token itself, or the invocation of the macro that spelled it.
    pub span: Span,
    /// The innermost invocation whose macro spelled the token.
    pub origin: Origin,
}

impl Token {
    pub(crate) fn new(kind: Tok, text: Name, span: Span) -> Self {
        Self { kind, spaced: false, starts_line: false, painted: false, text, span, origin: 0 }
    }

    /// Tells whether it is an identifier or a keyword, which are alike to the preprocessor.
    pub(crate) fn is_word(&self) -> bool {
        self.kind >= Tok::Ident
    }
}

macro_rules! token_kinds {
    ($($punctuator:ident $($sign:literal)+),+; $($keyword:ident $($word:literal)+),+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Tok {
            End,
            /// A character that C has no use for, or an unclosed literal.
            Stray,
            Number,
            Character,
            Text,
            $($punctuator,)+
            Ident,
            $($keyword,)+
        }

        impl Tok {
            pub(crate) fn punctuator(text: &[u8]) -> Option<Tok> {
                match text {
                    $($($sign)|+ => Some(Tok::$punctuator),)+
                    _ => None,
                }
            }

            pub(crate) fn word(text: &str) -> Tok {
                match text {
                    $($($word)|+ => Tok::$keyword,)+
                    _ => Tok::Ident,
                }
            }
        }
    };
}

token_kinds! {
    LParen b"(", RParen b")", LBracket b"[" b"<:", RBracket b"]" b":>", LBrace b"{" b"<%",
    RBrace b"}" b"%>", Dot b".", Arrow b"->", Increment b"++", Decrement b"--", Amp b"&",
    Star b"*", Plus b"+", Minus b"-", Tilde b"~", Bang b"!", Slash b"/", Percent b"%", Shl b"<<",
    Shr b">>", Lt b"<", Gt b">", Le b"<=", Ge b">=", Eq b"==", Ne b"!=", Caret b"^", Pipe b"|",
    AndAnd b"&&", OrOr b"||", Question b"?", Colon b":", Semicolon b";", Ellipsis b"...",
    Assign b"=", StarAssign b"*=", SlashAssign b"/=", PercentAssign b"%=", PlusAssign b"+=",
    MinusAssign b"-=", ShlAssign b"<<=", ShrAssign b">>=", AmpAssign b"&=", CaretAssign b"^=",
    PipeAssign b"|=", Comma b",", Hash b"#" b"%:", Paste b"##" b"%:%:";

    Asm "asm" "__asm" "__asm__", Break "break", Case "case", Continue "continue",
    Default "default", Do "do", Else "else", For "for", Goto "goto", If "if", Return "return",
    Switch "switch", While "while", LocalLabel "__label__", Extension "__extension__",
    StaticAssert "_Static_assert" "static_assert", Sizeof "sizeof",
    Alignof "_Alignof" "alignof" "__alignof" "__alignof__", Generic "_Generic", Nullptr "nullptr",
    Real "__real__" "__real", Imag "__imag__" "__imag", VaArg "__builtin_va_arg",
    Offsetof "__builtin_offsetof", TypesCompatible "__builtin_types_compatible_p",
    ChooseExpr "__builtin_choose_expr",

    Typedef "typedef", Extern "extern", Static "static", Auto "auto" "__auto_type",
    Register "register", ThreadLocal "_Thread_local" "thread_local" "__thread",
    Constexpr "constexpr", Inline "inline" "__inline" "__inline__" "__forceinline",
    Noreturn "_Noreturn", Alignas "_Alignas" "alignas", Attribute "__attribute__" "__attribute",
    Declspec "__declspec", Const "const" "__const" "__const__",
    Volatile "volatile" "__volatile" "__volatile__", Restrict "restrict" "__restrict" "__restrict__",
    Atomic "_Atomic",

    Void "void", Bool "_Bool", Char "char", Short "short", Int "int", Long "long", Float "float",
    Double "double", Signed "signed" "__signed" "__signed__", Unsigned "unsigned",
    Int128 "__int128", BitInt "_BitInt", Complex "_Complex" "__complex__", Struct "struct",
    Union "union", Enum "enum", Typeof "typeof" "__typeof" "__typeof__",
    TypeofUnqual "typeof_unqual" "__typeof_unqual__"
}

impl Tok {
    /// Tells whether the keyword can begin a declaration.
    pub(crate) fn is_specifier(self) -> bool {
        self >= Tok::Typedef
    }

    pub(crate) fn is_type_specifier(self) -> bool {
        self >= Tok::Void
    }

    pub(crate) fn is_qualifier(self) -> bool {
        (Tok::Const..=Tok::Atomic).contains(&self)
    }

    /// How tightly a binary operator binds; zero for any other token.
    pub(crate) fn precedence(self) -> u8 {
        match self {
            Tok::OrOr => 1,
            Tok::AndAnd => 2,
            Tok::Pipe => 3,
            Tok::Caret => 4,
            Tok::Amp => 5,
            Tok::Eq | Tok::Ne => 6,
            Tok::Lt | Tok::Gt | Tok::Le | Tok::Ge => 7,
            Tok::Shl | Tok::Shr => 8,
            Tok::Plus | Tok::Minus => 9,
            Tok::Star | Tok::Slash | Tok::Percent => 10,
            _ => 0,
        }
    }
}
