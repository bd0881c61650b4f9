//! Runs rules on a project.

use anyhow::Context;
use quarry_ql::Compilation;

use crate::code::{LANGUAGES, Language};
use crate::console::Rendered;
use crate::findings::{self, Finding};
use crate::library;
use crate::project::Project;
use crate::query::{self, Runner};
use crate::rules::Rule;

/// Keeps the rules whose language is in the project.
pub(crate) fn applicable(mut rules: Vec<Rule>, project: &Project) -> anyhow::Result<Vec<Rule>> {
    for rule in rules.iter_mut().filter(|rule| rule.language.is_none()) {
        let compilation = project.runner.compile(std::slice::from_ref(&rule.path));
        if compilation.has_errors() {
            return Err(Rendered::new(&compilation.sources, &compilation.diagnostics).into());
        }
        let language = compilation.language.as_deref().and_then(Language::named);
        let missing = || {
            format!(
                "{} imports no language; start it with `import java`, `c` or `datalog`",
                library::shown(&rule.path)
            )
        };
        rule.language = Some(language.with_context(missing)?.name);
    }
    rules.retain(|rule| rule.language.is_some_and(|language| project.code.has(language)));
    Ok(rules)
}

/// Returns all that the rules find, in no order.
pub(crate) fn run(rules: &[Rule], project: &mut Project) -> anyhow::Result<Vec<Finding>> {
    let mut found = Vec::new();
    for language in LANGUAGES {
        let indexes: Vec<_> = (0..rules.len())
            .filter(|&index| rules[index].language == Some(language.name))
            .collect();
        if indexes.is_empty() {
            continue;
        }
        let programs =
            project.extract_while(language.name, |runner| compile(rules, indexes, runner))??;
        for (indexes, compilation) in programs {
            let results = project.runner.run(compilation, &project.code)?;
            for (index, tables) in indexes.into_iter().zip(results) {
                found.extend(findings::from_results(index, &rules[index], &tables));
            }
        }
    }
    Ok(found)
}

/// Rules share one program, and so their work, unless a user's rule would change what others see.
fn compile(
    rules: &[Rule],
    indexes: Vec<usize>,
    runner: &Runner,
) -> anyhow::Result<Vec<(Vec<usize>, Compilation)>> {
    let compile = |indexes: Vec<usize>| {
        let paths: Vec<_> = indexes.iter().map(|&index| rules[index].path.clone()).collect();
        (indexes, runner.compile(&paths))
    };
    let (built_in, own): (Vec<_>, Vec<_>) =
        indexes.iter().partition(|&&index| library::is_built_in(&rules[index].path));
    let mut programs = vec![compile(indexes)];
    let (all, together) = &programs[0];
    if together.extends_library && !together.has_errors() && all.len() > 1 && !own.is_empty() {
        let groups = own.into_iter().map(|index| vec![index]).chain([built_in]);
        programs = groups.filter(|group| !group.is_empty()).map(compile).collect();
    }
    let check = |(indexes, compilation): (Vec<usize>, _)| {
        let compilation = query::checked(compilation)?;
        for (&index, query) in indexes.iter().zip(&compilation.queries) {
            findings::check_shape(&rules[index], query)
                .map_err(|error| query::failure(&compilation, error))?;
        }
        Ok((indexes, compilation))
    };
    programs.into_iter().map(check).collect()
}
