//! Filters a capabilities document as it streams by.
//!
//! Each entry, such as a feature type, is collected whole and then dropped or edited. The rest passes.

mod entry;
mod extent;
mod layer_tree;
mod listing;
mod styles;
mod tile_json;
mod tile_layers;

use entry::Entry;
use layer_tree::LayerTree;
pub use tile_json::tile_json;
use tile_layers::TileLayers;

use super::error::ReplyError;
use super::markup::{Edit, Kind, Markup, Token, TokenFilter, split_name};
use crate::enforce::capabilities::{Narrower, Offer};
use crate::ows::Service;

/// The exceptions whose text is about the request. Another may name the hidden layer that caused it.
const HARMLESS_CODES: [&str; 6] = [
    "InvalidFormat",
    "InvalidParameterValue",
    "MissingParameterValue",
    "OperationNotSupported",
    "ServiceUnavailable",
    "VersionNegotiationFailed",
];

#[derive(Clone, Copy, PartialEq)]
enum Document {
    /// WMS and WMS-C.
    Maps,
    Features,
    Coverages,
    Wmts,
    Tms,
    Exception,
}

pub struct Capabilities {
    offer: Box<Offer>,
    narrower: Narrower,
    document: Option<Document>,
    entry: Entry,
    /// The white space before the next tag. It goes with a dropped entry, or it would count them.
    gap: Vec<u8>,
    tree: LayerTree,
    tile_layers: TileLayers,
    /// What the WFS lets anybody do, to be repeated on the feature types that the caller may change.
    write_operations: Vec<u8>,
}

impl Capabilities {
    pub fn filter(offer: Box<Offer>) -> Markup<Self> {
        Markup::new(Self {
            offer,
            narrower: Narrower::default(),
            document: None,
            entry: Entry::default(),
            gap: Vec::new(),
            tree: LayerTree::default(),
            tile_layers: TileLayers::default(),
            write_operations: Vec::new(),
        })
    }

    fn root(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.document = Some(match (token.local_name(), self.offer.service) {
            (b"WMS_Capabilities" | b"WMT_MS_Capabilities", _) => Document::Maps,
            (b"WFS_Capabilities", _) => Document::Features,
            (b"WCS_Capabilities" | b"Capabilities", Service::Wcs) => Document::Coverages,
            (b"Capabilities", Service::Tiles) => Document::Wmts,
            (b"TileMapService", _) => Document::Tms,
            (b"ServiceExceptionReport" | b"ExceptionReport", _) => Document::Exception,
            _ => return Err(ReplyError::Unexpected("it is not a capabilities document".into())),
        });
        out.append(&mut self.gap);
        token.write_edited(out, |attribute| match split_name(attribute.name) {
            (b"xmlns", prefix) if !self.may_declare(prefix, attribute.value) => Edit::Remove,
            // The document changes with the rules too.
            (_, b"updateSequence") => match String::from_utf8_lossy(attribute.value).parse::<u64>() {
                Ok(sequence) => Edit::Set(sequence.saturating_add(self.offer.policy_version).to_string()),
                Err(_) => Edit::Remove,
            },
            _ => Edit::Keep,
        });
        Ok(())
    }

    /// WFS declares every workspace's namespace.
    fn may_declare(&self, prefix: &[u8], uri: &[u8]) -> bool {
        // A workspace may have a standard's URI, or a prefix like a standard's.
        let prefixes = "wfs ows gml fes ogc xlink xs xsd xsi xml inspire_common inspire_dls";
        let homes = ["http://www.opengis.net/", "http://www.w3.org/", "http://inspire.ec.europa.eu/schemas/"];
        self.document != Some(Document::Features)
            || (prefixes.split(' ').any(|known| known.as_bytes() == prefix)
                && homes.iter().any(|home| uri.starts_with(home.as_bytes())))
            || str::from_utf8(prefix).is_ok_and(|prefix| self.offer.workspaces.contains(prefix))
    }

    fn starts_entry(document: Document, token: &Token<'_>) -> bool {
        token.opens()
            && matches!(
                (document, token.local_name()),
                (Document::Maps, b"Layer" | b"TileSet" | b"GetMap")
                    | (Document::Features, b"FeatureType" | b"Operations")
                    | (
                        Document::Coverages,
                        b"CoverageOfferingBrief" | b"CoverageSummary" | b"DatasetSeriesSummary"
                    )
                    | (Document::Wmts, b"Layer" | b"TileMatrixSet" | b"Themes")
                    | (Document::Tms, b"TileMap")
                    | (Document::Exception, b"ServiceException" | b"Exception")
            )
    }

    /// Writes what may be shown of the collected entry.
    fn settle(&mut self, document: Document, out: &mut Vec<u8>) {
        let Self { offer, narrower, entry, .. } = self;
        let Some(element) = entry.element() else { return };
        match (document, element.name()) {
            (Document::Maps, b"Layer") => self.tree.layer(entry, offer, narrower, out),
            (Document::Maps, b"GetMap") => listing::map_formats(element, offer, out),
            (Document::Maps, _) => listing::tile_set(element, offer, out),
            (Document::Features, b"Operations") => {
                self.write_operations = listing::operations(element, offer, out);
            }
            (Document::Features, _) => {
                listing::feature_type(element, offer, narrower, &self.write_operations, out)
            }
            (Document::Coverages, _) => listing::coverage(element, offer, narrower, out),
            (Document::Wmts, _) => self.tile_layers.add(entry, offer, narrower, out),
            (Document::Tms, _) => listing::tile_map(element, offer, out),
            (Document::Exception, _) => {
                let mut edits = element.edits();
                let code = element.attribute("code").or_else(|| element.attribute("exceptionCode"));
                if !code.is_some_and(|code| HARMLESS_CODES.contains(&&*code))
                    && !element.text().ends_with("is disabled")
                {
                    let text = "GeoServer could not write the capabilities. Its log has the cause";
                    match element.children().next() {
                        None => edits.set_text(element, text),
                        Some(_) => element.children().for_each(|child| edits.set_text(child, text)),
                    }
                }
                edits.write(out);
            }
        }
        entry.clear();
    }
}

impl TokenFilter for Capabilities {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if let (Some(depth), Some(document)) = (self.entry.depth(), self.document) {
            // A WMS layer is settled before the layers that it holds.
            let holds_layers = document == Document::Maps && token.opens() && token.local_name() == b"Layer";
            if !holds_layers {
                self.entry.push(&token)?;
                if token.depth == depth {
                    self.settle(document, out);
                }
                return Ok(());
            }
            self.gap = self.entry.take_trailing_space();
            self.settle(document, out);
        }
        match self.document {
            _ if token.kind == Kind::Text && token.raw.trim_ascii().is_empty() => {
                self.gap.extend_from_slice(token.raw)
            }
            None if token.opens() => self.root(token, out)?,
            Some(document) if Self::starts_entry(document, &token) => {
                self.entry.begin(&mut self.gap);
                self.entry.push(&token)?;
                if token.closes() {
                    self.settle(document, out);
                }
            }
            _ => {
                if self.document == Some(Document::Wmts)
                    && token.closes()
                    && token.local_name() == b"Contents"
                {
                    self.tile_layers.release(&mut self.narrower, out);
                }
                if self.tree.admits(&token) {
                    out.extend_from_slice(&self.gap);
                    out.extend_from_slice(token.raw);
                }
                self.gap.clear();
            }
        }
        Ok(())
    }
}
