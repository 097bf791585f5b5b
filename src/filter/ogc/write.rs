//! Writing XML filters, in only those forms that GeoServer reads as the tree means them.

use super::names::{FES, MATCH_ACTIONS, OGC, TEMPORAL};
use crate::filter::{
    Comparison, Expr, Filter, FilterError, FilterVersion, Geometry, MatchAction, Matching, Pattern, Shape,
    Spatial, Temporal,
};
use crate::support::xml::Writer;

type Written = Result<(), FilterError>;

struct Printer<'a> {
    out: &'a mut Writer,
    version: FilterVersion,
}

pub(super) fn filter(out: &mut Writer, tree: &Filter, version: FilterVersion) -> Written {
    let (declaration, namespace) =
        if version == FilterVersion::V2_0 { ("xmlns:fes", FES) } else { ("xmlns:ogc", OGC) };
    let mut printer = Printer { out, version };
    printer.open("Filter").attribute(declaration, namespace).attribute("xmlns:gml", version.gml_namespace());
    match tree {
        Filter::Ids(ids) if !ids.is_empty() => printer.ids(ids),
        other => printer.condition(other)?,
    }
    printer.close()
}

impl Printer<'_> {
    fn open(&mut self, name: &str) -> &mut Writer {
        let prefix = if self.version == FilterVersion::V2_0 { "fes" } else { "ogc" };
        self.out.open(&format!("{prefix}:{name}"))
    }

    fn close(&mut self) -> Written {
        self.out.close();
        Ok(())
    }

    /// Fills the open element with expressions, and closes it.
    fn close_with<'e>(&mut self, operands: impl IntoIterator<Item = &'e Expr>) -> Written {
        operands.into_iter().try_for_each(|operand| self.expr(operand))?;
        self.close()
    }

    fn element<'e>(&mut self, name: &str, operands: impl IntoIterator<Item = &'e Expr>) -> Written {
        self.open(name);
        self.close_with(operands)
    }

    fn unwritable(&self, what: impl Into<String>) -> Written {
        Err(FilterError::Unwritable { what: what.into(), language: self.version.language() })
    }

    fn condition(&mut self, tree: &Filter) -> Written {
        let (name, parts) = match tree {
            Filter::And(parts) if parts.is_empty() => return self.predicate(&Filter::Include),
            Filter::Or(parts) if parts.is_empty() => return self.predicate(&Filter::Exclude),
            Filter::And(parts) => ("And", parts.as_slice()),
            Filter::Or(parts) => ("Or", parts.as_slice()),
            Filter::Not(inner) => ("Not", std::slice::from_ref(&**inner)),
            other => return self.predicate(other),
        };
        self.open(name);
        for part in parts {
            match part {
                // Beside two other conditions GeoServer ignores a bare id, so it gets an <Or> of its own.
                Filter::Ids(ids) if ids.len() == 1 && parts.len() > 2 => {
                    self.predicate(&Filter::Ids([ids.as_slice(); 2].concat()))?;
                }
                _ => self.condition(part)?,
            }
        }
        self.close()
    }

    fn predicate(&mut self, tree: &Filter) -> Written {
        let equal =
            |left: &Expr, right: &Expr| Filter::compare(Comparison::Equal, left.clone(), right.clone());
        match tree {
            Filter::And(_) | Filter::Or(_) | Filter::Not(_) => self.condition(tree),
            Filter::Include => self.predicate(&equal(&1.into(), &1.into())),
            Filter::Exclude => self.predicate(&equal(&1.into(), &0.into())),
            Filter::Ids(ids) if ids.is_empty() => self.predicate(&Filter::Exclude),
            Filter::Ids(ids) if ids.len() == 1 => {
                self.ids(ids);
                Ok(())
            }
            // Side by side, ids inside <And> must all match, and <Not> sees only the first.
            Filter::Ids(ids) => {
                self.open("Or");
                self.ids(ids);
                self.close()
            }
            Filter::Compare { op, left, right, matching } => self.compare(*op, left, right, *matching),
            Filter::Between { value, low, high } => {
                self.open("PropertyIsBetween");
                self.expr(value)?;
                self.element("LowerBoundary", [low])?;
                self.element("UpperBoundary", [high])?;
                self.close()
            }
            Filter::Like { value, pattern, match_case } => self.like(value, pattern, *match_case),
            Filter::In { value, list } => {
                self.condition(&Filter::any(list.iter().map(|item| equal(value, item))))
            }
            Filter::IsNil(value) if self.version == FilterVersion::V2_0 => {
                self.element("PropertyIsNil", [value])
            }
            Filter::IsNull(value) | Filter::IsNil(value) => self.element("PropertyIsNull", [value]),
            Filter::Exists(_) => self.unwritable("EXISTS"),
            Filter::Spatial { op, left, right } => {
                self.open(if matches!(left, Expr::Property(_)) { *op } else { op.converse() }.name());
                self.spatial_operands(left, right, *op == Spatial::Bbox)?;
                self.close()
            }
            Filter::Distance { within, left, right, distance, units } => {
                self.open(if *within { "DWithin" } else { "Beyond" });
                self.spatial_operands(left, right, false)?;
                let attribute = if self.version == FilterVersion::V2_0 { "uom" } else { "units" };
                self.open("Distance").attribute(attribute, units).text(&distance.to_string()).close();
                self.close()
            }
            Filter::Temporal { op, left, right } if self.version == FilterVersion::V2_0 => {
                self.temporal(*op, left, right)
            }
            Filter::Temporal { op, left, right } => match op.as_comparisons(left, right) {
                Some(comparisons) => self.condition(&Filter::all(comparisons)),
                None => self.unwritable(format!("this use of the temporal operator {op:?}")),
            },
        }
    }

    fn ids(&mut self, ids: &[String]) {
        let (name, attribute) =
            if self.version == FilterVersion::V2_0 { ("ResourceId", "rid") } else { ("FeatureId", "fid") };
        for id in ids {
            self.open(name).attribute(attribute, id).close();
        }
    }

    fn compare(&mut self, op: Comparison, left: &Expr, right: &Expr, matching: Matching) -> Written {
        if matching.action != MatchAction::Any && self.version != FilterVersion::V2_0 {
            return self.unwritable("matchAction");
        }
        if matching.ignore_case && self.version == FilterVersion::V1_0 {
            return self.element(op.element(), &[left.lowered(), right.lowered()]);
        }
        self.open(op.element());
        if matching.ignore_case {
            self.out.attribute("matchCase", "false");
        }
        if let Some((_, name)) = MATCH_ACTIONS.iter().skip(1).find(|(action, _)| *action == matching.action) {
            self.out.attribute("matchAction", name);
        }
        self.close_with([left, right])
    }

    fn like(&mut self, value: &Expr, pattern: &Pattern, match_case: bool) -> Written {
        if matches!(value, Expr::Literal(_) | Expr::Time(_)) {
            return self.unwritable("LIKE on a fixed value");
        }
        let oldest = self.version == FilterVersion::V1_0;
        if oldest && !match_case {
            // GeoServer makes a LIKE false for a null only if it tests a bare column. Under NOT, that shows.
            let has_value = Filter::IsNull(value.clone()).negated();
            return self.condition(&has_value.and(Filter::Like {
                value: value.lowered(),
                pattern: pattern.lowered(),
                match_case: true,
            }));
        }
        let element = self.open("PropertyIsLike").attribute("wildCard", "%").attribute("singleChar", "_");
        element.attribute(if oldest { "escape" } else { "escapeChar" }, "\\");
        if !match_case {
            element.attribute("matchCase", "false");
        }
        self.close_with([value, &pattern.to_string().into()])
    }

    /// GeoServer wants a column first, and puts the default geometry in place of anything else.
    fn spatial_operands(&mut self, left: &Expr, right: &Expr, as_box: bool) -> Written {
        let ((column @ Expr::Property(name), other) | (other, column @ Expr::Property(name))) = (left, right)
        else {
            return self.unwritable("a spatial condition with no column as an operand");
        };
        if !(name.is_empty() && as_box) {
            self.expr(column)?;
        }
        match other {
            Expr::Geometry(geometry) if as_box => match geometry.shape.corners() {
                Some((low, high)) => {
                    Geometry { srs: geometry.srs.clone(), shape: Shape::Envelope(low, high) }
                        .write_gml(self.out, self.version)
                }
                None => self.unwritable("an empty bounding box"),
            },
            Expr::Geometry(geometry) => geometry.write_gml(self.out, self.version),
            _ if as_box => self.unwritable("a computed bounding box"),
            _ => self.expr(other),
        }
    }

    fn temporal(&mut self, op: Temporal, left: &Expr, right: &Expr) -> Written {
        let Some((_, name)) = TEMPORAL.iter().find(|(known, _)| *known == op) else {
            return self.unwritable(format!("{op:?}"));
        };
        self.open(name);
        for operand in [left, right] {
            match operand {
                Expr::Time(time) => {
                    self.out.open("gml:TimeInstant").leaf("gml:timePosition", &time.to_string())
                }
                Expr::Period(period) => (self.out.open("gml:TimePeriod"))
                    .leaf("gml:beginPosition", &period.0.to_string())
                    .leaf("gml:endPosition", &period.1.to_string()),
                other => {
                    self.expr(other)?;
                    continue;
                }
            }
            .close();
        }
        self.close()
    }

    fn expr(&mut self, tree: &Expr) -> Written {
        let newest = self.version == FilterVersion::V2_0;
        match tree {
            Expr::Property(name) => {
                self.open(if newest { "ValueReference" } else { "PropertyName" }).text(name)
            }
            Expr::Literal(value) => self.open("Literal").exact_text(&value.to_string()),
            Expr::Time(time) => self.open("Literal").text(&time.to_string()),
            Expr::Function { name, arguments } => {
                self.open("Function").attribute("name", name);
                return self.close_with(arguments);
            }
            Expr::Arithmetic { .. } if newest => return self.unwritable("arithmetic"),
            Expr::Arithmetic { op, operands } => {
                return self.element(op.element(), [&operands.0, &operands.1]);
            }
            // GeoServer reads a geometry inside <Literal> as an empty text.
            Expr::Geometry(_) => {
                return self.unwritable("a geometry as the argument of a function or of RELATE");
            }
            Expr::Period(_) => return self.unwritable("a period outside a temporal condition"),
            Expr::Placeholder(name) => {
                return self.unwritable(format!("${{user.{name}}}, which has no value yet,"));
            }
        };
        self.close()
    }
}
