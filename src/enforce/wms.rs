//! WMS under a grant: groups become their members, rows a filter, and areas a filter and a mask.

mod blank;
mod describe;
pub(super) mod dimension;
mod group;
mod hits;
mod info;
mod legend;
mod map;
mod picked;
mod reflect;
mod rows;
mod slot;
mod style;
mod supplied;
mod unclipped;
mod undescribed;
mod unmatched;
mod values;

pub use blank::plan as blank;
pub use group::{Expansion, expand};
pub use info::plan as feature_info;
pub use legend::Legends;
pub use map::{Composition, plan as map};
pub use slot::Slot;
pub use style::{choose as choose_style, default as default_style, qualify as qualify_style};

use super::{Context, Finish, Plan};
use crate::ows::wms::{Map, Request};
use crate::ows::{Exception, Incoming, Kvp, Outgoing, Scope};

pub async fn plan(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let request = Request::read(incoming)?;
    context.ask_about("WMS", request.operation())?;
    match request {
        Request::Map(request) if request.options.flag("TILED")? => {
            Box::pin(super::tile::tiled_map(context, request, incoming.headers)).await
        }
        Request::Map(request) => map::plan(context, request).await,
        Request::Reflect(request) => Box::pin(reflect::picture(context, request)).await,
        Request::Kml(request) => Box::pin(reflect::kml(context, request)).await,
        Request::FeatureInfo(request) => Box::pin(info::plan(context, request)).await,
        Request::Legend(request) => Box::pin(legend::plan(context, request)).await,
        Request::DescribeLayer(request) => Box::pin(describe::layers(context, request)).await,
        Request::Styles(request) => Box::pin(describe::styles(context, request)).await,
    }
}

/// Refuses a style, filter or order that would show what the grant hides.
pub async fn check(context: &Context<'_>, slot: &mut Slot) -> Result<(), Exception> {
    style::check(context, slot).await?;
    rows::check(context, slot).await
}

/// The workspace whose endpoint is asked for these layers. It gives every name its own prefix, so
/// they must all lie in it.
fn home(context: &Context, slots: &[Slot]) -> Option<smol_str::SmolStr> {
    context.scope.workspace.clone().filter(|workspace| {
        !context.is_group_endpoint()
            && slots.iter().all(|slot| slot.granted.layer.name.workspace.as_ref() == Some(workspace))
    })
}

fn outgoing(context: &Context, slots: &[Slot], kvp: Kvp) -> Outgoing {
    Outgoing::kvp(Scope { workspace: home(context, slots), layer: None }.path("wms"), kvp)
}

/// GeoServer's messages can quote a filter or a column, so under a limit they must come as text that we can check.
fn guard(map: &mut Map, slots: &[Slot]) -> Finish {
    if !slots.iter().any(|slot| slot.granted.limits_data()) {
        return Finish::Links;
    }
    map.format_options.keep_harmless();
    map.legend_options.keep_harmless();
    if map.option("EXCEPTIONS").is_some_and(|format| !is_checkable(format)) {
        map.options.remove("EXCEPTIONS");
    }
    Finish::Guarded
}

fn is_checkable(exceptions: &str) -> bool {
    let format = exceptions.to_ascii_lowercase();
    ["xml", "json", "blank"].iter().any(|name| format.ends_with(name))
}
