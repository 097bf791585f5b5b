//! Which of GeoServer's own styles a caller may draw a layer in.

use super::layer::{MapLayer, Supplied};
use super::supplied_style::{self, GeometryUse};
use super::wms_only_layer;
use crate::enforce::core::{Context, Format, Granted, Limit, Operation, Output};
use crate::geoserver::catalog::{Fact, Kind, Name, Schema};
use crate::ows::Exception;
use crate::ows::wms::sld::{Fragment, Style, StyleReferences, StyledLayer};
use crate::ows::wms::{Entry, rendering_failed};

/// Every GeoServer has these, so they tell nothing about a layer that uses them.
const BUILT_IN: [&str; 5] = ["generic", "line", "point", "polygon", "raster"];

/// The vendor options that list the columns of a vector tile. A label is left out where one of its own is null.
const LABEL_COLUMNS: &str = "vt-label-attributes";
const TILE_COLUMNS: [&str; 2] = ["vt-attributes", LABEL_COLUMNS];

pub(super) fn missing(style: &str) -> Exception {
    Exception::new("StyleNotDefined", format!("No such style: {style}"))
}

/// The name to send for the style that was asked for. Empty is the layer's default.
pub fn choose(granted: &Granted, asked: &str) -> Result<String, Exception> {
    if asked.is_empty() {
        return Ok(granted.default_style().unwrap_or_default().into());
    }
    let style = granted.layer().qualify_style(asked);
    if is_one_name(style) && granted.permits_style(style) { Ok(style.into()) } else { Err(missing(asked)) }
}

/// A layer in one of the styles that the client's document gives it.
pub fn in_supplied_style(
    granted: Granted,
    entry: &Entry,
    layer: &StyledLayer,
    style: Option<&Style>,
) -> Result<MapLayer, Exception> {
    let supplied =
        Supplied { body: style.and_then(|style| style.body.clone()), constraints: layer.constraints.clone() };
    let stored = match &supplied.body {
        Some(_) => String::new(),
        None => choose(&granted, style.map_or(&entry.style, |style| &style.name))?,
    };
    Ok(MapLayer { supplied, ..MapLayer::new(granted, entry, stored) })
}

pub(super) async fn check_inline(context: &Context<'_>, features: &StyledLayer) -> Result<(), Exception> {
    for style in features.styles.iter().filter(|style| style.body.is_none()) {
        require(context, &style.name).await?;
    }
    features
        .foreign
        .iter()
        .try_for_each(|fragment| supplied_style::check_reach(context, &fragment.reach(), true))
}

/// Refuses, in the same words, a style that does not exist and one that belongs only to layers
/// which the caller may not draw in it: its rules and titles describe their data.
pub(super) async fn require(context: &Context<'_>, style: &str) -> Result<(), Exception> {
    if context.access.is_administrator() {
        return Ok(());
    }
    let is_hidden = |style: String| {
        let users = Vec::from_iter(layers_in(context, &style).chain(members_in(context, &style)));
        !users.is_empty() && !users.iter().flatten().any(|granted| granted.permits_style(&style))
    };
    if !is_one_name(style) || meanings(context, style).any(is_hidden) {
        return Err(missing(style));
    }
    if Box::pin(may_show_hidden_columns(context, style)).await {
        return Err(missing(style));
    }
    let workspace = context.workspace();
    if !context.catalog.listing.styled_with(style).is_empty() || BUILT_IN.contains(&style) {
        return Ok(());
    }
    match context.catalog.style_named(workspace, style).await {
        Fact::Absent => Err(missing(style)),
        found => found.require(),
    }
}

/// The advertised layers that have the style, each with its grant unless it is denied.
fn layers_in<'a>(context: &'a Context, style: &'a str) -> impl Iterator<Item = Option<Granted>> {
    context.catalog.listing.styled_with(style).iter().map(|layer| context.allow(layer))
}

