//! GetFeatureInfo.

use std::collections::{HashMap, VecDeque};

use super::map::{parameters, pin};
use super::slot::{self, Part, Slot};
use super::{guard, outgoing, undescribed};
use super::{hits, rows};
use crate::enforce::clip::{Clip, Cut};
use crate::enforce::wfs::{FeatureReply, Shown};
use crate::enforce::{Context, Finish, Plan, Purpose, Source};
use crate::geoserver::catalog::Kind;
use crate::ows::wfs::Format;
use crate::ows::wms::{Entry, FeatureInfo, InfoFormat, Version};
use crate::ows::{Exception, Outgoing};
use crate::support::limits::Limits;

pub async fn plan(context: &mut Context<'_>, mut info: FeatureInfo) -> Result<Plan, Exception> {
    let drawn: Vec<_> =
        slot::parts(context, &info.map).await?.into_iter().filter_map(Part::into_slot).collect();
    let (mut slots, mut columns) = queried(context, &info, drawn).await?;
    for slot in &mut slots {
        super::dimension::check(context, slot).await?;
        rows::check(context, slot).await?;
        undescribed::refuse(context, &slot.granted, "feature info").await?;
        // The other server searches as far around the pixel as it likes, and gives whole features.
        if slot.granted.grant().area().is_some() && slot.layers().iter().any(|it| it.layer.cascaded) {
            let name = &slot.entry.name;
            return Err(Exception::refused(format!(
                "{name} comes from another server, so a click on it cannot be held to your area"
            )));
        }
    }
    if slots.iter().any(|slot| slot.granted.limits_data()) {
        (slots, columns) = aligned(&info, slots, columns)?;
    }
    let finish = guard(&mut info.map, &slots);
    super::dimension::settle(context, &mut info.map, slots.iter_mut().collect()).await?;
    super::dimension::unite(context, &mut slots).await?;
    // GeoServer finds the pixel as if the map were upright.
    info.map.frame.angle = 0.0;
    if slots
        .iter()
        .map(|slot| slot.granted.grant())
        .any(|it| it.attributes.is_some() || it.clip_area().is_some())
        && info.map.format_options.get("ID_POLICY").is_some_and(|policy| !matches!(policy, "true" | "false"))
    {
        return Err(Exception::refused("Under your limits a column cannot be the id_policy; leave it out"));
    }
    let format = InfoFormat::parse(info.map.option("INFO_FORMAT").unwrap_or("text/plain"));
    let in_areas = || slots.iter().filter(|slot| slot.granted.grant().area().is_some());
    let grid = match in_areas().any(|slot| slot.granted.layer.kind != Kind::Vector) {
        true => Some(pin(&mut info.map)?),
        // Features are limited by a filter, and pinning could change the axis order of their GML.
        false => in_areas().next().map(|_| info.map.frame.view()).transpose()?.map(|view| view.grid()),
    };
    if grid.is_some_and(|grid| info.pixel.0 > grid.width || info.pixel.1 > grid.height) {
        return Err(Exception::new("InvalidPoint", "The point is not within the map"));
    }
    let shows = hits::limit(context, &mut info, &mut slots, grid.as_ref()).await?;
    retain(&mut slots, &shows);
    retain(&mut columns, &shows);
    let lists = column_lists(context, &info, &slots, columns).await?;
    retain(&mut slots, &lists.iter().map(|list| !list.is_empty()).collect::<Vec<_>>());
    if slots.is_empty() {
        let unknown = || Exception::new("InvalidFormat", "Ask for text/plain, text/html, JSON or GML");
        let (content_type, body) = format.and_then(InfoFormat::nothing_found).ok_or_else(unknown)?;
        return Ok(Plan::Answer { content_type: content_type.into(), body: body.into() });
    }
    let mut request = request(context, &info, &slots)?;
    let lists = lists.iter().filter(|list| !list.is_empty()).map(|list| format!("({})", list.join(",")));
    request
        .parameters_mut()
        .set_some("PROPERTYNAME", Some(lists.collect::<String>()).filter(|it| !it.is_empty()));
    Ok(Plan::forward(request, cut(context, &info, &slots, format).await?.unwrap_or(finish)))
}

