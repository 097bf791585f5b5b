//! Odd ways to write a parameter's name or a list of options, which mean the same to GeoServer.

use crate::rig::dice::Dice;

#[derive(Clone, Copy, PartialEq)]
pub enum Oddity {
    Capitals,
    Alternating,
    /// Java turns U+017F and U+0131 into `S` and `I`.
    LongS,
    DotlessI,
    /// Every letter as a percent escape.
    Escaped,
    Repeated,
    RepeatedInCapitals,
    /// Beside it stands the same name with a leading space, which is an unknown one.
    Decoy,
    /// After another value under another spelling, which it replaces.
    Contradicted,
}

const OF_NAMES: [Oddity; 4] = [Oddity::Capitals, Oddity::Alternating, Oddity::LongS, Oddity::DotlessI];
/// The parameters that say what is read, which are respelt most often.
const DECISIVE: [&str; 14] = [
    "typeName",
    "typeNames",
    "layer",
    "layers",
    "query_layers",
    "coverage",
    "coverageId",
    "cql_filter",
    "filter",
    "propertyName",
    "sortBy",
    "sld_body",
    "legend_options",
    "format_options",
];

/// The parameters that are not written as usual.
#[derive(Clone, Default)]
pub struct Spelling(Vec<(String, Oddity)>);

impl Spelling {
    /// The twin of a tile is a map, so a tile gets only what the tile cache and WMS read alike.
    pub fn generate(dice: &Dice, parameters: &[(String, String)], is_tile: bool) -> Self {
        use Oddity::*;
        let names: Vec<_> = parameters.iter().map(|(name, _)| name.as_str()).collect();
        let decisive: Vec<_> = names.iter().copied().filter(|name| DECISIVE.contains(name)).collect();
        // With a space in a name, GeoServer cannot write the paging links of WFS 2.0.
        let has_links = parameters.iter().any(|(_, value)| value == "2.0.0");
        let one = |dice: &Dice| {
            let name = dice.pick(if dice.chance(35) || decisive.is_empty() { &names } else { &decisive });
            let all = [Capitals, Alternating, Escaped, LongS, DotlessI, Repeated, RepeatedInCapitals, Decoy];
            let oddity = match name {
                _ if is_tile || name == "subset" => dice.pick(&all[..3]),
                _ if dice.chance(6) && decisive.contains(&name) => Contradicted,
                _ => dice.pick(&[&all[..all.len() - usize::from(has_links)], &[LongS, DotlessI]].concat()),
            };
            (name.to_owned(), oddity)
        };
        let mut odd: Vec<_> = [100, 50, 30]
            .into_iter()
            .filter(|_| !names.is_empty())
            .filter_map(|it| dice.maybe(it, one))
            .collect();
        odd.sort_by(|one, other| one.0.cmp(&other.0));
        odd.dedup_by(|one, other| one.0 == other.0);
        Self(odd)
    }

    /// The pairs of a query, each part put through `encode`.
    pub fn write(&self, parameters: &[(String, String)], encode: impl Fn(&str) -> String) -> String {
        let mut pairs = Vec::new();
        for (name, value) in parameters {
            let pair = |name: &str, value: &str| format!("{}={}", encode(name), encode(value));
            let other = if name.contains("filter") { "INCLUDE" } else { "lights" };
            match self.0.iter().find(|(odd, _)| odd == name).map(|(_, oddity)| *oddity) {
                None => pairs.push(pair(name, value)),
                Some(Oddity::Escaped) => {
                    pairs.push(
                        name.bytes().map(|it| format!("%{it:02X}")).collect::<String>() + &pair("", value),
                    );
                }
                Some(Oddity::Repeated) => pairs.extend([pair(name, value), pair(name, value)]),
                Some(Oddity::RepeatedInCapitals) => {
                    pairs.extend([pair(name, value), pair(&name.to_uppercase(), value)]);
                }
                Some(Oddity::Decoy) => pairs.extend([pair(name, value), pair(&format!(" {name}"), other)]),
                Some(Oddity::Contradicted) => {
                    let mut names = [name.clone(), name.to_uppercase()];
                    names.rotate_left(pairs.len() % 2);
                    pairs.extend([pair(&names[0], other), pair(&names[1], value)])
                }
                Some(oddity) => pairs.push(pair(&respell(name, oddity), value)),
            }
        }
        pairs.join("&")
    }
}

fn respell(name: &str, oddity: Oddity) -> String {
    let alternate =
        |(at, c): (usize, char)| if at % 2 == 0 { c.to_ascii_lowercase() } else { c.to_ascii_uppercase() };
    match oddity {
        Oddity::LongS => name.replace(['s', 'S'], "\u{17f}"),
        Oddity::DotlessI => name.replace(['i', 'I'], "\u{131}"),
        Oddity::Alternating => name.chars().enumerate().map(alternate).collect(),
        _ => name.to_uppercase(),
    }
}

/// A list such as `legend_options` that means just these. `decoy` is an option that it may seem to hold.
pub fn options(dice: &Dice, meant: &[(&str, &str)], decoy: (&str, &str)) -> String {
    let dice = dice.fork();
    let mut items = Vec::new();
    for (name, value) in meant {
        let spell = || dice.maybe(65, |dice| respell(name, dice.pick(&OF_NAMES))).unwrap_or(name.to_string());
        // Of an option's values the last one counts.
        let opposite = [("true", "false"), ("false", "true")].into_iter().find(|it| it.0 == *value);
        items.extend(opposite.filter(|_| dice.chance(15)).map(|it| format!("{}:{}", spell(), it.1)));
        items.push(match dice.below(10) {
            6 => format!("{}:\\{value}", spell()),
            // The whole list is trimmed, but not its items.
            7 if items.is_empty() => format!(" {}:{value}", spell()),
            8 if *value == "true" => spell(),
            9 => format!("note:a\\\\;{}:{value}", spell()),
            _ => format!("{}:{value}", spell()),
        });
    }
    let (name, value) = decoy;
    // GeoServer takes neither an escape nor a space out of a name, and does not split at an escaped semicolon.
    let escaped = format!("{}\\{}:{value}", &name[..2], &name[2..]);
    let decoys = [format!("note:a\\;{name}:{value}"), escaped, format!(" {name}:{value}")];
    items.extend(dice.maybe(15, |dice| dice.pick(&decoys)));
    items.join(";") + if dice.chance(10) { ";" } else { "" }
}
