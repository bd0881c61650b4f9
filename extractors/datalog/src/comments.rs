//! The comments that document declarations.

/// Returns the comment that ends on the line before the one that holds `offset`, if it has its
/// lines to itself. A run of `//` lines is one comment.
pub(crate) fn above(text: &str, offset: usize) -> Option<&str> {
    let before = &text[..text[..offset].rfind('\n')?];
    let last = before.rsplit('\n').next()?.trim();
    if last.ends_with("*/") && !last.starts_with("//") {
        let (rest, comment) = before.split_at(before.rfind("/*")?);
        return rest.rsplit('\n').next()?.trim().is_empty().then(|| comment.trim_end());
    }
    let lines = before.rsplit('\n').take_while(|line| line.trim_start().starts_with("//"));
    let length = lines.map(|line| line.len() + 1).sum::<usize>().checked_sub(1)?;
    Some(before[before.len() - length..].trim())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_comment_documents_the_next_line_only() {
        let above = |text: &'static str| super::above(text, text.len());
        assert_eq!(above("a().\n // é\n// two\n.decl r"), Some("// é\n// two"));
        assert_eq!(above("/* one\n */\n.decl r"), Some("/* one\n */"));
        assert_eq!(above("// far\n\n.decl r"), None);
        assert_eq!(above("a(). // its own\n.decl r"), None);
        assert_eq!(above("a(). /* its own */\n.decl r"), None);
        assert_eq!(above(".decl r"), None);
    }
}
