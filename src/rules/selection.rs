//! Which rules a run knows, and which of them it uses.

use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use quarry_ir::closest;

use super::Rule;
use crate::code::LANGUAGES;
use crate::config::{Config, RuleSetting};
use crate::library::{self, Library};

/// A set of built-in rules. Each suite holds the ones before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, clap::ValueEnum, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Suite {
    Default,
    Extended,
    All,
}

/// The built-in rules and the project's own.
pub(crate) struct Catalogue<'a> {
    library: &'a Library,
    config: &'a Config,
    /// Sorted by id.
    pub(crate) rules: Vec<Rule>,
}

impl<'a> Catalogue<'a> {
    pub(crate) fn new(library: &'a Library, config: &'a Config) -> anyhow::Result<Self> {
        let mut catalogue = Self { library, config, rules: Vec::new() };
        for language in LANGUAGES {
            let folder = Path::new(library::ROOT).join("analyses").join(language.name);
            for path in library.list(&folder, &["ql"]) {
                let rule = Rule::read(&path, library)?;
                catalogue.insert(Rule { language: Some(language.name), ..rule })?;
            }
        }
        for path in &config.queries {
            catalogue.add(path)?;
        }
        Ok(catalogue)
    }

    /// Adds the rule in a file, or those in a folder, and returns their ids.
    pub(crate) fn add(&mut self, path: &Path) -> anyhow::Result<Vec<String>> {
        let full =
            path.canonicalize().with_context(|| format!("cannot read {}", path.display()))?;
        let mut files: Vec<PathBuf> = Vec::new();
        if full.is_dir() {
            for file in self.library.list(&full, &["ql"]) {
                if !Rule::is_other_kind(&self.library.text(&file)?) {
                    files.push(file);
                }
            }
            ensure!(!files.is_empty(), "{} holds no rules (.ql files)", path.display());
        } else {
            files.push(full);
        }
        files.iter().map(|file| self.insert(Rule::read(file, self.library)?)).collect()
    }

    /// A user's rule replaces the built-in rule with its id.
    fn insert(&mut self, rule: Rule) -> anyhow::Result<String> {
        let id = rule.id.clone();
        match self.rules.binary_search_by(|other| other.id.cmp(&id)) {
            Err(position) => self.rules.insert(position, rule),
            Ok(position) => {
                let (old, new) = (&self.rules[position].path, &rule.path);
                if old != new && library::is_built_in(old) == library::is_built_in(new) {
                    let (old, new) = (library::shown(old), library::shown(new));
                    bail!("{old} and {new} both have the id {id}; change one's @id");
                }
                self.rules[position] = rule;
            }
        }
        Ok(id)
    }

    /// Finds the rules that an id names. Without its language, it may name one in each.
    pub(crate) fn named(&self, name: &str) -> anyhow::Result<Vec<&Rule>> {
        let found: Vec<_> = self.rules.iter().filter(|rule| rule.is_called(name)).collect();
        if found.is_empty() {
            let ids = self.rules.iter().map(|rule| rule.id.as_str());
            let short = ids.clone().filter_map(|id| Some(id.split_once('/')?.1));
            match closest(name, ids.chain(short)) {
                Some(id) => bail!("there is no rule `{name}`; did you mean `{id}`?"),
                None => bail!("there is no rule `{name}`; `quarry rules` lists them"),
            }
        }
        Ok(found)
    }

    /// Returns the rules that `--rule` asks for or, with none, the suite as the project adjusts it.
    pub(crate) fn select(&mut self, asked: &[String], suite: Suite) -> anyhow::Result<Vec<Rule>> {
        let mut ids = Vec::new();
        for name in asked {
            let path = Path::new(name);
            let is_id = self.rules.iter().any(|rule| rule.id == *name);
            if !is_id && (path.exists() || library::has_extension(path, &["ql"])) {
                ids.extend(self.add(path)?);
            } else {
                ids.extend(self.named(name)?.iter().map(|rule| rule.id.clone()));
            }
        }
        for name in self.config.rules.keys() {
            self.named(name).with_context(|| self.config.name())?;
        }
        let mut selected = Vec::new();
        for rule in &self.rules {
            let settings = &self.config.rules;
            let by_short_name = || settings.iter().find(|(name, _)| rule.is_called(name));
            let setting =
                settings.get_key_value(&rule.id).or_else(by_short_name).map(|pair| *pair.1);
            let is_on = match setting {
                _ if !asked.is_empty() => ids.contains(&rule.id),
                Some(setting) => setting != RuleSetting::Off,
                None => rule.suite <= suite,
            };
            if is_on {
                let severity = setting.and_then(RuleSetting::severity).unwrap_or(rule.severity);
                selected.push(Rule { severity, ..rule.clone() });
            }
        }
        Ok(selected)
    }
}
