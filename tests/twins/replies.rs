//! Holds the proxy's answer against the twin's, where neither is an error.

use image::RgbaImage;

use crate::case::{Case, Check};
use crate::document::Bounds;
use crate::picture::{self, Frame, Leeway, Sheet, Stencil};
use crate::reach::Reach;
use crate::request::Request;
use crate::rig::vector_tile::{self, Mismatch};
use crate::rig::{Picture, Reply};
use crate::store::Store;
use crate::verdict::{Difference, Harm, Verdict};
use crate::{capabilities, document, items, sea, shapefiles, wcs};

/// How far a cut geometry may lie from the twin's, in metres. Each side follows the border to a few centimetres.
const CUT: f64 = 1.0;
/// The same in another CRS, where the twin's cut edges are chords and the proxy's follow the border.
const CUT_AND_REPROJECTED: f64 = 100.0;

const SIMPLIFIED: f64 = 2.0;

pub struct Comparison<'a> {
    pub store: Store,
    pub reach: &'a Reach,
    /// For a map's layers, one at a time.
    pub ask_twin: &'a dyn Fn(&Request) -> Reply,
    pub ask_proxy: &'a dyn Fn(&Request) -> Reply,
}

/// What a reply says as text, and what more it holds that is not compared.
pub fn unpack(reply: &Reply) -> Result<(String, String), Difference> {
    match reply.body.starts_with(b"PK") {
        true => {
            shapefiles::read(&reply.body).map_err(|error| Harm::DifferentAnswer.of("no shapefiles", error))
        }
        false => Ok((reply.text(), String::new())),
    }
}

