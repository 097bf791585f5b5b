//! WMS 1.1.1 and 1.3.0 requests, but for GetCapabilities.

pub mod dimension;
mod format;
mod frame;
mod layers;
mod posted;
pub mod sld;

pub use format::{InfoFormat, MapFormat};
pub use frame::Frame;
pub use layers::{Entry, Language, too_large, write_entries};
use sld::Sld;

use super::{Exception, Incoming, Kvp, OptionList, split_groups, split_list};
use crate::support::limits::Limits;

/// What every operation that draws passes on unread, beside `DIM_*`.
const DRAWING: [&str; 17] = [
    "ACCEPTLANGUAGES",
    "BGCOLOR",
    "BUFFER",
    "CLIP",
    "CONTENT-DISPOSITION",
    "ELEVATION",
    "ENV",
    "EXCEPTIONS",
    "FEATUREVERSION",
    "FILENAME",
    "FORMAT",
    "LANGUAGE",
    "MAXFEATURES",
    "SCALEMETHOD",
    "STARTINDEX",
    "TIME",
    "TRANSPARENT",
];
const MAP: [&str; 16] = [
    "EXTENDEDDATA",
    "EXTRUDE",
    "KMATTR",
    "KMLREFRESH",
    "KMLTITLE",
    "KMLVISIBLE",
    "KMPLACEMARK",
    "KMSCORE",
    "LEGEND",
    "MODE",
    "OVERLAY_MODE",
    "PALETTE",
    "SUPEROVERLAY",
    "SUPEROVERLAY_MODE",
    "TILED",
    "TILESORIGIN",
];
const INFO: [&str; 3] = ["EXCLUDE_NODATA_RESULT", "FEATURE_COUNT", "INFO_FORMAT"];
const LEGEND: [&str; 5] = ["RULE", "SCALE", "SRCHEIGHT", "SRCWIDTH", "STRICT"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Version {
    V1_1_1,
    V1_3_0,
}

impl Version {
    /// GeoServer draws by the rules of 1.1.1 unless the version is exactly 1.3.0.
    fn of(version: Option<&str>) -> Self {
        if version == Some("1.3.0") { Self::V1_3_0 } else { Self::V1_1_1 }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::V1_1_1 => "1.1.1",
            Self::V1_3_0 => "1.3.0",
        }
    }
}

#[derive(Debug)]
pub enum Request {
    Map(Map),
    /// A map whose missing parameters have defaults: `/wms/reflect`.
    Reflect(Map),
    /// The same for Google Earth: `/wms/kml`.
    Kml(Map),
    FeatureInfo(FeatureInfo),
    /// Its one entry, if it has any, is the layer.
    Legend(Map),
    DescribeLayer(Names),
    Styles(Names),
}

/// What to draw, and where and how.
#[derive(Clone, Debug)]
pub struct Map {
    pub entries: Vec<Entry>,
    pub language: Language,
    pub sld: Option<Sld>,
    /// The URL of a style document on another server.
    pub remote_sld: Option<String>,
    pub frame: Frame,
    pub format_options: OptionList,
    pub legend_options: OptionList,
    /// Parameters that are passed on unread.
    pub options: Kvp,
}

#[derive(Debug)]
pub struct FeatureInfo {
    pub map: Map,
    pub query_layers: Vec<String>,
    /// The columns wanted: none, one list for all layers, or one for each.
    pub columns: Vec<Vec<String>>,
    pub pixel: (u32, u32),
}

#[derive(Debug)]
pub struct Names {
    pub layers: Vec<String>,
    pub options: Kvp,
}

impl Request {
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        let kvp = incoming.kvp;
        if let Some(root) = incoming.xml() {
            return match incoming.is("GetMap") {
                true => posted::map(root, kvp).map(Self::Map),
                false => Err(Exception::refused(
                    "Of WMS, only GetMap and GetCapabilities are read from XML; send parameters",
                )),
            };
        }
        match incoming.operation.to_ascii_lowercase().as_str() {
            "getmap" | "map" => Map::read(kvp).map(Self::Map),
            "reflect" | "getmapreflect" => Map::read(kvp).map(Self::Reflect),
            "kml" => Map::read(kvp).map(Self::Kml),
            "getfeatureinfo" | "feature_info" => FeatureInfo::read(kvp).map(Self::FeatureInfo),
            "getlegendgraphic" => Map::read_legend(kvp).map(Self::Legend),
            "describelayer" => Names::read(kvp).map(Self::DescribeLayer),
            "getstyles" => Names::read(kvp).map(Self::Styles),
            _ => Err(incoming.unknown_operation()),
        }
    }

    /// The name that rules know the operation by.
    pub fn operation(&self) -> &'static str {
        match self {
            Self::Map(_) | Self::Reflect(_) | Self::Kml(_) => "GetMap",
            Self::FeatureInfo(_) => "GetFeatureInfo",
            Self::Legend(_) => "GetLegendGraphic",
            Self::DescribeLayer(_) => "DescribeLayer",
            Self::Styles(_) => "GetStyles",
        }
    }
}

impl Map {
    /// Reads the parameters of a GetMap.
    pub fn read(kvp: &Kvp) -> Result<Self, Exception> {
        Self::read_with(kvp, ("LAYERS", "STYLES"), &MAP)
    }

