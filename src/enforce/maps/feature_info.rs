//! The features at one pixel of a map.

use super::checked::{Checked, hides_geometry};
use super::layer::MapLayer;
use super::search::{self, Search};
use super::sub_request::{SubRequest, guard};
use super::{clip_parameter, dimension, stretch, wms_only_layer};
use crate::enforce::core::{self, Context, Limit};
use crate::enforce::features::{Clip, FeatureReply, GrantedType, ShownColumns, TypeClip};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::Kind;
use crate::geoserver::upstream::Probe;
use crate::ows::Exception;
use crate::ows::wfs::Format;
use crate::ows::wms::{FeatureInfo, InfoFormat, Map};

/// Each of the `queried` layers has the columns that are wanted of it, or none for all.
pub async fn feature_info(
    context: &Context<'_>,
    mut info: FeatureInfo,
    queried: Vec<(MapLayer, Vec<String>)>,
) -> Result<Plan, Exception> {
    let output = search::asks(&info, &[]).output(&info.map);
    let mut asked: Vec<(Checked, _)> = Vec::new();
    for (mut layer, columns) in queried {
        // GeoServer searches a layer in the style that it has first.
        if let Some((first, _)) = asked.iter().find(|(other, _)| other.entry.name == layer.entry.name) {
            layer.entry.style.clone_from(&first.entry.style);
            layer.supplied.body.clone_from(&first.supplied.body);
            layer.styled_by_group = first.styled_by_group;
        }
        // GeoServer finds nothing in a table without a geometry.
        if hides_geometry(context, &layer.granted).await? {
            Checked::check_request(context, &mut layer, info.map.remote_sld.as_deref(), output).await?;
            continue;
        }
        let layer = Checked::new(context, layer, info.map.remote_sld.as_deref(), output).await?;
        wms_only_layer::refuse(context, &layer.granted, "feature info").await?;
        // The other server searches as far around the pixel as it likes, and gives whole features.
        if layer.granted.has(Limit::Area) && layer.layers().iter().any(|it| it.layer().cascaded) {
            let name = &layer.entry.name;
            return Err(Exception::refused(format!(
                "{name} comes from another server, so its feature info cannot be held to your area"
            )));
        }
        stretch::check_click(context, &info.map, &layer).await?;
        asked.push((layer, columns));
    }
    if asked.iter().any(|(layer, _)| layer.granted.limits_data()) {
        align(&info.map, &mut asked)?;
    }
    let (mut layers, wanted): (Vec<_>, Vec<_>) = asked.into_iter().unzip();
    let finish = guard(&mut info.map, &layers);
    Checked::keep_nulls_unequal(context, &mut layers).await?;
    dimension::settle(context, &mut info.map, &mut layers).await?;
    dimension::unite(context, &mut layers).await?;
    if layers.iter().any(|layer| layer.granted.has(Limit::Attributes) || layer.granted.has(Limit::Clip))
        && info.map.format_options.get("ID_POLICY").is_some_and(|policy| !matches!(policy, "true" | "false"))
    {
        return Err(Exception::refused("Under your limits a column cannot be the id_policy; leave it out"));
    }
    clip_parameter::confine(context, &mut info.map, &mut layers).await?;
    let proofs = Search::limit(context, &mut info, &mut layers, output.format).await?;
    let shown = layers.into_iter().zip(wanted).zip(proofs).filter_map(|(asked, proof)| Some((asked, proof?)));
    let shown: Vec<_> = shown.collect();
    // GeoServer has no way to say "all columns" for only some layers.
    let lists_columns = shown.iter().any(|((layer, wanted), _)| {
        !wanted.is_empty() || layer.withholds_geometries || layer.granted.has(Limit::Attributes)
    });
    // Beside a group's extra places, GeoServer would not notice that it has skipped a layer but not its list.
    let hides = |layer: &Checked| layer.withholds_geometries || layer.granted.has(Limit::Attributes);
    if let Some(((group, _), _)) = shown.iter().find(|((layer, _), _)| layer.kind() == Kind::Group)
        && shown.iter().any(|((layer, _), _)| hides(layer))
    {
        return Err(Exception::refused(format!(
            "Ask about the group {} apart from layers with hidden columns",
            group.entry.name
        )));
    }
    let (mut layers, mut proofs, mut lists) = (Vec::new(), Vec::new(), Vec::new());
    for ((layer, wanted), proof) in shown {
        if lists_columns {
            match columns(context, &info, &layer, wanted).await? {
                list if list.is_empty() => continue,
                list => lists.push(list),
            }
        }
        layers.push(layer);
        proofs.push(proof);
    }
    if layers.is_empty() {
        let unknown = || Exception::new("InvalidFormat", "Ask for text/plain, text/html, JSON or GML");
        let (content_type, body) = info.format().and_then(InfoFormat::nothing_found).ok_or_else(unknown)?;
        return Ok(Plan::Answer { content_type: content_type.into(), body: body.into() });
    }
    let clipped = if output.format == core::Format::Streamed {
        clipped_reply(context, &info, &layers).await?
    } else {
        None
    };
    let request = SubRequest { context, map: &info.map, layers: &layers, asks: search::asks(&info, &lists) };
    Ok(context.permit(request, proofs, clipped.map_or(finish, Finish::Features))?.into())
}

