//! Stored styles, and those that the client supplies.

use super::{WHOLE_SEA, document, map, styled};
use crate::rig::{Rig, View};

const BLUE: &str = r##"<PolygonSymbolizer><Fill><CssParameter name="fill">#0000ff</CssParameter></Fill></PolygonSymbolizer>"##;
const BOLD: [u8; 3] = [0xff, 0xcc, 0];

fn above(column: &str) -> String {
    let test = format!("<PropertyName>{column}</PropertyName><Literal>12</Literal>");
    format!("<Filter><PropertyIsGreaterThan>{test}</PropertyIsGreaterThan></Filter>{BLUE}")
}

fn without_layers() -> String {
    format!(
        "/wms?service=WMS&request=GetMap&{WHOLE_SEA}&width=160&height=80&format=image/png&transparent=true"
    )
}

#[test]
fn a_style_limit_holds_however_a_style_is_asked_for() {
    let rig = Rig::start();
    let user = rig.user("styles");
    for asked in ["", "&styles=coast:leases_bold", "&styles=leases_bold"] {
        assert!(user.get(map("leases") + asked).picture().count(BOLD) > 1000, "{asked}");
    }
    let named = document(
        "<NamedLayer><Name>coast:leases</Name><NamedStyle><Name>coast:leases_plain</Name></NamedStyle></NamedLayer>",
    );
    for asked in ["&styles=coast:leases_plain", "&styles=polygon", &named] {
        user.get(map("leases") + asked).assert_refused("No such style");
    }
    user.get(without_layers() + &named).assert_refused("No such style");
    user.get(map("leases") + &styled("leases", BLUE)).assert_refused("fix the styles");
    user.get(map("routes") + "&styles=coast:leases_by_fee").assert_refused("No such style");
}

#[test]
fn the_style_of_a_hidden_layer_looks_missing() {
    let rig = Rig::start();
    for path in [
        map("leases") + "&styles=coast:NAME",
        "/wms?request=GetLegendGraphic&format=image/png&strict=false&style=coast:NAME".into(),
    ] {
        let [hidden, missing] =
            ["wrecks_plain", "wracks_plain"].map(|it| rig.user("rows").get(path.replace("NAME", it)));
        assert_eq!(hidden.assert_refused("No such style").text(), missing.text().replace("wracks", "wrecks"));
        assert_eq!(hidden.header("mapwarden-decision"), missing.header("mapwarden-decision"));
    }
}

#[test]
fn a_bare_name_does_not_reach_a_hidden_style_in_another_workspace() {
    let rig = Rig::start();
    for bare in ["lakes_plain", "wrecks_plain"] {
        let legend = format!("/wms?request=GetLegendGraphic&format=image/png&strict=false&style={bare}");
        rig.user("full").get(&legend).assert_ok();
        rig.user("guest").get(&legend).assert_refused("No such style");
        rig.user("guest").get(map("buoys") + "&styles=" + bare).assert_refused("No such style");
    }
}

#[test]
fn a_stored_style_that_shows_a_hidden_column_is_refused() {
    let rig = Rig::start();
    let path = map("leases") + "&styles=coast:leases_by_fee";
    rig.user("columns").get(&path).assert_refused("shows a hidden column");
    rig.assert_map_like_twin("rows", &path);
    rig.assert_map_like_twin("columns", &(map("leases") + "&styles=polygon"));
}

#[test]
fn a_supplied_style_draws_only_permitted_rows() {
    let rig = Rig::start();
    let (style, view) = (styled("leases", &above("depth")), View::of_map(&map("leases")));
    for user in ["rows", "mixed", "clip"] {
        for path in
            [map("leases") + &style, without_layers() + &style, format!("/coast{}{style}", map("leases"))]
        {
            let reply = rig.user(user).get(path);
            assert!(reply.picture().count([0, 0, 255]) > 100);
            rig.assert_drawn_like_twin(
                user,
                &reply,
                &view,
                &[("leases", map("leases") + &style.replace("coast:", ""))],
            );
        }
    }
}

#[test]
fn a_supplied_style_leaves_the_other_layers_their_own() {
    let rig = Rig::start();
    let style = styled("leases", &above("depth")).replace("coast:", "");
    let reply = rig.user("rows").get(format!("/coast{}{style}", map("routes,leases,buoys")));
    let parts = [("routes", map("routes")), ("leases", map("leases") + &style), ("buoys", map("buoys"))];
    rig.assert_drawn_like_twin("rows", &reply, &View::of_map(&map("leases")), &parts);
}

