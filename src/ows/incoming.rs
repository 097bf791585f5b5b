//! A client's request, as far as all services read it alike.

use http::HeaderMap;

use super::{Endpoint, Exception, ExceptionFormat, Kvp, Route, Service};
use crate::support::text;
use crate::support::xml::{self, Document, Element, Node};

/// The parameters and the decoded body of a request. An [`Incoming`] borrows from it.
#[derive(Debug, Default)]
pub struct Payload {
    pub kvp: Kvp,
    pub xml: Option<String>,
    /// For OGC API, where names have a case, and values are taken as they are.
    pub parameters: Vec<(String, String)>,
}

impl Payload {
    pub fn read(query: Option<&str>, content_type: Option<&str>, body: &[u8]) -> Result<Self, Exception> {
        let content_type = content_type.unwrap_or_default();
        let charset = text::charset(content_type);
        // curl labels whatever it posts as a form.
        let is_form = body.is_empty()
            || (content_type.to_ascii_lowercase().starts_with("application/x-www-form-urlencoded")
                && !body.trim_ascii_start().starts_with(b"<"));
        let form = if is_form { body.trim_ascii_end() } else { &[] };
        let mut kvp = Kvp::of_parts(&[(query.unwrap_or_default().as_bytes(), None), (form, charset)])?;
        super::option_lists::rewrite_all(&mut kvp);
        let xml =
            (!is_form).then(|| text::decode(body, charset).map_err(Exception::malformed)).transpose()?;
        Ok(Self { kvp, xml: xml.map(Into::into), parameters: Vec::new() })
    }

    /// As this endpoint reads it. The tile cache takes the first of a parameter's values.
    pub fn at(mut self, route: &Route, query: Option<&str>) -> Self {
        match (&route.endpoint, query) {
            (Endpoint::Tiles, _) => self.kvp.keep_first_values(),
            (Endpoint::Features, Some(query)) => {
                self.parameters = form_urlencoded::parse(query.as_bytes()).into_owned().collect()
            }
            _ => {}
        }
        self
    }
}

#[derive(Debug)]
pub struct Incoming<'a> {
    pub route: &'a Route,
    pub headers: &'a HeaderMap,
    /// The query string and any form. With an XML body, the body says what is asked.
    pub kvp: &'a Kvp,
    /// See [`Payload::parameters`].
    pub parameters: &'a [(String, String)],
    document: Option<Document<'a>>,
    pub service: Service,
    /// The operation as the client spelt it. Empty for the tile services' REST paths.
    pub operation: String,
}

impl<'a> Incoming<'a> {
    pub fn new(route: &'a Route, headers: &'a HeaderMap, payload: &'a Payload) -> Result<Self, Exception> {
        let document = payload.xml.as_deref().map(xml::parse).transpose().map_err(Exception::malformed)?;
        let root = document.as_ref().map(request_element);
        let kvp = &payload.kvp;
        super::option_lists::check_all(kvp)?;
        let in_path = route.rest.first().map(String::as_str).filter(|_| route.endpoint != Endpoint::Tiles);
        let operation = match root {
            _ if route.endpoint == Endpoint::Icons => Some("Icon"),
            // Rules know these requests by the names of WFS.
            _ if route.endpoint == Endpoint::Features => Some(match route.rest.get(2).map(String::as_str) {
                Some("items") => "GetFeature",
                Some("queryables") => "DescribeFeatureType",
                _ => "GetCapabilities",
            }),
            Some(root) => Some(root.name()),
            None => kvp.get("REQUEST")?.or(in_path),
        };
        let service = match route.endpoint {
            Endpoint::Ows(of_path) => service(root, kvp, of_path)?,
            Endpoint::Tiles | Endpoint::Schemas => Service::Tiles,
            Endpoint::Icons => Service::Wms,
            Endpoint::Features => Service::Features,
        };
        let operation = match operation {
            None if service != Service::Tiles => return Err(Exception::missing("request")),
            operation => operation.unwrap_or_default().to_owned(),
        };
        Ok(Self { route, headers, kvp, parameters: &payload.parameters, document, service, operation })
    }

    /// The request element of an XML body, out of its SOAP envelope if it came in one.
    pub fn xml(&self) -> Option<Node<'_, 'a>> {
        self.document.as_ref().map(request_element)
    }

    /// Whether the body is a SOAP envelope.
    pub fn is_soap(&self) -> bool {
        self.document.as_ref().is_some_and(|document| document.root_element().name() == "Envelope")
    }

