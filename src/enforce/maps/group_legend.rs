//! The legend of a layer group.

use super::checked::Checked;
use super::group::Expansion;
use super::layer::MapLayer;
use super::legend::{Limited, limit_all};
use super::sub_request::{Asks, SubRequest, guard};
use crate::enforce::core::{Context, Discharged, Granted, Limit};
use crate::enforce::plan::{Legends, Mask, Plan};
use crate::ows::wms::{Entry, Map, MapFormat, Spelt};
use crate::ows::{Exception, ImageFormat};

/// Of the group that `entry` names, which draws the `expansion`.
pub async fn group_legend(
    context: &Context<'_>,
    mut map: Map,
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
    let Limited { layers, proofs, finish } = limit_all(context, &mut map, expansion.layers).await?;
    if layers.len() > 1 {
        return stack(context, map, &layers, proofs);
    }
    let request = SubRequest { context, map: &map, layers: &layers, asks: Asks::Legend };
    Ok(context.permit(request, proofs, finish)?.into())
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
