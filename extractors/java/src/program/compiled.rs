//! Makes classes and members from JVM signatures (JVMS 4.7.9.1).

use super::{Class, ClassId, Field, Flags, Method, Origin, Primitive, Program, Type, VariableId};
use crate::library::{CompiledClass, Entry};

/// Deeper signatures and class names than this come only from damaged files.
const MAX_NESTING: usize = 300;

impl Program {
    /// Finds a class by its name in class files, such as `Map$Entry`. Source comes first.
    pub(crate) fn binary_class(&self, package: &str, name: &str) -> ClassId {
        let mut parts = name.split('$').take(MAX_NESTING);
        let top = self.top_level(None, package, parts.next().unwrap_or_default());
        match top {
            Some(top) => parts
                .try_fold(top, |outer, name| self.declared_member_type(outer, name))
                .or_else(|| self.top_level(None, package, name)),
            None => self.top_level(None, package, name),
        }
        .unwrap_or_else(|| {
            let mut parts = name.split('$').take(MAX_NESTING);
            let top = self.missing_class(package, parts.next().unwrap_or_default());
            parts.fold(top, |outer, name| self.missing_nested_class(outer, name))
        })
    }

    pub(super) fn compiled_class(
        &self,
        package: &str,
        name: &str,
        outer: Option<ClassId>,
    ) -> Option<ClassId> {
        if !self.library.has_package(package) {
            return None;
        }
        let key = format!("{package}{}{name}", if outer.is_some() { '$' } else { '.' });
        if let Some(&known) = self.compiled.read().get(&key) {
            return known;
        }
        let compiled = self.library.read(package, name);
        let add = |compiled: CompiledClass| {
            let Entry { flags, signature, .. } = &compiled.header;
            // The bit of `synchronized` means something else on a class.
            let flags = Flags::from_bits_truncate((*flags).into()) - Flags::SYNCHRONIZED;
            let flags = flags | Flags::RECORD.when(signature.contains("Ljava/lang/Record;"));
            let simple = name.rsplit('$').next().filter(|_| outer.is_some()).unwrap_or(name);
            self.add_class_with(|id| Class {
                package: package.to_owned(),
                name: simple.to_owned(),
                outer,
                flags,
                variables: self.declare_variables(id, &compiled.header.signature),
                origin: Origin::Compiled(compiled),
                ..Class::default()
            })
        };
        *self.compiled.write().entry(key).or_insert_with(|| compiled.map(add))
    }

    /// Bounds may name later parameters, so all the names are read first.
    fn declare_variables(&self, class: ClassId, signature: &str) -> Vec<VariableId> {
        let (mut variables, mut depth, mut start) = (Vec::new(), 0, 0);
        for (offset, c) in signature.char_indices() {
            match c {
                '<' => depth += 1,
                '>' => depth -= 1,
                ':' if depth == 1 && start < offset => {
                    variables.push(self.add_variable(class, &signature[start..offset], None));
                }
                _ => {}
            }
            if depth == 0 {
                break;
            }
            if matches!(c, '<' | ';' | ':') {
                start = offset + 1;
            }
        }
        variables
    }

    pub(super) fn compiled_supertypes(&self, class: ClassId, header: &Entry) -> Vec<Type> {
        let mut reader = Reader { program: self, class, variables: &[], rest: &header.signature };
        reader.bounds(&self.class(class).variables);
        std::iter::from_fn(|| reader.ty(0)).collect()
    }

    pub(super) fn compiled_field(&self, class: ClassId, entry: &Entry) -> Field {
        let mut reader = Reader { program: self, class, variables: &[], rest: &entry.signature };
        let ty = reader.ty(0).unwrap_or_else(|| self.unknown());
        let constant = entry.constant.as_ref().map(|value| match ty {
            Type::BOOLEAN => (value != "0").to_string(),
            Type::Primitive(Primitive::Char) => {
                String::from_utf16_lossy(&[value.parse().unwrap_or(0)])
            }
            _ => value.replace('E', if ty.is_primitive() { "e" } else { "E" }),
        });
        let flags = Flags::from_bits_truncate(entry.flags.into());
        Field { constant, ..Field::new(&entry.name, flags, ty, None) }
    }

