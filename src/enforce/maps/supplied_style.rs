//! Styles that the client supplies. They pass wherever they can reveal nothing.

use super::layer::Supplied;
use super::wms_only_layer;
use crate::enforce::core::{Context, Granted, Limit, Settings};
use crate::enforce::features::GrantedType;
use crate::filter::Spatial;
use crate::geoserver::catalog::{Column, Kind};
use crate::ows::Exception;
use crate::ows::wms::sld::{Fragment, StyleReferences};

/// Beside a filter's functions: those that depend on the request or on the drawn geometry alone.
const STYLE_FUNCTIONS: &str = "\
    env language parameter geometry iscoverage colormap constrast contrast darken desaturate grayscale hsl \
    lighten mix saturate shade spin tint labelpoint isometric";
/// Transformations that read only the layer that is being drawn.
const TRANSFORMATIONS: &str = "\
    barnessurface bufferfeaturecollection centroid contour heatmap pointstacker polygonextraction \
    rasteraspointcollection";

const UNTRUSTED: &str =
    "GeoServer may fetch styles, graphics and features only from URLs that the operator has listed";

/// What a supplied style does with a geometry that has a hidden part.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub enum GeometryUse {
    AtMostDrawn,
    /// A symbolizer computes something from it, such as its centroid.
    Derived,
}

/// GeoServer's error for a style that names a column which the layer lacks.
pub(super) fn unusable(cause: &str) -> Exception {
    Exception::other(format!("The requested Style can not be used with this layer. {cause}"))
}

pub(super) async fn check(
    context: &Context<'_>,
    granted: &Granted,
    supplied: &Supplied,
) -> Result<GeometryUse, Exception> {
    let (name, mut uses) = (&granted.layer().name, GeometryUse::AtMostDrawn);
    if supplied.is_empty() || context.access.is_administrator() {
        return Ok(uses);
    }
    if supplied.body.is_some() && granted.has(Limit::Styles) {
        return Err(Exception::refused(format!("Your rules fix the styles of {name}; name one in STYLES")));
    }
    wms_only_layer::refuse(context, granted, "a supplied style").await?;
    for fragment in supplied.body.iter().chain(&supplied.constraints) {
        let reach = fragment.reach();
        let hides_columns = granted.has(Limit::Attributes);
        check_reach(context, &reach, !hides_columns && !granted.has(Limit::Clip))?;
        let transforms = fragment.holds("Transformation");
        if (transforms && granted.has(Limit::Area))
            || (hides_columns && (transforms || !reach.opaque.is_empty()))
        {
            let message = format!(
                "A transformation cannot be held to your limits on {name}; leave it out of the style"
            );
            return Err(Exception::refused(message));
        }
        if granted.layer().kind != Kind::Vector || (!hides_columns && !granted.has(Limit::Clip)) {
            continue;
        }
        let schema = context.catalog.schema(granted.layer()).await.require()?;
        let features = GrantedType::new(granted.clone(), Some(schema.clone()));
        let mut names = reach.drawn.iter().chain(&reach.columns).filter(|_| hides_columns);
        if let Some(spelt) = names.find(|spelt| resolve(&features, spelt).is_none()) {
            return Err(unusable(&features.illegal(spelt).message));
        }
        if features.clip()?.is_some() {
            uses = uses.max(geometry_use(&features, fragment)?);
        }
    }
    Ok(uses)
}

/// The readable column that a name stands for. A style goes upstream as it is spelt, so a prefix counts only if it
/// is the workspace: any other could make it the name of another column, or an XPath.
fn resolve(features: &GrantedType, spelt: &str) -> Option<String> {
    let name = features.column(spelt).ok()?;
    let own = features.layer().name.workspace.as_deref().map(|workspace| (workspace, name.as_str()));
    let is_qualified = own.is_some()
        && spelt.split_once(':') == own
        && features.columns().all(|column| column.name != spelt);
    (spelt.is_empty() || spelt == name || is_qualified).then_some(name)
}

