//! The parameters that hold one value for each layer of a map.

use super::Version;
use crate::filter::{Filter, FilterVersion};
use crate::ows::{Exception, Kvp, Outgoing, split_groups, split_list};
use crate::support::limits::RequestLimits;

/// The most bytes that a value for all layers may take, once it is given to each.
const MAX_REPEATED: usize = 1 << 20;

pub fn too_large() -> Exception {
    let bytes = Outgoing::MAX_FORM;
    Exception::refused(format!(
        "The map passes the limit of {bytes} bytes for its parameters, filters and styles"
    ))
}

/// GeoServer's error for whatever goes wrong once it has begun to draw.
pub fn rendering_failed(layer: &str, cause: &str) -> Exception {
    Exception::new("internalError", format!("Rendering process failed. Layers: {layer}. {cause}"))
}

/// One name in `LAYERS`, with its part of the other lists.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: String,
    /// Empty for the default style.
    pub style: String,
    pub filter: Filter,
    pub sort: Vec<SortKey>,
    pub view_parameters: String,
    pub interpolation: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SortKey {
    pub column: String,
    descending: bool,
}

/// The language that a client's filter came in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    Ecql,
    Xml(FilterVersion),
}

impl Entry {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.into(),
            style: String::new(),
            filter: Filter::Include,
            sort: Vec::new(),
            view_parameters: String::new(),
            interpolation: String::new(),
        }
    }
}

/// Without `LAYERS`, the entries have no names and wait for those of a style document.
pub(super) fn read_entries(
    kvp: &Kvp,
    layers_key: &str,
    styles_key: &str,
    version: Version,
) -> Result<(Vec<Entry>, Language), Exception> {
    // Ids are repeated for each layer, and all of it must fit into one form for GeoServer.
    let names = kvp.get(layers_key)?.map_or(1, |names| split_list(names).count());
    let length = |key: &str| kvp.all(key).next().map_or(0, str::len);
    let repeated = length("FEATUREID").saturating_mul(names);
    RequestLimits::in_force().check_layers(names)?;
    if repeated > Outgoing::MAX_FORM {
        return Err(too_large());
    }
    let (filters, language) = read_filters(kvp, version)?;
    RequestLimits::in_force().check_layers(filters.len())?;
    let mut entries: Vec<_> = match kvp.get(layers_key)? {
        Some(names) => split_list(names).map(Entry::new).collect(),
        None if kvp.get_any(&["SLD_BODY", "STYLE_BODY"])?.is_some() => vec![Entry::new(""); filters.len()],
        None => Vec::new(),
    };
    let count = entries.len();
    let mismatch = |what: &str, found: usize| {
        Exception::invalid(what, format!("{count} layers requested, but found {found} values in {what}"))
    };
    let list = |key| Ok::<Vec<_>, Exception>(kvp.get(key)?.into_iter().flat_map(split_list).collect());
    let (styles, interpolations) = (list(styles_key)?, list("INTERPOLATIONS")?);
    let sorts = kvp.get("SORTBY")?.map(split_groups).unwrap_or_default();
    let views = read_view_parameters(kvp)?;
    let for_all = matches!(filters[..], [Filter::Ids(_)]);
    let in_each = if for_all { length("CQL_FILTER") + length("FILTER") } else { 0 };
    if (in_each + views.first().map_or(0, |first| first.len())).saturating_mul(count) > MAX_REPEATED {
        return Err(too_large());
    }
    for (what, found, one_is_enough) in [
        (styles_key, styles.len(), false),
        ("the filter", filters.len(), for_all),
        ("SORTBY", sorts.len(), false),
        ("VIEWPARAMS", views.len(), true),
    ] {
        if found != 0 && found < count && !(found == 1 && one_is_enough) {
            return Err(mismatch(what, found));
        }
    }
    let mut filters = if for_all { vec![Filter::all(filters); count] } else { filters }.into_iter();
    for (at, entry) in entries.iter_mut().enumerate() {
        let text = |values: &[&str]| values.get(at).copied().unwrap_or_default().to_owned();
        entry.style = text(&styles);
        entry.interpolation = text(&interpolations);
        entry.view_parameters = views.get(at).or(views.first()).copied().unwrap_or_default().into();
        entry.filter = filters.next().unwrap_or(Filter::Include);
        entry.sort = read_sort(&text(&sorts))?;
    }
    Ok((entries, language))
}

fn read_filters(kvp: &Kvp, version: Version) -> Result<(Vec<Filter>, Language), Exception> {
    let xml =
        Language::Xml(if version == Version::V1_3_0 { FilterVersion::V1_1 } else { FilterVersion::V1_0 });
    match (kvp.get("CQL_FILTER")?, kvp.get("FILTER")?, kvp.get("FEATUREID")?) {
        (None, None, None) => Ok((Vec::new(), Language::Ecql)),
        (Some(ecql), None, None) => Ok((Filter::list_from_ecql(ecql)?, Language::Ecql)),
        (None, Some(filters), None) => Ok((Filter::list_from_xml(filters)?, xml)),
        (None, None, Some(ids)) => {
            Ok((vec![Filter::ids(split_list(ids).map(Into::into).collect())], Language::Ecql))
        }
        _ => Err(Exception::invalid("filter", "CQL_FILTER, FILTER and FEATUREID exclude each other")),
    }
}

