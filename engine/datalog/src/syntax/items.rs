//! The grammar of declarations, directives and components.

use quarry_ir::Diagnostic;

use super::ast::{Attribute, Component, ComponentUse, Directive, DirectiveKind, Item, Lattice};
use super::ast::{Name, RelationDeclaration, TypeDeclaration, TypeDefinition};
use super::cursor::{Parsed, Parser};
use super::lexer::{DIRECTIVES, Kind};

const QUALIFIERS: [&str; 9] = [
    "brie",
    "btree",
    "btree_delete",
    "eqrel",
    "inline",
    "magic",
    "no_inline",
    "no_magic",
    "overridable",
];

/// The pragmas that cannot change a result.
const HINTS: [&str; 9] = [
    "RamSIPS",
    "disable-transformers",
    "inline-exclude",
    "jobs",
    "legacy",
    "magic-transform",
    "magic-transform-exclude",
    "no-warn",
    "suppress-warnings",
];

fn directive_kind(word: &str) -> Option<DirectiveKind> {
    match word {
        "input" => Some(DirectiveKind::Input),
        "output" => Some(DirectiveKind::Output),
        "printsize" => Some(DirectiveKind::PrintSize),
        _ => None,
    }
}

impl Parser<'_> {
    pub(super) fn program(&mut self) -> Vec<Item> {
        self.items(false)
    }

    fn items(&mut self, in_block: bool) -> Vec<Item> {
        let mut items = Vec::new();
        let is_over =
            |parser: &Self| parser.peek().kind == Kind::End || (in_block && parser.peek().is("}"));
        while !is_over(self) {
            let start = self.position;
            if let Err(error) = self.item(&mut items) {
                self.diagnostics.push(error);
                self.skip_item(start);
            }
        }
        items
    }

    /// Moves from an error to where the next item is likely to start.
    fn skip_item(&mut self, start: usize) {
        if self.position == start {
            self.bump();
        }
        loop {
            let token = self.peek();
            let after_clause = self.previous().is(".") && token.after_space;
            if matches!(token.kind, Kind::Directive | Kind::End) || after_clause {
                return;
            }
            self.bump();
        }
    }

    fn item(&mut self, items: &mut Vec<Item>) -> Parsed<()> {
        let token = self.peek();
        if token.is(".") && self.ahead(1).kind == Kind::Word {
            let name = format!(".{}", self.ahead(1).text);
            let span = self.ahead(1).span;
            let error = Diagnostic::error(span, format!("unknown directive `{name}`"));
            return Err(error.suggest(&name, DIRECTIVES));
        }
        if token.kind != Kind::Directive {
            items.push(Item::Clause(self.clause()?));
            return Ok(());
        }
        self.bump();
        match &token.text[1..] {
            "decl" => self.relation(items)?,
            "type" => items.push(Item::Type(self.type_declaration()?)),
            word @ ("number_type" | "symbol_type") => {
                let base = Name { text: word.replace("_type", ""), span: token.span };
                let (name, definition) = (self.word()?, TypeDefinition::Subtype(base));
                items.push(Item::Type(TypeDeclaration { name, definition }));
            }
            "comp" => items.push(Item::Component(self.nested(Self::component)?)),
            "init" => {
                let name = self.word()?;
                self.expect("=")?;
                items.push(Item::Instance(name, self.component_use()?));
            }
            "import" => self.import(items)?,
            "analyze" => self.analyze(items)?,
            "override" => items.push(Item::Override(self.word()?)),
            "plan" => drop(self.separated(",", Self::plan)?),
            "pragma" => items.push(self.pragma()?),
            word => {
                let message = format!("`.{word}` is not supported");
                let mut refusal = Diagnostic::error(token.span, message);
                if word == "lattice" {
                    refusal = refusal.help("end a `.decl` with `lattice join(RELATION)` instead");
                }
                items.push(Item::Directive(self.directive(directive_kind(word).ok_or(refusal)?)?));
            }
        }
        Ok(())
    }

    fn attribute(&mut self) -> Parsed<Attribute> {
        let name = self.word()?;
        self.expect(":")?;
        Ok(Attribute { name, ty: self.qualified_name()? })
    }

    fn type_declaration(&mut self) -> Parsed<TypeDeclaration> {
        let name = self.word()?;
        let definition = if self.eat("<:") {
            TypeDefinition::Subtype(self.qualified_name()?)
        } else if !self.eat("=") {
            // The old spelling of a subtype of `symbol`.
            TypeDefinition::Subtype(Name { text: "symbol".to_owned(), span: name.span })
        } else if self.peek().is("[") {
            TypeDefinition::Record(self.list(["[", "]"], Self::attribute)?)
        } else if self.ahead(1).is("{") {
            TypeDefinition::Branches(self.separated("|", |parser| {
                Ok((parser.word()?, parser.list(["{", "}"], Self::attribute)?))
            })?)
        } else {
            TypeDefinition::Union(self.separated("|", Self::qualified_name)?)
        };
        Ok(TypeDeclaration { name, definition })
    }

    fn relation(&mut self, items: &mut Vec<Item>) -> Parsed<()> {
        let names = self.separated(",", Self::word)?;
        let attributes = self.list(["(", ")"], Self::attribute)?;
        let mut declaration = RelationDeclaration { names, attributes, ..Default::default() };
        // A name with `(` after it starts the next clause.
        while self.peek().kind == Kind::Word && !self.ahead(self.name_length()).is("(") {
            let word = self.word()?;
            if word.text == "choice" && self.eat("-") {
                self.expect("domain")?;
                declaration.choice_domains.extend(self.separated(",", Self::choice_domain)?);
            } else if word.text == "lattice" && declaration.lattice.is_none() {
                declaration.lattice = Some(self.lattice()?);
            } else if let Some(kind) = directive_kind(&word.text) {
                let relations = declaration.names.clone();
                items.push(Item::Directive(Directive { kind, relations, options: Vec::new() }));
            } else if QUALIFIERS.contains(&word.text.as_str()) {
                declaration.qualifiers.push(word);
            } else {
                let message = format!("unknown qualifier `{}`", word.text);
                return Err(Diagnostic::error(word.span, message).suggest(&word.text, QUALIFIERS));
            }
        }
        items.push(Item::Relation(declaration));
        Ok(())
    }

    fn choice_domain(&mut self) -> Parsed<Vec<Name>> {
        if self.peek().is("(") { self.list(["(", ")"], Self::word) } else { Ok(vec![self.word()?]) }
    }

    fn lattice(&mut self) -> Parsed<Lattice> {
        if self.eat("min") {
            Ok(Lattice::Min)
        } else if self.eat("max") {
            Ok(Lattice::Max)
        } else if self.eat("join") {
            self.expect("(")?;
            let join = self.qualified_name()?;
            self.expect(")").map(|()| Lattice::Join(join))
        } else {
            Err(self.expected("`min`, `max` or `join(RELATION)`"))
        }
    }

    pub(super) fn directive(&mut self, kind: DirectiveKind) -> Parsed<Directive> {
        let relations = self.separated(",", Self::qualified_name)?;
        let option = |parser: &mut Self| {
            let key = parser.word()?;
            parser.expect("=")?;
            match parser.peek().kind {
                Kind::Word | Kind::String | Kind::Number => Ok((key, parser.take_any())),
                _ => Err(parser.expected("the option's value")),
            }
        };
        let options = if self.peek().is("(") { self.list(["(", ")"], option)? } else { Vec::new() };
        Ok(Directive { kind, relations, options })
    }

    fn plan(&mut self) -> Parsed<()> {
        let number = |parser: &mut Self| parser.take(Kind::Number, "a number");
        number(self)?;
        self.expect(":")?;
        self.list(["(", ")"], number).map(drop)
    }

    fn pragma(&mut self) -> Parsed<Item> {
        let name = self.take(Kind::String, "the pragma's name, in double quotes")?;
        let value = (self.peek().kind == Kind::String).then(|| self.take_any());
        if !HINTS.contains(&name.text.as_str()) {
            let message = format!("the pragma `{}` is not supported", name.text);
            self.diagnostics.push(Diagnostic::error(name.span, message).suggest(&name.text, HINTS));
        }
        Ok(Item::Pragma(name, value))
    }

    fn component_use(&mut self) -> Parsed<ComponentUse> {
        let name = self.word()?;
        let generic = self.peek().is("<");
        let arguments = generic.then(|| self.list(["<", ">"], Self::qualified_name)).transpose()?;
        Ok(ComponentUse { name, arguments: arguments.unwrap_or_default() })
    }

    fn component(&mut self) -> Parsed<Component> {
        let ComponentUse { name, arguments: parameters } = self.component_use()?;
        let bases = self.eat(":").then(|| self.separated(",", Self::component_use)).transpose()?;
        let items = self.block(&name, "component")?;
        Ok(Component { name, parameters, bases: bases.unwrap_or_default(), items })
    }

    /// Parses items in braces.
    pub(super) fn block(&mut self, name: &Name, what: &str) -> Parsed<Vec<Item>> {
        self.expect("{")?;
        let reported = self.diagnostics.len();
        let items = self.items(true);
        // Skipping a bad item may have skipped the brace too.
        if !self.eat("}") && self.diagnostics.len() == reported {
            return Err(self.expected("`}`").note(name.span, format!("this {what} is not closed")));
        }
        Ok(items)
    }
}
