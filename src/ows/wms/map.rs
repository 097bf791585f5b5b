//! What every operation that draws has in common. Each parameter that a decision depends on is read here, once.

use http::header::USER_AGENT;
use http::{HeaderMap, HeaderValue};

use super::format::{ExceptionFormat, MapFormat, Spelt};
use super::layers::{self, Entry, Language, too_large};
use super::sld::Sld;
use super::version::Version;
use super::view::MapView;
use crate::area::{Area, Crs, Grid};
use crate::ows::{Exception, Kvp, OptionList, Outgoing};

/// What every operation that draws passes on unread.
const DRAWING: [&str; 7] = [
    "ACCEPTLANGUAGES",
    "CONTENT-DISPOSITION",
    "ENV",
    "FEATUREVERSION",
    "FILENAME",
    "LANGUAGE",
    "SCALEMETHOD",
];
/// The same for GetMap alone.
const MAP: [&str; 14] = [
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
];

const COUNTING: [&str; 2] = ["COUNTMATCHED", "HIDEEMPTYRULES"];

/// What to draw, and where and how.
#[derive(Clone, Debug)]
pub struct Map {
    pub entries: Vec<Entry>,
    pub language: Language,
    pub sld: Option<Sld>,
    /// The URL of a style document on another server.
    pub remote_sld: Option<String>,
    pub frame: MapView,
    pub format: Option<Spelt<MapFormat>>,
    pub exceptions: Option<Spelt<ExceptionFormat>>,
    pub format_options: OptionList,
    pub legend_options: OptionList,
    /// `TIME`, `ELEVATION` and `DIM_*`, whose syntax depends on the layer.
    pub dimensions: Kvp,
    /// How many pixels around a feature or a point are searched.
    pub buffer: Option<u16>,
    pub clip: Option<Clip>,
    /// `MAXFEATURES` and `STARTINDEX`.
    page: Kvp,
    /// The width and height of the map whose features a legend counts.
    pub source_size: Option<(u32, u32)>,
    /// Set if GeoServer may answer from its tile cache.
    pub tiled: Option<Tiled>,
    /// Whether the client is one to which GeoServer would give the newer of its two preview pages.
    is_modern_browser: bool,
    transparent: Option<Spelt<bool>>,
    /// Its kind is `None` if it is no colour.
    background: Option<Spelt<Option<[u8; 3]>>>,
    pub passed: Passed,
}

#[derive(Clone, Debug)]
pub enum Clip {
    /// The client's own, as WKT.
    Asked(String),
    Area(Area),
}

#[derive(Clone, Debug, Default)]
pub struct Tiled {
    origin: Option<String>,
}

/// Parameters on which no limit depends. They cannot be read, so no decision can come to.
#[derive(Clone, Debug)]
pub struct Passed(Kvp);

impl Passed {
    pub fn replace(&mut self, key: &str, value: Option<&str>) -> &mut Self {
        self.0.remove(key).set_some(key, value);
        self
    }
}

impl Map {
    /// Reads the parameters of a GetMap.
    pub fn read(kvp: &Kvp) -> Result<Self, Exception> {
        let tiled = Tiled { origin: kvp.get("TILESORIGIN")?.map(Into::into) };
        Ok(Self {
            tiled: kvp.flag("TILED")?.then_some(tiled),
            ..Self::read_with(kvp, ("LAYERS", "STYLES"), &MAP)?
        })
    }

