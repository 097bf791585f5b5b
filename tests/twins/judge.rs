//! Puts one case to the proxy and to the twin, and says how it came out.

use std::fmt::Display;

use image::RgbaImage;

use crate::case::{Case, Check, Request};
use crate::document::Bounds;
use crate::picture::{self, Frame, Leeway, Sheet, Stencil};
use crate::reach::Reach;
use crate::rig::{Client, Picture, Reply};
use crate::wording::Wording;
use crate::{capabilities, document, excuses, sea, wcs};

/// How far a cut geometry may lie from the twin's, in metres. Each side follows the border to a few centimetres.
const CUT: f64 = 1.0;
/// The same in another CRS, where the twin's cut edges are chords and the proxy's follow the border.
const CUT_AND_REPROJECTED: f64 = 100.0;

const SIMPLIFIED: f64 = 2.0;

pub enum Outcome {
    Same,
    BothRefuse,
    /// The manual says that this is refused, or answered in another way.
    Documented(&'static str),
    /// GeoServer's own answer is wrong or missing, and the proxy's is not.
    TwinFails(&'static str),
    Different(Difference),
}

pub struct Difference {
    pub kind: String,
    pub detail: String,
}

impl Difference {
    pub fn new(kind: &str, detail: impl Display) -> Self {
        Self { kind: kind.into(), detail: detail.to_string() }
    }
}

#[derive(Clone)]
pub struct Judge<'a> {
    pub proxy: Client,
    pub geoserver: &'a Client,
    pub workspace: String,
    pub twin: String,
    pub reach: &'a Reach,
    pub wording: Wording,
}

impl Judge<'_> {
    pub fn ask_proxy(&self, request: &Request) -> Result<Reply, Difference> {
        // Either side can miss a sliver, or a feature that the search only grazes.
        let is_for_both = matches!(self.wording, Wording::Sliverless(_) | Wording::Ungrazed);
        let wording = if is_for_both { self.wording } else { Wording::AsAsked };
        let request = wording.put(request, self.reach, &|request| self.ids(request));
        let reply = self.proxy.try_call(request.call(&self.workspace, &self.workspace));
        reply.map_err(|error| Difference::new("the reply broke off", error))
    }

    pub fn ask_twin(&self, request: &Request) -> Reply {
        let request = self.wording.put(request, self.reach, &|request| self.ids(request));
        let mut reply =
            self.geoserver.try_call(request.call(&self.workspace, &self.twin)).unwrap_or_else(|error| {
                Reply { status: 500, headers: Default::default(), body: error.to_string().into() }
            });
        if let Ok(text) = std::str::from_utf8(&reply.body) {
            reply.body = text.replace(&self.twin, &self.workspace).into();
        }
        reply
    }

    fn ids(&self, request: &Request) -> Option<Vec<String>> {
        let found = self.geoserver.call(request.call(&self.workspace, &self.twin));
        let found: serde_json::Value = serde_json::from_slice(&found.body).ok()?;
        found["features"].as_array()?.iter().map(|feature| feature["id"].as_str().map(String::from)).collect()
    }

    pub fn decide(&self, case: &Case) -> Outcome {
        let difference = match self.try_case(case) {
            Ok(outcome) => return outcome,
            Err(difference) => difference,
        };
        let fitting = Wording::fitting(case, self.reach);
        let agrees = |wording: &Wording| {
            let outcome = Self { wording: *wording, ..self.clone() }.try_case(case);
            outcome.is_ok_and(|outcome| !matches!(outcome, Outcome::BothRefuse))
        };
        match fitting.into_iter().find(agrees) {
            Some(Wording::ByIds) => {
                Outcome::TwinFails("WMS fails or errs on a filter, and agrees given its ids")
            }
            Some(Wording::Buffer(_) | Wording::Ungrazed) => {
                Outcome::Documented("A click on a cut layer is a pixel off (wms.md)")
            }
            Some(Wording::Sliverless(_)) => {
                Outcome::Documented("One side's click misses a remnant narrower than a pixel (wms.md)")
            }
            Some(Wording::AsAsked) | None => Outcome::Different(difference),
        }
    }

