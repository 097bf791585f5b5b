//! One request for GeoServer's WMS, of which a map may need several.

use std::collections::HashMap;

use super::checked::Checked;
use super::dimension::Values;
use super::supplied_style;
use crate::enforce::core::{
    ClipParameter, Context, Format, LayerRequest, Limit, Named, Operation, Output, Reads,
};
use crate::enforce::finish::Finish;
use crate::filter::Filter;
use crate::geoserver::catalog::{Kind, Name};
use crate::geoserver::quirks::filters;
use crate::ows::wms::sld::{Sld, Style, StyledLayer};
use crate::ows::wms::{
    Clip, Entry, ExceptionFormat, InfoFormat, Language, Map, MapFormat, Spelt, Version, write_entries,
};
use crate::ows::{Exception, Kvp, Outgoing, Scope};

pub struct SubRequest<'a> {
    pub context: &'a Context<'a>,
    pub map: &'a Map,
    pub layers: &'a [Checked],
    pub asks: Asks<'a>,
}

#[derive(Clone, Copy)]
pub enum Asks<'a> {
    /// With the name of the operation.
    Map(&'static str),
    /// There are no lists of columns, or one for each layer.
    FeatureInfo {
        pixel: (u32, u32),
        format: Option<&'a Spelt<Option<InfoFormat>>>,
        columns: &'a [Vec<String>],
    },
    Legend,
}

impl Asks<'_> {
    pub fn output(self, map: &Map) -> Output {
        match self {
            Self::Map(_) => Operation::Map.to(match map.format() {
                MapFormat::Image(_) => Format::Image,
                MapFormat::Pdf => Format::Pdf,
                MapFormat::Svg => Format::Svg,
                MapFormat::Features => Format::Kml,
                MapFormat::Kmz => Format::Kmz,
                MapFormat::VectorTile => Format::VectorTile,
                MapFormat::Preview => Format::Preview,
                MapFormat::Other => Format::Other,
            }),
            Self::FeatureInfo { format, .. } => {
                Operation::FeatureInfo.to(match format.map(|format| format.kind) {
                    None | Some(Some(InfoFormat::Text | InfoFormat::Html)) => Format::Text,
                    Some(Some(InfoFormat::Json | InfoFormat::Gml2 | InfoFormat::Gml3)) => Format::Streamed,
                    Some(Some(InfoFormat::Jsonp) | None) => Format::Other,
                })
            }
            Self::Legend if map.counts_features() => Operation::Legend.to(Format::Counts),
            Self::Legend => Operation::Legend.to(Format::Other),
        }
    }
}

impl LayerRequest for SubRequest<'_> {
    fn reads(&self) -> Reads<'_> {
        let output = self.asks.output(self.map);
        let clip = match self.map.clip {
            None => ClipParameter::None,
            Some(Clip::Asked(_)) => ClipParameter::Asked,
            Some(Clip::Area(_)) => ClipParameter::Within,
        };
        let lists = if let Asks::FeatureInfo { columns, .. } = self.asks { columns } else { &[] };
        let named = self.layers.iter().enumerate().map(|(at, layer)| Named {
            name: Name::parse(&layer.entry.name),
            output,
            // GeoServer may then answer from a cache that knows nothing of filters.
            filter: if self.map.tiled.is_some() { &Filter::Include } else { &layer.entry.filter },
            columns: lists.get(at).map_or(&[], Vec::as_slice),
            clip,
        });
        Reads::Layers(named.collect())
    }

    fn into_outgoing(self, _: &Scope) -> Result<Outgoing, Exception> {
        let Self { context, map, layers, asks } = self;
        let mut kvp = map.parameters(match asks {
            Asks::Map(operation) => operation,
            Asks::FeatureInfo { .. } => "GetFeatureInfo",
            Asks::Legend => "GetLegendGraphic",
        });
        let home = home(context, layers.iter().map(|layer| &layer.granted.layer().name));
        Values::shared_by(layers.iter().map(|layer| &layer.values))?.write(&mut kvp);
        kvp.set_some(
            "SLD",
            map.remote_sld.as_deref().map(|url| supplied_style::trusted(context, url)).transpose()?,
        );
        let mut entries = write_styles(&mut kvp, map, layers, home.workspace.is_some());
        check_groups(&kvp, map, layers)?;
        // WMS fails on some XML filters that WFS reads, such as an id beside an area.
        let is_limited = layers.iter().any(|layer| layer.granted.limits_data());
        let is_translated = is_limited && map.language != Language::Ecql;
        for (entry, layer) in entries.iter_mut().zip(layers).filter(|(_, it)| it.meets_other_conditions) {
            entry.filter = filters::restate(&entry.filter, &layer.granted.read_filter());
        }
        for (entry, layer) in entries.iter_mut().zip(layers).filter(|(_, it)| it.kind() == Kind::Vector) {
            if let Some(crs) = layer.granted.layer().crs.filter(|_| is_translated) {
                entry.filter = filters::in_declared_crs(&entry.filter, crs);
            }
            // GeoServer adds the view and the dimensions.
            if layer.granted.has(Limit::Rows) {
                entry.filter = filters::with_ids_apart(std::mem::replace(&mut entry.filter, Filter::Exclude));
            }
        }
        write_entries(&mut kvp, &entries, if is_limited { Language::Ecql } else { map.language })?;
        match (asks, entries.first()) {
            (Asks::FeatureInfo { pixel, format, columns }, _) => {
                let names: Vec<_> = entries.iter().map(|entry| entry.name.as_str()).collect();
                let (x, y) = if map.frame.version == Version::V1_3_0 { ("I", "J") } else { ("X", "Y") };
                let lists: String = columns.iter().map(|list| format!("({})", list.join(","))).collect();
                kvp.set("QUERY_LAYERS", names.join(","))
                    .set(x, pixel.0.to_string())
                    .set(y, pixel.1.to_string());
                kvp.set_some("INFO_FORMAT", format.map(|format| &format.name));
                kvp.set_some("PROPERTYNAME", Some(lists).filter(|lists| !lists.is_empty()));
            }
            (Asks::Legend, Some(Entry { name, style, .. })) => {
                kvp.remove("LAYERS").remove("STYLES").set("LAYER", name);
                kvp.set_some("STYLE", Some(style).filter(|style| !style.is_empty()));
            }
            _ => {}
        }
        Ok(Outgoing { headers: map.headers(), ..Outgoing::kvp(home.path("wms"), kvp) })
    }
}

