//! Turns the call of one who is no administrator into a call that reaches only that caller's workspaces.

use bytes::Bytes;
use http::header::{ACCEPT, CONTENT_TYPE};
use http::{HeaderMap, HeaderValue, Method};

use super::client::{Content, RestClient, RestRequest};
use super::document::{self, Names, Scope};
use super::rights::Rights;
use super::route::{Resource, Route};
use super::shapes::{self, Document};
use super::{jettison, style, style_package};
use crate::admin::Error;
use crate::admin::body::{self, Value};
use crate::admin::render::Format;
use crate::enforce;
use crate::support::blocking::without_stalling;
use crate::support::text;

/// Any other is dropped. None of these names an object, but for `name`, which is checked.
const PARAMETERS: &str = "quietOnNotFound recurse purge raw default recalculate calculate";
const STORE_PARAMETERS: &str =
    "configure target update charset coverageName filename filter offset limit updateBBox";

pub struct Confinement<'a> {
    pub client: &'a RestClient,
    pub settings: &'a enforce::Settings,
    /// Whether a workspace's administrators manage its stores and SQL views.
    pub stores: bool,
}

/// What the names in a reply's list are, if the list spans workspaces.
#[derive(Clone, Copy)]
pub enum Listed {
    Workspaces,
    QualifiedNames,
    GlobalGroups,
}