/// GeoServer clips a geometry after the store has filtered and sorted by it, and before a symbolizer gets it.
fn geometry_use(features: &GrantedType, fragment: &Fragment) -> Result<GeometryUse, Exception> {
    let column = |spelt: &String| {
        let name = resolve(features, spelt)?;
        features.columns().find(|column| column.name == name)
    };
    let reads_geometry = |part: &Fragment| {
        let reach = part.reach();
        reach.transforms
            || !reach.opaque.is_empty()
            || reach.functions.iter().any(|it| it.eq_ignore_ascii_case("geometry"))
            // Without a column, a spatial operator tests the default geometry.
            || Spatial::elements().any(|operator| part.holds(operator))
            || reach.columns.iter().any(|spelt| column(spelt).is_none_or(|column| column.is_geometry))
    };
    let reach = fragment.reach();
    let is_second = |column: &Column| column.is_geometry && Some(column) != features.geometry();
    let selects = |part: &Fragment| reads_geometry(part) || !part.reach().drawn.is_empty();
    let cause = if fragment.selections().into_iter().any(selects) {
        "filter or sort by them"
    } else if reach.drawn.iter().chain(&reach.columns).filter_map(column).any(is_second) {
        "use any but the default one"
    } else {
        return Ok(if reads_geometry(fragment) { GeometryUse::Derived } else { GeometryUse::AtMostDrawn });
    };
    let name = &features.layer().name;
    Err(Exception::refused(format!(
        "The geometries of {name} are clipped to your area, so a supplied style may not {cause}"
    )))
}

/// What no style may do, whatever it draws: read another layer, a file or another server.
pub(super) fn check_reach(
    context: &Context,
    reach: &StyleReferences,
    may_compute_names: bool,
) -> Result<(), Exception> {
    if context.access.is_administrator() {
        return Ok(());
    }
    check_references(&context.access.settings, reach, may_compute_names)
}

/// The same for anyone who is no administrator.
pub fn check_references(
    settings: &Settings,
    reach: &StyleReferences,
    may_compute_names: bool,
) -> Result<(), Exception> {
    let is_safe = |name: &&String| {
        let name = name.to_ascii_lowercase();
        match name.split_once(':') {
            Some(("gs" | "vec" | "ras", process)) if TRANSFORMATIONS.split(' ').any(|it| it == process) => {
                true
            }
            _ if name == "property" && may_compute_names => true,
            _ => settings.functions.permits(&name) || STYLE_FUNCTIONS.split(' ').any(|it| it == name),
        }
    };
    if let Some(name) = reach.functions.iter().find(|name| !is_safe(name)) {
        return Err(Exception::refused(format!("The function {name:?} is not allowed in a supplied style")));
    }
    if reach.passes_cql {
        return Err(Exception::refused(
            "A transformation's parameters and columns must be named by plain literals",
        ));
    }
    if reach.computes_symbol {
        return Err(Exception::refused(
            "A computed font could be any URL; write its name out, or choose among names with Recode",
        ));
    }
    if reach.opaque.iter().any(|text| text.contains("${")) {
        return Err(Exception::refused(
            "CQL in ${...} is read only in a mark, a link or a colour map; write the expression in XML",
        ));
    }
    let is_plain = |link: &str| {
        link.chars().all(|c| c.is_alphanumeric() || "-_. /".contains(c))
            && !link.starts_with('/')
            && !link.contains("..")
    };
    let mut links = reach.links.iter().filter(|link| !is_plain(link) && !link.starts_with("data:"));
    links.try_for_each(|link| settings.trusted(link).map(drop).ok_or_else(|| Exception::refused(UNTRUSTED)))
}

/// A style on another server cannot be read before GeoServer uses it.
pub(super) fn check_remote(context: &Context, url: &str, granted: &Granted) -> Result<(), Exception> {
    if granted.has(Limit::Styles) || granted.has(Limit::Attributes) || granted.has(Limit::Clip) {
        let name = &granted.layer().name;
        return Err(Exception::refused(format!(
            "A remote style cannot be held to your limits on {name}; send SLD_BODY"
        )));
    }
    trusted(context, url).map(drop)
}

/// The URL with its dot segments resolved, if it lies under a configured prefix.
pub(super) fn trusted(context: &Context, link: &str) -> Result<String, Exception> {
    let refusal = || Exception::refused(format!("{UNTRUSTED}; put them in SLD_BODY"));
    context.access.settings.trusted(link).ok_or_else(refusal)
}
