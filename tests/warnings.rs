//! Keeps the library and the built-in rules free of the warnings that users' QL would get.

use std::path::{Path, PathBuf};

use quarry_ql::Loader;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

struct Checkout(PathBuf);

impl Loader for Checkout {
    fn read(&self, path: &Path) -> Option<Result<String, String>> {
        std::fs::read_to_string(path).ok().map(|text| Ok(text.replace('\r', "")))
    }

    fn library_root(&self) -> &Path {
        &self.0
    }

    fn is_linted(&self, _: &Path) -> bool {
        true
    }
}

/// Compiles all the QL of one language, with the shared modules, and renders the diagnostics.
fn diagnostics(language: &str) -> String {
    let root = Path::new(ROOT);
    let folders = ["lib/shared", &format!("lib/{language}"), &format!("analyses/{language}")]
        .map(|folder| walkdir::WalkDir::new(root.join(folder)).sort_by_file_name());
    let files: Vec<_> = (folders.into_iter().flatten())
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.extension().is_some_and(|found| found == "ql" || found == "qll"))
        .collect();
    let compilation = quarry_ql::compile(&files, &Checkout(root.join("lib")), Default::default());
    compilation.diagnostics.iter().map(|found| compilation.sources.render(found)).collect()
}

#[test]
fn the_library_and_the_rules_get_no_warnings() {
    let all = || {
        let languages = std::fs::read_dir(Path::new(ROOT).join("analyses")).unwrap();
        let names = languages.map(|entry| entry.unwrap().file_name());
        names.map(|name| diagnostics(&name.to_string_lossy())).collect::<String>()
    };
    let found =
        std::thread::Builder::new().stack_size(64 << 20).spawn(all).unwrap().join().unwrap();
    assert!(found.is_empty(), "{found}");
}
