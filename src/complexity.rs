//! The part of `quarry explain` that decomposes rules and bounds their firings.

use std::fmt::Write;
use std::time::Duration;

use quarry_eval::{Evaluation, Inputs, Options};
use quarry_ir::{
    Complexity, Diagnostic, Growth, Program, Relation, Rule, RulePart, Sources, printable,
};

/// What measuring may take. Joining two atoms at a time can cost far more than the real plans.
const MEASURING_MEMORY: u64 = 1 << 30;
const MEASURING_TIME: Duration = Duration::from_secs(20);

/// Explains the rules of a prepared program that `wanted` accepts. With `data`, it evaluates
/// their decomposition to set each bound's value beside the firings.
pub(crate) fn explain(
    program: &Program,
    sources: &Sources,
    wanted: &dyn Fn(&Rule) -> bool,
    data: Option<(&Inputs, &Options)>,
) -> Result<String, Diagnostic> {
    let Some((inputs, options)) = data else {
        return Ok(render(&Complexity::of(program, wanted, None), None, sources));
    };
    // An input that cannot be read is reported by the evaluation.
    let given = |relation: &Relation| inputs(relation).unwrap_or_default();
    let complexity = Complexity::of(program, wanted, Some(&given));
    let budget = options.budget.part(MEASURING_MEMORY, MEASURING_TIME);
    let options = Options { profile: true, budget, ..options.clone() };
    match quarry_eval::evaluate(&complexity.program, inputs, &options) {
        Ok(evaluation) => Ok(render(&complexity, Some(&evaluation), sources)),
        Err(error) if options.budget.exceeded().is_some() => {
            let bounds = render(&complexity, None, sources);
            Ok(format!("{bounds}The bounds were not measured: {}.\n", printable(&error.message)))
        }
        Err(error) => Err(error),
    }
}

fn render(complexity: &Complexity, evaluation: Option<&Evaluation>, sources: &Sources) -> String {
    let Complexity { program, rules } = complexity;
    let mut out = String::new();
    for (number, cost) in (1..).zip(rules) {
        let _ = writeln!(out, "R{number} at {}{}", sources.locate(cost.span), remark(cost.growth));
        for (position, part) in (1..).zip(&cost.parts) {
            let label = match cost.parts.len() {
                1 => format!("(R{number})"),
                _ => format!("(R{number}/{position})"),
            };
            let relation = &program[part.relation];
            let rule = program.show_rule(&relation.name, &relation.rules[part.rule]);
            let measured = evaluation.map(|evaluation| measurement(part, evaluation));
            let bound = format!("{}{}", part.bound, measured.unwrap_or_default());
            let _ =
                writeln!(out, "  {label:<8} {}\n{:11}{}", printable(&rule), "", printable(&bound));
        }
    }
    let is_doubtful = |growth| matches!(growth, Growth::NotSizeBounding | Growth::Computes);
    let doubtful = (1..).zip(rules).filter(|(_, cost)| is_doubtful(cost.growth));
    let doubtful: Vec<_> = doubtful.map(|(number, _): (usize, _)| format!("R{number}")).collect();
    if doubtful.is_empty() {
        out + "These rules are sure to terminate.\n"
    } else {
        out + &format!("Termination is not assured, because of {}.\n", doubtful.join(", "))
    }
}

fn remark(growth: Growth) -> &'static str {
    match growth {
        Growth::Finite => "",
        Growth::SizeBounding => " builds terms, and is size-bounding",
        Growth::NotSizeBounding => " builds terms, and is not size-bounding",
        Growth::Computes => " computes new values from its own results",
    }
}

fn measurement(part: &RulePart, evaluation: &Evaluation) -> String {
    let size = |probe| evaluation.rows(probe).iter().next().map_or(0, |row| row[0].into());
    let bound = part.bound.value(&size).map_or("unknown".to_owned(), |value| value.to_string());
    let relation = evaluation.profile.iter().find(|profile| profile.relation == part.replay);
    let firings = relation.and_then(|profile| profile.rules.first()).map_or(0, |rule| rule.firings);
    format!(": bound {bound}, firings {firings}")
}
