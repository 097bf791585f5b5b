//! The layers that a chain of processes reads. Each must be granted for every process that its data
//! passes through, and the limits of all those grants apply.

use std::slice::Iter;

use http::HeaderMap;
use smol_str::SmolStr;

use super::expressions;
use crate::enforce::adapters::wcs;
use crate::enforce::core::{
    Discharged, Granted, LayerRequest, Limit, Named, Operation, Purpose, Reads, Resolver,
};
use crate::enforce::coverages;
use crate::enforce::features::{self, Filtered, GrantedType, VertexBudget, summaries};
use crate::enforce::processes::Use;
use crate::filter::Filter;
use crate::geoserver::catalog::{Kind, Name};
use crate::geoserver::quirks::{filters, processes};
use crate::ows::wfs::{self, Expression, GetFeature, Notation, Query, TypeName, Version};
use crate::ows::wps::{Execute, Input, InputSource};
use crate::ows::{self, Endpoint, Exception, Incoming, Outgoing, Payload, Route, Scope, Service};

pub struct Inputs<'c, 'a> {
    pub resolver: &'c mut Resolver<'a>,
    /// From the outermost process to the one whose inputs are being read.
    pub chain: Vec<SmolStr>,
    pub uses: Vec<Use>,
    pub proofs: Vec<Discharged>,
    pub by_name: Vec<(Name, Filter)>,
    vertices: VertexBudget,
}

pub struct ProcessChain {
    pub request: Execute,
    /// In order, the layers that it holds only as text, each with the filter that was written beside it.
    pub by_name: Vec<(Name, Filter)>,
}

/// How a process may get at the features of an input.
#[derive(PartialEq)]
pub enum Access {
    Direct,
    /// The store's bounds or count could be of hidden rows.
    RowByRow,
}

impl<'c, 'a> Inputs<'c, 'a> {
    pub fn new(resolver: &'c mut Resolver<'a>) -> Self {
        let (chain, uses, proofs, by_name, vertices) = Default::default();
        Self { resolver, chain, uses, proofs, by_name, vertices }
    }

    pub async fn features(
        &mut self,
        input: &str,
        scope: Option<Scope>,
        request: &mut GetFeature,
    ) -> Result<Access, Exception> {
        let (reading, lends_crs) = (features::Reading::of(request), filters::lends_crs(request));
        let (wfs::Operation::GetFeature, [Expression::AdHoc(query)]) =
            (&request.operation, request.expressions.as_mut_slice())
        else {
            return Err(Exception::refused("An embedded GetFeature must hold one query, and no stored one"));
        };
        let [name] = query.types.as_slice() else {
            return Err(Exception::refused("An embedded GetFeature cannot join types"));
        };
        let outer = self.enter(scope);
        let features = self.feature_type(name).await?;
        self.resolver.enter(outer);
        let is_limited = features.grants().any(Granted::limits_data);
        // No limit may go in `FILTER`.
        if is_limited && matches!(request.notation, Notation::Filter | Notation::Document) {
            if lends_crs {
                filters::inherit_crs(query, request.version);
            }
            let (upstream, catalog) = (self.resolver.upstream, &self.resolver.catalog);
            filters::keep_nulls_unequal(upstream, catalog, features.layer(), &mut query.filter).await?;
            request.notation = Notation::Cql;
        }
        let output = Operation::ProcessFeatures.into();
        self.proofs.push(features::limit_query(self.resolver, query, &features, reading, output).await?);
        self.vertices.add(&query.filter, self.resolver.share).await?;
        if features.has(Limit::Attributes) {
            self.select(&features, query).await?;
        }
        let access = self.access(input, &features, query).await;
        query.rename(vec![features.layer().type_name()]);
        // The only WFS that GeoServer has inside WPS is 1.x.
        if request.version == Version::V2_0 {
            request.version = Version::V1_1;
        }
        if request.notation == Notation::Document {
            request.notation = Notation::Cql;
        }
        if !is_limited && request.to_upstream_kvp()?.is_none() {
            request.notation = Notation::Filter;
        }
        Ok(access)
    }