    /// `passed` are the operation's own parameters that go upstream unread.
    pub(super) fn read_with(
        kvp: &Kvp,
        (layers, styles): (&str, &str),
        passed: &[&str],
    ) -> Result<Self, Exception> {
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
        if kvp.iter().map(|(_, value)| value.len()).sum::<usize>() > Outgoing::MAX_FORM {
            return Err(too_large());
        }
        let version = Version::of(kvp.get_first(&["WMTVER", "VERSION"])?);
        let (entries, language) = layers::read_entries(kvp, layers, styles, version)?;
        Ok(Self {
            entries,
            language,
            sld: body.map(Sld::parse).transpose()?,
            remote_sld: kvp.get_any(&["SLD", "STYLE_URL"])?.filter(|_| body.is_none()).map(Into::into),
            frame: MapView::read(kvp, version)?,
            format_options: OptionList::of(kvp, "FORMAT_OPTIONS")?,
            legend_options: OptionList::of(kvp, "LEGEND_OPTIONS")?,
            format: kvp.get("FORMAT")?.map(|name| Spelt::new(name, MapFormat::parse)),
            exceptions: kvp.get("EXCEPTIONS")?.map(|name| Spelt::new(name, ExceptionFormat::parse)),
            dimensions: kvp.select(|key| matches!(key, "TIME" | "ELEVATION") || key.starts_with("DIM_"))?,
            buffer: kvp.get("BUFFER")?.map(buffer).transpose()?,
            clip: kvp.get("CLIP")?.map(|wkt| Clip::Asked(wkt.into())),
            page: kvp.select(|key| matches!(key, "MAXFEATURES" | "STARTINDEX"))?,
            source_size: None,
            tiled: None,
            is_modern_browser: false,
            transparent: kvp
                .get("TRANSPARENT")?
                .map(|text| Spelt::new(text, |it| it.eq_ignore_ascii_case("true"))),
            background: kvp.get("BGCOLOR")?.map(|text| Spelt::new(text, colour)),
            passed: Passed(kvp.select(|key| DRAWING.contains(&key) || passed.contains(&key))?),
        })
    }

    /// Every parameter but those that name layers and styles.
    pub fn parameters(&self, operation: &str) -> Kvp {
        let mut kvp =
            Kvp::from([("SERVICE", "WMS"), ("VERSION", self.frame.version.name()), ("REQUEST", operation)]);
        self.frame.write(&mut kvp);
        let clip = self.clip.as_ref().map(|clip| match clip {
            Clip::Asked(wkt) => wkt.clone(),
            Clip::Area(area) => area.to_ewkt(),
        });
        kvp.set_all(&self.passed.0).set_all(&self.page).set_all(&self.dimensions);
        kvp.set_some("FORMAT", self.format.as_ref().map(|it| &it.name))
            .set_some("EXCEPTIONS", self.exceptions.as_ref().map(|it| &it.name))
            .set_some("TRANSPARENT", self.transparent.as_ref().map(|it| &it.name))
            .set_some("BGCOLOR", self.background.as_ref().map(|it| &it.name))
            .set_some("FORMAT_OPTIONS", self.format_options.write())
            .set_some("LEGEND_OPTIONS", self.legend_options.write())
            .set_some("BUFFER", self.buffer.map(|pixels| pixels.to_string()))
            .set_some("CLIP", clip)
            .set_some("TILED", self.tiled.as_ref().map(|_| "true"))
            .set_some("TILESORIGIN", self.tiled.as_ref().and_then(|tiled| tiled.origin.as_ref()));
        kvp
    }

    /// GeoServer gives its old preview page to Internet Explorer up to 8, and to a client that does not name itself.
    pub(super) fn note_browser(&mut self, headers: &HeaderMap) {
        let is_old = |agent: &str| {
            let version = agent.rsplit_once("MSIE ").and_then(|(_, rest)| rest.split_once('.'));
            version.is_some_and(|(major, _)| major.parse().is_ok_and(|major: u32| major <= 8))
        };
        self.is_modern_browser = self.format() == MapFormat::Preview
            && headers.get(USER_AGENT).is_some_and(|agent| !agent.to_str().is_ok_and(is_old));
    }

    /// What goes upstream beside the parameters. The client's own `User-Agent` never does.
    pub fn headers(&self) -> HeaderMap {
        self.is_modern_browser
            .then(|| (USER_AGENT, HeaderValue::from_static("mapwarden")))
            .into_iter()
            .collect()
    }

