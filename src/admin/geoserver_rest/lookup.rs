//! Names to the objects that they mean for one caller.
//!
//! GeoServer tries a name as an id, then in the default workspace, then in any. So each is looked up here, where it
//! is meant to be, and sent on in the form that can mean nothing else.

use serde_json::Value;

use super::client::RestClient;
use super::path::RestPath;
use crate::admin::Error;
use crate::admin::error::quoted;

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Kind {
    Layer,
    Group,
    Style,
}

#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct Reference {
    pub kind: Kind,
    /// One that the caller manages. `None` is the path's workspace or, for a style, that or none.
    pub workspace: Option<String>,
    pub name: String,
}

impl RestClient {
    /// The name to send in its place.
    pub async fn resolve(&self, reference: &Reference, home: &str) -> Result<String, Error> {
        let Reference { kind, workspace, name } = reference;
        let place = workspace.as_deref().unwrap_or(home);
        let (noun, exists) = match kind {
            Kind::Layer => ("layer", self.has_layer(place, name).await?),
            Kind::Group => ("group", self.has(&["rest", "workspaces", place, "layergroups", name]).await?),
            Kind::Style => ("style", self.has(&["rest", "workspaces", place, "styles", name]).await?),
        };
        if exists {
            return Ok(format!("{place}:{name}"));
        }
        if *kind != Kind::Style || workspace.is_some() || !self.has(&["rest", "styles", name]).await? {
            return Err(Error::invalid(format!(
                "the workspace {} has no {noun} {}",
                quoted(place),
                quoted(name)
            )));
        }
        if self.has(&["rest", "workspaces", "default", "styles", name]).await? {
            return Err(Error::conflict(format!(
                "GeoServer would take another style for the global one {}; copy it into your workspace",
                quoted(name)
            )));
        }
        Ok(name.clone())
    }

    /// Failing that, GeoServer takes a layer of any workspace whose own name is `workspace:name`.
    pub async fn has_layer(&self, workspace: &str, name: &str) -> Result<bool, Error> {
        let qualified = format!("{workspace}:{name}");
        let layer = self.read(&["rest", "layers", &qualified]).await?;
        Ok(layer
            .is_some_and(|layer| layer.pointer("/layer/resource/name").is_some_and(|it| *it == qualified)))
    }

    /// The workspaces that have a layer of this name.
    pub async fn workspaces_with_layer(&self, name: &str) -> Result<Vec<String>, Error> {
        let list = self.read(&["rest", "layers"]).await?.unwrap_or_default();
        let layers = list.pointer("/layers/layer").and_then(Value::as_array).into_iter().flatten();
        let names = layers.filter_map(|layer| layer.get("name")?.as_str()?.split_once(':'));
        Ok(names.filter(|(_, local)| *local == name).map(|(workspace, _)| workspace.into()).collect())
    }

    /// Whether a global group has a member or a style whose name passes the test.
    pub async fn is_in_global_group(&self, is_sought: impl Fn(&str) -> bool + Sync) -> Result<bool, Error> {
        let list = self.read(&["rest", "layergroups"]).await?.unwrap_or_default();
        let groups = list.pointer("/layerGroups/layerGroup").and_then(Value::as_array);
        for group in groups.map(Vec::as_slice).unwrap_or_default() {
            let name = group.get("name").unwrap_or(group);
            let name = name.as_str().map_or_else(|| name.to_string(), Into::into);
            if self.read(&["rest", "layergroups", &name]).await?.is_some_and(|it| names(&it, &is_sought)) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub async fn has(&self, segments: &[&str]) -> Result<bool, Error> {
        Ok(self.read(segments).await?.is_some())
    }

    async fn read(&self, segments: &[&str]) -> Result<Option<Value>, Error> {
        segments.iter().try_for_each(|segment| RestPath::check_segment(segment))?;
        self.get_json(RestPath::of(segments, Some("json"))).await.map_err(Error::upstream)
    }
}

fn names(value: &Value, is_sought: &impl Fn(&str) -> bool) -> bool {
    match value {
        Value::Array(items) => items.iter().any(|item| names(item, is_sought)),
        Value::Object(fields) => {
            fields.get("name").and_then(Value::as_str).is_some_and(is_sought)
                || fields.values().any(|field| names(field, is_sought))
        }
        _ => false,
    }
}
