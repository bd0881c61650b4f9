//! The grammar of `.import` and `.analyze`.

use quarry_ir::Diagnostic;

use super::ast::{DirectiveKind, Formula, Item, Name};
use super::cursor::{Parsed, Parser};
use crate::{meta, undeclared};

/// What the parser remembers for MetaDL.
#[derive(Default)]
pub(super) struct Meta {
    imports: Vec<String>,
    /// The import that the open `.analyze` block is about.
    pub(super) subject: Option<String>,
    /// What the pattern being parsed has asked for so far.
    pub(super) conditions: Vec<Formula>,
    /// How many variables patterns have made up.
    pub(super) variables: usize,
    /// How many patterns have been parsed.
    pub(super) patterns: usize,
}

impl Parser<'_> {
    pub(super) fn import(&mut self, items: &mut Vec<Item>) -> Parsed<()> {
        let directive = self.directive(DirectiveKind::Input)?;
        let mut file = None;
        for (key, value) in directive.options {
            if key.text != "filename" {
                return Err(undeclared("option", &key, ["filename"]));
            }
            file = Some(value.text);
        }
        for name in directive.relations {
            let is_earlier =
                |item: &Item| matches!(item, Item::Import(other, _) if other.text == name.text);
            if !items.iter().any(is_earlier) {
                items.extend(meta::declarations(&name).map(Item::Relation));
                self.meta.imports.push(name.text.clone());
            }
            let file = file.clone().unwrap_or_else(|| format!("{}.dl", name.text));
            items.push(Item::Import(name, file));
        }
        Ok(())
    }

    /// The block is no scope: its items join those around it.
    pub(super) fn analyze(&mut self, items: &mut Vec<Item>) -> Parsed<()> {
        let name = self.word()?;
        if !self.meta.imports.contains(&name.text) {
            let error = Diagnostic::error(name.span, format!("`{}` is not imported", name.text));
            let error = error.help(format!("write `.import {}` above this block", name.text));
            let imports = self.meta.imports.iter().map(String::as_str);
            self.diagnostics.push(error.suggest(&name.text, imports));
        }
        let outer = self.meta.subject.replace(name.text.clone());
        let block = self.nested(|parser| parser.block(&name, "block"));
        self.meta.subject = outer;
        items.extend(block?);
        Ok(())
    }

    /// Returns the relation that an accessor stands for here, and any other name as it is.
    pub(super) fn accessor(&self, name: Name) -> Name {
        match &self.meta.subject {
            Some(import) if meta::is_accessor(&name.text) => {
                meta::relation(import, &name.text, name.span)
            }
            _ => name,
        }
    }
}
