//! The parsers that need no server. What they read is printed and read again.

use std::fmt::Debug;

use crate::area::Crs;
use crate::filter::{Expr, Filter, FilterError, FilterVersion, Functions, Geometry, Literal, Value};
use crate::geoserver::quirks::literals;
use crate::ows::ogc_api::crs::CRS84;
use crate::ows::wms::sld::Sld;
use crate::ows::{OptionList, option_lists};
use crate::store::file::PolicyFile;
use crate::support::xml::{self, Element, Writer};

const VERSIONS: [FilterVersion; 3] = [FilterVersion::V1_0, FilterVersion::V1_1, FilterVersion::V2_0];

pub fn ecql(data: &[u8]) {
    let Ok(text) = str::from_utf8(data) else { return };
    Filter::list_from_ecql(text).unwrap_or_default().iter().for_each(exercise);
    if let Ok(filter) = Filter::from_rule_ecql(text) {
        exercise(&filter.bind(|name| vec![Literal::Text(name.into()); name.len() % 3]));
    }
}

pub fn cql2(data: &[u8]) {
    let Ok(text) = str::from_utf8(data) else { return };
    for filter in [Filter::from_cql2_text(text), Filter::from_cql2_json(text)].iter().flatten() {
        let placed = filter.try_map_leaves(&mut |leaf| match leaf {
            Expr::Geometry(it) => {
                literals::for_layer(&it.shape, CRS84, Some(Crs::WEB_MERCATOR)).map(Into::into)
            }
            other => Ok(other.clone()),
        });
        placed.iter().for_each(exercise);
    }
}

pub fn filter_xml(data: &[u8]) {
    let Ok(text) = str::from_utf8(data) else { return };
    Filter::list_from_xml(text).unwrap_or_default().iter().for_each(exercise);
}

pub fn option_list(data: &[u8]) {
    let Ok(text) = str::from_utf8(data) else { return };
    let options = OptionList::read(text);
    assert_eq!(OptionList::read(&options.write().unwrap_or_default()), options);
    for parameter in ["ENV", "VIEWPARAMS"] {
        option_lists::check(parameter, &option_lists::rewrite(parameter, text)).ok();
    }
}

/// A language may lack an operator and write it another way, but then that is what it reads back.
fn exercise(filter: &Filter) {
    settles(filter, through_ecql);
    for version in VERSIONS {
        settles(filter, |filter| {
            let text = filter.to_xml(version).ok()?;
            readable(Filter::list_from_xml(&text), &text)?.pop().filter(|_| is_written_as_it_is(filter))
        });
    }
    filter.check_functions(&Functions::default()).ok();
    for value in [Value::of_type("string", "a_b"), Value::of_type("int", "7")] {
        filter.given(|_| Some(&value));
    }
}

fn through_ecql(filter: &Filter) -> Option<Filter> {
    let text = filter.to_ecql().ok()?;
    readable(Filter::from_ecql(&text), &text).filter(|_| is_written_as_it_is(filter))
}

/// Conditions that GeoServer could confuse are told apart anew on each trip.
fn is_written_as_it_is(filter: &Filter) -> bool {
    *filter.disambiguated() == *filter
}

fn settles<T: Debug + PartialEq>(first: &T, trip: impl Fn(&T) -> Option<T>) {
    let Some(second) = trip(first) else { return };
    if let Some(third) = trip(&second) {
        assert_eq!(third, second);
    }
}

/// Printing adds brackets and namespaces, so what was just within a limit may come out past it.
#[track_caller]
fn readable<T>(read: Result<T, FilterError>, printed: &str) -> Option<T> {
    match read {
        Ok(read) => Some(read),
        Err(error) if error.to_string().contains("the limit of") => None,
        Err(error) => panic!("{error}: {printed}"),
    }
}

pub fn gml(data: &[u8]) {
    let Ok(Ok(document)) = str::from_utf8(data).map(xml::parse) else { return };
    Geometry::shape_from_gml(document.root_element()).ok();
    let Ok(geometry) = Geometry::from_gml(document.root_element()) else { return };
    for version in VERSIONS {
        settles(&geometry, |geometry| {
            let mut out = Writer::default();
            geometry
                .write_gml(out.open("a").attribute("xmlns:gml", version.gml_namespace()), version)
                .ok()?;
            let text = out.finish();
            let document = xml::parse(&text).ok()?;
            readable(Geometry::from_gml(document.root_element().elements().next().unwrap()), &text)
        });
    }
    geometry.in_crs(Crs::WGS84).ok();
    geometry.shape.straightened().to_geo();
}

pub(super) fn style(text: &str) {
    let Ok(mut sld) = Sld::parse(text) else { return };
    sld.confine().ok();
    settles(&sld.write(), |written| match Sld::parse(written) {
        Ok(again) => Some(again.write()),
        Err(error) if error.message.contains("the limit of") => None,
        Err(error) => panic!("{error}: {written}"),
    });
}

pub fn policy_file(data: &[u8]) {
    let Ok(text) = crate::support::text::decode(data, None) else { return };
    if let Ok(file) = PolicyFile::parse("input", &text) {
        reads_back(&file.to_text());
    }
}

pub(super) fn reads_back(exported: &str) {
    match PolicyFile::parse("export", exported) {
        Ok(again) => assert_eq!(again.to_text(), exported),
        Err(error) => panic!("{error}\n{exported}"),
    }
}
