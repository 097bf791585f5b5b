//! WCS: descriptions, and coverages that are cut and masked to an area.

mod mosaics;

use std::io::Cursor;

use base64::Engine;
use geo::{AffineTransform, Contains, Coord, Distance, Euclidean, Point};
use memchr::memmem;
use tiff::decoder::{Decoder, DecodingResult};
use tiff::tags::Tag;

use crate::rig::data::{Reach, project};
use crate::rig::{Reply, Rig};

const V1_0: &str = "/wcs?service=WCS&version=1.0.0&request=GetCoverage&format=GeoTIFF";
const V1_1: &str = "/wcs?service=WCS&version=1.1.1&request=GetCoverage&format=image/tiff";
const V2_0: &str = "/wcs?service=WCS&version=2.0.1&request=GetCoverage";

/// The first band of a GeoTIFF.
struct Raster {
    size: (u32, u32),
    to_ground: AffineTransform,
    no_data: Option<f32>,
    values: Vec<f32>,
    is_float: bool,
    compression: u32,
}

impl Raster {
    #[track_caller]
    fn of(reply: &Reply) -> Self {
        let mut file = reply.assert_ok().body.clone();
        if reply.kind().starts_with("multipart/") {
            let headers = memmem::find(&file, b"Content-Type: image/tiff").unwrap();
            let start = headers + memmem::find(&file[headers..], b"\r\n\r\n").unwrap() + 4;
            file = file[start..memmem::rfind(&file, b"\r\n--").unwrap()].to_vec();
            if !file.starts_with(b"MM") && !file.starts_with(b"II") {
                file.retain(|byte| !byte.is_ascii_whitespace());
                file = base64::engine::general_purpose::STANDARD.decode(file).unwrap();
            }
        }
        let mut tiff = Decoder::new(Cursor::new(file)).unwrap();
        let size = tiff.dimensions().unwrap();
        let matrix = tiff.get_tag_f64_vec(Tag::ModelTransformationTag).unwrap();
        let to_ground =
            AffineTransform::new(matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]);
        let no_data = tiff.get_tag_ascii_string(Tag::GdalNodata).ok().map(|text| text.parse().unwrap());
        let compression = tiff.get_tag_u32(Tag::Compression).unwrap();
        let (samples, is_float) = match tiff.read_image().unwrap() {
            DecodingResult::U8(samples) => (samples.into_iter().map(f32::from).collect(), false),
            DecodingResult::F32(samples) => (samples, true),
            _ => panic!("the data type has changed"),
        };
        let values = samples.iter().copied().step_by(samples.len() / (size.0 * size.1) as usize).collect();
        Self { size, to_ground, no_data, values, is_float, compression }
    }

    /// Each cell's centre, and its value unless that is no data.
    fn cells(&self) -> impl Iterator<Item = (Point, Option<f32>)> {
        self.values.iter().zip(0..).map(|(value, cell): (&f32, u32)| {
            let centre =
                Coord { x: f64::from(cell % self.size.0) + 0.5, y: f64::from(cell / self.size.0) + 0.5 };
            (self.to_ground.apply(centre).into(), Some(*value).filter(|value| Some(*value) != self.no_data))
        })
    }

    /// No cell outside the user's area has data, and those well inside have.
    #[track_caller]
    fn assert_masked(&self, user: &str, layer: &str, epsg: u16) -> &Self {
        let area = Reach::of(user).area(layer).unwrap();
        let area = project(&geo::Densify::densify(&Euclidean, &area, 0.005), epsg);
        let cell = self.to_ground.a().hypot(self.to_ground.d());
        let (mut shown, mut blank) = (0, 0);
        for (centre, value) in self.cells() {
            assert!(
                value.is_none() || Euclidean.distance(&centre, &area) < cell / 100.0,
                "{centre:?} has data"
            );
            shown += usize::from(value.is_some());
            let reach = cell.max(self.to_ground.e().abs()) * 1.5;
            let is_near_border = || {
                area.iter()
                    .flat_map(|part| part.interiors().iter().chain([part.exterior()]))
                    .any(|ring| Euclidean.distance(&centre, ring) < reach)
            };
            blank += usize::from(value.is_none() && area.contains(&centre) && !is_near_border());
        }
        assert!(shown > 20 && blank < shown / 20, "{shown} cells have data, and {blank} more should");
        self
    }

    /// Each cell with data holds what the source holds at that place.
    #[track_caller]
    fn assert_in_place(&self) -> &Self {
        for (centre, value) in self.cells() {
            let (column, row) =
                (((centre.x() - 20.0) * 80.0).floor() as f32, ((61.0 - centre.y()) * 80.0).floor() as f32);
            let expected = if self.is_float { 1.0 + column + row / 128.0 } else { 20.0 + column };
            assert!(value.is_none_or(|value| value == expected), "{centre:?} is {value:?}, not {expected}");
        }
        self
    }
}

