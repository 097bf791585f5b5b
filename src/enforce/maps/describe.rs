//! What kind of layer each is, and which styles it has.

use super::style_filter::StyleFilter;
use super::sub_request::home;
use super::wms_only_layer;
use crate::enforce::core::{
    Context, Discharged, Granted, LayerRequest, Limit, Named, Operation, Proofs, Reads,
};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::Kind;
use crate::ows::{Exception, Kvp, Outgoing, Scope};

struct Description<'a> {
    operation: Operation,
    layers: &'a [Granted],
    options: &'a Kvp,
    home: Scope,
}

pub fn describe_layers(context: &Context<'_>, layers: &[Granted], options: &Kvp) -> Result<Plan, Exception> {
    plan(context, Operation::DescribeLayer, layers, options, Finish::Links)
}

pub async fn get_styles(context: &Context<'_>, layers: &[Granted], options: &Kvp) -> Result<Plan, Exception> {
    let mut filter = StyleFilter(Vec::new());
    for granted in layers {
        let mut schema = None;
        if granted.has(Limit::Attributes) {
            wms_only_layer::refuse(context, granted, "its styles").await?;
            if granted.layer().kind == Kind::Vector {
                schema = Some(context.catalog.current_schema(granted.layer()).await.require()?);
            }
        }
        filter.0.push((granted.clone(), schema));
    }
    let is_limited =
        layers.iter().any(|granted| granted.has(Limit::Styles) || granted.has(Limit::Attributes));
    plan(
        context,
        Operation::Styles,
        layers,
        options,
        if is_limited { Finish::Styles(filter) } else { Finish::Links },
    )
}

fn plan(
    context: &Context<'_>,
    operation: Operation,
    layers: &[Granted],
    options: &Kvp,
    finish: Finish,
) -> Result<Plan, Exception> {
    let discharge = |granted: &Granted| {
        let due = granted.obligations(operation)?;
        let (attributes, styles) = match operation {
            Operation::Styles => (due.attributes.strip(), due.styles.strip()),
            _ => (due.attributes.not_applicable(), due.styles.not_applicable()),
        };
        let (rows, area, clip) =
            (due.rows.not_applicable(), due.area.not_applicable(), due.clip.not_applicable());
        Proofs { rows, area, clip, attributes, styles }.discharge()
    };
    let proofs = layers.iter().map(discharge).collect::<Result<Vec<Discharged>, _>>()?;
    let home = home(context, layers.iter().map(|granted| &granted.layer().name));
    Ok(context.permit(Description { operation, layers, options, home }, proofs, finish)?.into())
}

impl LayerRequest for Description<'_> {
    fn reads(&self) -> Reads<'_> {
        Reads::Layers(
            self.layers.iter().map(|it| Named::new(it.layer().name.clone(), self.operation)).collect(),
        )
    }

    fn into_outgoing(self, _: &Scope) -> Result<Outgoing, Exception> {
        let operation = if self.operation == Operation::Styles { "GetStyles" } else { "DescribeLayer" };
        let names: Vec<_> = self.layers.iter().map(|granted| granted.layer().name.to_string()).collect();
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("REQUEST", operation)]);
        kvp.set_all(self.options).set("LAYERS", names.join(","));
        Ok(Outgoing::kvp(self.home.path("wms"), kvp))
    }
}
