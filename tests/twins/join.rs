//! Generated joins of two types, which only PostGIS can do.

use crate::case::{Asked, Case, Check, Scene};
use crate::condition::Language;
use crate::request::Request;
use crate::rig::dice::Dice;
use crate::sea;

pub fn features(scene: &Scene, dice: &Dice) -> Case {
    let layers = [scene.vector(dice), scene.vector(dice)];
    let owners = if layers[0].name == layers[1].name || dice.chance(70) {
        ["a", "b"]
    } else {
        layers.map(|it| it.name)
    };
    let path =
        |side: usize, column: &str| format!("<ValueReference>{}/{column}</ValueReference>", owners[side]);
    let hits = dice.chance(25);
    // Only a unique column gives the pairs an order.
    let column = if hits { dice.pick(&["depth", "kind", "seen"]) } else { "code" };
    let mut conditions = match hits
        && layers[0].epsg == layers[1].epsg
        && !layers.iter().any(|it| sea::REPROJECTED.contains(&it.name))
        && dice.chance(50)
    {
        true => format!(
            "<Intersects>{}{}</Intersects>",
            path(0, layers[0].geometry.0),
            path(1, layers[1].geometry.0)
        ),
        false => format!("<PropertyIsEqualTo>{}{}</PropertyIsEqualTo>", path(0, column), path(1, column)),
    };
    let own = |side: usize| {
        dice.maybe(35, |dice| {
            let mut writer = scene.writer(dice, layers[side], Language::Fes2_0, true);
            writer.is_spatial = side == 0;
            writer
                .condition(dice, 1)
                .replace("<ValueReference>", &format!("<ValueReference>{}/", owners[side]))
        })
    };
    let more = [0, 1].map(|side| own(side).unwrap_or_default());
    let asked = [0, 1]
        .map(|at| Asked { terms: format!("{conditions}{}", more[at]), ..Asked::plainly(layers[at].name) });
    let more = more.concat();
    if !more.is_empty() {
        conditions = format!("<And>{conditions}{more}</And>");
    }
    let namespaces = r#"xmlns="http://www.opengis.net/fes/2.0" xmlns:gml="http://www.opengis.net/gml/3.2""#;
    let mut request = Request::new("/wfs", dice.chance(25));
    request
        .set("service", "WFS")
        .set("version", "2.0.0")
        .set("request", "GetFeature")
        .set("typeNames", layers.map(|layer| scene.name(layer.name, false)).join(","))
        .set_some("aliases", (owners[0] == "a").then_some("a,b"))
        .set("filter", format!("<Filter {namespaces}>{conditions}</Filter>"))
        .set_some("resultType", hits.then_some("hits"))
        .set_some("sortBy", (!hits).then_some("code"))
        .set_some("count", dice.maybe(30, |dice| 1 + dice.below(6)))
        .set_some("outputFormat", dice.maybe(30, |dice| dice.pick(&["application/json", "csv"])));
    scene.case("WFS join", request, asked.into(), Check::Document { reprojected: false })
}
