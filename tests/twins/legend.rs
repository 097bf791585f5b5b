//! Generated requests for legends, which can count the features of each rule.

use crate::case::{Asked, Case, Check, Scene};
use crate::request::Request;
use crate::rig::dice::Dice;
use crate::{grids, sea, spelling, wms};

const NAMES: [&str; 12] = [
    "parcels",
    "cables",
    "marks",
    "visits",
    "zones",
    grids::ANY,
    "works",
    "scene",
    "works",
    "atlas",
    "beacons",
    "harbour",
];
const COUNTING: [&str; 2] = ["hideEmptyRules", "countMatched"];
const OTHERS: [(&str, &str); 6] = [
    ("forceLabels", "on"),
    ("fontSize", "8"),
    ("bgColor", "0xFFFFEE"),
    ("forceTitles", "off"),
    ("layout", "horizontal"),
    ("fontStyle", "bold"),
];

pub fn legend(scene: &Scene, dice: &Dice) -> Case {
    let (name, mut request) = (scene.choose(dice, &NAMES), Request::new("/wms", dice.chance(25)));
    let look = dice.maybe(50, |dice| scene.look(dice, name)).unwrap_or_default();
    request.is_form = dice.chance(15);
    request.set("service", "WMS").set("request", "GetLegendGraphic").set("version", "1.1.1");
    request
        .set("layer", scene.name(name, false))
        .set("format", dice.pick(&["application/json", "image/png", "application/json"]))
        .set_some("style", Some(scene.style(name, look)).filter(|style| !style.is_empty()));
    let counting =
        dice.maybe(70, |dice| (dice.pick(&COUNTING), if dice.chance(10) { "false" } else { "true" }));
    let options: Vec<_> = dice.maybe(25, |dice| dice.pick(&OTHERS)).into_iter().chain(counting).collect();
    let (frame, _) = wms::frame(dice, sea::spot(dice));
    if !options.is_empty() {
        request
            .set("legend_options", spelling::options(dice, &options, (dice.pick(&COUNTING), "true")))
            .set("srs", format!("EPSG:{}", frame.epsg))
            .set("bbox", frame.bounds.map(|edge| edge.to_string()).join(","))
            .set("srcwidth", 48)
            .set("srcheight", 48);
    }
    let counts = counting.filter(|(_, value)| *value == "true").map(|_| frame);
    let asked = vec![Asked { look, ..Asked::plainly(name) }];
    scene.case("WMS GetLegendGraphic", request, asked, Check::Legend { counts })
}
