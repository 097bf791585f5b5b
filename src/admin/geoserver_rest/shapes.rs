//! What a workspace's administrator may put in each of GeoServer's configuration documents.
//!
//! GeoServer fills any field of its objects from a document, ids and references included. So each is listed here.

use self::Shape::{Fields, Ignored, List, Text, Value};
use super::lookup::Kind;
use super::route::StoreKind;

/// The names of fields, with spaces between them, and their shape.
pub type Field = (&'static str, Shape);

#[derive(Clone, Copy)]
pub enum Shape {
    /// Text that names nothing.
    Text,
    Value(Check),
    /// GeoServer writes it and has no need to read it.
    Ignored,
    /// Each may stand once.
    Fields(&'static [&'static [Field]]),
    /// Each may be repeated.
    List(&'static [Field]),
    Attribute,
    /// Texts by language.
    Translations,
    /// The path's workspace, its namespace, or a store or resource in it. The path decides, so it is not sent.
    Owner,
    Reference(Kind),
    /// A layer or a group, by its `type`.
    Member,
    /// `<entry key="...">`, with text or one of these.
    Entries(&'static [Field]),
    /// `<entry>` with a key and a value as its children.
    Parameters(Reader),
    ParameterFilter,
    /// Needs the right to manage stores.
    OfStores(&'static Shape),
}

#[derive(Clone, Copy)]
pub enum Check {
    /// It may become the name of a file.
    Name,
    /// It may be quoted in SQL, or become the name of a file.
    NativeName,
    StyleFile,
    StyleFormat,
    JavaClass,
    /// GeoServer opens it.
    Link,
    Condition,
    Expression,
    TileLayer,
}

/// What takes a parameter.
#[derive(Clone, Copy, PartialEq)]
pub enum Reader {
    Coverage,
    Wms,
}

pub struct Document {
    pub root: &'static [&'static str],
    pub shape: Shape,
}

const STRINGS: Shape = List(&[("string keyword", Text)]);
const BOUNDS: Shape = Fields(&[&[("minx maxx miny maxy minz maxz crs", Text)]]);
const LINKS: Shape =
    List(&[("metadataLink dataLink", Fields(&[&[("type about metadataType content", Text)]]))]);
const LEGEND: Shape = Fields(&[&[("width height format", Text), ("onlineResource", Value(Check::Link))]]);
const STYLES: Shape = List(&[("style", Shape::Reference(Kind::Style))]);
const MEMBERS: Shape = List(&[("published layer", Shape::Member)]);

const DIMENSION: Shape = Fields(&[&[
    ("enabled attribute endAttribute presentation resolution units unitSymbol startValue endValue", Text),
    ("nearestMatchEnabled rawNearestMatchEnabled acceptableInterval nearestFailBehavior", Text),
    ("defaultValue", Fields(&[&[("strategy referenceValue", Text)]])),
]]);
const SQL_VIEW: Shape = List(&[
    ("name sql escapeSql keyColumn", Text),
    ("geometry", Fields(&[&[("name type srid", Text)]])),
    ("parameter", Fields(&[&[("name defaultValue regexpValidator", Text)]])),
]);

const OBJECT: &[Field] = &[
    ("name", Value(Check::Name)),
    ("dateCreated dateModified modifiedBy", Ignored),
    (
        "metadata",
        Shape::Entries(&[("dimensionInfo", DIMENSION), ("virtualTable", Shape::OfStores(&SQL_VIEW))]),
    ),
];
const DESCRIBED: &[Field] = &[
    ("title abstract abstractTxt description enabled advertised", Text),
    ("internationalTitle internationalAbstract", Shape::Translations),
    ("keywords", STRINGS),
    ("metadataLinks dataLinks", LINKS),
];
const PUBLISHED: &[Field] = &[
    ("attribution", Fields(&[&[("title href logoURL logoWidth logoHeight logoType", Text)]])),
    ("authorityURLs", List(&[("AuthorityURL", Fields(&[&[("name href", Text)]]))])),
    ("identifiers", List(&[("Identifier", Fields(&[&[("authority identifier", Text)]]))])),
];
const RESOURCE: &[Field] = &[
    ("nativeName", Value(Check::NativeName)),
    ("namespace store", Shape::Owner),
    ("nativeCRS srs projectionPolicy serviceConfiguration simpleConversionEnabled", Text),
    ("nativeBoundingBox latLonBoundingBox", BOUNDS),
    ("alias disabledServices responseSRS", STRINGS),
];

pub const STYLE: Document = Document {
    root: &["style"],
    shape: Fields(&[
        OBJECT,
        &[
            ("workspace", Shape::Owner),
            ("filename", Value(Check::StyleFile)),
            ("format", Value(Check::StyleFormat)),
            ("languageVersion", Fields(&[&[("version", Text)]])),
            ("legend", LEGEND),
        ],
    ]),
};

/// A style that is added to a layer.
pub const LAYER_STYLE: Document = Document { root: &["style"], shape: Shape::Reference(Kind::Style) };

pub const LAYER: Document = Document {
    root: &["layer"],
    shape: Fields(&[
        OBJECT,
        DESCRIBED,
        PUBLISHED,
        &[
            ("path type queryable opaque defaultWMSInterpolationMethod", Text),
            ("resource", Shape::Owner),
            ("defaultStyle", Shape::Reference(Kind::Style)),
            ("styles", STYLES),
            ("legend", LEGEND),
        ],
    ]),
};

const GROUP_STYLE: Shape = Fields(&[
    DESCRIBED,
    &[
        ("id", Ignored),
        ("name", Fields(&[&[("name", Value(Check::Name))]])),
        ("layers", MEMBERS),
        ("styles", STYLES),
    ],
]);

pub const GROUP: Document = Document {
    root: &["layerGroup"],
    shape: Fields(&[
        OBJECT,
        DESCRIBED,
        PUBLISHED,
        &[
            ("mode queryDisabled", Text),
            ("workspace", Shape::Owner),
            ("bounds", BOUNDS),
            ("publishables layers", MEMBERS),
            ("styles", STYLES),
            ("rootLayer", Shape::Reference(Kind::Layer)),
            ("rootLayerStyle", Shape::Reference(Kind::Style)),
            ("layerGroupStyles", List(&[("LayerGroupStyle", GROUP_STYLE)])),
        ],
    ]),
};

const COLUMN: Shape = Fields(&[&[
    ("name", Value(Check::NativeName)),
    ("minOccurs maxOccurs nillable length", Text),
    ("description", Shape::Translations),
    ("binding", Value(Check::JavaClass)),
    ("source", Value(Check::Expression)),
]]);
const FEATURE_TYPE: &[Field] = &[
    ("maxFeatures numDecimals padWithZeros forcedDecimal overridingServiceSRS skipNumberMatched", Text),
    ("circularArcPresent linearizationTolerance encodeMeasures", Text),
    ("cqlFilter", Value(Check::Condition)),
    ("attributes", List(&[("attribute", COLUMN)])),
];

const GRID: Shape = Fields(&[&[
    ("dimension", Shape::Attribute),
    ("range", Fields(&[&[("low high", Text)]])),
    ("transform", Fields(&[&[("scaleX scaleY shearX shearY translateX translateY", Text)]])),
    ("crs", Text),
]]);
const BAND: Shape = Fields(&[&[
    ("name description unit", Text),
    ("range", Fields(&[&[("min max", Text)]])),
    ("nullValues", List(&[("double", Text)])),
    ("dimensionType", Fields(&[&[("name", Text)]])),
]]);
const COVERAGE: &[Field] = &[
    ("nativeFormat defaultInterpolationMethod", Text),
    ("nativeCoverageName", Value(Check::NativeName)),
    ("supportedFormats interpolationMethods requestSRS", STRINGS),
    ("grid", GRID),
    ("dimensions", List(&[("coverageDimension", BAND)])),
    ("parameters", Shape::Parameters(Reader::Coverage)),
];
const WMS_LAYER: &[Field] = &[
    ("forcedRemoteStyle preferredFormat minScale maxScale metadataBBoxRespected", Text),
    ("selectedRemoteFormats selectedRemoteStyles", STRINGS),
    ("allAvailableRemoteStyles", Ignored),
];

pub fn published(kind: StoreKind) -> Document {
    match kind {
        StoreKind::Data => {
            Document { root: &["featureType"], shape: Fields(&[OBJECT, DESCRIBED, RESOURCE, FEATURE_TYPE]) }
        }
        StoreKind::Coverage => {
            Document { root: &["coverage"], shape: Fields(&[OBJECT, DESCRIBED, RESOURCE, COVERAGE]) }
        }
        StoreKind::Wms => {
            Document { root: &["wmsLayer"], shape: Fields(&[OBJECT, DESCRIBED, RESOURCE, WMS_LAYER]) }
        }
        StoreKind::Wmts => Document { root: &["wmtsLayer"], shape: Fields(&[OBJECT, DESCRIBED, RESOURCE]) },
    }
}

pub fn store(kind: StoreKind) -> Document {
    const STORE: &[Field] = &[
        ("description type enabled disableOnConnFailure url capabilitiesURL user password", Text),
        (
            "maxConnections readTimeout connectTimeout useConnectionPooling headerName headerValue authKey",
            Text,
        ),
        ("workspace", Shape::Owner),
        ("connectionParameters", Shape::Entries(&[])),
        ("_default __default featureTypes coverages wmslayers wmsLayers layers", Ignored),
    ];
    let root: &[_] = match kind {
        StoreKind::Data => &["dataStore"],
        StoreKind::Coverage => &["coverageStore"],
        StoreKind::Wms => &["wmsStore"],
        StoreKind::Wmts => &["wmtsStore"],
    };
    Document { root, shape: Fields(&[OBJECT, STORE]) }
}

const TILE_BOUNDS: Shape = Fields(&[&[("coords", List(&[("double", Text)]))]]);
const GRID_SUBSET: Shape = Fields(&[&[
    ("gridSetName zoomStart zoomStop minCachedLevel maxCachedLevel", Text),
    ("extent", TILE_BOUNDS),
]]);
const EXPIRATION: Shape = Fields(&[&[("minZoom expiration", Shape::Attribute)]]);
const FILTERS: &str = "stringParameterFilter regexParameterFilter floatParameterFilter integerParameterFilter styleParameterFilter";

pub const PARAMETER_FILTER: &[Field] =
    &[("key regex threshold", Text), ("normalize", Fields(&[&[("case locale", Text)]]))];

pub const TILE_LAYER: Document = Document {
    root: &["GeoServerLayer"],
    shape: Fields(&[&[
        ("id", Ignored),
        ("name", Value(Check::TileLayer)),
        ("enabled inMemoryCached blobStoreId expireCache expireClients gutter autoCacheStyles", Text),
        ("mimeFormats", STRINGS),
        ("gridSubsets", List(&[("gridSubset", GRID_SUBSET)])),
        ("metaWidthHeight", List(&[("int", Text)])),
        ("expireCacheList", List(&[("expirationRule", EXPIRATION)])),
        ("cacheWarningSkips", List(&[("warning", Text)])),
        ("parameterFilters", List(&[(FILTERS, Shape::ParameterFilter)])),
    ]]),
};

const TILE_RANGE: &[Field] =
    &[("gridSetId", Text), ("bounds", TILE_BOUNDS), ("parameters", Shape::Parameters(Reader::Wms))];

pub const SEED: Document = Document {
    root: &["seedRequest"],
    shape: Fields(&[
        TILE_RANGE,
        &[
            ("name", Value(Check::TileLayer)),
            ("zoomStart zoomStop format type threadCount filterUpdate", Text),
            ("tileFailureRetryCount tileFailureRetryWaitTime totalFailuresBeforeAborting", Text),
            ("srs", Fields(&[&[("number", Text)]])),
        ],
    ]),
};

pub const TRUNCATIONS: [&[&str]; 4] =
    [&["truncateLayer"], &["truncateParameters"], &["truncateOrphans"], &["truncateExtent"]];
pub const TRUNCATION: Shape = Fields(&[TILE_RANGE, &[("layerName", Value(Check::TileLayer))]]);
