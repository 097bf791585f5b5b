//! Styles that the client supplies. They pass wherever they can reveal nothing.

use std::collections::HashMap;
use std::sync::Arc;

use super::Slot;
use crate::enforce::{Context, Granted, Source};
use crate::filter::Spatial;
use crate::geoserver::catalog::{Kind, Name};
use crate::ows::wms::sld::{Fragment, Reach, Sld, Style, StyledLayer};
use crate::ows::wms::{Entry, Map};
use crate::ows::{Exception, Kvp};

/// Beside a filter's functions: those that depend on the request or on the drawn geometry alone.
const STYLE_FUNCTIONS: &str = "\
    env language parameter geometry iscoverage colormap constrast contrast darken desaturate grayscale hsl \
    lighten mix saturate shade spin tint labelpoint isometric";
/// Transformations that read only the layer that is being drawn.
const TRANSFORMATIONS: &str = "\
    barnessurface bufferfeaturecollection centroid contour heatmap pointstacker polygonextraction \
    rasteraspointcollection";

#[derive(Clone, Default)]
pub struct Supplied {
    pub body: Option<Arc<Fragment>>,
    pub constraints: Option<Arc<Fragment>>,
}

impl Supplied {
    pub fn is_empty(&self) -> bool {
        self.body.is_none() && self.constraints.is_none()
    }
}

pub(super) async fn check(
    context: &Context<'_>,
    granted: &Granted,
    supplied: &Supplied,
) -> Result<(), Exception> {
    let (grant, name) = (granted.grant(), &granted.layer.name);
    if supplied.is_empty() || context.asker.caller.is_administrator() {
        return Ok(());
    }
    if supplied.body.is_some() && grant.limits_styles() {
        return Err(Exception::refused(format!("Your rules fix the styles of {name}; name one in STYLES")));
    }
    super::undescribed::refuse(context, granted, "a supplied style").await?;
    for fragment in supplied.body.iter().chain(&supplied.constraints) {
        let reach = fragment.reach();
        let hides_columns = grant.attributes.is_some();
        check_reach(context, &reach, !hides_columns && grant.clip_area().is_none())?;
        let transforms = fragment.holds("Transformation");
        if (transforms && grant.area().is_some())
            || (hides_columns && (transforms || !reach.opaque.is_empty()))
        {
            let message = format!(
                "A transformation cannot be held to your limits on {name}; leave it out of the style"
            );
            return Err(Exception::refused(message));
        }
        if granted.layer.kind != Kind::Vector || (!hides_columns && grant.clip_area().is_none()) {
            continue;
        }
        let schema = context.catalog.schema(&granted.layer).await.require()?;
        let source = Source { granted: granted.clone(), schema: Some(schema.clone()) };
        let column = |spelt: &String| source.column(spelt);
        reach.drawn.iter().try_for_each(|spelt| column(spelt).map(drop))?;
        let mut reads_geometry =
            reach.transforms || reach.functions.iter().any(|it| it.eq_ignore_ascii_case("geometry"));
        // Without a column, a spatial operator tests the default geometry.
        reads_geometry |=
            !reach.opaque.is_empty() || Spatial::elements().any(|operator| fragment.holds(operator));
        for spelt in &reach.columns {
            reads_geometry |= schema.column(&column(spelt)?).is_none_or(|column| column.is_geometry);
        }
        if reads_geometry && grant.clip_area().is_some() {
            let message =
                format!("The geometries of {name} are cut to your area, so a style may only draw them");
            return Err(Exception::refused(message));
        }
    }
    Ok(())
}

/// What no style may do, whatever it draws: read another layer, a file or another server.
pub(super) fn check_reach(
    context: &Context,
    reach: &Reach,
    may_compute_names: bool,
) -> Result<(), Exception> {
    if context.asker.caller.is_administrator() {
        return Ok(());
    }
    let is_safe = |name: &&String| {
        let name = name.to_ascii_lowercase();
        match name.split_once(':') {
            Some(("gs" | "vec" | "ras", process)) if TRANSFORMATIONS.split(' ').any(|it| it == process) => {
                true
            }
            _ if name == "property" && may_compute_names => true,
            _ => {
                context.settings().functions.permits(&name) || STYLE_FUNCTIONS.split(' ').any(|it| it == name)
            }
        }
    };
    if let Some(name) = reach.functions.iter().find(|name| !is_safe(name)) {
        return Err(Exception::refused(format!("The function {name:?} is not allowed in a supplied style")));
    }
    if reach.passes_cql {
        return Err(Exception::refused(
            "A transformation's parameters and columns must be named by plain literals",
        ));
    }
    if reach.computes_symbol {
        return Err(Exception::refused(
            "A computed font or mark could be any URL; write its name out, or choose among names with Recode",
        ));
    }
    if reach.opaque.iter().any(|text| text.contains("${")) {
        return Err(Exception::refused(
            "CQL in ${...} is not allowed in a supplied style; write the expression in XML",
        ));
    }
    let is_plain = |link: &str| {
        link.chars().all(|c| c.is_alphanumeric() || "-_. /".contains(c))
            && !link.starts_with('/')
            && !link.contains("..")
    };
    let mut links = reach.links.iter().filter(|link| !is_plain(link) && !link.starts_with("data:"));
    links.try_for_each(|link| trusted(context, link).map(drop))
}

