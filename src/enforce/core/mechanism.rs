//! The words of the table: what is asked for, the kinds of limit, and the ways to apply one.

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Limit {
    /// A read filter, or in an edit a write filter.
    Rows,
    /// An area of either type.
    Area,
    /// What an area of the type `CLIP` asks beyond that.
    Clip,
    Attributes,
    Styles,
}

#[cfg(test)]
impl Limit {
    pub const ALL: [Self; 5] = [Self::Rows, Self::Area, Self::Clip, Self::Attributes, Self::Styles];
}

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Mechanism {
    /// A condition is added to the request's filter.
    Filter,
    /// The write filter is added as well.
    WriteFilter,
    /// Pixels or cells outside the area are removed from the reply.
    Mask,
    /// The reply's geometries are clipped.
    Clip,
    /// GeoServer is sent the area as its `clip` parameter.
    UpstreamClip,
    /// All that is asked for lies in the area.
    Inside,
    /// The layer holds only points, which an area's filter leaves nothing to clip of.
    Points,
    /// What is hidden is removed from the reply.
    Strip,
    /// GeoServer is asked for the readable columns alone.
    Select,
    /// The layer has no hidden column at present.
    NoneHidden,
    /// The style is a permitted one, and draws no hidden column.
    CheckStyle,
    /// The new values are tested against the limit.
    CheckValues,
    /// The request names only ids that GeoServer has just found within the limit.
    Ids,
    /// A new feature's read-only values are those of a row that the caller may change.
    Split,
}

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Operation {
    Map,
    FeatureInfo,
    Legend,
    Styles,
    DescribeLayer,
    Features,
    Join,
    Schema,
    Insert,
    /// Also a replacement.
    Update,
    Delete,
    Lock,
    CachedTile,
    TileJson,
    TileMap,
    Coverage,
    DescribeCoverage,
    /// A process reads the reply to an embedded request for features.
    ProcessFeatures,
    ProcessCoverage,
    /// A process is given a layer's name.
    ProcessLayer,
}

/// Formats, as far as they differ in what they can show.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Format {
    /// Nothing but pixels.
    Image,
    Pdf,
    Svg,
    /// A map of whole features, which links to the images of its rasters.
    Kml,
    /// The same with the images inside.
    Kmz,
    /// A Mapbox vector tile.
    VectorTile,
    /// The OpenLayers page.
    Preview,
    /// Feature info as HTML or plain text.
    Text,
    /// One whose features `reply` reads and writes.
    Streamed,
    /// The ids of the features that a lock has taken.
    Ids,
    GeoTiff,
    /// A legend that counts the features of each rule.
    Counts,
    Other,
}

/// What a request asks of one layer.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Output {
    pub operation: Operation,
    pub format: Format,
}

impl Operation {
    pub fn to(self, format: Format) -> Output {
        Output { operation: self, format }
    }

    pub(super) fn is_edit(self) -> bool {
        matches!(self, Self::Insert | Self::Update | Self::Delete | Self::Lock)
    }
}

/// For an operation whose format has no bearing on its limits.
impl From<Operation> for Output {
    fn from(operation: Operation) -> Self {
        operation.to(Format::Other)
    }
}
