//! docs/refusals.md quotes every refusal of the source, and no other.

use std::collections::HashMap;
use std::fs;

use crate::layout::tokens::{Token, tokenize};
use crate::layout::{files_in, root};

/// The functions that make a refusal of their argument.
const REFUSING: [&str; 3] = ["refused", "refusal", "challenge"];

#[derive(Default)]
struct Messages {
    all: Vec<String>,
    refusals: Vec<String>,
}

impl Messages {
    fn of_the_source() -> Self {
        let mut messages = Self::default();
        for file in files_in(&root().join("src")) {
            let name = file.strip_prefix(root()).unwrap().to_str().unwrap().replace('\\', "/");
            let is_data_port = ["area", "enforce", "filter", "geoserver", "ows", "proxy", "reply", "support"]
                .iter()
                .any(|module| name.starts_with(&format!("src/{module}")));
            if is_data_port && name.ends_with(".rs") && !name.contains("/tests") {
                messages.add(&fs::read_to_string(file).unwrap());
            }
        }
        messages
    }

    fn add(&mut self, source: &str) {
        let tokens = tokenize(source.split("#[cfg(test)]\nmod tests {").next().unwrap());
        self.all.extend(texts(&tokens, &HashMap::new()));
        self.find_refusals(&tokens, HashMap::new());
    }

    /// `bound` has the texts of the variables in scope, since a message is often built on the line before.
    fn find_refusals(&mut self, tokens: &[Token], mut bound: HashMap<String, Vec<String>>) {
        for (at, token) in tokens.iter().enumerate() {
            match (token, &tokens[at + 1..]) {
                (Token::Word(word), [Token::Word(name), Token::Punct('='), rest @ ..]) if word == "let" => {
                    let value = rest.split(|token| *token == Token::Punct(';')).next().unwrap();
                    bound.insert(name.clone(), texts(value, &HashMap::new()));
                }
                (Token::Word(word), [Token::Group('(', arguments), ..]) if REFUSING.contains(&&**word) => {
                    self.refusals.extend(texts(arguments, &bound).into_iter().take(1));
                }
                (Token::Group(_, inner), _) => self.find_refusals(inner, bound.clone()),
                _ => {}
            }
        }
    }
}

fn texts(tokens: &[Token], bound: &HashMap<String, Vec<String>>) -> Vec<String> {
    let of_token = |token: &Token| match token {
        Token::Text(text) => vec![as_quoted(text)],
        Token::Word(name) => bound.get(name).cloned().unwrap_or_default(),
        Token::Group(_, inner) => texts(inner, bound),
        Token::Punct(_) => Vec::new(),
    };
    tokens.iter().flat_map(of_token).collect()
}

/// A format string on one line, with `…` for each placeholder.
fn as_quoted(literal: &str) -> String {
    let line: String = literal.split("\\\n").map(str::trim_start).collect();
    let mut parts = line.split('{');
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |text, part| text + "…" + part.split_once('}').map_or(part, |(_, rest)| rest))
}

/// The code spans in the first column of the tables of messages.
fn quotes(page: &str) -> Vec<&str> {
    let cells = page.lines().filter(|line| line.starts_with("| `")).filter_map(|row| row.split('|').nth(1));
    cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
}

fn unlisted<'a>(messages: &'a Messages, quotes: &[&str]) -> Vec<&'a String> {
    let is_listed = |message: &str| quotes.iter().any(|quote| message.starts_with(quote));
    let has_words = |message: &str| message.contains(char::is_alphabetic);
    messages.refusals.iter().filter(|message| has_words(message) && !is_listed(message)).collect()
}

#[test]
fn the_page_has_every_refusal_of_the_source() {
    let (messages, page) = (Messages::of_the_source(), super::read("docs/refusals.md"));
    assert!(messages.refusals.len() > 50, "the refusals are no longer found");
    let unlisted = unlisted(&messages, &quotes(&page));
    assert!(unlisted.is_empty(), "quote the start of each in docs/refusals.md: {unlisted:#?}");
}

#[test]
fn the_source_has_every_message_of_the_page() {
    let (messages, page) = (Messages::of_the_source(), super::read("docs/refusals.md"));
    let mut quotes = quotes(&page);
    assert!(quotes.len() > 50, "the quotes are no longer found");
    quotes.retain(|quote| !messages.all.iter().any(|message| message.starts_with(quote)));
    assert!(quotes.is_empty(), "no message starts so; correct docs/refusals.md: {quotes:#?}");
}

#[test]
fn a_refusal_is_found_however_its_message_is_built() {
    let mut messages = Messages::default();
    messages.add(
        r#"fn check() {
            let message = format!("No {} \
                here", layer.name);
            if a { return Err(Exception::refused(message)); }
            Err(Exception::refused(format!("{name} is listed")).at("filter"))?;
            Err(Exception::invalid("bbox", "Not a refusal"))?;
            Err(context.challenge("Not you"))
        }"#,
    );
    assert_eq!(unlisted(&messages, &["… is listed"]), ["No … here", "Not you"]);
}