    fn read_legend(kvp: &Kvp) -> Result<Self, Exception> {
        let mut map = Self::read_with(kvp, ("LAYER", "STYLE"), &LEGEND)?;
        match map.entries.len() {
            // A legend can be of a style alone.
            0 => map.options.set_some("STYLE", kvp.get("STYLE")?),
            1 => &map.options,
            _ => return Err(Exception::invalid("layer", "A legend is of one layer or group")),
        };
        Ok(map)
    }

    fn read_with(kvp: &Kvp, (layers, styles): (&str, &str), options: &[&str]) -> Result<Self, Exception> {
        if kvp.get("REMOTE_OWS_URL")?.is_some() {
            return Err(Exception::refused(
                "REMOTE_OWS_URL is refused, since GeoServer falls back on its own layers; use a UserLayer in SLD_BODY",
            ));
        }
        let body = kvp.get_any(&["SLD_BODY", "STYLE_BODY"])?;
        if body.is_some()
            && kvp.get("STYLE_FORMAT")?.is_some_and(|format| !format.eq_ignore_ascii_case("sld"))
        {
            return Err(Exception::refused("Only styles written in SLD can be checked; send SLD"));
        }
        // GeoServer takes no more, and each part of a map that is drawn in several repeats them.
        if kvp.iter().map(|(_, value)| value.len()).sum::<usize>() > super::Outgoing::MAX_FORM {
            return Err(too_large());
        }
        let version = Version::of(kvp.get_any(&["VERSION", "WMTVER"])?);
        let (entries, language) = layers::read_entries(kvp, layers, styles, version)?;
        Ok(Self {
            entries,
            language,
            sld: body.map(Sld::parse).transpose()?,
            remote_sld: kvp.get_any(&["SLD", "STYLE_URL"])?.filter(|_| body.is_none()).map(Into::into),
            frame: Frame::read(kvp, version)?,
            format_options: OptionList::of(kvp, "FORMAT_OPTIONS")?,
            legend_options: OptionList::of(kvp, "LEGEND_OPTIONS")?,
            options: kvp
                .select(|key| DRAWING.contains(&key) || options.contains(&key) || key.starts_with("DIM_"))?,
        })
    }

    /// Every parameter but those that name layers and styles.
    pub fn parameters(&self, operation: &str) -> Kvp {
        let mut kvp =
            Kvp::from([("SERVICE", "WMS"), ("VERSION", self.frame.version.name()), ("REQUEST", operation)]);
        self.frame.write(&mut kvp);
        kvp.set_all(&self.options)
            .set_some("FORMAT_OPTIONS", self.format_options.write())
            .set_some("LEGEND_OPTIONS", self.legend_options.write());
        kvp
    }

    pub fn option(&self, key: &str) -> Option<&str> {
        self.options.all(key).next()
    }

    /// The colour behind the layers; `None` for a transparent map.
    pub fn background(&self, can_be_transparent: bool) -> Result<Option<[u8; 3]>, Exception> {
        if can_be_transparent && self.options.flag("TRANSPARENT")? {
            return Ok(None);
        }
        let text = self.option("BGCOLOR").unwrap_or("0xFFFFFF");
        let number = match ["0x", "0X", "#"].iter().find_map(|prefix| text.strip_prefix(prefix)) {
            Some(digits) => u32::from_str_radix(digits, 16),
            None => text.parse(),
        };
        let invalid =
            |_| Exception::invalid("BGCOLOR", format!("BGCOLOR {text} is not of the form 0xRRGGBB"));
        let [_, red, green, blue] = number.map_err(invalid)?.to_be_bytes();
        Ok(Some([red, green, blue]))
    }
}

impl FeatureInfo {
    pub fn read(kvp: &Kvp) -> Result<Self, Exception> {
        let coordinate = |keys: [&str; 2]| {
            let given = keys.iter().find_map(|key| kvp.get(key).transpose()).transpose()?;
            let invalid = || Exception::new("InvalidPoint", "X and Y, or I and J, are incorrectly specified");
            given.and_then(|text| text.parse().ok()).ok_or_else(invalid)
        };
        let map = Map::read_with(kvp, ("LAYERS", "STYLES"), &INFO)?;
        let pixel = match map.frame.version {
            Version::V1_1_1 => (coordinate(["X", "I"])?, coordinate(["Y", "J"])?),
            Version::V1_3_0 => (coordinate(["I", "X"])?, coordinate(["J", "Y"])?),
        };
        let lists =
            kvp.get("PROPERTYNAME")?.filter(|names| *names != "*").map(split_groups).unwrap_or_default();
        Ok(Self {
            map,
            query_layers: layer_names(kvp.get("QUERY_LAYERS")?)?,
            columns: lists.into_iter().map(|list| names(Some(list))).collect(),
            pixel,
        })
    }
}

impl Names {
    fn read(kvp: &Kvp) -> Result<Self, Exception> {
        let passed = ["EXCEPTIONS", "FORMAT_OPTIONS", "OUTPUTFORMAT", "SLDVER", "VERSION"];
        Ok(Self {
            layers: layer_names(Some(kvp.require("LAYERS")?))?,
            options: kvp.select(|key| passed.contains(&key))?,
        })
    }
}

fn layer_names(list: Option<&str>) -> Result<Vec<String>, Exception> {
    Limits::in_force().check_layers(list.into_iter().flat_map(split_list).count())?;
    Ok(names(list))
}

fn names(list: Option<&str>) -> Vec<String> {
    list.into_iter().flat_map(split_list).filter(|name| !name.is_empty()).map(Into::into).collect()
}
