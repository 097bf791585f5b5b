//! `layers.properties`, `services.properties` and `rest.properties`.

use encoding_rs::WINDOWS_1252;

use super::files::Folder;
use super::properties::{self, Property};
use crate::admin::import::Imported;
use crate::cli::outcome::Failure;
use crate::policy::{ADMIN, Acls, PolicyError, ROLE_ADMINISTRATOR, Roles};
use crate::support::text;

type Add = fn(&mut Acls, &str, &str) -> Result<(), PolicyError>;

pub fn read(folder: &Folder, found: &mut Imported) -> Result<(), Failure> {
    let files: [(&str, Add); 3] = [
        ("layers.properties", add_layer_rule),
        ("services.properties", |acls, key, roles| {
            key.parse().map(|key| _ = acls.services.insert(key, roles.into()))
        }),
        ("rest.properties", |acls, key, roles| key.parse().map(|key| acls.rest.push((key, roles.into())))),
    ];
    let mut acls = Acls::default();
    for (file, add) in files {
        for Property { line, key, value } in properties_of(folder, file)? {
            found.count_item();
            // GeoServer passes over a rule that it cannot read, too.
            if let Err(error) = add(&mut acls, &key, &value) {
                found.lose(format!("{file}, line {line}"), error);
            }
        }
    }
    let opens = |roles: &Roles| roles.0.iter().any(|role| role != ADMIN && role != ROLE_ADMINISTRATOR);
    for (key, roles) in acls.rest.iter().filter(|(_, roles)| opens(roles)) {
        found.note(format!("The REST rule {key} now opens paths of the admin port to {roles}."));
    }
    found.draft.set_acls(acls);
    Ok(())
}

fn add_layer_rule(acls: &mut Acls, key: &str, value: &str) -> Result<(), PolicyError> {
    match key {
        _ if key.eq_ignore_ascii_case("mode") => acls.mode = value.parse()?,
        "filesystemSandbox" => {
            return Err(PolicyError::invalid("filesystemSandbox is GeoServer's own business; keep it there"));
        }
        _ => _ = acls.layers.insert(key.parse()?, value.into()),
    }
    Ok(())
}

fn properties_of(folder: &Folder, file: &str) -> Result<Vec<Property>, Failure> {
    let bytes = folder.bytes(file)?.unwrap_or_default();
    properties::parse(&decode(&bytes)).map_err(|error| folder.fault(file, error))
}

/// Java reads these files as Latin-1. One that is valid UTF-8 or UTF-16 was saved so by an editor,
/// and two editors can leave lines of both kinds.
fn decode(bytes: &[u8]) -> String {
    let line = |line| text::decode(line, None).unwrap_or_else(|_| WINDOWS_1252.decode(line).0);
    let by_line = || bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')).map(line).collect();
    text::decode(bytes, None).map_or_else(|_| by_line(), Into::into)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_in_latin_1_does_not_garble_those_in_utf_8() {
        assert_eq!(decode(b"# \xe8\r\na.r=R\xc3\x96D\nb.r=R\xd6D"), "# è\r\na.r=RÖD\nb.r=RÖD");
    }
}
