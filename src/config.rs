//! `quarry.toml`. It is data only: nothing in it names a program to run or a place to write.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::Context;
use quarry_extract::Encoding;
use quarry_ir::{Diagnostic, Sources, Span};
use serde::{Deserialize, Deserializer};

use crate::console::Rendered;
use crate::rules::{Severity, Suite};
use crate::{git, library, text_file};

pub(crate) const FILE_NAME: &str = "quarry.toml";

/// A project's settings, with every path made absolute.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Config {
    /// The file that the settings came from.
    #[serde(skip)]
    file: Option<PathBuf>,
    pub(crate) suite: Option<Suite>,
    #[serde(deserialize_with = "encoding")]
    pub(crate) encoding: Option<Encoding>,
    pub(crate) queries: Vec<PathBuf>,
    pub(crate) models: Vec<PathBuf>,
    pub(crate) paths: Paths,
    pub(crate) rules: BTreeMap<String, RuleSetting>,
    pub(crate) java: Java,
    pub(crate) c: C,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Paths {
    pub(crate) include: Vec<String>,
    pub(crate) exclude: Vec<String>,
    pub(crate) include_build_output: bool,
    pub(crate) include_generated: bool,
    pub(crate) include_tests: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Java {
    pub(crate) classpath: Vec<PathBuf>,
    pub(crate) release: Option<u16>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct C {
    pub(crate) include_dirs: Vec<PathBuf>,
    pub(crate) defines: Vec<String>,
    pub(crate) compile_commands: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum RuleSetting {
    Off,
    On,
    Note,
    Warning,
    Error,
}

impl RuleSetting {
    pub(crate) fn severity(self) -> Option<Severity> {
        match self {
            Self::Off | Self::On => None,
            Self::Note => Some(Severity::Note),
            Self::Warning => Some(Severity::Warning),
            Self::Error => Some(Severity::Error),
        }
    }
}

fn encoding<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Encoding>, D::Error> {
    String::deserialize(input)?.parse().map(Some).map_err(serde::de::Error::custom)
}

impl Config {
    /// Reads `given`, or else the nearest `quarry.toml` from `path` up to its repository's root.
    pub(crate) fn find(
        given: Option<&Path>,
        path: Option<&Path>,
        encoding: Option<Encoding>,
    ) -> anyhow::Result<Self> {
        if let Some(file) = given {
            return Self::read(file, encoding);
        }
        let Some(path) = path else { return Ok(Self::default()) };
        let path =
            path.canonicalize().with_context(|| format!("cannot read {}", path.display()))?;
        let start = if path.is_dir() { &path } else { path.parent().unwrap_or(&path) };
        let top = git::repository_root(start).unwrap_or(start);
        let folders = start.ancestors().take_while(|folder| folder.starts_with(top));
        match folders.map(|folder| folder.join(FILE_NAME)).find(|file| file.exists()) {
            Some(file) => Self::read(&file, encoding),
            None => Ok(Self::default()),
        }
    }

    fn read(file: &Path, encoding: Option<Encoding>) -> anyhow::Result<Self> {
        let text = text_file::read(file, encoding)?;
        let mut config: Self =
            toml::from_str(&text).map_err(|error| explain(file, &text, &error))?;
        let file = std::path::absolute(file)?;
        let folder = file.parent().unwrap_or(&file).canonicalize()?;
        let Self { queries, models, java, c, .. } = &mut config;
        let lists = [queries, models, &mut java.classpath, &mut c.include_dirs];
        for path in lists.into_iter().flatten().chain(&mut c.compile_commands) {
            *path = folder.join(&path);
        }
        config.file = Some(folder.join(file.file_name().unwrap_or_default()));
        Ok(config)
    }

    /// The folder that patterns are relative to.
    pub(crate) fn folder(&self) -> Option<&Path> {
        self.file.as_deref()?.parent()
    }

    /// The file's name, for messages.
    pub(crate) fn name(&self) -> String {
        self.file.as_deref().map_or(FILE_NAME.to_owned(), library::shown)
    }

    /// The rows of QL's `setting` predicate.
    pub(crate) fn settings(&self) -> Vec<(&'static str, String)> {
        Vec::from_iter(self.java.release.map(|release| ("java.release", release.to_string())))
    }
}

fn explain(file: &Path, text: &str, error: &toml::de::Error) -> Rendered {
    let mut sources = Sources::default();
    let range = error.span().unwrap_or_default();
    let file = sources.add(library::shown(file), text);
    let span = Span { file, start: range.start as u32, end: range.end as u32 };
    let message = error.message().trim_end();
    let message = message.replacen("unknown field", "unknown key", 1);
    let message = message.replacen("unknown variant", "unknown value", 1);
    let mut diagnostic = Diagnostic::error(span, message.replace("a sequence", "a list in [ ]"));
    // Serde quotes the unknown word, and then each word that it knows.
    let mut quoted = message.split('`').skip(1).step_by(2);
    if let Some(word) = quoted.next().filter(|_| message.starts_with("unknown")) {
        diagnostic = diagnostic.suggest(word, quoted);
        if let Some(table) = home_of(word).filter(|_| diagnostic.help.is_none()) {
            diagnostic = diagnostic.help(format!("`{word}` belongs {table}"));
        }
    }
    Rendered::new(&sources, &[diagnostic])
}

/// Tells where a key that is in the wrong table should be.
fn home_of(key: &str) -> Option<String> {
    let knows = |table: &str| match toml::from_str::<Config>(&format!("{table}\n{key:?} = 0")) {
        Ok(_) => true,
        Err(error) => error.message().starts_with("invalid type"),
    };
    let table = ["", "[paths]", "[java]", "[c]"].into_iter().find(|table| knows(table))?;
    Some(if table.is_empty() {
        "before the first table".to_owned()
    } else {
        format!("under {table}")
    })
}