impl Confinement<'_> {
    pub async fn apply(
        &self,
        rights: &mut Rights<'_>,
        request: &mut RestRequest,
    ) -> Result<Option<Listed>, Error> {
        let route = Route::of(&request.path);
        rights.apply_rest_rules(&request.path, route.as_ref())?;
        let Some(mut route) = route.filter(|_| rights.has_any()) else {
            return if rights.opens(&request.path) { Ok(None) } else { Err(rights.refusal("this")) };
        };
        route.workspace.iter().try_for_each(|workspace| rights.check(workspace))?;
        let sent = Sent::take(request, route.resource).await?;
        if route.workspace.is_none()
            && let Some(workspace) = self.find_workspace(rights, &route, &request.method, &sent).await?
        {
            route = route.within(&workspace);
            rights.apply_rest_rules(&request.path, Some(&route))?;
            rights.check(&workspace)?;
        }
        let stores = self.stores && route.workspace.as_ref().is_some_and(|it| rights.administers(it));
        if !permits(&route, &request.method, stores) {
            return Err(rights.refusal("this"));
        }
        let truncated = (route.resource == Resource::Truncation).then(|| sent.truncated_layer()).flatten();
        let layer = route.layer.clone().or(truncated.map(|(_, layer)| layer));
        self.check_exists(&route, layer.as_deref()).await?;
        keep_parameters(request, &route)?;
        if request.method == Method::DELETE && self.cascades_out(&route, &request.query).await? {
            return Err(rights.refusal("a deletion that would change a global group"));
        }
        if matches!(request.method, Method::POST | Method::PUT) {
            let workspace = route.workspace.clone().unwrap_or_default();
            let (settings, layer) = (self.settings, layer.as_deref());
            let scope = Scope { rights, settings, workspace: &workspace, layer, manages_stores: stores };
            self.write_body(&scope, &mut route, &sent, request).await?;
        }
        let listed = match route.resource {
            Resource::Workspaces => Some(Listed::Workspaces),
            Resource::QualifiedNames => Some(Listed::QualifiedNames),
            Resource::Groups if route.workspace.is_none() => Some(Listed::GlobalGroups),
            _ => None,
        };
        let format = format_of(&request.headers, &route);
        if listed.is_some() {
            (route.extension, request.method) = (Some(format), Method::GET);
        }
        request.path = route.path(format);
        Ok(listed)
    }

    /// In place of what is missing, GeoServer would take something of another workspace.
    async fn check_exists(&self, route: &Route, layer: Option<&str>) -> Result<(), Error> {
        if let Some((workspace, layer)) = route.workspace.as_deref().zip(layer) {
            let may_be_group = !matches!(route.resource, Resource::Layer | Resource::LayerStyles);
            let group = ["rest", "workspaces", workspace, "layergroups", layer];
            if !(self.client.has_layer(workspace, layer).await?
                || may_be_group && self.client.has(&group).await?)
            {
                return Err(Error::unknown("layer", format_args!("{workspace}:{layer}")));
            }
        }
        match route.container() {
            Some(container) if !self.client.has(&container).await? => {
                Err(Error::not_found(format!("/{} does not exist", container.join("/"))))
            }
            _ => Ok(()),
        }
    }

    /// With `recurse`, GeoServer takes an object out of each group, and deletes a group that is then empty.
    async fn cascades_out(&self, route: &Route, query: &[(String, String)]) -> Result<bool, Error> {
        if !query.iter().any(|(name, value)| name == "recurse" && value != "false") {
            return Ok(false);
        }
        let prefix = format!("{}:", route.workspace.as_deref().unwrap_or_default());
        // A store's layers are not known here, so any of the workspace's counts.
        let own = match route.resource {
            Resource::Store(_) => None,
            _ => route.layer.as_deref().or(route.segments.last().map(String::as_str)),
        };
        let is_deleted =
            |name: &str| name.strip_prefix(&prefix).is_some_and(|name| own.is_none_or(|own| own == name));
        self.client.is_in_global_group(is_deleted).await
    }

    /// For a call whose path does not tell.
    async fn find_workspace(
        &self,
        rights: &Rights<'_>,
        route: &Route,
        method: &Method,
        sent: &Sent,
    ) -> Result<Option<String>, Error> {
        let root = match (route.resource, &route.layer) {
            (_, Some(layer)) => {
                let mut found = self.client.workspaces_with_layer(layer).await?;
                found.retain(|workspace| rights.manages(workspace));
                return match found.as_slice() {
                    [] => Err(Error::unknown("layer", layer)),
                    [_] => Ok(found.pop()),
                    _ => Err(Error::invalid(
                        "several workspaces have a layer of that name; write workspace:name",
                    )),
                };
            }
            _ if method != Method::POST => return Ok(None),
            (Resource::Truncation, _) => return Ok(sent.truncated_layer().map(|(workspace, _)| workspace)),
            (Resource::Styles, _) if sent.is_configuration() => shapes::STYLE.root,
            (Resource::Groups, _) => shapes::GROUP.root,
            _ => return Ok(None),
        };
        let tree = sent.tree(root)?;
        Ok(document::field(&tree, "workspace")?.map(document::referred).transpose()?.map(Into::into))
    }

    async fn write_body(
        &self,
        scope: &Scope<'_>,
        route: &mut Route,
        sent: &Sent,
        request: &mut RestRequest,
    ) -> Result<(), Error> {
        let Document { root, shape } = match route.resource {
            Resource::Styles | Resource::Style if sent.is_configuration() => shapes::STYLE,
            Resource::Styles | Resource::Style => {
                return without_stalling(|| write_style(scope, sent, request));
            }
            Resource::Layer => shapes::LAYER,
            Resource::LayerStyles => shapes::LAYER_STYLE,
            Resource::Groups | Resource::Group => shapes::GROUP,
            Resource::Published(kind) => shapes::published(kind),
            Resource::Stores(kind) | Resource::Store(kind) => shapes::store(kind),
            Resource::TileLayer => shapes::TILE_LAYER,
            Resource::Seed if route.extension.is_none() => return write_kill(scope, sent, request),
            Resource::Seed => {
                route.extension = Some("xml");
                shapes::SEED
            }
            Resource::Truncation => {
                let (root, _) = sent.truncation().ok_or_else(|| scope.rights.refusal("this"))?;
                Document { root, shape: shapes::TRUNCATION }
            }
            Resource::Reset | Resource::StoreData => return Ok(()),
            Resource::Workspaces | Resource::QualifiedNames | Resource::Shared | Resource::Workspace => {
                return Err(scope.rights.refusal("this"));
            }
        };
        let (tree, root) = (sent.tree(root)?, root.first().copied().unwrap_or_default());
        let mut names = Names::new();
        without_stalling(|| document::write(scope, root, shape, &tree, &mut names))?;
        for (reference, name) in &mut names {
            *name = self.client.resolve(reference, scope.workspace).await?;
        }
        let xml = without_stalling(|| document::write(scope, root, shape, &tree, &mut names))?;
        // From a PUT in XML, GeoServer keeps a member's default style as one that it cannot write out again.
        if route.resource == Resource::Group {
            let json =
                jettison::from_xml(&xml).ok_or_else(|| Error::internal("the group cannot be written"))?;
            set_body(request, "application/json", json);
        } else {
            set_body(request, "text/xml", xml);
        }
        Ok(())
    }
}

fn permits(route: &Route, method: &Method, stores: bool) -> bool {
    let (reads, has_workspace) = (matches!(*method, Method::GET | Method::HEAD), route.workspace.is_some());
    let writes = has_workspace && matches!(*method, Method::POST | Method::PUT | Method::DELETE);
    match route.resource {
        Resource::Workspaces | Resource::QualifiedNames | Resource::Shared | Resource::Workspace => reads,
        Resource::Stores(_) => reads || (writes && stores),
        Resource::Store(_) | Resource::StoreData => (reads || writes) && stores,
        // Its form lists the tasks of all layers.
        Resource::Seed => {
            (reads && matches!(route.extension, Some("json" | "xml"))) || method == Method::POST
        }
        _ => reads || writes,
    }
}

/// In which format the caller wants a reply, as an extension.
fn format_of(headers: &HeaderMap, route: &Route) -> &'static str {
    let accepts_sld =
        headers.get(ACCEPT).is_some_and(|accept| accept.as_bytes().starts_with(b"application/vnd.ogc."));
    match (route.extension, Format::accepted(headers)) {
        (Some("xml"), _) | (None, Some(Format::Xml)) => "xml",
        (None, None) if accepts_sld && matches!(route.resource, Resource::Style | Resource::Shared) => "sld",
        _ => "json",
    }
}

