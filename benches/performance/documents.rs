//! The upstream's files, in the shapes that GeoServer writes.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;

use crate::geonode::{LAYERS, WORKSPACE, bounds, layer};

const XLINK: &str = r#"xmlns:xlink="http://www.w3.org/1999/xlink""#;
/// The column that the features' limited reader may not see. Its values start with its name.
pub const HIDDEN_COLUMN: &str = "holder";
pub const SHOWN_COLUMNS: [&str; 6] = ["geom", "label", "district", "status", "surveyed", "size"];

pub fn write_catalog(folder: &Path, base: &str) {
    let map =
        image::RgbaImage::from_fn(256, 256, |x, y| [0, 80, 160, 255 * u8::from(x / 64 == y / 64)].into());
    map.save(folder.join("map.png")).unwrap();
    fs::write(folder.join("wms.xml"), map_capabilities(base)).unwrap();
    fs::write(folder.join("wfs.xml"), feature_capabilities()).unwrap();
    let columns = SHOWN_COLUMNS.into_iter().chain([HIDDEN_COLUMN]).map(|name| {
        let (prefix, kind) = if name == "geom" { ("gml", "MultiPolygon") } else { ("xsd", "string") };
        serde_json::json!({
            "name": name, "minOccurs": u8::from(name == HIDDEN_COLUMN), "nillable": name != HIDDEN_COLUMN,
            "type": format!("{prefix}:{kind}"), "localType": kind,
        })
    });
    let description = serde_json::json!({"featureTypes": [{"properties": columns.collect::<Vec<_>>()}]});
    fs::write(folder.join("columns.json"), description.to_string()).unwrap();
}

fn map_capabilities(base: &str) -> String {
    let boxes = |[west, south, east, north]: [f64; 4]| {
        format!(
            r#"<EX_GeographicBoundingBox>
          <westBoundLongitude>{west:?}</westBoundLongitude>
          <eastBoundLongitude>{east:?}</eastBoundLongitude>
          <southBoundLatitude>{south:?}</southBoundLatitude>
          <northBoundLatitude>{north:?}</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="{west:?}" miny="{south:?}" maxx="{east:?}" maxy="{north:?}"/>
        <BoundingBox CRS="EPSG:4326" minx="{south:?}" miny="{west:?}" maxx="{north:?}" maxy="{east:?}"/>"#
        )
    };
    let entry = |number| {
        let (name, boxes) = (layer(number), boxes(bounds(number)));
        format!(
            r#"
      <Layer queryable="1" opaque="0">
        <Name>{WORKSPACE}:{name}</Name>
        <Title>Land parcels, sheet {number}</Title>
        <Abstract>The parcels of sheet {number}, with their holders and the dates of their surveys.</Abstract>
        <KeywordList>
          <Keyword>features</Keyword>
          <Keyword>{name}</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        {boxes}
        <Style>
          <Name>{WORKSPACE}:{name}</Name>
          <Title>{name}</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource {XLINK} xlink:type="simple" xlink:href="{base}/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer={WORKSPACE}%3A{name}"/>
          </LegendURL>
        </Style>
      </Layer>"#
        )
    };
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?><WMS_Capabilities version="1.3.0" updateSequence="1" xmlns="http://www.opengis.net/wms" {XLINK}>
  <Capability>
    <Request><GetMap><DCPType><HTTP><Get><OnlineResource xlink:href="{base}/ows?SERVICE=WMS&amp;"/></Get></HTTP></DCPType></GetMap></Request>
    <Layer>
        {}{}
    </Layer>
  </Capability>
</WMS_Capabilities>"#,
        boxes([-180.0, -90.0, 180.0, 90.0]),
        (0..LAYERS).map(entry).collect::<String>()
    )
}

