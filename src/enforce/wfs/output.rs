//! Makes sure that a limited request's reply comes in a form that can be finished.

use super::{FeatureReply, Shown};
use crate::area::SrsName;
use crate::enforce::{Context, Source};
use crate::filter::Filter;
use crate::ows::wfs::{Format, GetFeature, Operation, Version};
use crate::ows::{Exception, Kvp, OptionList};
use crate::support::xml::is_plain_name;

/// Those that GeoServer quotes in every kind of value.
const CSV_SEPARATORS: [&str; 8] = [",", ";", "|", " ", "\t", "semicolon", "space", "tab"];
/// Takes the place of a hidden column's name, so that GeoServer answers as for a missing one.
const NO_COLUMN: &str = "-";

/// `asked` is the caller's own request.
pub async fn plan(
    context: &Context<'_>,
    request: &mut GetFeature,
    sources: &[Source],
    asked: &Kvp,
) -> Result<FeatureReply, Exception> {
    if let (Operation::GetPropertyValue { value_reference }, [source, ..]) = (&mut request.operation, sources)
        && !matches!(value_reference.as_str(), "@id" | "@gml:id")
    {
        *value_reference = source.column(value_reference)?;
    }
    // GeoServer gives values in GML whatever is asked for.
    if matches!(request.operation, Operation::GetPropertyValue { .. }) && request.format() != Format::Gml {
        request.output_format = None;
    }
    request.format_options.keep_harmless();
    let cuts = super::cuts::plan(context, request, sources).await?;
    check_callback(&request.format_options)?;
    if sources.iter().any(Source::limits_columns) {
        hide_columns(context, request, sources).await?;
    }
    let hides_rows = |source: &Source| {
        source.granted.grant().read != Filter::Include || source.granted.grant().area().is_some()
    };
    let mut types: Vec<_> = sources.iter().map(Shown::of).collect();
    for ((shown, source), query) in types.iter_mut().zip(sources).zip(request.queries()) {
        let own = source
            .granted
            .layer
            .crs
            .map(|crs| SrsName { crs, authority_order: request.version != Version::V1_0 });
        let srs = query.srs_name.as_deref().map_or(own, |name| SrsName::parse(name).ok());
        (shown.crs, shown.north_first) = (srs.map(|srs| srs.crs), srs.is_some_and(|srs| srs.swaps_axes()));
    }
    super::counting::add_tested_columns(request, sources, &mut types)?;
    let skipped = super::paging::skip_queries(context, request, sources).await?;
    super::counting::tell_queries_apart(context, request, &mut types).await?;
    Ok(FeatureReply {
        skipped,
        distrusts_bounds: sources.iter().any(hides_rows),
        format: request.format(),
        types,
        ids_name_types: request.format_options.get("ID_POLICY").is_none_or(|policy| policy == "true"),
        request: asked.iter().map(|(key, value)| (key.into(), value.into())).collect(),
        cuts,
    })
}

/// GeoServer writes the name before the JSON, where any other text could change how that is read.
pub fn check_callback(options: &OptionList) -> Result<(), Exception> {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "_$.[]".contains(c);
    if options
        .get("CALLBACK")
        .is_none_or(|name| name.len() <= 200 && name.trim_matches(' ').chars().all(is_plain))
    {
        return Ok(());
    }
    Err(Exception::invalid("format_options", "The callback must be the name of a function"))
}

async fn hide_columns(
    context: &Context<'_>,
    request: &mut GetFeature,
    sources: &[Source],
) -> Result<(), Exception> {
    let is_read = |column: &str| sources.iter().all(|source| source.granted.grant().reads(column));
    if request
        .format_options
        .get("ID_POLICY")
        .is_some_and(|it| !matches!(it, "true" | "false") && !is_read(it))
    {
        request.format_options.set("ID_POLICY", NO_COLUMN);
    }
    let is_join = request.queries().any(|query| query.types.len() > 1);
    match request.format() {
        // The other formats write the joined feature as one text, with every column in it.
        _ if is_join && !request.hits && !request.is_gml_3_2() => {
            return Err(Exception::refused("A join with hidden columns can be given only as GML 3.2"));
        }
        Format::Gml | Format::Json => {}
        // A count is XML whatever the format.
        Format::ShapeZip | Format::Other if request.hits => request.output_format = None,
        Format::Csv => check_separator(request)?,
        format @ (Format::ShapeZip | Format::Other) => {
            for source in sources.iter().filter(|source| source.limits_columns()) {
                check_unfiltered(context, source, format).await?;
            }
            // A prefix passes only before WFS 2.0.
            let is_odd =
                |name: &&String| match name.split_once(':').filter(|_| request.version != Version::V2_0) {
                    Some((_, local)) => !is_plain_name(local),
                    None => !is_plain_name(name),
                };
            if let Some(column) = request.queries().flat_map(|query| &query.properties).find(is_odd) {
                return Err(Exception::refused(format!(
                    "GeoServer cannot be asked for the column {column} by its name. Ask for GeoJSON or CSV"
                )));
            }
        }
    }
    Ok(())
}

/// For CSV that is taken apart here.
pub(super) fn check_separator(request: &GetFeature) -> Result<(), Exception> {
    if request.format_options.get("CSVSEPARATOR").is_some_and(|it| !CSV_SEPARATORS.contains(&it)) {
        return Err(Exception::refused("Use a comma, semicolon, bar, space or tab as the separator"));
    }
    Ok(())
}

/// For formats in which only the list of columns keeps the hidden ones out.
async fn check_unfiltered(context: &Context<'_>, source: &Source, format: Format) -> Result<(), Exception> {
    // A column that is new since the catalog looked may be one that GeoServer forces in.
    let schema = context.catalog.current_schema(&source.granted.layer).await.require()?;
    let mut hidden = schema.columns.iter().filter(|column| !source.granted.grant().reads(&column.name));
    // A feature's bounds come from all its geometries, and any format but a shapefile may show them.
    let is_forced_in =
        hidden.any(|column| column.required || (column.is_geometry && format == Format::Other));
    if is_forced_in || source.readable().next().is_none() {
        let name = &source.granted.layer.name;
        return Err(Exception::refused(format!(
            "Your limits on {name} cannot be applied in this format. Ask for GML, GeoJSON or CSV"
        )));
    }
    Ok(())
}
