//! Each operation's request.

use super::format::{InfoFormat, Spelt};
use super::map::Map;
use super::posted;
use super::version::Version;
use crate::ows::{Exception, Incoming, Kvp, OptionList, split_groups, split_list};
use crate::support::limits::RequestLimits;

/// What each operation passes on unread, beside what all that draw do.
const INFO: [&str; 2] = ["EXCLUDE_NODATA_RESULT", "FEATURE_COUNT"];
const LEGEND: [&str; 5] = ["RULE", "SCALE", "SRCHEIGHT", "SRCWIDTH", "STRICT"];

#[derive(Debug)]
pub enum Request {
    Map(Map),
    /// A map whose missing parameters have defaults: `/wms/reflect`.
    Reflect(Map),
    /// The same for Google Earth: `/wms/kml`.
    Kml(Map),
    FeatureInfo(FeatureInfo),
    /// Its one entry is the layer. Without one, it is a legend of the `style` alone.
    Legend {
        map: Map,
        style: String,
    },
    DescribeLayer(Names),
    Styles(Names),
}

#[derive(Debug)]
pub struct FeatureInfo {
    pub map: Map,
    pub query_layers: Vec<String>,
    /// The columns wanted: none, one list for all layers, or one for each.
    pub columns: Vec<Vec<String>>,
    pub pixel: (u32, u32),
    pub format: Option<Spelt<Option<InfoFormat>>>,
}

#[derive(Debug)]
pub struct Names {
    pub layers: Vec<String>,
    pub options: Kvp,
}

impl Request {
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        let mut request = Self::of_operation(incoming)?;
        request.map_mut().into_iter().for_each(|map| map.note_browser(incoming.headers));
        Ok(request)
    }

    /// For the operations that draw.
    pub fn map_mut(&mut self) -> Option<&mut Map> {
        match self {
            Self::Map(map) | Self::Reflect(map) | Self::Kml(map) | Self::Legend { map, .. } => Some(map),
            Self::FeatureInfo(info) => Some(&mut info.map),
            Self::DescribeLayer(_) | Self::Styles(_) => None,
        }
    }

    fn of_operation(incoming: &Incoming) -> Result<Self, Exception> {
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
            "getlegendgraphic" => Self::legend(kvp),
            "describelayer" => Names::read(kvp).map(Self::DescribeLayer),
            "getstyles" => Names::read(kvp).map(Self::Styles),
            _ => Err(incoming.unknown_operation()),
        }
    }

    fn legend(kvp: &Kvp) -> Result<Self, Exception> {
        let mut map = Map::read_with(kvp, ("LAYER", "STYLE"), &LEGEND)?;
        let size = |key| kvp.get(key).ok().flatten()?.parse().ok().filter(|pixels| *pixels > 0);
        map.source_size = size("SRCWIDTH").zip(size("SRCHEIGHT"));
        if map.entries.len() > 1 {
            return Err(Exception::invalid("layer", "A legend is of one layer or group"));
        }
        Ok(Self::Legend { map, style: kvp.get("STYLE")?.unwrap_or_default().into() })
    }

    /// The name that rules know the operation by.
    pub fn operation(&self) -> &'static str {
        match self {
            Self::Map(_) | Self::Reflect(_) | Self::Kml(_) => "GetMap",
            Self::FeatureInfo(_) => "GetFeatureInfo",
            Self::Legend { .. } => "GetLegendGraphic",
            Self::DescribeLayer(_) => "DescribeLayer",
            Self::Styles(_) => "GetStyles",
        }
    }
}

impl FeatureInfo {
    pub fn read(kvp: &Kvp) -> Result<Self, Exception> {
        let coordinate = |keys: [&str; 2]| {
            let given = kvp.get_first(&keys)?;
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
            format: kvp.get("INFO_FORMAT")?.map(|name| Spelt::new(name, InfoFormat::parse)),
        })
    }

    /// `None` for one that is not known here.
    pub fn format(&self) -> Option<InfoFormat> {
        self.format.as_ref().map_or(Some(InfoFormat::Text), |format| format.kind)
    }
}

impl Names {
    fn read(kvp: &Kvp) -> Result<Self, Exception> {
        let passed = ["EXCEPTIONS", "OUTPUTFORMAT", "SLDVER", "VERSION"];
        let mut options = kvp.select(|key| passed.contains(&key))?;
        options.set_some("FORMAT_OPTIONS", OptionList::harmless(kvp, "FORMAT_OPTIONS")?.write());
        Ok(Self { layers: layer_names(Some(kvp.require("LAYERS")?))?, options })
    }
}

fn layer_names(list: Option<&str>) -> Result<Vec<String>, Exception> {
    RequestLimits::in_force().check_layers(list.into_iter().flat_map(split_list).count())?;
    Ok(names(list))
}

fn names(list: Option<&str>) -> Vec<String> {
    list.into_iter().flat_map(split_list).filter(|name| !name.is_empty()).map(Into::into).collect()
}
