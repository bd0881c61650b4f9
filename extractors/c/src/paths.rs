//! Questions about paths that have `/` between their parts.

pub(crate) fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// Counts the folders that lead to both files.
pub(crate) fn shared_folders(a: &str, b: &str) -> usize {
    a.bytes().zip(b.bytes()).take_while(|(a, b)| a == b).filter(|pair| pair.0 == b'/').count()
}

pub(crate) fn has_extension(path: &str, extensions: &[&str]) -> bool {
    path.rsplit_once('.').is_some_and(|(_, extension)| extensions.contains(&extension))
}

pub(crate) fn is_includable(path: &str) -> bool {
    let path = path.strip_suffix(".in").unwrap_or(path);
    has_extension(path, &["c", "h", "inc", "inl", "def", "tbl"])
}
