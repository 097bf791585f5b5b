//! A legend shows a style's rules, and can count the features that match each.

use super::checked::Checked;
use super::group::Expansion;
use super::layer::MapLayer;
use super::sub_request::{Asks, SubRequest, guard, home};
use super::{clip_strategy, dimension, outline, style, supplied_style, wms_only_layer};
use crate::enforce::core::{Context, Discharged, Granted, Limit, Mechanism, NoLayer};
use crate::enforce::finish::Finish;
use crate::enforce::plan::{Legends, Mask, Plan};
use crate::geoserver::catalog::Kind;
use crate::ows::wms::sld::{Sld, StyledLayer};
use crate::ows::wms::{Entry, Map, MapFormat, Spelt};
use crate::ows::{Exception, ImageFormat};

/// Of the layer or group that `entry` names, which draws the `expansion`.
pub async fn legend(
    context: &Context<'_>,
    mut map: Map,
    granted: Granted,
    entry: &Entry,
    expansion: Expansion,
) -> Result<Plan, Exception> {
    let (output, counts) = (Asks::Legend.output(&map), map.counts_features());
    let bears_on_legend =
        |it: &MapLayer| it.granted.has(Limit::Attributes) || (counts && it.granted.limits_data());
    // GeoServer's own legend of the group then shows only what is permitted.
    let is_whole =
        granted.layer().is_group() && !expansion.altered && !expansion.layers.iter().any(bears_on_legend);
    let mut layers = Vec::new();
    for layer in expansion.layers {
        layers.push(Checked::new(context, layer, map.remote_sld.as_deref(), output).await?);
    }
    let finish = guard(&mut map, &layers);
    let mut proofs = Vec::new();
    if is_whole {
        let members = layers.iter().map(|member| member.obligations()?.without_data());
        proofs.push(Discharged::group(&granted.layer().name, members)?);
        let group = MapLayer::new(granted, entry, entry.style.clone());
        layers = vec![Checked::new(context, group, map.remote_sld.as_deref(), output).await?];
    } else {
        for layer in &mut layers {
            proofs.push(limit(context, &map, layer).await?);
        }
    }
    if counts {
        dimension::settle(context, &mut map, &mut layers).await?;
        clip_strategy::confine(&mut map, &mut layers)?;
    } else {
        map.clip = None;
    }
    if layers.len() > 1 {
        return stack(context, map, &layers, proofs);
    }
    Ok(context
        .permit(SubRequest { context, map: &map, layers: &layers, asks: Asks::Legend }, proofs, finish)?
        .into())
}

/// Limits what is counted. A raster never is.
async fn limit(context: &Context<'_>, map: &Map, layer: &mut Checked) -> Result<Discharged, Exception> {
    if map.counts_features() {
        wms_only_layer::refuse(context, &layer.granted, "a count").await?;
    }
    if matches!(layer.kind(), Kind::Raster | Kind::WmsOnly) {
        return layer.obligations()?.without_data();
    }
    let due = layer.filter(context, None, outline::room(map)).await?;
    let clip = match layer.granted.area() {
        Some(area)
            if due.clip.takes(Mechanism::Inside)
                && let Some(bounds) = map.frame.bounds()? =>
        {
            let points = due.clip.points(layer.clipped_type(context).await?.schema.as_deref());
            points.and().inside(bounds, map.frame.crs()?.unwrap_or(area.crs()))?
        }
        _ => due.clip.not_applicable(),
    };
    due.done.with(due.rows, due.area, clip)
}

fn stack(
    context: &Context,
    mut map: Map,
    members: &[Checked],
    proofs: Vec<Discharged>,
) -> Result<Plan, Exception> {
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
    let background = map.background(format.is_none_or(ImageFormat::holds_transparency))?;
    if format.is_some() {
        // GeoServer heads each member of a group with its title.
        map.legend_options.set_default("FORCETITLES", "on").set_default("FORCELABELS", "on");
        map.set_format("image/png");
    }
    let permit = |(layers, proof)| {
        context.permit(SubRequest { context, map: &map, layers, asks: Asks::Legend }, vec![proof], Mask(None))
    };
    let requests = members.chunks(1).zip(proofs).map(permit).collect::<Result<_, _>>()?;
    Ok(Plan::Stack(Legends { requests, format, background }))
}

/// A legend without a layer, which GeoServer draws when `strict` is false.
pub async fn legend_of_style(context: &Context<'_>, map: &Map, asked: &str) -> Result<Plan, Exception> {
    let mut parameters = map.parameters("GetLegendGraphic");
    parameters.set_some(
        "SLD",
        map.remote_sld.as_deref().map(|url| supplied_style::trusted(context, url)).transpose()?,
    );
    let supplied =
        map.sld.as_ref().and_then(|sld| Some((sld.symbology, sld.layer_with_style(asked)?.style(asked)?)));
    match supplied {
        Some((symbology, style)) if let Some(body) = &style.body => {
            supplied_style::check_reach(context, &body.reach(), true)?;
            let layer = StyledLayer {
                name: "legend".into(),
                styles: vec![style.clone()],
                constraints: None,
                foreign: None,
            };
            parameters.set("SLD_BODY", Sld { symbology, layers: vec![layer] }.write());
        }
        _ if map.remote_sld.is_some() => {}
        _ if style::may_show_hidden_columns(context, asked) => return Err(style::missing(asked)),
        _ => {
            style::require(context, asked).await?;
            parameters.set_some("STYLE", Some(asked).filter(|style| !style.is_empty()));
        }
    }
    let request = NoLayer { path: home(context, std::iter::empty()).path("wms"), parameters };
    Ok(context.permit(request, Vec::new(), Finish::Links)?.into())
}
