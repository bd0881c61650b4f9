//! `--since` and `--baseline`.

use std::fs;

use crate::sandbox::{Sandbox, class};

const NONE: [&str; 0] = [];

#[test]
fn since_keeps_findings_on_changed_lines_and_in_new_files() {
    let sandbox = Sandbox::with("danger();");
    sandbox.commit();
    assert_eq!(sandbox.places("--since HEAD"), NONE);
    sandbox.write("A.java", class("A", "echo(\"new\");\ndanger();").replace('\n', "\r\n"));
    sandbox.write("new dir/B.java", class("B", "danger();"));
    assert_eq!(sandbox.places("--since HEAD"), ["A.java:3", "new dir/B.java:3"]);
    sandbox.scan("--since HEAD").says("1 finding on unchanged lines");
}

#[test]
fn since_keeps_a_finding_whose_path_changed() {
    let sandbox = Sandbox::with("String a = null;\nsink(a);");
    sandbox.commit();
    sandbox.write("A.java", class("A", "String a = source();\nsink(a);")).commit();
    assert_eq!(sandbox.places("--since HEAD~1"), ["A.java:4"]);
}

#[test]
fn since_follows_moved_files_and_starts_where_the_branch_did() {
    let sandbox = Sandbox::with("danger();");
    sandbox.commit();
    sandbox.git("checkout -q -b other");
    sandbox.write("A.java", class("A", "")).commit();
    sandbox.git("checkout -q -");
    fs::remove_file(sandbox.path("A.java")).unwrap();
    sandbox.write("src/A.java", class("A", "danger();\necho(\"new\");"));
    assert_eq!(sandbox.places("--since other"), ["src/A.java:4"]);
}

#[test]
fn since_looks_into_submodules() {
    let sandbox = Sandbox::with("");
    sandbox.write("sub/B.java", class("B", "danger();"));
    for arguments in ["init -q", "add -A", "commit -q -m first"] {
        sandbox.git(&format!("-C sub {arguments}"));
    }
    sandbox.commit();
    sandbox.write("sub/B.java", class("B", "danger();\necho(\"new\");"));
    assert_eq!(sandbox.places("--since HEAD"), ["sub/B.java:4"]);
}

#[test]
fn before_the_first_commit_all_is_new() {
    let sandbox = Sandbox::with("danger();");
    sandbox.git("init -q");
    assert_eq!(sandbox.places("--since HEAD"), ["A.java:3"]);
}

#[test]
fn since_names_what_it_lacks() {
    let sandbox = Sandbox::with("");
    sandbox.scan("--since HEAD").fails_with("is in no repository");
    sandbox.commit();
    sandbox.scan("--since nowhere").fails_with("cannot find `nowhere`");
    sandbox.scan("--since=--output=x").fails_with("cannot find `--output=x`");
}

#[cfg(unix)]
#[test]
fn a_repositorys_settings_run_no_program() {
    let sandbox = Sandbox::with("danger();");
    sandbox.write(".gitattributes", "* filter=x diff=x\n").commit();
    let mark = format!("touch {}", sandbox.path("ran").display());
    let settings = format!(
        "[core]\nfsmonitor = {mark}\npager = {mark}\n[filter \"x\"]\nclean = {mark}\nsmudge = {mark}\n\
         [diff]\nexternal = {mark}\n[diff \"x\"]\ntextconv = {mark}\n"
    );
    sandbox.write(".git/config", sandbox.read(".git/config") + &settings);
    sandbox.write("A.java", class("A", "danger(); // changed"));
    assert_eq!(sandbox.places("--since HEAD"), ["A.java:3"]);

    // With its objects gone, a partial clone would fetch them from its local remote.
    let remote = format!("[remote \"origin\"]\nurl = .\npromisor = true\nuploadpack = {mark}\n");
    sandbox.write(".git/config", sandbox.read(".git/config") + &remote);
    for entry in sandbox.path(".git/objects").read_dir().unwrap() {
        fs::remove_dir_all(entry.unwrap().path()).unwrap();
    }
    sandbox.scan("--since HEAD").fails_with("cannot find `HEAD`");
    assert!(!sandbox.path("ran").exists());
}

#[test]
fn a_baseline_excuses_old_findings_wherever_they_move() {
    let old = "int a;\nint b;\ndanger();";
    let sandbox = Sandbox::with(old);
    sandbox.scan("-o old.sarif").succeeded();
    sandbox.write("A.java", class("A", &format!("danger();\n\n\n{old}")));
    assert_eq!(sandbox.places("--baseline old.sarif"), ["A.java:3"]);
    sandbox.write("A.java", class("A", old)).write("B.java", class("B", old));
    assert_eq!(sandbox.places("--baseline old.sarif"), ["B.java:5"]);
    fs::remove_file(sandbox.path("A.java")).unwrap();
    let run = sandbox.scan("--baseline old.sarif --fail-on note").succeeded();
    run.says("1 finding in the baseline");
}

#[test]
fn a_baseline_must_be_a_report() {
    let sandbox = Sandbox::with("");
    sandbox.write("a", "nonsense").write("b", "{}").write("c", r#"{"runs": [{"results": [{}]}]}"#);
    sandbox.scan("--baseline a").fails_with("cannot use a as a baseline: it is not JSON");
    sandbox.scan("--baseline b").fails_with("it is not SARIF");
    sandbox.scan("--baseline c").fails_with("has no rule, location or fingerprint");
}
