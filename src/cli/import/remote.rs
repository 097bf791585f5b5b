//! Reads a running GeoFence, embedded or standalone. Nothing is written to it.

use std::collections::HashSet;
use std::path::Path;

use bytes::Bytes;
use http::StatusCode;
use url::Url;

use crate::admin::import::{HiddenLimits, Imported, Listing};
use crate::cli::outcome::Failure;
use crate::cli::remote::Remote;
use crate::policy::{AdminRule, Effect, Rule, RuleQuery};

const PAGE: usize = 5000;
/// Where the API may lie, below the URL that was given.
const BASES: [&str; 5] = ["", "/rest/geofence", "/geofence", "/rest", "/geofence/rest"];

struct RemoteGeoFence {
    server: Remote,
    base: &'static str,
    listing: Listing,
}

pub async fn read(
    url: &Url,
    login: Option<(&str, String)>,
    authorities: Option<&Path>,
    found: &mut Imported,
) -> Result<(), Failure> {
    let login = login.as_ref().map(|(user, password)| (*user, password.as_str()));
    let source = RemoteGeoFence::find(Remote::new(url, login, authorities)?, url).await?;
    // The holder of an admin rule is shown only some of the rules, and the others may deny.
    let admin_rules = format!("{}/adminrules/count", source.base);
    if source.server.get(&admin_rules).await?.0 == StatusCode::FORBIDDEN {
        return Err(format!("{url} answers 403 for its admin rules; sign in as an administrator").into());
    }
    found.engine = Some(source.listing);
    if source.listing == Listing::Embedded {
        eprintln!("Reading the embedded GeoFence at {url}");
        found.lose(
            "users, groups and roles",
            "the embedded GeoFence uses GeoServer's; import its security folder too",
        );
        source.read_rules(found, None).await?;
    } else {
        eprintln!("Reading the standalone GeoFence at {url}");
        if source.read_directory(found).await? {
            found.engine = None;
            return Ok(());
        }
        let full = source.get("config/full").await.ok();
        let limits = full.and_then(|full| Imported::hidden_limits(&full).ok()).unwrap_or_default();
        source.read_rules(found, Some(&limits)).await?;
        if !limits.is_empty() && found.draft.rules().iter().any(|entry| entry.rule.access == Effect::Limit) {
            found.note(
                "GeoFence shows the areas of LIMIT rules without their SRID, so they are taken as EPSG:4326.",
            );
        }
        found.note("This API shows no catalog mode of an ALLOW rule, and no address range of an admin rule. Add any by hand.");
    }
    match source.count("adminrules").await {
        Ok(count) => {
            source.read_list("adminrules", count, |page| found.read_admin_rules(source.listing, page)).await?
        }
        Err(error) => found.lose("admin rules", error),
    }
    Ok(())
}

impl RemoteGeoFence {
    async fn find(server: Remote, url: &Url) -> Result<Self, Failure> {
        let mut refusal = None;
        for base in BASES {
            let (status, body) = server.get(&format!("{base}/rules/count")).await?;
            match parse_count(&body).filter(|_| status.is_success()) {
                Some((listing, _)) => return Ok(Self { server, base, listing }),
                None if matches!(status, StatusCode::UNAUTHORIZED | StatusCode::FORBIDDEN) => {
                    refusal = Some(status)
                }
                None => {}
            }
        }
        Err(match refusal {
            Some(status) => format!(
                "{url} answers {status}; give an administrator's --source-user and MAPWARDEN_SOURCE_PASSWORD"
            ),
            None => format!(
                "no GeoFence answers at {url}; give the URL that ends in /geofence/rest or /rest/geofence"
            ),
        }
        .into())
    }

    async fn get(&self, path: &str) -> Result<Bytes, Failure> {
        let (status, body) = self.server.get(&format!("{}/{path}", self.base)).await?;
        if status.is_success() {
            Ok(body)
        } else {
            Err(format!("the source answers {status} for {path}").into())
        }
    }

    async fn count(&self, list: &str) -> Result<usize, Failure> {
        let count = parse_count(&self.get(&format!("{list}/count")).await?);
        Ok(count.ok_or_else(|| format!("the source does not say how many {list} it has"))?.1)
    }

    /// Says whether that was the whole policy, as it is when the source is a mapwarden.
    async fn read_directory(&self, found: &mut Imported) -> Result<bool, Failure> {
        let Ok(backup) = self.get("config/backup").await else {
            // GeoFence 3.8 fails to back up its rules.
            for kind in ["groups", "users", "instances"] {
                found.read_backup(&self.get(&format!("config/backup/{kind}")).await?)?;
            }
            return Ok(false);
        };
        if found.read_backup(&backup)? {
            return Ok(true);
        }
        // The list of rules says more than GeoFence's backup does.
        found.draft.delete_selected::<Rule>(&RuleQuery::default());
        found.draft.delete_selected::<AdminRule>(&RuleQuery::default());
        found.report.losses.retain(|loss| !loss.starts_with("rule "));
        Ok(false)
    }

    async fn read_rules(&self, found: &mut Imported, limits: Option<&HiddenLimits>) -> Result<(), Failure> {
        self.read_list("rules", self.count("rules").await?, |page| {
            found.read_rules(self.listing, page, limits)
        })
        .await
    }

    /// Every rule must come exactly once: one that paging skipped could be a DENY.
    async fn read_list(
        &self,
        list: &str,
        count: usize,
        mut read: impl FnMut(&[u8]) -> Result<Vec<String>, crate::admin::Error>,
    ) -> Result<(), Failure> {
        let (mut seen, mut total) = (HashSet::new(), 0);
        for page in 0..count.div_ceil(PAGE) {
            let ids = read(&self.get(&format!("{list}?full=true&page={page}&entries={PAGE}")).await?)?;
            total += ids.len();
            seen.extend(ids);
            eprintln!("  {total} of {count} {list}");
            if total >= count {
                break;
            }
        }
        if [seen.len(), total, self.count(list).await?] != [count; 3] {
            return Err(format!(
                "the source's {list} changed while they were read, so nothing was imported; try again"
            )
            .into());
        }
        Ok(())
    }
}

/// The standalone API counts with a bare number, and the embedded one with an empty list.
fn parse_count(body: &[u8]) -> Option<(Listing, usize)> {
    let text = str::from_utf8(body).ok()?.trim();
    if let Ok(count) = text.parse() {
        return Some((Listing::Standalone, count));
    }
    let count = match serde_json::from_str::<serde_json::Value>(text) {
        Ok(json) => json.get("count")?.as_u64()?.try_into().ok()?,
        Err(_) => {
            crate::support::xml::parse_trusted(text).ok()?.root_element().attribute("count")?.parse().ok()?
        }
    };
    Some((Listing::Embedded, count))
}
