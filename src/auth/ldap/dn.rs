//! The parts of a distinguished name (RFC 4514). Only the directory can tell whether two are equal, so it is asked.

/// Splits at each separator that has no backslash before it.
pub fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_escaped = false;
    text.split(move |character| {
        let splits = character == separator && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        splits
    })
}

pub fn is_valid(dn: &str) -> bool {
    let is_type = |name: &str| name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '.');
    let mut pairs = split(dn, ',').flat_map(|rdn| split(rdn, '+')).map(|pair| pair.split_once('='));
    pairs.all(|pair| {
        pair.map(|(name, value)| (name.trim(), value.trim()))
            .is_some_and(|(name, value)| !name.is_empty() && is_type(name) && !value.is_empty())
    })
}

/// The `dc` components at the end, which name an Active Directory domain.
pub fn domain(dn: &str) -> Option<String> {
    let rdns: Vec<_> = split(dn, ',').collect();
    let is_dc =
        |rdn: &&str| rdn.split_once('=').is_some_and(|(name, _)| name.trim().eq_ignore_ascii_case("dc"));
    let start = rdns.iter().rposition(|rdn| !is_dc(rdn)).map_or(0, |at| at + 1);
    rdns.get(start..).filter(|domain| !domain.is_empty()).map(|domain| domain.join(","))
}

/// The value of the first attribute, without its escapes.
pub fn first_value(dn: &str) -> String {
    let (mut rest, mut value) = (dn.split_once('=').unwrap_or_default().1.as_bytes(), Vec::new());
    let hex = |digit: &u8| char::from(*digit).to_digit(16);
    loop {
        let byte;
        (byte, rest) = match rest {
            [] | [b',' | b'+', ..] => return String::from_utf8_lossy(&value).into(),
            [b'\\', high, low, rest @ ..] if let (Some(high), Some(low)) = (hex(high), hex(low)) => {
                ((high * 16 + low) as u8, rest)
            }
            [b'\\', byte, rest @ ..] | [byte, rest @ ..] => (*byte, rest),
        };
        value.push(byte);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_escaped_comma_starts_no_component() {
        assert_eq!(domain(r"CN=a\,DC=b,DC=example,dc=org").unwrap(), "DC=example,dc=org");
        assert_eq!(domain(r"CN=a\\,DC=b").unwrap(), "DC=b");
        assert_eq!(domain("dc=a,o=example"), None);
    }
}
