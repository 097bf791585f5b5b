//! A database's keys come as they are in a feature's id, but GeoServer alters an id before it looks for the row.
//! It URL-decodes it, collapses its white space, and drops a dot at its end and the table's name at the start of the key.

use crate::filter::{Comparison, Expr, Filter, Literal};

/// Whether the id selects its own row when that is read. `A+B` selects the row `A B`.
pub fn selects_its_own_row(id: &str) -> bool {
    !id.contains(['%', '+', '\t', '\n', '\r']) && !id.contains("  ") && !id.ends_with(['.', ' '])
}

/// Ids of which one selects this id's own row, whether or not the store decodes them.
pub fn spellings(id: &str) -> Vec<String> {
    let escaped = id.replace('%', "%25").replace('+', "%2B").replace(' ', "%20");
    if selects_its_own_row(id) { vec![id.into()] } else { vec![id.into(), escaped] }
}

/// The ids of one feature type, as a write takes them.
#[derive(Clone, Debug, Default)]
pub struct Ids {
    /// If it is unknown, any part of a key that is no number may be that name.
    pub table: Option<String>,
}

impl Ids {
    pub fn is_unambiguous(&self, id: &str) -> bool {
        let names_table = match &self.table {
            Some(table) => id.contains(&format!(".{table}.")),
            None => {
                let inner = id.split_once('.').and_then(|(_, key)| key.rsplit_once('.'));
                inner.is_some_and(|(parts, _)| parts.contains(|c: char| !c.is_ascii_digit() && c != '.'))
            }
        };
        selects_its_own_row(id) && !names_table
    }

    /// Holds for the rows of which [`Self::is_unambiguous`] is false.
    pub fn ambiguous(&self) -> Filter {
        let escape = |c: char| format!("\\x{{{:x}}}", u32::from(c));
        let table = self
            .table
            .as_ref()
            .map_or("[^.]*[^.0-9][^.]*".into(), |it| it.chars().map(escape).collect::<String>());
        let pattern = format!(r"(?s).*([%+\t\n\r]|\x20\x20|\.{table}\.).*|.*[.\x20]");
        let left =
            Expr::function("strMatches", [Expr::function("id", []), Expr::Literal(Literal::Text(pattern))]);
        let right = Expr::Literal(Literal::Boolean(true));
        Filter::Compare { op: Comparison::Equal, left, right, matching: Default::default() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_that_geoserver_would_alter_is_ambiguous() {
        let (known, unknown) = (Ids { table: Some("k".into()) }, Ids::default());
        for id in ["k.a+b", "k.a%20b", "k.a  b", "k.a\tb", "k.a ", "k.x.secret.", "k.k.secret"] {
            assert!(!known.is_unambiguous(id) && !unknown.is_unambiguous(id), "{id}");
        }
        for id in ["4", "k.4", "k.a b", "k.1.2", "k.1.FI"] {
            assert!(known.is_unambiguous(id) && unknown.is_unambiguous(id), "{id}");
        }
        assert!(known.is_unambiguous("k.FI.1") && !unknown.is_unambiguous("k.FI.1"));
    }
}
