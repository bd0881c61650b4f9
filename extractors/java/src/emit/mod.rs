//! Writes the rows of `lib/java/java.schema`.

mod comments;
mod declarations;
mod expressions;
mod functions;
mod generated;
mod properties;
mod statements;
mod symbols;

use quarry_database::Value;
use quarry_extract::LineMap;
use rustc_hash::FxHashMap;

use crate::check::Checked;
use crate::program::{ClassId, ImportKind, Program, Type, Unit, file_stem};
use crate::syntax::{Kind, Node, Role};
pub(crate) use properties::emit_properties;
pub(crate) use symbols::{Keys, Symbol, Writer};

/// A place in the tree: a parent, and a position among its children.
type Slot = (Value, i32);

/// Writes the facts of one source file.
struct Emitter<'a, 'w> {
    program: &'a Program,
    unit: &'a Unit,
    checked: &'w Checked,
    out: &'w mut Writer<'a>,
    file: Value,
    lines: LineMap,
    class: ClassId,
    place: Place<'a>,
    /// Local variables and parameters, by the index of the name in their declaration.
    variables: FxHashMap<u32, Value>,
    /// Each Javadoc comment, by the offset of the code that follows it.
    javadocs: FxHashMap<usize, Value>,
}

/// What encloses the nodes being written.
#[derive(Default)]
struct Place<'a> {
    callable: Option<Value>,
    statement: Option<Value>,
    switch_expression: Option<Value>,
    /// The statements that a jump may leave, outermost first.
    targets: Vec<(Node<'a>, Value)>,
}

pub(crate) fn emit_unit<'a>(unit: &'a Unit, checked: &Checked, out: &mut Writer<'a>) {
    let program = out.program;
    let mut emitter = Emitter {
        program,
        unit,
        checked,
        file: out.facts.file(&unit.path),
        out,
        lines: LineMap::new(unit.syntax.original()),
        class: program.core.unknown,
        place: Place::default(),
        variables: FxHashMap::default(),
        javadocs: FxHashMap::default(),
    };
    emitter.unit();
}

impl<'a> Emitter<'a, '_> {
    fn unit(&mut self) {
        let (syntax, root) = (&self.unit.syntax, self.unit.syntax.root());
        let package = self.out.symbol(Symbol::Package(self.unit.package.clone()));
        let lines = syntax.original().lines().count() as Value;
        self.out.facts.locate(self.file, self.file, self.lines.span(0..0));
        self.out.text("names", self.file, file_stem(&self.unit.path));
        self.row("compilation_units", &[self.file, package, lines]);
        for &offset in &syntax.errors {
            let line = self.span(offset..offset).start_line;
            self.row("syntax_errors", &[self.file, line]);
        }
        self.comments();
        self.imports();
        self.annotations(root.child(Kind::PackageDeclaration), package);
        if let Some(module) = root.child(Kind::ModuleDeclaration).present() {
            self.module(module);
        }
        if self.unit.class_at(root).is_some() {
            self.class(root);
        } else {
            root.children().for_each(|node| self.class(node));
        }
    }

    fn imports(&mut self) {
        for import in &self.unit.imports {
            let (program, name) = (self.program, import.name.as_str());
            let (kind, owner) = match import.kind {
                ImportKind::Type => ("@type_import", name),
                ImportKind::OnDemand => ("@on_demand_import", name),
                ImportKind::Static => {
                    ("@static_import", name.rsplit_once('.').map_or("", |pair| pair.0))
                }
                ImportKind::StaticOnDemand => ("@static_on_demand_import", name),
                ImportKind::Module => ("@module_import", ""),
            };
            let id = self.located(kind, self.unit.syntax.node(import.node));
            self.out.text("imports", id, name);
            if let Ok(class) = program.canonical(self.unit, owner) {
                self.out.typed("imported_types", id, &Type::plain(class));
            }
        }
    }

    fn module(&mut self, node: Node<'a>) {
        let module = self.located("@module", node.get(Role::Name));
        self.out.text("names", module, &node.get(Role::Name).dotted_name());
        self.annotations(node, module);
        for directive in node.get(Role::Body).children() {
            let keyword = directive.text().split_whitespace().next().unwrap_or_default();
            let name = directive.find(|child| child.kind().is_name()).dotted_name();
            let id = self.located("@directive", directive);
            let row = [id, module, self.out.facts.string(keyword), self.out.facts.string(&name)];
            self.row("directives", &row);
        }
    }

    fn row(&mut self, table: &str, row: &[Value]) {
        self.out.facts.row(table, row);
    }

    fn span(&self, range: std::ops::Range<usize>) -> quarry_extract::Span {
        self.lines.span(self.unit.syntax.original_range(range))
    }

    fn locate(&mut self, entity: Value, node: Node<'_>) {
        let span = self.span(node.range());
        self.out.facts.locate(entity, self.file, span);
    }

    fn located(&mut self, kind: &str, node: Node<'_>) -> Value {
        let entity = self.out.facts.entity(kind);
        self.locate(entity, node);
        entity
    }

    fn attach(&mut self, node: Value, (parent, position): Slot) {
        self.row("children", &[node, parent, position as Value]);
    }

    /// Makes a statement, which encloses the expressions that are made next.
    fn new_statement(&mut self, kind: &str, at: Node<'_>, slot: Slot) -> Value {
        let id = self.located(kind, at);
        self.attach(id, slot);
        if let Some(callable) = self.place.callable {
            self.row("enclosing_callables", &[id, callable]);
        }
        self.place.statement = Some(id);
        id
    }

    fn new_expression(&mut self, kind: &str, at: Node<'_>, slot: Slot, ty: &Type) -> Value {
        let id = self.loose_expression(kind, at, ty);
        self.attach(id, slot);
        id
    }

    fn loose_expression(&mut self, kind: &str, at: Node<'_>, ty: &Type) -> Value {
        let id = self.located(kind, at);
        self.out.typed("expr_types", id, ty);
        if let Some(callable) = self.place.callable {
            self.row("enclosing_callables", &[id, callable]);
        }
        if let Some(statement) = self.place.statement {
            self.row("enclosing_stmts", &[id, statement]);
        }
        id
    }

    /// Writes nodes that belong to another callable, or to none.
    fn within<T>(&mut self, callable: Option<Value>, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.place, Place { callable, ..Place::default() });
        let result = write(self);
        self.place = outer;
        result
    }
}

/// Takes a slot, and moves on to the one after it.
fn next(slot: &mut Slot) -> Slot {
    slot.1 += 1;
    (slot.0, slot.1 - 1)
}
