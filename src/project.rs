//! What a command works on: the code, its settings, and the means to run queries on it.

use std::path::Path;

use crate::code::{self, Code};
use crate::config::Config;
use crate::flags::{ProjectFlags, RunFlags};
use crate::library::Library;
use crate::limits;
use crate::query::Runner;
use crate::stats::Stats;

pub(crate) struct Project {
    pub(crate) config: Config,
    pub(crate) code: Code,
    pub(crate) runner: Runner,
}

impl Project {
    /// Opens a tree or a database. With no path, there is no code.
    pub(crate) fn open(
        path: Option<&Path>,
        flags: &ProjectFlags,
        run: &RunFlags,
    ) -> anyhow::Result<Self> {
        let (stats, budget) = (Stats::start(), run.budget());
        let tree = path.filter(|path| !code::is_database(path));
        let config = Config::find(flags.config.as_deref(), tree, run.encoding)?;
        let encoding = run.encoding.or(config.encoding);
        let options = flags.extractor_options(&config, encoding);
        let open = |path| {
            limits::within(&budget, "listing the files", || Code::open(path, &config, options))
        };
        let code = path.map(open).transpose()?.unwrap_or_default();
        let runner = Runner {
            library: Library::new(encoding)?,
            pool: code.pool.clone(),
            models: [&config.models[..], &flags.models].concat(),
            settings: config.settings(),
            base: std::env::current_dir().unwrap_or_default(),
            optimise: run.optimise(),
            is_profiled: run.stats,
            budget,
            stats,
        };
        Ok(Self { config, code, runner })
    }

    /// Extracts a language, and meanwhile does other work.
    pub(crate) fn extract_while<T: Send>(
        &mut self,
        language: &str,
        other: impl FnOnce(&Runner) -> T + Send,
    ) -> anyhow::Result<T> {
        let Self { code, runner, .. } = self;
        let extract = || {
            let timed =
                || runner.stats.time(&format!("Extracting {language}"), || code.extract(language));
            limits::within(&runner.budget, "reading the source", timed)
        };
        let (result, figures) = rayon::join(|| other(runner), extract);
        figures?.into_iter().for_each(|(name, value)| runner.stats.add(name, value));
        Ok(result)
    }

    pub(crate) fn extract(&mut self, language: &str) -> anyhow::Result<()> {
        self.extract_while(language, |_| ())
    }
}
