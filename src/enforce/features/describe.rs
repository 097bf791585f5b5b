//! The schemas of feature types.

use super::granted_type::GrantedType;
use super::output;
use super::reply::ShownColumns;
use crate::enforce::core::{Discharged, LayerRequest, Limit, Named, Operation, Proofs, Reads};
use crate::ows::wfs::{DescribeFeatureType, Format};
use crate::ows::{Exception, Outgoing, Scope};

/// Names the types in the request. Gives what must be left of them in the reply, if any has hidden columns.
pub fn describe(
    request: &mut DescribeFeatureType,
    types: &[GrantedType],
) -> Result<(Vec<Discharged>, Option<Vec<ShownColumns>>), Exception> {
    request.types = types.iter().map(|features| features.layer().type_name()).collect();
    let discharge = |features: &GrantedType| {
        let due = features.granted().obligations(Operation::Schema)?;
        let (rows, area, clip) =
            (due.rows.not_applicable(), due.area.not_applicable(), due.clip.not_applicable());
        Proofs { rows, area, clip, attributes: due.attributes.strip(), styles: due.styles.not_applicable() }
            .discharge()
    };
    let proofs = types.iter().map(discharge).collect::<Result<_, _>>()?;
    if !types.iter().any(|features| features.has(Limit::Attributes)) {
        return Ok((proofs, None));
    }
    if !matches!(request.format(), Format::Gml | Format::Json) {
        return Err(Exception::invalid("outputFormat", "Ask for the schema as XML Schema or JSON"));
    }
    output::check_callback(&request.format_options)?;
    Ok((proofs, Some(types.iter().map(ShownColumns::of).collect())))
}

impl LayerRequest for DescribeFeatureType {
    fn reads(&self) -> Reads<'_> {
        match self.types.as_slice() {
            [] => Reads::Listing,
            types => {
                Reads::Layers(types.iter().map(|name| Named::new(name.into(), Operation::Schema)).collect())
            }
        }
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        Ok(self.write(scope.path("wfs")))
    }
}