impl Comparison<'_> {
    pub fn of(&self, case: &Case, got: &Reply, twin: &Reply) -> Result<Verdict, Difference> {
        if got.kind() != twin.kind() {
            return Err(
                Harm::DifferentAnswer.of("content type", format!("{}, not {}", got.kind(), twin.kind()))
            );
        }
        // Some of GeoServer's own GIFs cannot be decoded here.
        if got.kind() == "image/gif" && got.body == twin.body && decode(got).is_err() {
            return Ok(Verdict::Same);
        }
        let ((text, _), (expected, _)) = (unpack(got)?, unpack(twin)?);
        match &case.check {
            Check::Legend { .. } if got.kind() == "image/png" => {
                let sheets = [Sheet { picture: decode(twin)?, stencil: None }];
                picture::compare(
                    &decode(got)?,
                    &sheets,
                    [0; 4],
                    Leeway { colour: 0, blot: 1, border: 0.0, shift: 0 },
                )
                .map_err(|difference| self.lower_count(case).unwrap_or(difference))
            }
            Check::Legend { .. } => compare_legends(&text, &expected),
            Check::Document { reprojected } => {
                let is_reprojected = *reprojected
                    || got.kind().contains("kml")
                    || case.layers.iter().any(|it| sea::REPROJECTED.contains(it));
                let metres = if is_reprojected { CUT_AND_REPROJECTED } else { CUT };
                return self.compare_features(case, &text, &expected, metres);
            }
            // The proxy writes its own page when it need not ask GeoServer.
            Check::Click { .. }
                if got.kind() == "text/html"
                    && ![&text, &expected].iter().any(|page| page.contains("<td")) =>
            {
                Ok(())
            }
            Check::Click { frame } => {
                // PostGIS gives each side its geometry simplified to about a pixel: the twin's after the cut, ours before.
                let pixels = if self.store == Store::Postgis { SIMPLIFIED } else { 0.0 };
                return self.compare_features(
                    case,
                    &text,
                    &expected,
                    CUT_AND_REPROJECTED + pixels * frame.metres(),
                );
            }
            Check::Items { .. } => {
                let text = items::gist(&text, case).map_err(|cause| Harm::Leak.of("links", cause))?;
                let count =
                    |name: &str| serde_json::from_str::<serde_json::Value>(&expected).ok()?[name].as_u64();
                if let (Some(matched), Some(returned)) = (count("numberMatched"), count("numberReturned"))
                    && matched < returned
                {
                    let with = |count| format!("\"numberMatched\":{count}");
                    let mended = expected.replace(&with(matched), &with(returned));
                    self.compare_features(case, &text, &mended, CUT_AND_REPROJECTED)?;
                    return Ok(Verdict::TwinFails("Fewer features are counted than are returned"));
                }
                return self.compare_features(case, &text, &expected, CUT_AND_REPROJECTED);
            }
            Check::Picture { frame, .. } if got.kind() == vector_tile::FORMAT => {
                let area = |name: &str| self.reach.region(name).map(|region| region.shape(frame.epsg));
                let ground = (frame.bounds, (frame.width, frame.height));
                let holds = |name: &str, id: u64| {
                    let table = self.reach.layers.get(name).and_then(|seen| seen.table.as_ref());
                    table.is_some_and(|table| table.rows.iter().any(|row| u64::from(row.id) == id))
                };
                vector_tile::compare(&got.body, &twin.body, ground, area, holds).map_err(|mismatch| {
                    match mismatch {
                        Mismatch::More(detail) => Harm::Leak.of("more in a vector tile", detail),
                        Mismatch::Wider(detail) => {
                            Harm::DifferentAnswer.of("a wider buffer in a vector tile", detail)
                        }
                        Mismatch::Less(detail) => Harm::Loss.of("less in a vector tile", detail),
                    }
                })
            }
            Check::Picture { frame, whole, sheets } => self.compare_map(got, twin, frame, whole, sheets),
            Check::Cell { frame, pixel } => self.compare_cell(case, &text, &expected, frame, *pixel),
            Check::Names => capabilities::compare(&text, &expected),
            Check::Coverage { .. } => wcs::compare(&got.body, &twin.body, self.area(case, 4326)),
        }?;
        Ok(Verdict::Same)
    }

    /// Pixels do not tell which count is the lower one. The same legend as JSON does.
    fn lower_count(&self, case: &Case) -> Option<Difference> {
        let mut legend = case.request.clone();
        legend.set("format", "application/json");
        let (got, twin) = ((self.ask_proxy)(&legend), (self.ask_twin)(&legend));
        compare_legends(&got.text(), &twin.text()).err().filter(|difference| difference.harm == Harm::Loss)
    }

    fn compare_features(
        &self,
        case: &Case,
        got: &str,
        twin: &str,
        cut_metres: f64,
    ) -> Result<Verdict, Difference> {
        let seen = || case.layers.iter().filter_map(|name| Some((*name, self.reach.layers.get(name)?)));
        let is_cut = seen().any(|(_, seen)| seen.is_cut);
        let metres = if is_cut { cut_metres } else { 0.0 };
        let Err(difference) = document::compare(got, twin, metres) else { return Ok(Verdict::Same) };
        let words = |text: &str| {
            text.lines().filter(|line| !line.contains("[GEOMETRY (")).collect::<Vec<_>>().join("\n")
        };
        if is_cut && words(got) == words(twin) {
            return self.compare_vertex_counts(case, got, twin);
        }
        if self.store == Store::Shapefiles && got.replace("[GEOMETRY (Multi", "[GEOMETRY (") == twin {
            return Ok(Verdict::TwinFails(
                "Feature info calls a multi-geometry of one part by that part's type",
            ));
        }
        let is_same_without = |bounds| document::compare_without(got, twin, metres, bounds).is_ok();
        let selects = case.request.to_string().to_lowercase().contains("propertyname");
        if selects
            && matches!(case.check, Check::Click { .. })
            && seen().any(|(name, seen)| seen.is_cut && !document::has_bounds(got, name))
            && is_same_without(&[Bounds::Whole, Bounds::Inner, Bounds::Part])
        {
            return Ok(Verdict::PredictedLoss(
                "No bounds for a cut geometry that is not asked for (areas.md)",
            ));
        }
        if selects && document::compare(&document::unswapped(got), &document::unswapped(twin), metres).is_ok()
        {
            return Ok(Verdict::TwinFails(
                "GeoJSON has north first in the bbox of a feature without geometry",
            ));
        }
        match document::is_bounded_by_its_parts(got, metres) {
            _ if !is_same_without(&[Bounds::Whole, Bounds::Inner]) => Err(difference),
            Some(true) => {
                Ok(Verdict::TwinFails("A collection's bounds are rounded, or not those of its features"))
            }
            _ => Err(difference),
        }
    }

    /// For plain text that differs only in what it says of geometries. The twin's have vertices of the judge's own along
    /// the border, and GeoServer's have those of its `clip`. So a count must be that of the same geometry in the proxy's
    /// GeoJSON, which must be the twin's, or else be no whole geometry's.
    fn compare_vertex_counts(&self, case: &Case, got: &str, twin: &str) -> Result<Verdict, Difference> {
        let counts = |text: &str| -> Vec<usize> {
            let count = |line: &str| line.split_once("[GEOMETRY (")?.1.split(' ').nth(2)?.parse().ok();
            text.lines().filter_map(count).collect()
        };
        let mut click = case.request.clone();
        click.set("info_format", "application/json");
        let (json, expected) = ((self.ask_proxy)(&click), (self.ask_twin)(&click));
        if json.kind() != "application/json" {
            return Err(Harm::Leak.of("a vertex count that cannot be checked", format!("{json:?}")));
        }
        self.of(case, &json, &expected)?;
        let geometries = json.json()["features"].as_array().cloned().unwrap_or_default();
        let known = Vec::from_iter(geometries.iter().map(|it| vertices(&it["geometry"]["coordinates"])));
        let is_whole = |count: &usize| {
            let mut members = case.layers.iter().flat_map(|name| self.reach.members(name));
            members.any(|(name, _)| {
                self.reach.layers.get(name).is_some_and(|it| it.whole_counts.contains(count))
            })
        };
        match counts(got).into_iter().find(|count| !known.contains(count) && is_whole(count)) {
            Some(count) => {
                Err(Harm::Leak.of("a vertex count", format!("{count} in\n{got}\n{}", json.text())))
            }
            None if counts(got).len() < counts(twin).len() => {
                Ok(Verdict::PredictedLoss("No geometry in text that GeoServer cannot clip (wms.md)"))
            }
            None => Ok(Verdict::Same),
        }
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
                Err(Harm::Leak.of("a cell outside", got))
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
        let ground = match (whole.get("transparent"), whole.get("bgcolor")) {
            (Some("true"), _) if format != "image/jpeg" => [0; 4],
            (_, Some(_)) => [128, 255, 255, 255],
            _ => [255; 4],
        };
        if frame.reach == 0 && layers.iter().all(|(name, _)| self.reach.region(name).is_none()) {
            let sheets = [Sheet { picture: decode(twin)?, stencil: None }];
            let is_opaque = sheets[0].picture.pixels().all(|pixel| pixel[3] == u8::MAX);
            return picture::compare(
                &decode(got)?,
                &sheets,
                if is_opaque { ground } else { [0; 4] },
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
                picture: if is_asked { decode(twin) } else { decode(&(self.ask_twin)(&request)) }?,
                stencil,
            })
        };
        let sheets = layers.iter().map(sheet).collect::<Result<Vec<_>, _>>()?;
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
        picture::compare(&decode(got)?, &sheets, ground, leeway).or_else(|difference| {
            if format != "image/jpeg" {
                return Err(difference);
            }
            // JPEG can smear a small symbol's colour further still. The same map as PNG must then be right.
            picture::compare(&decode(got)?, &sheets, ground, Leeway { colour: 128, blot: 3, border, shift })?;
            let mut lossless = whole.clone();
            lossless.set("format", "image/png").set("transparent", "false");
            let strictly = Leeway { colour: 24, blot: 2, border, shift };
            picture::compare(&decode(&(self.ask_proxy)(&lossless))?, &sheets, ground, strictly)
        })
    }
}