#[test]
fn each_version_gives_the_cells_of_the_area() {
    let rig = Rig::start();
    for path in [
        format!("{V2_0}&coverageId=coast__chart"),
        format!("{V2_0}&coverageId=coast__depths&format=image/tiff&mediaType=multipart/related"),
        format!("{V1_0}&coverage=coast:depths&crs=EPSG:4326&bbox=20,60,22,61&resx=0.0125&resy=0.0125"),
        format!(
            "{V1_1}&identifier=coast:chart&boundingBox=60,20,61,22,urn:ogc:def:crs:EPSG::4326&gridBaseCrs=EPSG:4326"
        ),
    ] {
        let reply = rig.user("area").get(&path);
        let raster = Raster::of(&reply);
        raster.assert_masked("area", "chart", 4326).assert_in_place();
        assert_eq!(raster.size, (80, 64), "{path}");
        assert_eq!(raster.is_float, path.contains("depths"));
        assert_eq!(raster.no_data, Some(if raster.is_float { -9999.0 } else { 0.0 }));
        assert_eq!(reply.header("mapwarden-limits"), "area");
    }
}

#[test]
fn requests_in_xml_are_masked_too() {
    let rig = Rig::start();
    for body in [
        r#"<GetCoverage service="WCS" version="1.0.0" xmlns="http://www.opengis.net/wcs" xmlns:gml="http://www.opengis.net/gml">
           <sourceCoverage>coast:chart</sourceCoverage><domainSubset><spatialSubset><gml:Envelope srsName="EPSG:4326">
           <gml:pos>20.5 60.5</gml:pos><gml:pos>21 60.9</gml:pos></gml:Envelope><gml:Grid dimension="2"><gml:limits>
           <gml:GridEnvelope><gml:low>0 0</gml:low><gml:high>40 32</gml:high></gml:GridEnvelope></gml:limits></gml:Grid>
           </spatialSubset></domainSubset><output><crs>EPSG:4326</crs><format>GeoTIFF</format></output></GetCoverage>"#,
        r#"<GetCoverage service="WCS" version="1.1.1" xmlns="http://www.opengis.net/wcs/1.1.1" xmlns:ows="http://www.opengis.net/ows/1.1">
           <ows:Identifier>coast:chart</ows:Identifier><DomainSubset><ows:BoundingBox crs="urn:ogc:def:crs:EPSG::4326">
           <ows:LowerCorner>60.5 20.5</ows:LowerCorner><ows:UpperCorner>61 21</ows:UpperCorner></ows:BoundingBox>
           </DomainSubset><Output format="image/tiff"/></GetCoverage>"#,
        r#"<GetCoverage service="WCS" version="2.0.1" xmlns="http://www.opengis.net/wcs/2.0"><CoverageId>coast__chart</CoverageId>
           <DimensionTrim><Dimension>Long</Dimension><TrimLow>20.5</TrimLow><TrimHigh>21</TrimHigh></DimensionTrim>
           <DimensionTrim><Dimension>Lat</Dimension><TrimLow>60.5</TrimLow><TrimHigh>61</TrimHigh></DimensionTrim></GetCoverage>"#,
    ] {
        let raster = Raster::of(&rig.user("clip").post("/wcs", body));
        assert_eq!(raster.assert_masked("clip", "chart", 4326).assert_in_place().size, (40, 32), "{body}");
    }
}

#[test]
fn the_mask_follows_scaling_and_reprojection() {
    let rig = Rig::start();
    let crs = "http://www.opengis.net/def/crs/EPSG/0";
    for (epsg, path) in [
        (4326, format!("{V2_0}&coverageId=coast__chart&scaleFactor=0.5")),
        (32634, format!("{V2_0}&coverageId=coast__chart&outputCrs={crs}/32634")),
        (3035, format!("{V2_0}&coverageId=coast__chart&outputCrs={crs}/3035")),
        (3857, format!("{V2_0}&coverageId=coast__chart&subsettingCrs={crs}/3857&subset=X(2280000,2500000)")),
        (
            3857,
            format!(
                "{V1_0}&coverage=coast:chart&crs=EPSG:4326&response_crs=EPSG:3857&bbox=20,60,22,61&width=50&height=50"
            ),
        ),
        (4326, format!("{V1_1}&identifier=coast:chart&boundingBox=60,20,61,22,urn:ogc:def:crs:EPSG::4326")),
    ] {
        Raster::of(&rig.user("area").get(path)).assert_masked("area", "chart", epsg);
    }
}

