//! The `@key value` tags of a query's leading QLDoc comment.

/// Returns the tags of the QLDoc comment that a file starts with, in order.
pub fn metadata(text: &str) -> Vec<(String, String)> {
    let comment = text.trim_start().strip_prefix("/**").and_then(|rest| rest.split_once("*/"));
    let mut tags: Vec<(String, Vec<&str>)> = Vec::new();
    for line in comment.map_or("", |(comment, _)| comment).lines() {
        let mut words = line.trim_start().trim_start_matches('*').split_whitespace().peekable();
        if let Some(key) = words.next_if(|word| word.starts_with('@')) {
            tags.push((key[1..].to_owned(), Vec::new()));
        }
        if let Some((_, value)) = tags.last_mut() {
            value.extend(words);
        }
    }
    tags.into_iter().map(|(key, value)| (key, value.join(" "))).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn values_run_on_to_the_next_tag() {
        let tags =
            super::metadata("/**\n * Intro.\n * @id a/b\n * @tags one\n *       two\n */ select 1");
        assert_eq!(tags, [("id".into(), "a/b".into()), ("tags".into(), "one two".into())]);
    }
}
