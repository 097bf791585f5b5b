//! Execute in XML.

use super::execute::{Body, Reference, Resolve};
use super::{Execute, Format, Input, InputSource, Response};
use crate::ows::Exception;
use crate::support::xml::{self, Element, Markup, Node};

type Read<T> = Result<T, Exception>;

pub(super) fn execute(root: Node, resolve: Resolve<'_>) -> Read<Execute> {
    let inputs = root.all("DataInputs").flat_map(Element::elements);
    Ok(Execute {
        process: identifier(root)?,
        inputs: inputs.map(|element| input(element, resolve)).collect::<Read<_>>()?,
        response: root.child("ResponseForm").map_or_else(|| Ok(Response::default()), response)?,
        is_xml: true,
    })
}

fn identifier(element: Node) -> Read<String> {
    element
        .child_text("Identifier")
        .filter(|name| !name.is_empty())
        .ok_or_else(|| Exception::missing("Identifier"))
}

fn format(element: Node) -> Format {
    Format::read(|name| element.attribute(name))
}

fn input(element: Node, resolve: Resolve<'_>) -> Read<Input> {
    let name = identifier(element)?;
    let invalid = |cause: &str| Exception::invalid(&name, format!("The input {name} {cause}"));
    let mut given = element.all("Data").flat_map(Element::elements).chain(element.all("Reference"));
    let (Some(holder), None) = (given.next(), given.next()) else {
        return Err(invalid("must hold one Data or one Reference"));
    };
    let corner = |name| holder.child_text(name).ok_or_else(|| invalid("lacks a corner"));
    let source = match (holder.name(), holder.elements().collect::<Vec<_>>().as_slice()) {
        ("LiteralData", []) => InputSource::Literal(holder.value()),
        ("ComplexData", []) => text(holder.content())?,
        ("ComplexData", [content]) => InputSource::Markup(Markup::copy(*content)),
        ("BoundingBoxData", _) => {
            InputSource::BoundingBox { lower: corner("LowerCorner")?, upper: corner("UpperCorner")? }
        }
        ("Reference", _) if holder.child("BodyReference").is_some() => {
            return Err(invalid(
                "has a BodyReference, whose layers cannot be determined. Write the Body in place",
            ));
        }
        ("Reference", _) => reference(holder, resolve)?,
        _ => return Err(invalid("must be LiteralData, BoundingBoxData, or ComplexData with one element")),
    };
    Ok(Input { name, format: format(holder), source })
}

/// GeoServer may parse the text as XML, so XML is checked and copied here too.
pub(super) fn text(text: String) -> Read<InputSource> {
    if !text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}').starts_with('<') {
        return Ok(InputSource::Text(text));
    }
    let document = xml::parse(&text).map_err(Exception::malformed)?;
    Ok(InputSource::Text(Markup::copy(document.root_element()).into_text()))
}

fn reference(element: Node, resolve: Resolve<'_>) -> Read<InputSource> {
    let url = element.attributes().find(|attribute| attribute.name() == "href");
    let body = element
        .child("Body")
        .map(|body| body.elements().next().map_or_else(|| Body::Text(body.content()), Body::Element));
    let header = |header: Node| Some((header.attribute("key")?.into(), header.attribute("value")?.into()));
    let headers = element.all("Header").filter_map(header).collect();
    resolve(Reference { url: url.ok_or_else(|| Exception::missing("href"))?.value().trim(), body, headers })
}

fn response(form: Node) -> Read<Response> {
    let output = |element: Node| Ok((identifier(element)?, format(element)));
    if let Some(raw) = form.child("RawDataOutput") {
        return Ok(Response { is_raw: true, outputs: vec![output(raw)?], ..Response::default() });
    }
    let Some(document) = form.child("ResponseDocument") else { return Ok(Response::default()) };
    let flag = |name| matches!(document.attribute(name).map(str::trim), Some("true" | "1"));
    Ok(Response {
        is_raw: false,
        outputs: document.all("Output").map(output).collect::<Read<_>>()?,
        store: flag("storeExecuteResponse"),
        status: flag("status"),
        lineage: flag("lineage"),
    })
}