    pub fn is(&self, operation: &str) -> bool {
        self.operation.eq_ignore_ascii_case(operation)
    }

    /// The version as the client gave it.
    pub fn version(&self) -> Result<Option<&str>, Exception> {
        match self.xml().and_then(|root| root.attribute("version")).map(str::trim) {
            Some(version) if !version.is_empty() => Ok(Some(version)),
            _ => self.kvp.get("VERSION"),
        }
    }

    /// The answer to an operation that the service does not have.
    pub fn unknown_operation(&self) -> Exception {
        let message = format!("No such operation {} {}", self.service.name(), self.operation);
        Exception::new("OperationNotSupported", message).at(&self.operation)
    }
}

fn request_element<'a, 'input>(document: &'a Document<'input>) -> Node<'a, 'input> {
    let root = document.root_element();
    let enclosed = || root.child("Body")?.elements().next();
    (root.name() == "Envelope").then(enclosed).flatten().unwrap_or(root)
}

fn service(root: Option<Node>, kvp: &Kvp, of_path: Option<Service>) -> Result<Service, Exception> {
    let named = match root.and_then(|root| root.attribute("service")) {
        Some(name) => Some(name),
        None => kvp.get("SERVICE")?,
    };
    if let Some(name) = named {
        return Service::named(name)
            .ok_or_else(|| Exception::invalid("service", format!("No service: ( {name} )")));
    }
    let of_namespace = || {
        let name = root?.tag_name().namespace()?.strip_prefix("http://www.opengis.net/")?;
        Service::named(name.split('/').next()?)
    };
    of_namespace().or(of_path).ok_or_else(|| Exception::invalid("service", "No service: ( ows )"))
}

impl ExceptionFormat {
    /// The best guess for a request of which only the URL is known.
    pub fn of_url(route: &Route, query: Option<&str>) -> Self {
        let mut kvp = Kvp::default();
        kvp.read(query.unwrap_or_default().as_bytes(), None).ok();
        let first = |key| kvp.all(key).next().unwrap_or_default();
        match route.endpoint {
            Endpoint::Ows(of_path) => (Service::named(first("SERVICE")).or(of_path))
                .map_or(Self::Ows1_0, |service| Self::of_service(service, first("VERSION"))),
            Endpoint::Tiles => match route.rest.first().map(String::as_str) {
                Some("wmts") => Self::Wmts,
                Some("wms") => Self::Wms1_1,
                _ => Self::Text,
            },
            Endpoint::Features => Self::OgcApi,
            Endpoint::Schemas | Endpoint::Icons => Self::Text,
        }
    }

    pub fn of(incoming: &Incoming) -> Self {
        if !matches!(incoming.route.endpoint, Endpoint::Ows(_)) {
            return Self::of_url(incoming.route, None);
        }
        let dialect =
            Self::of_service(incoming.service, incoming.version().ok().flatten().unwrap_or_default());
        let wanted = incoming.kvp.get("EXCEPTIONS").ok().flatten().unwrap_or_default();
        let json = ["application/json", "json"].iter().any(|name| name.eq_ignore_ascii_case(wanted));
        match dialect {
            Self::Wms1_1 if json => Self::Json("1.1.1"),
            Self::Wms1_3 if json => Self::Json("1.3.0"),
            Self::Wfs1_0 if json => Self::Json("1.0.0"),
            Self::Ows1_0 if json => Self::Json("1.1.0"),
            Self::Wfs2_0 if json => Self::Json("2.0.0"),
            _ => dialect,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn asked(path: &str, query: &str, body: &str) -> (Service, String) {
        let (route, headers) = (Route::parse(path).unwrap(), HeaderMap::new());
        let form = Some("application/x-www-form-urlencoded");
        let payload = Payload::read(Some(query), form, body.as_bytes()).unwrap();
        let incoming = Incoming::new(&route, &headers, &payload).unwrap();
        (incoming.service, incoming.operation)
    }

    #[test]
    fn the_body_beats_the_parameters_which_beat_the_path() {
        assert_eq!(asked("/wfs/GetFeature", "", ""), (Service::Wfs, "GetFeature".into()));
        assert_eq!(asked("/wms/GetMap", "service=wfs", "request=x"), (Service::Wfs, "x".into()));
        let soap = "<Envelope><Body><GetCoverage service='WCS'/></Body></Envelope>";
        assert_eq!(asked("/wms", "service=WFS&request=x", soap), (Service::Wcs, "GetCoverage".into()));
    }
}
