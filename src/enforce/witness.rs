//! Notes which layers a plan asks the policy about, for an explanation.

use std::collections::HashSet;
use std::sync::Arc;

use parking_lot::Mutex;
use smol_str::SmolStr;

use super::Asker;
use crate::geoserver::catalog::Name;

#[derive(Clone, Default)]
pub struct Witness(Arc<Mutex<Vec<Heard>>>);

#[derive(Clone, Eq, Hash, PartialEq)]
pub struct Heard {
    pub service: &'static str,
    pub request: SmolStr,
    pub subfield: Option<SmolStr>,
    pub layer: Name,
    /// The groups through which it is drawn, outermost first.
    pub through: Vec<Name>,
}

impl Witness {
    pub(super) fn hear(&self, asker: &Asker, layer: &Name, through: &[Name]) {
        let (service, request, subfield) = (asker.service, asker.request.clone(), asker.subfield.clone());
        self.0.lock().push(Heard {
            service,
            request,
            subfield,
            layer: layer.clone(),
            through: through.into(),
        });
    }

    /// Each question once, in the order of asking.
    pub fn testimony(&self) -> Vec<Heard> {
        let (heard, mut seen) = (self.0.lock(), HashSet::new());
        heard.iter().filter(|heard| seen.insert(*heard)).cloned().collect()
    }
}
