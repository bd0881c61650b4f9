//! Compares the preprocessor with `gcc -E`, token by token, with the same headers on both sides.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use quarry_database::Pool;
use quarry_extract::{Options, walk};

use super::preprocess;
use crate::input::{Configs, Directive, HEADERS, Includes, PRELUDE, Source, Sources};

fn write_headers(folder: &Path) {
    let write = |name: &str, text: &str| {
        fs::create_dir_all(folder.join(name).parent().unwrap()).unwrap();
        fs::write(folder.join(name), text).unwrap();
    };
    write("built-in.h", PRELUDE);
    for (name, text, aliases) in HEADERS {
        write(name, text);
        aliases.split_whitespace().for_each(|alias| write(alias, &format!("#include <{name}>\n")));
    }
}

/// Returns GCC's tokens, or nothing if it rejects the file.
fn gcc_tokens(
    root: &Path,
    path: &str,
    headers: &Path,
    options: &Options,
    pool: &Pool,
) -> Option<Vec<u32>> {
    let mut gcc = Command::new("gcc");
    gcc.current_dir(root).args(["-E", "-P", "-w", "-undef", "-nostdinc", "-std=gnu2x", path]);
    gcc.arg("-isystem").arg(headers).arg("-include").arg(headers.join("built-in.h"));
    gcc.arg(format!("-fmacro-prefix-map={}/=", root.display()));
    options.include_dirs.iter().for_each(|folder| _ = gcc.arg("-I").arg(folder));
    let output = gcc.output().expect("these tests need gcc");
    let source = Source::new(0, path, String::from_utf8_lossy(&output.stdout).into(), false, pool);
    let code = source.parts.iter().filter(|part| matches!(part.directive, Directive::Code));
    let tokens = code.flat_map(|part| &source.tokens[part.tokens.clone()]);
    output.status.success().then(|| tokens.map(|token| token.text).collect())
}

/// Returns the files that GCC rejects, having checked that all the others agree.
fn compare(root: &Path, include_dirs: Vec<PathBuf>) -> Vec<String> {
    let headers = tempfile::tempdir().unwrap();
    write_headers(headers.path());
    let (pool, options) = (Pool::default(), Options { include_dirs, ..Options::default() });
    let tree = walk(root, &options, &|path| path.ends_with(".c")).unwrap();
    let sources = Sources::new(&pool, &options);
    let includes = Includes::new(&sources, &tree.root);
    let configs = Configs::new(&options, &sources).unwrap();
    let (mut rejected, mut differences, mut tokens) = (Vec::new(), Vec::new(), 0);
    for file in &tree.files {
        let Some(expected) = gcc_tokens(&tree.root, &file.path, headers.path(), &options, &pool)
        else {
            rejected.push(file.path.clone());
            continue;
        };
        let id = sources.add(file.clone());
        let mut actual = preprocess(id, &includes, configs.of(id, &sources)).tokens;
        actual.pop();
        let actual: Vec<_> = actual.iter().map(|token| token.text).collect();
        tokens += actual.len();
        if actual != expected {
            let same = actual.iter().zip(&expected).take_while(|(a, b)| a == b).count();
            let show = |all: &[u32]| {
                let near = all.iter().skip(same.saturating_sub(6)).take(14);
                near.map(|&text| pool.string(text)).collect::<Vec<_>>().join(" ")
            };
            differences.push(format!(
                "{}\n  ours: {}\n  gcc:  {}",
                file.path,
                show(&actual),
                show(&expected)
            ));
        }
    }
    let compared = tree.files.len() - rejected.len();
    println!("compared {compared} of {} files, {tokens} tokens", tree.files.len());
    assert!(compared > 0 && differences.is_empty(), "{}", differences.join("\n"));
    rejected
}

#[test]
fn the_samples_agree_with_gcc() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/preprocessor");
    assert_eq!(compare(&root, vec![root.join("first"), root.join("second")]), [""; 0]);
}

#[test]
#[ignore = "needs a tree in QUARRY_CORPUS, and its include paths in QUARRY_CORPUS_INCLUDES"]
fn a_corpus_agrees_with_gcc() {
    let root = PathBuf::from(std::env::var_os("QUARRY_CORPUS").unwrap());
    let folders = std::env::var("QUARRY_CORPUS_INCLUDES").unwrap_or_default();
    compare(&root, folders.split_whitespace().map(|folder| root.join(folder)).collect());
}
