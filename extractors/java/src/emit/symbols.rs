//! Types, members and packages: the entities that files share.
//!
//! A file describes the symbols that it declares, and notes those that it mentions. What is
//! mentioned and declared in no file is described once, at the end.

use parking_lot::Mutex;
use quarry_database::Value;
use quarry_extract::Facts;
use rustc_hash::FxHashMap;

use crate::program::{
    ClassId, FieldId, Flags, MemberId, MethodId, Origin, Program, Type, VariableId,
};

/// Substituted supertypes bigger than this are erased, since some would grow without end.
const MAX_SUPERTYPE_SIZE: usize = 12;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Symbol {
    Type(Type),
    Member(MemberId),
    Package(String),
    ArrayLength,
}

/// Numbers the symbols that have no id of their own.
#[derive(Default)]
pub(crate) struct Keys(Mutex<FxHashMap<Symbol, u64>>);

/// A buffer of facts that knows symbols.
pub(crate) struct Writer<'a> {
    pub(crate) facts: Facts<'a>,
    /// The symbols that no file declares, in the order of their first mention.
    pub(crate) mentioned: Vec<Symbol>,
    pub(super) program: &'a Program,
    keys: &'a Keys,
    entities: FxHashMap<Symbol, Value>,
}

impl<'a> Writer<'a> {
    pub(crate) fn new(program: &'a Program, keys: &'a Keys, facts: Facts<'a>) -> Self {
        Self { facts, mentioned: Vec::new(), program, keys, entities: FxHashMap::default() }
    }

    pub(crate) fn symbol(&mut self, symbol: Symbol) -> Value {
        if let Some(&entity) = self.entities.get(&symbol) {
            return entity;
        }
        let is_source = |class| self.program.class(class).node().is_some();
        let (key, is_declared) = match &symbol {
            Symbol::Member(member) => {
                (member.key(), is_source(member.class()) && !member.is_missing())
            }
            Symbol::Type(Type::Class(class, arguments)) if arguments.is_empty() => {
                (class.0.into(), is_source(*class))
            }
            _ => {
                let mut keys = self.keys.0.lock();
                let next = keys.len() as u64;
                (*keys.entry(symbol.clone()).or_insert(next), false)
            }
        };
        let entity = self.facts.shared(self.kind(&symbol), key).0;
        if !is_declared {
            self.mentioned.push(symbol.clone());
        }
        self.entities.insert(symbol, entity);
        entity
    }

