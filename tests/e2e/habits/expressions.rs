//! `${...}` and computed marks in supplied styles.

use super::*;

fn styled(layer: &str, symbolizer: &str) -> String {
    let style =
        format!("<UserStyle><FeatureTypeStyle><Rule>{symbolizer}</Rule></FeatureTypeStyle></UserStyle>");
    let sld = format!(
        r#"<StyledLayerDescriptor version="1.0.0" xmlns:xlink="http://www.w3.org/1999/xlink">
        <NamedLayer><Name>{layer}</Name>{style}</NamedLayer></StyledLayerDescriptor>"#
    );
    format!("/coast{}&sld_body={}", MAP.replace("coast:leases", layer), escaped(&sld))
}

fn graphic(content: &str) -> String {
    styled(
        "leases",
        &format!("<PointSymbolizer><Graphic>{content}<Size>12</Size></Graphic></PointSymbolizer>"),
    )
}

fn mark(name: &str) -> String {
    graphic(&format!("<Mark><WellKnownName>{name}</WellKnownName><Fill/><Stroke/></Mark>"))
}

fn coloured(colour: &str) -> String {
    let entries = format!(
        r##"<ColorMapEntry color="#0000ff" quantity="0"/><ColorMapEntry color="{colour}" quantity="${{env('top',50)}}"/>"##
    );
    styled("coast:depths", &format!("<RasterSymbolizer><ColorMap>{entries}</ColorMap></RasterSymbolizer>"))
}

#[track_caller]
fn assert_drawn_alike(rig: &Rig, user: &str, path: &str) {
    let twin = rig.twin(user).get(path.strip_prefix("/coast").unwrap()).picture();
    assert!(!twin.is_blank());
    rig.user(user).get(path).picture().assert_like(&[twin]);
}

#[test]
fn a_mark_may_be_computed_from_permitted_columns() {
    let rig = Rig::start();
    let by_kind = "<Function name='Recode'><PropertyName>kind</PropertyName><Literal>kelp</Literal><Literal>star</Literal>\
        <Literal>mussel</Literal><Literal>shape://plus</Literal><Literal>naval</Literal><Literal>x</Literal></Function>";
    for name in [
        "${if_then_else(greaterThan(depth,12),'star','circle')}",
        "${strReplace(kind,'.+','shape://times',false)}",
        "shape://${if_then_else(equalTo(kind,'kelp'),'plus',strToLowerCase('SLASH'))}",
        "tri${strReplace(kind,'.+','angle',false)}",
        &format!("<Function name='strTrim'>{by_kind}</Function>"),
    ] {
        for user in ["rows", "columns"] {
            assert_drawn_alike(&rig, user, &mark(name));
        }
    }
}

#[test]
fn a_colour_map_may_be_computed_and_a_label_is_only_text() {
    let rig = Rig::start();
    assert_drawn_alike(
        &rig,
        "full",
        &(coloured("${env('colour','#ff0000')}") + "&env=top:20;colour:%2300ff00"),
    );
    assert_drawn_alike(
        &rig,
        "columns",
        &styled(
            "leases",
            "<PolygonSymbolizer><Fill/></PolygonSymbolizer><TextSymbolizer><Label>${fee</Label></TextSymbolizer>",
        ),
    );
}

#[test]
fn an_expression_is_checked_like_any_other() {
    let rig = Rig::with().args(["--allow-url", "https://graphics.example/open/"]).start();
    let linked = |href: &str, format: &str| {
        graphic(&format!(
            r#"<ExternalGraphic><OnlineResource xlink:href="{href}"/><Format>{format}</Format></ExternalGraphic>"#
        ))
    };
    for (user, path, reason) in [
        (
            "columns",
            mark("${if_then_else(greaterThan(fee,1500),'star','circle')}"),
            "Illegal property name: fee",
        ),
        ("columns", mark("<Literal>${property('fee')}</Literal>"), "not allowed"),
        (
            "columns",
            linked("https://graphics.example/open/${holder}.png", "image/png"),
            "Illegal property name",
        ),
        ("columns", linked("a.png", "${holder}"), "Illegal property name"),
        ("rows", mark("${querySingle('coast:wrecks','name','INCLUDE')}"), "not allowed"),
        ("rows", coloured("${querySingle('coast:wrecks','name','INCLUDE')}"), "not allowed"),
        ("full", mark("${if_then_else(true,'file:///a.svg','star')}"), "operator has listed"),
        ("full", linked("https://graphics.example/${kind}.png", "image/png"), "operator has listed"),
        ("full", mark("${depth +}"), "cannot be used"),
    ] {
        rig.user(user).get(path).assert_refused(reason);
    }
    assert!(rig.upstream().take_requests().iter().all(|seen| seen.parameter("BBOX").is_none()));
}

/// GeoServer works out a constant expression, and then expands the result.
#[test]
fn no_computed_value_becomes_cql() {
    let rig = Rig::start();
    let hidden = "{if_then_else(greaterThan(fee,1500),'plus','times')}";
    let joined = format!(
        "shape://<Function name='strReplace'><Literal>_{hidden}</Literal><Literal>^_</Literal><Literal>\\$</Literal><Literal>false</Literal></Function>"
    );
    let from_env = "shape://<Function name='env'><Literal>a</Literal></Function><Function name='env'><Literal>b</Literal></Function>";
    for path in [
        mark(&format!("shape://<Literal>$</Literal><Literal>{hidden}</Literal>")),
        mark(&joined),
        format!("{}&env=a:$;b:{}", mark(from_env), escaped(hidden)),
    ] {
        assert!(!rig.geoserver().get(&path).picture().is_blank());
        assert!(rig.user("columns").get(&path).is_refusal(), "{path}");
    }
    rig.user("columns").get(format!("{MAP}&env=mark:${}", escaped(hidden))).assert_refused("run it as CQL");
}
