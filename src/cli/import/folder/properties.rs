//! Java's properties format, in which GeoServer keeps its access rules.

#[derive(Debug, PartialEq)]
pub struct Property {
    pub line: usize,
    pub key: String,
    pub value: String,
}

#[derive(Debug, PartialEq, thiserror::Error)]
#[error("line {0} has a \\u that four hexadecimal digits do not follow")]
pub struct BadEscape(usize);

const BLANKS: [char; 3] = [' ', '\t', '\x0c'];

/// The properties in file order. A repeated key keeps its first place and its last value, as in GeoServer.
pub fn parse(text: &str) -> Result<Vec<Property>, BadEscape> {
    let text = text.replace("\r\n", "\n");
    let mut lines = (1..).zip(text.split(['\n', '\r']).map(|line| line.trim_start_matches(BLANKS)));
    let mut properties: Vec<Property> = Vec::new();
    let mut places = std::collections::HashMap::new();
    while let Some((line, first)) = lines.next() {
        if first.is_empty() || first.starts_with(['#', '!']) {
            continue;
        }
        let mut whole = first.to_owned();
        while whole.chars().rev().take_while(|character| *character == '\\').count() % 2 == 1 {
            whole.pop();
            whole.push_str(lines.next().map_or("", |(_, next)| next));
        }
        let (key, value) = split(&whole);
        let (key, value) = unescape(key).zip(unescape(value)).ok_or(BadEscape(line))?;
        let place = *places.entry(key.clone()).or_insert(properties.len());
        let property = Property { line, key, value };
        match properties.get_mut(place) {
            Some(earlier) => *earlier = property,
            None => properties.push(property),
        }
    }
    Ok(properties)
}

fn split(line: &str) -> (&str, &str) {
    let mut escaped = false;
    let end = line.find(|character| {
        let ends = !escaped && (matches!(character, '=' | ':') || BLANKS.contains(&character));
        escaped = character == '\\' && !escaped;
        ends
    });
    let (key, rest) = end.and_then(|end| line.split_at_checked(end)).unwrap_or((line, ""));
    let rest = rest.trim_start_matches(BLANKS);
    (key, rest.strip_prefix(['=', ':']).unwrap_or(rest).trim_start_matches(BLANKS))
}

fn unescape(text: &str) -> Option<String> {
    // `\u` gives UTF-16 units, and a pair of them may be one character.
    let mut units = Vec::new();
    let mut characters = text.chars();
    while let Some(mut character) = characters.next() {
        if character == '\\' {
            character = match characters.next()? {
                'u' => {
                    let digits: String =
                        characters.by_ref().take(4).filter(char::is_ascii_hexdigit).collect();
                    units.push(u16::from_str_radix(&digits, 16).ok().filter(|_| digits.len() == 4)?);
                    continue;
                }
                't' => '\t',
                'n' => '\n',
                'r' => '\r',
                'f' => '\x0c',
                other => other,
            };
        }
        units.extend_from_slice(character.encode_utf16(&mut [0; 2]));
    }
    String::from_utf16(&units).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pairs(text: &str) -> Vec<(String, String)> {
        parse(text).unwrap().into_iter().map(|property| (property.key, property.value)).collect()
    }

    #[test]
    fn separators_escapes_and_continuations_are_read() {
        let text =
            "# no\\\n a = 1\r\nb:2\rc 3,\\\n   4\n! no\nt.x\\\\.y.r=\\u00e8\\ud83d\\ude00\nk\\:\\ =\nbare";
        let expected =
            [("a", "1"), ("b", "2"), ("c", "3,4"), (r"t.x\.y.r", "è😀"), ("k: ", ""), ("bare", "")];
        assert_eq!(pairs(text), expected.map(|(key, value)| (key.to_owned(), value.to_owned())));
    }

    #[test]
    fn a_repeated_key_keeps_its_last_value() {
        assert_eq!(pairs("a=1\nb=2\na=3"), [("a".into(), "3".into()), ("b".into(), "2".into())]);
    }

    #[test]
    fn a_broken_escape_names_its_line() {
        assert_eq!(parse("a=1\nb=\\u12"), Err(BadEscape(2)));
    }
}
