//! One feature type under several decisions, all of which must hold.

use geo::Rect;

use crate::enforce::{Context, Source};
use crate::filter::Filter;
use crate::geoserver::catalog::{Layer, Schema};
use crate::ows::Exception;
use crate::ows::wfs::Version;
use crate::policy::Grant;

pub struct Stack {
    pub first: Source,
    pub others: Vec<Source>,
}

impl Stack {
    pub fn sources(&self) -> impl Iterator<Item = &Source> {
        std::iter::once(&self.first).chain(&self.others)
    }

    pub fn grants(&self) -> impl Iterator<Item = &Grant> {
        self.sources().map(|source| source.granted.grant())
    }

    pub fn layer(&self) -> &Layer {
        &self.first.granted.layer
    }

    pub fn schema(&self) -> Option<&Schema> {
        self.sources().find_map(|source| source.schema.as_deref())
    }

    pub fn limits_columns(&self) -> bool {
        self.sources().any(Source::limits_columns)
    }

    pub fn reads(&self, column: &str) -> bool {
        self.grants().all(|grant| grant.reads(column))
    }

    pub fn rows(&self) -> Result<Filter, Exception> {
        self.rows_near(None)
    }

    /// With bounds in the layer's CRS, it is right only for the features that lie within them.
    pub fn rows_near(&self, near: Option<Rect>) -> Result<Filter, Exception> {
        self.sources().try_fold(Filter::Include, |rows, source| {
            let area = source.granted.native_area()?.map(|area| area.near(near)).transpose()?;
            Ok(rows.and(source.rows_touching(area.as_ref())))
        })
    }

    /// A client's filter, reaching no hidden column and no part of a geometry that is cut off.
    pub fn check(
        &self,
        context: &Context<'_>,
        filter: &Filter,
        version: Version,
    ) -> Result<Filter, Exception> {
        let checked =
            self.sources().try_fold(filter.clone(), |filter, source| source.check(context, &filter))?;
        let mut applied = Vec::new();
        self.sources().try_fold(checked, |filter, source| {
            let area = source.granted.grant().clip_area();
            if applied.contains(&area) {
                return Ok(filter);
            }
            applied.push(area);
            source.confine(filter, version != Version::V1_0)
        })
    }

    pub fn column(&self, spelling: &str) -> Result<String, Exception> {
        self.sources().try_fold(spelling.to_owned(), |name, source| source.column(&name))
    }
}
