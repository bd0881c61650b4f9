//! The grammar of expressions, down to unary operators and literals.

use super::{Binding, Parse, Parser};
use crate::arithmetic::Value;
use crate::literal;
use crate::token::Tok;
use crate::tree::{Detail, Kind, NodeId};
use crate::types::{Scalar, Type, TypeId};

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parse<NodeId> {
        let first = self.at;
        let mut left = self.assignment()?;
        while self.peek() == Tok::Comma {
            let operator = self.at;
            self.at += 1;
            let right = self.assignment()?;
            let ty = self.rvalue(right);
            left = self.node(Kind::Comma, ty, [first, operator], &[left, right]);
        }
        Ok(left)
    }

    pub(super) fn assignment(&mut self) -> Parse<NodeId> {
        let first = self.at;
        let target = self.conditional()?;
        if !(Tok::Assign..=Tok::PipeAssign).contains(&self.peek()) {
            return Ok(target);
        }
        let operator = self.at;
        self.at += 1;
        let value = self.nested(Self::assignment)?;
        Ok(self.assignment_node([first, operator], target, value))
    }

    /// Reads a constant expression, and returns its value if that is a known integer.
    pub(super) fn constant(&mut self) -> Parse<Option<i128>> {
        self.conditional().map(|node| self.integer(node))
    }

    pub(super) fn conditional(&mut self) -> Parse<NodeId> {
        self.nested(|parser| {
            let first = parser.at;
            let test = parser.binary(1)?;
            let operator = parser.at;
            if !parser.eat(Tok::Question) {
                return Ok(test);
            }
            let then = if parser.peek() == Tok::Colon { None } else { Some(parser.expression()?) };
            parser.expect(Tok::Colon)?;
            let otherwise = parser.conditional()?;
            Ok(parser.conditional_node([first, operator], test, then, otherwise))
        })
    }

    fn binary(&mut self, loosest: u8) -> Parse<NodeId> {
        let first = self.at;
        let mut left = self.unary()?;
        while self.peek().precedence() >= loosest {
            let operator = self.at;
            let precedence = self.bump().kind.precedence();
            let right = self.binary(precedence + 1)?;
            left = self.binary_node([first, operator], left, right);
        }
        Ok(left)
    }

    pub(super) fn unary(&mut self) -> Parse<NodeId> {
        while self.eat(Tok::Extension) {}
        self.nested(|parser| {
            let first = parser.at;
            let kind = match parser.peek() {
                Tok::Minus => Kind::Negate,
                Tok::Plus => Kind::Plus,
                Tok::Tilde => Kind::Complement,
                Tok::Bang => Kind::Not,
                Tok::Amp => Kind::AddressOf,
                Tok::Star => Kind::Dereference,
                Tok::Increment => Kind::PreIncrement,
                Tok::Decrement => Kind::PreDecrement,
                Tok::Real => Kind::Real,
                Tok::Imag => Kind::Imaginary,
                Tok::Sizeof | Tok::Alignof => return parser.size_or_alignment(),
                Tok::AndAnd => {
                    parser.at += 1;
                    return parser.label_address(first);
                }
                Tok::LParen if parser.at_cast() => return parser.cast(),
                _ => return parser.primary().and_then(|operand| parser.postfix(first, operand)),
            };
            parser.at += 1;
            let operand = parser.unary()?;
            Ok(parser.unary_node(kind, [first, first], operand))
        })
    }

    fn cast(&mut self) -> Parse<NodeId> {
        let first = self.at;
        let ty = self.parenthesised(Self::type_name)?;
        if self.peek() == Tok::LBrace {
            let (value, ty) = self.initializer(ty)?;
            let literal = self.node(Kind::CompoundLiteral, ty, [first, first], &[value]);
            return self.postfix(first, literal);
        }
        let operand = self.unary()?;
        self.rvalue(operand);
        let target = self.unit.types.representation(ty);
        let value = self.converted_value(operand).and_then(|value| value.convert(target?));
        let node = self.node(Kind::Cast, ty, [first, first], &[operand]);
        Ok(self.with_value(node, value))
    }

    pub(super) fn label_address(&mut self, first: usize) -> Parse<NodeId> {
        let label = self.expect(Tok::Ident).map(|name| self.label(name.text))?;
        let ty = self.unit.types.pointer(TypeId::VOID);
        let node = self.node(Kind::LabelAddress, ty, [first, first], &[]);
        Ok(self.with_detail(node, Detail::Label(label)))
    }

    pub(super) fn primary(&mut self) -> Parse<NodeId> {
        let (first, text) = (self.at, self.text(self.at));
        let (kind, ty, value) = match self.peek() {
            Tok::Ident
                if self.kind(first + 1) == Tok::Text
                    && self.is_undeclared(first)
                    && !self.token(first + 1).starts_line =>
            {
                return Ok(self.string());
            }
            Tok::Ident => return self.name(),
            Tok::Text => return Ok(self.string()),
            Tok::LParen => return self.group(),
            Tok::Number => match literal::number(text) {
                Some((value, ty)) => (Kind::Number, TypeId::of(ty), value.convert(ty)),
                None => return self.fail("a valid number"),
            },
            Tok::Character => {
                let (value, ty) = literal::character(text);
                (Kind::Character, TypeId::of(ty), Some(Value::Int(value)))
            }
            Tok::Nullptr => {
                (Kind::Number, self.unit.types.pointer(TypeId::VOID), Some(Value::Int(0)))
            }
            _ => return self.builtin(),
        };
        Ok(self.literal(kind, ty, value))
    }

    fn literal(&mut self, kind: Kind, ty: TypeId, value: Option<Value>) -> NodeId {
        let spelling = Detail::Spelling(self.bump().text);
        let node = self.node(kind, ty, [self.at - 1; 2], &[]);
        self.with_detail(node, spelling);
        self.with_value(node, value)
    }

    fn group(&mut self) -> Parse<NodeId> {
        let first = self.at;
        if self.kind(first + 1) == Tok::LBrace && self.function.is_some() {
            let block = self.parenthesised(|parser| Ok(parser.block()))?;
            return Ok(self.node(Kind::StmtExpr, self.get(block).ty, [first, first], &[block]));
        }
        let inner = self.parenthesised(Self::expression)?;
        self.get_mut(inner).is_parenthesised = true;
        Ok(inner)
    }

    fn name(&mut self) -> Parse<NodeId> {
        let (first, token) = (self.at, self.token(self.at));
        if self.kind(first + 1) == Tok::LParen
            && let Some(callee) = self.callee(token.text, token.span)
        {
            self.at += 1;
            return self.direct_call([first, first], callee);
        }
        let (kind, ty, detail, value) = match self.binding(first) {
            Some(Binding::Local(id, value)) => {
                (Kind::Variable, self.tree.locals[id as usize].ty, Detail::Local(id), value)
            }
            Some(Binding::Symbol(id, value)) => {
                let symbol = &self.unit.symbols[id as usize];
                let kind = if symbol.is_function { Kind::Function } else { Kind::Variable };
                (kind, symbol.ty, Detail::Symbol(id), value)
            }
            Some(Binding::Enumerator(tag, index)) => {
                let value = self.unit.types.tags[tag as usize].constants[index as usize].value;
                let holds = |ty: &Scalar| value.is_none_or(|value| ty.wrap(value) == value);
                let ty = [Scalar::Int, Scalar::UInt, Scalar::Long].into_iter().find(holds);
                let ty = TypeId::of(ty.unwrap_or(Scalar::ULong));
                (Kind::Enumerator, ty, Detail::Enumerator(tag, index), value.map(Value::Int))
            }
            Some(Binding::Typedef(_)) => return self.fail("an expression"),
            None | Some(Binding::GuessedType) => return Ok(self.undeclared_name()),
        };
        self.at += 1;
        let node = self.node(kind, ty, [first, first], &[]);
        self.with_detail(node, detail);
        Ok(self.with_value(node, value))
    }

    fn undeclared_name(&mut self) -> NodeId {
        match (self.text(self.at), self.function) {
            (text @ ("true" | "false"), _) => self.literal(
                Kind::Number,
                TypeId::of(Scalar::Bool),
                Some(Value::from_bool(text == "true")),
            ),
            ("__func__" | "__FUNCTION__" | "__PRETTY_FUNCTION__", Some((name, _))) => {
                self.at += 1;
                let units: Vec<_> = self.pool.string(name).bytes().map(u32::from).collect();
                self.string_node(self.at - 1, Scalar::Char, Some(&units))
            }
            _ => self.literal(Kind::Unresolved, TypeId::UNKNOWN, None),
        }
    }

    /// Reads adjacent strings. An unknown macro among them leaves the value unknown.
    fn string(&mut self) -> NodeId {
        let (first, mut element, mut is_known) = (self.at, Scalar::Char, true);
        loop {
            if self.peek() == Tok::Text {
                element = element.max(literal::element_type(self.text(self.at)));
                self.at += 1;
            } else if self.is_undeclared(self.at) {
                (self.at, is_known) = (self.after_invocation(self.at), false);
            } else {
                break;
            }
        }
        let mut units = Vec::new();
        if is_known {
            (first..self.at).for_each(|at| literal::push_units(self.text(at), element, &mut units));
        }
        self.string_node(first, element, is_known.then_some(&units))
    }

    fn string_node(&mut self, first: usize, element: Scalar, units: Option<&[u32]>) -> NodeId {
        let length = units.map(|units| units.len() as u64 + 1);
        let ty = self.unit.types.intern(Type::Array(TypeId::of(element), length));
        let node = self.node(Kind::Text, ty, [first, first], &[]);
        let Some(units) = units else { return node };
        let length = units.iter().take_while(|&&unit| unit != 0).count() as u32;
        self.with_detail(
            node,
            Detail::Text(self.pool.intern(&literal::to_text(units, element)), length),
        )
    }
}
