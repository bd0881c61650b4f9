//! What `quarry explain` says about a program, whichever language it was written in.

use std::cmp::Reverse;

use quarry_eval::{Inputs, Options, RelationProfile};
use quarry_ir::{Program, Sources, Span, printable};

use crate::complexity;
use crate::console::{Rendered, count};
use crate::stats::seconds;

/// How many of the library's predicates are shown with their plans.
const SLOWEST_IN_LIBRARY: usize = 10;

pub(crate) struct Explanation<'a> {
    pub(crate) text: String,
    sources: &'a Sources,
    shows_library: bool,
}

impl<'a> Explanation<'a> {
    pub(crate) fn new(sources: &'a Sources, shows_library: bool) -> Self {
        Self { text: String::new(), sources, shows_library }
    }

    fn line(&mut self, line: &str) {
        self.text += &printable(line);
        self.text.push('\n');
    }

    pub(crate) fn heading(&mut self, title: &str) {
        let gap = if self.text.is_empty() { "" } else { "\n" };
        self.text += &format!("{gap}== {title} ==\n");
    }

    /// Built-in files have names such as `<quarry>/lib/java.qll`.
    fn is_shown(&self, span: Span) -> bool {
        self.shows_library || !self.sources.name(span.file).starts_with('<')
    }

    /// The rules as the front end lowered them.
    pub(crate) fn rules(&mut self, program: &Program) {
        self.heading("Rules");
        let (shown, hidden): (Vec<_>, Vec<_>) =
            program.ids().partition(|&id| self.is_shown(program[id].span));
        for id in shown {
            let lines = program.show_relation(id);
            if !lines.is_empty() {
                self.line(&format!("// {}", self.sources.locate(program[id].span)));
                lines.iter().for_each(|line| self.line(line));
            }
        }
        if !hidden.is_empty() {
            self.line(&format!(
                "// {} of the library, which --all shows",
                count(hidden.len(), "predicate")
            ));
        }
    }

    /// The decomposition and firing bounds of a prepared program's rules, measured on any data.
    pub(crate) fn complexity(
        &mut self,
        program: &Program,
        data: Option<(&Inputs, &Options)>,
    ) -> Result<(), Rendered> {
        let text =
            complexity::explain(program, self.sources, &|rule| self.is_shown(rule.span), data);
        self.heading("Complexity");
        self.text += &text.map_err(|error| Rendered::new(self.sources, &[error]))?;
        Ok(())
    }

    /// How each predicate of the optimised program was evaluated, slowest first.
    pub(crate) fn plans(&mut self, program: &Program, profile: &[RelationProfile]) {
        self.heading("Plans, slowest first");
        let mut profile: Vec<_> = profile.iter().collect();
        profile.sort_by_key(|one| Reverse(one.time));
        let mut from_library = 0;
        for one in profile {
            let relation = &program[one.relation];
            if !self.is_shown(relation.span) {
                from_library += 1;
                if from_library > SLOWEST_IN_LIBRARY {
                    continue;
                }
            }
            let rounds =
                if one.rounds > 1 { format!(", {} rounds", one.rounds) } else { String::new() };
            let (place, rows, time) =
                (self.sources.locate(relation.span), count(one.rows, "row"), seconds(one.time));
            self.line(&format!("{} ({place}): {rows}, {time}{rounds}", relation.name));
            for rule in one.rules.iter().filter(|rule| !rule.plans.is_empty()) {
                let (place, time) = (self.sources.locate(rule.span), seconds(rule.time));
                self.line(&format!(
                    "  rule at {place}: derived {}, {time}",
                    count(rule.firings as usize, "row")
                ));
                for (index, plan) in rule.plans.iter().enumerate() {
                    if index > 0 {
                        self.line(
                            "    and, for another branch or the new rows of a recursive call:",
                        );
                    }
                    for step in &plan.steps {
                        let (indent, place) =
                            ("  ".repeat(step.depth), self.sources.locate(step.span));
                        self.line(&format!("{:>14}  {indent}{}  // {place}", step.rows, step.text));
                    }
                }
            }
        }
    }

    /// The size of a result and, if it is empty, the causes.
    pub(crate) fn result(
        &mut self,
        name: &str,
        rows: usize,
        why_empty: impl FnOnce() -> Vec<(Span, String)>,
    ) {
        if rows > 0 {
            return self.heading(&format!("{name} has {}", count(rows, "row")));
        }
        self.heading(&format!("{name} is empty"));
        for (span, cause) in why_empty() {
            self.text += &self.sources.render_part(span, "note", &cause);
        }
    }
}
