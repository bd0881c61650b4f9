//! `--baseline`: leaves out the findings that an earlier report already had.

use std::path::Path;

use anyhow::Context;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::Findings;
use crate::code::Code;
use crate::report::sarif;
use crate::rules::Rule;
use crate::text_file;

pub(crate) struct Baseline(Vec<Entry>);

/// What a finding is matched by.
struct Entry {
    rule: String,
    uri: String,
    line: String,
    context: String,
    is_suppressed: bool,
}

impl Baseline {
    pub(crate) fn read(path: &Path) -> anyhow::Result<Self> {
        let entries = parse(&text_file::read(path, None)?);
        entries.map(Self).with_context(|| format!("cannot use {} as a baseline", path.display()))
    }

    /// Each earlier finding excuses one present finding: if possible one with the same neighbouring
    /// lines, else one on a like line of its file, else, if its file is gone, one in another file.
    pub(crate) fn keep_new(self, findings: &mut Findings, rules: &[Rule], code: &Code) {
        let present = findings.list.iter().map(|finding| Entry {
            rule: rules[finding.rule].id.clone(),
            uri: sarif::uri(&code.prefix, &finding.location.path),
            line: without_occurrence(&finding.fingerprint.line_hash()),
            context: finding.fingerprint.context_hash(),
            is_suppressed: finding.suppression.is_some(),
        });
        let mut present: Vec<_> = present.map(Some).collect();
        let mut earlier: Vec<_> = self.0.into_iter().map(Some).collect();
        pair_off(&mut earlier, &mut present, |entry| [&entry.uri, &entry.context]);
        pair_off(&mut earlier, &mut present, |entry| [&entry.uri, ""]);
        let files: FxHashSet<_> = code.paths().map(|path| sarif::uri(&code.prefix, path)).collect();
        let scanned = sarif::uri(&code.prefix, "");
        earlier.retain(|entry| {
            entry
                .as_ref()
                .is_some_and(|old| old.uri.starts_with(&scanned) && !files.contains(&old.uri))
        });
        pair_off(&mut earlier, &mut present, |entry| ["", &entry.context]);
        let mut is_new = present.iter().map(Option::is_some);
        findings.keep("in the baseline", |_| is_new.next() == Some(true));
    }
}

/// Removes pairs that agree in rule, line and `also`.
fn pair_off(
    earlier: &mut [Option<Entry>],
    present: &mut [Option<Entry>],
    also: fn(&Entry) -> [&str; 2],
) {
    let key = |entry: &Entry| {
        (
            entry.rule.clone(),
            entry.line.clone(),
            entry.is_suppressed,
            also(entry).map(str::to_owned),
        )
    };
    let mut waiting: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for slot in earlier {
        if let Some(key) = slot.as_ref().map(key) {
            waiting.entry(key).or_default().push(slot);
        }
    }
    for slot in present {
        if let Some(partner) = slot.as_ref().and_then(|entry| waiting.get_mut(&key(entry))?.pop()) {
            (*partner, *slot) = (None, None);
        }
    }
}

fn without_occurrence(line_hash: &str) -> String {
    line_hash.split(':').next().unwrap_or_default().to_owned()
}

fn parse(text: &str) -> anyhow::Result<Vec<Entry>> {
    const ADVICE: &str = "write one with `quarry scan --format sarif`";
    let log: Value = serde_json::from_str(text).context("it is not JSON")?;
    let runs = log["runs"].as_array().with_context(|| format!("it is not SARIF; {ADVICE}"))?;
    let entry = |result: &Value| {
        let text = |value: &Value| value.as_str().map(str::to_owned);
        let fingerprints = &result["partialFingerprints"];
        Some(Entry {
            rule: text(&result["ruleId"])?,
            uri: text(&result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"])?,
            line: without_occurrence(fingerprints[sarif::LINE_HASH].as_str()?),
            context: text(&fingerprints[sarif::CONTEXT_HASH]).unwrap_or_default(),
            is_suppressed: result["suppressions"].as_array().is_some_and(|list| !list.is_empty()),
        })
    };
    let results = runs.iter().filter_map(|run| run["results"].as_array()).flatten();
    let entries: Option<_> = results.map(entry).collect();
    entries.with_context(|| format!("a result has no rule, location or fingerprint; {ADVICE}"))
}
