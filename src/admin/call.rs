//! Runs an API's operation: a plain function of the call and the policy, or of the call and a draft.

pub mod precondition;

use std::sync::Arc;

use axum::extract::{FromRequest, FromRequestParts, RawPathParams, Request};
use axum::handler::Handler;
use axum::response::{IntoResponse, Response};
use bytes::Bytes;
use futures_util::future::BoxFuture;
use http::header::{CONTENT_TYPE, ETAG};
use http::{HeaderMap, Method};
use tokio::runtime::Handle;
use tokio::sync::{Semaphore, oneshot};
use tokio::task::spawn_blocking;

use self::precondition::Resource;
use super::body::{self, Document, Fields};
use super::query::Query;
use super::render::{Format, Writer};
use super::reply::Reply;
use super::target::Target;
use super::{Error, Session, State, guard};
use crate::policy::{Draft, Hashing, Policy};
use crate::support::text;

/// Room for the backup of a site with a few million rules.
const ADMINISTRATOR_BODY_MIB: usize = 2048;

/// An edit waits for the store on a thread of its own, and the store needs threads too.
static EDITS: Semaphore = Semaphore::const_new(8);

pub type Outcome<'a> = Result<Reply<'a>, Error>;

pub struct Call {
    pub state: State,
    pub session: Session,
    pub target: Target,
    /// The one that is served, which `?method=` can make differ from the target's.
    pub method: Method,
    pub query: Query,
    pub headers: HeaderMap,
    path: RawPathParams,
    body: Bytes,
}

impl FromRequest<State> for Call {
    type Rejection = Error;

    async fn from_request(request: Request, state: &State) -> Result<Self, Error> {
        let (mut parts, body) = request.into_parts();
        let path = RawPathParams::from_request_parts(&mut parts, state).await;
        let path = path.map_err(|_| Error::invalid("the path is not UTF-8"))?;
        let admitted = parts.extensions.remove::<Session>().zip(parts.extensions.remove::<Target>());
        let (session, target) =
            admitted.ok_or_else(|| Error::internal("the call has not passed the guard"))?;
        let limit = if session.caller.is_administrator() { ADMINISTRATOR_BODY_MIB } else { body::MAX_MIB };
        let (query, body) = (Query::new(parts.uri.query()), body::read(body, limit).await?);
        Ok(Self {
            state: state.clone(),
            session,
            target,
            method: parts.method,
            query,
            headers: parts.headers,
            path,
            body,
        })
    }
}

impl Call {
    /// A decoded part of the path, by its name in the route.
    pub fn segment(&self, name: &str) -> Option<&str> {
        self.path.iter().find(|(key, _)| *key == name).map(|(_, value)| value)
    }

    /// A part of the path that the route is known to have.
    pub fn named(&self, name: &str) -> &str {
        self.segment(name).unwrap_or_default()
    }

    pub fn text(&self) -> Result<std::borrow::Cow<'_, str>, Error> {
        text::decode(&self.body, self.charset()).map_err(Error::invalid)
    }

    pub fn bytes(&self) -> &[u8] {
        &self.body
    }

    pub fn charset(&self) -> Option<&str> {
        text::charset(self.headers.get(CONTENT_TYPE)?.to_str().ok()?)
    }

    pub fn document(&self) -> Result<Document<'_>, Error> {
        Document::decode(&self.body, self.charset())
    }

    pub fn payload(&self, roots: &'static [&'static str]) -> Result<Fields, Error> {
        self.document()?.root(roots)
    }

    pub fn format_or(&self, default: Format) -> Format {
        self.target.suffix.or_else(|| Format::accepted(&self.headers)).unwrap_or(default)
    }

    /// A reply in the format that was asked for, else in XML.
    pub fn reply<'a>(&self, describe: impl FnOnce(&mut Writer) + 'a) -> Outcome<'a> {
        Ok(Reply::document(self.format_or(Format::Xml), describe))
    }
}

