//! What a directory's entry says.

use ldap3::SearchEntry;

use super::dn;

pub fn values<'a>(entry: &'a SearchEntry, attribute: &str) -> impl Iterator<Item = &'a str> {
    let found = entry.attrs.iter().find(|(name, _)| name.eq_ignore_ascii_case(attribute));
    found.into_iter().flat_map(|(_, values)| values).map(String::as_str)
}

/// The first value of a binary attribute. The library files one that happens to be UTF-8 among the texts.
pub fn bytes<'a>(entry: &'a SearchEntry, attribute: &str) -> Option<&'a [u8]> {
    let found = entry.bin_attrs.iter().find(|(name, _)| name.eq_ignore_ascii_case(attribute));
    let binary = found.and_then(|(_, values)| values.first()).map(Vec::as_slice);
    binary.or_else(|| values(entry, attribute).next().map(str::as_bytes))
}

/// The value that the entry goes by: the one in its DN, or else the least. Values come in no order (RFC 4511, 4.1.7).
pub fn name<'a>(entry: &'a SearchEntry, attribute: &str) -> Option<&'a str> {
    let own = dn::first_value(&entry.dn).to_lowercase();
    values(entry, attribute).min_by_key(|value| (value.to_lowercase() != own, *value))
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
