//! Why a request is decided as it is.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::net::IpAddr;

use jiff::civil::Date;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::describe;
use crate::policy::{Access, CatalogMode, Effect, Level, RuleId};

/// How much of a border is printed for people.
const AREA_CHARACTERS: usize = 100;

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Explanation {
    pub decision: Level,
    pub reason: String,
    pub policy_version: u64,
    /// Empty for someone who is known only by their roles, and absent for anonymous.
    pub user: Option<SmolStr>,
    /// With those of the user's groups, their parents, and the implicit one.
    pub roles: Vec<SmolStr>,
    pub service: SmolStr,
    pub request: SmolStr,
    pub ip: Option<IpAddr>,
    #[schemars(with = "String", extend("format" = "date"))]
    pub date: Date,
    pub service_acl: AclResult,
    /// One for a question by fields. For a URL, each layer and group that the proxy asked about.
    pub layers: Vec<LayerExplanation>,
    /// For a URL: what would be sent to GeoServer. Empty if the proxy refuses, or answers by itself.
    pub upstream: Vec<UpstreamRequest>,
    pub notes: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct LayerExplanation {
    /// As `workspace:layer`.
    pub layer: String,
    /// The groups through which it is drawn, outermost first.
    pub through: Vec<String>,
    pub decision: Level,
    pub reason: String,
    /// The deciding rules.
    pub rules: Vec<RuleId>,
    pub passes: Vec<PassExplanation>,
    /// After the merge. Absent for a denial.
    pub limits: Option<MergedLimits>,
    pub read_acl: AclResult,
    pub write_acl: AclResult,
    pub catalog_mode: CatalogMode,
    /// Where one role undoes what another was meant to do.
    pub warnings: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct PassExplanation {
    /// Absent for a caller without roles.
    pub role: Option<SmolStr>,
    /// Absent if the pass met no ALLOW and no DENY.
    pub outcome: Option<Effect>,
    /// The rules that matched, up to the one that ended the pass.
    pub rules: Vec<MatchedRule>,
    /// The first few that match too, but come after it.
    pub unreached: Vec<MatchedRule>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct MatchedRule {
    pub id: RuleId,
    pub priority: i64,
    pub access: Effect,
    pub summary: String,
}

/// What is absent limits nothing. Filters are ECQL, and areas are WKT.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct MergedLimits {
    pub read: Option<String>,
    pub write: Option<String>,
    pub intersect_area: Option<String>,
    pub clip_area: Option<String>,
    /// A feature is written only if it lies wholly inside the areas, or touches `write_intersect_area`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub write_inside: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub write_intersect_area: Option<String>,
    /// The features that the areas come from. Without GeoServer, the areas themselves are absent.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub area_from: Vec<String>,
    pub attributes: Option<BTreeMap<SmolStr, Access>>,
    /// In place of the attributes, where the layer's other columns are not known.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hide: Vec<SmolStr>,
    /// What these columns get on every write.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub set: BTreeMap<SmolStr, String>,
    pub styles: Option<BTreeSet<SmolStr>>,
    pub default_style: Option<SmolStr>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Gate")]
pub struct AclResult {
    pub passed: bool,
    /// The nearest ACL rule, as `town.*.r=STAFF`.
    pub rule: Option<String>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct UpstreamRequest {
    /// Below GeoServer's base.
    pub path: String,
    pub parameters: BTreeMap<String, String>,
    pub xml: Option<String>,
}

impl fmt::Display for Explanation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}: {}\n", self.decision, self.reason)?;
        let user =
            self.user.as_deref().map_or("anonymous", |name| if name.is_empty() { "someone" } else { name });
        writeln!(out, "Caller   {user}, with {}", describe::list(&self.roles))?;
        let from = self.ip.map(|ip| format!(", from {ip}")).unwrap_or_default();
        writeln!(out, "Request  {} {}, on {}{from}", self.service, self.request, self.date)?;
        self.service_acl.write(out, "ACL      ")?;
        self.layers.iter().try_for_each(|layer| write!(out, "\n{layer}"))?;
        for UpstreamRequest { path, parameters, xml } in &self.upstream {
            writeln!(out, "\nTo GeoServer: {path}")?;
            parameters.iter().try_for_each(|(name, value)| writeln!(out, "  {name}={value}"))?;
            xml.iter().try_for_each(|xml| writeln!(out, "  {xml}"))?;
        }
        self.notes.iter().try_for_each(|note| writeln!(out, "\nnote: {note}"))
    }
}

impl fmt::Display for LayerExplanation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let through = self.through.iter().map(|group| format!("{group} > ")).collect::<String>();
        writeln!(out, "{through}{}: {}", self.layer, self.decision)?;
        for pass in &self.passes {
            let outcome = pass.outcome.map_or("no ALLOW or DENY matches", Effect::as_str);
            writeln!(
                out,
                "  pass {}: {outcome}",
                pass.role.as_ref().map_or("without a role".into(), |role| format!("for {role}"))
            )?;
            let met = pass.rules.iter().map(|rule| (rule, ""));
            for (rule, remark) in met.chain(pass.unreached.iter().map(|rule| (rule, " (not reached)"))) {
                writeln!(out, "    rule {}, priority {}: {}{remark}", rule.id, rule.priority, rule.summary)?;
            }
        }
        self.read_acl.write(out, "  read ACL ")?;
        self.write_acl.write(out, "  write ACL ")?;
        self.limits.iter().try_for_each(|limits| write!(out, "{limits}"))?;
        self.warnings.iter().try_for_each(|warning| writeln!(out, "  warning: {warning}"))
    }
}

impl fmt::Display for MergedLimits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let short = |area: &String| match area.char_indices().nth(AREA_CHARACTERS) {
            Some((end, _)) => format!("{}...", area.split_at(end).0),
            None => area.clone(),
        };
        let attributes = self
            .attributes
            .as_ref()
            .map(|listed| listed.iter().map(|(name, access)| format!("{name} {access}")));
        let some = |text: String| Some(text).filter(|text| !text.is_empty());
        let set = self.set.iter().map(|(column, value)| format!("{column} = {value:?}"));
        let lines = [
            ("reads", self.read.clone()),
            ("writes", self.write.clone()),
            ("area from", some(self.area_from.join("; "))),
            ("area (INTERSECT)", self.intersect_area.as_ref().map(short)),
            ("area (CLIP)", self.clip_area.as_ref().map(short)),
            ("writes only", self.write_inside.then(|| "features wholly inside the area".into())),
            ("or features that touch", self.write_intersect_area.as_ref().map(short)),
            ("attributes", attributes.map(describe::list)),
            ("hides", some(describe::list(&self.hide))),
            ("sets on every write", some(describe::list(set))),
            ("styles", self.styles.as_ref().map(describe::list)),
            ("default style", self.default_style.as_ref().map(ToString::to_string)),
        ];
        lines.iter().try_for_each(|(name, value)| {
            value.iter().try_for_each(|value| writeln!(out, "  {name}: {value}"))
        })
    }
}

impl AclResult {
    fn write(&self, out: &mut fmt::Formatter<'_>, label: &str) -> fmt::Result {
        let verdict = if self.passed { "passed" } else { "not passed" };
        self.rule.iter().try_for_each(|rule| writeln!(out, "{label}{rule}: {verdict}"))
    }
}
