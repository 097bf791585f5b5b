//! A legend shows a style's rules, and can count the features that match each.

use super::checked::Checked;
use super::layer::MapLayer;
use super::sub_request::{Asks, SubRequest, guard, home};
use super::{counts, dimension, style, supplied_style};
use crate::enforce::core::{Context, Discharged, NoLayer};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::ows::Exception;
use crate::ows::wms::Map;
use crate::ows::wms::sld::{Sld, StyledLayer};

/// Layers whose legends may be asked for, with a proof for each.
pub(super) struct Limited {
    pub layers: Vec<Checked>,
    pub proofs: Vec<Discharged>,
    pub finish: Finish,
}

/// Of a layer that is no group.
pub async fn legend(context: &Context<'_>, mut map: Map, layers: Vec<MapLayer>) -> Result<Plan, Exception> {
    let Limited { layers, proofs, finish } = limit_all(context, &mut map, layers).await?;
    let request = SubRequest { context, map: &map, layers: &layers, asks: Asks::Legend };
    Ok(context.permit(request, proofs, finish)?.into())
}

pub(super) async fn limit_all(
    context: &Context<'_>,
    map: &mut Map,
    drawn: Vec<MapLayer>,
) -> Result<Limited, Exception> {
    counts::default_box(map, &drawn)?;
    let (output, mut layers, mut proofs) = (Asks::Legend.output(map), Vec::new(), Vec::new());
    for layer in drawn {
        layers.push(Checked::new(context, layer, map.remote_sld.as_deref(), output).await?);
    }
    let finish = guard(map, &layers);
    counts::pin(map, &layers)?;
    for layer in &mut layers {
        proofs.push(counts::limit(context, map, layer).await?);
    }
    if map.counts_features() {
        dimension::settle(context, map, &mut layers).await?;
        counts::clip(context, map, &mut layers).await?;
    } else {
        map.clip = None;
    }
    Ok(Limited { layers, proofs, finish })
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
        _ => {
            style::require(context, asked).await?;
            parameters.set_some("STYLE", Some(asked).filter(|style| !style.is_empty()));
        }
    }
    let request = NoLayer { path: home(context, std::iter::empty()).path("wms"), parameters };
    Ok(context.permit(request, Vec::new(), Finish::Links)?.into())
}