#[test]
fn a_supplied_style_cannot_reach_what_is_hidden() {
    let rig = Rig::start();
    let label = |content: &str| format!("<TextSymbolizer><Label>{content}</Label></TextSymbolizer>");
    let graphic = |link: &str| {
        let external = format!(
            r#"<ExternalGraphic><OnlineResource xlink:href="{link}"/><Format>image/png</Format></ExternalGraphic>"#
        );
        format!("<PointSymbolizer><Graphic>{external}</Graphic></PointSymbolizer>")
    };
    for (user, rule, reason) in [
        ("columns", above("fee"), "Illegal property name"),
        ("columns", label("<PropertyName>coast:holder</PropertyName>"), "Illegal property name"),
        ("columns", label(r#"<Function name="property"><Literal>fee</Literal></Function>"#), "not allowed"),
        ("columns", "<PointSymbolizer><Graphic><Mark><WellKnownName>${fee}</WellKnownName></Mark></Graphic></PointSymbolizer>".into(), "Illegal property name"),
        ("rows", label(r#"<Function name="querySingle"><Literal>coast:wrecks</Literal></Function>"#), "not allowed"),
        ("full", graphic("file:///secret.png"), "operator has listed"),
        ("full", graphic("../secret.png"), "operator has listed"),
        ("full", graphic("https://graphics.example/a.png"), "operator has listed"),
    ] {
        rig.user(user).get(map("leases") + &styled("leases", &rule)).assert_refused(reason);
    }
    rig.user("rows").get(without_layers() + &styled("wrecks", BLUE)).assert_refused("Unknown layer");
    rig.user("full")
        .get(map("leases") + "&sld=https://styles.example/a.sld")
        .assert_refused("operator has listed");
    assert!(rig.upstream().take_requests().iter().all(|seen| seen.parameter("BBOX").is_none()));
}

#[test]
fn inline_features_are_drawn_beside_a_cropped_layer() {
    let rig = Rig::start();
    let ring = "<gml:LinearRing><gml:coordinates>21.5,60.5 22,60.5 22,61 21.5,61 21.5,60.5</gml:coordinates></gml:LinearRing>";
    let feature = format!(
        "<box><shape><gml:Polygon><gml:outerBoundaryIs>{ring}</gml:outerBoundaryIs></gml:Polygon></shape></box>"
    );
    let inline = format!(
        "<NamedLayer><Name>coast:chart</Name></NamedLayer><UserLayer><Name>coast:wrecks</Name><InlineFeature><FeatureCollection>\
         <featureMember>{feature}</featureMember></FeatureCollection></InlineFeature>\
         <UserStyle><FeatureTypeStyle><Rule>{BLUE}</Rule></FeatureTypeStyle></UserStyle></UserLayer>"
    );
    let reply = rig.user("area").get(without_layers() + &document(&inline));
    assert_eq!(reply.assert_no_secret("area").picture().count([0, 0, 255]), 40 * 40);
}

#[test]
fn get_styles_gives_only_the_styles_that_can_be_used() {
    let rig = Rig::start();
    let titles = |user| {
        let mut titles = rig
            .user(user)
            .get("/wms?request=GetStyles&version=1.1.1&layers=coast:leases")
            .select("UserStyle/Title");
        titles.sort();
        titles
    };
    assert_eq!(titles("rows"), ["leases_bold", "leases_by_fee", "leases_plain"]);
    assert_eq!(titles("columns"), ["leases_bold", "leases_plain"]);
    assert_eq!(titles("styles"), ["leases_bold"]);
}

#[test]
fn no_spelling_gets_a_style_past_its_check() {
    let rig = Rig::start();
    let named =
        |layer: &str, style: &str| format!("<NamedLayer><Name>coast:{layer}</Name>{style}</NamedLayer>");
    let two_in_one = named("routes", "<NamedStyle><Name>line,coast:leases_by_fee</Name></NamedStyle>");
    let shifted = without_layers() + &document(&(two_in_one + &named("leases", "")));
    rig.user("columns").get(shifted).assert_refused("No such style");
    for style in ["coast:wrecks_plain,polygon", "%01coast:wrecks_plain"] {
        let legend = format!("/wms?request=GetLegendGraphic&format=image/png&strict=false&style={style}");
        rig.user("guest").get(legend).assert_refused("No such style");
    }
    let dotless = "<TextSymbolizer><Label><Funct\u{131}on name=\"property\"/></Label></TextSymbolizer>";
    rig.user("columns").get(map("leases") + &styled("leases", dotless)).assert_refused("passes for another");
}