pub(super) async fn check_foreign(context: &Context<'_>, layer: &StyledLayer) -> Result<(), Exception> {
    for style in layer.styles.iter().filter(|style| style.body.is_none()) {
        super::style::require(context, &style.name).await?;
    }
    layer.foreign.iter().try_for_each(|fragment| check_reach(context, &fragment.reach(), true))
}

/// A style on another server cannot be read before GeoServer uses it.
pub(super) fn check_remote(context: &Context, map: &Map, granted: &Granted) -> Result<(), Exception> {
    let Some(url) = &map.remote_sld else { return Ok(()) };
    let grant = granted.grant();
    if grant.limits_styles() || grant.attributes.is_some() || grant.clip_area().is_some() {
        let name = &granted.layer.name;
        return Err(Exception::refused(format!(
            "A remote style cannot be held to your limits on {name}; send SLD_BODY"
        )));
    }
    trusted(context, url).map(drop)
}

/// The URL with its dot segments resolved, if it lies under a configured prefix.
pub(super) fn trusted(context: &Context, link: &str) -> Result<String, Exception> {
    context.settings().trusted(link).ok_or_else(|| {
        Exception::refused(
            "GeoServer may fetch styles, graphics and features only from URLs that the operator has listed; \
             put them in SLD_BODY",
        )
    })
}

/// Adds the slots' supplied styles as a library, and gives the entries that pick from it.
///
/// GeoServer takes constraints by position, and styles from the first layer of the right name.
pub(super) fn write(
    context: &Context,
    kvp: &mut Kvp,
    map: &Map,
    slots: &[Slot],
) -> Result<Vec<Entry>, Exception> {
    let mut entries: Vec<_> = slots.iter().map(|slot| slot.entry.clone()).collect();
    for (slot, entry) in slots.iter().zip(&mut entries) {
        // The default was found permitted, and GeoServer may have another by now.
        if entry.style.is_empty() && slot.granted.grant().limits_styles() && !slot.granted.layer.is_group() {
            entry.style = slot.granted.layer.styles.first().cloned().unwrap_or_default();
        }
    }
    kvp.set_some("SLD", map.remote_sld.as_deref().map(|url| trusted(context, url)).transpose()?);
    let Some(sld) = map.sld.as_ref().filter(|_| slots.iter().any(|slot| !slot.supplied.is_empty())) else {
        return Ok(entries);
    };
    let layer = |slot: &Slot| StyledLayer {
        name: slot.entry.name.clone(),
        styles: Vec::new(),
        constraints: slot.supplied.constraints.clone(),
        foreign: None,
    };
    let mut layers: Vec<_> = slots.iter().map(layer).collect();
    // For each layer, where it is first drawn, and whether it ever has a supplied style.
    let mut places: HashMap<&str, (usize, bool)> = HashMap::new();
    for (at, slot) in slots.iter().enumerate() {
        places.entry(&slot.entry.name).or_insert((at, false)).1 |= slot.supplied.body.is_some();
    }
    for (at, (slot, entry)) in slots.iter().zip(&mut entries).enumerate() {
        let library = places.get(entry.name.as_str()).filter(|(_, is_styled)| *is_styled);
        let Some(first) = library.and_then(|(first, _)| layers.get_mut(*first)) else { continue };
        if slot.supplied.body.is_some() {
            entry.style = format!("supplied{at}");
        } else if entry.style.is_empty() {
            entry.style = slot.granted.layer.styles.first().cloned().unwrap_or_default();
        }
        first.styles.push(Style {
            name: entry.style.clone(),
            is_default: false,
            body: slot.supplied.body.clone(),
        });
    }
    if super::home(context, slots).is_some() {
        // A workspace's endpoint matches a style's layer by its bare name.
        layers.iter_mut().for_each(|layer| layer.name = Name::parse(&layer.name).local.into());
    }
    kvp.set("SLD_BODY", Sld { symbology: sld.symbology, layers }.write());
    Ok(entries)
}