    pub fn format(&self) -> MapFormat {
        self.format.as_ref().map_or(MapFormat::Other, |format| format.kind)
    }

    pub fn set_format(&mut self, name: &str) {
        self.format = Some(Spelt::new(name, MapFormat::parse));
    }

    /// For an image that is to be laid over others.
    pub fn ask_for_transparent_png(&mut self) {
        self.set_format("image/png");
        (self.transparent, self.background) = (Some(Spelt::new("true", |_| true)), None);
        self.passed.replace("PALETTE", None);
    }

    /// `crs` is the map's, which a `clip` without an SRID is in.
    pub fn clip_area(&self, crs: Crs) -> Result<Option<Area>, Exception> {
        if self.frame.is_auto() {
            return Err(Exception::refused(
                "GeoServer ignores a clip in an AUTO system, and your area needs one here. Ask in an EPSG system",
            ));
        }
        match &self.clip {
            None => Ok(None),
            Some(Clip::Area(area)) => Ok(Some(area.clone())),
            Some(Clip::Asked(wkt)) => {
                Area::from_client_wkt(wkt, crs).map(Some).map_err(|error| Exception::invalid("clip", error))
            }
        }
    }

    pub fn dimension(&self, parameter: &str) -> Option<&str> {
        self.dimensions.all(parameter).next()
    }

    /// Whether a feature that is fetched and not drawn can take the place of another.
    pub fn is_paged(&self) -> bool {
        self.page.iter().next().is_some()
    }

    /// Whether a legend of it depends on which features match each rule.
    pub fn counts_features(&self) -> bool {
        COUNTING.iter().any(|key| self.legend_options.may_be_on(key))
    }

    /// For a legend that a `layout` draws on the map, which would count every layer with the first one's filter.
    pub fn count_no_features(&mut self) {
        for key in COUNTING {
            self.legend_options.remove(key);
            self.format_options.remove(key);
        }
    }

    /// Whether it asks for nothing that would keep GeoServer from its tile cache, or make the image other than the tile.
    pub fn is_plain(&self) -> bool {
        self.sld.is_none()
            && self.remote_sld.is_none()
            && self.frame.angle == 0.0
            && self.format_options.is_empty()
            && self.legend_options.is_empty()
            && self.dimensions.iter().all(|(key, _)| key == "TIME")
            && self.buffer.is_none()
            && self.clip.is_none()
            && self.background.is_none()
            && !self.is_paged()
            && self.passed.0.iter().next().is_none()
    }

    /// The map's pixels, spelt so that GeoServer draws exactly those.
    pub fn pin(&mut self) -> Result<Grid, Exception> {
        let view = self.frame.view()?;
        self.frame.pin(&view);
        Ok(view.rotated(self.frame.angle))
    }

    /// The colour behind the layers; `None` for a transparent map.
    pub fn background(&self, can_be_transparent: bool) -> Result<Option<[u8; 3]>, Exception> {
        match &self.background {
            _ if can_be_transparent && self.transparent.as_ref().is_some_and(|it| it.kind) => Ok(None),
            None => Ok(Some([u8::MAX; 3])),
            Some(Spelt { kind: Some(colour), .. }) => Ok(Some(*colour)),
            Some(Spelt { name, .. }) => {
                Err(Exception::invalid("BGCOLOR", format!("BGCOLOR {name} is not of the form 0xRRGGBB")))
            }
        }
    }
}

fn colour(text: &str) -> Option<[u8; 3]> {
    let number = match ["0x", "0X", "#"].iter().find_map(|prefix| text.strip_prefix(prefix)) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => text.parse(),
    };
    let [_, red, green, blue] = number.ok()?.to_be_bytes();
    Some([red, green, blue])
}

fn buffer(text: &str) -> Result<u16, Exception> {
    let unreadable = |_| Exception::other(format!("BUFFER must be a whole number of pixels, not {text:?}"));
    Ok(u16::try_from(text.parse::<i32>().map_err(unreadable)?.max(0)).unwrap_or(u16::MAX))
}
