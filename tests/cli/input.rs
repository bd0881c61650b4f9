//! Input as it really comes.

use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1252};

use crate::sandbox::{Sandbox, class};

/// The same text as different tools would save it.
fn forms(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    vec![
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        format!("{text}\u{1A}").into_bytes(),
    ]
}

#[test]
fn every_form_of_a_source_file_gives_the_same_report() {
    for (comment, page) in [
        ("café déjà vu", WINDOWS_1252),
        ("这是一段中文注释，用来测试", GBK),
        ("これは日本語のコメントです。表", SHIFT_JIS),
    ] {
        let (sandbox, text) =
            (Sandbox::with(""), class("A", &format!("// {comment}\n\tdanger(); // {comment}")));
        let expected = sandbox.write("A.java", &text).scan("").succeeded().out;
        assert!(expected.starts_with("A.java:4:2:") && expected.contains(comment));
        let unicode = if page == GBK { forms(&text) } else { Vec::new() };
        for bytes in unicode.into_iter().chain([page.encode(&text).0.into_owned()]) {
            assert_eq!(sandbox.write("A.java", bytes).scan("").succeeded().out, expected);
        }
        assert!(!sandbox.scan(&format!("--encoding {}", page.name())).err.contains("warning"));
    }
}

#[test]
fn every_form_of_a_query_a_model_and_the_settings_reads_alike() {
    let query =
        forms("// é\nextensible predicate p(string s);\nfrom string s where p(s) select s\n");
    let (model, settings) = (forms("# é\np,größe\n"), forms("# é\nmodels = ['m.csv']\n"));
    for ((query, model), settings) in query.into_iter().zip(model).zip(settings) {
        let sandbox = Sandbox::empty();
        sandbox.write("q.ql", query).write("m.csv", model).write("quarry.toml", settings);
        assert_eq!(sandbox.quarry("query q.ql . --format csv").succeeded().out, "s\ngröße\n");
    }
}

#[test]
fn bad_files_are_named_and_the_rest_is_scanned() {
    let sandbox = Sandbox::with("danger();");
    sandbox.write("Binary.java", [0xCA, 0xFE, 0xBA, 0xBE, 0, 0, 0, 1, 2, 3]);
    sandbox.write("Broken.java", class("Broken", "danger();\n}\nvoid f() { int = ;"));
    sandbox.write(
        "Deep.java",
        class("Deep", &format!("int x = {}1{};", "(".repeat(200_000), ")".repeat(200_000))),
    );
    std::fs::File::create(sandbox.path("Huge.java")).unwrap().set_len(33 << 20).unwrap();
    assert_eq!(sandbox.places(""), ["A.java:3", "Broken.java:3"]);
    let run = sandbox
        .scan("--format sarif")
        .says("Binary.java: skipped")
        .says("Broken.java:5: syntax error");
    let log =
        run.says("Deep.java: skipped").says("Huge.java: skipped").says("Skipped: 3 files.").json();
    let notifications =
        log["runs"][0]["invocations"][0]["toolExecutionNotifications"].as_array().unwrap();
    let ids: Vec<_> = notifications.iter().map(|one| &one["descriptor"]["id"]).collect();
    assert_eq!(ids, ["binary", "syntax", "too-deep", "too-large"]);
}

#[test]
fn long_chains_are_real_code() {
    let sum = format!("String s = {}\"\";", "source() + ".repeat(10_000));
    let branches = format!("{} danger();", "if (s == null) { } else ".repeat(5_000));
    assert_eq!(Sandbox::with(&format!("{sum}\n{branches}")).places(""), ["A.java:4"]);
}

#[test]
fn nothing_to_scan_gets_a_clear_word() {
    let sandbox = Sandbox::empty();
    let log = sandbox.quarry("scan --format sarif").says("no source files").json();
    assert_eq!(log["runs"][0]["results"], serde_json::json!([]));
    sandbox.quarry("scan gone").fails_with("cannot read gone");
    sandbox
        .write("notes.txt", "")
        .quarry("scan notes.txt")
        .fails_with("is not a folder, a source file");
    sandbox.write("A.java", [0; 64]).scan("").fails_with("none of the source files could be read");
}

#[cfg(unix)]
#[test]
fn links_lead_neither_reading_nor_writing_out_of_the_tree() {
    use std::os::unix::fs::symlink;
    let (sandbox, outside) = (Sandbox::with("danger();"), Sandbox::with("danger();"));
    symlink(".", sandbox.path("loop")).unwrap();
    symlink("gone", sandbox.path("Dangling.java")).unwrap();
    symlink(outside.path("A.java"), sandbox.path("Out.java")).unwrap();
    symlink(outside.path("Api.java"), sandbox.path("report.json")).unwrap();
    let before = outside.read("Api.java");
    let run = sandbox.scan("-o report.json").succeeded().says("1 finding (1 error)");
    run.says("loop: skipped: the link forms a loop")
        .says("Out.java: skipped")
        .says("Dangling.java: skipped");
    assert_eq!(outside.read("Api.java"), before);
    symlink(outside.path("Api.java"), sandbox.path("Own.md")).unwrap();
    sandbox.write("Own.ql", "import java from Method m select m, \"x\"");
    sandbox.quarry("scan --rule Own.ql").fails_with("Own.md is a link that leads away");
}

#[test]
fn mutated_queries_models_and_settings_never_panic() {
    let samples = [
        (
            "q.ql",
            "extensible predicate p(string s, int n);\nclass N extends int { N() { p(_, this) } int twice() { result = this * 2 } }\nnewtype T = A() or B(N n)\nfrom N n where not n = 3 select n.twice(), count(T t), \"a\".toUpperCase()\n",
        ),
        ("m.csv", "# name,text,number\np,\"a,b\",1\np,c,2,,\n"),
        (
            "quarry.toml",
            "suite = 'all'\nmodels = [\"m.csv\"]\n[paths]\nexclude = ['a/**/[bc]*']\n[java]\nrelease = 17\n",
        ),
    ];
    let rounds = std::env::var("QUARRY_MUTATIONS").map_or(50, |rounds| rounds.parse().unwrap());
    let (sandbox, mut random) = (Sandbox::empty(), fastrand::Rng::with_seed(7));
    for (name, text) in samples {
        sandbox.write(name, text);
    }
    for (name, text) in samples {
        for _ in 0..rounds {
            let (mut bytes, mut at) = (text.as_bytes().to_vec(), || random.usize(..text.len() - 8));
            let (from, to, length) = (at(), at(), at() % 8);
            let piece = bytes[from..from + at() % 8].to_vec();
            bytes.splice(to..to + length, piece);
            let run = sandbox.write(name, &bytes).quarry("query q.ql . --timeout 20");
            let is_explained =
                run.status == 2 && run.err.contains("error: ") && !run.err.contains("time limit");
            assert!(
                run.status == 0 || is_explained,
                "{}\n{run:?}",
                String::from_utf8_lossy(&bytes)
            );
        }
        sandbox.write(name, text).quarry("query q.ql .").succeeded();
    }
}
