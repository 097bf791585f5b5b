//! The areas of a policy file: WKT in place, a file of GeoJSON or WKT, or the name of another.

use std::collections::HashMap;

use smol_str::SmolStr;
use toml::Spanned;

use super::document::{AreaEntry, Named};
use super::spanned_error::SpannedError;
use crate::area::Area;
use crate::policy::{Draft, NamedArea, Wkt};

/// Gives the text of a file that the policy names.
pub type Open<'a> = &'a mut dyn FnMut(&str) -> Result<String, String>;

/// A name that starts with this only spares a file from repeating an area, and is not stored.
pub const LOCAL: char = '_';

pub struct Areas<'a> {
    named: HashMap<SmolStr, Wkt>,
    files: HashMap<String, Wkt>,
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
            if !name.get_ref().starts_with(LOCAL) {
                let named = NamedArea { name: name.get_ref().clone(), area: area.clone() };
                draft.put_area(named).map_err(|error| SpannedError::at(&name, error))?;
            }
            areas.named.insert(name.into_inner(), area);
        }
        Ok(areas)
    }

    pub(super) fn of_rule(&mut self, entry: &Spanned<AreaEntry>) -> Result<Wkt, SpannedError> {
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

    fn read(&mut self, entry: &AreaEntry) -> Result<Wkt, String> {
        let file = match entry {
            AreaEntry::Text(text) => return Wkt::parse(text).map_err(|error| error.to_string()),
            AreaEntry::File { file } => file,
        };
        if let Some(area) = self.files.get(file) {
            return Ok(area.clone());
        }
        let text = (self.open)(file)?;
        let area = match text.trim() {
            json if json.starts_with('{') || file.to_ascii_lowercase().ends_with("json") => {
                Area::from_geojson(json)
            }
            wkt => Area::from_wkt(wkt),
        };
        // Through its text, so that what is in force now is exactly what a restart reads back.
        let area = Wkt::parse(&area.map_err(|error| format!("{file}: {error}"))?.to_ewkt());
        let area = area.map_err(|error| format!("{file}: {error}"))?;
        self.files.insert(file.clone(), area.clone());
        Ok(area)
    }
}
