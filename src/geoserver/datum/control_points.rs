//! Has GeoServer transform positions of our own.
//!
//! They go to WMS as a line in a style's `InlineFeature`, which needs no layer, no account and no extension.

use std::f64::consts::{FRAC_1_PI, LN_2, LOG10_2};
use std::fmt::Write;

use geo::{BoundingRect, Coord, LineString, Rect};

use super::answers::{Unusable, read_geojson, read_georss};
use crate::area::{Crs, Subgrid};
use crate::geoserver::upstream::{Probe, Upstream, UpstreamError};
use crate::ows::{Kvp, Outgoing};

const MAX_ANSWER: usize = 1 << 20;
/// In metres and in degrees: how far from ours GeoServer's positions are looked for.
const REACH: (f64, f64) = (200_000.0, 2.0);
/// A geometry that comes from no column is drawn in the map's CRS, and GeoServer then searches by no box.
const AT_THE_ORIGIN: &str = "<Geometry><Function xmlns=\"http://www.opengis.net/ogc\" name=\"geomFromWKT\">\
    <Literal>POINT(0 0)</Literal></Function></Geometry>";
pub(super) const MARK: &str =
    "<Graphic><Mark><WellKnownName>square</WellKnownName><Fill/></Mark><Size>18</Size></Graphic>";

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error(transparent)]
    Upstream(#[from] UpstreamError),
    #[error(transparent)]
    Answer(#[from] Unusable),
}

/// Positions, and the system that they are to be transformed to.
pub(super) struct Line<'a> {
    pub from: Crs,
    pub to: Crs,
    pub points: &'a [Coord],
    /// About where they will be, if that is known.
    pub expected: &'a [Coord],
}

/// The subgrid's control points in its target system. `None` if they are nowhere near where we put them.
pub(super) async fn of_subgrid(upstream: &Upstream, subgrid: Subgrid) -> Result<Option<Vec<Coord>>, Failure> {
    let Ok(points) = subgrid.control_points() else { return Ok(None) };
    let (mut points, expected): (Vec<_>, Vec<_>) = points.into_iter().unzip();
    let count = points.len();
    // Control points have round degrees. These do not, and so show whether GeoServer rounds.
    if let [first, .., last] = *points.as_slice() {
        points.extend([FRAC_1_PI, LOG10_2, LN_2].map(|share| first + (last - first) * share));
    }
    let line = Line { from: subgrid.from, to: subgrid.to, points: &points, expected: &expected };
    match line.exactly(upstream, line.map("", line.view())).await {
        Ok(found) => Ok(Some(found.into_iter().take(count).collect())),
        Err(Failure::Answer(Unusable::NotFound | Unusable::OutOfReach(_))) => Ok(None),
        Err(failure) => Err(failure),
    }
}

