//! Embeds `lib/` and `analyses/`, so that an installed binary needs nothing beside it.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut files = Vec::new();
    for folder in ["analyses", "lib"] {
        println!("cargo::rerun-if-changed={folder}");
        if Path::new(folder).exists() {
            list(folder, &mut files)?;
        }
    }
    files.sort();
    let mut table = String::from("&[\n");
    for file in files {
        let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/", {file:?})"#);
        writeln!(table, "({file:?}, include_str!({path})),")?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("embedded.rs"), table + "]")?)
}

fn list(folder: &str, files: &mut Vec<String>) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.path().is_dir() {
            list(&format!("{folder}/{name}"), files)?;
        } else if !name.starts_with('.') {
            files.push(format!("{folder}/{name}"));
        }
    }
    Ok(())
}
