//! The one error of the data port, and each service's way to write it.

use std::fmt::Display;

use http::StatusCode;

use super::Service;
use crate::area::AreaError;
use crate::filter::FilterError;
use crate::server::budget::BudgetError;
use crate::support::limits::Exceeded;
use crate::support::xml::Writer;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
pub struct Exception {
    pub code: &'static str,
    pub locator: Option<String>,
    pub message: String,
    /// `None` for the status that GeoServer gives a bad request in the service at hand.
    pub status: Option<StatusCode>,
}

impl Exception {
    const NO_CODE: &str = "NoApplicableCode";

    pub fn new(code: &'static str, message: impl Display) -> Self {
        Self { code, locator: None, message: message.to_string(), status: None }
    }

    pub fn other(message: impl Display) -> Self {
        Self::new(Self::NO_CODE, message)
    }

    pub fn invalid(locator: &str, message: impl Display) -> Self {
        Self::new("InvalidParameterValue", message).at(locator)
    }

    pub fn missing(parameter: &str) -> Self {
        Self::new("MissingParameterValue", format!("The parameter {parameter} is missing")).at(parameter)
    }

    pub fn malformed(cause: impl Display) -> Self {
        Self::new("OperationParsingFailed", format!("The request cannot be read: {cause}"))
    }

    /// A request that is understood and not let through. Say what to ask for instead.
    pub fn refused(message: impl Display) -> Self {
        Self::other(message).with_status(StatusCode::FORBIDDEN)
    }

    /// A fault in mapwarden, which would have let a request go without one of its limits.
    pub fn unenforced(what: impl Display, cause: &str) -> Self {
        Self::other(format!("The limits on {what} were not applied, since {cause}. Please report this"))
            .with_status(StatusCode::INTERNAL_SERVER_ERROR)
    }

    /// A path that is not served, or that the caller may not know of.
    pub fn not_found() -> Self {
        Self::other("Nothing is served at this path").with_status(StatusCode::NOT_FOUND)
    }

    pub fn at(self, locator: &str) -> Self {
        Self { locator: Some(locator.into()), ..self }
    }

    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status: Some(status), ..self }
    }

    /// Without the middle of any long value that it quotes, which a slow reader would make us keep.
    pub fn abridged(self) -> Self {
        Self { message: abridged(self.message), locator: self.locator.map(abridged), ..self }
    }

    /// The status, content type and body of the reply.
    pub fn write(&self, dialect: ExceptionFormat) -> (StatusCode, &'static str, String) {
        const OGC: &str = "http://www.opengis.net/ogc";
        const SE_XML: &str = "application/vnd.ogc.se_xml;charset=utf-8";
        const TEXT_XML: &str = "text/xml;charset=utf-8";
        const OWS_1_1: &str = "http://www.opengis.net/ows/1.1";
        let (ok, bad) = (StatusCode::OK, StatusCode::BAD_REQUEST);
        let (status, content_type, body) = match dialect {
            ExceptionFormat::Wms1_1 => (ok, SE_XML, self.service_report("1.1.1", None)),
            ExceptionFormat::Wms1_3 => (ok, TEXT_XML, self.service_report("1.3.0", Some(OGC))),
            ExceptionFormat::Wfs1_0 => (ok, TEXT_XML, self.service_report("1.2.0", Some(OGC))),
            ExceptionFormat::Wcs1_0 => (ok, SE_XML, self.service_report("1.2.0", None)),
            ExceptionFormat::Ows1_0 => {
                (ok, "application/xml", self.ows_report("1.0.0", "http://www.opengis.net/ows"))
            }
            ExceptionFormat::Ows1_1 => (ok, "application/xml", self.ows_report("1.1.0", OWS_1_1)),
            ExceptionFormat::Wfs2_0 => (bad, "application/xml", self.ows_report("2.0.0", OWS_1_1)),
            ExceptionFormat::Wcs2_0 => {
                (bad, "application/xml", self.ows_report("2.0.0", "http://www.opengis.net/ows/2.0"))
            }
            ExceptionFormat::Wmts => (bad, "text/xml", self.ows_report("1.1.0", OWS_1_1)),
            ExceptionFormat::Json(version) => {
                (ok, "application/json;charset=utf-8", self.json_report(version))
            }
            ExceptionFormat::OgcApi => (
                bad,
                "application/json",
                serde_json::json!({"code": self.code, "description": self.message}).to_string(),
            ),
            ExceptionFormat::Text => (bad, "text/plain;charset=utf-8", format!("{}\n", self.message)),
        };
        (self.status.unwrap_or(status), content_type, body)
    }

    fn service_report(&self, version: &str, namespace: Option<&str>) -> String {
        let mut xml = Writer::document();
        xml.open("ServiceExceptionReport").attribute("version", version);
        if let Some(namespace) = namespace {
            xml.attribute("xmlns", namespace);
        }
        xml.open("ServiceException");
        if self.code != Self::NO_CODE {
            xml.attribute("code", self.code);
        }
        if let Some(locator) = &self.locator {
            xml.attribute("locator", locator);
        }
        xml.text(&self.message);
        xml.finish()
    }

    fn ows_report(&self, version: &str, namespace: &str) -> String {
        let mut xml = Writer::document();
        xml.open("ows:ExceptionReport").attribute("xmlns:ows", namespace).attribute("version", version);
        xml.open("ows:Exception").attribute("exceptionCode", self.code);
        if let Some(locator) = &self.locator {
            xml.attribute("locator", locator);
        }
        xml.leaf("ows:ExceptionText", &self.message);
        xml.finish()
    }

    fn json_report(&self, version: &str) -> String {
        let locator = self.locator.as_deref().unwrap_or("noLocator");
        let exception = serde_json::json!({"code": self.code, "locator": locator, "text": self.message});
        serde_json::json!({"version": version, "exceptions": [exception]}).to_string()
    }
}

