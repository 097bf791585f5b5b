//! WCS 1.0, 1.1 and 2.0: DescribeCoverage and GetCoverage.
//!
//! A request in XML is turned into its parameters, and goes upstream in that form.

mod document;
mod subset;
mod version;

use http::StatusCode;

pub use self::subset::{BoundingBox, Subset};
use self::version::GEOTIFF_OPTIONS;
pub use self::version::Version;
use super::kvp::split_list;
use super::{Exception, Incoming, Kvp};
use crate::filter::Filter;
use crate::support::limits::RequestLimits;

#[derive(Debug, PartialEq)]
pub struct Request {
    pub version: Version,
    /// One for GetCoverage. None asks WCS 1.0 to describe them all.
    pub coverages: Vec<String>,
    /// `None` for DescribeCoverage.
    pub selection: Option<Selection>,
    number: String,
}

/// What GetCoverage wants of its coverage.
#[derive(Debug, PartialEq)]
pub struct Selection {
    /// WCS 1.0 and 1.1.
    pub bbox: Option<BoundingBox>,
    /// WCS 2.0.
    pub subsets: Vec<Subset>,
    /// Chooses among a mosaic's granules.
    pub filter: Filter,
    /// In WCS 1.1's XML no grid means the coverage's own. In parameters, GeoServer would resample it.
    pub keeps_native_crs: bool,
    pub parameters: Kvp,
}

impl Request {
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        let describes = incoming.is("DescribeCoverage");
        if !describes && !incoming.is("GetCoverage") {
            let is_2_0 = incoming.version()?.is_some_and(|version| version.starts_with("2.0"));
            let status = is_2_0.then_some(StatusCode::NOT_IMPLEMENTED);
            return Err(Exception { status, ..incoming.unknown_operation() });
        }
        let number = incoming.version()?.ok_or_else(|| Exception::missing("version"))?;
        let version = Version::parse(number)?;
        let from_xml =
            incoming.xml().map(|root| document::parameters(root, version, describes)).transpose()?;
        let kvp = from_xml.as_ref().unwrap_or(incoming.kvp);
        let key = version.coverage_key(describes);
        let named = match (version, describes) {
            (Version::V1_0, false) => kvp.get_any(&["COVERAGE", "SOURCECOVERAGE"])?,
            _ => kvp.get(&key.to_ascii_uppercase())?,
        };
        RequestLimits::in_force().check_layers(named.into_iter().flat_map(split_list).count())?;
        let coverages: Vec<String> = named.into_iter().flat_map(split_list).map(Into::into).collect();
        match coverages.len() {
            0 if version == Version::V2_0 => {
                let empty = Exception { code: "emptyCoverageIdList", ..Exception::missing(key) };
                return Err(empty.with_status(StatusCode::NOT_FOUND));
            }
            0 if !describes || version != Version::V1_0 => return Err(Exception::missing(key)),
            2.. if !describes => {
                return Err(Exception::invalid(key, "GetCoverage takes one coverage at a time"));
            }
            _ => {}
        }
        let selection = (!describes).then(|| Selection::read(kvp, incoming, version)).transpose()?;
        Ok(Self { version, coverages, selection, number: number.into() })
    }

    pub fn write(&self) -> Result<Kvp, Exception> {
        let operation = if self.selection.is_some() { "GetCoverage" } else { "DescribeCoverage" };
        let mut kvp = Kvp::from([("SERVICE", "WCS"), ("VERSION", &self.number), ("REQUEST", operation)]);
        let key = self.version.coverage_key(self.selection.is_none()).to_ascii_uppercase();
        kvp.set(&key, self.coverages.join(","));
        let Some(selection) = &self.selection else { return Ok(kvp) };
        kvp.set_all(&selection.parameters);
        if let Some(bbox) = &selection.bbox {
            bbox.write(self.version, &mut kvp);
        }
        for subset in &selection.subsets {
            kvp.push("SUBSET", subset.to_string());
        }
        // GeoServer ignores `FILTER` here without a word.
        if selection.filter != Filter::Include {
            kvp.set("CQL_FILTER", selection.filter.to_ecql()?);
        }
        Ok(kvp)
    }
}

