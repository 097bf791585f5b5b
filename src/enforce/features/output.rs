//! Makes sure that a limited request's reply comes in a form that can be finished.

use super::granted_type::GrantedType;
use super::reply::{FeatureReply, ShownColumns};
use super::{clipped_reply, counting, export, paging};
use crate::area::SrsName;
use crate::enforce::core::{Context, Limit};
use crate::geoserver::catalog::Schema;
use crate::geoserver::quirks::joins;
use crate::ows::wfs::{Format, GetFeature, Operation, Version};
use crate::ows::{Exception, Kvp, OptionList};
use crate::support::xml::is_plain_name;

/// It is written after every value.
const MAX_SEPARATOR: usize = 16;
/// Takes the place of a hidden column's name, so that GeoServer answers as for a missing one.
const NO_COLUMN: &str = "-";

/// `asked` is the caller's own request.
pub async fn plan(
    context: &Context<'_>,
    request: &mut GetFeature,
    types: &[GrantedType],
    asked: &Kvp,
) -> Result<FeatureReply, Exception> {
    if let Operation::GetPropertyValue { value_reference } = &mut request.operation
        && !matches!(value_reference.as_str(), "@id" | "@gml:id")
    {
        // In a join of three, the filter decides which type GeoServer takes the values from.
        let mut candidates = types.iter().take(if types.len() == 2 { 1 } else { usize::MAX });
        *value_reference =
            candidates.try_fold(value_reference.clone(), |name, features| features.column(&name))?;
        if let [first, _, ..] = types
            && joins::may_reach_joined_feature(value_reference)
        {
            return Err(first.illegal(value_reference));
        }
    }
    request.format_options.keep_harmless();
    let is_streamed = matches!(request.format(), Format::Gml | Format::Json | Format::Csv);
    let clips = clipped_reply::plan(context, request, types, is_streamed && !request.hits).await?;
    check_callback(&request.format_options)?;
    let hides_columns = types.iter().any(|features| features.has(Limit::Attributes));
    let mut shown_types: Vec<_> = types.iter().map(ShownColumns::of).collect();
    match request.format() {
        Format::Gml | Format::Json => {}
        _ if clips.is_empty() && !hides_columns => {}
        Format::Csv if !request.hits || clips.is_empty() => {}
        // A count is XML whatever the format.
        _ if request.hits => request.output_format = None,
        Format::ShapeZip | Format::Kml if types.len() == request.expressions.len() => {
            export::note_written(context, request, types, &mut shown_types).await?;
        }
        format if !clips.is_empty() || format != Format::Other => {
            return Err(Exception::refused("In this format, ask for the join and the limited type apart"));
        }
        _ => check_selection(context, request, types).await?,
    }
    let queries = request.queries().flat_map(|query| std::iter::repeat_n(query, query.types.len()));
    for ((shown, features), query) in shown_types.iter_mut().zip(types).zip(queries) {
        let own = features
            .layer()
            .crs
            .map(|crs| SrsName { crs, authority_order: request.version != Version::V1_0 });
        let srs = query.srs_name.as_deref().map_or(own, |name| SrsName::parse(name).ok());
        (shown.crs, shown.north_first) = (srs.map(|srs| srs.crs), srs.is_some_and(|srs| srs.swaps_axes()));
    }
    counting::add_tested_columns(request, types, &mut shown_types)?;
    // A column that is asked for only to be tested must not come back as the id either.
    let is_withheld = |column: &str| {
        !matches!(column, "true" | "false") && shown_types.iter().any(|shown| !shown.shows(column))
    };
    if request.format_options.get("ID_POLICY").is_some_and(is_withheld) {
        request.format_options.set("ID_POLICY", NO_COLUMN);
    }
    let skipped = paging::skip_queries(context, request, types).await?;
    counting::tell_queries_apart(context, request, &mut shown_types).await?;
    Ok(FeatureReply {
        skipped,
        distrusts_bounds: types.iter().any(|features| features.granted().hides_rows()),
        format: request.format(),
        types: shown_types,
        ids_name_types: request.format_options.get("ID_POLICY").is_none_or(|policy| policy == "true"),
        request: asked.iter().map(|(key, value)| (key.into(), value.into())).collect(),
        clips,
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

/// Whether a list of columns is enough to keep the hidden ones out.
pub fn can_select(features: &GrantedType, schema: &Schema) -> bool {
    let (readable, hidden): (Vec<_>, Vec<_>) = schema.columns.iter().partition(|it| features.reads(&it.name));
    // GeoServer adds the columns that cannot be null, and a feature's bounds come from all its geometries.
    !readable.is_empty() && !hidden.iter().any(|column| column.required || column.is_geometry)
}

/// For formats in which only the list of columns keeps the hidden ones out.
async fn check_selection(
    context: &Context<'_>,
    request: &GetFeature,
    types: &[GrantedType],
) -> Result<(), Exception> {
    for features in types.iter().filter(|features| features.has(Limit::Attributes)) {
        // A column that is new since the catalog looked may be one that GeoServer forces in.
        let schema = context.catalog.current_schema(features.layer()).await.require()?;
        if !can_select(features, &schema) || features.readable().next().is_none() {
            let name = &features.layer().name;
            return Err(Exception::refused(format!(
                "Your limits on {name} cannot be applied in this format. Ask for GML, GeoJSON or CSV"
            )));
        }
    }
    // A prefix passes only before WFS 2.0.
    let is_odd = |name: &&String| match name.split_once(':').filter(|_| request.version != Version::V2_0) {
        Some((_, local)) => !is_plain_name(local),
        None => !is_plain_name(name),
    };
    match request.queries().flat_map(|query| &query.properties).find(is_odd) {
        Some(column) => Err(Exception::refused(format!(
            "GeoServer cannot be asked for the column {column} by its name. Ask for GeoJSON or CSV"
        ))),
        None => Ok(()),
    }
}

/// The separator that CSV is to get here, since GeoServer cannot be trusted with one. `None` for its own commas.
pub fn take_separator(request: &mut GetFeature) -> Result<Option<String>, Exception> {
    let asked = request.format_options.remove("CSVSEPARATOR").filter(|_| request.format() == Format::Csv);
    let Some(asked) = asked else { return Ok(None) };
    Ok(match asked.to_ascii_lowercase().as_str() {
        "" | "," => None,
        "space" => Some(" ".into()),
        "tab" => Some("\t".into()),
        "semicolon" => Some(";".into()),
        other if other.contains('"') || other.len() > MAX_SEPARATOR => {
            let rule = format!("A CSV separator has at most {MAX_SEPARATOR} bytes, and no double quote");
            return Err(Exception::invalid("format_options", rule));
        }
        _ => Some(asked),
    })
}
