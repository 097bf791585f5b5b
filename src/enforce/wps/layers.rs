//! The layers that a chain of processes reads. Each must be granted for every process that its data
//! passes through, and the limits of all those grants apply.
//!
//! What a process puts out cannot be filtered, so a limit that needs a reply's help is refused.

use http::HeaderMap;
use smol_str::SmolStr;

use super::executions::Use;
use super::{expressions, process};
use crate::enforce::growth::Growth;
use crate::enforce::wfs::Stack;
use crate::enforce::{self, Context, Granted, Purpose, wcs};
use crate::filter::Filter;
use crate::geoserver::catalog::{Kind, Name};
use crate::ows::wfs::{Expression, GetFeature, Notation, Operation, TypeName, Version};
use crate::ows::wps::{Execute, Format, Input, Source};
use crate::ows::{Endpoint, Exception, Incoming, Payload, Route, Scope, Service};

pub struct Reads<'c, 'a> {
    pub context: &'c mut Context<'a>,
    /// From the outermost process to the one whose inputs are being read.
    pub chain: Vec<SmolStr>,
    pub uses: Vec<Use>,
    growth: Growth,
}

impl<'c, 'a> Reads<'c, 'a> {
    pub fn new(context: &'c mut Context<'a>) -> Self {
        Self { context, chain: Vec::new(), uses: Vec::new(), growth: Growth::default() }
    }

    pub async fn features(
        &mut self,
        scope: Option<Scope>,
        request: &mut GetFeature,
    ) -> Result<(), Exception> {
        let (Operation::GetFeature, [Expression::AdHoc(query)]) =
            (&request.operation, request.expressions.as_mut_slice())
        else {
            return Err(Exception::refused("An embedded GetFeature must hold one query, and no stored one"));
        };
        let [name] = query.types.as_slice() else {
            return Err(Exception::refused("An embedded GetFeature cannot join types"));
        };
        let outer = self.enter(scope);
        let stack = self.feature_type(name).await;
        self.context.scope = outer;
        let stack = stack?;
        query.filter =
            limited_rows(&stack)?.and(stack.check(self.context, &query.filter, request.version)?);
        self.growth.add(&query.filter, self.context.share).await?;
        let sorted = query.sort.iter_mut().map(|sort| &mut sort.property);
        for property in query.properties.iter_mut().chain(sorted) {
            *property = stack.column(property)?;
        }
        if stack.limits_columns() {
            // GeoServer adds the columns that cannot be null, and one may be new.
            let schema = self.context.catalog.current_schema(stack.layer()).await.require()?;
            let (readable, hidden): (Vec<_>, Vec<_>) =
                schema.columns.iter().partition(|column| stack.reads(&column.name));
            let is_probed =
                !hidden.is_empty() && self.chain.iter().any(|name| process::may_name_columns(name));
            if is_probed || readable.is_empty() || hidden.iter().any(|column| column.required) {
                return Err(unenforceable("Your column limits on", &stack.layer().name));
            }
            if query.properties.is_empty() {
                query.properties = readable.iter().map(|column| column.name.clone()).collect();
            }
            if query.properties.iter().any(|name| name.contains([',', '(', ')'])) {
                return Err(unenforceable("Your column limits on", &stack.layer().name));
            }
        }
        query.rename(vec![stack.first.type_name()]);
        // The only WFS that GeoServer has inside WPS is 1.x.
        if request.version == Version::V2_0 {
            request.version = Version::V1_1;
        }
        if request.notation == Notation::Document {
            request.notation = Notation::Cql;
        }
        Ok(())
    }

    pub async fn coverage(&mut self, scope: Option<Scope>, payload: &mut Payload) -> Result<(), Exception> {
        let outer = self.enter(scope);
        let limited = self.limit_coverage(payload).await;
        self.context.scope = outer;
        limited
    }

    /// Each process's limits go into the request that the one before has left.
    async fn limit_coverage(&mut self, payload: &mut Payload) -> Result<(), Exception> {
        let route =
            Route { scope: Scope::default(), endpoint: Endpoint::Ows(Some(Service::Wcs)), rest: Vec::new() };
        for process in self.chain.clone() {
            self.context.asker.subfield = Some(process);
            let headers = HeaderMap::new();
            let incoming = Incoming::new(&route, &headers, payload)?;
            let kvp = wcs::embedded(self.context, &incoming).await?;
            *payload = Payload { kvp, xml: None };
            let found = self.context.verdict.layers.last().cloned().and_then(|layer| {
                Some(Granted {
                    decision: self.context.asker.decide(&layer.name, &self.context.catalog)?,
                    layer,
                })
            });
            self.note(&found.ok_or_else(|| Exception::missing("coverage"))?);
        }
        Ok(())
    }

