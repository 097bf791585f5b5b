//! "View as": a map and a page of features, got through the proxy in another user's name.
//!
//! The request is written here from a few values, so that nothing but reading can be done in that name.

use std::net::{IpAddr, Ipv4Addr};
use std::sync::Arc;

use axum::response::{IntoResponse, Response};
use http::HeaderValue;
use http::StatusCode;
use http::header::{CACHE_CONTROL, CONTENT_SECURITY_POLICY, WWW_AUTHENTICATE};
use smol_str::SmolStr;

use crate::admin::Error;
use crate::admin::call::Call;
use crate::insight::PolicyQuery;
use crate::ows::Kvp;

const FEATURES_PER_PAGE: &str = "25";

pub async fn map(call: Call) -> Result<Response, Error> {
    let mut kvp =
        Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetMap"), ("SRS", "EPSG:3857")]);
    kvp.set("FORMAT", "image/png").set("TRANSPARENT", "true");
    ask(&call, kvp, &[("LAYERS", "layer"), ("BBOX", "bbox"), ("WIDTH", "width"), ("HEIGHT", "height")]).await
}

pub async fn features(call: Call) -> Result<Response, Error> {
    let mut kvp = Kvp::from([("SERVICE", "WFS"), ("VERSION", "2.0.0"), ("REQUEST", "GetFeature")]);
    kvp.set("OUTPUTFORMAT", "application/json").set("COUNT", FEATURES_PER_PAGE);
    ask(&call, kvp, &[("TYPENAMES", "layer"), ("STARTINDEX", "offset")]).await
}

async fn ask(call: &Call, mut kvp: Kvp, taken: &[(&str, &str)]) -> Result<Response, Error> {
    let query = &call.query;
    for (key, name) in taken {
        kvp.set_some(key, query.text(name)?);
    }
    kvp.set("EXCEPTIONS", "application/json");
    let caller = match query.flag("whole")? {
        Some(true) => call.session.caller.clone(),
        _ if !call.session.caller.is_administrator() => {
            return Err(Error::forbidden("only an administrator can see data in another user's name"));
        }
        _ => {
            let (user, roles) = (query.text("user")?.map(SmolStr::new), query.all("role").map(SmolStr::new));
            let inquiry = PolicyQuery { user, roles: Some(roles.collect()), ..PolicyQuery::default() };
            Arc::new(inquiry.caller(
                &call.state.store.snapshot(),
                call.state.authenticator.unknown_roles,
                &mut Vec::new(),
            ))
        }
    };
    // Anyone else gets only their own maps, and those from where they are.
    let address = match call.session.caller.is_administrator() {
        true => query.parsed("ip")?.unwrap_or(IpAddr::V4(Ipv4Addr::UNSPECIFIED)),
        false => call.session.address,
    };
    let mut response = call.state.proxy.answer_as(caller, address, &kvp).await;
    // The browser would take the viewed user's challenge for the administrator's own.
    if response.headers_mut().remove(WWW_AUTHENTICATE).is_some() {
        *response.status_mut() = StatusCode::FORBIDDEN;
    }
    response.headers_mut().insert(CACHE_CONTROL, HeaderValue::from_static("no-store"));
    response.headers_mut().insert(CONTENT_SECURITY_POLICY, HeaderValue::from_static("sandbox"));
    Ok(response.into_response())
}
