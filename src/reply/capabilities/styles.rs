//! The styles of a WMS or WMTS layer.

use super::entry::{Edits, Element};
use crate::enforce::capabilities::{ListedLayer, Styles};
use crate::reply::markup::Edit;
use crate::support::xml::Writer;

/// A workspace's own endpoint lists its styles bare.
fn is_same(listed: &str, qualified: &str) -> bool {
    listed == qualified || qualified.split_once(':').is_some_and(|(_, local)| local == listed)
}

pub fn permits(styles: &Styles, listed: &str) -> bool {
    styles.permitted.iter().any(|name| is_same(listed, name)) && !styles.denied.iter().any(|it| it == listed)
}

/// Leaves the permitted styles, with a rule's default style first.
pub fn limit<'a>(layer: Element<'a>, shown: &ListedLayer, edits: &mut Edits<'a>) {
    let name_of = |style: Element| {
        style.child_text("Name").or_else(|| style.child_text("Identifier")).unwrap_or_default()
    };
    let is_hidden = |style: &Element| shown.hidden_group_styles.contains(&name_of(*style));
    layer.all("Style").filter(is_hidden).for_each(|style| edits.remove(style));
    let Some((styles, first)) = shown.styles.as_ref().zip(layer.child("Style")) else { return };
    let is_wmts = first.child("Identifier").is_some();
    let mut default_is_listed = false;
    for style in layer.all("Style") {
        let name = name_of(style);
        if styles.default.as_ref().is_some_and(|default| is_same(&name, default))
            && !styles.denied.contains(&name)
        {
            default_is_listed = true;
            edits.insert_before(first, if is_wmts { marked_default(style) } else { style.bytes().to_vec() });
            edits.remove(style);
        } else if !permits(styles, &name) {
            edits.remove(style);
        } else if styles.default.is_some() {
            demote(style, &name, edits);
        }
    }
    // The tile cache draws an unlisted style only through WMS, but a WMTS layer must have a style.
    let none_left = !layer.all("Style").any(|style| permits(styles, &name_of(style)));
    let unlisted = styles.default.as_deref().filter(|_| !default_is_listed);
    if let Some(name) = unlisted.or((is_wmts && none_left).then_some("")) {
        let mut style = Writer::default();
        if is_wmts {
            style.open("Style").attribute("isDefault", "true").leaf("ows:Identifier", name);
        } else {
            style.open("Style").leaf("Name", name).leaf("Title", name);
        }
        edits.insert_before(first, style.finish().into_bytes());
    }
}

fn marked_default(style: Element<'_>) -> Vec<u8> {
    match style.bytes().strip_prefix(b"<Style>") {
        Some(rest) => [br#"<Style isDefault="true">"#, rest].concat(),
        None => style.bytes().to_vec(),
    }
}

/// The legend link of GeoServer's default style names no style, and would now show the rule's.
fn demote<'a>(style: Element<'a>, name: &str, edits: &mut Edits<'a>) {
    edits.set_attributes(
        style,
        |attribute| if attribute.name == b"isDefault" { Edit::Remove } else { Edit::Keep },
    );
    for legend in style.all("LegendURL") {
        let link = legend.child("OnlineResource").unwrap_or(legend);
        let Some(url) = link.attribute("xlink:href") else { continue };
        if url.contains("request=GetLegendGraphic") && !url.contains("&style=") {
            let style: String = form_urlencoded::byte_serialize(name.as_bytes()).collect();
            edits.set_attributes(link, |attribute| match attribute.name {
                b"xlink:href" => Edit::Set(format!("{url}&style={style}")),
                _ => Edit::Keep,
            });
        }
    }
}
