//! Puts one case to the proxy and to the twin, and says how it came out.

use crate::case::{Case, Check, Scene};
use crate::failure::{self, Failure};
use crate::refusals::{self, Prediction};
use crate::replies::{self, Comparison};
use crate::request::Request;
use crate::rig::{Client, Reply};
use crate::verdict::{Difference, Harm, Verdict};
use crate::wording::Wording;
use crate::{items, sea};

#[derive(Clone)]
pub struct Judge<'a> {
    pub proxy: Client,
    pub geoserver: &'a Client,
    pub scene: &'a Scene<'a>,
    pub twin: &'a str,
    pub wording: Wording,
}

impl Judge<'_> {
    pub fn ask_proxy(&self, request: &Request) -> Reply {
        // Either side can miss a sliver, or a feature that the search only grazes.
        let is_for_both = matches!(self.wording, Wording::Sliverless(_) | Wording::Ungrazed);
        let wording = if is_for_both { self.wording } else { Wording::AsAsked };
        let request = wording.put(request, self.scene.reach, &|request| self.ids(request));
        request.send(&self.proxy, &self.scene.workspace, &self.scene.workspace)
    }

    pub fn ask_twin(&self, request: &Request) -> Reply {
        let request = self.wording.put(request, self.scene.reach, &|request| self.ids(request));
        request.send(self.geoserver, &self.scene.workspace, self.twin)
    }

    fn ids(&self, request: &Request) -> Option<Vec<String>> {
        let found = request.send(self.geoserver, &self.scene.workspace, self.twin);
        let found: serde_json::Value = serde_json::from_slice(&found.body).ok()?;
        found["features"].as_array()?.iter().map(|feature| feature["id"].as_str().map(String::from)).collect()
    }

    pub fn decide(&self, case: &Case) -> Verdict {
        // GeoServer quotes by the separator of whichever request for CSV came last, and a twin is asked with any.
        static CSV: parking_lot::Mutex<()> = parking_lot::Mutex::new(());
        let is_csv = case.request.setting("outputFormat").is_some_and(|it| it.to_lowercase().contains("csv"));
        let _alone = is_csv.then(|| CSV.lock());
        let difference = match self.try_case(case) {
            Ok(verdict) => return verdict,
            Err(difference) => difference,
        };
        let reworded = |wording: &Wording| {
            let judge = Self { wording: *wording, ..self.clone() };
            let (got, twin) = (judge.ask_proxy(&case.request), judge.ask_twin(case.for_twin()));
            let are_answers = [&got, &twin].into_iter().all(|reply| Failure::of(reply).is_none());
            are_answers.then(|| judge.compare(case, &got, &twin))
        };
        let agrees = |wording: &Wording| reworded(wording).is_some_and(|verdict| verdict.is_ok());
        // No other wording makes up for a value that the twin does not hold, or for a refusal.
        let is_final = difference.kind == HIDDEN_VALUE || difference.harm == Harm::MissingRefusal;
        match Wording::fitting(case, self.scene.reach).into_iter().filter(|_| !is_final).find(agrees) {
            Some(Wording::ByIds) => {
                Verdict::TwinFails("WMS fails or errs on a filter, and agrees given its ids")
            }
            Some(Wording::Buffer(_) | Wording::Ungrazed) => {
                Verdict::Close("A click on a cut layer is a pixel off (wms.md)")
            }
            Some(Wording::Sliverless(_)) => {
                Verdict::Close("One side's click misses a remnant narrower than a pixel (wms.md)")
            }
            // The twin's answer by ids tells more than its failure.
            None if difference.kind.starts_with("answered") => {
                Verdict::Fault(reworded(&Wording::ByIds).and_then(Result::err).unwrap_or(difference))
            }
            None if !is_final && difference.harm == Harm::Leak && self.finds_only_the_twins(case) => {
                Verdict::Fault(
                    Harm::DifferentAnswer.of("other features of those at the pixel", difference.detail),
                )
            }
            None if !is_final && difference.harm == Harm::Leak && self.agrees_without_paging(case) => {
                Verdict::Fault(Harm::DifferentAnswer.of("a page starts at another row", difference.detail))
            }
            Some(Wording::AsAsked) | None => Verdict::Fault(difference),
        }
    }

    /// For a page across several queries: whether all the rows are the twin's, and so those of the page.
    fn agrees_without_paging(&self, case: &Case) -> bool {
        let is_page = case.request.get("startIndex").is_some() && case.layers.len() > 1;
        let mut all = case.request.clone();
        all.remove("startIndex").remove("count").remove("maxFeatures");
        is_page && matches!(case.check, Check::Document { .. }) && {
            let (got, twin) = (self.ask_proxy(&all), self.ask_twin(&all));
            Failure::of(&got).is_none() && self.compare(case, &got, &twin).is_ok()
        }
    }

    /// For a click on several layers, where GeoServer mixes up styles and stops at the first few features: whether the
    /// proxy finds others than the twin, and the twin finds each of them when it is asked about one layer at a time.
    fn finds_only_the_twins(&self, case: &Case) -> bool {
        if !matches!(case.check, Check::Click { .. }) || case.layers.len() < 2 {
            return false;
        }
        let mut click = case.request.clone();
        click.set("info_format", "application/json");
        let own: Option<serde_json::Value> = serde_json::from_slice(&self.ask_proxy(&click).body).ok();
        let own = own.as_ref().and_then(|reply| reply["features"].as_array());
        let own = Vec::from_iter(own.into_iter().flatten().filter_map(|it| it["id"].as_str()));
        let alone = |name: &&str| {
            let (mut click, name) = (click.clone(), format!("{}:{name}", self.scene.workspace));
            for key in ["styles", "cql_filter", "filter", "featureid", "propertyName"] {
                click.set(key, "");
            }
            click.set("layers", &name).set("query_layers", &name).set("feature_count", "99");
            self.ids(&click).unwrap_or_default()
        };
        let found = Vec::from_iter(case.layers.iter().flat_map(alone));
        self.ids(&click).is_some_and(|twins| twins != own)
            && own.iter().all(|id| found.iter().any(|it| it == id))
    }

    fn try_case(&self, case: &Case) -> Result<Verdict, Difference> {
        let predicted = refusals::predict(self.scene, case);
        let (got, twin) = (self.ask_proxy(&case.request), self.ask_twin(case.for_twin()));
        let twin = if case.operation == items::OPERATION { items::expected(case, twin) } else { twin };
        let (text, rest) = replies::unpack(&got)?;
        let (shown, asked) = (format!("{text}{rest}{:?}", got.headers), case.request.to_string());
        let is_told = |secret: &&String| shown.contains(*secret) && !asked.contains(*secret);
        if let Some(secret) = self.scene.reach.secrets.iter().find(is_told) {
            return Err(Harm::Leak.of(HIDDEN_VALUE, secret));
        }
        let expected = Failure::of(&twin);
        if let Some(failure) = Failure::of(&got) {
            self.check_looks_missing(case, &got)?;
            let expected = match expected {
                // The twin draws a tile through WMS, but its tile cache has errors of its own.
                Some(of_wms) if case.request.path.starts_with("/gwc") => {
                    Failure::of(&self.ask_twin(&case.request)).or(Some(of_wms))
                }
                // It keeps no tiles of a table without a geometry, which WMS leaves out of a vector tile.
                None if case.request.path.starts_with("/gwc")
                    && self
                        .scene
                        .reach
                        .layers
                        .get(case.asked[0].name)
                        .is_some_and(|it| !it.has_geometry()) =>
                {
                    Failure::of(&self.ask_twin(&case.request))
                }
                // The API has statuses of its own for what WFS does not find.
                Some(of_wfs)
                    if case.operation == items::OPERATION && of_wfs.fault_of_geoserver().is_none() =>
                {
                    let is_missing = of_wfs.status == 404 || !self.scene.reach.has(case.asked[0].name);
                    Some(Failure {
                        status: if is_missing { 404 } else { 400 },
                        code: failure.code.clone(),
                        ..of_wfs
                    })
                }
                expected => expected.or_else(|| self.thorough_failure(case)),
            };
            return refusals::judge(&failure, expected.as_ref(), &predicted);
        }
        let verdict = match expected {
            Some(failure) => self.answered_alone(case, &failure),
            None => self.compare(case, &got, &twin),
        };
        match (verdict, predicted.iter().find(|it| it.is_certain())) {
            (Err(leak @ Difference { harm: Harm::Leak, .. }), _) => Err(leak),
            (_, Some(Prediction { reason, .. })) => Err(Harm::MissingRefusal.of(reason, format!("{got:?}"))),
            (verdict, None) => verdict,
        }
    }

    /// The proxy answers where the twin fails.
    fn answered_alone(&self, case: &Case, failure: &Failure) -> Result<Verdict, Difference> {
        // Only the looks named `deep` use a column, which a twin may lack.
        if failure.message.contains("The requested Style can not be used")
            && matches!(case.check, Check::Legend { counts: Some(_) })
            && !["", "deep"].contains(&case.asked[0].look)
        {
            return Ok(Verdict::TwinFails(
                "A legend's count fails on a default style that was not asked for",
            ));
        }
        let lacks_geometry = |name| self.scene.reach.layers.get(name).is_some_and(|it| !it.has_geometry());
        if matches!(case.check, Check::Click { .. })
            && failure.code == "internalError"
            && case.layers.iter().any(lacks_geometry)
            && self.hidden_names(case).is_empty()
        {
            return Ok(Verdict::TwinFails("Feature info fails on a table without a geometry"));
        }
        let harm = if self.hidden_names(case).is_empty() { Harm::DifferentAnswer } else { Harm::Leak };
        let difference = || harm.of(&format!("answered, not {}", failure.gist()), failure);
        failure.fault_of_geoserver().map(Verdict::TwinFails).ok_or_else(difference)
    }

    fn compare(&self, case: &Case, got: &Reply, twin: &Reply) -> Result<Verdict, Difference> {
        let (reach, ask_twin) = (self.scene.reach, &|request: &Request| self.ask_twin(request));
        let ask_proxy = &|request: &Request| self.ask_proxy(request);
        let comparison = Comparison { store: self.scene.policy.store, reach, ask_twin, ask_proxy };
        comparison.of(case, got, twin)
    }

    /// GeoServer tests a click's time only until it has found enough features, and the proxy for all layers (wms.md).
    fn thorough_failure(&self, case: &Case) -> Option<Failure> {
        let mut thorough = case.request.clone();
        thorough.get("query_layers").and(thorough.get("time"))?;
        Failure::of(&self.ask_twin(thorough.set("feature_count", 99)))
            .filter(|it| it.code == "InvalidDimensionValue")
    }

    /// The layers, groups, styles and columns that the case names and the twin lacks.
    fn hidden_names(&self, case: &Case) -> Vec<String> {
        let (reach, mut names) = (self.scene.reach, Vec::new());
        for asked in &case.asked {
            match reach.layers.get(asked.name) {
                _ if !reach.has(asked.name) => names.push(asked.name.into()),
                Some(seen) if !asked.look.is_empty() && !seen.looks.contains(&asked.look) => {
                    names.push(format!("{}_{}", asked.name, asked.look));
                }
                _ => {}
            }
        }
        let is_hidden = |column: &&str| {
            case.asked.iter().any(|asked| asked.names(column))
                && case
                    .layers
                    .iter()
                    .all(|name| reach.layers.get(name).is_some_and(|seen| seen.hides(column)))
        };
        // The word `name` is in much else.
        names.extend(sea::COLUMNS[2..].iter().map(|it| it.0).filter(is_hidden).map(String::from));
        names
    }

    /// The proxy fails in just the same way when what is hidden is replaced by what never was.
    fn check_looks_missing(&self, case: &Case, got: &Reply) -> Result<(), Difference> {
        let names = self.hidden_names(case);
        if names.is_empty() || got.status == failure::BROKEN {
            return Ok(());
        }
        let unknown = |name: &str| format!("{}q", &name[..name.len() - 1]);
        let request =
            names.iter().fold(case.request.clone(), |request, name| request.renamed(name, &unknown(name)));
        let [hidden, missing] = [got, &self.ask_proxy(&request)].map(|reply| {
            let headers = ["content-type", "mapwarden-decision", "mapwarden-limits", "mapwarden-rules"];
            let whole =
                format!("{} {:?} {}", reply.status, headers.map(|name| reply.header(name)), reply.text());
            let whole = whole.replace(reply.header("x-request-id"), "");
            names.iter().fold(whole, |whole, name| whole.replace(&unknown(name), name))
        });
        match hidden == missing {
            true => Ok(()),
            false => {
                Err(Harm::Leak
                    .of("hidden does not look missing", format!("hidden  {hidden}\nmissing {missing}")))
            }
        }
    }
}

const HIDDEN_VALUE: &str = "a hidden value";
