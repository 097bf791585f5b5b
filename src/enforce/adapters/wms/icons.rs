//! The icons of the styles that a caller may use. Those of any other style look missing.

use std::collections::BTreeMap;

use futures_util::{StreamExt, stream};
use percent_encoding::percent_decode_str;

use crate::enforce::core::{Context, Granted, NoLayer, Operation};
use crate::enforce::finish::Finish;
use crate::enforce::maps::{self, MapLayer};
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::{Fact, Layer, Name};
use crate::ows::wms::sld::fitted;
use crate::ows::wms::{Entry, Icon, Map};
use crate::ows::{Exception, Kvp};

/// How many styles are read from GeoServer at a time.
const CONCURRENT_STYLES: usize = 4;

/// `None` for an icon that is missing or hidden.
pub async fn plan(context: &Context<'_>, mut icon: Icon) -> Result<Option<Plan>, Exception> {
    let is_permitted = match &mut icon {
        _ if context.access.is_administrator() => true,
        Icon::File { path } => is_in_a_style(context, path).await?,
        Icon::Drawn { style, values } => {
            let user = find_user(context, style).await;
            let is_usable = user.is_some() || is_free(context, style).await?;
            if is_usable {
                check_links(context, user, style, &Icon::links(values)).await?;
            }
            is_usable
        }
    };
    if !is_permitted {
        return Ok(None);
    }
    let (path, parameters) = icon.write();
    Ok(Some(context.permit(NoLayer { path, parameters }, Vec::new(), Finish::Links)?.into()))
}

/// Gives a bare name its workspace, since GeoServer would look for it in all of them.
async fn find_user(context: &Context<'_>, style: &mut String) -> Option<Granted> {
    let listing = &context.catalog.listing;
    if style.contains(':') || !listing.styled_with(style).is_empty() {
        return usable_on(context, style).await;
    }
    let mut qualified: Vec<_> =
        listing.workspaces().map(|workspace| format!("{workspace}:{style}")).collect();
    qualified.retain(|name| !listing.styled_with(name).is_empty());
    for listed in qualified {
        *style = listed;
        if let Some(granted) = usable_on(context, style).await {
            return Some(granted);
        }
    }
    None
}

/// A style that no permitted layer lists has icons for whoever may have its legend.
async fn is_free(context: &Context<'_>, style: &str) -> Result<bool, Exception> {
    match maps::legend_of_style(context, &Map::read(&Kvp::default())?, style).await {
        Err(exception) if exception.code == "StyleNotDefined" => Ok(false),
        legend => legend.map(|_| true),
    }
}

/// Where a style computes an image's link, the request says what it came to.
async fn check_links(
    context: &Context<'_>,
    user: Option<Granted>,
    style: &str,
    links: &[&str],
) -> Result<(), Exception> {
    let own = match user {
        Some(granted) if !links.is_empty() => links_of(context, granted.layer(), style).await?,
        _ => Vec::new(),
    };
    let is_known = |link: &&str| {
        let fits = |(start, computed): (&str, &str)| {
            let is_rooted = start.starts_with("file:/") || start.matches('/').count() >= 3;
            is_rooted && (start.contains('?') || is_plain_path(computed))
        };
        own.iter().filter_map(|own| fitted(own, link)).any(fits)
            || context.access.settings.trusted(link).is_some()
    };
    match links.iter().all(is_known) {
        true => Ok(()),
        false => Err(Exception::refused("An icon may show only an image that its style links to")),
    }
}

/// A layer that the caller may draw in this style.
async fn usable_on(context: &Context<'_>, style: &str) -> Option<Granted> {
    for layer in context.catalog.listing.styled_with(style) {
        let Some(granted) = context.allow(layer).filter(|it| it.permits_style(style)) else { continue };
        let drawn = MapLayer::new(granted, &Entry::new(""), style.into());
        if maps::check_style(context, &drawn, None, Operation::Map.into()).await.is_ok() {
            return Some(drawn.granted);
        }
    }
    None
}

/// GeoServer says only which files a style links to, so each style that could link to this one is read.
async fn is_in_a_style(context: &Context<'_>, path: &str) -> Result<bool, Exception> {
    let folder = path.split_once('/').map(|(folder, _)| folder);
    let mut styles = BTreeMap::new();
    for granted in context.visible().filter(|granted| !granted.is_denied() && !granted.layer().is_group()) {
        for style in granted.layer().styles.iter().filter(|style| granted.permits_style(style)) {
            let workspace = Name::parse(style).workspace;
            if workspace.is_none() || workspace.as_deref() == folder {
                // The workspace's own styles come first.
                styles.entry((workspace.is_none(), style.clone())).or_insert_with(|| granted.layer().clone());
            }
        }
    }
    let reads: Vec<_> =
        styles.iter().map(|((_, style), layer)| links_to(context, layer, style, path)).collect();
    let (mut answers, mut outcome) = (stream::iter(reads).buffered(CONCURRENT_STYLES), Ok(false));
    while let Some(answer) = answers.next().await {
        if answer == Ok(true) {
            return answer;
        }
        outcome = outcome.and(answer);
    }
    outcome
}

async fn links_to(context: &Context<'_>, layer: &Layer, style: &str, path: &str) -> Result<bool, Exception> {
    let is_linked = links_of(context, layer, style).await?.iter().any(|link| leads_to(link, path));
    Ok(is_linked && usable_on(context, style).await.is_some())
}

async fn links_of(context: &Context<'_>, layer: &Layer, style: &str) -> Result<Vec<String>, Exception> {
    let bodies = match context.catalog.style(layer, style).await {
        Fact::Absent => Vec::new(),
        found => found.require()?,
    };
    Ok(bodies.iter().flat_map(|body| body.reach().links).collect())
}

/// Whether a stored style's link is to the file that GeoServer serves at this path below `/styles`.
fn leads_to(link: &str, path: &str) -> bool {
    let file = link.strip_prefix("file:").and_then(|file| file.split('?').next()).unwrap_or_default();
    let file = percent_decode_str(file).decode_utf8_lossy();
    let Some((before, relative)) = file.split_once("/styles/") else { return false };
    let served = match before.rsplit_once('/') {
        Some((parent, workspace)) if parent.ends_with("/workspaces") => format!("{workspace}/{relative}"),
        _ => relative.into(),
    };
    // A computed name may not choose the first folder, which could be another workspace's.
    fitted(&served, path).is_some_and(|(start, computed)| start.contains('/') || !computed.contains('/'))
}

fn is_plain_path(text: &str) -> bool {
    !text.contains("..")
        && !text.starts_with(['.', '/'])
        && text.chars().all(|c| c.is_alphanumeric() || "-_. /".contains(c))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_leads_to_its_own_file_alone() {
        for (link, path, expected) in [
            ("file:/data/styles/my%20flag.svg?fill=#f00", "my flag.svg", true),
            ("file:/data/workspaces/a/styles/flag.png", "a/flag.png", true),
            ("file:/data/workspaces/a/styles/flag.png", "flag.png", false),
            ("file:/data/styles/flags/${kind}.png", "flags/red.png", true),
            ("file:/data/styles/flags/${kind}.png", "red.png", false),
            ("file:/data/styles/${kind}.png", "secret/red.png", false),
            ("https://other.example/styles/flag.png", "flag.png", false),
        ] {
            assert_eq!(leads_to(link, path), expected, "{link} {path}");
        }
    }
}
