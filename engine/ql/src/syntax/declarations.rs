//! The grammar of modules, classes and predicates.

use quarry_ir::Diagnostic;

use super::ast::{
    Alias, AliasKind, Annotations, Body, Class, Declaration, Declared, Expr, ExprKind,
};
use super::ast::{Import, Module, Newtype, Path, Predicate, Select};
use super::lexer::Kind;
use super::parser::{Parsed, Parser};

const WORDS: [&str; 14] = [
    "abstract",
    "additional",
    "cached",
    "default",
    "deprecated",
    "extensible",
    "external",
    "final",
    "library",
    "override",
    "private",
    "query",
    "signature",
    "transient",
];
const BRACKETED: [&str; 5] = ["bindingset", "language", "lattice", "overlay", "pragma"];
const PRAGMAS: [&str; 6] =
    ["inline", "inline_late", "noinline", "nomagic", "noopt", "assume_small_delta"];
const OVERLAYS: [&str; 4] = ["local", "global", "caller", "discard_entity"];

/// The keywords at which parsing picks up again after an error.
const RESTARTS: [&str; 6] = ["class", "module", "newtype", "import", "predicate", "from"];

impl<'a> Parser<'a> {
    pub(super) fn file(&mut self) -> Module<'a> {
        let header = self.attempt(|parser| {
            parser.annotations().ok().filter(|_| parser.eat("module") && parser.eat(";"))
        });
        let mut module = Module { annotations: header.unwrap_or_default(), ..Module::default() };
        loop {
            self.items(|parser| {
                parser.declaration().map(|declaration| module.body.push(declaration))
            });
            if self.peek().kind == Kind::End {
                return module;
            }
            self.errors.push(Diagnostic::error(self.peek().span, "this `}` closes nothing"));
            self.advance();
        }
    }

    /// Parses items up to a `}` or the end, going on after errors.
    fn items(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<()>) {
        let mut is_recovering = false;
        while !self.at("}") && self.peek().kind != Kind::End {
            let (start, variables) = (self.position, self.variables.len());
            let outcome = item(self);
            self.variables.truncate(variables);
            if let Err(error) = &outcome {
                self.errors.extend((!is_recovering).then(|| (**error).clone()));
                self.lost_declaration = true;
                self.skip_item(start);
            }
            is_recovering = outcome.is_err();
        }
    }

    fn skip_item(&mut self, start: usize) {
        while self.peek().kind != Kind::End && !self.at("}") {
            if self.at("{") {
                return self.skip_braces();
            }
            if (self.position > start && RESTARTS.contains(&self.peek().text))
                || self.advance().text == ";"
            {
                return;
            }
        }
    }

    fn annotations(&mut self) -> Parsed<Annotations<'a>> {
        let mut annotations = Annotations::default();
        while self.peek().kind == Kind::Lower && !matches!(self.ahead(1).text, "::" | "<") {
            let word = self.any_name();
            if WORDS.contains(&word.text) {
                annotations.words.push(word);
                continue;
            }
            let known: &[&str] = match word.text {
                "bindingset" => {
                    annotations
                        .binding_sets
                        .push(self.bracketed(["[", "]"], |parser| Ok(parser.any_name()))?);
                    continue;
                }
                "lattice" => {
                    self.expect("[")?;
                    let is_keyword = self.at("min") || self.at("max");
                    annotations.lattice = Some(if is_keyword {
                        Path::simple(self.any_name())
                    } else {
                        self.path_with_arity()?
                    });
                    self.expect("]")?;
                    continue;
                }
                "pragma" => &PRAGMAS,
                "overlay" => &OVERLAYS,
                "language" => &["monotonicAggregates"],
                _ => {
                    let error = Diagnostic::error(
                        word.span,
                        format!("expected a declaration, found `{}`", word.text),
                    );
                    let starts =
                        ["select", "where", "string", "boolean"].into_iter().chain(RESTARTS);
                    return Err(Box::new(
                        error.suggest(word.text, starts.chain(WORDS).chain(BRACKETED)),
                    ));
                }
            };
            self.expect("[")?;
            let argument = self.any_name();
            if !known.contains(&argument.text) {
                let error = Diagnostic::error(
                    argument.span,
                    format!("there is no `{}[{}]`", word.text, argument.text),
                );
                return Err(Box::new(error.suggest(argument.text, known.iter().copied())));
            }
            self.eat("?");
            self.expect("]")?;
            annotations.words.push(argument);
        }
        Ok(annotations)
    }

    /// Reports the annotations that mean nothing on this sort of declaration.
    fn allow(&mut self, annotations: &Annotations, what: &str, allowed: &[&str]) {
        let anywhere = ["additional", "cached", "deprecated", "private"];
        for word in &annotations.words {
            if WORDS.contains(&word.text)
                && !anywhere.contains(&word.text)
                && !allowed.contains(&word.text)
            {
                self.errors.push(Diagnostic::error(
                    word.span,
                    format!("{what} cannot be `{}`", word.text),
                ));
            }
        }
    }

    fn declaration(&mut self) -> Parsed<Declaration<'a>> {
        let annotations = self.annotations()?;
        let is_alias = self.ahead(2).text == "=";
        let (what, allowed): (_, &[_]) = match self.peek().text {
            "import" => ("an import", &[]),
            "module" => ("a module", &["signature"]),
            "class" if is_alias => ("a type alias", &["final"]),
            "class" => ("a class", &["abstract", "final", "library", "signature"]),
            "newtype" => ("a `newtype`", &[]),
            "from" | "where" | "select" => ("a query", &[]),
            _ => (
                "a predicate outside a class",
                &["default", "extensible", "external", "query", "signature", "transient"],
            ),
        };
        self.allow(&annotations, what, allowed);
        Ok(match self.peek().text {
            "import" => Declaration::Import(self.import(annotations)?),
            "module" if is_alias => Declaration::Alias(self.alias(annotations, AliasKind::Module)?),
            "class" if is_alias => Declaration::Alias(self.alias(annotations, AliasKind::Type)?),
            "predicate" if is_alias => {
                Declaration::Alias(self.alias(annotations, AliasKind::Predicate)?)
            }
            "module" => self.nested(|parser| parser.module(annotations))?,
            "class" => Declaration::Class(Box::new(self.class(annotations)?)),
            "newtype" => Declaration::Newtype(self.newtype(annotations)?),
            "from" | "where" | "select" => Declaration::Select(self.select()?),
            _ => Declaration::Predicate(self.predicate(annotations)?),
        })
    }

    fn import(&mut self, annotations: Annotations<'a>) -> Parsed<Import<'a>> {
        self.advance();
        let (start, mut folders) = (self.peek().span, Vec::new());
        while self.ahead(1).text == "." {
            folders.push(self.any_name());
            self.advance();
        }
        let (path, span) = (self.path()?, self.since(start));
        let alias = self
            .eat("as")
            .then(|| self.name(&[Kind::Lower, Kind::Upper], "a module's name"))
            .transpose()?;
        if self.at(";") {
            self.errors
                .push(Diagnostic::error(self.peek().span, "an import does not end with `;`"));
            self.advance();
        }
        Ok(Import { annotations, folders, path, alias, span })
    }

    fn alias(&mut self, annotations: Annotations<'a>, kind: AliasKind) -> Parsed<Alias<'a>> {
        self.advance();
        let name = self.name(&[Kind::Lower, Kind::Upper], "a name")?;
        self.expect("=")?;
        let targets = match kind {
            AliasKind::Type => self.separated("or", Self::ty)?,
            AliasKind::Module => vec![self.path()?],
            AliasKind::Predicate => vec![self.path_with_arity()?],
        };
        if kind == AliasKind::Predicate && targets[0].arity.is_none() {
            return Err(self.expected("`/` and the number of parameters"));
        }
        self.expect(";")?;
        Ok(Alias { annotations, kind, name, targets })
    }

    fn module(&mut self, annotations: Annotations<'a>) -> Parsed<Declaration<'a>> {
        self.advance();
        let name = self.name(&[Kind::Lower, Kind::Upper], "a module's name")?;
        let mut module = Module { annotations, ..Module::default() };
        if self.at("<") {
            module.parameters = self.bracketed(["<", ">"], |parser| {
                Ok(Declared {
                    ty: parser.path_with_arity()?,
                    name: parser.name(&[Kind::Lower, Kind::Upper], "a parameter's name")?,
                })
            })?;
        }
        if self.eat("implements") {
            module.implements = self.separated(",", Self::path)?;
        }
        self.expect("{")?;
        self.items(|parser| parser.declaration().map(|declaration| module.body.push(declaration)));
        self.expect("}")?;
        Ok(Declaration::Module(name, module))
    }

    fn class(&mut self, annotations: Annotations<'a>) -> Parsed<Class<'a>> {
        self.advance();
        let name = self.name(&[Kind::Upper], "a class's name")?;
        let mut types = |keyword| {
            if self.eat(keyword) { self.separated(",", Self::ty) } else { Ok(Vec::new()) }
        };
        let (extends, instance_of) = (types("extends")?, types("instanceof")?);
        let mut class = Class {
            annotations,
            name,
            extends,
            instance_of,
            character: None,
            fields: Vec::new(),
            members: Vec::new(),
        };
        if !self.eat(";") {
            self.expect("{")?;
            self.items(|parser| parser.member(&mut class));
            self.expect("}")?;
        }
        Ok(class)
    }

    fn member(&mut self, class: &mut Class<'a>) -> Parsed<()> {
        let annotations = self.annotations()?;
        if self.peek().kind == Kind::Upper && self.ahead(1).text == "(" {
            self.allow(&annotations, "a characteristic predicate", &[]);
            let name = self.any_name();
            if name.text != class.name.text || class.character.is_some() {
                let message = format!(
                    "a class has one characteristic predicate, and this one's is `{}()`",
                    class.name.text
                );
                self.errors.push(Diagnostic::error(name.span, message));
            }
            self.expect("(")?;
            self.expect(")")?;
            let body = Body::Formula(self.braced_formula()?);
            class.character =
                Some(Predicate { annotations, name, parameters: Vec::new(), result: None, body });
        } else if let Some(field) =
            self.attempt(|parser| parser.declared().ok().filter(|_| parser.eat(";")))
        {
            self.allow(&annotations, "a field", &["final", "override"]);
            class.fields.push((annotations, field));
        } else {
            self.allow(&annotations, "a member predicate", &["abstract", "final", "override"]);
            class.members.push(self.predicate(annotations)?);
        }
        Ok(())
    }

    fn predicate(&mut self, annotations: Annotations<'a>) -> Parsed<Predicate<'a>> {
        let is_type = self.at_primitive()
            || matches!(self.peek().kind, Kind::Lower | Kind::Upper | Kind::Entity);
        let result = if is_type { Some(self.ty()?) } else { None };
        if !is_type && !self.eat("predicate") {
            return Err(self.expected("a declaration"));
        }
        let name = self.name(&[Kind::Lower], "a predicate's name")?;
        let parameters = self.bracketed(["(", ")"], Self::declared)?;
        let body = if self.eat(";") {
            Body::None
        } else if self.eat("=") {
            let name = self.name(&[Kind::Lower], "a higher-order predicate such as `fastTC`")?;
            let predicates = self.bracketed(["(", ")"], Self::path_with_arity)?;
            Body::HigherOrder {
                name,
                predicates,
                args: self.bracketed(["(", ")"], Self::expression)?,
            }
        } else {
            Body::Formula(self.braced_formula()?)
        };
        Ok(Predicate { annotations, name, parameters, result, body })
    }

    /// An error inside the braces loses only the body, not the declaration.
    fn braced_formula(&mut self) -> Parsed<Expr<'a>> {
        let (open, span) = (self.position, self.peek().span);
        self.expect("{")?;
        let closed = |parser: &mut Self, formula| match parser.eat("}") {
            true => Ok(formula),
            false => Err(parser.expected("`and`, `or` or `}`")),
        };
        Ok(self.expression().and_then(|formula| closed(self, formula)).unwrap_or_else(|error| {
            self.errors.push(*error);
            self.position = open;
            self.skip_braces();
            self.lost_declaration |= self.peek().kind == Kind::End;
            Expr { kind: ExprKind::Error, span }
        }))
    }

    fn newtype(&mut self, annotations: Annotations<'a>) -> Parsed<Newtype<'a>> {
        self.advance();
        let name = self.name(&[Kind::Upper], "a type's name")?;
        self.expect("=")?;
        let branches = self.separated("or", |parser| {
            let annotations = parser.annotations()?;
            let name = parser.name(&[Kind::Upper], "a branch's name")?;
            let parameters = parser.bracketed(["(", ")"], Self::declared)?;
            let body =
                if parser.at("{") { Body::Formula(parser.braced_formula()?) } else { Body::None };
            Ok(Predicate { annotations, name, parameters, result: None, body })
        })?;
        self.eat(";");
        Ok(Newtype { annotations, name, branches })
    }

    fn select(&mut self) -> Parsed<Select<'a>> {
        let from = if self.eat("from") { self.separated(",", Self::declared)? } else { Vec::new() };
        let condition = self.eat("where").then(|| self.expression()).transpose()?;
        let span = self.peek().span;
        self.expect("select")?;
        let columns = self.separated(",", Self::labelled)?;
        Ok(Select { from, condition, columns, order: self.order()?, span })
    }
}
