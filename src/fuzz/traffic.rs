//! The parsers behind the two ports, reached as a client or GeoServer reaches them.

use std::cell::RefCell;

use bytes::Bytes;
use http::header::CONTENT_TYPE;
use http::{Request, StatusCode};

use super::documents;
use super::geoserver::Answer;
use super::ports::{FORM, Ports, USER};
use crate::ows::{Kvp, Payload, split_list};
use crate::store::file::{Secrets, export};
use crate::support::xml;

const HIDDEN: [&str; 2] = ["coast:wrecks", "coast:mines"];

thread_local!(static PORTS: RefCell<Ports> = RefCell::new(Ports::start()));

/// `USER PATH`, and from the next line a form or an XML document.
pub fn request(data: &[u8]) {
    let Some((user, path, body)) = headed(data) else { return };
    ask(user, path, body);
}

/// A document that `editor` posts to WFS.
pub fn transaction(data: &[u8]) {
    ask("editor", "/wfs", data);
}

/// A style, by itself and in the map and the legend of a limited user.
pub fn sld(data: &[u8]) {
    let Ok(text) = str::from_utf8(data) else { return };
    documents::style(text);
    let rest = match data.len() % 3 {
        0 => "request=GetMap",
        1 => "request=GetMap&layers=coast:leases",
        _ => "request=GetLegendGraphic&layer=coast:leases",
    };
    let view = "version=1.1.1&srs=EPSG:4326&bbox=20,60,22,61&width=16&height=8&format=image/png";
    let form = format!("{rest}&{view}&{}", Kvp::from([("SLD_BODY", text)]).encode());
    ask("mixed", "/wms", form.as_bytes());
}

fn ask(user: &str, path: &str, body: &[u8]) {
    let Some(request) = post(user, path, body) else { return };
    let outcome = PORTS.with_borrow(|ports| ports.data(request, None));
    assert_ne!(outcome.status, StatusCode::INTERNAL_SERVER_ERROR, "{:?}", outcome.body);
    for request in outcome.forwarded {
        let content_type = request.headers().get(CONTENT_TYPE).and_then(|value| value.to_str().ok());
        let payload = Payload::read(request.uri().query(), content_type, request.body()).unwrap();
        if let Some(Err(error)) = payload.xml.as_deref().map(xml::parse_trusted) {
            assert!(error.to_string().contains("the limit of"), "{error}: {request:?}");
        }
        let keys = ["LAYER", "LAYERS", "QUERY_LAYERS", "TYPENAME", "TYPENAMES"];
        let mut named = keys.into_iter().flat_map(|key| payload.kvp.all(key)).flat_map(split_list);
        assert!(user == "full" || !named.any(|name| HIDDEN.contains(&name)), "{request:?}");
    }
}

/// `USER PATH`, then `STATUS CONTENT-TYPE`, and from the third line GeoServer's reply to that request.
pub fn reply(data: &[u8]) {
    let Some((user, path, rest)) = headed(data) else { return };
    let Some((status, content_type, body)) = headed(rest) else { return };
    let Some((request, answer)) = post(user, path, b"").zip(answer(status, content_type, body)) else {
        return;
    };
    let status = answer.status;
    let [whole, cut] = [usize::MAX, 1 + body.len() / 40 + body.len() % 7].map(|piece| {
        PORTS.with_borrow(|ports| ports.data(request.clone(), Some(Answer { piece, ..answer.clone() })))
    });
    // What mapwarden answers by itself may hold the time.
    if whole.forwarded.is_empty() {
        return;
    }
    // A fault that is found late breaks the reply off, and one that is found early replaces it.
    if [&whole, &cut].iter().all(|outcome| outcome.status == status && outcome.body.is_some())
        && status.is_success()
    {
        assert_eq!(whole.body, cut.body, "it matters where the reply is cut");
    }
}

/// `USER PATH`, then `STATUS END-OF-URL`, and from the third line GeoServer's answer to that question of the catalog.
pub fn catalog(data: &[u8]) {
    let Some((user, path, rest)) = headed(data) else { return };
    let Some((status, question, body)) = headed(rest) else { return };
    let Some((request, answer)) = post(user, path, b"").zip(answer(status, "", body)) else { return };
    let outcome = PORTS.with_borrow(|ports| ports.data_with_new_catalog(request, question, answer));
    assert_ne!(outcome.status, StatusCode::INTERNAL_SERVER_ERROR, "{:?}", outcome.body);
}

/// `METHOD PATH`, then `CONTENT-TYPE ACCEPT`, and from the third line the body.
pub fn admin(data: &[u8]) {
    let Some((method, path, rest)) = headed(data) else { return };
    let Some((content_type, accept, body)) = headed(rest) else { return };
    let head = Request::builder().method(method).uri(path);
    let head = head.header(CONTENT_TYPE, content_type).header("accept", accept);
    let Ok(request) = head.body(Bytes::copy_from_slice(body)) else { return };
    PORTS.with_borrow_mut(|ports| {
        if path.contains("rest/") && !path.contains("geofence") {
            stays_in_its_workspace(ports, request.clone());
        }
        let before = ports.policy().version();
        let (status, reply) = ports.admin(request);
        let after = ports.policy();
        if after.version() != before {
            ports.reset();
            assert!(status.is_success(), "a call that failed has changed the policy: {reply:?}");
            documents::reads_back(&export(&after, Secrets::Included));
        }
        assert_ne!(status, StatusCode::INTERNAL_SERVER_ERROR, "{reply:?}");
    });
}

/// What the administrator of `inland` sends to GeoServer's REST API is well formed, and is not for `coast`.
fn stays_in_its_workspace(ports: &Ports, request: Request<Bytes>) {
    let (status, reply, forwarded) = ports.admin_as("keeper", request);
    assert_ne!(status, StatusCode::INTERNAL_SERVER_ERROR, "{reply:?}");
    for request in forwarded {
        let (path, body) = (request.uri().path(), String::from_utf8_lossy(request.body()));
        assert!(!path.contains("/workspaces/coast/") && !path.contains("/coast:"), "{path}");
        assert!(!body.starts_with('<') || xml::parse_trusted(&body).is_ok(), "{body}");
        assert!(!body.contains("<published type=\"layer\"><name>coast:"), "{body}");
    }
}

/// The first word, the rest of the first line, and all that follows.
fn headed(data: &[u8]) -> Option<(&str, &str, &[u8])> {
    let mut parts = data.splitn(2, |byte| *byte == b'\n');
    let (word, line) = str::from_utf8(parts.next()?).ok()?.split_once(' ')?;
    Some((word, line, parts.next().unwrap_or_default()))
}

fn post(user: &str, path: &str, body: &[u8]) -> Option<Request<Bytes>> {
    let head = Request::post(format!("/geoserver{path}")).header(USER, user).header(CONTENT_TYPE, FORM);
    head.body(Bytes::copy_from_slice(body)).ok()
}

fn answer(status: &str, content_type: &str, body: &[u8]) -> Option<Answer> {
    let status = status.parse::<StatusCode>().ok().filter(|status| !status.is_informational())?;
    Some(Answer { status, content_type: content_type.into(), body: body.to_vec().into(), piece: usize::MAX })
}
