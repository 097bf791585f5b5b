//! Takes the styles that a caller may not use out of the reply to GetStyles.

use super::error::ReplyError;
use crate::enforce::StyleFilter;
use crate::ows::wms::sld::Sld;
use crate::support::xml::{self, Element};

pub const MAX_DOCUMENT: usize = 8 << 20;

pub fn without_withheld(document: &[u8], filter: &StyleFilter) -> Result<String, ReplyError> {
    let unexpected = || ReplyError::Unexpected("it lists no styles".into());
    let text = String::from_utf8_lossy(document);
    let text = text.trim_start();
    let parsed = xml::parse_trusted(text).map_err(|_| unexpected())?;
    let sld = Sld::read(parsed.root_element()).ok().filter(|sld| sld.layers.len() == filter.layer_count());
    let layers = parsed.root_element().all("NamedLayer").zip(sld.ok_or_else(unexpected)?.layers);
    let (mut kept, mut from) = (String::new(), 0);
    for (at, (node, layer)) in layers.enumerate() {
        let nodes = node.elements().filter(|node| matches!(node.name(), "UserStyle" | "NamedStyle"));
        for (node, _) in nodes.zip(&layer.styles).filter(|(_, style)| filter.withholds(at, style)) {
            kept += text.get(from..node.range().start).unwrap_or_default();
            from = node.range().end;
        }
    }
    Ok(kept + text.get(from..).unwrap_or_default())
}