fn feature_capabilities() -> String {
    let entry = |number| {
        let (name, [west, south, east, north]) = (layer(number), bounds(number));
        format!(
            "<FeatureType><Name>{WORKSPACE}:{name}</Name><Title>Land parcels, sheet {number}</Title>\
             <DefaultSRS>urn:x-ogc:def:crs:EPSG:4326</DefaultSRS><ows:WGS84BoundingBox>\
             <ows:LowerCorner>{west:?} {south:?}</ows:LowerCorner><ows:UpperCorner>{east:?} {north:?}</ows:UpperCorner>\
             </ows:WGS84BoundingBox></FeatureType>"
        )
    };
    format!(
        r#"<wfs:WFS_Capabilities version="1.1.0" updateSequence="1" xmlns="http://www.opengis.net/wfs" xmlns:wfs="http://www.opengis.net/wfs" xmlns:ows="http://www.opengis.net/ows" xmlns:{WORKSPACE}="https://example.org/{WORKSPACE}"><FeatureTypeList>{}</FeatureTypeList></wfs:WFS_Capabilities>"#,
        (0..LAYERS).map(entry).collect::<String>()
    )
}

/// Writes parcels of the first layer, as the file's extension says, until it has that size. Gives their number.
pub fn write_features(path: &Path, size: usize) -> usize {
    let format = path.extension().unwrap().to_str().unwrap();
    let (head, between, tail) = match format {
        "gml" => (
            format!(
                r#"<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:{WORKSPACE}="https://example.org/{WORKSPACE}" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" timeStamp="2026-01-01T00:00:00Z">"#
            ),
            "",
            "</wfs:FeatureCollection>",
        ),
        "json" => (r#"{"type":"FeatureCollection","features":["#.into(), ",", "]}"),
        _ => (format!("FID,{},{HIDDEN_COLUMN}\r\n", SHOWN_COLUMNS.join(",")), "", ""),
    };
    // Formatting a gigabyte of numbers would take longer than the measurement.
    let block = (0..1000).map(|number| feature(format, number)).collect::<Vec<_>>().join(between);
    let (mut file, blocks) = (BufWriter::new(File::create(path).unwrap()), size.div_ceil(block.len()));
    write!(file, "{head}{block}").unwrap();
    (1..blocks).for_each(|_| write!(file, "{between}{block}").unwrap());
    write!(file, "{tail}").unwrap();
    file.into_inner().unwrap().sync_all().unwrap();
    blocks * 1000
}

fn feature(format: &str, number: usize) -> String {
    let corners = (0..=8).map(|step| {
        let angle = f64::from(step % 8) * std::f64::consts::FRAC_PI_4;
        (-149.5 + number as f64 / 1e3 + angle.cos() / 4e3, -39.5 + angle.sin() / 4e3)
    });
    let ring = |point: fn(f64, f64) -> String, between| {
        corners.clone().map(|(x, y)| point(x, y)).collect::<Vec<_>>().join(between)
    };
    let (name, district, size) = (layer(0), number % 500, number as f64 * 1.25);
    let values = [
        ("label", format!("Parcel {number}")),
        ("district", district.to_string()),
        ("status", "registered".into()),
        ("surveyed", "2019-04-17Z".into()),
        ("size", size.to_string()),
        (HIDDEN_COLUMN, format!("{HIDDEN_COLUMN} no. {number}")),
    ];
    match format {
        "gml" => format!(
            r#"<wfs:member><{WORKSPACE}:{name} gml:id="{name}.{number}"><{WORKSPACE}:geom><gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="{name}.{number}.geom"><gml:surfaceMember><gml:Polygon gml:id="{name}.{number}.geom.1"><gml:exterior><gml:LinearRing><gml:posList>{}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></{WORKSPACE}:geom>{}</{WORKSPACE}:{name}></wfs:member>"#,
            ring(|x, y| format!("{y:.8} {x:.8}"), " "),
            values
                .map(|(column, value)| format!("<{WORKSPACE}:{column}>{value}</{WORKSPACE}:{column}>"))
                .concat()
        ),
        "json" => format!(
            r#"{{"type":"Feature","id":"{name}.{number}","geometry":{{"type":"MultiPolygon","coordinates":[[[{}]]]}},"geometry_name":"geom","properties":{{{}}}}}"#,
            ring(|x, y| format!("[{x:.8},{y:.8}]"), ","),
            values.map(|(column, value)| format!(r#""{column}":"{value}""#)).join(",")
        ),
        _ => format!(
            "{name}.{number},\"MULTIPOLYGON ((({})))\",{}\r\n",
            ring(|x, y| format!("{x:.8} {y:.8}"), ", "),
            values.map(|(_, value)| value).join(",")
        ),
    }
}