fn read_sort(list: &str) -> Result<Vec<SortKey>, Exception> {
    let keys = split_list(list).filter(|key| !key.is_empty()).map(|key| {
        let (column, direction) = key.split_once(' ').unwrap_or((key, "A"));
        let descending = match direction.trim().to_ascii_uppercase().as_str() {
            "A" | "ASC" => false,
            "D" | "DESC" => true,
            _ => {
                return Err(Exception::invalid(
                    "SORTBY",
                    format!("{key:?} is not a column with A or D after it"),
                ));
            }
        };
        match column.contains(['(', ')']) {
            true => Err(Exception::invalid("SORTBY", "The brackets in SORTBY do not match")),
            false => Ok(SortKey { column: column.into(), descending }),
        }
    });
    keys.collect()
}

/// Splits at commas that no backslash escapes, and keeps the escapes.
fn read_view_parameters(kvp: &Kvp) -> Result<Vec<&str>, Exception> {
    let Some(list) = kvp.get("VIEWPARAMS")? else { return Ok(Vec::new()) };
    if kvp.get("VIEWPARAMSFORMAT")?.is_some_and(|format| format.eq_ignore_ascii_case("XML")) {
        return Err(Exception::refused(
            "VIEWPARAMS in XML is not read in WMS; write them as name:value;name:value",
        ));
    }
    let mut escaped = false;
    let separates = |c: char| {
        let separates = c == ',' && !escaped;
        escaped = c == '\\' && !escaped;
        separates
    };
    Ok(list.split(separates).collect())
}

/// Writes the lists of a map. One that holds only defaults is left out.
pub fn write_entries(kvp: &mut Kvp, entries: &[Entry], language: Language) -> Result<(), Exception> {
    if let Some(entry) = entries.iter().find(|entry| entry.name.contains(',') || entry.style.contains(',')) {
        return Err(Exception::invalid("layers", format!("A name for {} holds a comma", entry.name)));
    }
    let join = |part: fn(&Entry) -> &str| entries.iter().map(part).collect::<Vec<_>>().join(",");
    let if_any =
        |part: fn(&Entry) -> &str| entries.iter().any(|entry| !part(entry).is_empty()).then(|| join(part));
    kvp.set("LAYERS", join(|entry| &entry.name));
    kvp.set("STYLES", if_any(|entry| &entry.style).unwrap_or_default());
    kvp.set_some("INTERPOLATIONS", if_any(|entry| &entry.interpolation));
    let alike = entries
        .first()
        .filter(|first| entries.iter().all(|entry| entry.view_parameters == first.view_parameters));
    let views =
        alike.map_or_else(|| join(|entry| &entry.view_parameters), |first| first.view_parameters.clone());
    kvp.set_some("VIEWPARAMS", Some(views).filter(|views| !views.is_empty()));
    if entries.iter().any(|entry| !entry.sort.is_empty()) {
        let key = |key: &SortKey| format!("{} {}", key.column, if key.descending { 'D' } else { 'A' });
        let group = |entry: &Entry| format!("({})", entry.sort.iter().map(key).collect::<Vec<_>>().join(","));
        kvp.set("SORTBY", entries.iter().map(group).collect::<String>());
    }
    if entries.iter().all(|entry| entry.filter == Filter::Include) {
        return Ok(());
    }
    let filters = entries.iter().map(|entry| &entry.filter);
    match language {
        Language::Ecql => kvp.set("CQL_FILTER", Filter::list_to_ecql(filters)?),
        Language::Xml(version) => {
            let filters = filters.map(|filter| filter.to_xml(version)).collect::<Result<Vec<_>, _>>()?;
            // GeoServer splits the value at brackets before it reads any XML.
            let filters: Vec<_> =
                filters.iter().map(|xml| xml.replace('(', "&#40;").replace(')', "&#41;")).collect();
            kvp.set("FILTER", format!("({})", filters.join(")(")))
        }
    };
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rewritten<const N: usize>(pairs: [(&str, &str); N]) -> Result<Kvp, Exception> {
        let (entries, language) = read_entries(&Kvp::from(pairs), "LAYERS", "STYLES", Version::V1_1_1)?;
        let mut kvp = Kvp::default();
        write_entries(&mut kvp, &entries, language)?;
        Ok(kvp)
    }

    #[test]
    fn each_layer_keeps_its_part_of_every_list() {
        let lists =
            [("LAYERS", "a, b"), ("STYLES", ",s"), ("VIEWPARAMS", r"x:1\,2,y:3"), ("SORTBY", "(n desc,m)()")];
        let expected =
            [("LAYERS", "a,b"), ("STYLES", ",s"), ("VIEWPARAMS", r"x:1\,2,y:3"), ("SORTBY", "(n D,m A)()")];
        assert_eq!(rewritten(lists).unwrap(), Kvp::from(expected));
    }

    #[test]
    fn ids_apply_to_every_layer_and_other_filters_do_not() {
        let ids = rewritten([("LAYERS", "a,b"), ("FEATUREID", "a.1")]).unwrap();
        assert_eq!(Filter::list_from_ecql(ids.require("CQL_FILTER").unwrap()).unwrap().len(), 2);
        assert!(rewritten([("LAYERS", "a,b"), ("CQL_FILTER", "x=1")]).is_err());
    }
}
