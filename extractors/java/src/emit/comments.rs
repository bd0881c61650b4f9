//! Comments, and the text and block tags of Javadoc.

use std::ops::Range;

use quarry_database::Value;

use super::{Emitter, Slot, next};

impl Emitter<'_, '_> {
    pub(super) fn comments(&mut self) {
        let (source, comments) = (self.unit.syntax.text(), &self.unit.syntax.comments);
        // The last Javadoc before a declaration is its own, whatever other comments lie between.
        let mut pending = None;
        let mut rest = comments.iter().peekable();
        while let Some(first) = rest.next() {
            let (mut range, text) = (first.clone(), &source[first.clone()]);
            let gap = |end: usize| source[end..].len() - source[end..].trim_start().len();
            if text.starts_with("/**") && text.len() > 4 {
                pending = Some(self.javadoc(range.clone(), range.start + 3..range.end - 2, '*'));
            } else if is_markdown(text) {
                let follows = |end: usize, line: &Range<usize>| {
                    line.start == end + gap(end) && is_markdown(&source[line.clone()])
                };
                while let Some(line) = rest.next_if(|line| follows(range.end, line)) {
                    range.end = line.end;
                }
                pending = Some(self.javadoc(range.clone(), range.clone(), '/'));
            } else {
                let is_line = text.starts_with("//");
                let id = self.spanned(
                    if is_line { "@line_comment" } else { "@block_comment" },
                    range.clone(),
                );
                let end = text.len() - if is_line { 0 } else { 2 };
                self.out.text("comments", id, text.get(2..end).unwrap_or_default());
            }
            let following = range.end + gap(range.end);
            if rest.peek().is_none_or(|comment| comment.start != following) {
                self.javadocs.extend(pending.take().map(|javadoc| (following, javadoc)));
            }
        }
    }

    fn spanned(&mut self, kind: &str, range: Range<usize>) -> Value {
        let (id, span) = (self.out.facts.entity(kind), self.span(range));
        self.out.facts.locate(id, self.file, span);
        id
    }

    /// `margin` is the character that may be repeated at the start of each line.
    fn javadoc(&mut self, whole: Range<usize>, inside: Range<usize>, margin: char) -> Value {
        let (id, source) = (self.spanned("@javadoc", whole), self.unit.syntax.text());
        let (mut top, mut tag) = ((id, 0), None);
        let (mut run, mut offset, mut braces) = (Vec::new(), inside.start, 0);
        for line in source[inside].split_inclusive('\n') {
            offset += line.len();
            let mut text = line.trim_start().trim_start_matches(margin).trim_start();
            // An annotation inside `{@code …}` is not a tag.
            if text.starts_with('@') && braces == 0 {
                self.javadoc_run(&std::mem::take(&mut run), tag.as_mut().unwrap_or(&mut top));
                let name = word(&mut text, offset);
                let takes_name =
                    matches!(&source[name.clone()], "@param" | "@throws" | "@exception");
                let slot = tag.insert((self.javadoc_part("@javadoc_tag", &[name], &mut top), 0));
                if takes_name && !text.is_empty() {
                    self.javadoc_run(&[word(&mut text, offset)], slot);
                }
            }
            if braces > 0 || text.contains("{@") {
                braces =
                    (braces + text.matches('{').count()).saturating_sub(text.matches('}').count());
            }
            if !text.is_empty() {
                run.push(offset - text.len()..offset - text.len() + text.trim_end().len());
            }
        }
        self.javadoc_run(&run, tag.as_mut().unwrap_or(&mut top));
        id
    }

    fn javadoc_run(&mut self, lines: &[Range<usize>], slot: &mut Slot) {
        if !lines.is_empty() {
            self.javadoc_part("@javadoc_text", lines, slot);
        }
    }

    fn javadoc_part(&mut self, kind: &str, lines: &[Range<usize>], slot: &mut Slot) -> Value {
        let id = self.spanned(kind, lines[0].start..lines[lines.len() - 1].end);
        let (parent, position) = next(slot);
        self.row("javadoc_children", &[id, parent, position as Value]);
        let lines: Vec<_> =
            lines.iter().map(|line| &self.unit.syntax.text()[line.clone()]).collect();
        self.out.text("javadoc_texts", id, &lines.join(" "));
        id
    }
}

/// Java 23's documentation comments. A longer run of slashes is a ruled line.
fn is_markdown(comment: &str) -> bool {
    comment.starts_with("///") && !comment.starts_with("////")
}

/// Takes the first word off text that ends at the offset `end`, and returns where the word is.
fn word(text: &mut &str, end: usize) -> Range<usize> {
    let (start, length) = (end - text.len(), text.find(char::is_whitespace).unwrap_or(text.len()));
    *text = text[length..].trim_start();
    start..start + length
}