    /// Leaves the hidden columns out.
    async fn select(&self, features: &GrantedType, query: &mut Query) -> Result<(), Exception> {
        // A column that is new since the catalog looked may be one that GeoServer forces in.
        let schema = self.resolver.catalog.current_schema(features.layer()).await.require()?;
        let (readable, hidden): (Vec<_>, Vec<_>) =
            schema.columns.iter().partition(|it| features.reads(&it.name));
        if query.properties.is_empty() {
            query.properties = readable.iter().map(|column| column.name.clone()).collect();
        }
        if !features::can_select(features, &schema)
            || (!hidden.is_empty() && self.chain.iter().any(|name| processes::may_name_columns(name)))
            || query.properties.iter().any(|name| name.contains([',', '(', ')']))
        {
            return Err(Exception::refused(format!(
                "Your column limits on {} cannot be applied inside this process; \
                 fetch the data, and write it into the input",
                features.layer().name
            )));
        }
        Ok(())
    }

    async fn access(&self, input: &str, features: &GrantedType, query: &Query) -> Access {
        let takes_bounds = self.chain.last().is_none_or(|name| processes::may_take_bounds(name, input));
        let adds_place = takes_bounds && self.chain.iter().any(|name| processes::adds_place(name));
        // Nobody knows what such a process adds to the filter.
        let is_foreign = takes_bounds && !self.chain.iter().all(|name| processes::is_known(name));
        // Only a list of columns makes a count wrong.
        let is_doubtful = (is_foreign && features.grants().any(Granted::hides_rows))
            || ((takes_bounds || !query.properties.is_empty())
                && summaries::are_doubtful(self.resolver, features, &query.filter, adds_place).await);
        if is_doubtful { Access::RowByRow } else { Access::Direct }
    }

    /// Each process's limits go into the request that the one before has left.
    pub async fn coverage(&mut self, scope: Option<Scope>, payload: &mut Payload) -> Result<(), Exception> {
        let route =
            Route { scope: Scope::default(), endpoint: Endpoint::Ows(Some(Service::Wcs)), rest: Vec::new() };
        let (outer, mut proofs, mut last) = (self.enter(scope), Vec::new(), None);
        for process in self.chain.clone() {
            self.resolver.ask_about_process(process);
            let mut request = ows::wcs::Request::read(&Incoming::new(&route, &HeaderMap::new(), payload)?)?;
            let all = wcs::resolve(self.resolver, &mut request).await?;
            let (Some(selection), [granted]) = (&mut request.selection, all.as_slice()) else {
                return Err(Exception::refused("Of WCS, only GetCoverage can be the input of a process"));
            };
            let limited = coverages::limit(
                self.resolver,
                granted,
                selection,
                request.version,
                Operation::ProcessCoverage,
            );
            proofs.push(Ok(limited.await?.0));
            // GeoServer gives a filter in the reference no effect.
            last = Some((granted.layer().name.clone(), Filter::Include));
            *payload = Payload { kvp: request.write()?, ..Payload::default() };
            self.note(granted);
        }
        self.resolver.enter(outer);
        self.proofs.push(Discharged::all(proofs)?);
        self.by_name.extend(last);
        Ok(())
    }

