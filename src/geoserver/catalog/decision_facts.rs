//! The columns and areas that one request's decisions depend on.
//!
//! A decision takes what the catalog has at hand. What it lacks is noted, and the request decides again once that is loaded.

use std::collections::HashMap;

use futures_util::future::BoxFuture;
use futures_util::{FutureExt, StreamExt, stream};
use http::StatusCode;
use parking_lot::Mutex;

use super::client::PARALLEL_QUESTIONS;
use super::layer_areas::Freshness;
use super::{Cause, Fact, Kind, Layer, Name, PinnedCatalog, Schema};
use crate::area::{self, Area, Crs};
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Query, Version};
use crate::policy::{AreaQuery, Facts, LayerColumns, Wkt};
use crate::support::blocking::without_stalling;

/// More features than this make no area.
const MAX_FEATURES: u64 = 100_000;

/// Each value is `None` while it is missing. Once known it stays, so all decisions of a request agree.
pub struct DecisionFacts {
    catalog: PinnedCatalog,
    columns: Mutex<HashMap<Name, Option<Fact<LayerColumns>>>>,
    areas: Mutex<Vec<(AreaQuery, Option<LoadedArea>)>>,
}

/// Why an area failed is for the administrator, since it may name a hidden layer.
type LoadedArea = Result<Area, String>;

impl DecisionFacts {
    pub fn new(catalog: PinnedCatalog) -> Self {
        Self { catalog, columns: Mutex::default(), areas: Mutex::default() }
    }

    pub fn columns_of(&self, name: Name) -> Option<Fact<LayerColumns>> {
        let at_hand = |name: &Name| {
            let layer = self.catalog.listing.get(name).filter(|layer| layer.incomplete.is_none())?;
            let known =
                without_schema(layer).or_else(|| Some(of_schema(&*self.catalog.cached.schemas.peek(name)?)));
            known.map(Fact::Known)
        };
        self.columns.lock().entry(name).or_insert_with_key(at_hand).clone()
    }

    pub fn area_of(&self, query: &AreaQuery) -> Option<LoadedArea> {
        let mut areas = self.areas.lock();
        if let Some((_, known)) = areas.iter().find(|(other, _)| other == query) {
            return known.clone();
        }
        let slot = self.catalog.areas.slot(query);
        let current = self.catalog.areas.current(&slot, query, self.catalog.started);
        if let (Some((_, Freshness::Ageing)), Ok(runtime)) = (&current, tokio::runtime::Handle::try_current())
            && !slot.is_loading()
        {
            let (catalog, query) = (self.catalog.clone(), query.clone());
            runtime.spawn(async move { slot.renew(&query, read_area(&catalog, &query)).await });
        }
        let area = current.map(|(area, _)| Ok(area));
        areas.push((query.clone(), area.clone()));
        area
    }

    pub fn lacks_any(&self) -> bool {
        self.columns.lock().values().any(Option::is_none)
            || self.areas.lock().iter().any(|(_, it)| it.is_none())
    }

    pub fn load_missing(&self) -> BoxFuture<'_, ()> {
        let (columns, areas) = (self.columns.lock(), self.areas.lock());
        let names = columns.iter().filter(|(_, known)| known.is_none()).map(|(name, _)| name.clone());
        let queries = areas.iter().filter(|(_, known)| known.is_none()).map(|(query, _)| query.clone());
        let loads = names.map(|name| self.load_columns(name).boxed());
        let loads = Vec::from_iter(loads.chain(queries.map(|query| self.load_area(query).boxed())));
        stream::iter(loads).buffer_unordered(PARALLEL_QUESTIONS).collect().boxed()
    }

    async fn load_columns(&self, name: Name) {
        let columns = read_columns(&self.catalog, &name).await;
        self.columns.lock().insert(name, Some(columns));
    }

    async fn load_area(&self, query: AreaQuery) {
        let catalog = &self.catalog;
        let area = catalog.areas.load(&query, catalog.started, read_area(catalog, &query)).await;
        if let Some((_, known)) = self.areas.lock().iter_mut().find(|(other, _)| *other == query) {
            *known = Some(area);
        }
    }

    pub fn require_areas(&self) -> Result<(), Exception> {
        if self.areas.lock().iter().all(|(_, area)| !matches!(area, Some(Err(_)))) {
            return Ok(());
        }
        let message = "Your area comes from a layer that cannot be read at present";
        Err(Exception::other(message).with_status(StatusCode::SERVICE_UNAVAILABLE))
    }

    /// It does not name the layer, which the caller may not have asked for.
    pub fn require_columns(&self) -> Result<(), Exception> {
        self.columns.lock().values().try_for_each(|columns| match columns {
            Some(Fact::Unknown(cause)) => {
                Err(Cause::new("the columns of a layer", cause.reason.clone()).into())
            }
            _ => Ok(()),
        })
    }
}

