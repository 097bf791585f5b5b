//! Generated write filters, held against what GeoServer was recorded to find with them.

use super::evaluation::outcomes;
use crate::rig::dice::Dice;

const FILTERS: u64 = 60;

fn comparison(dice: &Dice) -> String {
    let text = || dice.pick(&["'seal'", "'Seal'", "'eider'", "''", "'5'", "'it''s'", "'a_b'", "'Hylje ä'"]);
    let number = || dice.pick(&["5", "0", "-3", "7", "100", "8.5", "2147483647"]);
    let date = || dice.pick(&["'2024-06-10'", "'2024-06-09'", "'2023-12-31'", "'2024-02-29'"]);
    let (column, one, other) = match dice.below(4) {
        0 => ("name", text(), text()),
        1 => ("species", text(), text()),
        2 => ("animals", number(), number()),
        _ => ("seen", date(), date()),
    };
    let (not, sign) = (dice.pick(&["", "", "NOT "]), dice.pick(&["=", "<>", "<", "<=", ">", ">="]));
    let corner = || (dice.between(19.8, 21.2), dice.between(59.8, 61.0));
    match dice.below(10) {
        0 => format!("{column} IS {not}NULL"),
        1 => format!("{column} {not}BETWEEN {one} AND {other}"),
        2 => format!("{column} {not}IN ({one}, {other})"),
        3 => {
            let (column, like) = (dice.pick(&["name", "species"]), dice.pick(&["LIKE", "ILIKE"]));
            format!("{column} {not}{like} '{}'", dice.pick(&["s%", "%e%", "a_b", "_", "%5", "%l"]))
        }
        4 => {
            let [(a, b), (c, d), (e, f)] = [corner(), corner(), corner()];
            let relation = dice.pick(&["INTERSECTS", "DISJOINT", "WITHIN"]);
            format!("{relation}(geom, POLYGON(({a} {b}, {c} {d}, {e} {f}, {a} {b})))")
        }
        5 => {
            let (west, south) = corner();
            format!("BBOX(geom, {west}, {south}, 21.3, 61.1)")
        }
        6 => format!("{one} {sign} {column}"),
        _ => format!("{column} {sign} {one}"),
    }
}

fn filter(dice: &Dice, depth: usize) -> String {
    let part = || filter(dice, depth - 1);
    match if depth == 0 { 0 } else { dice.below(5) } {
        0 | 1 => comparison(dice),
        2 => format!("NOT ({})", part()),
        3 => format!("({} AND {})", part(), part()),
        _ => format!("({} OR {})", part(), part()),
    }
}

#[test]
fn whatever_is_decided_is_decided_as_geoserver_does() {
    let filters: Vec<_> = (0..FILTERS).map(|number| filter(&Dice::new(&[number]), 2)).collect();
    let outcomes = outcomes(&filters.iter().map(String::as_str).collect::<Vec<_>>());
    let wrong: Vec<_> =
        outcomes.iter().filter(|(_, let_in, found)| !let_in.iter().all(|id| found.contains(id))).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
    // Each filter comes with its negation, so to let nothing in would pass too.
    let decided: usize = outcomes.iter().map(|(_, let_in, _)| let_in.len()).sum();
    let found: usize = outcomes.iter().map(|(_, _, found)| found.len()).sum();
    assert!(decided * 10 >= found * 8, "only {decided} of {found} are decided");
}
