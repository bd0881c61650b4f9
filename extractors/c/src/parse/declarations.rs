//! Declarations of functions, variables and typedefs, at file scope and in blocks.

use super::declarators::Declarator;
use super::specifiers::{Base, Context};
use super::{Binding, Parse, Parser};
use crate::arithmetic::Value;
use crate::token::{Name, Span, Tok};
use crate::tree::{
    Detail, Effect, Item, Kind, Local, LocalId, NodeId, Role, Specifiers, Symbol, SymbolId, Tree,
};
use crate::types::{Signature, Type, TypeId};

impl Parser<'_> {
    pub(super) fn translation_unit(&mut self) {
        while self.peek() != Tok::End {
            let start = self.at;
            if let Some(end) = self.guess_declaration_macro() {
                self.at = end;
            } else if let Err(fault) = self.declaration(Context::File) {
                self.recover(fault, start);
            }
            self.discard_tree();
        }
    }

    /// Empties the tree, which holds what was parsed only for its type or value.
    fn discard_tree(&mut self) {
        self.unit.diagnostics.append(&mut self.tree.diagnostics);
        self.tree = Tree::default();
        self.labels.clear();
        self.implicit.clear();
    }

    /// Skips a lone `;`, a static assertion or assembler code at file scope.
    pub(super) fn skip_inert_declaration(&mut self) -> bool {
        while self.eat(Tok::Extension) {}
        if matches!(self.peek(), Tok::StaticAssert | Tok::Asm) {
            self.at = self.after_invocation(self.at);
            self.eat(Tok::Semicolon);
            return true;
        }
        self.eat(Tok::Semicolon)
    }

    /// Tells whether a typedef gives a library's integer type, such as `size_t`, another size.
    /// That would not compile, so it is for other platforms, and active only for lack of a macro.
    fn is_fallback_for_library_type(&self, name: Name, ty: TypeId) -> bool {
        let (types, Some(Binding::Typedef(known))) = (&self.unit.types, self.names.get(name))
        else {
            return false;
        };
        let size = |ty| types.scalar(ty).filter(|scalar| scalar.is_integer()).map(|s| s.size());
        matches!(types.written(known), Type::Typedef(.., span) if self.sources.is_system(span.file))
            && size(known).zip(size(ty)).is_some_and(|(old, new)| old != new)
    }

    /// Reads a declaration, and returns the entries of the local variables in it.
    pub(super) fn declaration(&mut self, context: Context) -> Parse<Vec<NodeId>> {
        let mut entries = Vec::new();
        if self.skip_inert_declaration() {
            return Ok(entries);
        }
        let base = self.specifiers(context)?;
        while !self.eat(Tok::Semicolon) {
            let mut declarator = self.declarator(&base, context)?;
            let Some(name) = declarator.name else { return self.fail("a name") };
            let is_function = self.unit.types.signature(declarator.ty).is_some();
            if base.specifiers.has(Specifiers::TYPEDEF) {
                let ty =
                    self.unit.types.intern(Type::Typedef(declarator.ty, name, declarator.span));
                if context != Context::File || !self.is_fallback_for_library_type(name, ty) {
                    self.names.bind(name, Binding::Typedef(ty));
                }
                self.note_type(declarator.span, ty);
            } else if context == Context::File && is_function && self.at_function_body(&declarator)
            {
                return self.function_definition(name, &base, declarator).map(|()| entries);
            } else if is_function && !base.has_type && self.looks_like_macro(declarator.position) {
                // As in `static DEFINE_LOCK(name);`, which declares nothing that can be known.
            } else if context == Context::File {
                self.file_scope_declarator(name, &base, declarator)?;
            } else if is_function || base.specifiers.has(Specifiers::EXTERN) {
                self.declare_in_block(name, &base, &mut declarator);
            } else {
                entries.push(self.local_variable(name, &base, declarator)?);
            }
            if !self.eat(Tok::Comma) && self.peek() != Tok::Semicolon {
                return self.fail("`;`");
            }
        }
        Ok(entries)
    }

    fn at_function_body(&self, declarator: &Declarator) -> bool {
        let has_parameters = declarator.parameters.as_ref().is_some_and(|list| !list.is_empty());
        self.peek() == Tok::LBrace || has_parameters && self.at_parameter_declarations(self.at)
    }

    fn new_symbol(&mut self, name: Name, span: Span, ty: TypeId) -> SymbolId {
        self.unit.symbols.push(Symbol {
            name,
            is_function: self.unit.types.signature(ty).is_some(),
            ty,
            span,
            definition: None,
            specifiers: Specifiers::default(),
            is_implicit: true,
            parameter_names: Vec::new(),
            attributes: Vec::new(),
        });
        self.unit.symbols.len() as SymbolId - 1
    }

    /// Declares a function that is called without a declaration. Its result is of unknown type,
    /// because the cause is far more often a missing header than a reliance on implicit `int`.
    pub(super) fn declare_implicitly(&mut self, name: Name, span: Span) -> SymbolId {
        if let Some(&symbol) = self.implicit.get(&name) {
            return symbol;
        }
        let (result, parameters) = (TypeId::UNKNOWN, Box::default());
        let signature = Signature { result, parameters, variadic: false, prototyped: false };
        let ty = self.unit.types.intern(Type::Function(signature));
        let symbol = self.new_symbol(name, span, ty);
        self.implicit.insert(name, symbol);
        symbol
    }

    /// A declaration in a body gets a symbol of its own, which is joined to its namesake when the
    /// program is linked. So a body, which other units may skip, changes nothing outside itself.
    fn declare_in_block(&mut self, name: Name, base: &Base, declarator: &mut Declarator) {
        let known = self.linked.get(&name).copied();
        let id = known.unwrap_or_else(|| self.new_symbol(name, declarator.span, declarator.ty));
        if known.is_none() {
            self.redeclare(id, base, declarator);
        }
        self.names.bind(name, Binding::Symbol(id, None));
    }

    fn declare(&mut self, name: Name, base: &Base, declarator: &mut Declarator) -> SymbolId {
        let is_function = self.unit.types.signature(declarator.ty).is_some();
        // A user's static function may take the name of one in a header that is broader here
        // than on the user's system.
        let continues = |&id: &SymbolId| {
            let symbol = &self.unit.symbols[id as usize];
            symbol.is_function == is_function
                && !(base.specifiers.has(Specifiers::STATIC)
                    && self.sources.is_system(symbol.span.file))
        };
        let known = self.linked.get(&name).copied().filter(continues);
        let id = known.unwrap_or_else(|| self.new_symbol(name, declarator.span, declarator.ty));
        self.linked.insert(name, id);
        self.names.bind(name, Binding::Symbol(id, None));
        self.redeclare(id, base, declarator);
        id
    }

    /// Adds what one more declaration says to a symbol.
    fn redeclare(&mut self, id: SymbolId, base: &Base, declarator: &mut Declarator) {
        let symbol = &mut self.unit.symbols[id as usize];
        let says_less = match self.unit.types.get(declarator.ty) {
            Type::Function(signature) => !signature.prototyped,
            ty => matches!(ty, Type::Array(_, None) | Type::Unknown),
        };
        if !says_less {
            symbol.ty = declarator.ty;
            let locals =
                declarator.parameters.iter().flatten().map(|p| &self.tree.locals[p.0 as usize]);
            symbol.parameter_names = locals.map(|local| (local.name, local.span)).collect();
        }
        symbol.is_implicit = false;
        symbol.specifiers.0 |= base.specifiers.0 & !Specifiers::EXTERN.0;
        symbol.attributes.append(&mut declarator.attributes);
    }

    fn file_scope_declarator(
        &mut self,
        name: Name,
        base: &Base,
        mut declarator: Declarator,
    ) -> Parse<()> {
        let id = self.declare(name, base, &mut declarator);
        let symbol = &mut self.unit.symbols[id as usize];
        let is_definition = !symbol.is_function
            && (!base.specifiers.has(Specifiers::EXTERN)
                || self.tokens[self.at].kind == Tok::Assign);
        if is_definition && symbol.definition.is_none() {
            (symbol.definition, symbol.span) = (Some(declarator.span), declarator.span);
        }
        let (declared, mut tree) = (symbol.ty, None);
        if self.peek() == Tok::Assign {
            let is_length_unknown = !self.are_constant(&declarator.dimensions);
            self.discard_tree();
            let (_, ty, value) = self.variable_initializer(base, declared, is_length_unknown)?;
            if is_definition {
                let symbol = &mut self.unit.symbols[id as usize];
                (symbol.ty, symbol.span) = (ty, declarator.span);
                self.names.bind(name, Binding::Symbol(id, value));
                tree = Some(self.take_tree());
            }
        }
        self.add_item(id, declarator.span, is_definition, tree);
        Ok(())
    }

    fn add_item(
        &mut self,
        symbol: SymbolId,
        span: Span,
        is_definition: bool,
        tree: Option<Box<Tree>>,
    ) {
        if !self.sources.is_system(span.file) {
            let name = self.unit.symbols[symbol as usize].name;
            self.unit.items.push(Item { symbol, name, span, is_definition, tree });
        }
    }

    fn take_tree(&mut self) -> Box<Tree> {
        self.labels.clear();
        self.implicit.clear();
        self.tree.prune();
        Box::new(std::mem::take(&mut self.tree))
    }

    fn are_constant(&self, lengths: &[NodeId]) -> bool {
        lengths.iter().all(|&length| self.integer(length).is_some())
    }

    /// Reads `= …`. Returns the node, the variable's completed type, and a `constexpr`'s value.
    /// An array whose length is written but unknown, for lack of a header, is not completed.
    fn variable_initializer(
        &mut self,
        base: &Base,
        declared: TypeId,
        is_length_unknown: bool,
    ) -> Parse<(NodeId, TypeId, Option<Value>)> {
        self.at += 1;
        let first = self.at;
        let is_inferred = !base.has_type && base.specifiers.has(Specifiers::AUTO);
        let (value, mut ty) =
            self.initializer(if is_inferred { TypeId::UNKNOWN } else { declared })?;
        if is_inferred {
            ty = self.rvalue(value);
        } else if is_length_unknown {
            ty = declared;
        }
        let constant =
            self.converted_value(value).filter(|_| base.specifiers.has(Specifiers::CONSTEXPR));
        Ok((self.node(Kind::Initializer, ty, [first, first], &[value]), ty, constant))
    }

    fn local_variable(&mut self, name: Name, base: &Base, declarator: Declarator) -> Parse<NodeId> {
        let Declarator { position, span, ty, attributes, dimensions: mut children, .. } =
            declarator;
        let cleanup = attributes.iter().find_map(|attribute| match attribute.effect {
            Effect::Cleanup(function) => Some(self.callee(function, attribute.span)?),
            _ => None,
        });
        let (id, specifiers) = (self.tree.locals.len() as LocalId, base.specifiers);
        let role = Role::Variable;
        self.tree.locals.push(Local {
            name: Some(name),
            ty,
            span,
            role,
            specifiers,
            attributes,
            cleanup,
        });
        self.names.bind(name, Binding::Local(id, None));
        let is_length_unknown = !self.are_constant(&children);
        if !is_length_unknown {
            children.clear();
        }
        if self.peek() == Tok::Assign {
            let (initializer, ty, value) =
                self.variable_initializer(base, ty, is_length_unknown)?;
            self.tree.locals[id as usize].ty = ty;
            self.names.bind(name, Binding::Local(id, value));
            children.push(initializer);
        }
        let entry = self.node(Kind::Entry, TypeId::VOID, [position, position], &children);
        self.get_mut(entry).span = span;
        Ok(self.with_detail(entry, Detail::Local(id)))
    }

    fn function_definition(
        &mut self,
        name: Name,
        base: &Base,
        mut declarator: Declarator,
    ) -> Parse<()> {
        let mut parameters = declarator.parameters.clone().unwrap_or_default();
        self.scoped(|parser| parser.old_style_declarations(&mut parameters))?;
        // An unknown macro can begin many functions, which must not become one.
        let is_defined = |id: &SymbolId| self.unit.symbols[*id as usize].definition.is_some();
        if self.linked.get(&name).is_some_and(is_defined) {
            self.linked.remove(&name);
        }
        let (id, span) = (self.declare(name, base, &mut declarator), declarator.span);
        let symbol = &mut self.unit.symbols[id as usize];
        (symbol.definition, symbol.span) = (Some(span), span);
        let end = self.after(self.at);
        if end > self.at + 1 && !(self.claim)(name, span) {
            self.at = end;
            return Ok(());
        }
        let result = self.unit.types.signature(declarator.ty).map_or(TypeId::UNKNOWN, |s| s.result);
        self.function = Some((name, result));
        self.scoped(|parser| {
            for (position, (id, written)) in (0..).zip(parameters) {
                let local = &mut parser.tree.locals[id as usize];
                local.role = Role::Parameter(position, written);
                local.name.inspect(|&name| parser.names.bind(name, Binding::Local(id, None)));
            }
            parser.block();
        });
        // Faults in the body must not change where other units, which skip it, go on.
        if self.kind(end - 1) == Tok::RBrace {
            self.at = end;
        }
        self.function = None;
        let tree = self.take_tree();
        self.add_item(id, span, true, Some(tree));
        Ok(())
    }

    fn old_style_declarations(&mut self, parameters: &mut [(LocalId, TypeId)]) -> Parse<()> {
        while self.peek() != Tok::LBrace {
            let base = self.specifiers(Context::Block)?;
            loop {
                let Declarator { name, span, ty, .. } = self.declarator(&base, Context::Block)?;
                let adjusted = self.parameter_type(ty);
                for (id, written) in parameters.iter_mut() {
                    let local = &mut self.tree.locals[*id as usize];
                    if local.name == name {
                        (local.ty, local.span, *written) = (adjusted, span, ty);
                    }
                }
                if !self.eat(Tok::Comma) {
                    break;
                }
            }
            self.expect(Tok::Semicolon)?;
        }
        Ok(())
    }
}
