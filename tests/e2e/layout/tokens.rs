//! Rust source as words, punctuation, plain strings and bracketed groups, without comments and other literals.

#[derive(PartialEq)]
pub enum Token {
    Word(String),
    Punct(char),
    /// What stands between the quotes, with its escapes.
    Text(String),
    /// The opening bracket, and what lies between it and the closing one.
    Group(char, Vec<Token>),
}

impl Token {
    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }
}

pub fn tokenize(mut text: &str) -> Vec<Token> {
    let tokens = group(&mut text);
    assert_eq!(text, "", "a bracket is closed that was never opened");
    tokens
}

fn group(text: &mut &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        if let Some(rest) = after_comment_or_literal(text) {
            if first == '"' {
                tokens.push(Token::Text(text[1..text.len() - rest.len() - 1].into()));
            }
            *text = rest;
            continue;
        }
        let word = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
        let (start, rest) = text.split_at(word.max(first.len_utf8()));
        *text = rest;
        match first {
            _ if word > 0 => tokens.push(Token::Word(start.into())),
            '(' | '[' | '{' => tokens.push(Token::Group(first, group(text))),
            ')' | ']' | '}' => break,
            _ if first.is_whitespace() => {}
            _ => tokens.push(Token::Punct(first)),
        }
    }
    tokens
}

fn after<'a>(text: &'a str, end: &str) -> &'a str {
    text.split_once(end).map_or("", |(_, rest)| rest)
}

fn after_comment_or_literal(text: &str) -> Option<&str> {
    if let Some(raw) = text.strip_prefix("br").or(text.strip_prefix('r')) {
        let inner = raw.trim_start_matches('#');
        return Some(after(inner.strip_prefix('"')?, &format!("\"{}", &raw[..raw.len() - inner.len()])));
    }
    match text.as_bytes() {
        [b'/', b'/', ..] => Some(after(text, "\n")),
        [b'/', b'*', ..] => Some(after(text, "*/")),
        [b'\'', b'\\', ..] => Some(after(&text[3..], "'")),
        // Without its closing quote it is a lifetime.
        [b'\'', ..] => text[1..].strip_prefix(|_: char| true)?.strip_prefix('\''),
        [b'"', ..] => {
            let mut is_escaped = false;
            let is_end = |c: char| {
                let is_end = c == '"' && !is_escaped;
                is_escaped = c == '\\' && !is_escaped;
                is_end
            };
            text[1..].split_once(is_end).map(|(_, rest)| rest)
        }
        _ => None,
    }
}
