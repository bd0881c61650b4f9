//! The signatures of the JDK's public API, as `scripts/JdkTable.java` writes them.
//!
//! The table is a zip file with an entry `MODULE/PACKAGE` for each package, so that only the
//! packages in use are unpacked. An entry has a paragraph for each class: a line for the class and
//! one for each member, holding the columns of [`Entry`] with tabs between them.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::ops::Range;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::{CompiledClass, Entry};
use crate::syntax::literals::unescape;

const TABLE: &[u8] = include_bytes!("../../data/jdk.zip");

pub(super) struct Jdk {
    archive: ZipArchive<Cursor<&'static [u8]>>,
    packages: BTreeMap<String, Package>,
}

struct Package {
    module: String,
    contents: OnceLock<Contents>,
}

struct Contents {
    text: String,
    paragraphs: FxHashMap<String, Range<usize>>,
}

impl Jdk {
    pub(super) fn open() -> Self {
        let archive = ZipArchive::new(Cursor::new(TABLE)).expect("the JDK table is a zip file");
        let package = |(module, name): (&str, &str)| {
            (name.to_owned(), Package { module: module.to_owned(), contents: OnceLock::new() })
        };
        let packages = archive.file_names().filter_map(|name| name.split_once('/')).map(package);
        Self { packages: packages.collect(), archive }
    }

    pub(super) fn has_package(&self, package: &str) -> bool {
        self.packages.contains_key(package)
    }

    pub(super) fn packages_of(&self, module: &str) -> Vec<&str> {
        let exports = |own: &str| own == module || module == "java.se" && own.starts_with("java.");
        let found = self.packages.iter().filter(|(_, package)| exports(&package.module));
        found.map(|(name, _)| name.as_str()).collect()
    }

    pub(super) fn read(&self, package: &str, name: &str) -> Option<CompiledClass> {
        let Package { module, contents } = self.packages.get(package)?;
        let contents = contents.get_or_init(|| self.unpack(&format!("{module}/{package}")));
        let paragraph = &contents.text[contents.paragraphs.get(name)?.clone()];
        let mut entries = paragraph.lines().filter_map(entry);
        Some(CompiledClass { header: entries.next()?, members: entries.collect() })
    }

    fn unpack(&self, name: &str) -> Contents {
        let mut archive = self.archive.clone();
        let entry = archive.by_name(name).expect("the entry was listed");
        let text = std::io::read_to_string(entry).expect("the JDK table is intact");
        let (mut paragraphs, mut start) = (FxHashMap::default(), 0);
        for paragraph in text.split_inclusive("\n\n") {
            let name = paragraph.split('\t').next().unwrap_or_default();
            paragraphs.insert(name.to_owned(), start..start + paragraph.len());
            start += paragraph.len();
        }
        Contents { text, paragraphs }
    }
}

fn entry(line: &str) -> Option<Entry> {
    let mut columns = line.split('\t');
    Some(Entry {
        name: columns.next()?.to_owned(),
        flags: columns.next()?.parse().ok()?,
        signature: columns.next()?.to_owned(),
        constant: columns.next().map(unescape),
    })
}