fn abridged(text: String) -> String {
    const END: usize = 1000;
    if text.len() <= 4 * END {
        return text;
    }
    let ends =
        [text.get(..text.floor_char_boundary(END)), text.get(text.ceil_char_boundary(text.len() - END)..)];
    ends.map(Option::unwrap_or_default).join(" ... ")
}

impl From<FilterError> for Exception {
    fn from(error: FilterError) -> Self {
        Self::invalid("filter", error)
    }
}

impl From<Exceeded> for Exception {
    fn from(exceeded: Exceeded) -> Self {
        Self::refused(format!("The request is too large: {exceeded}"))
    }
}

impl From<BudgetError> for Exception {
    fn from(shortage: BudgetError) -> Self {
        Self::other(shortage).with_status(match shortage {
            BudgetError::Busy(_) => StatusCode::SERVICE_UNAVAILABLE,
            BudgetError::SlowClient => StatusCode::REQUEST_TIMEOUT,
        })
    }
}

impl From<AreaError> for Exception {
    fn from(error: AreaError) -> Self {
        Self::refused(format!("The permitted area cannot be applied: {error}. Ask in EPSG:4326 or EPSG:3857"))
    }
}

/// The form in which a client expects an exception.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ExceptionFormat {
    Wms1_1,
    Wms1_3,
    Wfs1_0,
    Wfs2_0,
    Wcs1_0,
    Wcs2_0,
    Ows1_0,
    Ows1_1,
    Wmts,
    Json(&'static str),
    OgcApi,
    Text,
}

impl ExceptionFormat {
    pub(super) fn of_service(service: Service, version: &str) -> Self {
        let is = |prefix: &str| version.starts_with(prefix);
        match service {
            Service::Wms if is("1.0") || is("1.1") => Self::Wms1_1,
            Service::Wms => Self::Wms1_3,
            Service::Wfs if is("1.0") => Self::Wfs1_0,
            Service::Wfs if is("1.1") => Self::Ows1_0,
            Service::Wfs => Self::Wfs2_0,
            Service::Wcs if is("1.0") => Self::Wcs1_0,
            Service::Wcs if is("1.1") => Self::Ows1_1,
            Service::Wcs => Self::Wcs2_0,
            Service::Wps => Self::Ows1_1,
            Service::Tiles => Self::Wmts,
            Service::Features => Self::OgcApi,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::xml::{self, Element};

    #[test]
    fn a_clients_text_stays_text() {
        let (status, _, body) = Exception::invalid("\"><x>", "</a>&").write(ExceptionFormat::Wfs2_0);
        let document = xml::parse(&body).unwrap();
        let exception = document.root_element().child("Exception").unwrap();
        assert_eq!(status, StatusCode::BAD_REQUEST);
        assert_eq!(exception.attribute("locator"), Some("\"><x>"));
        assert_eq!(exception.child_text("ExceptionText").unwrap(), "</a>&");
    }
}
