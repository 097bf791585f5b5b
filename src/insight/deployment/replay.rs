//! Which requests of a decision log a candidate policy would decide otherwise than the one in force.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt;
use std::net::IpAddr;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde::Deserialize;
use smol_str::SmolStr;

use super::Deployment;
use crate::filter::Filter;
use crate::geoserver::catalog::Name;
use crate::insight::describe;
use crate::insight::operation::{Operation, sum_up};
use crate::insight::subject::{RequestContext, Subject};
use crate::policy::{Caller, ExternalClaims, Grant, Policy};

/// Bounds the memory for a log in which hardly any two requests are alike.
const REMEMBERED: usize = 200_000;

/// What is needed of a line. The first release wrote none of the optional fields.
#[derive(Deserialize)]
struct LoggedRequest {
    time: Timestamp,
    id: String,
    user: Option<SmolStr>,
    address: IpAddr,
    service: Option<SmolStr>,
    request: Option<SmolStr>,
    layers: Vec<String>,
    #[serde(default)]
    denied_layers: Vec<String>,
    operation: Option<SmolStr>,
    process: Option<SmolStr>,
    claims: Option<ExternalClaims>,
}

pub struct Replay<'a> {
    /// The one in force, and the candidate.
    policies: [&'a Policy; 2],
    deployment: &'a Deployment,
    /// From a question to the differences in its answers.
    known: HashMap<String, Vec<String>>,
    /// Each difference, with the number of its requests and the id of the last one.
    differences: BTreeMap<String, (u64, String)>,
    total: u64,
    different: u64,
    without_layer: u64,
    of_unknown_users: u64,
}

impl Deployment {
    pub fn replay<'a>(&'a self, current: &'a Policy, candidate: &'a Policy) -> Replay<'a> {
        let (known, differences, total, different, without_layer, of_unknown_users) = Default::default();
        Replay {
            policies: [current, candidate],
            deployment: self,
            known,
            differences,
            total,
            different,
            without_layer,
            of_unknown_users,
        }
    }
}

impl Replay<'_> {
    /// Takes one line of the log.
    pub fn add(&mut self, line: &[u8]) -> serde_json::Result<()> {
        let logged: LoggedRequest = serde_json::from_slice(line)?;
        self.total += 1;
        let layers = BTreeSet::from_iter(logged.layers.iter().chain(&logged.denied_layers));
        let (Some(service), Some(request), false) =
            (&logged.service, logged.operation.as_ref().or(logged.request.as_ref()), layers.is_empty())
        else {
            self.without_layer += 1;
            return Ok(());
        };
        let is_known =
            |name: &SmolStr| self.policies.iter().any(|policy| policy.directory().user(name).is_some());
        if logged.claims.is_none() && logged.user.as_ref().is_some_and(|name| !is_known(name)) {
            self.of_unknown_users += 1;
            return Ok(());
        }
        let operation = Operation {
            service: service.clone(),
            request: request.clone(),
            subfield: logged.process.clone(),
        };
        let address =
            self.policies.iter().any(|policy| policy.rules().has_address_ranges()).then_some(logged.address);
        let date = TimeZone::system().to_datetime(logged.time).date();
        let context = RequestContext { address, date, ..RequestContext::plain(self.deployment) };
        let question = format!("{:?}", (&logged.user, &logged.claims, &context, &operation, &layers));
        if self.known.len() >= REMEMBERED {
            self.known.clear();
        }
        let found = self.known.entry(question).or_insert_with(|| {
            let sides = self.policies.map(|policy| match &logged.user {
                Some(name) => {
                    (policy, policy.caller_again(name, logged.claims.as_ref(), self.deployment.unknown_roles))
                }
                None => (policy, Some(Caller::default())),
            });
            let who = logged.user.clone().map_or(Subject::Anonymous, Subject::User);
            let compare = |layer: Name| {
                let [old, new] = sides.each_ref().map(|(policy, caller)| {
                    let question = context.question(caller.as_ref()?, &operation, &layer);
                    operation.share(self.deployment.decide(policy, &question).as_ref())
                });
                (old != new).then(|| difference(&who, &layer, &operation, [old.as_ref(), new.as_ref()]))
            };
            layers.iter().map(|layer| Name::parse(layer)).filter_map(compare).collect()
        });
        self.different += u64::from(!found.is_empty());
        for difference in found {
            let (count, id) = self.differences.entry(difference.clone()).or_default();
            *count += 1;
            id.clone_from(&logged.id);
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.total == 0
    }

    pub fn differs(&self) -> bool {
        self.different > 0
    }
}

fn difference(who: &Subject, layer: &Name, operation: &Operation, grants: [Option<&Grant>; 2]) -> String {
    let [(before, old_limits), (after, new_limits)] = grants.map(sum_up);
    let verb = match after.cmp(&before) {
        Ordering::Greater => "gains on",
        Ordering::Less => "loses on",
        Ordering::Equal => "has other limits on",
    };
    let (before, after) = (describe::level(before, &old_limits), describe::level(after, &new_limits));
    let mut text = format!("{who} {verb} {layer}: {before} -> {after} for {operation}\n");
    let [Some(old), Some(new)] = grants else { return text };
    let ecql = |filter: &Filter| filter.to_ecql().unwrap_or_default();
    for (name, old, new) in [("read", &old.read, &new.read), ("write", &old.write, &new.write)] {
        text.extend((old != new).then(|| format!("    {name}: {} -> {}\n", ecql(old), ecql(new))));
    }
    let others = [
        (old.area() != new.area() || old.area_queries != new.area_queries, "area"),
        (old.attributes != new.attributes, "attributes"),
        (!old.permitted_styles().eq(new.permitted_styles()), "styles"),
    ];
    text.extend(others.iter().filter(|(differs, _)| *differs).map(|(_, name)| format!("    other {name}\n")));
    text
}

impl fmt::Display for Replay<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (difference, (count, id)) in &self.differences {
            // Names in a log are what clients have sent.
            let text = format!("{difference}    {count} request(s), such as {id}");
            writeln!(out, "{}", text.replace(|it: char| it.is_control() && it != '\n', "\u{fffd}"))?;
        }
        let Self { total, different, without_layer, of_unknown_users, .. } = self;
        writeln!(out, "{different} of {total} request(s) would be decided otherwise.")?;
        if *without_layer > 0 {
            writeln!(out, "note: {without_layer} request(s) name no layer, and were not compared.")?;
        }
        if *of_unknown_users > 0 {
            writeln!(
                out,
                "note: {of_unknown_users} request(s) are of users whose roles neither the log nor the policy has, and were not compared."
            )?;
        }
        Ok(())
    }
}
