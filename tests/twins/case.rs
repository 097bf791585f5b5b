//! One generated request, and how its answer is held against the twin's.

use std::fmt;

use crate::condition::{Language, Writer};
use crate::picture::Frame;
use crate::reach::Reach;
use crate::rig::Call;
use crate::rig::data::layers::Layer;
use crate::rig::data::store::Store;
use crate::rig::dice::Dice;
use crate::sea::{COLUMNS, VECTORS};
use crate::{capabilities, join, tiles, wcs, wfs, wms};

pub struct Case {
    pub operation: &'static str,
    pub request: Request,
    pub layers: Vec<&'static str>,
    pub check: Check,
}

pub enum Check {
    /// `reprojected` if geometries come in a CRS that may not be their layer's.
    Document {
        reprojected: bool,
    },
    /// `whole` asks the twin for the picture, and each of `sheets` for one layer of it.
    Picture {
        frame: Frame,
        whole: Request,
        sheets: Vec<(&'static str, Request)>,
    },
    /// A click on features.
    Click {
        frame: Frame,
    },
    /// A click on a raster, which the twin holds whole.
    Cell {
        frame: Frame,
        pixel: (u32, u32),
    },
    Coverage,
    Names,
}

#[derive(Clone, Default)]
pub struct Request {
    /// Whether it goes to the workspace's endpoint. The twin is asked there, where bare names are its own.
    pub scoped: bool,
    pub path: String,
    pub parameters: Vec<(String, String)>,
    pub is_form: bool,
    pub xml: Option<String>,
}

impl Request {
    pub fn new(path: &str, scoped: bool) -> Self {
        Self { path: path.into(), scoped, ..Self::default() }
    }

    pub fn set(&mut self, name: &str, value: impl ToString) -> &mut Self {
        self.remove(name).parameters.push((name.into(), value.to_string()));
        self
    }

    pub fn remove(&mut self, name: &str) -> &mut Self {
        self.parameters.retain(|(key, _)| key != name);
        self
    }

    pub fn set_some(&mut self, name: &str, value: Option<impl ToString>) -> &mut Self {
        if let Some(value) = value { self.set(name, value) } else { self }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// The call for the workspace `to`, of a request that names the workspace `from`.
    pub fn call(&self, from: &str, to: &str) -> Call {
        // A supplied style names its layer as the endpoint does.
        let scope = if self.scoped || (from != to && self.get("sld_body").is_none()) {
            format!("/{to}")
        } else {
            String::new()
        };
        let path = scope + &self.path.replace(from, to);
        let mut query = form_urlencoded::Serializer::new(String::new());
        let query = query
            .extend_pairs(self.parameters.iter().map(|(key, value)| (key, value.replace(from, to))))
            .finish();
        match &self.xml {
            Some(xml) => Call::new("POST", &path).body("text/xml", xml.replace(from, to)),
            None if self.is_form => {
                Call::new("POST", &path).body("application/x-www-form-urlencoded; charset=UTF-8", query)
            }
            None if query.is_empty() => path.into(),
            None => format!("{path}?{query}").into(),
        }
    }
}

impl fmt::Display for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs: Vec<_> = self.parameters.iter().map(|(key, value)| format!("{key}={value}")).collect();
        let method = if self.is_form || self.xml.is_some() { "POST" } else { "GET" };
        let scope = if self.scoped { "/WORKSPACE" } else { "" };
        write!(f, "{method} {scope}{} {}", self.path, self.xml.clone().unwrap_or(pairs.join("&")))
    }
}

/// What requests are made from.
pub struct Scene<'a> {
    pub store: Store,
    pub workspace: String,
    pub all: &'a [Layer],
    pub reach: &'a Reach,
}

impl Scene<'_> {
    pub fn case(&self, dice: &Dice) -> Case {
        let share = dice.between(0.0, 100.0) as u8;
        match share {
            40..49 if self.store == Store::Postgis => join::features(self, dice),
            49 => capabilities::listing(dice),
            0..49 => wfs::features(self, dice),
            50..53 => wfs::by_id(self, dice),
            53..55 => wfs::description(self, dice),
            55..73 => wms::map(self, dice),
            73..92 => wms::click(self, dice),
            92..95 => wms::legend(self, dice),
            95..98 => tiles::tile(self, dice),
            _ => wcs::coverage(self, dice),
        }
    }

    /// One of the names; seldom one that is denied.
    pub fn choose(&self, dice: &Dice, names: &[&'static str]) -> &'static str {
        let is_seen = |name: &&'static str| {
            self.reach.members(name).iter().any(|it| self.reach.layers.contains_key(it.0))
        };
        let seen: Vec<_> = names.iter().copied().filter(is_seen).collect();
        dice.pick(if dice.chance(15) || seen.is_empty() { names } else { &seen })
    }

    pub fn vector(&self, dice: &Dice) -> &Layer {
        self.layer(self.choose(dice, &VECTORS)).unwrap()
    }

    pub fn layer(&self, name: &str) -> Option<&Layer> {
        self.all.iter().find(|layer| layer.name == name)
    }

    pub fn name(&self, layer: &str, bare: bool) -> String {
        if bare { layer.into() } else { format!("{}:{layer}", self.workspace) }
    }

    /// The columns that a request names; seldom with the hidden ones.
    pub fn columns(&self, dice: &Dice, layer: &str) -> Vec<&'static str> {
        let table =
            self.reach.layers.get(layer).and_then(|seen| seen.table.as_ref()).filter(|_| !dice.chance(8));
        table.map_or(&COLUMNS[..], |table| &table.columns).iter().map(|column| column.0).collect()
    }

    /// A few columns, perhaps with the geometry.
    pub fn selection(&self, dice: &Dice, layer: &Layer) -> Vec<&'static str> {
        let dice = dice.fork();
        let columns = self.columns(&dice, layer.name);
        let mut chosen = vec![dice.pick(&columns)];
        chosen.extend(dice.maybe(50, |dice| dice.pick(&columns)));
        chosen.dedup();
        chosen.extend(dice.chance(50).then_some(layer.geometry.0));
        chosen
    }

    /// Columns, each with whether it descends. The last is unique, since stores break ties as they like.
    pub fn order(&self, dice: &Dice, layer: &str) -> Vec<(&'static str, bool)> {
        let first = dice.pick(&self.columns(dice, layer));
        let columns =
            if ["code", "name", "holder"].contains(&first) { vec![first] } else { vec![first, "code"] };
        columns.into_iter().map(|column| (column, dice.chance(40))).collect()
    }

    pub fn writer<'a>(
        &self,
        dice: &Dice,
        layer: &'a Layer,
        language: Language,
        north_first: bool,
    ) -> Writer<'a> {
        Writer {
            layer,
            columns: self.columns(dice, layer.name),
            is_spatial: true,
            names_crs: false,
            language,
            north_first,
        }
    }
}
