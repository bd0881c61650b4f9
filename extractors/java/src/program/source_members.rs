//! The members of source classes: those that are written, and those that the language implies.

use super::{Body, CONSTRUCTOR, ClassId, Field, FieldId, Flags, Method, Origin, Program, Type};
use crate::syntax::{Declarator, Kind, Node, Role};

impl Program {
    pub(crate) fn declaration(&self, class: ClassId) -> Option<Node<'_>> {
        if let Origin::Source(node) = self.class(class).origin {
            Some(self.node(node))
        } else {
            None
        }
    }

    pub(super) fn source_fields(&self, class: ClassId) -> Vec<Field> {
        let mut fields = Vec::new();
        if let Some(node) = self.declaration(class) {
            let constant = Flags::PUBLIC | Flags::STATIC | Flags::FINAL;
            let implied = constant.when(self.class(class).is_interface());
            let component =
                |declarator| self.written_field(declarator, Flags::PRIVATE | Flags::FINAL);
            fields.extend(node.parameters().into_iter().map(component));
            for member in node.members() {
                if member.kind() == Kind::EnumConstant {
                    let name = member.get(Role::Name);
                    let (ty, nodes) = (Type::plain(class), Some((member.id(), name.id())));
                    fields.push(Field::new(name.text(), constant | Flags::ENUM, ty, nodes));
                } else if member.kind().declares_fields() {
                    let flags = Flags::written(member) | implied;
                    fields.extend(member.declarators().map(|d| self.written_field(d, flags)));
                }
            }
        }
        self.add_lombok_fields(class, &mut fields);
        fields
    }

    pub(super) fn written_field(&self, declarator: Declarator<'_>, flags: Flags) -> Field {
        let nodes = Some((declarator.owner.id(), declarator.name.id()));
        Field::new(declarator.name.text(), flags, self.declared_type(declarator), nodes)
    }

    pub(super) fn source_methods(&self, id: ClassId) -> Vec<Method> {
        let (class, mut methods) = (self.class(id), Methods(Vec::new()));
        if let Some(node) = self.declaration(id) {
            let callables = node.members().filter(|member| member.kind().is_callable());
            methods.0.extend(callables.map(|member| self.written_method(id, node, member)));
            if class.flags.contains(Flags::RECORD) {
                self.add_record_methods(id, node, &mut methods);
            }
        }
        if class.flags.contains(Flags::ENUM) {
            let (flags, own) = (Flags::PUBLIC | Flags::STATIC, Type::plain(id));
            methods.add("values", flags, Vec::new(), own.clone().array(1), Body::Unknown);
            methods.0.push(Method::new(
                "valueOf",
                flags | Flags::GENERATED,
                vec![self.string()],
                own,
            ));
        }
        self.add_lombok_methods(id, &mut methods);
        let is_instantiable = !class.flags.intersects(Flags::INTERFACE | Flags::ANONYMOUS);
        if class.node().is_some() && is_instantiable && !methods.has_constructor() {
            let flags = match class.flags.contains(Flags::ENUM) {
                true => Flags::PRIVATE,
                false => class.flags & (Flags::PUBLIC | Flags::PROTECTED | Flags::PRIVATE),
            };
            methods.add(CONSTRUCTOR, flags, Vec::new(), Type::VOID, Body::Set(Vec::new()));
        }
        methods.0
    }

    fn written_method(&self, id: ClassId, owner: Node<'_>, node: Node<'_>) -> Method {
        let (class, mut flags) = (self.class(id), Flags::written(node));
        let is_compact = node.kind() == Kind::CompactConstructorDeclaration;
        let parameters = if is_compact { owner } else { node }.parameters();
        flags |= varargs(&parameters);
        if class.is_interface() {
            flags |= Flags::PUBLIC.when(!flags.contains(Flags::PRIVATE));
            flags |= Flags::ABSTRACT.when(!node.child(Kind::Block).exists());
        }
        let (name, result) = if node.kind().is_constructor() {
            flags |= Flags::PRIVATE.when(class.flags.contains(Flags::ENUM));
            (CONSTRUCTOR, Type::VOID)
        } else {
            (node.get(Role::Name).text(), self.declared_type(node.declarator()))
        };
        let parameters = parameters.into_iter().map(|p| self.declared_type(p)).collect();
        let variables = self.unit(node).scopes.variables.get(&node.index);
        Method {
            variables: variables.cloned().unwrap_or_default(),
            thrown: node.child(Kind::Throws).children().map(|ty| self.written_type(ty)).collect(),
            body: Body::Source(node.id()),
            ..Method::new(name, flags, parameters, result)
        }
    }

    fn add_record_methods(&self, class: ClassId, node: Node<'_>, methods: &mut Methods) {
        let components: Vec<_> = self.instance_fields(class).collect();
        for &id in &components {
            let field = self.field(id);
            methods.add(&field.name, Flags::PUBLIC, Vec::new(), field.ty.clone(), Body::Get(id));
        }
        let types = self.field_types(&components);
        if !methods.0.iter().any(|method| method.is_constructor() && method.parameters == types) {
            let flags = Flags::PUBLIC | Flags::GENERATED | varargs(&node.parameters());
            let constructor = Method::new(CONSTRUCTOR, flags, types, Type::VOID);
            methods.0.push(Method { body: Body::Set(components), ..constructor });
        }
        self.add_equality(methods);
        self.add_to_string(methods);
    }

    pub(super) fn field_types(&self, fields: &[FieldId]) -> Vec<Type> {
        fields.iter().map(|&field| self.field(field).ty.clone()).collect()
    }

    pub(super) fn add_equality(&self, methods: &mut Methods) {
        methods.add("equals", Flags::PUBLIC, vec![self.object()], Type::BOOLEAN, Body::Unknown);
        methods.add("hashCode", Flags::PUBLIC, Vec::new(), Type::INT, Body::Unknown);
    }

    pub(super) fn add_to_string(&self, methods: &mut Methods) {
        methods.add("toString", Flags::PUBLIC, Vec::new(), self.string(), Body::Unknown);
    }
}

fn varargs(parameters: &[Declarator<'_>]) -> Flags {
    Flags::VARARGS.when(parameters.last().is_some_and(|p| p.owner.kind() == Kind::SpreadParameter))
}

/// The methods of a class while they are being gathered.
pub(super) struct Methods(pub(super) Vec<Method>);

impl Methods {
    /// Adds a generated method, unless the class has its own version.
    pub(super) fn add(
        &mut self,
        name: &str,
        flags: Flags,
        parameters: Vec<Type>,
        result: Type,
        body: Body,
    ) {
        let replaces = |known: &Method| {
            known.name == name
                && known.parameters.len() == parameters.len()
                && (!known.is_constructor() || known.parameters == parameters)
        };
        if !self.0.iter().any(replaces) {
            let flags = flags | Flags::GENERATED;
            self.0.push(Method { body, ..Method::new(name, flags, parameters, result) });
        }
    }

    pub(super) fn has_constructor(&self) -> bool {
        self.0.iter().any(Method::is_constructor)
    }
}
