//! One feature type as one caller may read it.

use std::sync::Arc;

use super::clip::{Clip, Cut};
use super::{Context, Granted, Purpose};
use crate::area::{Area, SrsName};
use crate::filter::Filter;
use crate::geoserver::catalog::{Column, Fact, Kind, Name, Schema, Storage};
use crate::ows::Exception;
use crate::ows::wfs::TypeName;

pub struct Source {
    pub granted: Granted,
    /// Always there under an area or a column limit. An unlimited request does not wait for it.
    pub schema: Option<Arc<Schema>>,
}

impl Source {
    /// `None` for a type that is missing and for one that is hidden.
    pub async fn find(
        context: &mut Context<'_>,
        name: &TypeName,
        purpose: Purpose,
    ) -> Result<Option<Self>, Exception> {
        // Isolated workspaces may share a namespace, so the endpoint's own comes first.
        let bound = name.namespace.as_deref().and_then(|uri| {
            context.scope.workspace.as_deref().or_else(|| context.catalog.listing.workspace_of_namespace(uri))
        });
        let full = Name::new(bound.or(name.prefix.as_deref()), &name.local);
        let Some(granted) = context.find(&full, purpose, |kind| kind == Kind::Vector).await? else {
            return Ok(None);
        };
        if name
            .namespace
            .as_ref()
            .zip(granted.layer.namespace.as_ref())
            .is_some_and(|(one, other)| one != other)
        {
            return Ok(None);
        }
        // The global endpoint takes an isolated workspace's type for that of the workspace which owns its namespace.
        let own = granted.layer.name.workspace.as_deref().zip(granted.layer.namespace.as_deref());
        let is_borrowed = |(workspace, uri)| context.catalog.listing.borrows_namespace(workspace, uri);
        if context.scope.workspace.is_none() && own.is_some_and(is_borrowed) {
            context.verdict.withdraw();
            return Ok(None);
        }
        Self::of(context, granted).await.map(Some)
    }

    /// Like [`Self::find`], with GeoServer's answer to a type that it does not have.
    pub async fn require(
        context: &mut Context<'_>,
        name: &TypeName,
        purpose: Purpose,
    ) -> Result<Self, Exception> {
        let found = Self::find(context, name, purpose).await?;
        found.ok_or_else(|| Exception::invalid("typeName", format!("Feature type {name} unknown")))
    }

    pub async fn of(context: &Context<'_>, granted: Granted) -> Result<Self, Exception> {
        let grant = granted.grant();
        let schema = if grant.attributes.is_some() || grant.area().is_some() {
            let mut schema = context.catalog.schema(&granted.layer).await.require()?;
            // Points go uncut, and the layer may have been published anew with lines.
            if grant.clip_area().is_some() && schema.has_only_points() {
                schema = context.catalog.current_schema(&granted.layer).await.require()?;
            }
            Some(schema)
        } else if granted.limits_data() {
            // A row filter does not depend on it, and also works on complex features, which have none.
            match context.catalog.schema(&granted.layer).await {
                Fact::Known(schema) => Some(schema),
                Fact::Absent | Fact::Unknown(_) => None,
            }
        } else {
            None
        };
        Ok(Self { granted, schema })
    }

    /// The name that GeoServer cannot take for another type.
    pub fn type_name(&self) -> TypeName {
        let layer = &self.granted.layer;
        TypeName {
            namespace: layer.namespace.as_deref().map(String::from),
            prefix: layer.name.workspace.as_deref().map(String::from),
            local: layer.name.local.to_string(),
        }
    }

    pub fn limits_columns(&self) -> bool {
        self.granted.grant().attributes.is_some()
    }

    /// The known columns that the caller may read, in their order.
    pub fn readable(&self) -> impl Iterator<Item = &Column> {
        self.columns().filter(|column| self.granted.grant().reads(&column.name))
    }

    pub fn hidden(&self) -> impl Iterator<Item = &Column> {
        self.columns().filter(|column| !self.granted.grant().reads(&column.name))
    }

    fn columns(&self) -> impl Iterator<Item = &Column> {
        self.schema.iter().flat_map(|schema| &schema.columns)
    }

