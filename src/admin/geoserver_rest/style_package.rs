//! A zip of a style and its images, packed afresh from what has been checked.

use std::io::{Cursor, Read, Write};

use image::ImageFormat;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::style::{self, CheckedStyle};
use crate::admin::Error;
use crate::admin::error::quoted;
use crate::support::text;
use crate::support::xml::{self, Element, Node};

const MAX_UNPACKED_MIB: u64 = 32;
const RASTER_DATA: [&str; 3] = ["data:image/png;", "data:image/jpeg;", "data:image/gif;"];

/// The new zip, and the name of the style in it.
pub fn repack(
    bytes: &[u8],
    check: impl Fn(&str) -> Result<CheckedStyle, Error>,
) -> Result<(Vec<u8>, String), Error> {
    let unreadable =
        |error: &dyn std::fmt::Display| Error::invalid(format!("the zip cannot be read: {error}"));
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| unreadable(&error))?;
    let (mut packed, mut room, mut names) =
        (ZipWriter::new(Cursor::new(Vec::new())), MAX_UNPACKED_MIB << 20, Vec::new());
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(|error| unreadable(&error))?;
        let name = String::from_utf8_lossy(file.name_raw()).into_owned();
        let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase());
        let extension =
            extension.filter(|it| ["sld", "svg", "png", "jpg", "jpeg", "gif"].contains(&it.as_str()));
        // GeoServer, too, passes over other files and those in folders.
        let is_nested = name.contains('/') && !name.contains("..") && !name.starts_with('/');
        let Some(extension) = extension.filter(|_| !is_nested) else { continue };
        style::check_name(&name)?;
        let mut content = Vec::new();
        file.take(room + 1).read_to_end(&mut content).map_err(|error| unreadable(&error))?;
        room = room
            .checked_sub(content.len() as u64)
            .ok_or_else(|| Error::invalid(format!("the zip holds more than {MAX_UNPACKED_MIB} MiB")))?;
        let content = match extension.as_str() {
            "sld" => check(&text::decode(&content, None).map_err(Error::invalid)?).map(|style| {
                names.push(style.name);
                style.text.into_bytes()
            }),
            "svg" => checked_svg(&content),
            // A style states the format of its graphics itself, so this could be drawn as SVG.
            _ => match image::guess_format(&content) {
                Ok(ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Gif) => Ok(content),
                _ => Err(Error::invalid("it is no PNG, JPEG or GIF image")),
            },
        };
        let content = content.map_err(|error| error.at(quoted(&name)))?;
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        packed.start_file(name, options).map_err(|error| unreadable(&error))?;
        packed.write_all(&content).map_err(Error::internal)?;
    }
    let [name] = <[_; 1]>::try_from(names)
        .map_err(|_| Error::invalid("the zip must hold one .sld file, in no folder"))?;
    Ok((packed.finish().map_err(Error::internal)?.into_inner(), name))
}

/// Its root element alone, in UTF-8. GeoServer opens whatever file or URL an SVG links to.
fn checked_svg(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let text = text::decode(bytes, None).map_err(Error::invalid)?;
    let document = xml::parse(&text).map_err(Error::invalid)?;
    let root = document.root_element();
    let loads = |css: &str| {
        let css = css.to_ascii_lowercase();
        let is_outside = |link: &str| !link.trim_start_matches([' ', '"', '\'']).starts_with('#');
        css.contains('\\') || css.contains("@import") || css.split("url(").skip(1).any(is_outside)
    };
    let reaches_out = |node: Node| {
        let mut attributes = node.attributes();
        node.is_pi()
            || node.name() == "script"
            || (node.name() == "style" && loads(&node.content()))
            || attributes.any(|attribute| match (attribute.name(), attribute.value()) {
                ("href", link) => {
                    !link.starts_with('#') && !RASTER_DATA.iter().any(|kind| link.starts_with(kind))
                }
                ("base", _) => true,
                ("attributeName", name) => name.ends_with("href"),
                // An editor's own attributes, which may hold a path of Windows, are not drawn.
                (name, value) => attribute.namespace().is_none() && (name.starts_with("on") || loads(value)),
            })
    };
    if root.descendants().any(reaches_out) {
        return Err(Error::forbidden(
            "an SVG that holds a script or links to another file needs an administrator",
        ));
    }
    Ok(document.input_text().get(root.range()).unwrap_or_default().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn svg(content: &str) -> Result<Vec<u8>, Error> {
        checked_svg(
            format!("<?xml version='1.0'?><svg xmlns:x='http://www.w3.org/1999/xlink'>{content}</svg>")
                .as_bytes(),
        )
    }

    #[test]
    fn an_svg_may_link_only_to_its_own_parts() {
        assert!(svg("<use x:href='#a' style=\"fill:url('#b')\"/>").unwrap().starts_with(b"<svg"));
        for content in [
            "<image x:href='../../inland/styles/a.png'/>",
            "<image x:href='data:image/svg+xml;base64,AA=='/>",
            "<g xml:base='../a.svg'/>",
            "<g fill='URL(a.svg#b)'/>",
            "<g style='fill:\\75rl(a.svg)'/>",
            "<style>@im<!-- -->port 'a.css'</style>",
            "<set attributeName='x:href' to='a.png'/>",
            "<g onload='a()'/>",
            "<script/>",
            "<?xml-stylesheet href='a.css'?>",
        ] {
            assert_eq!(svg(content).unwrap_err().status, 403, "{content}");
        }
    }
}
