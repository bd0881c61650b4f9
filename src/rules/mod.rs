//! Rules: queries whose metadata says how to report their results.

mod help;
mod selection;

use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail};
use clap::ValueEnum;

pub(crate) use help::Help;
pub(crate) use selection::{Catalogue, Suite};

use crate::library::{self, Library};
use crate::query;

/// How much a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub(crate) enum Severity {
    #[value(alias = "recommendation")]
    Note,
    Warning,
    Error,
}

impl Severity {
    pub(crate) const WORST_FIRST: [Self; 3] = [Self::Error, Self::Warning, Self::Note];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The shape of a rule's results.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Kind {
    #[value(alias = "alert")]
    Problem,
    #[value(alias = "path-alert")]
    PathProblem,
}

#[derive(Clone)]
pub(crate) struct Rule {
    pub(crate) id: String,
    pub(crate) name: String,
    pub(crate) description: String,
    pub(crate) kind: Kind,
    pub(crate) severity: Severity,
    pub(crate) precision: Option<String>,
    pub(crate) security_severity: Option<String>,
    pub(crate) tags: Vec<String>,
    pub(crate) suite: Suite,
    /// The query's absolute path.
    pub(crate) path: PathBuf,
    /// The language, if it can be told without compiling.
    pub(crate) language: Option<&'static str>,
}

impl Rule {
    /// Reads a query's metadata. Whatever is missing gets a default, so any query can be a rule.
    pub(crate) fn read(path: &Path, library: &Library) -> anyhow::Result<Self> {
        let text = library.text(path)?;
        Self::parse(path, &text).with_context(|| library::shown(path))
    }

    fn parse(path: &Path, text: &str) -> anyhow::Result<Self> {
        let metadata = query::metadata(text);
        let get = |key: &str| {
            let values = metadata.iter().filter(|(found, _)| found == key);
            let words: Vec<_> = values.flat_map(|(_, value)| value.split_whitespace()).collect();
            (!words.is_empty()).then(|| words.join(" "))
        };
        let language = query::imported_language(text);
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let id = get("id").unwrap_or_else(|| {
            format!("{}/{}", language.unwrap_or("custom"), stem.replace(char::is_whitespace, "-"))
        });
        if id.contains(|c: char| c.is_whitespace() || c.is_control() || c == ',') {
            bail!("`@id {id}` must be one word, such as java/my-rule");
        }
        let security_severity = get("security-severity");
        let is_score = |text: &str| text.parse().is_ok_and(|n: f64| (0.0..=10.0).contains(&n));
        if let Some(score) = security_severity.as_ref().filter(|score| !is_score(score)) {
            bail!("`@security-severity {score}` must be a number from 0.0 to 10.0");
        }
        let mut tags = Vec::new();
        for tag in get("tags").unwrap_or_default().split([' ', ',']).map(str::to_owned) {
            if !tag.is_empty() && !tags.contains(&tag) {
                tags.push(tag);
            }
        }
        let name = get("name").unwrap_or_else(|| stem.into_owned());
        let severity = get("problem.severity").or_else(|| get("severity"));
        Ok(Self {
            description: get("description").unwrap_or_else(|| name.clone()),
            kind: choice("kind", get("kind"), Kind::Problem)?,
            severity: choice("problem.severity", severity, Severity::Warning)?,
            precision: get("precision"),
            suite: choice("suite", get("suite"), Suite::Default)?,
            path: path.to_owned(),
            id,
            name,
            security_severity,
            tags,
            language,
        })
    }

    /// Tells whether a query's `@kind` says that it is not meant for a scan.
    pub(crate) fn is_other_kind(text: &str) -> bool {
        let is_other = |kind: &str| Kind::from_str(kind.trim(), true).is_err();
        query::metadata(text).iter().any(|(key, kind)| key == "kind" && is_other(kind))
    }

    pub(crate) fn is_security(&self) -> bool {
        self.tags.iter().any(|tag| tag == "security")
    }

    /// Tells whether `name` is the rule's id, with or without its language.
    pub(crate) fn is_called(&self, name: &str) -> bool {
        self.id == name || self.id.split_once('/').is_some_and(|(_, short)| short == name)
    }

    /// The numbers in the rule's `external/cwe/cwe-N` tags.
    pub(crate) fn cwes(&self) -> impl Iterator<Item = u32> {
        self.tags.iter().filter_map(|tag| tag.strip_prefix("external/cwe/cwe-")?.parse().ok())
    }

    /// The `.md` file beside the query, or else the description.
    pub(crate) fn help(&self, library: &Library) -> anyhow::Result<Help> {
        let path = self.path.with_extension("md");
        // Help is copied into reports, so a link must not bring in some other file of the machine.
        let real_folder = |file: &Path| Some(file.canonicalize().ok()?.parent()?.to_owned());
        if path.is_symlink() && real_folder(&path) != real_folder(&self.path) {
            bail!("{} is a link that leads away from its query", library::shown(&path));
        }
        match library.try_text(&path) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
                Ok(Help::new(self.description.clone()))
            }
            text => text.map(Help::new).with_context(|| format!("cannot read {}", path.display())),
        }
    }
}

/// Returns the name by which users know a choice.
pub(crate) fn name_of(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

fn choice<T: ValueEnum>(key: &str, value: Option<String>, default: T) -> anyhow::Result<T> {
    let Some(value) = value else { return Ok(default) };
    T::from_str(&value, true).or_else(|_| {
        let choices: Vec<_> = T::value_variants().iter().map(name_of).collect();
        bail!("`@{key} {value}` must be one of {}", choices.join(", "))
    })
}
