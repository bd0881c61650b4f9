//! Records and algebraic values as text: `[1, a, nil]` and `$Pair(1, $Leaf)`.
//!
//! A list is as deep as it is long, so neither direction recurses.

use quarry_database::{NIL, Pool, Tag, Tuples, Value};

use crate::literals;
use crate::types::{Base, Types};

/// Spells out a value. Symbols inside a record are put in quotes if `quoted` is set.
pub(super) fn show(
    value: Value,
    base: Base,
    quoted: bool,
    context: (&Types, &Pool, &Tuples),
) -> String {
    enum Part {
        Value(Value, Base),
        Text(&'static str),
    }
    let (types, pool, tuples) = context;
    let (mut out, mut pending) = (String::new(), vec![Part::Value(value, base)]);
    while let Some(part) = pending.pop() {
        match part {
            Part::Text(text) => out += text,
            Part::Value(value, Base::Symbol) if quoted => {
                let escaped = pool.string(value).replace('\\', "\\\\").replace('"', "\\\"");
                out.extend(["\"", &escaped, "\""]);
            }
            Part::Value(value, Base::Float) => out += &literals::show_float(f32::from_bits(value)),
            Part::Value(value, base @ (Base::Record(_) | Base::Algebraic(_))) => {
                let Some((tag, fields)) = tuples.get(value) else {
                    out += "nil";
                    continue;
                };
                let constructor = types.constructor(tag);
                if matches!(base, Base::Record(_)) {
                    out += "[";
                    pending.push(Part::Text("]"));
                } else {
                    out.extend(["$", &constructor.name, if fields.is_empty() { "" } else { "(" }]);
                    pending.extend((!fields.is_empty()).then_some(Part::Text(")")));
                }
                for (position, (&field, &ty)) in
                    fields.iter().zip(&constructor.fields).enumerate().rev()
                {
                    pending.push(Part::Value(field, types.get(ty).base));
                    pending.extend((position > 0).then_some(Part::Text(", ")));
                }
            }
            Part::Value(value, base) => out += &base.sort().show(value, pool),
        }
    }
    out
}

/// Reads values from the front of a text. After an error, the text starts at the fault.
pub(super) struct Reader<'a> {
    pub(super) rest: &'a str,
    pub(super) types: &'a Types,
    pub(super) pool: &'a Pool,
}

/// A tuple of which only some fields have been read.
struct Open {
    tag: Tag,
    fields: Vec<Value>,
    closer: char,
}

enum Start {
    Whole(Value),
    Open(Tag, char),
}

impl<'a> Reader<'a> {
    /// Reads a record or an algebraic value, or says what was expected.
    pub(super) fn value(&mut self, mut base: Base) -> Result<Value, String> {
        let mut open: Vec<Open> = Vec::new();
        loop {
            let mut whole = match self.start(base, open.last().map_or(',', |outer| outer.closer))? {
                Start::Whole(value) => Some(value),
                Start::Open(tag, closer) => {
                    open.push(Open { tag, fields: Vec::new(), closer });
                    None
                }
            };
            base = loop {
                let Some(Open { tag, fields, closer }) = open.last_mut() else {
                    return Ok(whole.unwrap_or(NIL));
                };
                fields.extend(whole);
                if let Some(&next) = self.types.constructor(*tag).fields.get(fields.len()) {
                    if !fields.is_empty() {
                        self.expect(',')?;
                    }
                    break self.types.get(next).base;
                }
                self.expect(*closer)?;
                whole = Some(self.pool.tuples().write().intern(*tag, fields));
                open.pop();
            };
        }
    }

    fn eat(&mut self, mark: char) -> bool {
        let after = self.rest.trim_start_matches(' ').strip_prefix(mark);
        after.map(|after| self.rest = after).is_some()
    }

    fn expect(&mut self, mark: char) -> Result<(), String> {
        if self.eat(mark) { Ok(()) } else { Err(format!("`{mark}`")) }
    }

    fn split(&self, ends: impl Fn(char) -> bool) -> (&'a str, &'a str) {
        self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()))
    }

    fn start(&mut self, base: Base, closer: char) -> Result<Start, String> {
        self.rest = self.rest.trim_start_matches(' ');
        let (value, rest) = match base {
            Base::Record(tag) if self.eat('[') => return Ok(Start::Open(tag, ']')),
            Base::Record(_) => (NIL, self.rest.strip_prefix("nil").ok_or("`[` or `nil`")?),
            Base::Algebraic(ty) => return self.branch(ty),
            Base::Symbol if self.eat('"') => return self.quoted().map(Start::Whole),
            _ => {
                let (text, rest) = self.split(|c| c == ',' || c == closer);
                match base {
                    Base::Symbol => (self.pool.intern(text), rest),
                    _ => {
                        (literals::parse(text.trim(), base).ok_or(literals::describe(base))?, rest)
                    }
                }
            }
        };
        self.rest = rest;
        Ok(Start::Whole(value))
    }

    fn branch(&mut self, ty: usize) -> Result<Start, String> {
        let types = self.types;
        let (word, rest) = self.split(|c| !c.is_ascii_alphanumeric() && !"$_?.".contains(c));
        let tag = word.strip_prefix('$').and_then(|name| types.branches.get(name));
        let &tag = (tag.filter(|&&tag| types.constructor(tag).owner == ty))
            .ok_or_else(|| format!("`$` and a branch of `{}`", types.get(ty).name))?;
        self.rest = rest;
        if self.eat('(') {
            Ok(Start::Open(tag, ')'))
        } else if types.constructor(tag).fields.is_empty() {
            Ok(Start::Whole(self.pool.tuples().write().intern(tag, &[])))
        } else {
            Err("`(`".to_owned())
        }
    }

    fn quoted(&mut self) -> Result<Value, String> {
        let (mut text, mut chars) = (String::new(), self.rest.chars());
        while let Some(c) = chars.next() {
            if c == '"' {
                self.rest = chars.as_str();
                return Ok(self.pool.intern(&text));
            }
            let escapes = c == '\\' && chars.as_str().starts_with(['"', '\\']);
            text.extend(if escapes { chars.next() } else { Some(c) });
        }
        Err("a symbol with a closing `\"`".to_owned())
    }
}
