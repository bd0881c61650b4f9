//! Findings: made from a rule's results, then sifted down to the ones to report.

mod baseline;
mod fingerprint;
mod flows;
mod from_results;
mod since;
mod suppression;

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;

pub(crate) use baseline::Baseline;
pub(crate) use fingerprint::Fingerprint;
pub(crate) use from_results::{check_shape, from_results};
pub(crate) use since::Since;

use crate::code::{self, Code, Location, SourceText};
use crate::config::Paths;
use crate::rules::Rule;

/// One thing that a rule has to say about one place. Findings sort by place.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Finding {
    pub(crate) location: Location,
    /// The position of the rule among those that ran.
    pub(crate) rule: usize,
    pub(crate) message: Vec<Phrase>,
    /// The places that the message names, and others that bear on it.
    pub(crate) related: Vec<Note>,
    /// Paths from a source to the sink, shortest first.
    pub(crate) flows: Vec<Vec<Note>>,
    pub(crate) properties: BTreeMap<String, String>,
    pub(crate) fingerprint: Fingerprint,
    /// If the source suppresses the finding, the reason that it gives, which may be empty.
    pub(crate) suppression: Option<String>,
}

/// Part of a message, and the place that it names.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Phrase {
    pub(crate) text: String,
    pub(crate) link: Option<Location>,
}

/// A place with a label.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Note {
    pub(crate) location: Location,
    pub(crate) text: String,
}

impl Finding {
    pub(crate) fn plain_message(&self) -> String {
        self.message.iter().map(|phrase| phrase.text.as_str()).collect()
    }

    /// The finding's own location and each step of its paths.
    fn route(&self) -> impl Iterator<Item = &Location> {
        let steps = self.flows.iter().flatten().map(|step| &step.location);
        std::iter::once(&self.location).chain(steps)
    }
}

/// Findings in order, with the text of every file that they point into.
pub(crate) struct Findings {
    pub(crate) list: Vec<Finding>,
    pub(crate) texts: BTreeMap<String, SourceText>,
    /// How many findings were left out, and in which words to say why.
    pub(crate) left_out: Vec<(usize, &'static str)>,
}

impl Findings {
    /// Keeps what lies in the scanned files, and marks it with fingerprints and suppressions.
    pub(crate) fn new(mut list: Vec<Finding>, rules: &[Rule], code: &Code) -> Self {
        let related = list.iter().flat_map(|finding| &finding.related).map(|note| &note.location);
        let locations = list.iter().flat_map(Finding::route).chain(related);
        let paths: BTreeSet<_> = locations.map(|location| location.path.as_str()).collect();
        let read = |path: &str| Some((path.to_owned(), SourceText::new(code.text(path)?)));
        let texts: BTreeMap<_, _> = paths.into_par_iter().filter_map(read).collect();

        let before = list.len();
        let is_scanned = |location: &Location| texts.contains_key(&location.path);
        list.retain(|finding| is_scanned(&finding.location));
        for finding in &mut list {
            for notes in finding.flows.iter_mut().chain([&mut finding.related]) {
                notes.retain(|note| is_scanned(&note.location));
            }
            finding.flows.retain(|flow| !flow.is_empty());
            for phrase in &mut finding.message {
                phrase.link.take_if(|link| !is_scanned(link));
            }
        }
        list.sort();
        for of_file in list.chunk_by_mut(|a, b| a.location.path == b.location.path) {
            let source = &texts[&of_file[0].location.path];
            fingerprint::assign(of_file, source);
            suppression::apply(of_file, source, rules);
        }
        let left_out = vec![(before - list.len(), "outside the scanned files")];
        Self { list, texts, left_out }
    }

    /// Leaves out findings in generated code, and security findings in tests.
    pub(crate) fn keep_product_code(&mut self, rules: &[Rule], paths: &Paths) {
        if !paths.include_generated {
            let generated = self.files_where(|_, source| code::is_generated(source));
            self.keep("in generated code", |finding| !generated.contains(&finding.location.path));
        }
        if !paths.include_tests && self.list.iter().any(|found| rules[found.rule].is_security()) {
            let tests = self.files_where(code::is_test);
            self.keep("of security rules in test code", |finding| {
                !rules[finding.rule].is_security() || !tests.contains(&finding.location.path)
            });
        }
    }

    fn files_where(&self, holds: impl Fn(&str, &SourceText) -> bool + Sync) -> BTreeSet<String> {
        let files = self.texts.par_iter().filter(|(path, source)| holds(path, source));
        files.map(|(path, _)| path.clone()).collect()
    }

    fn keep(&mut self, reason: &'static str, keeps: impl FnMut(&Finding) -> bool) {
        let before = self.list.len();
        self.list.retain(keeps);
        self.left_out.push((before - self.list.len(), reason));
    }

    /// The findings that are not suppressed.
    pub(crate) fn active(&self) -> impl Iterator<Item = &Finding> + Clone {
        self.list.iter().filter(|finding| finding.suppression.is_none())
    }
}
