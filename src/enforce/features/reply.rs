//! What `reply` must know to finish a reply about feature types.

use std::collections::BTreeSet;

use super::clip::TypeClip;
use super::granted_type::GrantedType;
use crate::area::Crs;
use crate::enforce::core::Granted;
use crate::geoserver::catalog::Column;
use crate::ows::wfs::Format;

/// The columns of one feature type that the caller sees.
#[derive(Clone, Debug, Default)]
pub struct ShownColumns {
    pub workspace: String,
    pub name: String,
    /// A whitelist, so that a column which appears later stays hidden. `None` shows every column.
    pub readable: Option<BTreeSet<String>>,
    /// The columns that are known to exist and are not readable.
    pub hidden: BTreeSet<String>,
    /// Bounds span all of a feature's geometries, so they go with any one of them.
    pub hides_geometry: bool,
    /// Whether a geometry that the caller did not ask for is in the reply. Its bounds may stay.
    pub has_extra_geometry: bool,
    /// Of its geometries in the reply, if that is known.
    pub crs: Option<Crs>,
    /// Whether GML would have them north first.
    pub north_first: bool,
    /// If a later query on the type shows other columns: how many features are still to come from this one.
    pub share: Option<u64>,
    /// For a shapefile or KML that is rewritten: the columns that GeoServer writes, in their order.
    pub written: Option<Vec<Column>>,
    /// For the second type of a join whose reply has no tuples.
    pub flattened: Option<Flattened>,
}

/// How a joined feature is written into the feature that it is joined to.
#[derive(Clone, Debug, Default)]
pub struct Flattened {
    /// The alias that GeoServer was sent, and the one that the client knows.
    pub sent: String,
    pub alias: String,
    /// All its columns, in order.
    pub columns: Vec<String>,
    /// Those of the other type.
    pub beside: Vec<String>,
}

impl ShownColumns {
    pub fn of(features: &GrantedType) -> Self {
        let name = &features.layer().name;
        Self {
            workspace: name.workspace.as_deref().unwrap_or_default().into(),
            name: name.local.to_string(),
            readable: features.grants().filter_map(Granted::readable_columns).reduce(|all, own| &all & &own),
            hidden: features.hidden().map(|column| column.name.clone()).collect(),
            has_extra_geometry: false,
            crs: None,
            north_first: false,
            share: None,
            written: None,
            flattened: None,
            hides_geometry: features.hidden().any(|column| column.is_geometry),
        }
    }

    /// Whether the reply shows no more of this layer's columns than its grant does.
    pub fn strip(all: &[Self], granted: &Granted) -> bool {
        let (workspace, name) = granted.layer().name.parts();
        let is_stripped = |shown: &Self| {
            shown.readable.as_ref().is_some_and(|it| it.iter().all(|column| granted.reads(column)))
        };
        let mut own =
            all.iter().filter(|shown| Some(&*shown.workspace) == workspace && shown.name == name).peekable();
        own.peek().is_some() && own.all(is_stripped)
    }

    /// Whether the features that follow are of a later query.
    pub fn is_past(&self) -> bool {
        self.share == Some(0)
    }

    pub fn shows(&self, column: &str) -> bool {
        self.readable.as_ref().is_none_or(|readable| readable.contains(column))
    }

    pub fn written_geometries(&self) -> impl Iterator<Item = &str> {
        self.written.iter().flatten().filter(|column| column.is_geometry).map(|column| column.name.as_str())
    }

    /// Whether a column is shown when the reply does not say which of these types it belongs to.
    pub fn all_show<'a>(candidates: impl Iterator<Item = &'a Self>, column: &str) -> bool {
        let mut shown = false;
        for candidate in candidates {
            if candidate.hidden.contains(column) {
                return false;
            }
            shown |= candidate.shows(column);
        }
        shown
    }
}

/// What the reply lacks, since GeoServer was not asked for the queries before the page.
#[derive(Clone, Debug, Default)]
pub struct Skipped {
    /// How many rows they match.
    pub rows: u64,
    /// By how much the page's index was lowered.
    pub shift: u64,
    /// The link to the page before, in GeoServer's words.
    pub previous: Option<String>,
}

#[derive(Clone, Debug)]
pub struct FeatureReply {
    pub format: Format,
    pub types: Vec<ShownColumns>,
    /// False if `id_policy` puts something else than the feature's id in GeoJSON's `id`.
    pub ids_name_types: bool,
    /// The caller's own request, to stand wherever GeoServer repeats the one that it got.
    pub request: Vec<(String, String)>,
    /// Whether the collection's bounds may take in rows that are hidden.
    pub distrusts_bounds: bool,
    pub skipped: Skipped,
    /// Empty unless the geometries of some type are clipped to an area.
    pub clips: Vec<TypeClip>,
}

impl FeatureReply {
    pub fn clips(&self, granted: &Granted) -> bool {
        let mut own = self.clips.iter().filter(|it| it.name == granted.layer().name);
        own.any(|it| it.clip.as_ref().is_some_and(|clip| clip.is_of(granted)))
    }

    /// Whether this is a shapefile or KML from which something may have to go.
    pub fn rewrites(&self, format: Format) -> bool {
        let must_change = |shown: &ShownColumns| {
            let has_hidden = |written: &Vec<Column>| written.iter().any(|column| !shown.shows(&column.name));
            shown
                .written
                .as_ref()
                .is_some_and(|it| format == Format::Kml || !self.clips.is_empty() || has_hidden(it))
        };
        self.format == format && self.types.iter().any(must_change)
    }

    /// Whether the reply's filter can tell each part's column, and so remove or clip it.
    pub fn knows_columns(&self) -> bool {
        match self.format {
            Format::Gml | Format::Json | Format::Csv => true,
            Format::Kml | Format::ShapeZip => self.types.iter().all(|shown| shown.written.is_some()),
            Format::Other => false,
        }
    }

    pub fn hides_columns(&self) -> bool {
        self.types.iter().any(|shown| shown.readable.is_some())
    }

    /// Counts a feature of the type at this place towards its query's [`ShownColumns::share`].
    pub fn count_feature(&mut self, index: usize) {
        if let Some(share) = self.types.get_mut(index).and_then(|shown| shown.share.as_mut()) {
            *share = share.saturating_sub(1);
        }
    }

    pub fn hides_geometry(&self) -> bool {
        self.types.iter().any(|shown| shown.hides_geometry)
    }
}
