//! The paths that a workspace's administrator may call, and what each names. Any other is for administrators.

use super::path::RestPath;

/// GeoServer takes whatever follows the last dot for a format. Any but these is part of a name here.
const EXTENSIONS: [&str; 7] = ["json", "xml", "html", "sld", "css", "ysld", "mbstyle"];

/// The kinds of store, and of the resources that they publish.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StoreKind {
    Data,
    Coverage,
    Wms,
    Wmts,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Resource {
    /// Workspaces or namespaces.
    Workspaces,
    /// Layers, tile layers or global groups, across workspaces.
    QualifiedNames,
    /// What belongs to no workspace and tells of none, such as global styles. It can only be read.
    Shared,
    /// A workspace, its namespace, or a list within it. It can only be read.
    Workspace,
    Layer,
    LayerStyles,
    Styles,
    Style,
    Groups,
    Group,
    /// Feature types, coverages or cascaded layers, or one of them.
    Published(StoreKind),
    /// Drops what GeoServer has cached of a store or a resource.
    Reset,
    Stores(StoreKind),
    Store(StoreKind),
    /// A store's files and granules.
    StoreData,
    TileLayer,
    Seed,
    Truncation,
}

#[derive(Debug, PartialEq)]
pub struct Route {
    pub resource: Resource,
    /// `None` if it has none, or the path does not tell.
    pub workspace: Option<String>,
    /// Of a layer or a tile layer, without its workspace.
    pub layer: Option<String>,
    /// Without the extension.
    pub segments: Vec<String>,
    pub extension: Option<&'static str>,
}

impl StoreKind {
    fn of_stores(segment: &str) -> Option<Self> {
        match segment {
            "datastores" => Some(Self::Data),
            "coveragestores" => Some(Self::Coverage),
            "wmsstores" => Some(Self::Wms),
            "wmtsstores" => Some(Self::Wmts),
            _ => None,
        }
    }

    fn of_resources(segment: &str) -> Option<Self> {
        match segment {
            "featuretypes" => Some(Self::Data),
            "coverages" => Some(Self::Coverage),
            "wmslayers" => Some(Self::Wms),
            "wmtslayers" => Some(Self::Wmts),
            _ => None,
        }
    }
}

/// The path's segments without a known extension, and that extension.
pub fn stem(path: &RestPath) -> (Vec<&str>, Option<&'static str>) {
    let mut segments = path.segments();
    let split = segments.last().and_then(|last| last.rsplit_once('.'));
    let known = split.and_then(|(name, end)| Some((name, EXTENSIONS.into_iter().find(|it| *it == end)?)));
    if let Some((name, _)) = known {
        segments.pop();
        segments.extend(Some(name).filter(|name| !name.is_empty()));
    }
    (segments, known.map(|(_, extension)| extension))
}