    fn kind(&self, symbol: &Symbol) -> &'static str {
        let program = self.program;
        match symbol {
            Symbol::Package(_) => "@package",
            Symbol::ArrayLength => "@array_length",
            &Symbol::Member(MemberId::Method(id)) if program.method(id).is_constructor() => {
                "@constructor"
            }
            Symbol::Member(MemberId::Method(_)) => "@plain_method",
            &Symbol::Member(MemberId::Field(id))
                if program.field(id).flags.contains(Flags::ENUM) =>
            {
                "@enum_constant"
            }
            Symbol::Member(MemberId::Field(_)) => "@plain_field",
            Symbol::Type(Type::Null) => "@null_type",
            Symbol::Type(Type::Primitive(_)) => "@primitive_type",
            Symbol::Type(Type::Array(_)) => "@array_type",
            Symbol::Type(Type::Variable(_)) => "@type_variable",
            Symbol::Type(Type::Class(_, arguments)) if !arguments.is_empty() => {
                "@parameterized_type"
            }
            &Symbol::Type(Type::Class(class, _)) => match program.class(class).flags {
                _ if program.class(class).is_missing() => "@missing_type",
                flags if flags.contains(Flags::ANNOTATION) => "@annotation_type",
                flags if flags.contains(Flags::INTERFACE) => "@plain_interface",
                flags if flags.contains(Flags::ENUM) => "@enum",
                flags if flags.contains(Flags::RECORD) => "@record",
                flags if flags.contains(Flags::ANONYMOUS) => "@anonymous_class",
                _ => "@plain_class",
            },
            Symbol::Type(_) => "@wildcard",
        }
    }

    pub(super) fn ty(&mut self, ty: &Type) -> Value {
        self.symbol(Symbol::Type(match ty {
            Type::Open => self.program.object(),
            _ if ty.has_open_part() => {
                ty.replace(&|part| (*part == Type::Open).then(|| self.program.object()))
            }
            _ => ty.clone(),
        }))
    }

    pub(super) fn class(&mut self, class: ClassId) -> Value {
        self.ty(&Type::plain(class))
    }

    pub(super) fn method(&mut self, id: MethodId) -> Value {
        self.symbol(Symbol::Member(MemberId::Method(id)))
    }

    pub(super) fn field(&mut self, id: FieldId) -> Value {
        self.symbol(Symbol::Member(MemberId::Field(id)))
    }

    pub(super) fn text(&mut self, table: &str, entity: Value, text: &str) {
        let text = self.facts.string(text);
        self.facts.row(table, &[entity, text]);
    }

    pub(super) fn typed(&mut self, table: &str, entity: Value, ty: &Type) {
        let ty = self.ty(ty);
        self.facts.row(table, &[entity, ty]);
    }

    pub(super) fn modifiers(&mut self, entity: Value, flags: Flags) {
        flags.keywords().for_each(|keyword| self.text("modifiers", entity, keyword));
        if flags.contains(Flags::GENERATED) {
            self.facts.row("generated", &[entity]);
        }
    }

    /// Describes all that was mentioned, and all that the descriptions mention.
    pub(crate) fn describe_mentioned(&mut self) {
        let mut next = 0;
        while let Some(symbol) = self.mentioned.get(next).cloned() {
            next += 1;
            let id = self.symbol(symbol.clone());
            match symbol {
                Symbol::Package(name) => self.text("names", id, &name),
                Symbol::ArrayLength => {
                    self.text("names", id, "length");
                    self.typed("variable_types", id, &Type::INT);
                    self.modifiers(id, Flags::PUBLIC | Flags::FINAL);
                }
                Symbol::Member(member) => {
                    match member {
                        MemberId::Method(method) => drop(self.describe_method(method)),
                        MemberId::Field(field) => drop(self.describe_field(field)),
                    }
                    if member.is_missing() {
                        self.facts.row("missing_members", &[id]);
                    }
                }
                Symbol::Type(ty) => self.describe_type(id, &ty),
            }
        }
    }

    pub(super) fn describe_type(&mut self, id: Value, ty: &Type) {
        let program = self.program;
        self.text("names", id, &self.spell(ty, false));
        self.typed("erasures", id, &program.erasure(ty));
        let mut supertypes = program.direct_supertypes(ty);
        match ty {
            Type::Class(class, arguments) if arguments.is_empty() => {
                supertypes = program.supertypes(*class).to_vec();
                self.describe_class(id, *class);
            }
            Type::Class(_, arguments) => {
                for (position, argument) in (0..).zip(arguments.iter()) {
                    let row = [id, position, self.ty(argument)];
                    self.facts.row("type_arguments", &row);
                }
                let oversized = supertypes.iter_mut().filter(|ty| ty.size() > MAX_SUPERTYPE_SIZE);
                oversized.for_each(|ty| *ty = program.erasure(ty));
            }
            Type::Array(component) => self.typed("array_components", id, component),
            Type::Variable(variable) => supertypes = program.bounds(*variable).to_vec(),
            Type::Extends(bound) => supertypes.push((**bound).clone()),
            Type::Super(bound) => self.typed("lower_bounds", id, bound),
            Type::Any => {}
            Type::Open | Type::Null | Type::Primitive(_) => return,
        }
        supertypes.retain(|ty| !ty.is_primitive() && *ty != Type::Null);
        if supertypes.is_empty() && *ty != program.object() {
            supertypes.push(program.object());
        }
        supertypes.iter().for_each(|supertype| self.typed("supertypes", id, supertype));
    }

    fn describe_class(&mut self, id: Value, class_id: ClassId) {
        let class = self.program.class(class_id);
        self.modifiers(id, class.flags);
        self.type_parameters(id, &class.variables);
        for (package, name) in self.program.qualified_names(class_id) {
            let row = [id, self.facts.string(&package), self.facts.string(&name)];
            self.facts.row("qualified_names", &row);
        }
        if !class.is_nameless() {
            let package = self.symbol(Symbol::Package(class.package.clone()));
            self.facts.row("type_packages", &[id, package]);
        }
        if let Some(outer) = class.outer {
            self.typed("enclosing_types", id, &Type::plain(outer));
        }
        if let Origin::ResultOf(member) = class.origin {
            let member = self.symbol(Symbol::Member(member));
            self.facts.row("missing_results", &[id, member]);
        }
    }

    fn type_parameters(&mut self, owner: Value, variables: &[VariableId]) {
        for (position, &variable) in (0..).zip(variables) {
            let row = [self.ty(&Type::Variable(variable)), owner, position];
            self.facts.row("type_parameters", &row);
        }
    }

    pub(super) fn describe_field(&mut self, field_id: FieldId) -> Value {
        let (id, field) = (self.field(field_id), self.program.field(field_id));
        self.text("names", id, &field.name);
        self.modifiers(id, field.flags);
        self.typed("declaring_types", id, &Type::plain(field_id.class));
        self.typed("variable_types", id, &field.ty);
        if let Some(value) = &field.constant {
            self.text("field_constants", id, value);
        }
        id
    }

    /// Describes a method, and returns its parameters. Those of a library get names from `p0` up.
    pub(super) fn describe_method(&mut self, method_id: MethodId) -> Vec<Value> {
        let program = self.program;
        let (id, method) = (self.method(method_id), program.method(method_id));
        let name = if method.is_constructor() {
            &program.class(method_id.class).name
        } else {
            &method.name
        };
        let parameters =
            self.callable(id, name, method_id.class, &method.parameters, &method.result);
        if !method_id.is_missing() {
            self.signature(id, &method.parameters);
        }
        if method_id.is_missing() || program.class(method_id.class).node().is_none() {
            self.number_parameters(&parameters);
        }
        self.modifiers(id, method.flags);
        self.type_parameters(id, &method.variables);
        if method.is_varargs() {
            self.facts.row("varargs", &[id]);
        }
        method.thrown.iter().for_each(|ty| self.typed("thrown_types", id, ty));
        for overridden in program.directly_overridden(method_id) {
            let row = [id, self.method(overridden)];
            self.facts.row("overrides", &row);
        }
        parameters
    }

    /// Writes what every callable has, and returns its parameters, which have no names yet.
    pub(super) fn callable(
        &mut self,
        id: Value,
        name: &str,
        class: ClassId,
        parameters: &[Type],
        result: &Type,
    ) -> Vec<Value> {
        self.text("names", id, name);
        self.typed("declaring_types", id, &Type::plain(class));
        self.typed("return_types", id, result);
        self.facts.row("arities", &[id, parameters.len() as Value]);
        let parameter = |(position, ty)| {
            let parameter = self.facts.entity("@parameter");
            self.facts.row("parameters", &[parameter, id, position]);
            self.typed("variable_types", parameter, ty);
            parameter
        };
        (0..).zip(parameters).map(parameter).collect()
    }

    pub(super) fn number_parameters(&mut self, parameters: &[Value]) {
        for (position, &parameter) in parameters.iter().enumerate() {
            self.text("names", parameter, &format!("p{position}"));
        }
    }

    pub(super) fn signature(&mut self, id: Value, parameters: &[Type]) {
        let [qualified, simple] = [true, false].map(|is_qualified| {
            let names =
                parameters.iter().map(|ty| self.spell(&self.program.erasure(ty), is_qualified));
            let text = format!("({})", names.collect::<Vec<_>>().join(","));
            self.facts.string(&text)
        });
        self.facts.row("signatures", &[id, qualified, simple]);
    }

    fn spell(&self, ty: &Type, is_qualified: bool) -> String {
        let (program, spell) = (self.program, |ty| self.spell(ty, is_qualified));
        match ty {
            Type::Open => "Object".to_owned(),
            Type::Null => "<nulltype>".to_owned(),
            Type::Primitive(primitive) => primitive.name().to_owned(),
            Type::Array(component) => format!("{}[]", spell(component)),
            Type::Variable(variable) => program.variable(*variable).name.clone(),
            Type::Any => "?".to_owned(),
            Type::Extends(bound) => format!("? extends {}", spell(bound)),
            Type::Super(bound) => format!("? super {}", spell(bound)),
            Type::Class(id, arguments) => match program.class(*id) {
                class if class.is_nameless() => "<unknown>".to_owned(),
                class if is_qualified && class.package.is_empty() => program.nested_name(*id),
                class if is_qualified => format!("{}.{}", class.package, program.nested_name(*id)),
                class if arguments.is_empty() => class.name.clone(),
                class => {
                    let arguments: Vec<_> = arguments.iter().map(spell).collect();
                    format!("{}<{}>", class.name, arguments.join(","))
                }
            },
        }
    }
}
