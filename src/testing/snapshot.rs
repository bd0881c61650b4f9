//! Tests that compare a query's diagnostics and CSV with a `.expected` file.

use std::path::Path;

use imara_diff::{Algorithm, Diff, InternedInput};

use super::Outcome;
use crate::console::Rendered;
use crate::flags::{ProjectFlags, RunFlags};
use crate::project::Project;
use crate::query::{self, Format};
use crate::{output, text_file};

pub(super) fn run(
    file: &Path,
    learn: bool,
    project: &ProjectFlags,
    flags: &RunFlags,
) -> anyhow::Result<Outcome> {
    anyhow::ensure!(file.is_file(), "there is an .expected file, but no query beside it");
    let actual = output_of(file, project, flags)?;
    let path = file.with_extension("expected");
    let expected = path.exists().then(|| text_file::read(&path, None)).transpose()?;
    Ok(match expected {
        Some(expected) if expected.lines().eq(actual.lines()) => Outcome::Passed,
        _ if learn => {
            output::write(Some(&path), |out| out.write_all(actual.as_bytes()))?;
            Outcome::Learnt
        }
        Some(expected) => Outcome::Failed(difference(&expected, &actual)),
        None => {
            Outcome::Failed(format!("there is no .expected file; --learn would write:\n{actual}"))
        }
    })
}

fn output_of(file: &Path, project: &ProjectFlags, flags: &RunFlags) -> anyhow::Result<String> {
    let folder = file.parent().unwrap_or(file);
    let mut project = Project::open(Some(folder), project, flags)?;
    project.runner.base = folder.to_owned();
    let compilation = project.runner.compile(&[file.to_owned()]);
    let mut text = Rendered::new(&compilation.sources, &compilation.diagnostics).0.into_bytes();
    if !compilation.has_errors() {
        if let Some(language) = &compilation.language {
            project.extract(language)?;
        }
        match project.runner.run(compilation, &project.code) {
            Ok(results) => results
                .iter()
                .try_for_each(|tables| query::write(tables, Format::Csv, &mut text))?,
            Err(error) if project.runner.budget.exceeded().is_some() => return Err(error),
            Err(error) => text.extend(error.downcast::<Rendered>()?.0.bytes()),
        }
    }
    Ok(String::from_utf8(text)?)
}

fn difference(expected: &str, actual: &str) -> String {
    let (old, new) = (Vec::from_iter(expected.lines()), Vec::from_iter(actual.lines()));
    let mut input = InternedInput::default();
    input.update_before(old.iter().copied());
    input.update_after(new.iter().copied());
    let mut text = String::new();
    for hunk in Diff::compute(Algorithm::Histogram, &input).hunks() {
        text += &format!("at line {} of the .expected file:\n", hunk.before.start + 1);
        text.extend(hunk.before.map(|line| format!("-{}\n", old[line as usize])));
        text.extend(hunk.after.map(|line| format!("+{}\n", new[line as usize])));
    }
    text
}
