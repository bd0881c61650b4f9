//! Built-ins that take a regular expression in Java's syntax.

use std::cell::RefCell;
use std::rc::Rc;

use fancy_regex::{Captures, Regex};
use rustc_hash::FxHashMap;

use super::string::Text;
use super::{Call, Table};
use crate::Sort::{Int, String as Str};

/// Java's ASCII-only `\p{…}` classes, which the regex crate spells as POSIX classes.
const POSIX_CLASSES: [&str; 13] = [
    "Lower", "Upper", "ASCII", "Alpha", "Digit", "Alnum", "Punct", "Graph", "Print", "Blank",
    "Cntrl", "XDigit", "Space",
];

/// Respells the parts of a Java pattern that mean something else to the regex crate.
fn translate(pattern: &str) -> String {
    let (mut out, mut rest) = (String::new(), pattern.chars());
    let literal = |out: &mut String, c: char| out.push_str(&format!("\\x{{{:X}}}", c as u32));
    while let Some(c) = rest.next() {
        if c != '\\' {
            out.push(c);
            continue;
        }
        match rest.next() {
            Some('Q') => {
                let (quoted, after) =
                    rest.as_str().split_once("\\E").unwrap_or((rest.as_str(), ""));
                quoted.chars().for_each(|c| literal(&mut out, c));
                rest = after.chars();
            }
            Some('d') => out.push_str("[0-9]"),
            Some('D') => out.push_str("[^0-9]"),
            Some('w') => out.push_str("[[:word:]]"),
            Some('W') => out.push_str("[[:^word:]]"),
            Some('s') => out.push_str("[[:space:]]"),
            Some('S') => out.push_str("[[:^space:]]"),
            Some('h') => out.push_str("[\\t\\p{Zs}]"),
            Some('H') => out.push_str("[^\\t\\p{Zs}]"),
            Some(letter @ ('p' | 'P')) => {
                let named = rest.as_str().strip_prefix('{').and_then(|text| text.split_once('}'));
                if let Some((name, after)) = named.filter(|(name, _)| POSIX_CLASSES.contains(name))
                {
                    let negation = if letter == 'P' { "^" } else { "" };
                    out.push_str(&format!("[[:{negation}{}:]]", name.to_lowercase()));
                    rest = after.chars();
                } else {
                    out.extend(['\\', letter]);
                }
            }
            Some(c) if !c.is_ascii_alphanumeric() => literal(&mut out, c),
            other => out.extend(['\\'].into_iter().chain(other)),
        }
    }
    out
}

type Compiled = Result<Rc<Regex>, String>;

/// Compiles a pattern, to match a whole string or to search one.
pub(super) fn compile(pattern: &str, whole: bool) -> Compiled {
    thread_local! {
        static CACHES: RefCell<[FxHashMap<String, Compiled>; 2]> = RefCell::default();
    }
    CACHES.with_borrow_mut(|caches| {
        let cache = &mut caches[usize::from(whole)];
        if let Some(compiled) = cache.get(pattern) {
            return compiled.clone();
        }
        let translated = translate(pattern);
        let compiled =
            Regex::new(&if whole { format!("\\A(?:{translated})\\z") } else { translated });
        let compiled = compiled.map(Rc::new).map_err(|error| invalid(pattern, &error));
        cache.insert(pattern.to_owned(), compiled.clone());
        compiled
    })
}

fn invalid(pattern: &str, error: &fancy_regex::Error) -> String {
    match error {
        fancy_regex::Error::ParseError(_, cause) => {
            format!("invalid regular expression {pattern:?}: {cause}")
        }
        _ => format!("cannot use the regular expression {pattern:?}: {error}"),
    }
}

/// Says what is wrong with the syntax of a pattern, if anything.
pub fn check_regex(pattern: &str) -> Result<(), String> {
    let parsed = fancy_regex::Expr::parse_tree(&translate(pattern));
    parsed.map(drop).map_err(|error| invalid(pattern, &error))
}

/// Runs `action` with the pattern in the second argument, and reports what goes wrong.
fn with_regex(
    call: &mut Call,
    whole: bool,
    action: fn(&mut Call, &Regex) -> Result<(), Box<fancy_regex::Error>>,
) {
    let pattern = call.get(1);
    let run = |regex: Rc<Regex>| action(call, &regex).map_err(|error| invalid(pattern, &error));
    call.error = compile(pattern, whole).and_then(run).err();
}

/// Appends a replacement in which `$1` and `${name}` are groups and a backslash quotes.
fn expand(template: &str, captures: &Captures, out: &mut String) {
    let mut rest = template.chars();
    while let Some(c) = rest.next() {
        let after = rest.as_str();
        let named = after.strip_prefix('{').and_then(|text| text.split_once('}'));
        let number = |digits: usize| after.get(..digits)?.parse::<usize>().ok();
        let digits = [2, 1].into_iter().find(|&n| number(n).is_some_and(|n| n < captures.len()));
        let (group, after) = match (c, named, digits) {
            ('$', Some((name, after)), _) => (captures.name(name), after),
            ('$', _, Some(digits)) => {
                (number(digits).and_then(|n| captures.get(n)), &after[digits..])
            }
            _ => {
                out.extend(if c == '\\' { rest.next() } else { Some(c) });
                continue;
            }
        };
        out.push_str(group.map_or("", |group| group.as_str()));
        rest = after.chars();
    }
}

pub(super) fn register(t: &mut Table) {
    t.add("string.regexpMatch", &[Str, Str]).without_result().mode(0b11, 0.2, |call| {
        with_regex(call, true, |call, regex| {
            if regex.is_match(call.get(0))? {
                call.emit();
            }
            Ok(())
        });
    });
    t.add("string.regexpCapture", &[Str, Str, Int, Str]).mode(0b0011, 1.0, |call| {
        with_regex(call, true, |call, regex| {
            if let Some(captures) = regex.captures(call.get(0))? {
                let mut groups =
                    (0..).zip(captures.iter()).filter_map(|(n, g)| Some((n, g?.as_str())));
                groups.all(|(n, group)| call.set::<i32>(2, n).set(3, group).emit());
            }
            Ok(())
        });
    });
    t.add("string.regexpFind", &[Str, Str, Int, Int, Str]).mode(0b00011, 2.0, |call| {
        with_regex(call, false, |call, regex| {
            let text: Text = call.get(0);
            for (n, found) in (0..).zip(regex.find_iter(text.text)) {
                let found = found?;
                call.set::<i32>(2, n)
                    .set(3, text.position(found.start()))
                    .set(4, found.as_str())
                    .emit();
            }
            Ok(())
        });
    });
    t.add("string.regexpReplaceAll", &[Str; 4]).mode(0b0111, 1.0, |call| {
        with_regex(call, false, |call, regex| {
            let template = call.get(2);
            let replace = |captures: &Captures| {
                let mut replacement = String::new();
                expand(template, captures, &mut replacement);
                replacement
            };
            let replaced = regex.try_replacen(call.get(0), 0, replace)?;
            call.each(3, [replaced.into_owned()]);
            Ok(())
        });
    });
}
