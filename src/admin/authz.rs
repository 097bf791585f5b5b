//! Internet2's groups API, `/authzStandardApi`. Its groups are the directory's; users and rules are read-only.

mod envelope;
mod fields;
mod folders;
mod groups;
mod name;
mod object;
mod paging;
mod request;
mod subjects;

use axum::Router;
use axum::response::Response;
use axum::routing::get;
use http::HeaderMap;

use self::envelope::{Answer, BASE, Envelope, Outcome};
use self::fields::{Kind, Selection};
use self::object::object;
use self::request::Request;
use super::call::{self, Operation};
use super::target::Target;
use super::{Error, State};
use crate::policy::{Draft, Policy};

const ROOT: Kind = Kind { name: "resource", plural: "resources", fields: &[], extra: &[] };

pub fn routes() -> Router<State> {
    let groups = get(read(&groups::KIND, groups::show))
        .put(edit(&groups::KIND, groups::save))
        .post(edit(&groups::KIND, groups::save))
        .delete(edit(&groups::KIND, groups::delete));
    let folders = get(read(&folders::KIND, folders::show))
        .put(edit(&folders::KIND, folders::save))
        .post(edit(&folders::KIND, folders::save))
        .delete(edit(&folders::KIND, folders::delete));
    let routes = Router::new()
        .route("/", get(read(&ROOT, default_resource)))
        .route("/v1", get(read(&ROOT, version_resource)))
        .route("/v1/groups", get(read(&groups::KIND, groups::search)))
        .route("/v1/groups/{name}", groups)
        .route("/v1/groups/{name}/members", get(read(&subjects::ENTITY, subjects::members)))
        .route("/v1/folders", get(read(&folders::KIND, folders::search)))
        .route("/v1/folders/{name}", folders)
        .route("/v1/folders/{name}/admins", get(read(&subjects::ENTITY, subjects::administrators)))
        .route("/v1/folders/{name}/creators", get(read(&subjects::ENTITY, subjects::administrators)))
        .route("/v1/entities", get(read(&subjects::ENTITY, subjects::entities)))
        .route("/v1/entities/{name}", get(read(&subjects::ENTITY, subjects::entity)))
        .route("/v1/permissions", get(read(&subjects::PERMISSION, subjects::permissions)))
        .route("/v1/permissions/{name}", get(read(&subjects::PERMISSION, subjects::permission)));
    Router::new().nest(BASE, routes)
}

fn read(kind: &'static Kind, operation: fn(&Request, &Policy) -> Outcome) -> Operation {
    call::read(move |call, policy| {
        let request = Request::read(call, policy, kind)?;
        operation(&request, policy).map(|answer| request.wrap(answer))
    })
}

fn edit(kind: &'static Kind, operation: fn(&Request, &mut Draft) -> Outcome) -> Operation {
    call::edit(move |call, draft| {
        let request = Request::read(call, draft, kind)?;
        operation(&request, draft).map(|answer| request.wrap(answer))
    })
}

pub fn problem(state: &State, target: &Target, headers: &HeaderMap, error: &Error) -> Response {
    Envelope::new(state, target, headers).wrap(Answer::problem(error), &Selection::default()).whole()
}

fn default_resource(request: &Request, _: &Policy) -> Outcome {
    let root = request.envelope.root();
    let (structure, name, links) = if request.call.target.suffix.is_some() {
        let server = concat!("mapwarden ", env!("CARGO_PKG_VERSION"));
        let links = object([("serverType", server.into()), ("v1Uri", request.envelope.link("/v1").into())]);
        ("defaultVersionResourceContainer", "asasDefaultVersionResource", links)
    } else {
        let (json, xml) = (format!("{root}.json"), format!("{root}.xml"));
        let links = object([("jsonDefaultUri", json.into()), ("xmlDefaultUri", xml.into())]);
        ("defaultResourceContainer", "asasDefaultResource", links)
    };
    Ok(Answer::new(structure, object([(name, links.into())])))
}

fn version_resource(request: &Request, _: &Policy) -> Outcome {
    let link = |name: &str| (format!("{name}Uri"), request.envelope.link(&format!("/v1/{name}")).into());
    let links: object::Object =
        ["entities", "folders", "groups", "permissions"].into_iter().map(link).collect();
    Ok(Answer::new("versionResourceContainer", object([("asasVersionResource", links.into())])))
}
