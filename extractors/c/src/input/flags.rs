//! Include paths and macros, from the options and from `compile_commands.json`.

use std::fs;
use std::path::{Path, PathBuf};

use quarry_extract::{InputError, Options, decode};
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::Sources;
use super::headers::PRELUDE;
use crate::token::FileId;

/// How one translation unit is compiled.
pub(crate) struct Config {
    pub include_dirs: Vec<PathBuf>,
    /// The files that are read before the unit's own: built-in declarations, then the flags.
    pub preludes: [FileId; 2],
}

pub(crate) struct Configs {
    /// The first is for files that have no compile command.
    configs: Vec<Config>,
    by_file: FxHashMap<PathBuf, usize>,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Flags {
    include_dirs: Vec<PathBuf>,
    directives: String,
}

impl Configs {
    pub(crate) fn new(options: &Options, sources: &Sources) -> Result<Self, InputError> {
        let mut given = Flags::default();
        for folder in &options.include_dirs {
            let canonical = fs::canonicalize(folder).map_err(|e| InputError::new(folder, e))?;
            given.include_dirs.push(canonical);
        }
        options.defines.iter().for_each(|definition| given.define(definition));
        let prelude = sources.embed("built-in", PRELUDE.to_owned());
        // The options outrank a compile command: their folders come first and their macros last.
        let config = |flags: &Flags| Config {
            include_dirs: [&given.include_dirs[..], &flags.include_dirs].concat(),
            preludes: [
                prelude,
                sources.embed("command line", flags.directives.clone() + &given.directives),
            ],
        };
        let (mut configs, mut by_file) = (vec![config(&Flags::default())], FxHashMap::default());
        let mut distinct = FxHashMap::default();
        if let Some(path) = &options.compile_commands {
            for (file, flags) in read_commands(path).map_err(|e| InputError::new(path, e))? {
                let index = *distinct.entry(flags).or_insert_with_key(|flags| {
                    configs.push(config(flags));
                    configs.len() - 1
                });
                by_file.entry(file).or_insert(index);
            }
        }
        Ok(Self { configs, by_file })
    }

    pub(crate) fn of(&self, file: FileId, sources: &Sources) -> &Config {
        &self.configs[self.by_file.get(sources.location(file)).copied().unwrap_or(0)]
    }
}

fn read_commands(path: &Path) -> Result<Vec<(PathBuf, Flags)>, String> {
    let bytes = fs::read(path).map_err(|error| error.to_string())?;
    let text = decode(&bytes, None).map_err(|error| error.to_string())?.text;
    let entries: Vec<Value> = serde_json::from_str(&text)
        .map_err(|error| format!("it is not a JSON list of compile commands: {error}"))?;
    let mut commands = Vec::new();
    for (number, entry) in (1..).zip(&entries) {
        let words = |list: &Vec<Value>| list.iter().map(|w| Some(w.as_str()?.to_owned())).collect();
        let arguments = (entry["arguments"].as_array().and_then(words))
            .or_else(|| shlex::split(entry["command"].as_str()?));
        let (Some(file), Some(arguments)) = (entry["file"].as_str(), arguments) else {
            return Err(format!("entry {number} needs `file`, and `arguments` or `command`"));
        };
        let folder = path.with_file_name("").join(entry["directory"].as_str().unwrap_or(""));
        if let Ok(file) = fs::canonicalize(folder.join(file)) {
            commands.push((file, Flags::parse(&arguments, &folder)));
        }
    }
    Ok(commands)
}

impl Flags {
    fn parse(arguments: &[String], folder: &Path) -> Self {
        const FLAGS: [&str; 8] =
            ["-I", "-iquote", "-isystem", "-idirafter", "-D", "-U", "-include", "-std="];
        let (mut flags, mut forced) = (Self::default(), String::new());
        let mut arguments = arguments.iter().map(String::as_str);
        while let Some(argument) = arguments.next() {
            let Some(flag) = FLAGS.into_iter().find(|flag| argument.starts_with(flag)) else {
                continue;
            };
            let attached = Some(&argument[flag.len()..]).filter(|value| !value.is_empty());
            let Some(value) = attached.or_else(|| arguments.next()) else { break };
            match flag {
                "-D" => flags.define(value),
                "-U" => flags.directives += &format!("#undef {value}\n"),
                "-std=" => flags.standard(value),
                "-include" => {
                    let found = fs::canonicalize(folder.join(value));
                    forced +=
                        &format!("#include \"{}\"\n", found.unwrap_or(value.into()).display());
                }
                _ => flags.include_dirs.extend(fs::canonicalize(folder.join(value))),
            }
        }
        flags.directives += &forced;
        flags
    }

    fn define(&mut self, definition: &str) {
        let (name, value) = definition.split_once('=').unwrap_or((definition, "1"));
        self.directives += &format!("#define {name} {value}\n");
    }

    fn standard(&mut self, name: &str) {
        match name.trim_start_matches(char::is_alphabetic) {
            "89" | "90" => self.directives += "#undef __STDC_VERSION__\n",
            "99" | "9x" => self.define("__STDC_VERSION__=199901L"),
            "11" | "1x" => self.define("__STDC_VERSION__=201112L"),
            "23" | "2x" => self.define("__STDC_VERSION__=202311L"),
            _ => {}
        }
    }
}