impl Route {
    pub fn of(path: &RestPath) -> Option<Self> {
        let (mut segments, extension) = stem(path);
        // One spelling for each object. A layer's is the short one: under the long one, GeoServer fills
        // in what a PUT leaves out from any layer of that name.
        let qualified;
        match *segments.as_slice() {
            ["rest", kind @ ("styles" | "layergroups"), name]
                if let Some((workspace, name)) = name.split_once(':') =>
            {
                segments = vec!["rest", "workspaces", workspace, kind, name];
            }
            ["rest", "workspaces", workspace, "layers", name] => {
                qualified = format!("{workspace}:{}", unprefixed(name, workspace));
                segments = vec!["rest", "layers", &qualified];
            }
            _ => {}
        }
        let (resource, workspace, layer) = match *segments.as_slice() {
            ["rest", "workspaces" | "namespaces"] => (Resource::Workspaces, None, None),
            ["rest", "layers"] | ["gwc", "rest", "layers"] => (Resource::QualifiedNames, None, None),
            ["rest", "layergroups"] => (Resource::Groups, None, None),
            ["rest", "styles"] => (Resource::Styles, None, None),
            ["rest", "about", "version"] | ["rest", "fonts"] | ["rest", "styles", _] => {
                (Resource::Shared, None, None)
            }
            ["gwc", "rest", "gridsets"] | ["gwc", "rest", "gridsets", _] => (Resource::Shared, None, None),
            ["gwc", "rest", "masstruncate"] => (Resource::Truncation, None, None),
            ["rest", "namespaces", workspace] => (Resource::Workspace, Some(workspace), None),
            ["rest", "workspaces", workspace, ref rest @ ..] => {
                (within_workspace(rest)?, Some(workspace), None)
            }
            ["rest", "layers", name] => of_layer(Resource::Layer, name),
            ["rest", "layers", name, "styles"] => of_layer(Resource::LayerStyles, name),
            ["gwc", "rest", "layers", name] if name.contains(':') => of_layer(Resource::TileLayer, name),
            ["gwc", "rest", "seed", name] if name.contains(':') => of_layer(Resource::Seed, name),
            _ => return None,
        };
        // GeoServer would split such a name in another place than we do.
        let is_ambiguous =
            |name: &str| name.contains(':') || name.trim().is_empty() || name.trim_matches('.').is_empty();
        let inner = segments.iter().skip(3).copied().filter(|_| segments.get(1) == Some(&"workspaces"));
        if workspace.into_iter().chain(layer).chain(inner).any(is_ambiguous) {
            return None;
        }
        Some(Self {
            resource,
            workspace: workspace.map(Into::into),
            layer: layer.map(Into::into),
            segments: segments.into_iter().map(Into::into).collect(),
            extension,
        })
    }

    /// The same route, once its workspace is known from the body or from GeoServer.
    pub fn within(mut self, workspace: &str) -> Self {
        match (&self.layer, self.resource) {
            (Some(layer), _) => {
                self.segments.splice(2..3, [format!("{workspace}:{layer}")]);
            }
            (None, Resource::Styles | Resource::Groups) => {
                self.segments.splice(1..1, ["workspaces".into(), workspace.into()]);
            }
            (None, _) => {}
        }
        Self { workspace: Some(workspace.into()), ..self }
    }

    /// The store or the workspace that the path leads through. For one that does not exist, GeoServer takes the default.
    pub fn container(&self) -> Option<Vec<&str>> {
        let length = if self.names_store_of_resource() { 5 } else { 3 };
        let is_within =
            self.segments.len() > length && self.segments.get(1).is_some_and(|it| it == "workspaces");
        is_within.then(|| self.segments.iter().take(length).map(String::as_str).collect())
    }

    pub fn names_store_of_resource(&self) -> bool {
        matches!(self.resource, Resource::Published(_) | Resource::Reset)
            && self.segments.get(3).and_then(|stores| StoreKind::of_stores(stores)).is_some()
    }

    /// The paths, without an extension, under which GeoServer serves the same.
    pub fn spellings(&self) -> Vec<String> {
        let mut spellings = vec![format!("/{}", self.segments.join("/"))];
        match (self.resource, &self.workspace, self.layer.as_ref().or(self.segments.last())) {
            (Resource::Layer, Some(workspace), Some(name)) => {
                spellings.push(format!("/rest/workspaces/{workspace}/layers/{name}"));
            }
            (Resource::Group, Some(workspace), Some(name)) => {
                spellings.push(format!("/rest/layergroups/{workspace}:{name}"))
            }
            (Resource::Style, Some(workspace), Some(name)) => {
                spellings.push(format!("/rest/styles/{workspace}:{name}"))
            }
            _ => {}
        }
        spellings
    }

    /// A name that holds a dot gets the extension `otherwise`, so that GeoServer does not cut it short.
    pub fn path(&self, otherwise: &str) -> RestPath {
        let is_verbatim = matches!(self.resource, Resource::Seed | Resource::StoreData);
        let has_dot = self.segments.last().is_some_and(|last| last.contains('.'));
        RestPath::of(&self.segments, self.extension.or((has_dot && !is_verbatim).then_some(otherwise)))
    }
}

