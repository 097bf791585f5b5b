//! Parameters whose value is a list of `name:value`. Each is parsed by GeoServer's rules, and written afresh.
//!
//! GeoServer reads each item as it would a parameter of that name, of whichever service.

mod items;

use std::collections::BTreeMap;

use self::items::Item;
use super::kvp::trim;
use super::{Exception, Kvp};

const LISTS: [&str; 4] = ["ENV", "FORMAT_OPTIONS", "LEGEND_OPTIONS", "VIEWPARAMS"];
/// GeoServer looks their values up among all its coverages, and says if it finds none.
const LOOKED_UP: [&str; 3] = ["COVERAGE", "IDENTIFIER", "SOURCECOVERAGE"];

/// The options of a stock GeoServer that only change how permitted data looks, or that enforcement reads.
/// Not among them: KML's `regionateBy` and `regionateAttr`, which rank all rows, and its links to further pages.
const HARMLESS: &str = "\
    ABSOLUTEMARGINS ADVANCEDPROJECTIONHANDLING ADVANCEDPROJECTIONHANDLINGDENSIFICATION ALTITUDE ALTITUDEMODE ANTIALIAS \
    ASBLOCKS AUTOFIT BANDINFO BGCOLOR BORDER BORDERCOLOR CALLBACK CHARSET COLORS COLUMNHEIGHT COLUMNS COUNTMATCHED \
    DECORATIONSONLY DISABLEDATELINEWRAPPINGHEURISTIC DPI DX DY ENABLE_OL3 ENCODING EXTENDEDDATA EXTRUDE FILENAME \
    FONTANTIALIASING FONTCOLOR FONTNAME FONTSIZE FONTSTYLE FORCELABELS FORCERULE FORCETITLES GROUPLAYOUT HEADING \
    HIDEEMPTYRULES ID_POLICY KMATTR KMLREFRESH KMLTITLE KMLVISIBLE KMPLACEMARK KMSCORE LABELMARGIN LAYERS LAYOUT LEGEND \
    LOOKATBBOX LOOKATGEOM LTYPES MAPWRAPPING MINSYMBOLSIZE MODE MX MY OVERLAYMODE PRJFILEFORMAT QUANTIZER RANGE ROWS \
    ROWWIDTH SUPEROVERLAY SUPEROVERLAY_MODE TILT TIMEOUT TRANSPARENT VERSION WITHATTRIBUTES WRAP WRAP_LIMIT";

/// Deeper than any list that is meant as one; it bounds the work.
const MAX_NESTING: usize = 4;

/// `format_options` or `legend_options`, whose names are GeoServer's, and are kept in upper case as it keeps them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OptionList(BTreeMap<String, String>);

impl OptionList {
    pub fn of(kvp: &Kvp, parameter: &str) -> Result<Self, Exception> {
        Ok(Self::read(kvp.get(parameter)?.unwrap_or_default()))
    }

    /// For a request on which no other option has any effect, whoever asks.
    pub fn harmless(kvp: &Kvp, parameter: &str) -> Result<Self, Exception> {
        let mut list = Self::of(kvp, parameter)?;
        list.keep_harmless();
        Ok(list)
    }

    /// The last value of a name counts. A name with an escape in it, or a space around it, can be no option's.
    pub fn read(text: &str) -> Self {
        let items = items::read(trim(text)).into_iter();
        let options = items.map(|item| (item.name.to_uppercase(), item.value.unwrap_or("true".into())));
        Self(
            options
                .filter(|(name, _)| !name.is_empty() && !name.contains('\\') && trim(name) == name)
                .collect(),
        )
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    /// Whether a switch is given, and is not plainly off.
    pub fn may_be_on(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| !value.eq_ignore_ascii_case("false"))
    }

    pub fn set(&mut self, name: &str, value: &str) -> &mut Self {
        self.0.insert(name.into(), value.into());
        self
    }

    pub fn remove(&mut self, name: &str) -> Option<String> {
        self.0.remove(name)
    }

    /// For `format_options` and `legend_options` under a limit.
    pub fn keep_harmless(&mut self) {
        self.0.retain(|name, _| HARMLESS.split(' ').any(|known| known == name));
    }

    /// `None` if there is no option.
    pub fn write(&self) -> Option<String> {
        let item =
            |(name, value): (&String, &String)| Item { name: name.clone(), value: Some(value.clone()) };
        let items: Vec<_> = self.0.iter().map(item).collect();
        (!items.is_empty()).then(|| items::write(&items, &[';', ':']))
    }
}

/// Writes each list afresh, wherever it may go. The names in `env` and `viewparams` are the site's own, so all
/// are kept; and so are their spelling and order, by which the tile cache files a tile.
pub(super) fn rewrite_all(kvp: &mut Kvp) {
    for parameter in LISTS {
        kvp.values_mut(parameter).for_each(|list| *list = rewrite(parameter, list));
    }
}

pub fn rewrite(parameter: &str, list: &str) -> String {
    match trim(list) {
        list if !parameter.eq_ignore_ascii_case("VIEWPARAMS") => items::write(&items::read(list), &[';']),
        // What cannot be read is left for `check` to refuse.
        list if list.starts_with('<') => {
            items::read_xml(list).map_or(list.into(), |it| items::write_xml(&it))
        }
        list => items::write_for_layers(&items::read_for_layers(list)),
    }
}