/// Refuses what would get round the limits of a group that goes by its name.
fn check_groups(kvp: &Kvp, map: &Map, layers: &[Checked]) -> Result<(), Exception> {
    let has_document = kvp.get_any(&["SLD_BODY", "SLD"])?.is_some();
    for group in layers.iter().filter(|layer| !layer.members.is_empty()) {
        let cause = if has_document && group.shuns_style_documents() {
            "a supplied style"
        } else if map.is_paged() && group.granted.has(Limit::Area) {
            "MAXFEATURES or STARTINDEX"
        } else {
            continue;
        };
        let name = &group.entry.name;
        return Err(Exception::refused(format!(
            "The group {name} cannot be held to your limits with {cause}"
        )));
    }
    Ok(())
}

/// The endpoint to ask about these layers. A workspace's gives every name its own prefix, so they must all lie in it.
/// Without a layer, GeoServer's answer would tell a hidden workspace from a missing one.
pub fn home<'a>(context: &Context, names: impl Iterator<Item = &'a Name>) -> Scope {
    let mut names = names.peekable();
    let is_known = names.peek().is_some() || context.visible().next().is_some();
    let workspace = (context.workspace())
        .filter(|own| is_known && names.all(|name| name.workspace.as_deref() == Some(own)));
    Scope { workspace: workspace.map(Into::into), layer: None }
}

/// Under a limit, leaves the request only the options that are known to be harmless. GeoServer's messages can quote a
/// filter or a column, so they must come as text that can be checked.
pub fn guard(map: &mut Map, layers: &[Checked]) -> Finish {
    if !layers.iter().any(|layer| layer.granted.limits_data()) {
        return Finish::Links;
    }
    map.format_options.keep_harmless();
    map.legend_options.keep_harmless();
    map.exceptions.take_if(|format| format.kind != ExceptionFormat::Checkable);
    Finish::Guarded
}

/// Adds the layers' supplied styles as a library, and gives the entries that pick from it.
///
/// GeoServer takes constraints by position, and styles from the first layer of the right name.
fn write_styles(kvp: &mut Kvp, map: &Map, layers: &[Checked], is_scoped: bool) -> Vec<Entry> {
    let default_style = |layer: &Checked| layer.granted.layer().styles.first().cloned().unwrap_or_default();
    let entry = |layer: &Checked| match layer.entry.style.is_empty() && layer.granted.has(Limit::Styles) {
        // The default was found permitted, and GeoServer may have another by now.
        true => Entry { style: default_style(layer), ..layer.entry.clone() },
        false => layer.entry.clone(),
    };
    let mut entries: Vec<_> = layers.iter().map(entry).collect();
    let Some(sld) = map.sld.as_ref().filter(|_| layers.iter().any(|layer| !layer.supplied.is_empty())) else {
        return entries;
    };
    let as_sent = |layer: &Checked, part: &Option<_>| {
        if layer.reads_rows() { layer.as_sent(part) } else { part.clone() }
    };
    let styled = |layer: &Checked| StyledLayer {
        // A workspace's endpoint matches a style's layer by its bare name, unless it is a coverage.
        name: match is_scoped && layer.kind() != Kind::Raster {
            true => layer.granted.layer().name.local.to_string(),
            false => layer.entry.name.clone(),
        },
        styles: Vec::new(),
        constraints: as_sent(layer, &layer.supplied.constraints),
        foreign: None,
    };
    let mut library: Vec<_> = layers.iter().map(styled).collect();
    // For each layer, where it is first drawn, and whether it ever has a supplied style.
    let mut places: HashMap<&str, (usize, bool)> = HashMap::new();
    for (at, layer) in layers.iter().enumerate() {
        places.entry(&layer.entry.name).or_insert((at, false)).1 |= layer.supplied.body.is_some();
    }
    for (at, (layer, entry)) in layers.iter().zip(&mut entries).enumerate() {
        let place = places.get(entry.name.as_str()).filter(|(_, is_styled)| *is_styled);
        let Some(first) = place.and_then(|(first, _)| library.get_mut(*first)) else { continue };
        if layer.supplied.body.is_some() {
            entry.style = format!("supplied{at}");
        } else if entry.style.is_empty() {
            entry.style = default_style(layer);
        }
        first.styles.push(Style {
            name: entry.style.clone(),
            is_default: false,
            body: as_sent(layer, &layer.supplied.body),
        });
    }
    kvp.set("SLD_BODY", Sld { symbology: sld.symbology, layers: library }.write());
    entries
}
