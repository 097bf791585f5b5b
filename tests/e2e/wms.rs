//! WMS, but for its capabilities.

mod bare_servers;
#[cfg(unix)]
mod catalog;
mod clipped_styles;
mod dimensions;
mod equal_conditions;
mod formats;
mod groups;
mod hidden_columns;
mod info;
mod legends;
mod maps;
mod options;
mod rasters;
mod styles;

const WHOLE_SEA: &str = "version=1.1.1&srs=EPSG:4326&bbox=20,60,22,61";

/// A map of 160 by 80 pixels, each an 80th of a degree.
fn map(layers: &str) -> String {
    map_of(layers, WHOLE_SEA)
}

fn map_of(layers: &str, view: &str) -> String {
    format!(
        "/wms?service=WMS&request=GetMap&{view}&width=160&height=80&format=image/png&transparent=true&layers={}",
        qualified(layers)
    )
}

fn in_format(path: &str, format: &str) -> String {
    path.replace("format=image/png", &format!("format={}", escaped(format)))
}

fn qualified(layers: &str) -> String {
    layers.split(',').map(|layer| format!("coast:{layer}")).collect::<Vec<_>>().join(",")
}

fn escaped(text: &str) -> String {
    percent_encoding::utf8_percent_encode(text, percent_encoding::NON_ALPHANUMERIC).to_string()
}

/// An `SLD_BODY` parameter with one rule for one layer.
fn styled(layer: &str, rule: &str) -> String {
    let style = format!("<UserStyle><FeatureTypeStyle><Rule>{rule}</Rule></FeatureTypeStyle></UserStyle>");
    document(&format!("<NamedLayer><Name>coast:{layer}</Name>{style}</NamedLayer>"))
}

fn document(layers: &str) -> String {
    let namespaces = r#"xmlns:gml="http://www.opengis.net/gml" xmlns:xlink="http://www.w3.org/1999/xlink""#;
    let sld =
        format!(r#"<StyledLayerDescriptor version="1.0.0" {namespaces}>{layers}</StyledLayerDescriptor>"#);
    format!("&sld_body={}", escaped(&sld).replace("coast%3A", "coast:"))
}
