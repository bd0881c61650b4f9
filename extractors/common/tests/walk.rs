//! Walking and reading real folders.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use quarry_extract::{Diagnostic, Options, Problem, Tree, walk};

fn folder(files: &[(&str, &[u8])]) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for (path, bytes) in files {
        let path = root.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    root
}

fn list(root: &Path, options: &Options) -> Tree {
    walk(root, options, &|path| path.ends_with(".c")).unwrap()
}

fn paths(tree: &Tree) -> Vec<&str> {
    tree.files.iter().map(|file| file.path.as_str()).collect()
}

fn problems(diagnostics: &[Diagnostic]) -> Vec<(&str, Problem)> {
    diagnostics.iter().map(|found| (found.path.as_str(), found.problem)).collect()
}

#[test]
fn gitignore_and_the_filter_leave_files_out() {
    let root = folder(&[
        (".gitignore", b"out/\r\n*.gen.c\r\n"),
        ("z.c", b""),
        ("out/a.c", b""),
        ("src dir/.gitignore", b"!keep.gen.c"),
        ("src dir/keep.gen.c", b""),
        ("src dir/x.gen.c", b""),
        ("test/t.c", b""),
    ]);
    let options =
        Options { filter: Some(Arc::new(|path, _| path != "test")), ..Options::default() };
    let tree = list(root.path(), &options);
    assert_eq!(paths(&tree), ["src dir/keep.gen.c", "z.c"]);
    assert_eq!(tree.left_out, ["out/", "src dir/x.gen.c", "test/"]);
    assert_eq!(paths(&list(&root.path().join("out/a.c"), &options)), ["a.c"]);
    assert!(walk(&root.path().join("absent"), &options, &|_| true).is_err());
}

#[test]
fn binary_and_oversized_files_are_named() {
    let root = folder(&[("big.c", &[b' '; 100]), ("binary.c", &[0, 0, 1, 2]), ("ok.c", b"a\r\n")]);
    let (options, mut found) = (Options { max_file_size: 50, ..Options::default() }, Vec::new());
    let files = list(root.path(), &options).files;
    let texts: Vec<_> = files.iter().filter_map(|file| file.read(&options, &mut found)).collect();
    assert_eq!(texts, ["a\n"]);
    assert_eq!(problems(&found), [("big.c", Problem::TooLarge), ("binary.c", Problem::Binary)]);
}

#[cfg(unix)]
#[test]
fn bad_links_are_named() {
    let outer = folder(&[("outside.c", b""), ("root/a.c", b""), ("root/b.txt", b"")]);
    let root = outer.path().join("root");
    let links = [
        ("again.c", "a.c"),
        ("b.c", "b.txt"),
        ("gone.c", "nothing"),
        ("here", "."),
        ("out.c", "../outside.c"),
        ("self.c", "self.c"),
    ];
    for (link, target) in links {
        std::os::unix::fs::symlink(target, root.join(link)).unwrap();
    }
    let tree = list(&root, &Options::default());
    assert_eq!(paths(&tree), ["a.c", "b.c"]);
    let expected = [
        ("gone.c", Problem::Unreadable),
        ("here", Problem::LinkLoop),
        ("out.c", Problem::LinkOutside),
        ("self.c", Problem::LinkLoop),
    ];
    assert_eq!(problems(&tree.diagnostics), expected);
}

/// Git wrote these indexes for `top.c`, `app/local.c` and `app/out/kept.c`.
#[test]
fn tracked_files_are_not_ignored() {
    let indexes: [&[u8]; 3] = [
        include_bytes!("indexes/sha1-v2"),
        include_bytes!("indexes/sha1-v4"),
        include_bytes!("indexes/sha256-v2"),
    ];
    let scan = |index: &[u8]| {
        let root = folder(&[
            (".git/index", index),
            ("app/.gitignore", b"out/\nlocal*"),
            ("app/local.c", b""),
            ("app/local2.c", b""),
            ("app/out/built.c", b""),
            ("app/out/kept.c", b""),
        ]);
        paths(&list(&root.path().join("app"), &Options::default())).join(" ")
    };
    for index in indexes {
        assert_eq!(scan(index), "local.c out/kept.c");
        assert_eq!(scan(&index[..100]), "");
    }
}