impl Facts for DecisionFacts {
    fn columns(&self, workspace: Option<&str>, layer: &str) -> Option<LayerColumns> {
        match self.columns_of(Name::new(workspace, layer))? {
            Fact::Known(columns) => Some(columns),
            Fact::Absent | Fact::Unknown(_) => None,
        }
    }

    fn area(&self, query: &AreaQuery) -> Option<Area> {
        self.area_of(query)?.ok()
    }
}

fn without_schema(layer: &Layer) -> Option<LayerColumns> {
    match layer.kind {
        Kind::Vector => None,
        Kind::Raster => Some(LayerColumns::Raster),
        Kind::Group => Some(LayerColumns::Group),
        Kind::WmsOnly => Some(LayerColumns::Undescribed),
    }
}

fn of_schema(schema: &Schema) -> LayerColumns {
    LayerColumns::Of(schema.columns.iter().map(|column| column.name.as_str().into()).collect())
}

async fn read_columns(catalog: &PinnedCatalog, name: &Name) -> Fact<LayerColumns> {
    let layer = match catalog.layer(name).await {
        Fact::Known(layer) => layer,
        // A container is served under no name.
        Fact::Absent if catalog.with_hierarchy(name, |it| it.groups.contains_key(name)) => {
            return Fact::Known(LayerColumns::Group);
        }
        Fact::Absent => return Fact::Absent,
        Fact::Unknown(cause) => return Fact::Unknown(cause),
    };
    if let Some(columns) = without_schema(&layer) {
        return Fact::Known(columns);
    }
    match catalog.schema(&layer).await {
        Fact::Known(schema) => Fact::Known(of_schema(&schema)),
        Fact::Absent => Fact::Absent,
        Fact::Unknown(cause) => Fact::Unknown(cause),
    }
}

/// The union of the matching features, in the layer's own CRS if an area can be in that.
async fn read_area(catalog: &PinnedCatalog, query: &AreaQuery) -> Result<Wkt, String> {
    let (name, said) = (Name::parse(&query.layer), |exception: Exception| exception.message.to_string());
    let layer = match catalog.layer(&name).await {
        Fact::Known(layer) if layer.kind == Kind::Vector => layer,
        Fact::Known(_) | Fact::Absent => return Err(format!("GeoServer's WFS has no layer {name}")),
        Fact::Unknown(cause) => return Err(cause.to_string()),
    };
    let schema = catalog.schema(&layer).await.require().map_err(said)?;
    let geometry = schema.geometry().ok_or_else(|| format!("{name} has no geometry"))?;
    let is_usable = layer.crs.is_some_and(|crs| crs.check_built_in().is_ok());
    let features = Query {
        filter: layer.crs.map_or_else(|| query.filter.clone(), |crs| query.filter.with_default_crs(crs)),
        properties: vec![geometry.name.clone()],
        srs_name: (!is_usable).then(|| Crs::WGS84.to_string()),
        ..Query::new(vec![layer.type_name()])
    };
    let question = GetFeature::listing(Version::V1_1, features, MAX_FEATURES).write(name.home().path("wfs"));
    let reply = catalog.client.features(question.map_err(said)?).await.map_err(|error| error.to_string())?;
    without_stalling(|| area_in(&reply))
}

fn area_in(reply: &[u8]) -> Result<Wkt, String> {
    #[derive(serde::Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Collection {
        features: Vec<Feature>,
        #[serde(default)]
        total_features: serde_json::Value,
    }
    #[derive(serde::Deserialize)]
    struct Feature {
        geometry: Option<serde::de::IgnoredAny>,
    }
    let Collection { features, total_features } = serde_json::from_slice(reply)
        .map_err(|_| "GeoServer answers with no features; check the columns and values of the filter")?;
    let given = features.len() as u64;
    if given >= MAX_FEATURES || total_features.as_u64().is_some_and(|total| total > given) {
        return Err(format!("more features match than the {given} that GeoServer gives"));
    }
    let text = match features.iter().any(|feature| feature.geometry.is_some()) {
        true => area::file::read(reply, None, Default::default()).map_err(|error| error.to_string())?,
        false => "MULTIPOLYGON EMPTY".into(),
    };
    Wkt::parse(&text).map_err(|error| error.to_string())
}
