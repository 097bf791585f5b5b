//! LockFeature and GetFeatureWithLock.

use super::{
    Expression, GetFeature, Notation, Operation, Query, StoredQuery, Version, attribute, write_attribute,
};
use crate::ows::{Content, Exception, Incoming, Kvp, OptionList, Outgoing};
use crate::support::limits::RequestLimits;
use crate::support::xml::{Element, Node, Writer};

pub enum Lock {
    /// LockFeature is held as the GetFeatureWithLock that would lock the same.
    Take { request: Box<GetFeature>, gives_features: bool },
    /// Restarts the time of a lock in WFS 2.0.
    Renew { id: String },
}

impl Lock {
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        if incoming.is("GetFeatureWithLock") {
            return Ok(Self::Take { request: GetFeature::read(incoming)?.into(), gives_features: true });
        }
        let version = Version::of(incoming)?;
        let get = |name: &str| match incoming.xml() {
            Some(root) => Ok(attribute(root, name)),
            None => incoming.kvp.get(&name.to_ascii_uppercase()).map(|value| value.map(String::from)),
        };
        if let Some(id) = get("lockId")?.filter(|_| version == Version::V2_0) {
            return Ok(Self::Renew { id });
        }
        let (expressions, notation) = match incoming.xml() {
            Some(root) => {
                RequestLimits::in_force().check_layers(root.elements().count())?;
                (root.elements().map(expression).collect::<Result<Vec<_>, _>>()?, Notation::Document)
            }
            None => GetFeature::read(incoming).map(|request| (request.expressions, request.notation))?,
        };
        if expressions.is_empty() {
            return Err(Exception::malformed("a LockFeature must say what to lock"));
        }
        let request = GetFeature {
            version,
            operation: Operation::GetFeatureWithLock {
                expiry: get("expiry")?,
                lock_action: get("lockAction")?,
            },
            expressions,
            notation,
            output_format: None,
            format_options: OptionList::default(),
            hits: false,
            count: None,
            start_index: None,
            handle: get("handle")?,
            view_parameters: None,
            passed: Kvp::default(),
        };
        Ok(Self::Take { request: request.into(), gives_features: false })
    }

    /// GeoServer makes a lock's id of the request's handle, but only WFS 2.0 always reads that from
    /// XML. So the other versions go as parameters.
    pub fn write(self, path: String) -> Result<Outgoing, Exception> {
        let outgoing = match self {
            Self::Renew { id } => {
                let mut xml = Writer::document();
                Version::V2_0.open(&mut xml, "LockFeature");
                xml.attribute("lockId", &id);
                Outgoing::xml(path, xml.finish(), Kvp::default())
            }
            Self::Take { mut request, gives_features } => {
                if !gives_features {
                    request.expressions.iter_mut().for_each(keep_selection);
                }
                match request.version {
                    Version::V2_0 if gives_features => {
                        GetFeature { notation: Notation::Document, ..*request }.write(path)?
                    }
                    Version::V2_0 => Outgoing::xml(path, lock_feature(&request)?, Kvp::default()),
                    _ => as_parameters(*request, gives_features, path)?,
                }
            }
        };
        Ok(Outgoing { writes: true, ..outgoing })
    }
}

fn expression(element: Node) -> Result<Expression, Exception> {
    match element.name() {
        "Lock" | "Query" => Query::from_xml(element).map(Expression::AdHoc),
        "StoredQuery" => StoredQuery::from_xml(element).map(Expression::Stored),
        other => Err(Exception::malformed(format!("LockFeature cannot hold {other}"))),
    }
}

fn keep_selection(expression: &mut Expression) {
    if let Expression::AdHoc(query) = expression {
        *query = Query { filter: query.filter.clone(), ..Query::new(query.types.clone()) };
    }
}

fn lock_feature(request: &GetFeature) -> Result<String, Exception> {
    let mut xml = Writer::document();
    request.version.open(&mut xml, "LockFeature");
    write_attribute(&mut xml, "handle", request.handle.as_ref());
    if let Operation::GetFeatureWithLock { expiry, lock_action } = &request.operation {
        write_attribute(&mut xml, "expiry", expiry.as_ref());
        write_attribute(&mut xml, "lockAction", lock_action.as_ref());
    }
    for expression in &request.expressions {
        match expression {
            Expression::AdHoc(query) => query.write_xml(&mut xml, request.version)?,
            Expression::Stored(stored) => stored.write_xml(&mut xml),
        }
    }
    Ok(xml.finish())
}

fn as_parameters(mut request: GetFeature, gives_features: bool, path: String) -> Result<Outgoing, Exception> {
    if request.notation == Notation::Document {
        request.notation = Notation::Cql;
    }
    // GeoServer fails on the parameter, whatever its value.
    if let Operation::GetFeatureWithLock { lock_action, .. } = &mut request.operation
        && lock_action.take().is_some_and(|action| !action.eq_ignore_ascii_case("ALL"))
    {
        return Err(Exception::invalid("lockAction", "In WFS 1.x only ALL can be locked. Use version 2.0.0"));
    }
    let mut outgoing = request.write(path)?;
    let Content::Kvp(kvp) = &mut outgoing.content else {
        return Err(Exception::refused(
            "This request is too complex to lock features in WFS 1.x. Use version 2.0.0",
        ));
    };
    if !gives_features {
        kvp.set("REQUEST", "LockFeature");
    }
    Ok(outgoing)
}
