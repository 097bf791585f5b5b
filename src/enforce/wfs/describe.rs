//! DescribeFeatureType.

use super::{Shown, output};
use crate::enforce::{Context, Finish, Limit, Plan, Purpose, Source};
use crate::geoserver::catalog::Kind;
use crate::ows::Exception;
use crate::ows::wfs::{DescribeFeatureType, Format};

pub async fn plan(context: &mut Context<'_>, mut request: DescribeFeatureType) -> Result<Plan, Exception> {
    let mut sources = Vec::new();
    for name in &request.types {
        sources.push(Source::require(context, name, Purpose::Description).await?);
    }
    if sources.is_empty() && !context.asker.caller.is_administrator() {
        context.require_visible_scope().await?;
        context.limit(Limit::Layers);
        let visible: Vec<_> =
            context.visible().filter(|granted| granted.layer.kind == Kind::Vector).collect();
        for granted in visible {
            context.note(&granted);
            let has_column_limit = granted.grant().attributes.is_some();
            sources.push(if has_column_limit {
                Source::of(context, granted).await?
            } else {
                Source { granted, schema: None }
            });
        }
        // Without a name, GeoServer would describe every type.
        if sources.is_empty() {
            let (content_type, body) = request.empty_reply();
            return Ok(Plan::Answer { content_type: content_type.into(), body: body.into() });
        }
    }
    request.types = sources.iter().map(Source::type_name).collect();
    let finish = if sources.iter().any(Source::limits_columns) {
        if !matches!(request.format(), Format::Gml | Format::Json) {
            return Err(Exception::invalid("outputFormat", "Ask for the schema as XML Schema or JSON"));
        }
        output::check_callback(&request.format_options)?;
        Finish::Schema(sources.iter().map(Shown::of).collect())
    } else {
        Finish::Links
    };
    Ok(Plan::forward(request.write(context.scope.path("wfs")), finish))
}
