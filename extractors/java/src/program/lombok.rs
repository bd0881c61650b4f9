//! The members that Lombok generates: accessors, constructors, builders and loggers.

use super::source_members::Methods;
use super::{Body, CONSTRUCTOR, ClassId, Field, FieldId, Flags, Program, Type};
use crate::syntax::{Kind, Node, Role};

const LOGGERS: [(&str, &str, &str); 8] = [
    ("Slf4j", "org.slf4j", "Logger"),
    ("XSlf4j", "org.slf4j.ext", "XLogger"),
    ("Log", "java.util.logging", "Logger"),
    ("Log4j", "org.apache.log4j", "Logger"),
    ("Log4j2", "org.apache.logging.log4j", "Logger"),
    ("CommonsLog", "org.apache.commons.logging", "Log"),
    ("JBossLog", "org.jboss.logging", "Logger"),
    ("Flogger", "com.google.common.flogger", "FluentLogger"),
];

/// Finds one of Lombok's annotations on a declaration, going by the file's imports.
fn annotation<'a>(node: Node<'a>, name: &str) -> Option<Node<'a>> {
    node.annotations().find(|annotation| {
        let written = annotation.get(Role::Name);
        let imports_it = |import: Node<'_>| {
            let imported = import.child(Kind::ScopedIdentifier).or(import.child(Kind::Identifier));
            is_lombok(imported)
                && (imported.simple_name() == name || import.child(Kind::Asterisk).exists())
        };
        written.simple_name() == name
            && (is_lombok(written)
                || node.root().children_of(Kind::ImportDeclaration).any(imports_it))
    })
}

fn is_lombok(name: Node<'_>) -> bool {
    name.text().split('.').next() == Some("lombok")
}

fn option<'a>(annotation: Option<Node<'a>>, name: &str) -> Option<&'a str> {
    let (_, value) = annotation?.annotation_values().find(|pair| pair.0 == name)?;
    Some(value.simple_name().trim_matches('"'))
}

/// The visibility that an annotation asks for, or nothing for `AccessLevel.NONE`.
fn access(annotation: Node<'_>, option_name: &str) -> Option<Flags> {
    let level = option(Some(annotation), option_name).unwrap_or("PUBLIC");
    (level != "NONE").then(|| Flags::of_keyword(&level.to_lowercase()))
}

