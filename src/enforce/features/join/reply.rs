//! What the reply to a join of two types must know of the second.

use super::side::Side;
use crate::area::SrsName;
use crate::enforce::features::clip::TypeClip;
use crate::enforce::features::reply::{FeatureReply, Flattened};
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Operation};

pub struct Joined {
    flattened: Flattened,
    clip: TypeClip,
}

impl Joined {
    /// `alias` is the second type's, as the client knows it.
    pub(super) async fn new(first: &Side<'_>, second: &Side<'_>, alias: String) -> Result<Self, Exception> {
        let name = &second.features.layer().name;
        let clip = match (second.features.clip()?, second.stored) {
            (None, _) => TypeClip::unclipped(name),
            (Some(clip), Some(crs)) => clip.for_type(name, SrsName { crs, authority_order: false })?,
            (Some(_), None) => {
                return Err(Exception::refused(format!(
                    "{name} cannot be clipped to your area in this join, since the CRS of its table is not known. Name it first"
                )));
            }
        };
        let columns = async |side: &Side| {
            let schema = side.context.catalog.schema(side.features.layer()).await.require()?;
            Ok::<_, Exception>(schema.columns.iter().map(|column| column.name.clone()).collect())
        };
        let (beside, columns) = (columns(first).await?, columns(second).await?);
        let flattened = Flattened { sent: second.owner.into(), alias, columns, beside };
        Ok(Self { flattened, clip: TypeClip { is_joined: true, ..clip } })
    }

    pub fn add_to(self, reply: &mut FeatureReply, request: &mut GetFeature) {
        if !reply.clips.is_empty() {
            reply.clips.push(self.clip);
        }
        let is_flat = !request.hits && !request.is_gml_3_2();
        let lists_values = matches!(request.operation, Operation::GetPropertyValue { .. });
        let ([_, second], true) = (reply.types.as_mut_slice(), is_flat && !lists_values) else { return };
        // The whole of the joined feature would be the id.
        if request.format_options.get("ID_POLICY").is_some_and(|column| column.contains(&self.flattened.sent))
        {
            request.format_options.set("ID_POLICY", "-");
        }
        second.flattened = Some(self.flattened);
    }
}