type Read = dyn for<'a> Fn(&'a Call, &'a Policy) -> Outcome<'a> + Send + Sync;
type Edit = dyn Fn(&Call, &mut Draft) -> Outcome<'static> + Send + Sync;

#[derive(Clone)]
pub enum Operation {
    Read(Arc<Read>),
    Edit(Arc<Edit>),
}

/// Serves an operation on the policy in force.
pub fn read(
    operation: impl for<'a> Fn(&'a Call, &'a Policy) -> Outcome<'a> + Send + Sync + 'static,
) -> Operation {
    Operation::Read(Arc::new(operation))
}

/// Serves an operation that changes the policy. All of it is stored and in force, or none.
pub fn edit(operation: impl Fn(&Call, &mut Draft) -> Outcome<'static> + Send + Sync + 'static) -> Operation {
    Operation::Edit(Arc::new(operation))
}

impl Operation {
    /// Operations run off the threads that carry the data port, since one may take seconds.
    async fn serve(self, request: Request, state: State) -> Result<Response, Error> {
        let call = Call::from_request(request, &state).await?;
        let (to, response) = oneshot::channel();
        match self {
            Self::Read(operation) => spawn_blocking(move || {
                let policy = state.store.snapshot();
                deliver(operation(&call, &policy).map(|reply| tagged(reply, &call, &policy)), to);
            }),
            Self::Edit(operation) => {
                let turn = EDITS.acquire().await;
                spawn_blocking(move || {
                    let outcome = Handle::current().block_on(apply(&*operation, &call));
                    drop(turn);
                    deliver(outcome, to);
                })
            }
        };
        response.await.map_err(|_| Error::internal("the operation stopped without an answer"))
    }
}

impl Handler<(), State> for Operation {
    type Future = BoxFuture<'static, Response>;

    fn call(self, request: Request, state: State) -> Self::Future {
        Box::pin(async { self.serve(request, state).await.into_response() })
    }
}

/// An operation that sets passwords runs twice. They are hashed in between, while other edits have their turns.
async fn apply(operation: &Edit, call: &Call) -> Outcome<'static> {
    let mut hashing = Hashing::deferred();
    let outcome = attempt(operation, call, &mut hashing).await;
    if !hashing.is_owing() {
        return outcome;
    }
    attempt(operation, call, &mut hashing.settle()?).await
}

async fn attempt(operation: &Edit, call: &Call, hashing: &mut Hashing) -> Outcome<'static> {
    let edit = call.state.store.edit(call.session.actor(), |draft| {
        let before = draft.directory().clone();
        let precondition = precondition::check(&call.target, &call.headers, draft.base());
        draft.hashing = std::mem::take(hashing);
        let reply = operation(call, draft)?;
        // An auditor may still change their own password.
        if !call.session.caller.is_administrator() && call.target.path != "/rest/security/self/password" {
            guard::keep_administrators(&before, draft.directory())?;
        }
        // Only now, so that it tells nothing about what the caller may not change.
        precondition?;
        *hashing = std::mem::take(&mut draft.hashing);
        if hashing.is_owing() {
            return Err(Error::internal("the passwords are not hashed yet"));
        }
        let is_one_record = Resource::of(&call.target).is_some_and(|it| !matches!(it, Resource::Policy));
        Ok(if is_one_record { tagged(reply, call, draft) } else { reply })
    });
    Ok(edit.await?)
}

fn tagged<'a>(reply: Reply<'a>, call: &Call, policy: &Policy) -> Reply<'a> {
    match Resource::of(&call.target).and_then(|resource| resource.tag(policy)) {
        Some(tag) => reply.header(ETAG, tag),
        None => reply,
    }
}

fn deliver(outcome: Outcome, to: oneshot::Sender<Response>) {
    match outcome {
        Ok(reply) => reply.deliver(to),
        Err(error) => _ = to.send(error.into_response()),
    }
}