    pub(super) fn compiled_method(&self, class: ClassId, entry: &Entry) -> Option<Method> {
        let variables = self.declare_variables(class, &entry.signature);
        let mut reader =
            Reader { program: self, class, variables: &variables, rest: &entry.signature };
        reader.bounds(&variables);
        reader.eat('(').then_some(())?;
        let parameters: Vec<_> = std::iter::from_fn(|| reader.ty(0)).collect();
        let result = reader.eat(')').then(|| reader.ty(0))??;
        let thrown = std::iter::from_fn(|| reader.eat('^').then(|| reader.ty(0))?).collect();
        // On a method, the bits of `volatile` and `transient` mean bridge and varargs.
        let bits = Flags::from_bits_truncate(entry.flags.into());
        let takes_array = parameters.last().and_then(Type::component).is_some();
        let has_body = !bits.intersects(Flags::ABSTRACT | Flags::STATIC);
        let flags = (bits - Flags::VOLATILE - Flags::TRANSIENT)
            | Flags::VARARGS.when(bits.contains(Flags::TRANSIENT) && takes_array)
            | Flags::DEFAULT.when(has_body && self.class(class).is_interface());
        Some(Method { variables, thrown, ..Method::new(&entry.name, flags, parameters, result) })
    }
}

struct Reader<'a> {
    program: &'a Program,
    class: ClassId,
    /// The method's type parameters.
    variables: &'a [VariableId],
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, c: char) -> bool {
        self.rest.strip_prefix(c).map(|rest| self.rest = rest).is_some()
    }

    fn name(&mut self) -> &'a str {
        let end = self.rest.find([';', '<', '.', ':']).unwrap_or(self.rest.len());
        let name;
        (name, self.rest) = self.rest.split_at(end);
        name
    }

    fn bounds(&mut self, variables: &[VariableId]) {
        if self.eat('<') {
            for &variable in variables {
                self.name();
                let mut bounds = Vec::new();
                while self.eat(':') {
                    bounds.extend(self.ty(0));
                }
                self.program.variable(variable).bounds.get_or_init(|| bounds);
            }
            self.eat('>');
        }
    }

    fn ty(&mut self, nesting: usize) -> Option<Type> {
        let first = self.rest.chars().next().filter(|_| nesting < MAX_NESTING)?;
        let primitive = Primitive::ALL.into_iter().find(|p| p.descriptor() == first);
        if primitive.is_none() && !"[LT*+-".contains(first) {
            return None;
        }
        self.eat(first);
        Some(match first {
            '[' => self.ty(nesting + 1)?.array(1),
            '*' => Type::Any,
            '+' => Type::extends(self.ty(nesting + 1)?),
            '-' => Type::super_of(self.ty(nesting + 1)?),
            'L' => self.class_type(nesting)?,
            'T' => {
                let (program, name) = (self.program, self.name());
                self.eat(';');
                let outer = program.enclosing(self.class).flat_map(|c| &program.class(c).variables);
                let mut visible = self.variables.iter().chain(outer);
                let found = visible.find(|&&variable| program.variable(variable).name == name);
                found.map_or_else(|| program.object(), |&variable| Type::Variable(variable))
            }
            _ => Type::Primitive(primitive?),
        })
    }

    fn class_type(&mut self, nesting: usize) -> Option<Type> {
        let path = self.name();
        let (package, name) = path.rsplit_once('/').unwrap_or(("", path));
        let mut name = name.to_owned();
        loop {
            let mut arguments = Vec::new();
            if self.eat('<') {
                arguments.extend(std::iter::from_fn(|| self.ty(nesting + 1)));
                self.eat('>');
            }
            if !self.eat('.') {
                let class = self.program.binary_class(&package.replace('/', "."), &name);
                return self.eat(';').then(|| Type::generic(class, arguments));
            }
            name.extend(["$", self.name()]);
        }
    }
}