    /// For a process that is given a layer's name, and a filter.
    pub async fn named(&mut self, request: &mut Execute, key: &str) -> Result<(), Exception> {
        let mut names = request.inputs.iter_mut().filter(|input| input.name == key);
        let (Some(input), None) = (names.next(), names.next()) else {
            return Err(Exception::invalid(key, format!("{} needs one {key}", request.process)));
        };
        let spelling = expressions::written(input)?.to_owned();
        let mut sources = Vec::new();
        for process in self.chain.clone() {
            self.context.asker.subfield = Some(process);
            let name = sources
                .first()
                .map_or(Name::parse(&spelling), |first: &enforce::Source| first.granted.layer.name.clone());
            let found = self
                .context
                .find(&name, Purpose::Data, |kind| matches!(kind, Kind::Vector | Kind::Raster))
                .await?;
            let granted = found
                .ok_or_else(|| Exception::invalid(key, format!("Unable to locate layer: {spelling}")))?;
            self.note(&granted);
            let is_raster = granted.layer.kind == Kind::Raster;
            if is_raster && (granted.grant().area().is_some() || granted.read_filter() != Filter::Include) {
                return Err(unenforceable("Your limits on", &granted.layer.name));
            }
            sources.push(match is_raster {
                true => enforce::Source { granted, schema: None },
                false => enforce::Source::of(self.context, granted).await?,
            });
        }
        let stack = stack(sources)?;
        input.source = Source::Literal(stack.layer().name.to_string());
        if stack.limits_columns() && stack.layer().kind == Kind::Vector {
            let schema = self.context.catalog.current_schema(stack.layer()).await.require()?;
            if !schema.columns.iter().all(|column| stack.reads(&column.name)) {
                return Err(unenforceable("Your column limits on", &stack.layer().name));
            }
        }
        let (rows, mut checked) = (limited_rows(&stack)?, Vec::new());
        for given in request.inputs.extract_if(.., |input| input.name == "filter") {
            let asked = expressions::filter(&given, &self.context.settings().functions)?;
            checked.push(stack.check(self.context, &asked, Version::V1_0)?);
        }
        let filter = rows.and(Filter::all(checked));
        self.growth.add(&filter, self.context.share).await?;
        if filter != Filter::Include {
            let mut input = Input {
                name: "filter".into(),
                format: Format::default(),
                source: Source::Text(String::new()),
            };
            expressions::put_filter(&mut input, &filter, request.is_xml)?;
            request.inputs.push(input);
        }
        Ok(())
    }

    async fn feature_type(&mut self, name: &TypeName) -> Result<Stack, Exception> {
        let mut sources: Vec<enforce::Source> = Vec::new();
        for process in self.chain.clone() {
            self.context.asker.subfield = Some(process);
            // A bare name must not mean another layer to the next process.
            let full = sources.first().map_or(name.clone(), enforce::Source::type_name);
            let found = enforce::Source::find(self.context, &full, Purpose::Data).await?;
            let source = found
                .ok_or_else(|| Exception::invalid("typeName", format!("Feature type {name} unknown")))?;
            self.note(&source.granted);
            sources.push(source);
        }
        stack(sources)
    }

    /// Looks names up at the endpoint that a reference names. Returns the one to go back to.
    fn enter(&mut self, scope: Option<Scope>) -> Scope {
        let inner =
            scope.filter(|scope| scope.workspace.is_some()).unwrap_or_else(|| self.context.scope.clone());
        std::mem::replace(&mut self.context.scope, inner)
    }

    fn note(&mut self, granted: &Granted) {
        self.uses.push(Use { process: self.context.asker.subfield.clone(), granted: granted.clone() });
    }
}

fn stack(sources: Vec<enforce::Source>) -> Result<Stack, Exception> {
    let mut sources = sources.into_iter();
    Ok(Stack {
        first: sources.next().ok_or_else(|| Exception::missing("Identifier"))?,
        others: sources.collect(),
    })
}

fn limited_rows(stack: &Stack) -> Result<Filter, Exception> {
    if stack.grants().any(|grant| grant.clip_area().is_some()) {
        return Err(unenforceable("The cut to your area of", &stack.layer().name));
    }
    stack.rows()
}

fn unenforceable(what: &str, layer: &Name) -> Exception {
    Exception::refused(format!(
        "{what} {layer} cannot be applied inside this process. Fetch the data, and write it into the input"
    ))
}