impl Line<'_> {
    /// Wherever they end. Unless they must be exact, GeoServer may round them as its settings say.
    pub async fn transform(&self, upstream: &Upstream, must_be_exact: bool) -> Result<Vec<Coord>, Failure> {
        let map = self.map(AT_THE_ORIGIN, Rect::new((-1.0, -1.0), (1.0, 1.0)));
        if must_be_exact { self.exactly(upstream, map).await } else { self.as_json(upstream, map).await }
    }

    async fn as_json(&self, upstream: &Upstream, map: Kvp) -> Result<Vec<Coord>, Failure> {
        let (found, crs) = read_geojson(&ask(upstream, feature_info(map)).await?)?;
        if crs == Some(self.from) {
            return Err(Unusable::Other("GetFeatureInfo does not reproject features".into()).into());
        }
        Ok(self.complete(found)?)
    }

    async fn exactly(&self, upstream: &Upstream, map: Kvp) -> Result<Vec<Coord>, Failure> {
        // Rounded to a decimetre or more, they would show neither agreement nor its lack.
        let scale = if self.to.is_geographic() { 1e6 } else { 1e1 };
        let is_rounded = |at: &Coord| [at.x, at.y].iter().all(|it| (it * scale).round() / scale == *it);
        let cause = match self.as_json(upstream, map).await {
            Ok(found) if found.iter().all(is_rounded) => {
                Unusable::Other("its global settings give too few decimals; set 8".into())
            }
            Err(Failure::Answer(cause @ Unusable::Other(_))) => cause,
            found => return found,
        };
        // GeoRSS has only this system, but it is never rounded, and few of GeoServer's settings touch it.
        if self.to != Crs::WGS84 {
            return Err(cause.into());
        }
        let mut kvp = self.map("", self.view());
        kvp.set("REQUEST", "GetMap").set("FORMAT", "application/rss+xml");
        Ok(read_georss(&ask(upstream, kvp).await?)
            .and_then(|found| self.complete(found).ok())
            .ok_or(cause)?)
    }

    fn complete(&self, found: Vec<Coord>) -> Result<Vec<Coord>, Unusable> {
        match (found.len(), self.points.len()) {
            (count, asked) if count == asked => Ok(found),
            (count, asked) => Err(Unusable::Other(format!("{count} positions came back for {asked}"))),
        }
    }

    fn view(&self) -> Rect {
        let (reach, [east, north]) = match self.to.is_geographic() {
            true => (REACH.1, [180.0, 90.0]),
            false => (REACH.0, [f64::MAX; 2]),
        };
        let corner = |at: Coord, by: f64| {
            ((at.x + by).round().clamp(-east, east), (at.y + by).round().clamp(-north, north))
        };
        let world = Rect::new((-180.0, -90.0), (180.0, 90.0));
        let bounds = LineString(self.expected.to_vec()).bounding_rect().unwrap_or(world);
        Rect::new(corner(bounds.min(), -reach), corner(bounds.max(), reach))
    }

    /// A map that the line's one mark fills. The line itself would not be drawn where it is shorter than a pixel.
    fn map(&self, geometry: &str, view: Rect) -> Kvp {
        let decimals = if self.from.is_geographic() { 10 } else { 4 };
        let mut line = String::new();
        for Coord { x, y } in self.points {
            _ = write!(line, "{x:.decimals$},{y:.decimals$} ");
        }
        let feature = feature("LineString", self.from.code(), line.trim_end(), "");
        let rule = format!("<Rule><PointSymbolizer>{geometry}{MARK}</PointSymbolizer></Rule>");
        let (min, max) = (view.min(), view.max());
        let bbox = format!("{},{},{},{}", min.x, min.y, max.x, max.y);
        map(&feature, &rule, "1.1.1", [("SRS", &self.to.to_string()), ("BBOX", &bbox)])
    }
}

pub(super) fn feature(kind: &str, code: u32, coordinates: &str, columns: &str) -> String {
    format!(
        "<featureMember><control><points><gml:{kind} srsName=\"http://www.opengis.net/gml/srs/epsg.xml#{code}\">\
         <gml:coordinates>{coordinates}</gml:coordinates></gml:{kind}></points>{columns}</control></featureMember>"
    )
}

/// Of 9 by 9 pixels. The `view` is its system and its box.
pub(super) fn map(features: &str, rules: &str, version: &str, view: [(&'static str, &str); 2]) -> Kvp {
    let style = format!(
        "<StyledLayerDescriptor version=\"1.0.0\" xmlns:gml=\"http://www.opengis.net/gml\"><UserLayer>\
         <Name>control</Name><InlineFeature><FeatureCollection>{features}</FeatureCollection></InlineFeature>\
         <UserStyle><FeatureTypeStyle>{rules}</FeatureTypeStyle></UserStyle></UserLayer></StyledLayerDescriptor>"
    );
    let mut kvp = Kvp::from([("SERVICE", "WMS")]);
    kvp.set("VERSION", version.to_owned()).set("WIDTH", "9").set("HEIGHT", "9");
    for (key, value) in view {
        kvp.set(key, value.to_owned());
    }
    kvp.set("FORMAT_OPTIONS", "advancedProjectionHandling:false;mapWrapping:false").set("SLD_BODY", style);
    kvp
}

/// At the middle of the map.
pub(super) fn feature_info(mut map: Kvp) -> Kvp {
    map.set("REQUEST", "GetFeatureInfo").set("FORMAT", "image/png").set("INFO_FORMAT", "application/json");
    map.set("X", "4").set("Y", "4").set("BUFFER", "5");
    map
}

pub(super) async fn ask(upstream: &Upstream, kvp: Kvp) -> Result<String, UpstreamError> {
    let (head, body) = upstream.probe(Probe(Outgoing::kvp("/wms".into(), kvp))).await?.into_parts();
    if head.status.is_server_error() {
        return Err(UpstreamError::Unexpected(format!("HTTP {}", head.status)));
    }
    Ok(String::from_utf8_lossy(&body.whole(MAX_ANSWER).await?).into_owned())
}