    fn try_case(&self, case: &Case) -> Result<Outcome, Difference> {
        let twin =
            self.ask_twin(if let Check::Picture { whole, .. } = &case.check { whole } else { &case.request });
        let got = match self.ask_proxy(&case.request) {
            Err(_) if failure(&twin).is_some() => return Ok(Outcome::BothRefuse),
            got => got?,
        };
        let (text, asked) = (got.text(), case.request.to_string());
        if let Some(secret) =
            self.reach.secrets.iter().find(|secret| text.contains(*secret) && !asked.contains(*secret))
        {
            return Err(Difference::new("a hidden value", secret));
        }
        match (failure(&got), failure(&twin)) {
            (Some(_), Some(_)) => return Ok(Outcome::BothRefuse),
            (Some(message), None)
                if self.workspace.ends_with("geopackage")
                    && excuses::is_reprojected_page(&message, &asked) =>
            {
                return Ok(Outcome::Documented(
                    "WFS 1.0 with srsName and startIndex on a GeoPackage (wfs.md)",
                ));
            }
            (Some(message), None) if excuses::is_mixed_crs(&message, &asked, &case.layers) => {
                return Ok(Outcome::Documented("GML 2 or GeoJSON of types in different CRSs (wfs.md)"));
            }
            (Some(message), None) if self.names_hidden_column(case, &message) => {
                return Ok(Outcome::Documented(
                    "A missing column that GeoServer would overlook (wfs.md, wms.md)",
                ));
            }
            (Some(message), None) if self.stops_before_its_time(case, &message) => {
                return Ok(Outcome::Documented("A click's time is tested for all its layers (wms.md)"));
            }
            (Some(message), None) => {
                let reason = excuses::refusal(&message)
                    .ok_or_else(|| Difference::new(&format!("refused: {}", gist(&message)), &message))?;
                if matches!(case.check, Check::Coverage) {
                    wcs::compare(None, &twin.body, self.area(case, 4326))?;
                }
                return Ok(Outcome::Documented(reason));
            }
            (None, Some(message)) if excuses::is_unasked_style(&message, &case.request) => {
                return Ok(Outcome::TwinFails(
                    "A legend's count fails on a default style that was not asked for",
                ));
            }
            (None, Some(message)) => {
                let reason = excuses::twin_failure(&message).map(Outcome::TwinFails);
                return reason
                    .ok_or_else(|| Difference::new(&format!("answered, not: {}", gist(&message)), &message));
            }
            (None, None) if got.kind() != twin.kind() => {
                return Err(Difference::new("content type", format!("{}, not {}", got.kind(), twin.kind())));
            }
            (None, None) => {}
        }
        match &case.check {
            Check::Document { .. } if got.kind() == "image/png" => {
                // Only a legend that is put together from those of a group's members can lack their titles.
                if case.layers.len() > 1
                    && self.is_stacked(case)
                    && decode(&got)?.height() < decode(&twin)?.height()
                {
                    return Ok(Outcome::Documented("A legend of a limited group lacks the titles (wms.md)"));
                }
                let sheets = [Sheet { picture: decode(&twin)?, stencil: None }];
                picture::compare(
                    &decode(&got)?,
                    &sheets,
                    [0; 4],
                    Leeway { colour: 0, blot: 1, border: 0.0, shift: 0 },
                )
            }
            Check::Document { reprojected } => {
                let metres = if *reprojected { CUT_AND_REPROJECTED } else { CUT };
                return self.compare_features(case, &text, &twin.text(), metres);
            }
            Check::Click { frame } => {
                // PostGIS gives each side its geometry simplified to about a pixel: the twin's after the cut, ours before.
                let pixels = if self.workspace.ends_with("postgis") { SIMPLIFIED } else { 0.0 };
                return self.compare_features(
                    case,
                    &text,
                    &twin.text(),
                    CUT_AND_REPROJECTED + pixels * frame.metres(),
                );
            }
            Check::Picture { frame, whole, sheets } => self.compare_map(&got, &twin, frame, whole, sheets),
            Check::Cell { frame, pixel } => self.compare_cell(case, &text, &twin.text(), frame, *pixel),
            Check::Names => capabilities::compare(&text, &twin.text()),
            Check::Coverage => wcs::compare(Some(&got.body), &twin.body, self.area(case, 4326)),
        }?;
        Ok(Outcome::Same)
    }

