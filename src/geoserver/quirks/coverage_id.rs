//! The ids of coverages in WCS 2.0.

use crate::geoserver::catalog::Name;

/// WCS 2.0 joins workspace and name with two underscores, which either may hold too.
/// GeoServer tries the readings in this order, with the longest workspace first.
pub fn readings(id: &str) -> Vec<Name> {
    const MAX_READINGS: usize = 8;
    let cuts = id.rmatch_indices('_').filter_map(|(at, _)| id.split_at_checked(at));
    let names =
        cuts.filter_map(|(workspace, rest)| Some(Name::new(Some(workspace), rest.strip_prefix("__")?)));
    names.take(MAX_READINGS).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_is_read_at_every_double_underscore() {
        let names: Vec<_> = readings("a__b___c").iter().map(Name::to_string).collect();
        assert_eq!(names, ["a__b_:c", "a__b:_c", "a:b___c"]);
    }
}
