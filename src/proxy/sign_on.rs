//! Single sign-on on passed paths: the caller, as GeoServer's HTTP header authentication reads one.

use http::header::AUTHORIZATION;
use http::{HeaderMap, HeaderName, HeaderValue};
use percent_encoding::percent_encode_byte;

use crate::ows::Exception;
use crate::policy::Caller;

/// GeoServer makes `root` an administrator whatever its roles, and `admin` is its stock one.
const ADMINISTRATORS: [&str; 2] = ["root", "admin"];
/// To GeoServer, it is an administrator of users.
const GROUP_ADMINISTRATOR: &str = "ROLE_GROUP_ADMIN";

pub struct SignOn {
    pub user_header: HeaderName,
    pub roles_header: Option<HeaderName>,
}

impl SignOn {
    /// Puts the caller in the place of its credentials, which mean nothing to GeoServer.
    pub fn write(&self, caller: &Caller, headers: &mut HeaderMap) -> Result<(), Exception> {
        for name in self.roles_header.iter().chain([&self.user_header, &AUTHORIZATION]) {
            headers.remove(name);
        }
        let Some(user) = &caller.user else { return Ok(()) };
        let is_administrator = caller.is_administrator();
        if !is_administrator && ADMINISTRATORS.iter().any(|name| user.eq_ignore_ascii_case(name)) {
            return Err(Exception::refused(format!(
                "GeoServer would take the user {user:?} for its administrator"
            )));
        }
        let value = |bytes: Vec<u8>| HeaderValue::from_bytes(&bytes).map_err(Exception::malformed);
        headers.insert(&self.user_header, value(encoded(user, ""))?);
        if let Some(name) = &self.roles_header {
            let roles = caller.roles.iter().chain(&caller.ignored_roles);
            let roles = roles.filter(|role| is_administrator || *role != GROUP_ADMINISTRATOR);
            let roles: Vec<_> = roles.map(|role| encoded(role, ";(),=")).collect();
            headers.insert(name, value(roles.join(&b';'))?);
        }
        Ok(())
    }
}

/// In Latin-1, as Java reads a header. What that lacks, or would be trimmed or split at, is percent-encoded,
/// so that no name can pass for another.
fn encoded(name: &str, separators: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (at, character) in name.char_indices() {
        let is_outer = at == 0 || at + character.len_utf8() == name.len();
        let is_special = character.is_control() || character == '%' || separators.contains(character);
        match u8::try_from(character) {
            Ok(byte) if !(is_special || is_outer && character.is_whitespace()) => bytes.push(byte),
            _ => {
                bytes.extend(character.to_string().bytes().flat_map(|byte| percent_encode_byte(byte).bytes()))
            }
        }
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_can_pass_for_another() {
        assert_eq!(encoded("Zoë A", ""), b"Zo\xeb A");
        assert_eq!(encoded(" root\n%я ", ""), b"%20root%0A%25%D1%8F%20");
        assert_eq!(encoded("A;ROLE_ADMINISTRATOR(a)", ";()"), b"A%3BROLE_ADMINISTRATOR%28a%29");
    }
}