/// The same for the layers that a group draws in it.
fn members_in<'a>(context: &'a Context, style: &'a str) -> impl Iterator<Item = Option<Granted>> {
    context.catalog.members_styled_with(style).map(|(group, member)| {
        context.allow(&context.catalog.listed_or_blank(group))?;
        Some(context.member(member, std::slice::from_ref(group))).filter(|granted| !granted.is_denied())
    })
}

/// Whether the style belongs only to layers which the caller may not draw in it.
fn is_hidden(context: &Context, style: &str) -> bool {
    let mut users = layers_in(context, style).peekable();
    users.peek().is_some() && !users.flatten().any(|granted| granted.permits_style(style))
}

/// Whether GeoServer may take the name of a permitted global style for a hidden one in a workspace.
fn is_shadowed(context: &Context, style: &str) -> bool {
    !style.is_empty()
        && !style.contains(':')
        && !context.access.is_administrator()
        && meanings(context, style).any(|meaning| meaning != style && is_hidden(context, &meaning))
}

/// Refuses a style that would show what the grant hides.
pub async fn check(
    context: &Context<'_>,
    drawn: &MapLayer,
    remote: Option<&str>,
    output: Output,
) -> Result<GeometryUse, Exception> {
    let MapLayer { granted, entry, supplied, .. } = drawn;
    remote.iter().try_for_each(|url| supplied_style::check_remote(context, url, granted))?;
    let uses = supplied_style::check(context, granted, supplied).await?;
    let is_vouched_for =
        drawn.styled_by_group || granted.layer().kind == Kind::Group || granted.has(Limit::Styles);
    if !is_vouched_for && !entry.style.is_empty() && !granted.layer().styles.contains(&entry.style) {
        require(context, &entry.style).await?;
    } else if is_shadowed(context, &entry.style) {
        return Err(missing(&entry.style));
    }
    if granted.has(Limit::Attributes) {
        check_columns(context, drawn, output).await?;
    }
    Ok(uses)
}

async fn check_columns(context: &Context<'_>, drawn: &MapLayer, output: Output) -> Result<(), Exception> {
    let MapLayer { granted, entry, supplied, .. } = drawn;
    if granted.layer().cascaded {
        let message =
            format!("{} is drawn by another server, whose style may show hidden columns", entry.name);
        return Err(Exception::refused(message));
    }
    if granted.layer().kind != Kind::Vector {
        return wms_only_layer::refuse(context, granted, "its columns").await;
    }
    let schema = context.catalog.schema(granted.layer()).await.require()?;
    let is_tile = output.format == Format::VectorTile;
    if let Some(body) = &supplied.body {
        return if is_tile { check_tile_options(body, granted, &schema, &TILE_COLUMNS) } else { Ok(()) };
    }
    // A style can change at any time, and so can the layer's default.
    let stored = match context.catalog.current_style(granted.layer(), &entry.style).await {
        Fact::Absent => Vec::new(),
        stored => stored.require()?,
    };
    let mut reaches = Vec::new();
    for body in &stored {
        if is_tile {
            // No symbolizer is drawn, and the columns that a stored style lists for a tile are stripped from it.
            check_tile_options(body, granted, &schema, &[LABEL_COLUMNS])?;
            reaches.extend(body.selections().into_iter().map(Fragment::reach));
        } else {
            reaches.push(body.reach());
        }
    }
    let is_known = |reach: &StyleReferences| {
        reach.opaque.is_empty()
            && reach.columns.iter().chain(&reach.drawn).all(|it| schema.column(it).is_some())
    };
    // A column that is new is hidden too.
    let schema = match reaches.iter().all(is_known) {
        true => schema,
        false => context.catalog.current_schema(granted.layer()).await.require()?,
    };
    let style = if entry.style.is_empty() { "The default style" } else { &entry.style };
    if stored.is_empty() {
        let message = format!("{style} cannot be checked for hidden columns of {}", entry.name);
        return Err(Exception::refused(message + "; ask for another style"));
    }
    if !reaches.iter().any(|reach| shows_hidden(reach, granted, &schema)) {
        return Ok(());
    }
    let cause = format!("{style} shows a hidden column of {}; ask for another style", entry.name);
    let default = granted.default_style().or(granted.layer().styles.first().map(String::as_str));
    let is_default = entry.style.is_empty() || default == Some(entry.style.as_str());
    Err(match output {
        // GeoServer would give this legend, but its rules can list the column's values.
        Output { operation: Operation::Legend, format: Format::Other } => Exception::refused(cause),
        // For its counts, GeoServer checks the default style and then draws the other.
        Output { operation: Operation::Legend, .. } if !is_default => rendering_failed(&entry.name, &cause),
        _ => supplied_style::unusable(&cause),
    })
}

