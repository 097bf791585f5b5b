//! What the policy does: explain, reach, who, lint and dry runs. None of these changes anything.

use axum::extract::{DefaultBodyLimit, RawQuery, State as Given};
use axum::routing::{get, post};
use axum::{Json, Router};
use bytes::Bytes;
use http::header::CONTENT_TYPE;
use http::{HeaderMap, StatusCode};
use smol_str::SmolStr;
use tokio::task::spawn_blocking;

use super::description::{Description, Route};
use crate::admin::body::Document;
use crate::admin::call::Call;
use crate::admin::error::quoted;
use crate::admin::query::Query;
use crate::admin::{Error, State, rules};
use crate::insight::{
    self, AccessDifference, Deployment, DryRun, Explanation, InsightError, Lint, Part, PolicyQuery,
    ReachReport,
};
use crate::policy::Policy;
use crate::store::file::PolicyFile;
use crate::support::text;

/// A dry run may carry a whole policy file.
const DRY_RUN_BYTES: usize = 1 << 30;
const PARAMETERS: [&str; 9] =
    ["user", "roles", "service", "request", "subfield", "workspace", "layer", "ip", "date"];

type Answer<T> = Result<Json<T>, Error>;

pub fn routes() -> Router<State> {
    Router::new()
        .route("/explain", post(explain))
        .route("/reach", get(reach))
        .route("/who", get(who))
        .route("/lint", get(lint))
        .route("/dry-run", post(dry_run).layer(DefaultBodyLimit::max(DRY_RUN_BYTES)))
}

pub fn describe(api: &mut Description) {
    fn circumstances(route: Route<'_>) -> Route<'_> {
        route
            .query::<String>("workspace", "Only this workspace")
            .query::<String>("service", "Only this service")
            .query::<String>("request", "Only this request")
            .query::<String>("subfield", "The WPS process")
            .query::<String>("ip", "The caller's address")
            .query::<String>("date", "As 2030-12-31; today if absent")
    }
    api.route("post", "/explain", "Why a request is decided as it is")
        .takes::<PolicyQuery>()
        .gives::<Explanation>();
    circumstances(api.route("get", "/reach", "What a caller can reach"))
        .query::<String>("user", "Anonymous if this and the roles are absent")
        .query::<String>("roles", "Beside the user's own, separated by commas")
        .gives::<ReachReport>();
    circumstances(api.route("get", "/who", "Who can read or write a layer"))
        .query::<String>("layer", "Required. Bare, or as workspace:layer")
        .gives::<ReachReport>();
    api.route("get", "/lint", "Rules that do not do what they seem to").gives::<Lint>();
    let dry_run = api.route(
        "post",
        "/dry-run",
        "Who would gain or lose access by changes of rules, or by a policy file",
    );
    dry_run.takes::<DryRun>().takes_toml().gives::<AccessDifference>();
}

async fn explain(call: Call) -> Answer<Explanation> {
    let (inquiry, policy): (PolicyQuery, _) = (call.document()?.json()?, call.state.store.snapshot());
    // Planning a request asks GeoServer about its data.
    if !call.session.caller.is_administrator()
        && inquiry.url.as_ref().is_some_and(|url| !url.trim().is_empty())
    {
        return Err(Error::forbidden(
            "only an administrator can have a URL explained; name a layer and a request",
        ));
    }
    let site = call.state.deployment().await;
    if !call.session.confined {
        return Ok(Json(insight::explain(&policy, &site, &inquiry).await?));
    }
    let part = Part { policy: &policy, authority: &|workspace| rules::authority(&call, &policy, workspace) };
    let outside = || {
        Error::forbidden("ask about a layer of your workspace, for a role that you manage or for its holder")
    };
    part.explain(&site, &inquiry).await?.map(Json).ok_or_else(outside)
}

async fn reach(Given(state): Given<State>, RawQuery(query): RawQuery) -> Answer<ReachReport> {
    survey(state, query, insight::reach).await
}

async fn who(Given(state): Given<State>, RawQuery(query): RawQuery) -> Answer<ReachReport> {
    survey(state, query, insight::who).await
}

async fn survey(
    state: State,
    query: Option<String>,
    take: fn(&Policy, &Deployment, &PolicyQuery) -> Result<ReachReport, InsightError>,
) -> Answer<ReachReport> {
    let (inquiry, site) = (inquiry(&Query::new(query.as_deref()))?, state.deployment().await);
    let policy = state.store.snapshot();
    Ok(Json(site.with_facts(|| take(&policy, &site, &inquiry)).await?))
}

async fn lint(call: Call) -> Answer<Lint> {
    let policy = call.state.store.snapshot();
    let lint = insight::lint(policy.clone(), call.state.deployment().await).await.map_err(Error::internal)?;
    let part = Part { policy: &policy, authority: &|workspace| rules::authority(&call, &policy, workspace) };
    Ok(Json(if call.session.confined { part.lint(lint) } else { lint }))
}

async fn dry_run(Given(state): Given<State>, headers: HeaderMap, body: Bytes) -> Answer<AccessDifference> {
    let site = state.deployment().await;
    let compare = move || -> Answer<AccessDifference> {
        let (policy, body) = (state.store.snapshot(), document(&headers, &body)?);
        if !content_type(&headers).to_ascii_lowercase().starts_with("application/toml") {
            return Ok(Json(body.json::<DryRun>()?.run(&policy, &site)?));
        }
        let draft =
            PolicyFile::parse("the body", body.text()).map_err(Error::invalid)?.applied_to(&policy)?;
        Ok(Json(insight::compare(&policy, &draft, &site)))
    };
    spawn_blocking(compare).await.map_err(Error::internal)?
}

fn content_type(headers: &HeaderMap) -> &str {
    headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default()
}

fn document<'a>(headers: &HeaderMap, body: &'a [u8]) -> Result<Document<'a>, Error> {
    Document::decode(body, text::charset(content_type(headers)))
}

fn inquiry(query: &Query) -> Result<PolicyQuery, Error> {
    // A misspelt `user` would quietly answer for anonymous.
    if let Some(name) =
        query.names().find(|name| !PARAMETERS.iter().any(|known| known.eq_ignore_ascii_case(name)))
    {
        return Err(Error::invalid(format!(
            "the parameter {} is not one of {}",
            quoted(name),
            PARAMETERS.join(", ")
        )));
    }
    let name = |name| query.text(name).map(|text| text.map(SmolStr::new));
    Ok(PolicyQuery {
        user: name("user")?,
        roles: Some(query.all("roles").flat_map(|roles| roles.split(',')).map(SmolStr::new).collect()),
        service: name("service")?,
        request: name("request")?,
        subfield: name("subfield")?,
        workspace: name("workspace")?,
        layer: name("layer")?,
        ip: query.parsed("ip")?,
        date: query.parsed("date")?,
        url: None,
    })
}

impl From<InsightError> for Error {
    fn from(error: InsightError) -> Self {
        match error {
            InsightError::Invalid(_) => Self::invalid(error),
            InsightError::NoCatalog(_) => Self::new(StatusCode::SERVICE_UNAVAILABLE, error),
        }
    }
}