impl Selection {
    /// GeoServer takes the filter from the URL even when the rest is in XML.
    fn read(kvp: &Kvp, incoming: &Incoming, version: Version) -> Result<Self, Exception> {
        let query = incoming.kvp;
        let keeps_native_crs =
            version == Version::V1_1 && incoming.xml().is_some() && kvp.get("GRIDBASECRS")?.is_none();
        if version == Version::V1_1 && kvp.flag("STORE")? {
            return Err(Exception::refused(
                "A stored coverage would be open to everybody. Ask without store",
            )
            .at("store"));
        }
        let mut parameters = kvp.select(|key| version.passes(key))?;
        // Since 2.27, GeoServer clips a coverage to `clip`.
        parameters.set_all(&query.select(|key| matches!(key, "CLIP" | "CONTENT-DISPOSITION" | "FILENAME"))?);
        let mut subsets = Vec::new();
        if version == Version::V2_0 {
            for option in GEOTIFF_OPTIONS {
                parameters.set_some(option, kvp.get_any(&[option, &format!("GEOTIFF:{option}")])?);
            }
            subsets = kvp.all("SUBSET").map(Subset::parse).collect::<Result<_, _>>()?;
        }
        let filters = match (query.get("FILTER")?, query.get("CQL_FILTER")?) {
            (Some(_), Some(_)) => {
                return Err(Exception::invalid("filter", "Give either filter or cql_filter"));
            }
            (Some(xml), None) => Filter::list_from_xml(xml)?,
            (None, Some(ecql)) => Filter::list_from_ecql(ecql)?,
            (None, None) => Vec::new(),
        };
        let filter = filters.into_iter().next().unwrap_or(Filter::Include);
        Ok(Self { bbox: BoundingBox::read(kvp, version)?, subsets, filter, keeps_native_crs, parameters })
    }

    /// Whether the format is GeoTIFF by any of its names, or is left to the server.
    pub fn takes_geotiff(&self) -> Result<bool, Exception> {
        let names =
            ["tif", "tiff", "geotiff", "image/tiff", "image/geotiff", "image/tiff;application=geotiff"];
        let format = self.parameters.get("FORMAT")?;
        Ok(format.is_none_or(|format| names.iter().any(|name| name.eq_ignore_ascii_case(format))))
    }
}

#[cfg(test)]
mod tests {
    use http::HeaderMap;

    use super::*;
    use crate::ows::{Payload, Route};

    fn written(query: &str, body: &str) -> Result<String, Exception> {
        let (route, headers) = (Route::parse("/wcs").unwrap(), HeaderMap::new());
        let payload = Payload::read(Some(query), None, body.as_bytes())?;
        let kvp = Request::read(&Incoming::new(&route, &headers, &payload)?)?.write()?;
        Ok(kvp.iter().skip(3).map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join("&"))
    }

    #[test]
    fn only_known_parameters_are_written() {
        let query = "request=GetCoverage&version=2.0.1&coverageId=a__b&subset=Lat( 1 ,2)&subset=t(%222020,1%22)\
            &geotiff:compression=LZW&identifier=c&feature_id=1&clip=POLYGON EMPTY";
        let expected =
            r#"COVERAGEID=a__b&CLIP=POLYGON EMPTY&COMPRESSION=LZW&SUBSET=Lat(1,2)&SUBSET=t("2020,1")"#;
        assert_eq!(written(query, "").unwrap(), expected);
    }

    #[test]
    fn bad_requests_are_refused_by_name() {
        for (query, locator) in [
            ("coverageId=a", "version"),
            ("version=3&coverageId=a", "version"),
            ("version=2.0.1", "coverageId"),
            ("version=2.0.1&coverageId=a,b", "coverageId"),
            ("version=2.0.1&coverageId=a&subset=Lat(1,2,3)", "subset"),
            ("version=2.0.1&coverageId=a&subset=Lat(1)(2)", "subset"),
            ("version=1.0.0&coverage=a&sourceCoverage=b", "SOURCECOVERAGE"),
            ("version=1.0.0&coverage=a&crs=EPSG:4326&bbox=0,0,NaN,1", "bbox"),
            ("version=1.1.1&identifier=a&boundingbox=0,0,1,1", "BoundingBox"),
            ("version=1.1.1&identifier=a&store=TRUE", "store"),
        ] {
            let error = written(&format!("request=GetCoverage&{query}"), "").unwrap_err();
            assert_eq!(error.locator.as_deref(), Some(locator), "{query}");
        }
    }

    #[test]
    fn text_in_xml_cannot_become_a_parameter_or_a_subset() {
        let axis = "<GetCoverage service='WCS' version='1.0.0'><sourceCoverage>a</sourceCoverage><rangeSubset>\
            <axisSubset name='coverage'><singleValue>b</singleValue></axisSubset></rangeSubset></GetCoverage>";
        assert!(written("", axis).unwrap_err().message.contains("WCS 2.0"));
        let slice = "<GetCoverage service='WCS' version='2.0.1'><CoverageId>a</CoverageId><DimensionSlice>\
            <Dimension>Lat</Dimension><SlicePoint>1\",\"2</SlicePoint></DimensionSlice></GetCoverage>";
        assert_eq!(written("", slice).unwrap_err().locator.as_deref(), Some("subset"));
    }
}