/// How to cut the geometries in the reply, if a grant asks for that and the format holds any.
async fn cut(
    context: &Context<'_>,
    info: &FeatureInfo,
    slots: &[Slot],
    format: Option<InfoFormat>,
) -> Result<Option<Finish>, Exception> {
    let (mut types, mut cuts) = (Vec::new(), Vec::new());
    let is_readable = matches!(format, Some(InfoFormat::Json | InfoFormat::Gml2 | InfoFormat::Gml3));
    for Slot { granted, .. } in slots {
        let name = &granted.layer.name;
        types.push(Shown::of(&Source { granted: granted.clone(), schema: None }));
        cuts.push(match rows::cutting(context, granted).await? {
            Some(clip) => clip.cut(name, info.map.frame.srs_name()?.unwrap_or(clip.own_srs(false)))?,
            None if is_readable
                && granted.layer.kind == Kind::Vector
                && granted.grant().clip_area().is_some() =>
            {
                let srs = |clip: &Clip| Some(info.map.frame.srs_name().ok()?.unwrap_or(clip.own_srs(false)));
                let source = Source::of(context, granted.clone()).await?;
                source.cut_unless_points(srs).unwrap_or_else(|| Cut::uncut(name))
            }
            None => Cut::uncut(name),
        });
    }
    let format = match format {
        _ if cuts.iter().all(|cut| cut.clip.is_none()) => return Ok(None),
        Some(InfoFormat::Text | InfoFormat::Html) => return Ok(None),
        Some(InfoFormat::Json) => Format::Json,
        Some(InfoFormat::Gml2 | InfoFormat::Gml3) => Format::Gml,
        _ => {
            return Err(Exception::refused("Features are cut to your area only in JSON, GML, HTML and text"));
        }
    };
    Ok(Some(Finish::Features(FeatureReply {
        format,
        types,
        ids_name_types: true,
        distrusts_bounds: false,
        skipped: Default::default(),
        request: Vec::new(),
        cuts,
    })))
}

/// Drops the items marked false. Those beyond the marks stay.
fn retain<T>(items: &mut Vec<T>, marks: &[bool]) {
    let mut marks = marks.iter();
    items.retain(|_| marks.next().is_none_or(|keep| *keep));
}

/// The drawn layers that are asked about, with the columns wanted of it.
async fn queried(
    context: &mut Context<'_>,
    info: &FeatureInfo,
    drawn: Vec<Slot>,
) -> Result<(Vec<Slot>, Vec<Vec<String>>), Exception> {
    // A layer may be drawn twice, with a filter for each time.
    let mut unasked: HashMap<&str, VecDeque<&Slot>> = HashMap::new();
    drawn.iter().for_each(|slot| unasked.entry(&slot.entry.name).or_default().push_back(slot));
    let mut asked = Vec::new();
    if info.query_layers.is_empty() && info.map.sld.is_some() {
        asked.extend(drawn.iter().map(|slot| (slot.entry.name.clone(), 0)));
    }
    for (at, name) in info.query_layers.iter().enumerate() {
        let granted = slot::find(context, name, Purpose::Data).await?.ok_or_else(|| slot::missing(name))?;
        let (is_group, name) = (granted.layer.kind == Kind::Group, granted.layer.name.to_string());
        if !is_group || unasked.contains_key(name.as_str()) {
            asked.push((name, at));
            continue;
        }
        let listed = info.map.entries.iter().find(|entry| Some(&entry.name) == info.query_layers.get(at));
        let members = super::expand(context, granted, listed.unwrap_or(&Entry::new(""))).await?.slots;
        let members = members.into_iter().filter(|member| member.granted.layer.queryable);
        asked.extend(members.map(|member| (member.entry.name, at)));
        Limits::in_force().check_layers(asked.len())?;
    }
    if asked.is_empty() {
        let message = "No QUERY_LAYERS has been requested, or no queriable layer in the request anyways";
        return Err(Exception::new("LayerNotQueryable", message).at("QUERY_LAYERS"));
    }
    let (mut slots, mut columns): (Vec<Slot>, _) = (Vec::new(), Vec::new());
    let by_member = info.columns.len() == asked.len();
    for (position, (name, at)) in asked.into_iter().enumerate() {
        let uncited = || Exception::other("QUERY_LAYERS contains layers not cited in LAYERS");
        if let Some(slot) = unasked.get_mut(name.as_str()).ok_or_else(uncited)?.pop_front() {
            slots.push(slot.clone());
            let wanted = info.columns.get(if by_member { position } else { at }).or(info.columns.first());
            columns.push(wanted.cloned().unwrap_or_default());
        }
    }
    Ok((slots, columns))
}

