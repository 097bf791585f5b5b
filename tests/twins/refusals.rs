//! What the manual says is refused, stated apart from the proxy's own table. A prediction rests on the policy
//! and the request alone. Transactions have theirs in `edits`.

use geo::BoundingRect;

use crate::case::{Asked, Case, Check, Scene};
use crate::failure::Failure;
use crate::reach::Seen;
use crate::sea;
use crate::verdict::{Difference, Harm, Verdict};

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// HTTP 403.
    Forbidden,
    /// An exception like GeoServer's own.
    Exception,
    /// The manual says that it may fail where the twin answers.
    Possible,
}

#[derive(Clone, Copy)]
pub struct Prediction {
    pub form: Form,
    pub reason: &'static str,
}

impl Prediction {
    pub fn is_certain(&self) -> bool {
        self.form != Form::Possible
    }
}

/// The verdict on a request that fails at the proxy.
pub fn judge(got: &Failure, twin: Option<&Failure>, predicted: &[Prediction]) -> Result<Verdict, Difference> {
    let fits = |prediction: &&Prediction| match prediction.form {
        Form::Forbidden => got.status == 403,
        Form::Exception => got.status < 500,
        Form::Possible => twin.is_none() && got.status != 403,
    };
    match (twin, predicted.iter().find(fits)) {
        (Some(twin), _) if got.agrees_with(twin) => Ok(Verdict::SameError(twin.gist())),
        (_, Some(prediction)) => Ok(Verdict::PredictedLoss(prediction.reason)),
        (Some(twin), None) if got.status != 403 => {
            let kind = format!("{}, not {}", got.gist(), twin.gist());
            Err(Harm::DifferentError.of(&kind, format!("  got  {got}\n  twin {twin}")))
        }
        (_, None) => {
            let twin = twin.map_or("answers".into(), Failure::to_string);
            Err(Harm::UnpredictedRefusal.of(&got.gist(), format!("  got  {got}\n  twin {twin}")))
        }
    }
}

#[derive(Default)]
pub struct Predictions(pub Vec<Prediction>);

impl Predictions {
    pub fn add(&mut self, holds: bool, form: Form, reason: &'static str) {
        self.0.extend(holds.then_some(Prediction { form, reason }));
    }

    fn forbid(&mut self, holds: bool, reason: &'static str) {
        self.add(holds, Form::Forbidden, reason);
    }
}

pub fn predict(scene: &Scene, case: &Case) -> Vec<Prediction> {
    let mut all = Predictions::default();
    all.add(
        case.operation == "WFS GetFeature"
            && case.asked.iter().skip(1).any(|asked| !scene.reach.has(asked.name)),
        Form::Possible,
        "A hidden type after those that fill the page (wfs.md)",
    );
    for (at, asked) in case.asked.iter().enumerate() {
        for (name, look) in scene.reach.members(asked.name) {
            let Some(seen) = scene.reach.layers.get(name) else { continue };
            filters(&mut all, scene, asked, seen);
            match case.operation {
                "WFS GetFeature" | "WFS stored query" => formats(&mut all, scene, case, seen),
                "WFS join" => join(&mut all, scene, case, at, seen),
                "WMS GetMap"
                | "WMS GetFeatureInfo"
                | "WMS GetLegendGraphic"
                | "Tiles"
                | "XYZ tiles"
                | "Vector tiles" => {
                    let look = [asked.look, look].into_iter().chain(seen.looks.first().copied());
                    maps(&mut all, case, look.into_iter().find(|look| !look.is_empty()), seen);
                }
                _ => coverage(&mut all, case, seen),
            }
        }
    }
    all.0
}

fn filters(all: &mut Predictions, scene: &Scene, asked: &Asked, seen: &Seen) {
    let Some(layer) = scene.layer(asked.name) else { return };
    let names_hidden = layer.columns.iter().any(|(column, _)| seen.hides(column) && asked.names(column))
        || (!seen.has_geometry() && asked.names(layer.geometry.0));
    all.add(names_hidden, Form::Possible, "A missing column that GeoServer would overlook (wfs.md, wms.md)");
}

/// The rows of the table for GetFeature.
fn formats(all: &mut Predictions, scene: &Scene, case: &Case, seen: &Seen) {
    let request = &case.request;
    let format = request.setting("outputFormat").unwrap_or_default().to_lowercase();
    let (has, is_old) = (|name| request.setting(name).is_some(), request.setting("version") == Some("1.0.0"));
    let mut systems = case.layers.iter().filter_map(|name| scene.layer(name)).map(sea::declared);
    let is_mixed = systems.next().is_some_and(|first| systems.any(|other| other != first));
    let has_one_crs = format == "gml2" || format.contains("json") || (is_old && format.is_empty());
    all.add(
        seen.is_limited() && is_mixed && has_one_crs && !has("srsName"),
        Form::Possible,
        "GML 2 or GeoJSON of types in different CRSs (wfs.md)",
    );
}

fn join(all: &mut Predictions, scene: &Scene, case: &Case, side: usize, seen: &Seen) {
    let by_place = case.asked[0].terms.starts_with("<Intersects>");
    let (Some(other), true) = (scene.reach.layers.get(case.layers[1 - side]), seen.is_cut && by_place) else {
        return;
    };
    let has_points = other.table.as_ref().is_some_and(|table| table.geometry.1 == "POINT");
    let [own, theirs] = [seen, other].map(|it| it.region.as_ref().map(|region| region.shape(4326)));
    all.forbid(
        !has_points || own != theirs,
        "A join by a clipped geometry, but to points in the same area (wfs.md)",
    );
}

fn maps(all: &mut Predictions, case: &Case, look: Option<&str>, seen: &Seen) {
    let supplied = case.request.get("sld_body");
    let shows_depth =
        supplied.map_or(look == Some("deep") && seen.looks.contains(&"deep"), |it| it.contains("depth"));
    all.forbid(supplied.is_some() && seen.limits_looks, "A supplied style under a style limit (wms.md)");
    all.forbid(
        shows_depth && seen.hides("depth") && matches!(case.check, Check::Legend { counts: None }),
        "The legend of a style that shows a hidden column (wms.md)",
    );
}

fn coverage(all: &mut Predictions, case: &Case, seen: &Seen) {
    let (Check::Coverage { bounds: [west, south, east, north] }, Some(region)) = (&case.check, &seen.region)
    else {
        return;
    };
    let meets = region.shape(4326).bounding_rect().is_some_and(|area| {
        area.min().x < *east && area.max().x > *west && area.min().y < *north && area.max().y > *south
    });
    all.add(!meets, Form::Exception, "A coverage outside the bounds of the area (wcs.md)");
}
