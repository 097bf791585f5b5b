//! A style that a workspace's administrator uploads. It is held to the rules for a style that a client supplies.

use super::rights::Rights;
use crate::admin::Error;
use crate::admin::error::quoted;
use crate::enforce;
use crate::ows::wms::sld::{Sld, StyleReferences};

pub struct CheckedStyle {
    pub text: String,
    pub content_type: &'static str,
    /// That of its first style, which GeoServer would give it.
    pub name: String,
}

/// For a name that GeoServer also gives a file or a folder.
pub fn check_name(name: &str) -> Result<(), Error> {
    let is_plain = name.chars().all(|c| c.is_alphanumeric() || "-_. ()+".contains(c));
    if is_plain && !name.trim().is_empty() && !name.starts_with('.') && !name.contains("..") {
        return Ok(());
    }
    Err(Error::forbidden(format!(
        "the name {} needs an administrator; use letters, digits, spaces and - _ . ( ) +",
        quoted(name)
    )))
}

pub fn check_link(settings: &enforce::Settings, link: &str) -> Result<(), Error> {
    let references = StyleReferences { links: vec![link.into()], ..Default::default() };
    enforce::check_references(settings, &references, true).map_err(Error::forbidden)
}

pub fn check(text: &str, rights: &Rights, settings: &enforce::Settings) -> Result<CheckedStyle, Error> {
    let mut sld = Sld::parse(text).map_err(Error::invalid)?;
    sld.confine().map_err(Error::invalid)?;
    for layer in &sld.layers {
        if layer.foreign.is_some() || layer.constraints.as_ref().is_some_and(|it| it.holds("FeatureTypeName"))
        {
            return Err(rights.refusal("a style that brings or picks its own features"));
        }
        // GeoServer looks up the layers of a style that has several, and a bare name in any workspace.
        let stored = layer.styles.iter().filter(|style| style.body.is_none()).map(|style| &style.name);
        for name in stored.chain([&layer.name]) {
            match name.split_once(':') {
                Some((workspace, _)) if !workspace.contains(' ') || sld.layers.len() > 1 => {
                    rights.check(workspace)?
                }
                None if sld.layers.len() > 1 => {
                    return Err(Error::forbidden(
                        "in a style of several layers, write each name as workspace:name",
                    ));
                }
                _ => {}
            }
        }
        for fragment in layer.styles.iter().filter_map(|style| style.body.as_ref()).chain(&layer.constraints)
        {
            enforce::check_references(settings, &fragment.reach(), true).map_err(Error::forbidden)?;
        }
    }
    let first = sld.layers.iter().flat_map(|layer| &layer.styles).next();
    Ok(CheckedStyle {
        text: sld.write(),
        content_type: match sld.symbology {
            true => "application/vnd.ogc.se+xml;charset=UTF-8",
            false => "application/vnd.ogc.sld+xml;charset=UTF-8",
        },
        name: first.map(|style| style.name.clone()).unwrap_or_default(),
    })
}
