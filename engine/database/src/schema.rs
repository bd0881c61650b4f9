//! Schemas: the entity types and tables of a database.
//!
//! ```text
//! // Comments run to the end of the line.
//! @file;                                  // a kind of entity
//! @expr = @literal | @call;               // a union; members that nothing defines are kinds
//! calls(@call call, int arity, string name, boolean qualified);
//! ```

use rustc_hash::FxHashMap;

/// The one most specific type of an entity, as an index into [`Schema::entity_types`].
pub type Kind = u16;

/// A kind of entity, or a union of kinds.
#[derive(Clone, Debug)]
pub struct EntityType {
    /// The name, with its `@`.
    pub name: String,
    /// The kinds that belong to this type, in ascending order.
    pub kinds: Vec<Kind>,
}

/// What the values of a column stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnType {
    /// A signed 32-bit integer.
    Int,
    /// A pooled string.
    String,
    /// 0 or 1.
    Boolean,
    /// An entity of the type with this index in [`Schema::entity_types`].
    Entity(usize),
}

/// One column of a table.
#[derive(Clone, Debug)]
pub struct Column {
    /// The name.
    pub name: String,
    /// The type.
    pub ty: ColumnType,
}

/// The declaration of a table.
#[derive(Clone, Debug)]
pub struct Table {
    /// The name.
    pub name: String,
    /// At least one column.
    pub columns: Vec<Column>,
}

/// The entity types and tables of one language.
#[derive(Clone, Debug, Default)]
pub struct Schema {
    text: String,
    entity_types: Vec<EntityType>,
    tables: Vec<Table>,
    indexes: FxHashMap<String, usize>,
}

/// A mistake in a schema.
#[derive(Debug, thiserror::Error)]
#[error("in `{declaration}`: {cause}")]
pub struct SchemaError {
    declaration: String,
    cause: &'static str,
}

fn error(declaration: &str, cause: &'static str) -> SchemaError {
    SchemaError { declaration: declaration.split_whitespace().collect::<Vec<_>>().join(" "), cause }
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

impl Schema {
    /// Parses a schema. Types may be used before they are declared.
    pub fn parse(text: &str) -> Result<Self, SchemaError> {
        let code: Vec<_> = text.lines().filter_map(|line| line.split("//").next()).collect();
        let code = code.join("\n");
        let declarations = code.split(';').map(str::trim).filter(|text| !text.is_empty());
        let (types, tables): (Vec<_>, Vec<_>) = declarations.partition(|d| d.starts_with('@'));
        let mut schema = Self { text: text.to_owned(), ..Self::default() };
        schema.declare_types(&types)?;
        tables.into_iter().try_for_each(|table| schema.declare_table(table))?;
        Ok(schema)
    }

    fn declare_types(&mut self, declarations: &[&str]) -> Result<(), SchemaError> {
        let mut unions = FxHashMap::default();
        for &declaration in declarations {
            let mut members = Vec::new();
            for name in declaration.split(['=', '|']).map(str::trim) {
                if !name.strip_prefix('@').is_some_and(is_name) {
                    return Err(error(declaration, "expected `@name` or `@name = @a | @b`"));
                }
                members.push(*self.indexes.entry(name.to_owned()).or_insert_with(|| {
                    self.entity_types.push(EntityType { name: name.to_owned(), kinds: Vec::new() });
                    self.entity_types.len() - 1
                }));
            }
            if members.len() > 1 && unions.insert(members.remove(0), members).is_some() {
                return Err(error(declaration, "the type is defined twice"));
            }
        }
        for (index, entity_type) in self.entity_types.iter_mut().enumerate() {
            let (mut reached, mut next) = (vec![index], 0);
            while let Some(&member) = reached.get(next) {
                next += 1;
                let Some(members) = unions.get(&member) else {
                    let kind = Kind::try_from(member);
                    entity_type.kinds.push(kind.map_err(|_| error("@…", "too many types"))?);
                    continue;
                };
                if members.contains(&index) {
                    return Err(error(&entity_type.name, "the union contains itself"));
                }
                for member in members {
                    if !reached.contains(member) {
                        reached.push(*member);
                    }
                }
            }
            entity_type.kinds.sort_unstable();
        }
        Ok(())
    }

    fn declare_table(&mut self, declaration: &str) -> Result<(), SchemaError> {
        let malformed = || error(declaration, "expected `name(type column, …)`");
        let parts = declaration.strip_suffix(')').and_then(|text| text.split_once('('));
        let (name, list) = parts.filter(|(name, _)| is_name(name.trim())).ok_or_else(malformed)?;
        let mut columns = Vec::new();
        for column in list.split(',') {
            let (ty, name) = column.trim().split_once(char::is_whitespace).ok_or_else(malformed)?;
            let ty = match ty {
                "int" => ColumnType::Int,
                "string" => ColumnType::String,
                "boolean" => ColumnType::Boolean,
                _ => ColumnType::Entity(
                    self.entity_type(ty).ok_or_else(|| error(declaration, "unknown type"))?,
                ),
            };
            columns.push(Column { name: name.trim().to_owned(), ty });
        }
        if self.indexes.insert(name.trim().to_owned(), self.tables.len()).is_some() {
            return Err(error(declaration, "the table is declared twice"));
        }
        self.tables.push(Table { name: name.trim().to_owned(), columns });
        Ok(())
    }

    /// The text that this schema was parsed from.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// All kinds and unions.
    pub fn entity_types(&self) -> &[EntityType] {
        &self.entity_types
    }

    /// All tables.
    pub fn tables(&self) -> &[Table] {
        &self.tables
    }

    /// Finds an entity type by its name, `@` included.
    pub fn entity_type(&self, name: &str) -> Option<usize> {
        self.indexes.get(name).copied().filter(|_| name.starts_with('@'))
    }

    /// Finds a kind by its name, `@` included. A union is not a kind.
    pub fn kind(&self, name: &str) -> Option<Kind> {
        let index = self.entity_type(name)?;
        Kind::try_from(index).ok().filter(|&kind| self.entity_types[index].kinds == [kind])
    }

    /// Finds a table by its name.
    pub fn table(&self, name: &str) -> Option<usize> {
        self.indexes.get(name).copied().filter(|_| !name.starts_with('@'))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unions_flatten_to_kinds() {
        let schema = Schema::parse("t(@top a, int b); @top = @x | @mid; @mid = @x | @y;").unwrap();
        let top = &schema.entity_types()[schema.entity_type("@top").unwrap()];
        assert_eq!(top.kinds, [schema.kind("@x").unwrap(), schema.kind("@y").unwrap()]);
        assert_eq!(schema.kind("@mid"), None);
    }

    #[test]
    fn mistakes_are_named() {
        let cause = |text| Schema::parse(text).unwrap_err().to_string();
        assert_eq!(cause("t(@nope a);"), "in `t(@nope a)`: unknown type");
        assert_eq!(cause("@a = @b; @b = @a;"), "in `@a`: the union contains itself");
        assert_eq!(cause("t(int a); t(int b);"), "in `t(int b)`: the table is declared twice");
    }
}