/// How to clip the geometries in the reply, if a grant asks for that.
async fn clipped_reply(
    context: &Context<'_>,
    info: &FeatureInfo,
    layers: &[Checked],
) -> Result<Option<FeatureReply>, Exception> {
    let (mut types, mut clips) = (Vec::new(), Vec::new());
    for layer in layers {
        let (features, name) = (layer.clipped_type(context).await?, &layer.granted.layer().name);
        let srs = |clip: &Clip| Ok::<_, Exception>(info.map.frame.srs_name()?.unwrap_or(clip.own_srs(false)));
        types.push(ShownColumns::of(&GrantedType::new(layer.granted.clone(), None)));
        clips.push(match features.clip()? {
            Some(clip) => clip.for_type(name, srs(&clip)?)?,
            None => features
                .clip_unless_points(|clip| srs(clip).ok())
                .unwrap_or_else(|| TypeClip::unclipped(name)),
        });
    }
    Ok(clips.iter().any(|it| it.clip.is_some()).then(|| FeatureReply {
        format: if info.format() == Some(InfoFormat::Json) { Format::Json } else { Format::Gml },
        types,
        ids_name_types: true,
        distrusts_bounds: false,
        skipped: Default::default(),
        request: Vec::new(),
        clips,
    }))
}

/// GeoServer hands out filters and lists of columns by position, and miscounts: it skips a layer that
/// is not queryable, and may give a group fewer places than it has members. A layer left over gets no filter.
fn align(map: &Map, asked: &mut Vec<(Checked, Vec<String>)>) -> Result<(), Exception> {
    if asked.iter().any(|(layer, _)| layer.granted.layer().queryable) {
        asked.retain(|(layer, _)| layer.granted.layer().queryable);
    }
    asked.sort_by_key(|(layer, _)| layer.kind() == Kind::Group);
    let groups = || asked.iter().map(|(layer, _)| layer).filter(|layer| layer.kind() == Kind::Group);
    let is_styled = map.remote_sld.is_some() || asked.iter().any(|(layer, _)| !layer.supplied.is_empty());
    match groups().find(|group| group.granted.limits_data()).filter(|_| is_styled || groups().count() > 1) {
        Some(group) => Err(Exception::refused(format!(
            "Ask about the opaque group {} without another such group, and without a supplied style",
            group.entry.name
        ))),
        None => Ok(()),
    }
}

/// Empty for a raster with nothing under the pixel.
async fn columns(
    context: &Context<'_>,
    info: &FeatureInfo,
    layer: &Checked,
    wanted: Vec<String>,
) -> Result<Vec<String>, Exception> {
    let granted = &layer.granted;
    let list: Vec<String> = if layer.kind() == Kind::Vector {
        let features =
            GrantedType::new(granted.clone(), Some(context.catalog.schema(granted.layer()).await.require()?));
        let mut list: Vec<_> = match wanted.is_empty() {
            true => features.readable().map(|column| column.name.clone()).collect(),
            false => wanted.iter().map(|spelt| features.column(spelt)).collect::<Result<_, _>>()?,
        };
        if let Some(clip) = features.clip()?.filter(|_| layer.withholds_geometries) {
            list.retain(|name| !clip.clips(name));
        }
        list
    } else {
        let bands = if wanted.is_empty() { bands(context, info, layer).await? } else { wanted };
        bands.into_iter().filter(|band| granted.reads(band)).collect()
    };
    if list.iter().any(|name| name == "*" || name.contains([',', '(', ')'])) {
        return Err(Exception::refused(format!(
            "A column of {} cannot be asked for by name",
            layer.entry.name
        )));
    }
    Ok(list)
}

/// The names that GeoServer gives a raster's values at the pixel.
async fn bands(context: &Context<'_>, info: &FeatureInfo, layer: &Checked) -> Result<Vec<String>, Exception> {
    let question = search::probe(context, info, layer)?;
    let answer =
        context.upstream.ask_for_features(Probe(question), "which bands the layer has there").await?;
    let values = answer.pointer("/features/0/properties").and_then(serde_json::Value::as_object);
    Ok(values.into_iter().flat_map(|values| values.keys().cloned()).collect())
}
