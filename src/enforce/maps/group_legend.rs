//! The legend of a layer group.

use super::checked::Checked;
use super::group::Expansion;
use super::layer::MapLayer;
use super::legend::{Limited, legend, limit_all};
use super::sub_request::{Asks, SubRequest, guard, home};
use crate::enforce::core::{Context, Discharged, Granted, Limit, NoLayer};
use crate::enforce::plan::{LegendLayout, Legends, Mask, Plan};
use crate::geoserver::catalog::{Fact, Layer};
use crate::ows::wms::{Entry, Map, MapFormat, Spelt};
use crate::ows::{Exception, Kvp};
use crate::support::xml::Writer;

/// The side of the symbol that a title is drawn beside, in pixels. It must not shrink to nothing at a low resolution.
const SYMBOL: u32 = 2;
/// The OGC's pixel of 0.28 mm.
const STANDARD_DPI: f64 = 25.4 / 0.28;

/// Of the group that `entry` names, which draws the `expansion`.
pub async fn group_legend(
    context: &Context<'_>,
    map: Map,
    granted: Granted,
    entry: &Entry,
    expansion: Expansion,
) -> Result<Plan, Exception> {
    let counts = map.counts_features();
    let bears_on_legend =
        |it: &MapLayer| it.granted.has(Limit::Attributes) || (counts && it.granted.limits_data());
    if !expansion.altered && !expansion.layers.iter().any(bears_on_legend) {
        return by_name(context, map, MapLayer::new(granted, entry, entry.style.clone()), expansion).await;
    }
    match expansion.layers.len() {
        1 => legend(context, map, expansion.layers).await,
        _ => stack(context, map, expansion.layers).await,
    }
}

/// For a group whose own legend shows only what is permitted.
async fn by_name(
    context: &Context<'_>,
    mut map: Map,
    group: MapLayer,
    expansion: Expansion,
) -> Result<Plan, Exception> {
    let (output, mut members) = (Asks::Legend.output(&map), Vec::new());
    for layer in expansion.layers {
        members.push(Checked::new(context, layer, map.remote_sld.as_deref(), output).await?);
    }
    let finish = guard(&mut map, &members);
    let proofs = members.iter().map(|member| member.obligations()?.without_data());
    let proof = Discharged::group(&group.granted.layer().name, proofs)?;
    let layers = [Checked::new(context, group, map.remote_sld.as_deref(), output).await?];
    if !map.counts_features() {
        map.clip = None;
    }
    let request = SubRequest { context, map: &map, layers: &layers, asks: Asks::Legend };
    Ok(context.permit(request, vec![proof], finish)?.into())
}

async fn stack(context: &Context<'_>, mut map: Map, members: Vec<MapLayer>) -> Result<Plan, Exception> {
    let format = match &map.format {
        Some(Spelt { kind: MapFormat::Image(format), .. }) => Some(*format),
        Some(Spelt { name, .. }) if name.eq_ignore_ascii_case("application/json") => None,
        _ => {
            return Err(Exception::new(
                "InvalidFormat",
                "Ask for this group's legend as image/png or application/json",
            ));
        }
    };
    let (layout, mut requests, mut titles) = (layout(&map)?, Vec::new(), Vec::new());
    let is_untitled = map.legend_options.get("FORCETITLES").is_some_and(|it| it.eq_ignore_ascii_case("off"));
    if format.is_some() {
        map.set_format("image/png");
    }
    for member in members {
        if format.is_some() && !is_untitled {
            let title = title(context, &map, member.granted.layer(), layout).await?;
            titles.push(context.permit(title, Vec::new(), Mask(None))?);
        }
        let mut map = map.clone();
        let Limited { layers, proofs, .. } = Box::pin(limit_all(context, &mut map, vec![member])).await?;
        let request = SubRequest { context, map: &map, layers: &layers, asks: Asks::Legend };
        requests.push(context.permit(request, proofs, Mask(None))?);
    }
    Ok(Plan::Stack(Legends { requests, titles, format, layout }))
}

fn layout(map: &Map) -> Result<LegendLayout, Exception> {
    let option = |name| map.legend_options.get(name).map(str::trim);
    let colour = option("BGCOLOR")
        .and_then(|hex| u32::from_str_radix(hex.trim_start_matches('#').trim_start_matches("0x"), 16).ok());
    let [_, red, green, blue] = colour.unwrap_or(u32::MAX).to_be_bytes();
    let alpha = if map.background(true)?.is_some() { u8::MAX } else { 0 };
    let dpi = option("DPI").and_then(|dpi| dpi.parse::<f64>().ok()).map_or(STANDARD_DPI, f64::trunc);
    Ok(LegendLayout {
        is_horizontal: option("GROUPLAYOUT").is_some_and(|it| it.eq_ignore_ascii_case("horizontal")),
        background: [red, green, blue, alpha],
        title_indent: (f64::from(SYMBOL) * dpi / STANDARD_DPI).round() as u32,
    })
}

/// GeoServer gives a layer a title only beside other layers. But it draws a rule's label in just the same way.
async fn title(
    context: &Context<'_>,
    map: &Map,
    layer: &Layer,
    layout: LegendLayout,
) -> Result<NoLayer, Exception> {
    let text = match Box::pin(context.catalog.title(layer)).await {
        Fact::Absent => layer.name.local.clone(),
        found => found.require()?,
    };
    let mut sld = Writer::document();
    sld.open("StyledLayerDescriptor").attribute("version", "1.0.0").open("NamedLayer").leaf("Name", "title");
    sld.open("UserStyle").open("FeatureTypeStyle").open("Rule");
    sld.leaf("Title", &text);
    let mut options = map.legend_options.clone();
    options.set("FORCELABELS", "on").set("LABELMARGIN", "0").set("LAYOUT", "horizontal");
    options.set("COUNTMATCHED", "false").set("HIDEEMPTYRULES", "false");
    let mut parameters =
        Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetLegendGraphic")]);
    parameters.set("FORMAT", "image/png").set("STRICT", "false").set("SLD_BODY", sld.finish());
    parameters.set("WIDTH", SYMBOL.to_string()).set("HEIGHT", SYMBOL.to_string());
    parameters.set("TRANSPARENT", matches!(layout.background, [.., 0]).to_string());
    parameters.set_some("LEGEND_OPTIONS", options.write());
    Ok(NoLayer { path: home(context, std::iter::once(&layer.name)).path("wms"), parameters })
}
