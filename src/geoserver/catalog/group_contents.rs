//! What the OGC services tell of a layer group and its members, without the REST API.

use std::collections::HashSet;

use http::StatusCode;
use smol_str::SmolStr;

use super::client::{CatalogClient, bad_status, parse};
use super::fact::{Answer, Reason, unexpected};
use super::{Listing, Name};
use crate::ows::Kvp;
use crate::support::xml::Element;

#[derive(Debug)]
pub struct GroupContents {
    /// The layers of its map, in order. `None` for a container, which has no map.
    pub drawn: Option<Vec<Name>>,
    /// The advertised layers and groups in it, if it is a tree. Its own endpoint lists none for any other mode.
    pub shown: HashSet<Name>,
}

impl CatalogClient {
    /// `None` if the name is no group's.
    pub async fn group_contents(&self, group: &Name, listing: &Listing) -> Answer<GroupContents> {
        let described = self.described_group(group).await?;
        let drawn: Option<Vec<_>> =
            described.map(|it| it.members.into_iter().filter_map(|member| member.name).collect());
        if drawn.as_deref() == Some(std::slice::from_ref(group)) {
            return Ok(None);
        }
        let own = if listing.has_endpoint(group) { self.wms_listing(group.endpoint()).await? } else { None };
        // WMS takes a bare name for that of a workspace's layer or group too, which has no endpoint under it.
        let is_elsewhere = group.workspace.is_none() && listing.has_endpoint(group);
        if own.is_none() && (drawn.is_none() || is_elsewhere) {
            return Ok(None);
        }
        let shown = own.into_iter().flat_map(|own| own.trees.into_keys()).filter(|name| name != group);
        Ok(Some(GroupContents { drawn, shown: shown.collect() }))
    }

    /// A group's endpoint knows only what lies in the group, at any depth. GetStyles takes a container's name too.
    pub async fn group_holds(&self, group: &Name, member: &Name) -> Result<bool, Reason> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetStyles")]);
        kvp.set("LAYERS", member.to_string());
        let text = self.fetch(group.endpoint().path("wms"), kvp).await?.map_err(bad_status)?;
        match parse(&text)?.root_element() {
            root if root.name() == "StyledLayerDescriptor" => Ok(true),
            root if root.elements().any(|it| it.content().trim().starts_with("Unknown layer")) => Ok(false),
            _ => Err(unexpected("its WMS does not answer GetStyles").into()),
        }
    }

    /// Each layer that a group draws, with its style. Both names may be bare. KML's network links name them, and
    /// nothing else does, so `None` where GeoServer writes no KML.
    pub async fn member_styles(&self, group: &Name) -> Answer<Vec<(Name, String)>> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetMap")]);
        kvp.set("LAYERS", group.to_string()).set("SRS", "EPSG:4326").set("BBOX", "0,0,1,1");
        kvp.set("WIDTH", "1").set("HEIGHT", "1");
        kvp.set("FORMAT", "application/vnd.google-earth.kml+xml;mode=networklink");
        let Some(text) = self.optional(group.home().path("wms"), kvp).await? else { return Ok(None) };
        let document = parse(&text)?;
        let links = document.descendants().filter(|node| node.name() == "NetworkLink");
        let members = links.map(|link| {
            let url = link.descendants().find(|node| node.name() == "href")?.content();
            let (_, query) = url.trim().split_once('?')?;
            let value = |key: &str| {
                let mut pairs = url::form_urlencoded::parse(query.as_bytes());
                pairs.find(|(name, _)| name == key).map(|(_, value)| value.into_owned())
            };
            Some((Name::parse(&value("layers")?), value("styles").unwrap_or_default()))
        });
        Ok(members.collect::<Option<Vec<_>>>().filter(|members| !members.is_empty()))
    }

    /// The title that a group's legend gives a member.
    pub async fn legend_title(&self, layer: &Name) -> Answer<SmolStr> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetLegendGraphic")]);
        kvp.set("FORMAT", "application/json").set("LAYER", layer.to_string());
        let text = self.optional(layer.home().path("wms"), kvp).await?;
        let legend = text.and_then(|text| serde_json::from_str::<serde_json::Value>(&text).ok());
        Ok(legend.and_then(|legend| legend.pointer("/Legend/0/title")?.as_str().map(Into::into)))
    }

    /// What the tile cache offers. Unlike WMS, it lists containers and nested groups by their names.
    pub async fn tiled_names(&self, near: &Name) -> Result<Vec<Name>, Reason> {
        let path = near.home().path("gwc/service/tms/1.0.0");
        let Some(text) = self.optional(path, Kvp::default()).await? else { return Ok(Vec::new()) };
        let document = parse(&text)?;
        let maps = document.descendants().filter(|node| node.name() == "TileMap");
        let names = maps.filter_map(|map| {
            let (name, _) = map.attribute("href")?.rsplit('/').next()?.split_once('@')?;
            url::form_urlencoded::parse(name.as_bytes()).next().map(|(name, _)| Name::parse(&name))
        });
        let mut names: Vec<_> = names.collect();
        names.sort();
        names.dedup();
        Ok(names)
    }

    /// `None` where the service is not installed, switched off or closed to the account.
    async fn optional(&self, path: String, kvp: Kvp) -> Answer<String> {
        match self.fetch(path, kvp).await? {
            Err(StatusCode::BAD_REQUEST | StatusCode::FORBIDDEN | StatusCode::NOT_FOUND) => Ok(None),
            reply => Ok(Some(reply.map_err(bad_status)?)),
        }
    }
}
