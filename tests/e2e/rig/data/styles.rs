//! The styles: flat colours, far enough apart to tell in a picture.

pub fn sld(style: &str) -> String {
    let fill = |colour: &str| format!(r#"<Fill><CssParameter name="fill">{colour}</CssParameter></Fill>"#);
    let area = |colour: &str| format!("<PolygonSymbolizer>{}</PolygonSymbolizer>", fill(colour));
    let dot = |colour: &str| {
        format!(
            "<PointSymbolizer><Graphic><Mark>{}</Mark><Size>6</Size></Graphic></PointSymbolizer>",
            fill(colour)
        )
    };
    let rule = match style {
        "leases_plain" => area("#008040"),
        "leases_bold" => area("#ffcc00"),
        "leases_by_fee" => format!(
            r#"<Filter xmlns="http://www.opengis.net/ogc"><PropertyIsGreaterThan><PropertyName>fee</PropertyName>{}{}"#,
            "<Literal>1500</Literal></PropertyIsGreaterThan></Filter>",
            area("#cc0000")
        ),
        "routes_plain" => {
            r#"<LineSymbolizer><Stroke><CssParameter name="stroke-width">4</CssParameter></Stroke></LineSymbolizer>"#.into()
        }
        "buoys_plain" | "patrols_plain" | "sightings_plain" => dot("#ff4000"),
        "wrecks_plain" | "mines_plain" => area("#ff00ff"),
        _ => area("#0000c0"),
    };
    format!(
        r#"<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"><NamedLayer><Name>{style}</Name>
        <UserStyle><Title>{style}</Title><FeatureTypeStyle><Rule>{rule}</Rule></FeatureTypeStyle></UserStyle>
        </NamedLayer></StyledLayerDescriptor>"#
    )
}