    fn compare_features(
        &self,
        case: &Case,
        got: &str,
        twin: &str,
        cut_metres: f64,
    ) -> Result<Outcome, Difference> {
        let seen = || case.layers.iter().filter_map(|name| Some((*name, self.reach.layers.get(name)?)));
        let is_cut = seen().any(|(_, seen)| seen.is_cut);
        let metres = if is_cut { cut_metres } else { 0.0 };
        let Err(difference) = document::compare(got, twin, metres) else { return Ok(Outcome::Same) };
        let words = |text: &str| {
            text.lines().filter(|line| !line.contains("[GEOMETRY (")).collect::<Vec<_>>().join("\n")
        };
        if words(got) == words(twin) {
            return Ok(Outcome::Documented(
                "Plain text gives a geometry another type or count of vertices (wms.md)",
            ));
        }
        let is_same_without = |bounds| document::compare_without(got, twin, metres, bounds).is_ok();
        let selects = case.request.to_string().to_lowercase().contains("propertyname");
        if selects
            && seen().any(|(name, seen)| seen.is_cut && !document::has_bounds(got, name))
            && is_same_without(&[Bounds::Whole, Bounds::Inner, Bounds::Part])
        {
            return Ok(Outcome::Documented("No bounds for a cut geometry that is not asked for (areas.md)"));
        }
        if selects && document::compare(&document::unswapped(got), &document::unswapped(twin), metres).is_ok()
        {
            return Ok(Outcome::TwinFails(
                "GeoJSON has north first in the bbox of a feature without geometry",
            ));
        }
        match document::is_bounded_by_its_parts(got, metres) {
            _ if !is_same_without(&[Bounds::Whole, Bounds::Inner]) => Err(difference),
            Some(true) => {
                Ok(Outcome::TwinFails("A collection's bounds are rounded, or not those of its features"))
            }
            _ => Err(difference),
        }
    }

    fn names_hidden_column(&self, case: &Case, message: &str) -> bool {
        let mut tables = case.layers.iter().filter_map(|name| self.reach.layers.get(name)?.table.as_ref());
        if let Some(name) = message.strip_suffix(" has no geometry") {
            return tables.any(|table| name.ends_with(table.name) && table.geometry.0.is_empty());
        }
        let named = message.strip_prefix("Illegal property name: ").and_then(|rest| rest.split_once(' '));
        named.is_some_and(|(column, rest)| {
            tables.any(|table| {
                rest.ends_with(table.name)
                    && table.geometry.0 != column
                    && table.columns.iter().all(|it| it.0 != column)
            })
        })
    }

    /// Whether the twin rejects the time too, once it has to look at every layer.
    fn stops_before_its_time(&self, case: &Case, message: &str) -> bool {
        let is_unmatched = |message: &str| message.starts_with("Could not find a match");
        let mut thorough = case.request.clone();
        thorough.set("feature_count", 99);
        is_unmatched(message) && failure(&self.ask_twin(&thorough)).is_some_and(|it| is_unmatched(&it))
    }

    fn is_stacked(&self, case: &Case) -> bool {
        let counts = case.request.get("legend_options").is_some();
        let mut seen = case.layers.iter().map(|name| &self.reach.layers[name]);
        let is_altered = sea::GROUPS.iter().any(|(name, members)| {
            case.request.get("layer").is_some_and(|asked| asked.ends_with(name))
                && self.reach.members(name) != *members
        });
        counts || is_altered || seen.any(|seen| seen.limits_columns || seen.limits_looks)
    }

    fn area(&self, case: &Case, epsg: u16) -> Option<geo::MultiPolygon> {
        self.reach.region(case.layers[0]).map(|region| region.shape(epsg))
    }