fn keep_parameters(request: &mut RestRequest, route: &Route) -> Result<(), Error> {
    let further = match route.resource {
        Resource::StoreData => STORE_PARAMETERS,
        Resource::Styles => "name",
        // Without a store, GeoServer lists the coverages of every workspace.
        _ if route.names_store_of_resource() => "list",
        _ => "",
    };
    let known = PARAMETERS.split(' ').chain(further.split_whitespace());
    request.query =
        known.filter_map(|name| request.query.iter().find(|(given, _)| given == name)).cloned().collect();
    let mut names = request.query.iter().filter(|(name, _)| name == "name" || name == "filename");
    names.try_for_each(|(_, value)| style::check_name(value))
}

fn write_style(scope: &Scope, sent: &Sent, request: &mut RestRequest) -> Result<(), Error> {
    let check = |text: &str| style::check(text, scope.rights, scope.settings);
    let (content_type, bytes, name) = match sent.media_type().as_str() {
        "application/zip" => {
            style_package::repack(&sent.bytes, check).map(|(zip, name)| ("application/zip", zip, name))?
        }
        "application/vnd.ogc.sld+xml" | "application/vnd.ogc.se+xml" => {
            let style = check(sent.document()?.text())?;
            (style.content_type, style.text.into(), style.name)
        }
        _ => return Err(scope.rights.refusal("a style that is not sent as SLD, SE or a zip")),
    };
    if request.method == Method::POST && request.query.iter().all(|(parameter, _)| parameter != "name") {
        if name.is_empty() {
            return Err(Error::invalid("the style has no name; add the parameter name"));
        }
        style::check_name(&name)?;
        request.query.push(("name".into(), name));
    }
    set_body(request, content_type, bytes);
    Ok(())
}

/// Of the seeding form, only the call that stops the layer's own tasks.
fn write_kill(scope: &Scope, sent: &Sent, request: &mut RestRequest) -> Result<(), Error> {
    let forms = ["kill_all=all", "kill_all=running", "kill_all=pending", "kill_all=1"];
    let form = forms.into_iter().find(|form| form.as_bytes() == sent.bytes.trim_ascii());
    let form = form.ok_or_else(|| scope.rights.refusal("any form but kill_all"))?;
    set_body(request, "application/x-www-form-urlencoded", form);
    Ok(())
}

fn set_body(request: &mut RestRequest, content_type: &'static str, bytes: impl Into<Bytes>) {
    request.headers.insert(CONTENT_TYPE, HeaderValue::from_static(content_type));
    request.content = Content::Whole(bytes.into());
}

/// The caller's own body, which is never sent on.
#[derive(Default)]
struct Sent {
    bytes: Bytes,
    content_type: String,
}

impl Sent {
    /// Leaves the request with no body and no header but `Accept`, unless it uploads a store's files.
    async fn take(request: &mut RestRequest, resource: Resource) -> Result<Self, Error> {
        if resource == Resource::StoreData {
            return Ok(Self::default());
        }
        let headers = std::mem::take(&mut request.headers);
        request.headers.extend(headers.get(ACCEPT).map(|accept| (ACCEPT, accept.clone())));
        let bytes = match std::mem::replace(&mut request.content, Content::Whole(Bytes::new())) {
            Content::Whole(bytes) => bytes,
            Content::Streamed(body) => body::read(body, body::MAX_MIB).await?,
        };
        let content_type = headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok());
        Ok(Self { bytes, content_type: content_type.unwrap_or_default().into() })
    }

    fn media_type(&self) -> String {
        self.content_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
    }

    fn is_configuration(&self) -> bool {
        matches!(
            self.media_type().as_str(),
            "text/xml" | "application/xml" | "text/json" | "application/json"
        )
    }

    fn document(&self) -> Result<body::Document<'_>, Error> {
        body::Document::decode(&self.bytes, text::charset(&self.content_type))
    }

    fn tree(&self, root: &'static [&'static str]) -> Result<Value, Error> {
        without_stalling(|| self.document()?.tree(root))
    }

    /// The root of a request for mass truncation, and the tile layer that it names.
    fn truncation(&self) -> Option<(&'static [&'static str], String)> {
        shapes::TRUNCATIONS.into_iter().find_map(|root| {
            let tree = self.tree(root).ok()?;
            Some((root, document::referred(document::field(&tree, "layerName").ok()??).ok()?.into()))
        })
    }

    fn truncated_layer(&self) -> Option<(String, String)> {
        let (_, name) = self.truncation()?;
        let (workspace, layer) = name.split_once(':').filter(|(_, layer)| !layer.contains(':'))?;
        Some((workspace.into(), layer.into()))
    }
}
