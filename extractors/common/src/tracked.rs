//! Reads the paths in git's index. `.gitignore` does not apply to them: such a file is part of the
//! project, and a change must not be able to hide it from a scan by ignoring it.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// The tracked files under a folder, relative to it. Empty outside a repository.
#[derive(Default)]
pub(crate) struct Tracked(BTreeSet<String>);

impl Tracked {
    pub(crate) fn under(root: &Path) -> Self {
        Self::read(root).unwrap_or_default()
    }

    fn read(root: &Path) -> Option<Self> {
        let bytes = |path: &Path| path.is_file().then(|| fs::read(path).ok())?;
        let top = root.ancestors().find(|folder| folder.join(".git").exists())?;
        // In a linked work tree or a submodule, `.git` is a file that names the real folder.
        let link = bytes(&top.join(".git")).and_then(|bytes| String::from_utf8(bytes).ok());
        let folder = link.as_ref().and_then(|text| text.strip_prefix("gitdir:")).unwrap_or(".git");
        let index = bytes(&top.join(folder.trim()).join("index"))?;
        // The index does not say whether its hashes are SHA-1 or SHA-256.
        let paths = [20, 32].into_iter().find_map(|hash_size| paths(&index, hash_size))?;
        let inside = root.strip_prefix(top).ok()?.iter();
        let prefix: String = inside.map(|part| format!("{}/", part.to_string_lossy())).collect();
        Some(Self(
            paths.iter().filter_map(|path| Some(path.strip_prefix(&prefix)?.into())).collect(),
        ))
    }

    /// Tells whether the path is a tracked file, or a folder that holds one.
    pub(crate) fn covers(&self, path: &str) -> bool {
        let folder = format!("{path}/");
        self.0.contains(path)
            || self.0.range(folder.clone()..).next().is_some_and(|next| next.starts_with(&folder))
    }
}

/// Parses versions 2 to 4 of the format in git's `gitformat-index`.
fn paths(index: &[u8], hash_size: usize) -> Option<Vec<String>> {
    const STAT_SIZE: usize = 40;
    const EXTENDED: u16 = 0x4000;
    const NAME_LENGTH: u16 = 0xFFF;
    let mut rest = index.strip_prefix(b"DIRC")?;
    let mut number = || Some(u32::from_be_bytes(rest.split_off(..4)?.try_into().ok()?));
    let (version, count) = (number()?, number()?);
    let (mut paths, mut name) = (Vec::new(), Vec::new());
    for _ in 0..count {
        let before = rest.len();
        rest.split_off(..STAT_SIZE + hash_size)?;
        let flags = u16::from_be_bytes(rest.split_off(..2)?.try_into().ok()?);
        rest.split_off(..if flags & EXTENDED == 0 { 0 } else { 2 })?;
        // Version 4 says how much of the previous name to drop, and gives what replaces it.
        let dropped = if version == 4 { varint(&mut rest)? } else { name.len() };
        name.truncate(name.len().checked_sub(dropped)?);
        name.extend(rest.split_off(..rest.iter().position(|&byte| byte == 0)?)?);
        rest.split_off(..if version == 4 { 1 } else { 8 - (before - rest.len()) % 8 })?;
        if name.len() != usize::from(flags & NAME_LENGTH) {
            return None;
        }
        paths.push(String::from_utf8_lossy(&name).into_owned());
    }
    Some(paths)
}

fn varint(bytes: &mut &[u8]) -> Option<usize> {
    let mut value = 0usize;
    loop {
        let &byte = bytes.split_off_first()?;
        value = value.checked_add(usize::from(byte & 0x7F))?;
        if byte < 0x80 {
            return Some(value);
        }
        value = value.checked_add(1)?.checked_mul(0x80)?;
    }
}
