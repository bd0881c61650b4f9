//! Compiled classes: those of the embedded JDK table, and those on the class path.

mod class_file;
mod classpath;
mod jdk;

use std::path::PathBuf;

use quarry_extract::{Diagnostic, InputError};

/// A class or member as a class file describes it.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Entry {
    pub(crate) name: String,
    /// The JVM's access flags.
    pub(crate) flags: u16,
    /// A JVM generic signature, which for a method lists all that it throws.
    pub(crate) signature: String,
    pub(crate) constant: Option<String>,
}

/// A class with its visible members.
#[derive(Debug, Default)]
pub(crate) struct CompiledClass {
    pub(crate) header: Entry,
    pub(crate) members: Vec<Entry>,
}

impl Entry {
    pub(crate) fn is_method(&self) -> bool {
        self.signature.starts_with(['(', '<'])
    }
}

/// All compiled classes. Each is read when it is first asked for.
pub(crate) struct Library {
    jdk: jdk::Jdk,
    classpath: classpath::Classpath,
}

impl Library {
    pub(crate) fn open(classpath: &[PathBuf]) -> Result<Self, InputError> {
        Ok(Self { jdk: jdk::Jdk::open(), classpath: classpath::Classpath::open(classpath)? })
    }

    /// Reads a class such as `Map$Entry` of `java.util`.
    pub(crate) fn read(&self, package: &str, name: &str) -> Option<CompiledClass> {
        self.jdk.read(package, name).or_else(|| self.classpath.read(package, name))
    }

    pub(crate) fn has_package(&self, package: &str) -> bool {
        self.jdk.has_package(package) || self.classpath.has_package(package)
    }

    /// The packages that `import module` brings in, if the module is the JDK's.
    pub(crate) fn packages_of(&self, module: &str) -> Vec<&str> {
        self.jdk.packages_of(module)
    }

    /// The class files that were needed and could not be read.
    pub(crate) fn diagnostics(&self) -> Vec<Diagnostic> {
        self.classpath.diagnostics()
    }
}
