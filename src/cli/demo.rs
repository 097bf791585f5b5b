//! `mapwarden demo`: the real proxy in front of recorded answers, asked for one layer by three users.

mod replay;
mod server;

use std::process::ExitCode;

use base64::prelude::{BASE64_STANDARD, Engine};
use http::header::AUTHORIZATION;
use http::{HeaderValue, Request};
use http_body_util::BodyExt;
use hyper_util::client::legacy::Client;
use hyper_util::rt::TokioExecutor;

use self::replay::Replay;
use self::server::Server;
use super::outcome::{Failure, Outcome, print};

const POLICY: &str = include_str!("demo/policy.toml");
const TARGET: &str =
    "/geoserver/wfs?request=GetFeature&version=2.0.0&typeNames=coast:patrols&outputFormat=csv";
const USERS: [(Option<&str>, &str); 3] = [
    (Some("olga"), "Allowed: olga has the role NAVY"),
    (Some("ana"), "Limited: ana has the role CUSTOMS"),
    (None, "Denied: no rule matches an anonymous user"),
];

pub async fn run() -> Outcome {
    let replay = Replay::start().await?;
    let mut server = Server::start(POLICY, replay.address)?;
    let url = server.ready().await?;
    let rules = POLICY.find("[[rules]]").and_then(|at| POLICY.get(at..)).unwrap_or(POLICY);
    print(&format!(
        "This is the real proxy, but no GeoServer is running: its answers are recordings of GeoServer 2.26.2.\n\
         The rules are:\n\n{}",
        indented(rules)
    ))?;
    for (user, title) in USERS {
        replay.take_requests();
        let reply = ask(&url, user).await?;
        let sent: Vec<_> = replay.take_requests().iter().map(|request| readable(request)).collect();
        let sent = if sent.is_empty() { "nothing".into() } else { sent.join("\n") };
        let [asked, sent, reply] = [&format!("GET {TARGET}"), &sent, &reply].map(|text| indented(text));
        print(&format!(
            "\n{title}\n  The client sent\n{asked}  mapwarden sent GeoServer\n{sent}  The client got\n{reply}"
        ))?;
    }
    print("\nTo go on with a real GeoServer, follow docs/tutorial.md.\n")?;
    Ok(ExitCode::SUCCESS)
}

/// The status, the decision headers and the body.
async fn ask(url: &str, user: Option<&str>) -> Result<String, Failure> {
    let mut request = Request::get(format!("{url}{TARGET}"));
    if let Some(user) = user {
        let login = BASE64_STANDARD.encode(format!("{user}:demo"));
        request = request.header(AUTHORIZATION, format!("Basic {login}"));
    }
    let client = Client::builder(TokioExecutor::new()).build_http();
    let (head, body) = client.request(request.body(String::new())?).await?.into_parts();
    let body = String::from_utf8_lossy(&body.collect().await?.to_bytes()).into_owned();
    if head.status.is_server_error() {
        return Err(format!("the demo's request failed with {}: {body}", head.status).into());
    }
    let mut reply = format!("{}\n", head.status);
    for name in ["Mapwarden-Decision", "Mapwarden-Limits"] {
        if let Some(Ok(value)) = head.headers.get(name).map(HeaderValue::to_str) {
            reply += &format!("{name}: {value}\n");
        }
    }
    Ok(reply + &body)
}

/// Decoded, with the parameters that carry limits on lines of their own.
fn readable(request: &str) -> String {
    let decoded =
        percent_encoding::percent_decode_str(&request.replace('+', " ")).decode_utf8_lossy().into_owned();
    ["&CQL_FILTER=", "&PROPERTYNAME="]
        .iter()
        .fold(decoded, |text, key| text.replace(key, &format!("\n    {key}")))
}

fn indented(text: &str) -> String {
    text.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect()
}
