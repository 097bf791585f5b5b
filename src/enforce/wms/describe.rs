//! DescribeLayer and GetStyles.

use super::slot::{self, Slot};
use super::{outgoing, style, undescribed};
use crate::enforce::{Context, Finish, Plan, Purpose};
use crate::geoserver::catalog::Kind;
use crate::ows::wms::sld::Sld;
use crate::ows::wms::{Entry, Names};
use crate::ows::{Exception, Kvp, Outgoing};
use crate::support::limits::Limits;
use crate::support::xml::{self, Element};

pub async fn layers(context: &mut Context<'_>, names: Names) -> Result<Plan, Exception> {
    let mut slots = Vec::new();
    for name in &names.layers {
        let missing = || Exception::new("LayerNotDefined", format!("{name}: no such layer on this server"));
        let granted = slot::find(context, name, Purpose::Description).await?.ok_or_else(missing)?;
        let members = super::expand(context, granted, &Entry::new(name)).await?.slots;
        if members.is_empty() {
            return Err(missing());
        }
        slots.extend(members);
        Limits::in_force().check_layers(slots.len())?;
    }
    Ok(Plan::forward(request(context, &names, &slots, "DescribeLayer"), Finish::Links))
}

pub async fn styles(context: &mut Context<'_>, names: Names) -> Result<Plan, Exception> {
    let mut slots = Vec::new();
    for name in &names.layers {
        let missing = || Exception::other(format!("Unknown layer {name}"));
        let granted = slot::find(context, name, Purpose::Description).await?.ok_or_else(missing)?;
        if super::expand(context, granted.clone(), &Entry::new(name)).await?.slots.is_empty() {
            return Err(missing());
        }
        slots.push(Slot::new(granted, &Entry::new(name), String::new()));
    }
    let request = request(context, &names, &slots, "GetStyles");
    let is_limited =
        |slot: &Slot| slot.granted.grant().limits_styles() || slot.granted.grant().attributes.is_some();
    if !slots.iter().any(is_limited) {
        return Ok(Plan::forward(request, Finish::Links));
    }
    let text = String::from_utf8_lossy(&context.inquire(request).await?).trim_start().to_owned();
    let body = without_withheld_styles(context, &text, &slots).await?;
    Ok(Plan::Answer { content_type: "application/vnd.ogc.sld+xml".into(), body: body.into() })
}

async fn without_withheld_styles(
    context: &Context<'_>,
    text: &str,
    slots: &[Slot],
) -> Result<String, Exception> {
    let mut schemas = Vec::new();
    for Slot { granted, .. } in slots {
        if granted.grant().attributes.is_some() {
            undescribed::refuse(context, granted, "its styles").await?;
        }
        let hides_columns = granted.layer.kind == Kind::Vector && granted.grant().attributes.is_some();
        schemas.push(if hides_columns {
            Some(context.catalog.current_schema(&granted.layer).await.require()?)
        } else {
            None
        });
    }
    let unexpected = || {
        Exception::from(crate::geoserver::upstream::UpstreamError::Unexpected("it lists no styles".into()))
    };
    let document = xml::parse_trusted(text).map_err(|_| unexpected())?;
    let sld = Sld::read(document.root_element()).ok().filter(|sld| sld.layers.len() == slots.len());
    let (mut kept, mut from) = (String::new(), 0);
    let layers = document.root_element().all("NamedLayer").zip(sld.ok_or_else(unexpected)?.layers);
    for ((node, layer), (Slot { granted, .. }, schema)) in layers.zip(slots.iter().zip(&schemas)) {
        let nodes = node.elements().filter(|node| matches!(node.name(), "UserStyle" | "NamedStyle"));
        for (node, stored) in nodes.zip(&layer.styles) {
            let shown = stored.body.as_ref().zip(schema.as_ref());
            let shows_hidden =
                shown.is_some_and(|(body, schema)| style::shows_hidden(&body.reach(), granted, schema));
            if shows_hidden || !style::permits(granted, &stored.name) {
                kept += text.get(from..node.range().start).unwrap_or_default();
                from = node.range().end;
            }
        }
    }
    Ok(kept + text.get(from..).unwrap_or_default())
}

fn request(context: &Context, names: &Names, slots: &[Slot], operation: &str) -> Outgoing {
    let mut kvp = Kvp::from([("SERVICE", "WMS"), ("REQUEST", operation)]);
    let layers: Vec<_> = slots.iter().map(|slot| slot.entry.name.as_str()).collect();
    kvp.set_all(&names.options).set("LAYERS", layers.join(","));
    outgoing(context, slots, kvp)
}