#[test]
fn a_scaled_down_cell_holds_no_value_from_outside_the_area() {
    let rig = Rig::start();
    for path in [
        format!("{V2_0}&coverageId=coast__depths&scaleSize=i(1),j(64)"),
        format!("{V1_0}&coverage=coast:depths&crs=EPSG:4326&bbox=20,60,22,61&width=2&height=64"),
    ] {
        // The first column of the area has the value 9.
        assert!(
            Raster::of(&rig.user("area").get(path))
                .cells()
                .all(|(_, value)| value.is_none_or(|it| it >= 9.0))
        );
    }
}

#[test]
fn the_compression_that_was_asked_for_is_kept() {
    let rig = Rig::start();
    for (name, code) in [("LZW", 5), ("Deflate", 8), ("PackBits", 32773)] {
        let options = format!(
            "geotiff:compression={name}&geotiff:tiling=true&geotiff:tilewidth=16&geotiff:tileheight=16"
        );
        let raster = Raster::of(&rig.user("area").get(format!("{V2_0}&coverageId=coast__depths&{options}")));
        assert_eq!(raster.assert_masked("area", "depths", 4326).assert_in_place().compression, code);
    }
}

#[test]
fn each_coverage_has_its_own_area_and_other_limits_leave_it_alone() {
    let rig = Rig::start();
    let chart = format!("{V2_0}&coverageId=coast__chart");
    assert_eq!(
        Raster::of(&rig.user("mixed").get(&chart)).assert_masked("mixed", "chart", 4326).size,
        (48, 48)
    );
    let whole = rig.geoserver().get(&chart).body;
    for user in ["full", "rows", "columns"] {
        assert!(rig.user(user).get(&chart).body == whole, "{user}");
    }
}

#[test]
fn other_formats_are_given_only_inside_the_area() {
    let rig = Rig::start();
    let png = |east| {
        format!(
            "{V2_0}&coverageId=coast__chart&format=image/png&subset=Long(20.6,{east})&subset=Lat(60.2,60.3)"
        )
    };
    assert_eq!(rig.user("area").get(png(20.9)).assert_ok().kind(), "image/png");
    let across_the_hole = png(20.9).replace("20.6", "20.2");
    for path in [across_the_hole, format!("{V2_0}&coverageId=coast__chart&format=application/gml%2Bxml")] {
        rig.user("area").get(path).assert_refused("Only a GeoTIFF");
    }
}

#[test]
fn a_request_outside_the_area_never_reaches_geoserver() {
    let rig = Rig::start();
    for path in [
        format!("{V2_0}&coverageId=coast__chart&subset=Long(21.5,22)"),
        format!("{V2_0}&coverageId=coast__chart&subset=Long(21.5)"),
        format!("{V1_0}&coverage=coast:chart&crs=EPSG:4326&bbox=21.5,60,22,61&width=9&height=9"),
        format!("{V1_1}&identifier=coast:chart&boundingBox=21.5,60,22,61,EPSG:4326"),
    ] {
        rig.user("area").get(path).assert_refused("outside the part");
    }
    rig.user("area").get(format!("{V1_1}&identifier=coast:chart&store=true")).assert_refused("without store");
    let requests = rig.upstream().take_requests();
    assert!(requests.iter().all(|seen| seen.parameter("REQUEST").as_deref() != Some("GetCoverage")));
}

#[test]
fn a_hidden_coverage_looks_missing() {
    let rig = Rig::start();
    for path in [
        format!("{V2_0}&coverageId=coast__chart"),
        format!("{V2_0}&coverageId=chart"),
        format!("{V1_0}&sourceCoverage=coast:chart&crs=EPSG:4326&bbox=20,60,22,61&width=9&height=9"),
        format!("{V1_1}&identifier=coast:chart"),
        "/wcs?service=WCS&version=2.0.1&request=DescribeCoverage&coverageId=coast__chart".into(),
    ] {
        let (hidden, missing) =
            (rig.user("guest").get(&path), rig.user("guest").get(path.replace("chart", "other")));
        hidden.assert_refused("Could not find");
        assert_eq!(
            (hidden.status, hidden.text().replace("chart", "other")),
            (missing.status, missing.text())
        );
    }
    rig.user("guest")
        .get("/wcs?service=WCS&version=1.0.0&request=DescribeCoverage")
        .assert_ok()
        .assert_lacks("chart");
}

