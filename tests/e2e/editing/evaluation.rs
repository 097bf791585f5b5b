//! A write filter lets in the features that GeoServer finds with the same filter, and never another.

use super::request::*;
use crate::rig::Fault;

const COLUMNS: [&str; 4] = ["name", "species", "animals", "seen"];
/// Position, then the columns. `-` leaves one out.
const FEATURES: [((f64, f64), [&str; 4]); 12] = [
    ((20.0, 60.0), ["seal", "seal", "5", "2024-06-10"]),
    ((20.5, 60.5), ["Seal", "seal", "0", "2024-06-09"]),
    ((21.0, 60.5), ["SEAL pup", "eider", "-3", "2024-06-11"]),
    ((21.5, 61.5), ["-", "-", "-", "-"]),
    ((20.9, 60.9), ["", "eider", "10", "2023-12-31"]),
    ((20.1, 60.2), ["5", "5", "5", "2025-01-01"]),
    ((22.0, 60.0), ["05", "-", "7", "-"]),
    ((20.3, 60.3), ["100%", "a_b", "100", "2024-02-29"]),
    ((19.0, 59.0), ["it's", "axb", "4", "2024-06-01"]),
    ((20.7, 60.1), ["Hylje ä", "hylje Ä", "6", "2024-07-01"]),
    ((20.2, 60.8), ["<![CDATA[seal ]]>", "a.b", "2147483647", "1999-06-10"]),
    ((20.6, 60.2), ["a  b", "s", "-", "2024-06-20"]),
];

const TRIANGLE: &str = "POLYGON((20 60,21 60,20 61,20 60))";

/// Filters that every store answers alike.
const EXACT: &[&str] = &[
    "species = 'seal'",
    "name = ''",
    "name = 'it''s'",
    "name = 'Hylje ä'",
    "name = 'a  b'",
    "name IN ('100%', '05', 'x')",
    "name IS NULL",
    "species LIKE 'a_b'",
    "species LIKE 'a.b'",
    "species LIKE '%e%r'",
    "name ILIKE 'seal%'",
    "animals = 5",
    "animals = '5'",
    "animals <> 5",
    "animals < 8.5",
    "animals >= -3",
    "animals BETWEEN 4 AND 7",
    "animals NOT IN (0, 5)",
    "animals IS NOT NULL",
    "seen = 2024-06-10",
    "seen > '2024-06-09'",
    "seen BETWEEN '2024-01-01' AND '2024-06-10'",
    "species = 'seal' OR animals > 6",
    "NOT (species = 'eider') AND (animals < 6 OR seen IS NULL)",
    "INTERSECTS(geom, TRIANGLE)",
    "DISJOINT(geom, TRIANGLE)",
    "WITHIN(geom, TRIANGLE)",
    "TOUCHES(geom, TRIANGLE)",
    "EQUALS(geom, POINT(20.5 60.5))",
    "BBOX(geom, 20.1, 60.2, 21, 60.5)",
    "INTERSECTS(geom, SRID=3857;POLYGON((2240000 8410000,2330000 8410000,2330000 8530000,2240000 8410000)))",
];

/// Filters whose answer for some values depends on the store, or on the server's time zone.
const CAUTIOUS: &[&str] = &[
    "name = 'seal'",
    "name IN ('seal', '05', 'x')",
    "name = 5",
    "animals < 5.5",
    "5.5 > animals",
    "animals = 5.5",
    r"species LIKE 'a\_b'",
    "name LIKE 'seal%'",
    "name ILIKE '%Ä'",
    "name < 'a'",
    "name BETWEEN 'S' AND 'T'",
    "name = species",
    "animals / 2 = 2",
    "animals + 1 > 6",
    "animals * 2 = 10",
    "abs(animals) = 3",
    "strLength(name) = 4",
    "strToLowerCase(name) = 'seal'",
    "strToUpperCase(species) = 'HYLJE Ä'",
    "strConcat(name, species) = '55'",
    "strStartsWith(name, 'se') = true",
    "strEndsWith(species, 'b') = true",
    "strEqualsIgnoreCase(name, species) = true",
    "seen AFTER 2024-06-09T23:00:00Z",
    "seen BEFORE 2024-06-10T00:00:00Z",
];

