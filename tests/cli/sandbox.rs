//! A temporary project, and the means to run Quarry and git in it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

pub(crate) const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The methods that the rules in `tests/data/checks` look for.
const API: &str = "class Api {
  static void danger() {}
  static void echo(String text) {}
  static String source() { return null; }
  static void sink(String text) {}
}
";

/// Returns a class whose method has these statements, from line 3 on.
pub(crate) fn class(name: &str, statements: &str) -> String {
    format!("class {name} extends Api {{\n  void run() {{\n{statements}\n  }}\n}}\n")
}

pub(crate) struct Sandbox(tempfile::TempDir);

#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) status: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Sandbox {
    pub(crate) fn empty() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// A project of `Api.java` and `A.java`, which has these statements.
    pub(crate) fn with(statements: &str) -> Self {
        let sandbox = Self::empty();
        sandbox.write("Api.java", API).write("A.java", class("A", statements));
        sandbox
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
        self
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_quarry"));
        command.current_dir(self.0.path()).env_remove("QUARRY_HOME");
        command
    }

    /// Runs Quarry with arguments that are separated by spaces.
    pub(crate) fn quarry(&self, arguments: &str) -> Run {
        Run::of(self.command().args(arguments.split_whitespace()))
    }

    /// Scans with the rules in `tests/data/checks`.
    pub(crate) fn scan(&self, arguments: &str) -> Run {
        let checks = Path::new(ROOT).join("tests/data/checks");
        Run::of(
            self.command().args(["scan", "--rule"]).arg(checks).args(arguments.split_whitespace()),
        )
    }

    /// Returns the `path:line` of each finding of a scan.
    pub(crate) fn places(&self, arguments: &str) -> Vec<String> {
        self.scan(&format!("--format json {arguments}")).places()
    }

    pub(crate) fn git(&self, arguments: &str) {
        let mut git = Command::new("git");
        // A hook that runs these tests would otherwise point git at its own repository.
        git.env_clear()
            .envs(std::env::vars_os().filter(|(name, _)| name == "PATH" || name == "SystemRoot"));
        git.args(["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]);
        Run::of(git.current_dir(self.0.path()).args(arguments.split_whitespace())).succeeded();
    }

    pub(crate) fn commit(&self) {
        ["init -q", "add -A", "commit -q -m change"]
            .iter()
            .for_each(|arguments| self.git(arguments));
    }
}

impl Run {
    pub(crate) fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!err.contains("panicked"), "{err}");
        Self { status: output.status.code().expect("no signal ends it"), out, err }
    }

    #[track_caller]
    pub(crate) fn succeeded(self) -> Self {
        assert_eq!(self.status, 0, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub(crate) fn says(self, words: &str) -> Self {
        assert!(self.err.contains(words), "`{words}` is not in:\n{}", self.err);
        self
    }

    #[track_caller]
    pub(crate) fn fails_with(self, words: &str) -> Self {
        assert_eq!((self.status, self.out.as_str()), (2, ""), "{}", self.err);
        self.says(words)
    }

    #[track_caller]
    pub(crate) fn json(self) -> Value {
        serde_json::from_str(&self.succeeded().out).unwrap()
    }

    #[track_caller]
    pub(crate) fn places(self) -> Vec<String> {
        let place = |finding: &Value| {
            let location = &finding["location"];
            format!("{}:{}", location["path"].as_str().unwrap(), location["start_line"])
        };
        self.json()["findings"].as_array().unwrap().iter().map(place).collect()
    }
}
