//! Other ways to put a WMS request to the twin, for where it fails or errs on the request as it stands.

use geo::{Area, BoundingRect};

use crate::case::{Case, Check};
use crate::reach::Reach;
use crate::request::Request;
use crate::sea;

#[derive(Clone, Copy, PartialEq)]
pub enum Wording {
    AsAsked,
    /// With the ids that the twin's WFS finds in place of `filter` or `featureid`.
    ByIds,
    /// A click that searches this many pixels further.
    Buffer(i32),
    /// On both sides, without the cut features that lie within a pixel of where a click's search ends.
    Ungrazed,
    /// On both sides, without the features of which the cut leaves a part narrower than this many metres.
    Sliverless(f64),
}

impl Wording {
    /// Those that mean the same as the case, or differ by no more than the manual says.
    pub fn fitting(case: &Case, reach: &Reach) -> Vec<Self> {
        let has = |name| case.request.get(name).is_some();
        let seen = || case.layers.iter().filter_map(|name| reach.layers.get(name));
        let is_cut_click = has("query_layers") && seen().any(|seen| seen.is_cut);
        let pixel = if let Check::Click { frame } = case.check { frame.metres() } else { 0.0 };
        let all = [
            (Self::ByIds, has("filter") || has("featureid")),
            (Self::Buffer(1), is_cut_click),
            (Self::Buffer(-1), is_cut_click),
            (Self::Ungrazed, is_cut_click),
            (Self::Sliverless(pixel), is_cut_click),
        ];
        all.into_iter().filter(|(_, fits)| *fits && has("layers")).map(|(wording, _)| wording).collect()
    }

    /// `ids` gives those in the twin's answer to a request for GeoJSON.
    pub fn put(
        self,
        request: &Request,
        reach: &Reach,
        ids: &impl Fn(&Request) -> Option<Vec<String>>,
    ) -> Request {
        let leaves_out =
            matches!(self, Self::Sliverless(_) | Self::Ungrazed) && request.get("filter").is_some();
        let mut request = if leaves_out { Self::ByIds.put(request, reach, ids) } else { request.clone() };
        match self {
            Self::AsAsked => {}
            Self::ByIds => {
                let listed =
                    request.get("featureid").map(|ids| vec![ids.split(',').map(String::from).collect()]);
                let found = || {
                    let filters = request.get("filter")?.strip_prefix('(')?.strip_suffix(')')?.split(")(");
                    request
                        .get("layers")?
                        .split(',')
                        .zip(filters)
                        .map(|(layer, xml)| ids(&matching(layer, xml)))
                        .collect()
                };
                if let Some(lists) = listed.or_else(found) {
                    request.remove("featureid").remove("filter");
                    request
                        .set("cql_filter", lists.iter().map(|ids| any_of(ids)).collect::<Vec<_>>().join(";"));
                }
            }
            Self::Sliverless(metres) => leave_out(&mut request, &slivers(reach, metres)),
            Self::Ungrazed => {
                let mut click = request.clone();
                click.set("info_format", "application/json").set("feature_count", 99);
                let nearer = ids(&Self::Buffer(-1).put(&click, reach, ids)).unwrap_or_default();
                let is_cut = |id: &str| {
                    id.split_once('.')
                        .and_then(|(layer, _)| reach.layers.get(layer))
                        .is_some_and(|it| it.is_cut)
                };
                let mut grazed = ids(&Self::Buffer(1).put(&click, reach, ids)).unwrap_or_default();
                grazed.retain(|id| is_cut(id) && !nearer.contains(id));
                leave_out(&mut request, &grazed);
            }
            Self::Buffer(more) => {
                let pixels = request.get("buffer").map_or(3, |pixels| pixels.parse().unwrap());
                request.set("buffer", pixels + more);
            }
        }
        request
    }
}

fn matching(layer: &str, filter: &str) -> Request {
    let mut request = Request::new("/wfs", true);
    request.set("service", "WFS").set("version", "1.0.0").set("request", "GetFeature");
    request.set("outputFormat", "json").set("typeName", layer).set("filter", filter);
    request
}

fn leave_out(request: &mut Request, ids: &[String]) {
    let others = format!("NOT ({})", any_of(ids));
    let layers = request.get("layers").unwrap().split(',').count();
    let filter = match request.get("cql_filter") {
        Some(own) if layers == 1 => format!("({own}) AND {others}"),
        Some(own) if own.split(';').count() == layers => {
            own.split(';').map(|one| format!("({one}) AND {others}")).collect::<Vec<_>>().join(";")
        }
        Some(own) => own.into(),
        None => vec![others; layers].join(";"),
    };
    request.set("cql_filter", filter);
}

/// On a GeoPackage, a list of ids loses its brackets beside another condition.
fn any_of(ids: &[String]) -> String {
    let each: Vec<_> = ids.iter().map(|id| format!("IN ('{id}')")).collect();
    if ids.is_empty() { "EXCLUDE".into() } else { each.join(" OR ") }
}

fn slivers(reach: &Reach, metres: f64) -> Vec<String> {
    let mut ids = Vec::new();
    for table in reach.layers.values().filter(|seen| seen.is_cut).filter_map(|seen| seen.table.as_ref()) {
        for row in &table.rows {
            let shape = sea::project(&row.shape, table.epsg, 32634);
            let length = shape.bounding_rect().map_or(0.0, |bounds| bounds.width().max(bounds.height()));
            if length < metres || (f64::MIN_POSITIVE..metres).contains(&(shape.unsigned_area() / length)) {
                ids.push(format!("{}.{}", table.name, row.id));
            }
        }
    }
    ids
}