fn inserts() -> Vec<String> {
    let one = |((x, y), texts): ((f64, f64), [&str; 4])| {
        let point = V1_0.point(x, y);
        let given = COLUMNS.into_iter().zip(texts).filter(|(_, text)| *text != "-");
        insert("sightings", &[("geom", &*point)].into_iter().chain(given).collect::<Vec<_>>())
    };
    FEATURES.map(one).into()
}

/// For each filter and its negation: the features that it lets in, and those that GeoServer finds.
pub fn outcomes(filters: &[&str]) -> Vec<(String, Vec<u32>, Vec<u32>)> {
    let filters = filters.iter().map(|filter| filter.replace("TRIANGLE", TRIANGLE));
    let filters: Vec<String> = filters.flat_map(|filter| [format!("NOT ({filter})"), filter]).collect();
    let policy = filters.iter().enumerate().map(|(at, filter)| {
        let user = format!("[users.u{at}]\npassword_hash = '{}'\n", crate::rig::PASSWORD_HASH);
        user + &rule("sightings", &format!("write = '''{filter} '''")).replace("'rows'", &format!("'u{at}'"))
    });
    let desk = Desk::start(&policy.collect::<String>());
    let (geoserver, inserts) = (desk.rig.geoserver(), inserts());
    geoserver.post("/wfs", V1_0.transaction(&inserts.concat())).assert_contains("SUCCESS");
    // The columns are learnt here. From then on, what is let in meets a fault and changes nothing.
    desk.assert_refused("editor", V1_0, &insert("sightings", &[]), "needs a geometry");
    desk.rig.upstream().set_fault(Fault::Status(500));
    let outcome = |(at, filter): (usize, String)| {
        let is_let_in = |(_, action): &(u32, &String)| {
            let reply = desk.send(&format!("u{at}"), V1_0, action);
            let is_sent =
                desk.rig.upstream().take_requests().iter().any(|sent| sent.text().contains("<Insert"));
            assert!(is_sent || reply.text().contains("do not allow"), "{filter}: {reply:?}");
            is_sent
        };
        let let_in = (9..).zip(&inserts).filter(is_let_in).map(|(id, _)| id).collect();
        let cql: String = form_urlencoded::byte_serialize(filter.as_bytes()).collect();
        let query = "service=WFS&version=1.0.0&request=GetFeature&typeName=coast:sightings&outputFormat=csv&propertyName=crew";
        let table = geoserver.get(format!("/wfs?{query}&cql_filter={cql}")).assert_ok().text();
        let found =
            table.lines().filter_map(|line| line.strip_prefix("sightings.")?.strip_suffix(',')?.parse().ok());
        (filter, let_in, found.collect())
    };
    filters.into_iter().enumerate().map(outcome).collect()
}

#[test]
fn what_every_store_answers_alike_is_decided_as_geoserver_does() {
    let outcomes = outcomes(EXACT);
    assert!(outcomes.iter().all(|(_, _, found)| !found.is_empty()), "{outcomes:?}");
    let differing: Vec<_> = outcomes.iter().filter(|(_, let_in, found)| let_in != found).collect();
    assert!(differing.is_empty(), "{differing:?}");
}

#[test]
fn what_depends_on_the_store_is_never_let_in_wrongly() {
    let outcomes = outcomes(CAUTIOUS);
    let wrong: Vec<_> =
        outcomes.iter().filter(|(_, let_in, found)| !let_in.iter().all(|id| found.contains(id))).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
    let undecided: Vec<_> =
        outcomes.chunks(2).filter(|pair| pair.iter().all(|(_, let_in, _)| let_in.is_empty())).collect();
    assert!(undecided.is_empty(), "{undecided:?}");
}
