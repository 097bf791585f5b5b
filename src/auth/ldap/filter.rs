//! Search filters (RFC 4515) from the templates in the settings.

use std::fmt::Write;

use ldap3::ldap_escape;

pub const ANY: &str = "(objectClass=*)";
/// So that a group with no members is found too. A class that a directory lacks matches nothing.
const GROUP_CLASSES: &str = "(objectClass=group)(objectClass=groupOfNames)(objectClass=groupOfUniqueNames)\
    (objectClass=groupOfMembers)(objectClass=posixGroup)";

/// Fills the placeholders in one pass, so that a name which looks like one stays a name.
pub fn fill(template: &str, user: &str, dn: &str) -> String {
    let pieces: Vec<_> =
        template.split("{dn}").map(|piece| piece.replace("{user}", &ldap_escape(user))).collect();
    pieces.join(&ldap_escape(dn))
}

/// Finds every group that the template could find for some user.
pub fn any_group(template: &str) -> String {
    replace_membership(template, |attribute| match attribute {
        "" => format!("(|{GROUP_CLASSES})"),
        attribute => format!("(|({attribute}=*){GROUP_CLASSES})"),
    })
}

/// Only the template's conditions that are not about the user.
pub fn without_membership(template: &str) -> String {
    replace_membership(template, |_| ANY.into())
}

/// Replaces each comparison that has a placeholder. In a value, brackets are always escaped.
fn replace_membership(template: &str, replacement: impl Fn(&str) -> String) -> String {
    let (mut filter, mut negations) = (String::new(), Vec::new());
    for piece in template.split('(').skip(1) {
        let (item, closing) = piece.split_at(piece.find(')').unwrap_or(piece.len()));
        negations.push(item.starts_with('!'));
        if item.contains("{dn}") || item.contains("{user}") {
            let attribute = item.split([':', '=', '~', '<', '>']).next().unwrap_or_default();
            match negations.iter().filter(|negates| **negates).count() % 2 {
                0 => filter.push_str(&replacement(attribute)),
                _ => _ = write!(filter, "(!{ANY})"),
            }
            filter.push_str(closing.strip_prefix(')').unwrap_or(closing));
        } else {
            _ = write!(filter, "({piece}");
        }
        negations.truncate(negations.len().saturating_sub(closing.matches(')').count()));
    }
    filter
}

pub fn escape_bytes(bytes: &[u8]) -> String {
    bytes.iter().fold(String::new(), |mut escaped, byte| {
        _ = write!(escaped, "\\{byte:02x}");
        escaped
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_stay_text_in_a_filter() {
        assert_eq!(
            fill("(|(uid={user})(member={dn}))", "*)({dn}", "cn=Doe\\, {user}"),
            "(|(uid=\\2a\\29\\28{dn})(member=cn=Doe\\5c, {user}))"
        );
    }

    #[test]
    fn other_conditions_stay_when_the_user_is_taken_out() {
        let template = "(&(!(mail=*))(!(owner={dn}))(member:1.2.840.113556.1.4.1941:={dn}))";
        let others = "(&(!(mail=*))(!(!(objectClass=*)))";
        assert_eq!(any_group(template), format!("{others}(|(member=*){GROUP_CLASSES}))"));
        assert_eq!(without_membership(template), format!("{others}(objectClass=*))"));
    }
}
