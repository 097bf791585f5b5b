//! What is known of GeoServer's processes. Any other may read whatever it likes, so it is not offered.

/// Those of GeoTools, in `vec`, `ras` and the older `gs` and `gt`. They read nothing but their inputs.
///
/// Left out are `Jiffle`, which runs a script, and `StyleCoverage`, whose style can fetch and query.
const SELF_CONTAINED: &str = "\
    Aggregate BarnesSurface Bounds BufferFeatureCollection Centroid ClassifyByRange Clip CollectGeometries Count \
    Feature FeatureClassStats Grid GroupCandidateSelection Heatmap InclusionFeatureCollection \
    IntersectionFeatureCollection LRSGeocode LRSMeasure LRSSegment Nearest PagedUnique PointBuffers PointStacker \
    Query RectangularClip Reproject ReprojectGeometry Simplify Snap Transform UnionFeatureCollection Unique \
    VectorToRaster VectorZonalStatistics \
    AddCoverages Affine AreaGrid BandMerge BandSelect Contour ConvolveCoverage CoverageClassStats CropCoverage \
    MultiplyCoverages NormalizeCoverage PolygonExtraction RangeLookup RasterAsPointCollection \
    RasterZonalStatistics RasterZonalStatistics2 ScaleCoverage TransparencyFill";

/// Those with no input that names a column, or that is a filter or an expression.
const NAMING_NO_COLUMN: &str = "\
    Bounds Centroid Clip CollectGeometries Count InclusionFeatureCollection Nearest RectangularClip Reproject \
    Simplify Snap UnionFeatureCollection";

/// Inputs whose bounds are neither read nor handed on to the result.
const WITHOUT_BOUNDS: [(&str, &str); 9] = [
    ("Aggregate", "features"),
    ("Centroid", "features"),
    ("CollectGeometries", "features"),
    ("Count", "features"),
    ("InclusionFeatureCollection", "second"),
    ("IntersectionFeatureCollection", "second feature collection"),
    ("PagedUnique", "features"),
    ("Unique", "features"),
    ("VectorZonalStatistics", "data"),
];

/// The formats of `gs:Download` that have no bounds, or work them out from the rows.
const FORMATS_WITHOUT_BOUNDS: [&str; 3] = ["application/json", "application/zip", "text/csv"];

/// What an input is to its process, beyond data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Filter,
    /// A literal that is read as a condition in ECQL.
    Condition,
    Expression,
    /// `name=expression`, several times.
    Definitions,
}

pub fn is_known(process: &str) -> bool {
    let is_built_in = match process.split_once(':') {
        Some(("geo" | "JTS", name)) => !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric()),
        Some(("vec" | "ras" | "gs" | "gt", name)) => SELF_CONTAINED.split(' ').any(|known| known == name),
        _ => false,
    };
    is_built_in || layer_input(process).is_some()
}

/// A process may hand a column's name on to the store, which knows the hidden ones too.
pub fn may_name_columns(process: &str) -> bool {
    match process.split_once(':') {
        Some(("geo" | "JTS", _)) => false,
        Some(("vec" | "gs", name)) => !NAMING_NO_COLUMN.split(' ').any(|known| known == name),
        _ => true,
    }
}

/// Whether the process, or whatever takes its result, may ask the store for the bounds of this input.
pub fn may_take_bounds(process: &str, input: &str) -> bool {
    !matches!(process.split_once(':'), Some(("vec" | "gs", name)) if WITHOUT_BOUNDS.contains(&(name, input)))
}

/// Whether it adds a spatial test to the store's filter, and hands on the bounds of what is left.
pub fn adds_place(process: &str) -> bool {
    matches!(process.split_once(':'), Some((_, "Clip" | "RectangularClip")))
}

/// Whether a process that is given a layer's name may write the store's bounds in this format.
pub fn may_write_bounds(process: &str, format: Option<&str>) -> bool {
    process == "gs:Download" && format.is_none_or(|format| !FORMATS_WITHOUT_BOUNDS.contains(&format))
}

/// The literal that names a layer, for the processes that read one so. Each has an input `filter` too.
pub fn layer_input(process: &str) -> Option<&'static str> {
    match process {
        "gs:Download" | "gs:DownloadEstimator" => Some("layerName"),
        "gs:GetFullCoverage" => Some("name"),
        _ => None,
    }
}

pub fn role(process: &str, input: &str) -> Option<Role> {
    match (process.split_once(':')?.1, input) {
        ("Query" | "Download" | "DownloadEstimator" | "GetFullCoverage", "filter") => Some(Role::Filter),
        ("PointStacker", "filter") => Some(Role::Condition),
        ("Transform", "transform") => Some(Role::Definitions),
        ("Heatmap", "weightAttr") | ("BarnesSurface", "valueAttr") | ("VectorToRaster", "attribute") => {
            Some(Role::Expression)
        }
        _ => None,
    }
}
