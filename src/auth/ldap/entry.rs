//! What a directory's entry says.

use ldap3::SearchEntry;

pub fn values<'a>(entry: &'a SearchEntry, attribute: &str) -> impl Iterator<Item = &'a str> {
    let found = entry.attrs.iter().find(|(name, _)| name.eq_ignore_ascii_case(attribute));
    found.into_iter().flat_map(|(_, values)| values).map(String::as_str)
}

/// The value that the entry goes by: the one in its DN, or else the least. Values come in no order (RFC 4511, 4.1.7).
pub fn name<'a>(entry: &'a SearchEntry, attribute: &str) -> Option<&'a str> {
    let own = first_value(&entry.dn).to_lowercase();
    values(entry, attribute).min_by_key(|value| (value.to_lowercase() != own, *value))
}

/// The value of a DN's first attribute, without the escapes of RFC 4514.
fn first_value(dn: &str) -> String {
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
    fn an_entrys_name_does_not_depend_on_the_order_of_its_values() {
        for (dn, expected) in [
            ("CN=zo\\C3\\AB\\, it,dc=example", "Zoë, IT"),
            ("cn=Zoë\\2C IT+uid=1,dc=example", "Zoë, IT"),
            ("uid=1,dc=example", "Alias"),
        ] {
            for names in [["Zoë, IT", "Alias"], ["Alias", "Zoë, IT"]] {
                let attrs = [("cn".into(), names.map(String::from).into())].into();
                let entry = SearchEntry { dn: dn.into(), attrs, bin_attrs: Default::default() };
                assert_eq!(name(&entry, "CN"), Some(expected), "{dn}");
            }
        }
    }
}