    /// The name to send for a column that the client has spelt so.
    /// Under a column limit, whatever is not a readable column gets the answer of a missing one.
    pub fn column(&self, spelling: &str) -> Result<String, Exception> {
        let is_readable = |name: &str| self.readable().any(|column| column.name == name);
        // GeoServer ignores any prefix, and an index of 1.
        let unindexed = spelling.strip_suffix("[1]").unwrap_or(spelling);
        let bare = unindexed.split_once(':').map_or(unindexed, |(_, local)| local);
        let found = match spelling {
            "" => (self.readable().filter(|column| column.is_geometry))
                .min_by_key(|column| !column.is_default_geometry)
                .map(|column| column.name.as_str()),
            _ if self.hidden().any(|column| column.name == bare) => None,
            _ if is_readable(spelling) => Some(spelling),
            _ if is_readable(bare) && !spelling.contains('/') => Some(bare),
            "gml:boundedBy" if !self.hidden().any(|column| column.is_geometry) => Some(spelling),
            _ => None,
        };
        let name = &self.granted.layer.name;
        match found {
            Some(column) => Ok(column.into()),
            None if !self.limits_columns() => Ok(spelling.into()),
            None if spelling.is_empty() => Err(Exception::invalid("bbox", format!("{name} has no geometry"))),
            None => Err(Exception::invalid(
                "propertyName",
                format!("Illegal property name: {spelling} for feature type {name}"),
            )),
        }
    }

    /// A client's filter, if it reaches nothing but readable columns of this type.
    pub fn check(&self, context: &Context<'_>, filter: &Filter) -> Result<Filter, Exception> {
        check_functions(context, filter)?;
        filter.try_map_properties(|spelling| self.column(spelling))
    }

    /// `None` unless the grant cuts this type's geometries.
    pub fn clip(&self) -> Result<Option<Clip>, Exception> {
        self.schema.as_ref().map_or(Ok(None), |schema| Clip::new(&self.granted, schema))
    }

    /// For the reply about a layer that is said to hold only points: cuts any other geometry that comes.
    pub fn cut_unless_points(&self, srs: impl FnOnce(&Clip) -> Option<SrsName>) -> Option<Cut> {
        let clip = Clip::of_any_geometry(&self.granted, self.schema.as_ref()?).ok()??;
        clip.cut(&self.granted.layer.name, srs(&clip)?).ok()
    }

    /// A checked filter that sees no more of a geometry than the caller does. See [`Clip::confine`].
    pub fn confine(&self, filter: Filter, authority_order: bool) -> Result<Filter, Exception> {
        match self.clip()? {
            Some(clip) if clip.is_probed_by(&filter) => clip.confine(&filter, authority_order),
            _ => Ok(filter),
        }
    }

    /// Holds for the rows that the caller may read.
    pub fn rows(&self) -> Result<Filter, Exception> {
        Ok(self.rows_touching(self.granted.native_area()?.as_ref()))
    }

    /// Like [`Self::rows`], with a part of the [`Granted::native_area`] in place of the whole.
    pub fn rows_touching(&self, area: Option<&Area>) -> Filter {
        let in_area = match (area, self.schema.as_ref().and_then(|schema| schema.geometry())) {
            (None, _) => Filter::Include,
            (Some(_), None) => Filter::Exclude,
            (Some(area), Some(geometry)) => Filter::intersects(&geometry.name, area),
        };
        Filter::all([self.granted.read_filter(), in_area])
    }
}

/// Some functions read other layers, so a filter on an unlimited layer is checked too.
pub fn check_functions(context: &Context<'_>, filter: &Filter) -> Result<(), Exception> {
    if !context.asker.caller.is_administrator() {
        filter.check_functions(&context.settings().functions)?;
    }
    Ok(())
}

/// XML's "not equal" holds for a null in a file, but not in a database. Written in CQL, it would be the database's.
/// This is the client's filter, so no limit depends on a store that is unknown.
pub async fn prepare_for_cql(
    context: &Context<'_>,
    granted: &Granted,
    filter: &mut Filter,
) -> Result<(), Exception> {
    if filter.has_inequality()
        && context.catalog.storage(&granted.layer.name).await == Fact::Known(Storage::Files)
    {
        filter.let_nulls_differ();
    }
    Ok(())
}