#[test]
fn descriptions_end_where_the_area_does() {
    let rig = Rig::start();
    let describe = |user, query| {
        rig.user(user).get(format!("/wcs?service=WCS&request=DescribeCoverage&version={query}"))
    };
    let assert_near = |reply: &Reply, path: &str, expected: [f64; 2]| {
        let text = reply.assert_ok().select(path).remove(0);
        let numbers: Vec<f64> = text.split(' ').map(|number| number.parse().unwrap()).collect();
        assert!(
            (numbers[0] - expected[0]).abs() + (numbers[1] - expected[1]).abs() < 1e-9,
            "{path} is {text}"
        );
    };
    let reply = describe("mixed", "2.0.1&coverageId=coast__chart");
    assert_near(&reply, "lowerCorner", [60.2, 21.3]);
    assert_near(&reply, "origin/Point/pos", [60.79375, 21.30625]);
    assert_near(&reply, "high", [47.0, 47.0]);
    assert_near(&describe("mixed", "1.1.1&identifiers=coast:chart"), "UpperCorner", [21.9, 60.8]);
    let reply = describe("area", "1.0.0");
    assert_eq!(reply.select("CoverageOffering/name").len(), 2);
    assert_near(&reply, "Envelope/pos", [20.1, 60.1]);
    assert_near(&reply, "high", [79.0, 63.0]);
    assert_near(&describe("full", "2.0.1&coverageId=coast__chart"), "high", [159.0, 79.0]);
}

#[test]
fn a_row_filter_on_a_plain_raster_is_refused() {
    let rule = r#"[[rules]]
        priority = 1
        access = "allow"
        role = "ROWS"
        workspace = "coast"
        layer = "chart"
        read = "location = 'north.tif'""#;
    let rig = Rig::with().rules(rule).start();
    rig.user("rows").get(format!("{V2_0}&coverageId=coast__chart")).assert_refused("only for a mosaic");
}

#[test]
fn geoserver_may_say_what_is_wrong_with_a_request() {
    let rig = Rig::start();
    for (more, reason) in
        [("rangeSubset=INFRARED", "Invalid Band Name"), ("subset=Depth(1,2)", "Invalid number of dimensions")]
    {
        rig.user("area").get(format!("{V2_0}&coverageId=coast__chart&{more}")).assert_refused(reason);
    }
}

/// GeoServer 3 answers so when its WCS 1.0 extension is not installed.
#[test]
fn coverages_are_found_without_wcs_1_0() {
    for later in ["SERVICE=WCS&VERSION=2.0.1", "SERVICE=WCS&VERSION=1.1.1"] {
        let rig = Rig::with().rerouted("SERVICE=WCS&VERSION=1.0.0", later).start();
        let reply = rig.user("area").get(format!("{V2_0}&coverageId=coast__depths"));
        Raster::of(&reply).assert_masked("area", "depths", 4326);
    }
}

#[test]
fn a_box_that_barely_meets_the_area_gives_those_few_cells() {
    let path = format!(
        "{V1_0}&coverage=coast:depths&crs=EPSG:4326&bbox=20.1,60.875,20.5,61&resx=0.0125&resy=0.0125"
    );
    let raster = Raster::of(&Rig::start().user("area").get(path));
    assert_eq!(raster.assert_in_place().cells().filter(|(_, value)| value.is_some()).count(), 2 * 32);
}

#[test]
fn no_overview_coarser_than_the_reply_is_read_under_an_area() {
    let rig = Rig::start();
    for (asked, sent) in [("SPEED", "QUALITY"), ("nearest", "QUALITY"), ("IGNORE", "IGNORE")] {
        rig.user("area")
            .get(format!("{V2_0}&coverageId=coast__depths&scaleFactor=0.2&overviewPolicy={asked}"))
            .assert_ok();
        assert_eq!(rig.upstream().take_requests().pop().unwrap().parameter("OVERVIEWPOLICY").unwrap(), sent);
    }
}
