//! Finds and parses the files that imports name, and the schema that goes with them.

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use quarry_database::Schema;
use quarry_ir::{Diagnostic, Span};
use rustc_hash::FxHashMap;
use typed_arena::Arena;

use super::{Entity, ModId};
use crate::Loader;
use crate::compiler::Compiler;
use crate::syntax::{ast, parse};

/// Files that mark the root of a pack.
const PACK_MARKERS: [&str; 2] = ["qlpack.yml", "quarry.toml"];

/// The module of `prelude.qll`, which encloses every file.
pub(crate) const PRELUDE: ModId = ModId(0);

pub(crate) struct Language {
    pub(crate) name: String,
    pub(super) schema: Rc<Schema>,
    /// The tables and entity types that have been mentioned.
    pub(super) entities: FxHashMap<String, Entity>,
}

pub(crate) struct Files<'a> {
    loader: &'a dyn Loader,
    texts: &'a Arena<Arc<str>>,
    trees: &'a Arena<ast::Module<'a>>,
    paths: Vec<PathBuf>,
    /// Each path that has been tried, and its module if it exists.
    tried: FxHashMap<PathBuf, Option<ModId>>,
    pack_roots: FxHashMap<PathBuf, Option<PathBuf>>,
    pub(crate) language: Option<Language>,
    /// Whether syntax errors cost declarations, which makes complaints about names misleading.
    pub(crate) are_incomplete: bool,
}

impl<'a> Files<'a> {
    pub(crate) fn new(
        loader: &'a dyn Loader,
        texts: &'a Arena<Arc<str>>,
        trees: &'a Arena<ast::Module<'a>>,
    ) -> Self {
        let (tried, pack_roots) = Default::default();
        Self {
            loader,
            texts,
            trees,
            paths: Vec::new(),
            tried,
            pack_roots,
            language: None,
            are_incomplete: false,
        }
    }

    fn pack_root(&mut self, folder: &Path) -> Option<PathBuf> {
        let is_root = |folder: &&Path| {
            PACK_MARKERS.iter().any(|marker| self.loader.read(&folder.join(marker)).is_some())
        };
        let find = || {
            let absolute = || {
                std::path::absolute(folder.join("."))
                    .ok()?
                    .ancestors()
                    .find(is_root)
                    .map(Path::to_owned)
            };
            folder.ancestors().find(is_root).map(Path::to_owned).or_else(absolute)
        };
        self.pack_roots.entry(folder.to_owned()).or_insert_with(find).clone()
    }
}

impl<'a> Compiler<'a> {
    pub(crate) fn load_prelude(&mut self) {
        self.add_file(Path::new("<prelude>"), include_str!("../prelude.qll").to_owned(), None);
    }

    pub(crate) fn is_prelude(&self, module: ModId) -> bool {
        self.modules[module].file == self.modules[PRELUDE].file
    }

    pub(crate) fn is_library(&self, module: ModId) -> bool {
        self.is_prelude(module)
            || self.files.paths[self.modules[module].file]
                .starts_with(self.files.loader.library_root())
    }

    pub(crate) fn is_linted(&self, module: ModId) -> bool {
        !self.is_prelude(module)
            && self.files.loader.is_linted(&self.files.paths[self.modules[module].file])
    }

    pub(crate) fn load_query(&mut self, path: &Path) -> Option<ModId> {
        let module = self.load(path, Span::default());
        if module.is_none() {
            self.error(Span::default(), format!("cannot read {}: no such file", path.display()));
        }
        module
    }

    fn load(&mut self, path: &Path, origin: Span) -> Option<ModId> {
        if let Some(&module) = self.files.tried.get(path) {
            return module;
        }
        self.files.tried.insert(path.to_owned(), None);
        let text = self.files.loader.read(path)?.unwrap_or_else(|cause| {
            self.error(origin, format!("cannot read {}: {cause}", path.display()));
            self.files.are_incomplete = true;
            String::new()
        });
        self.load_schema_for(path, origin);
        Some(self.add_file(path, text, Some(PRELUDE)))
    }

    fn add_file(&mut self, path: &Path, text: String, parent: Option<ModId>) -> ModId {
        let text: &'a Arc<str> = self.files.texts.alloc(text.into());
        let file = self.sources.add(path.display().to_string(), text.clone());
        let (tree, is_incomplete) = parse(text, file, &mut self.diagnostics);
        let tree: &'a ast::Module = self.files.trees.alloc(tree);
        self.files.are_incomplete |= is_incomplete;
        self.files.paths.push(path.to_owned());
        let module = self.modules.add(parent, self.files.paths.len() - 1);
        self.files.tried.insert(path.to_owned(), Some(module));
        self.declare_body(module, tree);
        module
    }

    fn load_schema_for(&mut self, path: &Path, origin: Span) {
        let root = self.files.loader.library_root();
        let folder = path
            .strip_prefix(root)
            .ok()
            .and_then(|inside| inside.parent()?.iter().next()?.to_str());
        let current = self.files.language.as_ref().map(|language| language.name.clone());
        let Some(name) = folder.filter(|&name| Some(name) != current.as_deref()) else { return };
        let path = root.join(name).join(format!("{name}.schema"));
        let Some(text) = self.files.loader.read(&path) else { return };
        if let Some(current) = current {
            self.files.are_incomplete = true;
            return self.error(origin, format!("a query is about one language, but this imports `{name}` as well as `{current}`"));
        }
        match text.and_then(|text| Schema::parse(&text).map_err(|error| error.to_string())) {
            Ok(schema) => {
                self.types.reserve_kinds(schema.entity_types().len());
                self.files.language = Some(Language {
                    name: name.to_owned(),
                    schema: Rc::new(schema),
                    entities: FxHashMap::default(),
                });
            }
            Err(cause) => self.error(origin, format!("cannot use {}: {cause}", path.display())),
        }
    }

    /// Loads the file that `folders` and `name` stand for, looking in the importing file's folder,
    /// then in its pack, then in the library.
    pub(super) fn import_file(
        &mut self,
        scope: ModId,
        folders: &[ast::Name],
        name: ast::Name,
    ) -> Option<ModId> {
        let relative: PathBuf = folders
            .iter()
            .map(|folder| folder.text)
            .chain([&*format!("{}.qll", name.text)])
            .collect();
        let (importer, library) =
            (self.files.paths[self.modules[scope].file].clone(), self.files.loader.library_root());
        let folder = importer.parent().filter(|_| !self.is_prelude(scope))?;
        let pack = if self.is_library(scope) { None } else { self.files.pack_root(folder) };
        let language = folders.is_empty().then(|| library.join(name.text));
        let roots = [Some(folder.to_owned()), pack, Some(library.to_owned()), language];
        let mut paths = roots.into_iter().flatten().map(|root| root.join(&relative));
        paths.find_map(|path| if path == importer { None } else { self.load(&path, name.span) })
    }

    pub(super) fn missing_file(&mut self, import: &ast::Import) {
        let names = import.folders.iter().map(|folder| folder.text);
        let first = import.path.qualifiers.first().unwrap_or(&import.path.last).name;
        let path = names.chain([first.text]).collect::<Vec<_>>().join("/");
        let error = Diagnostic::error(import.span, format!("cannot find `{path}.qll`"));
        self.report(error.help(
            "an import is looked for beside this file, in the root of its pack, and in the library",
        ));
        self.files.are_incomplete = true;
    }
}