pub fn unprefixed<'a>(name: &'a str, workspace: &str) -> &'a str {
    name.strip_prefix(workspace).and_then(|rest| rest.strip_prefix(':')).unwrap_or(name)
}

fn of_layer(resource: Resource, name: &str) -> (Resource, Option<&str>, Option<&str>) {
    match name.split_once(':') {
        Some((workspace, name)) => (resource, Some(workspace), Some(name)),
        None => (resource, None, Some(name)),
    }
}

fn within_workspace(segments: &[&str]) -> Option<Resource> {
    let published = |kind, rest: &[&str]| match rest {
        [] | [_] => Some(Resource::Published(kind)),
        [_, "reset"] => Some(Resource::Reset),
        [_, "index"] | [_, "index", "granules"] | [_, "index", "granules", _] => Some(Resource::StoreData),
        _ => None,
    };
    match *segments {
        [] | ["layers"] => Some(Resource::Workspace),
        ["styles"] => Some(Resource::Styles),
        ["styles", _] => Some(Resource::Style),
        ["layergroups"] => Some(Resource::Groups),
        ["layergroups", _] => Some(Resource::Group),
        // GeoServer's controller of templates has paths of the same shape.
        _ if segments.contains(&"templates") => None,
        [resources, ref rest @ ..] if let Some(kind) = StoreKind::of_resources(resources) => {
            published(kind, rest)
        }
        [stores, ref rest @ ..] => {
            let kind = StoreKind::of_stores(stores)?;
            match *rest {
                [] => Some(Resource::Stores(kind)),
                [_] => Some(Resource::Store(kind)),
                [_, "reset"] => Some(Resource::Reset),
                [_, "layers", ref rest @ ..] if kind == StoreKind::Wmts => published(kind, rest),
                [_, resources, ref rest @ ..] if StoreKind::of_resources(resources) == Some(kind) => {
                    published(kind, rest)
                }
                [_, upload] => {
                    let (method, _) = upload.split_once('.')?;
                    ["file", "url", "external", "remote"].contains(&method).then_some(Resource::StoreData)
                }
                _ => None,
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn route(path: &str) -> Option<Route> {
        Route::of(&RestPath::read(path).unwrap().unwrap())
    }

    #[test]
    fn the_workspace_is_the_one_that_geoserver_will_read() {
        for (sent, workspace, written) in [
            ("/rest/workspaces/a.json", "a", "/rest/workspaces/a.json"),
            ("/rest/workspaces/a.b", "a.b", "/rest/workspaces/a.b.json"),
            ("/rest/workspaces/a.b.xml/", "a.b", "/rest/workspaces/a.b.xml"),
            ("/rest/workspaces/a.json/styles/", "a.json", "/rest/workspaces/a.json/styles"),
            ("/gwc/rest/layers/a.b:c", "a.b", "/gwc/rest/layers/a.b:c.json"),
            ("/rest/workspaces/a/layers/a:b.xml", "a", "/rest/layers/a:b.xml"),
            ("/rest/layergroups/a%3Ab", "a", "/rest/workspaces/a/layergroups/b"),
            ("/rest/workspaces/a/datastores/b/file.shp", "a", "/rest/workspaces/a/datastores/b/file.shp"),
        ] {
            let route = route(sent).unwrap();
            assert_eq!(
                (route.workspace.as_deref(), &*route.path("json").encoded()),
                (Some(workspace), written)
            );
        }
    }

    #[test]
    fn other_paths_are_not_known() {
        for sent in [
            "/rest/workspaces/a/layers/b:c",
            "/rest/workspaces/a/styles/b:c",
            "/rest/workspaces/a/styles/...json",
            "/rest/layers/a:b:c",
            "/rest/layers/:b",
            "/rest/layergroups/global",
            "/rest/workspaces/a/settings",
            "/rest/workspaces/a/templates/content.ftl",
            "/rest/workspaces/a/datastores/b/featuretypes/c/templates",
            "/rest/resource/workspaces/a",
            "/gwc/rest/seed.json",
            "/gwc/rest/layers/global",
        ] {
            assert_eq!(route(sent), None, "{sent}");
        }
    }
}
