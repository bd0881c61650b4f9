//! A rule's help, in the forms that reports need.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

#[derive(Clone)]
pub(crate) struct Help {
    pub(crate) markdown: String,
}

impl Help {
    pub(crate) fn new(markdown: String) -> Self {
        Self { markdown }
    }

    fn events(&self) -> Parser<'_> {
        Parser::new_ext(&self.markdown, Options::ENABLE_TABLES)
    }

    pub(crate) fn plain_text(&self) -> String {
        let mut out = String::new();
        for event in self.events() {
            match event {
                Event::Text(text) | Event::Code(text) => out += &text,
                Event::Html(text) | Event::InlineHtml(text) => out += &text,
                Event::Start(Tag::Item) => out += "- ",
                Event::SoftBreak | Event::End(TagEnd::TableCell) => out += " ",
                Event::End(TagEnd::Paragraph | TagEnd::Heading(_)) => out += "\n\n",
                Event::HardBreak
                | Event::End(TagEnd::Item | TagEnd::List(_) | TagEnd::CodeBlock)
                | Event::End(TagEnd::TableHead | TagEnd::TableRow) => out += "\n",
                _ => {}
            }
        }
        out.trim_end().to_owned()
    }

    /// The help may come from the scanned repository, so it gets no markup, script or image of its own.
    pub(crate) fn html(&self) -> String {
        let mut is_web_link = false;
        let events = self.events().filter_map(|event| match event {
            Event::Html(text) | Event::InlineHtml(text) => Some(Event::Text(text)),
            Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => None,
            Event::Start(Tag::Link { ref dest_url, .. }) => {
                is_web_link = dest_url.starts_with("https://") || dest_url.starts_with("http://");
                is_web_link.then_some(event)
            }
            Event::End(TagEnd::Link) => is_web_link.then_some(event),
            _ => Some(event),
        });
        let mut out = String::new();
        pulldown_cmark::html::push_html(&mut out, events);
        out
    }

    /// The first paragraph under a heading such as "Fixed", "How to fix it" or "Recommendation".
    pub(crate) fn fix(&self) -> Option<String> {
        let is_heading = |line: &str| {
            let line = line.to_lowercase();
            let mut words = line.split_whitespace();
            line.starts_with("##")
                && words
                    .any(|word| word == "fix" || word == "fixed" || word.starts_with("recommend"))
        };
        let lines = self.markdown.lines().skip_while(|line| !is_heading(line)).skip(1);
        let is_prose =
            |line: &&str| !line.is_empty() && !line.starts_with(['#']) && !line.starts_with("```");
        let paragraph: Vec<_> =
            lines.map(str::trim).skip_while(|line| line.is_empty()).take_while(is_prose).collect();
        (!paragraph.is_empty()).then(|| paragraph.join(" "))
    }
}