/// GeoServer hands out filters and lists of columns by position, and miscounts: it skips a layer that
/// is not queryable, and may give a group fewer places than it has members. A layer left over gets no filter.
fn aligned(
    info: &FeatureInfo,
    slots: Vec<Slot>,
    columns: Vec<Vec<String>>,
) -> Result<(Vec<Slot>, Vec<Vec<String>>), Exception> {
    let is_group = |slot: &Slot| slot.granted.layer.kind == Kind::Group;
    let mut asked: Vec<_> = slots.into_iter().zip(columns).collect();
    if asked.iter().any(|(slot, _)| slot.granted.layer.queryable) {
        asked.retain(|(slot, _)| slot.granted.layer.queryable);
    }
    asked.sort_by_key(|(slot, _)| is_group(slot));
    let slots = || asked.iter().map(|(slot, _)| slot);
    let is_styled = info.map.remote_sld.is_some() || slots().any(|slot| !slot.supplied.is_empty());
    if let Some(group) = slots().find(|slot| is_group(slot) && slot.granted.limits_data())
        && (is_styled || slots().filter(|slot| is_group(slot)).count() > 1)
    {
        return Err(Exception::refused(format!(
            "Ask about the opaque group {} without another such group, and without a supplied style",
            group.entry.name
        )));
    }
    Ok(asked.into_iter().unzip())
}

/// No lists, or one for each layer, since GeoServer has no way to say "all" for only some.
/// A list is empty for a raster with nothing under the pixel.
async fn column_lists(
    context: &Context<'_>,
    info: &FeatureInfo,
    slots: &[Slot],
    wanted: Vec<Vec<String>>,
) -> Result<Vec<Vec<String>>, Exception> {
    if wanted.iter().all(Vec::is_empty) && slots.iter().all(|slot| slot.granted.grant().attributes.is_none())
    {
        return Ok(Vec::new());
    }
    let mut lists = Vec::new();
    for (slot, wanted) in slots.iter().zip(wanted) {
        let (granted, grant) = (&slot.granted, slot.granted.grant());
        let list: Vec<String> = match granted.layer.kind {
            Kind::Vector => {
                let schema = Some(context.catalog.schema(&granted.layer).await.require()?);
                let source = Source { granted: granted.clone(), schema };
                match wanted.is_empty() {
                    true => source.readable().map(|column| column.name.clone()).collect(),
                    false => wanted.iter().map(|spelt| source.column(spelt)).collect::<Result<_, _>>()?,
                }
            }
            // Another server's reply is passed on whatever columns are asked for.
            Kind::Picture | Kind::Group if grant.attributes.is_some() => {
                return Err(Exception::refused(format!(
                    "The columns of {} cannot be limited",
                    slot.entry.name
                )));
            }
            _ if wanted.is_empty() => {
                bands(context, info, slot).await?.into_iter().filter(|it| grant.reads(it)).collect()
            }
            _ => wanted.into_iter().filter(|band| grant.reads(band)).collect(),
        };
        if list.iter().any(|name| name == "*" || name.contains([',', '(', ')'])) {
            return Err(Exception::refused(format!(
                "A column of {} cannot be asked for by name",
                slot.entry.name
            )));
        }
        lists.push(list);
    }
    Ok(lists)
}

/// The names that GeoServer gives a raster's values at the pixel.
async fn bands(context: &Context<'_>, info: &FeatureInfo, slot: &Slot) -> Result<Vec<String>, Exception> {
    let mut question = request(context, info, std::slice::from_ref(slot))?;
    question.parameters_mut().set("INFO_FORMAT", "application/json");
    let answer = context.inquire_features(question, "which bands the layer has there").await?;
    let values = answer.pointer("/features/0/properties").and_then(serde_json::Value::as_object);
    Ok(values.into_iter().flat_map(|values| values.keys().cloned()).collect())
}

pub(super) fn request(context: &Context, info: &FeatureInfo, slots: &[Slot]) -> Result<Outgoing, Exception> {
    let mut kvp = parameters(context, &info.map, slots, "GetFeatureInfo")?;
    let names: Vec<_> = slots.iter().map(|slot| slot.entry.name.as_str()).collect();
    let (x, y) = if info.map.frame.version == Version::V1_3_0 { ("I", "J") } else { ("X", "Y") };
    kvp.set("QUERY_LAYERS", names.join(","))
        .set(x, info.pixel.0.to_string())
        .set(y, info.pixel.1.to_string());
    Ok(outgoing(context, slots, kvp))
}