/// Refuses the options by which a vector tile would select, order or merge features by a hidden column.
fn check_tile_options(
    body: &Fragment,
    granted: &Granted,
    schema: &Schema,
    lists: &[&str],
) -> Result<(), Exception> {
    if body.may_switch_on("vt-coalesce") {
        return Err(Exception::refused(format!(
            "vt-coalesce merges the features of {} by their hidden columns too; ask for another style",
            granted.layer().name
        )));
    }
    let is_readable =
        |name: &str| schema.column(name.trim()).is_some_and(|column| granted.reads(&column.name));
    let mut lists = lists.iter().flat_map(|name| body.options(name));
    if lists.all(|list| list.is_some_and(|list| list.split(',').all(is_readable))) {
        return Ok(());
    }
    Err(supplied_style::unusable("An option for vector tiles names a column that the layer lacks"))
}

pub(super) fn shows_hidden(reach: &StyleReferences, granted: &Granted, schema: &Schema) -> bool {
    schema.columns.iter().any(|column| !granted.reads(&column.name) && reach.may_name(&column.name))
}

/// Whether it may name a hidden column of a layer that has it. Its rules can list that column's values.
async fn may_show_hidden_columns(context: &Context<'_>, style: &str) -> bool {
    for style in Vec::from_iter(meanings(context, style)) {
        let users = layers_in(context, &style).chain(members_in(context, &style)).flatten();
        for granted in Vec::from_iter(users.filter(|granted| granted.has(Limit::Attributes))) {
            let layer = granted.layer();
            if layer.kind == Kind::Raster {
                continue;
            }
            let (Fact::Known(bodies), Fact::Known(schema)) =
                (context.catalog.current_style(layer, &style).await, context.catalog.schema(layer).await)
            else {
                return true;
            };
            if bodies.iter().any(|body| shows_hidden(&body.reach(), &granted, &schema)) {
                return true;
            }
        }
    }
    false
}

/// The styles that GeoServer may take a name for. It looks for a bare name in the default workspace, among the
/// global styles and then in every workspace, and a workspace's endpoint replaces a prefix. So a prefix that is
/// no workspace's name, such as `default`, may stand for any.
fn meanings(context: &Context, style: &str) -> impl Iterator<Item = String> {
    let Name { workspace, local } = Name::parse(style);
    let listing = &context.catalog.listing;
    let is_settled = |default: &str| {
        BUILT_IN.contains(&&*local)
            || [local.to_string(), format!("{default}:{local}")]
                .iter()
                .any(|it| !listing.styled_with(it).is_empty())
    };
    let defaults: Vec<&str> = match &context.catalog.default_workspace {
        _ if workspace.as_ref().is_some_and(|prefix| listing.workspaces().any(|it| it == prefix)) => {
            Vec::new()
        }
        _ if workspace.is_some() => listing.workspaces().map(|it| it.as_str()).collect(),
        Fact::Known(default) if is_settled(default) => vec![default],
        Fact::Absent if BUILT_IN.contains(&&*local) => Vec::new(),
        _ => listing.workspaces().map(|it| it.as_str()).collect(),
    };
    let near = defaults.into_iter().chain(context.scope.workspace.as_deref());
    let all: Vec<_> =
        near.map(|workspace| format!("{workspace}:{local}")).chain([style.trim().into()]).collect();
    all.into_iter().filter(|style| !BUILT_IN.contains(&style.as_str()))
}

/// GeoServer splits a list of styles at commas, and trims control characters.
fn is_one_name(style: &str) -> bool {
    !style.contains(|c: char| c == ',' || c.is_control())
}
