//! WPS 1.0: Execute, with the requests that are embedded in it.

mod execute;
mod from_kvp;
mod from_xml;
mod reference;
mod write;

pub use self::execute::{Execute, Format, Input, InputSource, Response};
pub use self::reference::OwnAddress;
use super::{Exception, Incoming, Kvp};

/// The parameters that every request starts with.
pub fn kvp(operation: &str) -> Kvp {
    Kvp::from([("SERVICE", "WPS"), ("VERSION", "1.0.0"), ("REQUEST", operation)])
}

impl Execute {
    pub fn read(incoming: &Incoming, site: &OwnAddress) -> Result<Self, Exception> {
        match incoming.xml() {
            Some(root) => from_xml::execute(root, &|input| input.read(site, 0)),
            None => from_kvp::execute(incoming.kvp, &|input| input.read(site, 0)),
        }
    }
}