fn builder_annotation(node: Node<'_>) -> Option<Node<'_>> {
    annotation(node, "Builder").or_else(|| annotation(node, "SuperBuilder"))
}

/// The name of the builder class that a class, constructor or method asks for.
pub(super) fn builder_name(node: Node<'_>, class_name: &str) -> Option<String> {
    let chosen = option(Some(builder_annotation(node)?), "builderClassName");
    Some(chosen.map_or_else(|| format!("{class_name}Builder"), str::to_owned))
}

fn capitalise(name: &str) -> String {
    let mut chars = name.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}

impl Program {
    /// The declarations in a class that ask for a builder, each with its builder class.
    pub(crate) fn builders(&self, class: ClassId) -> Vec<(Node<'_>, ClassId)> {
        let Some(node) = self.declaration(class) else { return Vec::new() };
        let callables = node.members().filter(|member| member.kind().is_callable());
        let with_class = |node| {
            let name = builder_name(node, &self.class(class).name)?;
            Some((node, self.declared_member_type(class, &name)?))
        };
        [node].into_iter().chain(callables).filter_map(with_class).collect()
    }

    /// The declaration that a class is the builder of, and the class that holds it.
    pub(crate) fn built_by(&self, builder: ClassId) -> Option<(Node<'_>, ClassId)> {
        let class = self.class(builder);
        let owner = class.outer.filter(|_| class.node().is_some() && class.flags.is_static())?;
        let (node, _) = self.builders(owner).into_iter().find(|pair| pair.1 == builder)?;
        Some((node, owner))
    }

    /// What a builder collects: the parameters of a callable, or the fields of a class.
    fn builder_inputs(&self, node: Node<'_>, owner: ClassId) -> Vec<Field> {
        let flags = Flags::PRIVATE | Flags::GENERATED;
        if node.kind().is_callable() {
            return node.parameters().into_iter().map(|p| self.written_field(p, flags)).collect();
        }
        // From the syntax, since the fields of a supertype may be waiting for these.
        let inherits = annotation(node, "SuperBuilder").is_some();
        let classes = self.ancestors(owner).iter().take(if inherits { usize::MAX } else { 1 });
        let mut inputs = Vec::new();
        for class in classes.filter_map(|ancestor| self.declaration(ancestor.class()?)) {
            inputs.extend(class.parameters());
            for member in class.members().filter(|member| member.kind().declares_fields()) {
                inputs.extend(member.declarators().filter(|_| is_settable(class, member)));
            }
        }
        inputs.into_iter().map(|declarator| self.written_field(declarator, flags)).collect()
    }

    pub(super) fn add_lombok_fields(&self, class: ClassId, fields: &mut Vec<Field>) {
        let mut added = Vec::new();
        if let Some((node, owner)) = self.built_by(class) {
            added = self.builder_inputs(node, owner);
        }
        if let Some(node) = self.declaration(class) {
            if has_final_fields(node) {
                let instance = fields.iter_mut().filter(|field| !field.flags.is_static());
                instance.for_each(|field| field.flags |= Flags::FINAL);
            }
            for (_, package, name) in LOGGERS.iter().filter(|l| annotation(node, l.0).is_some()) {
                let flags = Flags::PRIVATE | Flags::STATIC | Flags::FINAL | Flags::GENERATED;
                let ty = Type::plain(self.binary_class(package, name));
                added.push(Field::new("log", flags, ty, None));
            }
        }
        added.retain(|new| fields.iter().all(|known| known.name != new.name));
        fields.append(&mut added);
    }

    pub(super) fn add_lombok_methods(&self, class: ClassId, methods: &mut Methods) {
        if let Some((node, owner)) = self.built_by(class) {
            self.add_builder_methods(class, node, owner, methods);
        }
        let Some(node) = self.declaration(class) else { return };
        self.fields(class).for_each(|field| self.add_accessors(node, field, methods));
        self.add_constructors(class, node, methods);
        let has = |names: &[&str]| names.iter().any(|name| annotation(node, name).is_some());
        if has(&["EqualsAndHashCode", "Data", "Value"]) {
            self.add_equality(methods);
        }
        if has(&["ToString", "Data", "Value"]) {
            self.add_to_string(methods);
        }
        for (target, builder) in self.builders(class) {
            let (settings, ty) = (builder_annotation(target), Type::plain(builder));
            if option(settings, "toBuilder") == Some("true") {
                methods.add("toBuilder", Flags::PUBLIC, Vec::new(), ty.clone(), Body::Unknown);
            }
            let name = option(settings, "builderMethodName").unwrap_or("builder");
            methods.add(
                name,
                Flags::PUBLIC | Flags::STATIC,
                Vec::new(),
                ty,
                Body::Create(Vec::new()),
            );
        }
    }

    fn add_accessors(&self, class: Node<'_>, id: FieldId, methods: &mut Methods) {
        let Field { name, flags, ty, nodes: Some((node, _)), .. } = self.field(id) else { return };
        let (node, own) = (self.node(*node), self.own_type(id.class));
        let wanted = |names: &[&str]| {
            let on_class = || names.iter().find_map(|name| annotation(class, name));
            let found =
                annotation(node, names[0]).or_else(|| on_class().filter(|_| !flags.is_static()));
            Some(access(found?, "value")? | (*flags & Flags::STATIC))
        };
        let style = annotation(node, "Accessors").or_else(|| annotation(class, "Accessors"));
        let is_fluent = option(style, "fluent") == Some("true");
        let is_flag = *ty == Type::BOOLEAN;
        let stem =
            name.strip_prefix("is").filter(|rest| is_flag && rest.starts_with(char::is_uppercase));
        let named = |prefix: &str| match is_fluent && prefix != "with" {
            true => name.clone(),
            false => format!("{prefix}{}", capitalise(stem.unwrap_or(name))),
        };
        if let Some(flags) = wanted(&["Getter", "Data", "Value"]) {
            let name = named(if is_flag { "is" } else { "get" });
            methods.add(&name, flags, Vec::new(), ty.clone(), Body::Get(id));
        }
        if let Some(flags) = wanted(&["Setter", "Data"]).filter(|_| !flags.contains(Flags::FINAL)) {
            let chains = option(style, "chain").map_or(is_fluent, |chain| chain == "true");
            let result = if chains && !flags.is_static() { own.clone() } else { Type::VOID };
            methods.add(&named("set"), flags, vec![ty.clone()], result, Body::Set(vec![id]));
        }
        if let Some(flags) = wanted(&["With"]) {
            methods.add(&named("with"), flags, vec![ty.clone()], own, Body::With(id));
        }
    }

    /// The fields that a constructor of all arguments sets.
    pub(crate) fn settable_fields(&self, class: ClassId) -> Vec<FieldId> {
        let is_settable = |&field: &FieldId| {
            let nodes = self.declaration(class).zip(self.field(field).nodes);
            nodes.is_some_and(|(class, (member, _))| is_settable(class, self.node(member)))
        };
        self.instance_fields(class).filter(is_settable).collect()
    }

    fn add_constructors(&self, class: ClassId, node: Node<'_>, methods: &mut Methods) {
        let has = |name| annotation(node, name);
        let names = ["NoArgsConstructor", "RequiredArgsConstructor", "AllArgsConstructor"];
        let [none, mut required, mut all] = names.map(has);
        if !methods.has_constructor() && none.or(required).or(all).is_none() {
            all = has("Value").or(has("Builder"));
            required = has("Data").filter(|_| all.is_none());
        }
        if [none, required, all, has("SuperBuilder")].iter().all(Option::is_none) {
            return;
        }
        let fields = self.settable_fields(class);
        let is_required = |&id: &FieldId| {
            let Field { flags, nodes, .. } = self.field(id);
            let Some(member) = nodes.map(|nodes| self.node(nodes.0)) else { return false };
            (flags.contains(Flags::FINAL) || annotation(member, "NonNull").is_some())
                && !member.declarator().initializer.exists()
        };
        let needed = fields.iter().copied().filter(is_required).collect();
        let superclasses = self.ancestors(class).iter().filter(|_| has("SuperBuilder").is_some());
        let inherited = superclasses.filter_map(Type::class).flat_map(|c| self.settable_fields(c));
        let wanted = [
            (none, Vec::new()),
            (required, needed),
            (all, fields),
            (has("SuperBuilder"), inherited.collect()),
        ];
        for (settings, fields) in wanted {
            let Some(flags) = settings.and_then(|found| access(found, "access")) else { continue };
            let types = self.field_types(&fields);
            if let Some(name) =
                option(settings, "staticName").or(option(settings, "staticConstructor"))
            {
                let (flags, result) = (flags | Flags::STATIC, Type::plain(class));
                methods.add(name, flags, types.clone(), result, Body::Create(Vec::new()));
            }
            methods.add(CONSTRUCTOR, flags, types, Type::VOID, Body::Set(fields));
        }
    }

    fn add_builder_methods(
        &self,
        id: ClassId,
        node: Node<'_>,
        owner: ClassId,
        methods: &mut Methods,
    ) {
        let (settings, inputs) = (builder_annotation(node), self.builder_inputs(node, owner));
        let fields: Vec<_> =
            inputs.iter().filter_map(|f| self.declared_field(id, &f.name)).collect();
        for (&field, input) in fields.iter().zip(inputs) {
            let name = match option(settings, "setterPrefix") {
                Some(prefix) => format!("{prefix}{}", capitalise(&input.name)),
                None => input.name,
            };
            methods.add(
                &name,
                Flags::PUBLIC,
                vec![input.ty],
                Type::plain(id),
                Body::Set(vec![field]),
            );
        }
        let result = match node.kind() {
            Kind::MethodDeclaration => self.declared_type(node.declarator()),
            _ => Type::plain(owner),
        };
        let name = option(settings, "buildMethodName").unwrap_or("build");
        methods.add(name, Flags::PUBLIC, Vec::new(), result, Body::Create(fields));
    }
}

fn has_final_fields(class: Node<'_>) -> bool {
    annotation(class, "Value").is_some()
        || option(annotation(class, "FieldDefaults"), "makeFinal") == Some("true")
}

/// A final field with an initialiser is left alone, unless it is a builder's default.
fn is_settable(class: Node<'_>, member: Node<'_>) -> bool {
    let flags = Flags::written(member);
    let is_default = member.annotations().any(|a| a.get(Role::Name).simple_name() == "Default");
    let is_fixed = member.declarator().initializer.exists()
        && (flags.contains(Flags::FINAL) || has_final_fields(class));
    !flags.is_static() && (is_default || !is_fixed)
}