    /// For a process that is given a layer's name, and a filter.
    pub async fn named(&mut self, request: &mut Execute, key: &str) -> Result<(), Exception> {
        let mut names = request.inputs.iter_mut().filter(|input| input.name == key);
        let (Some(input), None) = (names.next(), names.next()) else {
            return Err(Exception::invalid(key, format!("{} needs one {key}", request.process)));
        };
        let spelling = expressions::written(input)?.to_owned();
        let (mut name, mut each) = (Name::parse(&spelling), Vec::new());
        for process in self.chain.clone() {
            self.resolver.ask_about_process(process);
            let found = self
                .resolver
                .find(&name, Purpose::Data, |kind| matches!(kind, Kind::Vector | Kind::Raster))
                .await?;
            let granted = found
                .ok_or_else(|| Exception::invalid(key, format!("Unable to locate layer: {spelling}")))?;
            self.note(&granted);
            name = granted.layer().name.clone();
            each.push(match granted.layer().kind {
                Kind::Vector => GrantedType::of(self.resolver, granted).await?,
                _ => GrantedType::new(granted, None),
            });
        }
        let mut layer = under_all(each)?;
        input.source = InputSource::Literal(name.to_string());
        if layer.has(Limit::Attributes) && layer.schema.is_some() {
            layer.schema = Some(self.resolver.catalog.current_schema(layer.layer()).await.require()?);
        }
        let filtered = layer.filter(Operation::ProcessLayer, Ok)?;
        let mut filter = Filtered::condition(&filtered);
        self.proofs.push(layer.discharge(filtered)?);
        for given in request.inputs.extract_if(.., |input| input.name == "filter") {
            let asked = expressions::filter(&given, &self.resolver.access.settings.functions)?;
            filter = filter.and(layer.check(self.resolver, &asked, false)?);
        }
        self.vertices.add(&filter, self.resolver.share).await?;
        let given = |name: &'static str| request.inputs.iter().filter(move |input| input.name == name);
        let may_write_bounds =
            |format: &Input| processes::may_write_bounds(&request.process, expressions::written(format).ok());
        let adds_place = given("ROI").next().is_some();
        if given("outputFormat").any(may_write_bounds)
            && summaries::are_doubtful(self.resolver, &layer, &filter, adds_place).await
        {
            filter = summaries::with_ids(self.resolver, &layer, filter).await?;
        }
        if filter != Filter::Include {
            let mut input = Input::empty("filter");
            expressions::put_filter(&mut input, &filter, request.is_xml)?;
            request.inputs.push(input);
        }
        self.by_name.push((name, filter));
        Ok(())
    }

    async fn feature_type(&mut self, name: &TypeName) -> Result<GrantedType, Exception> {
        let (mut full, mut each) = (name.clone(), Vec::new());
        for process in self.chain.clone() {
            self.resolver.ask_about_process(process);
            let found = features::find(self.resolver, &full, Purpose::Data).await?;
            let features = found
                .ok_or_else(|| Exception::invalid("typeName", format!("Feature type {name} unknown")))?;
            self.note(features.granted());
            // A bare name must not mean another layer to the next process.
            full = features.layer().type_name();
            each.push(features);
        }
        under_all(each)
    }

    /// Looks names up at the endpoint that a reference names. Returns the one to go back to.
    fn enter(&mut self, scope: Option<Scope>) -> Scope {
        let inner =
            scope.filter(|scope| scope.workspace.is_some()).unwrap_or_else(|| self.resolver.scope.clone());
        self.resolver.enter(inner)
    }

    fn note(&mut self, granted: &Granted) {
        self.uses.push(Use { process: self.resolver.access.subfield.clone(), granted: granted.clone() });
    }
}

fn under_all(each: Vec<GrantedType>) -> Result<GrantedType, Exception> {
    each.into_iter().reduce(GrantedType::and).ok_or_else(|| Exception::missing("Identifier"))
}

impl LayerRequest for ProcessChain {
    fn reads(&self) -> Reads<'_> {
        let mut all = Vec::new();
        collect(&self.request, &mut self.by_name.iter(), &mut all)
            .map_or(Reads::Unknown, |()| Reads::Layers(all))
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        self.request.write(scope.path("wps"))
    }
}

/// `None` if an input names a layer that was not looked at.
fn collect<'a>(
    request: &'a Execute,
    by_name: &mut Iter<'a, (Name, Filter)>,
    all: &mut Vec<Named<'a>>,
) -> Option<()> {
    let named = |(name, filter): &'a (Name, Filter), operation| Named {
        filter,
        ..Named::new(name.clone(), operation)
    };
    for input in &request.inputs {
        match &input.source {
            InputSource::Features(_, request)
                if let [Expression::AdHoc(query)] = request.expressions.as_slice() =>
            {
                all.extend(features::named_in(query, Operation::ProcessFeatures.into()));
            }
            InputSource::Features(..) => return None,
            InputSource::Coverage(..) => all.push(named(by_name.next()?, Operation::ProcessCoverage)),
            InputSource::Process(inner) => collect(inner, by_name, all)?,
            InputSource::Literal(_)
            | InputSource::Text(_)
            | InputSource::Markup(_)
            | InputSource::BoundingBox { .. }
            | InputSource::Outside { .. } => {}
        }
    }
    if processes::layer_input(&request.process).is_some() {
        all.push(named(by_name.next()?, Operation::ProcessLayer));
    }
    Some(())
}