    /// A raster answers as the twin well inside its area, and not at all outside it.
    fn compare_cell(
        &self,
        case: &Case,
        got: &str,
        twin: &str,
        frame: &Frame,
        (x, y): (u32, u32),
    ) -> Result<(), Difference> {
        let stencil = self.area(case, frame.epsg).map(|area| Stencil::new(&area, frame));
        let has_value = got.contains("GRAY_INDEX") || got.contains("RED_BAND");
        match stencil {
            Some(stencil) if !stencil.holds(x as i32, y as i32) && has_value => {
                Err(Difference::new("a cell outside", got))
            }
            Some(stencil)
                if !has_value
                    && (!stencil.holds(x as i32, y as i32) || stencil.is_near(x as i32, y as i32, 2.2)) =>
            {
                Ok(())
            }
            _ => document::compare(got, twin, 0.0),
        }
    }

    fn compare_map(
        &self,
        got: &Reply,
        twin: &Reply,
        frame: &Frame,
        whole: &Request,
        layers: &[(&str, Request)],
    ) -> Result<(), Difference> {
        let format = whole.get("format").unwrap_or_default();
        let is_lossy = !["image/png", "image/tiff"].contains(&format);
        if frame.reach == 0 && layers.iter().all(|(name, _)| self.reach.region(name).is_none()) {
            let sheets = [Sheet { picture: decode(twin)?, stencil: None }];
            return picture::compare(
                &decode(got)?,
                &sheets,
                [0; 4],
                Leeway { colour: 0, blot: 1, border: 0.0, shift: 0 },
            );
        }
        let sheet = |(name, request): &(&str, Request)| {
            let stencil =
                self.reach.region(name).map(|region| Stencil::new(&region.shape(frame.epsg), frame));
            let mut request = request.clone();
            request.set("format", "image/png").set("transparent", "true");
            let is_asked =
                layers.len() == 1 && (format, whole.get("transparent")) == ("image/png", Some("true"));
            Ok(Sheet {
                picture: if is_asked { decode(twin) } else { decode(&self.ask_twin(&request)) }?,
                stencil,
            })
        };
        let sheets = layers.iter().map(sheet).collect::<Result<Vec<_>, _>>()?;
        let ground = match (whole.get("transparent"), whole.get("bgcolor")) {
            (Some("true"), _) if format != "image/jpeg" => [0; 4],
            (_, Some(_)) => [128, 255, 255, 255],
            _ => [255; 4],
        };
        let has_raster = layers.iter().any(|(name, _)| sea::RASTERS.contains(name));
        let is_cut =
            layers.iter().any(|(name, _)| self.reach.layers.get(name).is_some_and(|seen| seen.is_cut));
        let border = f64::from(frame.reach.max(if has_raster || is_cut { 2 } else { 0 })) + 0.05;
        // GeoServer simplifies a cut geometry to other vertices than the whole one.
        let shift = i32::from(is_cut);
        let leeway = if is_lossy {
            Leeway { colour: 80, blot: 3, border, shift }
        } else {
            Leeway { colour: 24, blot: 2, border, shift }
        };
        picture::compare(&decode(got)?, &sheets, ground, leeway)
    }
}

fn decode(reply: &Reply) -> Result<RgbaImage, Difference> {
    Picture::decode(&reply.body)
        .map(|picture| picture.0)
        .map_err(|error| Difference::new("no picture", format!("{error}: {reply:?}")))
}

/// The message of a refusal, or of a reply that turns into one midway.
fn failure(reply: &Reply) -> Option<String> {
    let text = std::str::from_utf8(&reply.body).unwrap_or_default();
    let report =
        text.find("ExceptionReport").map(|at| text[at..].split_once('>').map_or("", |(_, rest)| rest));
    let marked = report.or((reply.status >= 400).then_some(text))?;
    let words = marked
        .split('<')
        .map(|part| part.split_once('>').map_or(part, |(_, text)| text))
        .flat_map(str::split_whitespace);
    Some(format!("{:.400}", words.collect::<Vec<_>>().join(" ")))
}

/// A message without the names and numbers of its case.
fn gist(message: &str) -> String {
    let is_general = |word: &&str| {
        !word.contains(|c: char| c.is_ascii_digit() || c == '_') && !sea::VECTORS.contains(word)
    };
    message.split(' ').filter(is_general).take(7).collect::<Vec<_>>().join(" ")
}