pub(super) fn check_all(kvp: &Kvp) -> Result<(), Exception> {
    kvp.iter().filter(|(key, _)| LISTS.contains(key)).try_for_each(|(key, list)| check(key, list))
}

/// Refuses an item that would tell of a hidden coverage, or have GeoServer fetch a font or run CQL.
pub fn check(parameter: &str, list: &str) -> Result<(), Exception> {
    check_list(&parameter.to_uppercase(), list, 0).map_err(|exception| exception.at(parameter))
}

fn check_list(parameter: &str, list: &str, depth: usize) -> Result<(), Exception> {
    if depth > MAX_NESTING {
        return Err(Exception::refused(format!("Option lists are nested more than {MAX_NESTING} deep")));
    }
    let list = trim(list);
    let mut lists =
        if parameter == "VIEWPARAMS" { items::read_for_layers(list) } else { vec![items::read(list)] };
    // Another parameter tells GeoServer which syntax to read, so both must be harmless.
    if parameter == "VIEWPARAMS" && list.starts_with('<') {
        lists.extend(items::read_xml(list).map_err(|error| Exception::invalid(parameter, error))?);
    }
    for Item { name, value } in lists.iter().flatten() {
        // Java's comparison without case also takes a dotted capital I, and the sign for kelvin, for letters.
        let name = trim(name).replace('\u{130}', "I").to_lowercase().to_uppercase();
        let value = value.as_deref().unwrap_or("true");
        if LOOKED_UP.contains(&name.as_str()) {
            let message =
                format!("GeoServer takes {name} for the name of a coverage; call the item otherwise");
            return Err(Exception::refused(message));
        }
        if name == "FONTNAME" && value.contains([':', '/', '\\']) {
            return Err(Exception::refused("fontName must name a font that GeoServer has"));
        }
        // A stored style may put it where GeoServer expands CQL, which could then read any column or layer.
        if parameter == "ENV" && value.contains("${") {
            return Err(Exception::refused(
                "A value in env may not hold ${, since GeoServer would run it as CQL",
            ));
        }
        // A transformation takes its columns as CQL, in which these read other layers.
        let calls = |text: &&str| value.contains('(') && value.to_lowercase().contains(text);
        if let Some(text) =
            ["querysingle", "querycollection", "\\u"].into_iter().find(calls).filter(|_| parameter == "ENV")
        {
            return Err(Exception::refused(format!(
                "A value in env may not hold {text}, since GeoServer may run it as CQL"
            )));
        }
        if LISTS.contains(&name.as_str()) {
            check_list(&name, value, depth + 1)?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_cannot_become_another_option() {
        let options = OptionList::read(
            r"filename:a\;id_policy:fee\\;ıd_policy:name; id_policy:fee;pretty;a\;id_policy:fee",
        );
        assert_eq!(options.get("FILENAME"), Some(r"a;id_policy:fee\"));
        assert_eq!(options.write().unwrap(), r"FILENAME:a\;id_policy\:fee\\;ID_POLICY:name;PRETTY:true");
    }

    #[test]
    fn a_switch_is_found_in_every_spelling_that_geoserver_takes() {
        let is_on = |list| OptionList::read(list).may_be_on("HIDEEMPTYRULES");
        assert!(
            ["hideEmptyRuleſ:true", "hıdeemptyrules", "hideEmptyRules:false;HIDEEMPTYRULES:1"].map(is_on)
                == [true; 3]
        );
        assert!(
            ["hideEmptyRules:FALSE", r"a:\;hideEmptyRules", "fontName:hideEmptyRules"].map(is_on)
                == [false; 3]
        );
    }

    #[test]
    fn a_sites_own_names_keep_their_spelling_and_order() {
        for list in [r"b:1;Ab:x\;y:z;flag", r"x:1\,2,,y:3", r#"<VP><PS><P n="a">1 &lt; 2</P></PS></VP>"#] {
            assert_eq!(rewrite("VIEWPARAMS", list), list);
        }
        assert_eq!(rewrite("ENV", r"a:1,\2;;b:\"), r"a:1,2;b:\\");
        assert_eq!(rewrite("VIEWPARAMS", r"a\"), r"a\\");
    }

    #[test]
    fn an_item_that_is_looked_up_or_fetched_is_refused_in_every_spelling() {
        for list in [
            "a:1;Coverage:coast:chart",
            "a:1,identifier:chart",
            r"env:a\:1\;cov\erage\:chart",
            "\u{1}coverage",
            "<VP><PS><P n='a'>;coverage:chart;</P></PS></VP>",
            "env:env:env:env:env:env:a",
            "\u{130}dent\u{131}fier:chart",
            "<VP><PS><P n='&#99;overage'>chart</P></PS></VP>",
            "<VP><PS><P n='env'>coverage:chart</P></PS></VP>",
            r"fontName:http\://fonts.example/a.ttf;fontName:Arial",
            r"fontName:\\\\host\\a.ttf",
        ] {
            assert!(check("viewParams", list).is_err(), "{list}");
        }
        for list in [
            "kind:coverage;min_coverage:3",
            "a:coverage:3;env:test",
            "fontName:Noto Sans",
            "<VP><PS><P n='a'>1</P></PS></VP>",
        ] {
            assert!(check("viewParams", list).is_ok(), "{list}");
        }
    }
}
