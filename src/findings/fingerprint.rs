//! Names for findings that survive edits elsewhere in their files.
//!
//! Users store these in baselines, so the way that they are computed must never change.

use rustc_hash::FxHashMap;

use super::Finding;
use crate::code::SourceText;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fingerprint {
    line: u64,
    /// Counts the findings of one rule on like lines of one file.
    occurrence: u32,
    context: u64,
}

impl Fingerprint {
    /// The hash of the line, a colon and the occurrence.
    pub(crate) fn line_hash(self) -> String {
        format!("{:016x}:{}", self.line, self.occurrence)
    }

    /// The hash of the line with its neighbours, which tells like lines apart.
    pub(crate) fn context_hash(self) -> String {
        format!("{:016x}", self.context)
    }
}

/// Gives a fingerprint to each of one file's findings, which are in order.
pub(super) fn assign(findings: &mut [Finding], source: &SourceText) {
    let mut seen = FxHashMap::default();
    for finding in findings {
        let number = finding.location.span.start_line;
        let line = hash(source, number..=number);
        let occurrence = *seen.entry((finding.rule, line)).and_modify(|n| *n += 1).or_insert(1);
        let context = hash(source, number.saturating_sub(2)..=number.saturating_add(2));
        finding.fingerprint = Fingerprint { line, occurrence, context };
    }
}

/// FNV-1a of the lines' first thousand bytes each, white space aside.
fn hash(source: &SourceText, lines: std::ops::RangeInclusive<u32>) -> u64 {
    let lines = lines.filter_map(|number| source.line(number));
    let bytes = lines.flat_map(|line| line.bytes().filter(|b| !b.is_ascii_whitespace()).take(1000));
    bytes.fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
    })
}