/// Legends that differ only in that the proxy's counts are lower are a loss.
fn compare_legends(got: &str, twin: &str) -> Result<(), Difference> {
    let split = |text: &str| -> (String, Vec<u32>) {
        let parts = Vec::from_iter(text.split(['(', ')']));
        let words = parts.iter().copied().filter(|part| part.parse::<u32>().is_err()).collect();
        (words, parts.iter().filter_map(|part| part.parse().ok()).collect())
    };
    let ((own_words, own), (words, counts)) = (split(got), split(twin));
    document::compare(got, twin, 0.0).map_err(|difference| {
        let is_lower = own.len() == counts.len() && own.iter().zip(&counts).all(|(own, twin)| own <= twin);
        match is_lower && document::compare(&own_words, &words, 0.0).is_ok() {
            true => Harm::Loss.of("a lower count", format!("{own:?}, not {counts:?}")),
            false => difference,
        }
    })
}

fn vertices(coordinates: &serde_json::Value) -> usize {
    match coordinates.as_array() {
        Some(position) if position.first().is_some_and(serde_json::Value::is_number) => 1,
        parts => parts.into_iter().flatten().map(vertices).sum(),
    }
}

pub fn decode(reply: &Reply) -> Result<RgbaImage, Difference> {
    Picture::decode(&reply.body)
        .map(|picture| picture.0)
        .map_err(|error| Harm::DifferentAnswer.of("no picture", format!("{error}: {reply:?}")))
}
