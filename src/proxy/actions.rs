//! The actions of a transaction with their feature ids, for the log and the audit trail.

use quick_xml::events::Event;
use schemars::JsonSchema;
use serde::Serialize;

use crate::enforce::Verdict;
use crate::filter::Filter;
use crate::geoserver::catalog::CatalogSnapshot;
use crate::ows::Incoming;
use crate::ows::wfs::{Change, Transaction, TypeName};
use crate::reply;
use crate::support::text::abridged;

const LONGEST_TEXT: usize = 4000;

#[derive(Clone, Debug, JsonSchema, Serialize)]
#[schemars(rename = "TransactionAction")]
pub struct Action {
    /// `insert`, `update`, `replace`, `delete` or `native`.
    action: &'static str,
    layer: Option<String>,
    /// Those that the client named, or that GeoServer gave to new features.
    ids: Vec<String>,
    /// In ECQL, if the features are selected by more than their ids.
    filter: Option<String>,
    /// Those that an update sets.
    columns: Vec<String>,
    #[serde(skip)]
    type_name: Option<TypeName>,
    #[serde(skip)]
    inserted: usize,
}

impl Action {
    /// Empty for a transaction that cannot be read.
    pub(super) fn all(incoming: &Incoming) -> Vec<Self> {
        let mut all = Vec::new();
        for action in Transaction::read(incoming).map(|transaction| transaction.actions).unwrap_or_default() {
            match action.change {
                Change::Insert { features, .. } => {
                    for run in features.chunk_by(|one, next| one.type_name == next.type_name) {
                        let type_name = run.first().map(|feature| feature.type_name.clone());
                        all.push(Self { inserted: run.len(), ..Self::new("insert", type_name, None) });
                    }
                }
                Change::Update { type_name, values, filter } => {
                    let columns = values.iter().map(|value| value.column.clone()).collect();
                    all.push(Self { columns, ..Self::new("update", Some(type_name), Some(&filter)) });
                }
                Change::Replace { feature, filter } => {
                    all.push(Self::new("replace", Some(feature.type_name), Some(&filter)))
                }
                Change::Delete { type_name, filter } => {
                    all.push(Self::new("delete", Some(type_name), Some(&filter)))
                }
                Change::Native { .. } => all.push(Self::new("native", None, None)),
            }
        }
        all
    }

    fn new(action: &'static str, type_name: Option<TypeName>, filter: Option<&Filter>) -> Self {
        let ids = filter.and_then(Filter::named_ids);
        let text = |filter: &Filter| {
            filter.to_ecql().unwrap_or_else(|_| "(a filter that ECQL cannot express)".into())
        };
        Self {
            action,
            layer: type_name.as_ref().map(TypeName::to_string),
            filter: filter.filter(|_| ids.is_none()).map(|filter| abridged(&text(filter), LONGEST_TEXT)),
            ids: ids.into_iter().flatten().cloned().collect(),
            columns: Vec::new(),
            type_name,
            inserted: 0,
        }
    }

    /// Names the layer as rules do, whichever prefix the client has used.
    pub(super) fn resolve(&mut self, catalog: &CatalogSnapshot, verdict: &Verdict) {
        let Some(TypeName { namespace, prefix, local }) = self.type_name.take() else { return };
        let workspace =
            namespace.and_then(|uri| catalog.listing.workspace_of_namespace(&uri)).or(prefix.as_deref());
        let granted = verdict.layers.iter().map(|layer| &layer.name).filter(|name| name.local == local);
        if let Some(name) = granted.min_by_key(|name| name.workspace.as_deref() != workspace) {
            self.layer = Some(name.to_string());
        }
    }
}

/// GeoServer lists the new ids in the order of the inserts.
pub(super) fn assign_ids(actions: &mut [Action], ids: Vec<String>) {
    let (mut ids, mut inserts) =
        (ids.into_iter(), actions.iter_mut().filter(|it| it.inserted > 0).peekable());
    while let Some(insert) = inserts.next() {
        let count = if inserts.peek().is_some() { insert.inserted } else { usize::MAX };
        insert.ids.extend(ids.by_ref().take(count));
    }
}

/// Keeps about so many bytes, and says whether anything was left out.
pub fn abridge(actions: &mut Vec<Action>, mut room: usize) -> bool {
    let mut is_full = false;
    let mut fits = |bytes: usize| {
        is_full |= bytes + size_of::<String>() > room;
        room = room.saturating_sub(bytes + size_of::<String>());
        !is_full
    };
    actions.retain_mut(|action| {
        let is_kept = fits([&action.layer, &action.filter].into_iter().flatten().map(String::len).sum());
        for texts in [&mut action.ids, &mut action.columns] {
            texts.retain(|text| fits(text.len()));
            texts.shrink_to_fit();
        }
        is_kept
    });
    actions.shrink_to_fit();
    is_full
}

/// The ids of the new features in GeoServer's reply to a transaction, of which this may be only the start.
pub(super) fn inserted_ids(reply: &[u8]) -> Vec<String> {
    if !reply::root_element(reply).is_some_and(|root| root.ends_with(b"TransactionResponse")) {
        return Vec::new();
    }
    let (mut reader, mut ids, mut is_within) = (quick_xml::Reader::from_reader(reply), Vec::new(), false);
    let is_list = |name: &str| name.starts_with("InsertResult");
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag)) if is_list(tag.local_name().as_ref()) => is_within = true,
            Ok(Event::End(tag)) if is_list(tag.local_name().as_ref()) => is_within = false,
            Ok(Event::Start(tag) | Event::Empty(tag)) if is_within => {
                let id = ["fid", "rid"].into_iter().find_map(|name| tag.try_get_attribute(name).ok()?);
                let id = id.and_then(|id| {
                    Some(id.normalized_value(quick_xml::XmlVersion::Implicit1_0).ok()?.into_owned())
                });
                // WFS 1 demands an id even where nothing was inserted.
                ids.extend(id.filter(|id| id != "none"));
            }
            Ok(Event::Eof) | Err(_) => return ids,
            Ok(_) => {}
        }
    }
}
