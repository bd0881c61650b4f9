//! Finding headers, and the flags that steer it.

use quarry_extract::Options;

use crate::facts::{extract, extract_one, extract_with, write_tree};

#[test]
fn the_nearest_header_is_inferred() {
    let facts = extract(&[
        ("one/include/lib/api.h", ""),
        ("one/include/string.h", ""),
        ("two/include/config.h.in", "#define VERSION @VERSION@\n#undef KEPT"),
        ("two/include/lib/api.h", ""),
        (
            "two/src/a.c",
            "#define KEPT 1\n#include <lib/api.h>\n#include <string.h>\n#include \"config.h\"\nint n = VERSION + KEPT;",
        ),
    ]);
    let expected = [
        "include@two/src/a.c:2 two/include/lib/api.h",
        "include@two/src/a.c:3 <string.h>",
        "include@two/src/a.c:4 two/include/config.h.in",
    ];
    assert_eq!(facts.table("include_targets"), expected);
    assert_eq!(
        facts.table("spellings"),
        ["1@two/src/a.c:5 1", "@VERSION@@two/src/a.c:5 @VERSION@"]
    );
}

#[test]
fn files_outside_the_tree_need_an_include_path() {
    let root =
        write_tree(&[("project/a.c", "#include \"../outside/a.h\""), ("outside/a.h", "int n;")]);
    let variables =
        |options| extract_with(&root.path().join("project"), &options, 1).rows("variables").len();
    assert_eq!(variables(Options::default()), 0);
    assert_eq!(
        variables(Options {
            include_dirs: vec![root.path().join("outside")],
            ..Options::default()
        }),
        1
    );
}

#[test]
fn compile_commands_apply_to_their_files_and_options_outrank_them() {
    let commands = r#"[
        {"directory": ".", "file": "a.c", "command": "cc -DNAME=a '-DTYPE=unsigned char' -I far -c a.c"},
        {"directory": "far", "file": "../b.c", "arguments": ["cc", "-D", "NAME=b", "-DTYPE=long", "-include", "x.h", "-DLAST=1"]}
    ]"#;
    let root = write_tree(&[
        ("a.c", "#include <x.h>\nTYPE NAME[SIZE];"),
        ("b.c", "\nTYPE NAME[SIZE + LAST];"),
        ("compile_commands.json", commands),
        ("far/x.h", "#define SIZE 2"),
        ("x.h", "#define SIZE 9"),
    ]);
    let compile_commands = Some(root.path().join("compile_commands.json"));
    let options =
        Options { compile_commands, defines: vec!["LAST=5".to_owned()], ..Options::default() };
    let facts = extract_with(root.path(), &options, 1);
    assert_eq!(facts.table("variables"), ["a@a.c:2 a unsigned char[2]", "b@b.c:2 b long[7]"]);
}

#[test]
fn a_bad_compile_commands_file_is_named() {
    let root = write_tree(&[("commands.json", r#"[{"file": "a.c"}]"#)]);
    let options =
        Options { compile_commands: Some(root.path().join("commands.json")), ..Options::default() };
    let error =
        quarry_c::extract(root.path(), &options, &Default::default()).err().unwrap().to_string();
    assert!(
        error.ends_with("commands.json: entry 1 needs `file`, and `arguments` or `command`"),
        "{error}"
    );
}

#[test]
fn every_embedded_header_parses_alone_and_with_the_others() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("include");
    let headers = quarry_extract::walk(&folder, &Options::default(), &|path| path != "built-in.h")
        .unwrap()
        .files;
    let include = |header: &quarry_extract::SourceFile| format!("#include <{}>\n", header.path);
    let mut texts: Vec<String> = headers.iter().map(include).collect();
    texts.push(texts.concat());
    let names: Vec<_> = (0..texts.len()).map(|n| format!("{n}.c")).collect();
    let facts = extract(&names.iter().map(String::as_str).zip(texts).collect::<Vec<_>>());
    assert_eq!(facts.diagnostics(), [""; 0]);
}

#[test]
fn users_macros_leave_the_embedded_headers_alone() {
    let facts = extract_one(
        "#define getline(a, b) 0\n#define uint unsigned\n#include <stdio.h>\nu_int32_t n = sizeof(u_int32_t);",
    );
    assert_eq!(facts.diagnostics(), [""; 0]);
    assert!(facts.table("int_values").contains(&"sizeof_type@a.c:4 4".to_owned()));
}

#[test]
fn a_fallback_does_not_resize_a_type_of_the_library() {
    let facts =
        extract_one("#include <stddef.h>\ntypedef unsigned size_t;\nint n = sizeof(size_t);");
    assert!(facts.table("int_values").contains(&"sizeof_type@a.c:3 8".to_owned()));
}

#[test]
fn an_initialiser_does_not_stand_in_for_a_length_from_a_missing_header() {
    let sizes = |length: &str| {
        let text = format!(
            "char a[{length}] = {{0}};\nint f(void) {{ char b[{length}] = {{0}};\n\
             return sizeof a + sizeof b; }}"
        );
        extract_one(&text).table("int_values").iter().filter(|row| row.contains("sizeof")).count()
    };
    assert_eq!((sizes(""), sizes("KEY_LENGTH")), (2, 0));
}
