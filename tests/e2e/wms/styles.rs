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

#[test]
fn the_prefix_default_opens_no_hidden_style() {
    let rig = Rig::start();
    let ask = |style: &str| {
        let legend = "/wms?request=GetLegendGraphic&format=application/json&strict=false";
        rig.user("columns").get(format!("{legend}&style=default:{style}"))
    };
    for style in ["wrecks_plain", "leases_by_fee", "nothing"] {
        ask(style).assert_refused("No such style");
    }
    ask("routes_plain").assert_ok().assert_contains("stroke-width");
}

#[test]
fn a_style_among_the_constraints_is_refused() {
    let style = "<UserStyle><Name>coast:leases_bold</Name><FeatureTypeStyle><Rule><Title>mine</Title>\
        <PolygonSymbolizer/></Rule></FeatureTypeStyle></UserStyle>";
    let layer = format!(
        "<NamedLayer><Name>coast:leases</Name><LayerFeatureConstraints><FeatureTypeConstraint/>{style}\
        </LayerFeatureConstraints><NamedStyle><Name>coast:leases_bold</Name></NamedStyle></NamedLayer>"
    );
    let legend = "/wms?request=GetLegendGraphic&format=application/json&layer=coast:leases";
    let rig = Rig::start();
    for user in ["styles", "clip"] {
        rig.user(user)
            .get(format!("{legend}{}", super::document(&layer)))
            .assert_refused("child of its layer");
    }
}

#[test]
fn env_cannot_point_a_stored_style_at_a_hidden_column() {
    let rig = Rig::with().editing().start();
    let literal = |text: &str| format!("<Literal>{text}</Literal>");
    let call = |name: &str, arguments: String| format!("<Function name='{name}'>{arguments}</Function>");
    let weight = call("parameter", literal("weightAttr") + &call("env", literal("w") + &literal("depth")));
    let heat = call("vec:Heatmap", call("parameter", literal("data")) + &weight);
    let mark = "${if_then_else(greaterThan(Property(env('w','depth')),1500),'star','circle')}";
    let symbol = format!("<Graphic><Mark><WellKnownName>{mark}</WellKnownName><Fill/></Mark></Graphic>");
    for body in [
        format!("<Transformation>{heat}</Transformation><Rule><RasterSymbolizer/></Rule>"),
        format!("<Rule><PointSymbolizer>{symbol}</PointSymbolizer></Rule>"),
    ] {
        let name = format!("by_env_{}", body.len());
        let sld = format!(
            "<StyledLayerDescriptor version='1.0.0' xmlns='http://www.opengis.net/sld'><NamedLayer><Name>a</Name>\
            <UserStyle><FeatureTypeStyle>{body}</FeatureTypeStyle></UserStyle></NamedLayer></StyledLayerDescriptor>"
        );
        let store = crate::rig::Call::new("POST", &format!("/rest/styles?name={name}&raw=true"));
        rig.geoserver().call(store.body("application/vnd.ogc.sld+xml", sld)).assert_ok();
        let reply = rig.user("columns").get(map("leases") + &format!("&styles={name}&env=w:fee"));
        rig.geoserver().delete(format!("/rest/styles/{name}?purge=true")).assert_ok();
        reply.assert_refused("shows a hidden column");
    }
    let query = super::escaped("w:querySingle('coast:wrecks','depth','INCLUDE')");
    rig.user("rows").get(map("leases") + "&env=" + &query).assert_refused("may run it as CQL");
}

#[test]
fn a_hidden_workspace_looks_missing_where_no_layer_is_named() {
    let rig = Rig::start();
    let point = "<Point xmlns='http://www.opengis.net/gml'><coordinates>21,60.5</coordinates></Point>";
    let inline = super::document(&format!(
        "<UserLayer><InlineFeature><FeatureCollection><featureMember><a><geom>{point}</geom></a></featureMember>\
        </FeatureCollection></InlineFeature><UserStyle><FeatureTypeStyle><Rule><PointSymbolizer><Graphic><Mark/>\
        </Graphic></PointSymbolizer></Rule></FeatureTypeStyle></UserStyle></UserLayer>"
    ));
    for path in [
        "/wms?request=GetLegendGraphic&format=image/png&strict=false&style=point".into(),
        map("").replace("&layers=coast:", &inline),
    ] {
        let [shown, hidden, missing] = ["coast", "inland", "nowhere"]
            .map(|workspace| rig.user("rows").get(format!("/{workspace}{path}")));
        assert_eq!(shown.kind(), "image/png");
        assert_eq!((hidden.status, hidden.text()), (missing.status, missing.text()));
    }
}
