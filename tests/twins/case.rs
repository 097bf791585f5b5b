//! One generated request, and how its answer is held against the twin's.

use crate::condition::{Language, Writer};
use crate::picture::Frame;
use crate::policy::Policy;
use crate::reach::Reach;
use crate::request::Request;
use crate::rig::data::layers::Layer;
use crate::rig::dice::Dice;
use crate::sea::COLUMNS;
use crate::spelling::Spelling;
use crate::{grids, groups};

/// Those that WFS is asked for, some twice as often.
const QUERIED: [&str; 8] = ["parcels", "cables", "marks", "visits", "zones", grids::ANY, "parcels", "cables"];

pub struct Case {
    pub operation: &'static str,
    pub request: Request,
    /// The layers and groups that the request names.
    pub asked: Vec<Asked>,
    /// The same with each group's permitted layers in its place.
    pub layers: Vec<&'static str>,
    pub check: Check,
}

/// What a request says about one layer or group, from which refusals are predicted.
#[derive(Clone, Default)]
pub struct Asked {
    pub name: &'static str,
    /// Empty for the default.
    pub look: &'static str,
    /// Its filter, and the columns that are selected or sorted by, in any language.
    pub terms: String,
}

impl Asked {
    pub fn plainly(name: &'static str) -> Self {
        Self { name, ..Self::default() }
    }

    pub fn names(&self, column: &str) -> bool {
        self.terms.split(|c: char| !c.is_alphanumeric() && !"_-=".contains(c)).any(|word| word == column)
    }
}

impl Case {
    pub fn respell(&mut self, dice: &Dice) {
        let is_tile = self.request.path.starts_with("/gwc");
        // OGC API has one spelling for each name.
        if self.request.xml.is_some() || matches!(self.check, Check::Items { .. }) {
            return;
        }
        self.request.spelling = Spelling::generate(dice, &self.request.parameters, is_tile);
        if let (Check::Picture { whole, .. }, false) = (&mut self.check, is_tile) {
            whole.spelling = self.request.spelling.clone();
        }
    }

    pub fn for_twin(&self) -> &Request {
        match &self.check {
            Check::Picture { whole, .. } | Check::Items { wfs: whole } => whole,
            _ => &self.request,
        }
    }

    /// Whether the rules of a layer or a group can bear on it.
    pub fn concerns(&self, name: &str) -> bool {
        let layers = |name| groups::named(name).map_or(vec![(name, "")], groups::Group::layers);
        let own: Vec<_> = self.asked.iter().flat_map(|asked| layers(asked.name)).map(|it| it.0).collect();
        own.contains(&name)
            || groups::named(name).is_some_and(|it| it.layers().iter().any(|it| own.contains(&it.0)))
    }
}

pub enum Check {
    /// `reprojected` if geometries come in a CRS that may not be their layer's.
    Document {
        reprojected: bool,
    },
    /// `whole` asks the twin for the picture or the vector tile, and each of `sheets` for one layer of it.
    Picture {
        frame: Frame,
        whole: Request,
        sheets: Vec<(&'static str, Request)>,
    },
    /// `wfs` asks the twin for the same features.
    Items {
        wfs: Request,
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
    /// `counts` the features of each rule in this view.
    Legend {
        counts: Option<Frame>,
    },
    /// West, south, east and north of what is asked for.
    Coverage {
        bounds: [f64; 4],
    },
    Names,
}

/// What requests are made from.
pub struct Scene<'a> {
    pub policy: &'a Policy,
    pub workspace: String,
    pub all: &'a [Layer],
    pub reach: &'a Reach,
}

impl Scene<'_> {
    pub fn case(&self, operation: &'static str, request: Request, asked: Vec<Asked>, check: Check) -> Case {
        let layers = asked.iter().flat_map(|asked| self.reach.members(asked.name)).map(|it| it.0).collect();
        Case { operation, request, asked, layers, check }
    }

    /// One of the names; seldom one that is denied.
    pub fn choose(&self, dice: &Dice, names: &[&'static str]) -> &'static str {
        let is_seen = |name: &&'static str| {
            self.reach.members(name).iter().any(|it| self.reach.layers.contains_key(it.0))
        };
        let names: Vec<_> =
            names.iter().map(|it| if *it == grids::ANY { self.policy.grid } else { it }).collect();
        let seen: Vec<_> = names.iter().copied().filter(is_seen).collect();
        dice.pick(if dice.chance(15) || seen.is_empty() { &names } else { &seen })
    }

    pub fn vector(&self, dice: &Dice) -> &Layer {
        self.layer(self.choose(dice, &QUERIED)).unwrap()
    }

    pub fn layer(&self, name: &str) -> Option<&Layer> {
        self.all.iter().find(|layer| layer.name == name)
    }

    pub fn name(&self, layer: &str, bare: bool) -> String {
        if bare { layer.into() } else { format!("{}:{layer}", self.workspace) }
    }

    /// The name of a layer's style; empty for the default.
    pub fn style(&self, layer: &str, look: &str) -> String {
        if look.is_empty() { String::new() } else { self.name(&format!("{layer}_{look}"), false) }
    }

    /// One of a layer's looks, seldom one that is not permitted. Empty for a raster or a group.
    pub fn look(&self, dice: &Dice, layer: &str) -> &'static str {
        let permitted = self.reach.layers.get(layer).map(|seen| &seen.looks[..]).filter(|_| !dice.chance(20));
        let looks = permitted.unwrap_or(crate::sea::looks(layer));
        if looks.is_empty() { "" } else { dice.pick(looks) }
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
