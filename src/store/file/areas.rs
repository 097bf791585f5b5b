//! The areas of a policy file: WKT in place, a file of boundaries, a layer of GeoServer's, or the name of another.

use std::collections::HashMap;

use smol_str::SmolStr;
use toml::Spanned;

use super::document::{AreaEntry, AreaFile, AreaLayer, CrsName, Named};
use super::spanned_error::SpannedError;
use crate::area::{self, file::Choice};
use crate::policy::{Cql, Draft, LayerArea, Limits, NamedArea, Wkt};

/// Gives the bytes of a file that the policy names.
pub type Open<'a> = &'a mut dyn FnMut(&str) -> Result<Vec<u8>, String>;

/// A name that starts with this only spares a file from repeating an area, and is not stored.
pub const LOCAL: char = '_';

#[derive(Clone)]
enum Source {
    Fixed(Wkt),
    Layer(LayerArea),
}

pub struct Areas<'a> {
    named: HashMap<SmolStr, Source>,
    files: HashMap<AreaFile, Wkt>,
    open: Open<'a>,
}

impl<'a> Areas<'a> {
    pub(super) fn define(
        entries: Named<AreaEntry>,
        open: Open<'a>,
        draft: &mut Draft,
    ) -> Result<Self, SpannedError> {
        let mut areas = Self { named: HashMap::new(), files: HashMap::new(), open };
        for (name, entry) in entries {
            let area = areas.read(&entry).map_err(|problem| SpannedError::at(&name, problem))?;
            if let Source::Fixed(area) = &area
                && !name.get_ref().starts_with(LOCAL)
            {
                let named = NamedArea { name: name.get_ref().clone(), area: area.clone() };
                draft.put_area(named).map_err(|error| SpannedError::at(&name, error))?;
            }
            areas.named.insert(name.into_inner(), area);
        }
        Ok(areas)
    }

    /// Limits that hold only this area.
    pub(super) fn limits(&mut self, entry: Option<Spanned<AreaEntry>>) -> Result<Limits, SpannedError> {
        Ok(match entry.map(|entry| self.of_rule(&entry)).transpose()? {
            None => Limits::default(),
            Some(Source::Fixed(area)) => Limits { area: Some(area), ..Limits::default() },
            Some(Source::Layer(source)) => Limits { area_from: Some(source.into()), ..Limits::default() },
        })
    }

    fn of_rule(&mut self, entry: &Spanned<AreaEntry>) -> Result<Source, SpannedError> {
        let area = match entry.get_ref() {
            AreaEntry::Text(name) if let Some(area) = self.named.get(name.trim()) => Ok(area.clone()),
            AreaEntry::Text(name)
                if !name.contains('(') && !name.to_ascii_uppercase().contains("POLYGON") =>
            {
                Err(format!(
                    "no area is named {name:?}; give a name from [areas], WKT, or {{ file = \"NAME\" }}"
                ))
            }
            other => self.read(other),
        };
        area.map_err(|problem| SpannedError::at(entry, problem))
    }

    fn read(&mut self, entry: &AreaEntry) -> Result<Source, String> {
        let source = match entry {
            AreaEntry::Text(text) => Wkt::parse(text).map(Source::Fixed),
            AreaEntry::File(entry) => return self.read_file(entry).map(Source::Fixed),
            AreaEntry::Layer(AreaLayer { layer, filter }) => {
                filter.as_deref().map(Cql::parse).transpose().and_then(|filter| {
                    let source = LayerArea { layer: layer.trim().into(), filter };
                    source.check().map(|()| Source::Layer(source))
                })
            }
        };
        source.map_err(|error| error.to_string())
    }

    fn read_file(&mut self, entry: &AreaFile) -> Result<Wkt, String> {
        let AreaFile { file, crs, layer } = entry;
        if let Some(area) = self.files.get(entry) {
            return Ok(area.clone());
        }
        let crs = crs.as_ref().map(|crs| match crs {
            CrsName::Code(code) => code.to_string(),
            CrsName::Name(name) => name.clone(),
        });
        let choice = Choice { crs: crs.as_deref(), layer: layer.as_deref() };
        // Through its text, so that what is in force now is exactly what a restart reads back.
        let text = area::file::read(&(self.open)(file)?, None, choice);
        let area = Wkt::parse(&text.map_err(|error| format!("{file}: {error}"))?);
        let area = area.map_err(|error| format!("{file}: {error}"))?;
        self.files.insert(entry.clone(), area.clone());
        Ok(area)
    }
}
