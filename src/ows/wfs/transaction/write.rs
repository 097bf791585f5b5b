//! Writing a transaction whose type names have been resolved.

use super::{Action, Assignment, Change, Feature, NewValue, Transaction};
use crate::filter::Filter;
use crate::ows::wfs::{TypeName, Version, write_attribute};
use crate::ows::{Exception, Kvp, Outgoing};
use crate::support::xml::Writer;

type Written = Result<(), Exception>;

/// Every update and delete repeats the caller's area, so a short request can become a long one.
const MAX_WRITTEN: usize = 128 << 20;

impl Transaction {
    pub fn write(&self, path: String) -> Result<Outgoing, Exception> {
        let (mut xml, version) = (Writer::document(), self.version);
        version.open(&mut xml, "Transaction");
        xml.attribute("xmlns:gml", version.filter().gml_namespace());
        write_attribute(&mut xml, "handle", self.handle.as_ref());
        write_attribute(&mut xml, "releaseAction", self.release_action.as_ref());
        match &self.lock_id {
            Some(id) if version == Version::V2_0 => _ = xml.attribute("lockId", id),
            Some(id) => _ = xml.leaf("LockId", id),
            None => {}
        }
        let mut deleted = None;
        for action in &self.actions {
            let deletes =
                if let Change::Delete { type_name, .. } = &action.change { Some(type_name) } else { None };
            // An empty update keeps GeoServer from joining two deletes into a filter that its store fails on.
            if let Some(type_name) =
                std::mem::replace(&mut deleted, deletes).filter(|last| Some(*last) == deletes)
            {
                write_type_name(xml.open("Update"), type_name);
                xml.close();
            }
            action.write(&mut xml, version)?;
            if xml.written() > MAX_WRITTEN {
                return Err(Exception::refused(format!(
                    "With your limits in each action, this transaction passes {MAX_WRITTEN} bytes. Send fewer actions at a time"
                )));
            }
        }
        Ok(Outgoing { writes: true, ..Outgoing::xml(path, xml.finish(), Kvp::default()) })
    }
}

impl Action {
    fn write(&self, xml: &mut Writer, version: Version) -> Written {
        let mut open = |name| write_attribute(xml.open(name), "handle", self.handle.as_ref());
        match &self.change {
            Change::Insert { features, id_generation } => {
                open("Insert");
                write_attribute(xml, "idgen", id_generation.as_ref());
                features.iter().try_for_each(|feature| feature.write(xml, version))?;
            }
            Change::Update { type_name, values, filter } => {
                open("Update");
                write_type_name(xml, type_name);
                values.iter().try_for_each(|value| value.write_property(xml, version))?;
                if *filter != Filter::Include {
                    filter.write_xml(xml, version.filter())?;
                }
            }
            Change::Replace { feature, filter } => {
                open("Replace");
                feature.write(xml, version)?;
                filter.write_xml(xml, version.filter())?;
            }
            Change::Delete { type_name, filter } => {
                open("Delete");
                write_type_name(xml, type_name);
                filter.write_xml(xml, version.filter())?;
            }
            Change::Native { vendor, safe_to_ignore, text } => {
                open("Native");
                xml.attribute("vendorId", vendor).attribute("safeToIgnore", safe_to_ignore).text(text);
            }
        }
        xml.close();
        Ok(())
    }
}

fn write_type_name(xml: &mut Writer, name: &TypeName) {
    TypeName::declare([name], xml);
    xml.attribute("typeName", &name.to_string());
}

impl Feature {
    /// Its names came from elements, so they are valid as such.
    fn write(&self, xml: &mut Writer, version: Version) -> Written {
        let Some(namespace) = &self.type_name.namespace else {
            return Err(Exception::other(format!("GeoServer names no namespace for {}", self.type_name)));
        };
        xml.open(&self.type_name.local).attribute("xmlns", namespace);
        write_attribute(xml, if version == Version::V1_0 { "fid" } else { "gml:id" }, self.id.as_ref());
        for Assignment { column, value } in self.values.iter().filter(|given| given.value != NewValue::Null) {
            value.write(xml.open(column), version)?;
            xml.close();
        }
        xml.close();
        Ok(())
    }
}

impl Assignment {
    fn write_property(&self, xml: &mut Writer, version: Version) -> Written {
        xml.open("Property")
            .leaf(if version == Version::V2_0 { "ValueReference" } else { "Name" }, &self.column);
        if self.value != NewValue::Null {
            self.value.write(xml.open("Value"), version)?;
            xml.close();
        }
        xml.close();
        Ok(())
    }
}

impl NewValue {
    fn write(&self, xml: &mut Writer, version: Version) -> Written {
        match self {
            Self::Null => {}
            Self::Text(text) => _ = xml.exact_text(text),
            Self::Geometry(geometry) => {
                geometry
                    .write_gml(xml, version.filter())
                    .map_err(|error| Exception::new("InvalidValue", error))?;
            }
        }
        Ok(())
    }
}
