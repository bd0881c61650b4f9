//! Which files are extracted, and which are generated or tests.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use anyhow::Context;
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use regex::bytes::Regex;

use super::SourceText;
use crate::config::Config;

/// The project's choice of paths.
pub(super) struct Scope {
    root: PathBuf,
    /// The path from the configuration's folder to the root.
    prefix: PathBuf,
    include: Gitignore,
    exclude: Gitignore,
    keeps_build_output: bool,
}

impl Scope {
    pub(super) fn new(root: &Path, config: &Config) -> anyhow::Result<Self> {
        let matcher = |patterns: &[String]| -> anyhow::Result<Gitignore> {
            let mut builder = GitignoreBuilder::new(".");
            for pattern in patterns {
                let anchored = pattern.strip_prefix("./").map(|rest| format!("/{rest}"));
                let line = if pattern == "." || pattern == "./" { "*" } else { pattern };
                builder
                    .add_line(None, anchored.as_deref().filter(|_| line != "*").unwrap_or(line))?;
            }
            Ok(builder.build()?)
        };
        let prefix = config.folder().and_then(|folder| root.strip_prefix(folder).ok());
        Ok(Self {
            root: root.to_owned(),
            prefix: prefix.unwrap_or(Path::new("")).to_owned(),
            include: matcher(&config.paths.include).with_context(|| config.name())?,
            exclude: matcher(&config.paths.exclude).with_context(|| config.name())?,
            keeps_build_output: config.paths.include_build_output,
        })
    }

    pub(super) fn keeps(&self, path: &str, is_folder: bool) -> bool {
        let from_config = self.prefix.join(path);
        let matches =
            |set: &Gitignore| set.matched_path_or_any_parents(&from_config, is_folder).is_ignore();
        if is_folder {
            !matches(&self.exclude)
                && (self.keeps_build_output || !is_build_output(&self.root.join(path)))
        } else {
            !matches(&self.exclude) && (self.include.is_empty() || matches(&self.include))
        }
    }
}

/// A name is not enough, since `build` and `target` are also common names of packages.
fn is_build_output(folder: &Path) -> bool {
    let beside = |files: &[&str]| files.iter().any(|file| folder.with_file_name(file).exists());
    let by_name = match folder.file_name().and_then(|name| name.to_str()) {
        Some("node_modules" | "CMakeFiles" | ".gradle") => true,
        Some("target") => beside(&["pom.xml", "build.sbt", "Cargo.toml"]),
        Some("build") => beside(&["build.gradle", "build.gradle.kts", "build.xml"]),
        Some("out") => beside(&[".idea"]),
        _ => false,
    };
    // A build made in the source folder leaves the cache beside the sources.
    let holds = |file| folder.join(file).exists();
    by_name || holds("meson-private") || holds("CMakeCache.txt") && !holds("CMakeLists.txt")
}

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the pattern is a constant")
}

/// Tells whether a file says that a program wrote it, before its first declaration.
pub(crate) fn is_generated(source: &SourceText) -> bool {
    static NOTICE: LazyLock<Regex> = LazyLock::new(|| {
        pattern(
            r"(?imx-u) @generated\b
            | \b(auto-?)?generated\b (?s:.){0,120} \bdo(\ not|n't)\ (edit|modify)\b
            | \bdo\ not\ (edit|modify)\b (?s:.){0,120} \b(auto-?)?generated\b
            | ^[\s*/]* (this\ (file|code|class)\ (is|was|has\ been)\ )? (auto-?|automatically\ |machine[-\ ])generated\b
            | ^[\s*/]* (this\ (file|code|class)\ (is|was|has\ been)|code)\ generated\ (by|from|automatically)\b
            | \A generated\ (by|from)\b
            | \A a\ (bison\ parser,\ made|lexical\ scanner\ generated)\ by\b",
        )
    });
    static ANNOTATION: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"(?m-u)^@([\w.]+\.)?Generated\b"));
    let lexed = source.lex();
    let header_end = lexed.code.iter().position(|&byte| byte == b'{').unwrap_or(lexed.code.len());
    let header = lexed.comments.iter().take_while(|comment| comment.start < header_end);
    let comments: Vec<_> = header.map(|comment| source.comment_body(comment)).collect();
    comments.iter().any(|comment| NOTICE.is_match(comment.as_bytes()))
        || NOTICE.is_match(comments.join("\n").as_bytes())
        || ANNOTATION.is_match(&lexed.code[..header_end])
}

/// Tells whether a file is test code, by its folders, its name or the framework it imports.
pub(crate) fn is_test(path: &str, source: &SourceText) -> bool {
    static PATH: LazyLock<Regex> = LazyLock::new(|| {
        let folders =
            "[Tt]ests?|(unit|regression)[-_]?tests?|test[-_]?suites?|regress|test[-_][^/]+";
        let source_sets = "src/(it|testFixtures|[a-z]+Test)";
        let files = r"(^|/)test([-_][^/]*)?\.c$|[-_](unit)?tests?\.c$";
        pattern(&format!("(^|/)({folders}|{source_sets})/|{files}"))
    });
    static FRAMEWORK: LazyLock<Regex> = LazyLock::new(|| {
        pattern(r"(?m-u)^import\s+(static\s+)?(org\.junit|org\.testng|junit\.framework)\.")
    });
    // A Java package called `test` says nothing about the code in it.
    let package = source.text.lines().find_map(|line| line.trim().strip_prefix("package "));
    let package =
        package.and_then(|rest| rest.split(';').next()).map(|name| name.trim().replace('.', "/"));
    let folder = path.rsplit_once('/').map_or("", |(folder, _)| folder);
    let source_root = package.and_then(|package| match folder.strip_suffix(&package) {
        None => package.ends_with(folder).then_some(""),
        root => root,
    });
    PATH.is_match(source_root.unwrap_or(path).as_bytes())
        || FRAMEWORK.is_match(source.text.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn generated_files_say_so_at_the_top() {
        let generated = |text: &str| is_generated(&SourceText::new(text.to_owned()));
        assert!(generated("// Generated by a compiler.\nclass A {}"));
        assert!(generated("// DO NOT EDIT\n// Tables generated from the spec.\nint t[] = {1};"));
        assert!(generated("/*\n * Licence.\n * This file was automatically generated.\n */"));
        assert!(generated("package p;\n@javax.annotation.Generated(\"x\")\nclass A {}"));
        assert!(!generated("/** Holds the keys\n * generated by the server. */\nclass A {}"));
        assert!(!generated("class A { void f() { // Auto-generated method stub\n } }"));
    }

    #[test]
    fn a_package_called_test_is_not_test_code() {
        let test = |path, text: &str| is_test(path, &SourceText::new(text.to_owned()));
        assert!(test("app/src/test/java/p/A.java", "package p;"));
        assert!(test("A.java", "import org.junit.Test;"));
        assert!(test("tests/run.c", "") && test("src/map_test.c", ""));
        assert!(test("testsuite/a.c", "") && test("regress/a.c", "") && test("lib/test-io.c", ""));
        assert!(test("test_data/a.c", "") && !test("testimony/a.c", ""));
        assert!(!test("src/main/java/p/test/A.java", "package p.test;"));
        assert!(!test("test/A.java", "package p.test;") && !test("src/contest/latest.c", ""));
    }
}
