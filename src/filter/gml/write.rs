//! Writing GML geometries.

use std::fmt::Write;

use crate::filter::{FilterError, FilterVersion, Geometry, Path, Position, Shape};
use crate::support::xml::Writer;

/// GeoServer reads a `posList` many times slower than `coordinates`, which GML 3 discourages but still has.
const LONG_LIST: usize = 100;

type Written = Result<(), FilterError>;

struct Printer<'a> {
    out: &'a mut Writer,
    gml2: bool,
    /// Written on the outermost element only.
    srs: Option<&'a str>,
}

pub(super) fn geometry(out: &mut Writer, geometry: &Geometry, version: FilterVersion) -> Written {
    Printer { out, gml2: version == FilterVersion::V1_0, srs: geometry.srs.as_deref() }.shape(&geometry.shape)
}

impl Printer<'_> {
    fn element(&mut self, name: &str, content: impl FnOnce(&mut Self) -> Written) -> Written {
        self.out.open(&format!("gml:{name}"));
        if let Some(srs) = self.srs.take() {
            self.out.attribute("srsName", srs);
        }
        content(self)?;
        self.out.close();
        Ok(())
    }

    fn members<T>(
        &mut self,
        [name, member]: [&str; 2],
        items: &[T],
        write: fn(&mut Self, &T) -> Written,
    ) -> Written {
        self.element(name, |this| {
            items.iter().try_for_each(|item| this.element(member, |this| write(this, item)))
        })
    }

    fn shape(&mut self, shape: &Shape) -> Written {
        match shape {
            Shape::Envelope(low, high) if self.gml2 => {
                self.element("Box", |this| this.positions("", &[*low, *high]))
            }
            Shape::Envelope(low, high) => self.element("Envelope", |this| {
                this.positions("gml:lowerCorner", &[*low])?;
                this.positions("gml:upperCorner", &[*high])
            }),
            Shape::Point(position) => self.point(position),
            Shape::Line(path) => self.line(path),
            Shape::Polygon(rings) => self.polygon(rings),
            Shape::MultiPoint(points) => self.members(["MultiPoint", "pointMember"], points, Self::point),
            Shape::MultiLine(paths) => {
                let names = if self.gml2 {
                    ["MultiLineString", "lineStringMember"]
                } else {
                    ["MultiCurve", "curveMember"]
                };
                self.members(names, paths, Self::line)
            }
            Shape::MultiPolygon(polygons) => {
                let names = if self.gml2 {
                    ["MultiPolygon", "polygonMember"]
                } else {
                    ["MultiSurface", "surfaceMember"]
                };
                self.members(names, polygons, |this, rings| this.polygon(rings))
            }
            Shape::Collection(shapes) => {
                self.members(["MultiGeometry", "geometryMember"], shapes, Self::shape)
            }
        }
    }

    fn point(&mut self, position: &Position) -> Written {
        self.element("Point", |this| this.positions("gml:pos", &[*position]))
    }

    fn line(&mut self, path: &Path) -> Written {
        if let Some(positions) = path.as_straight() {
            return self.element("LineString", |this| this.positions("gml:posList", positions));
        } else if self.gml2 {
            return Err(FilterError::Unwritable {
                what: "an arc".into(),
                language: FilterVersion::V1_0.language(),
            });
        }
        let segments = |this: &mut Self| {
            path.0.iter().try_for_each(|segment| {
                let name = if segment.arcs { "ArcString" } else { "LineStringSegment" };
                this.element(name, |this| this.positions("gml:posList", &segment.positions))
            })
        };
        self.element("Curve", |this| this.element("segments", segments))
    }

    fn polygon(&mut self, rings: &[Path]) -> Written {
        let [outer, inner] =
            if self.gml2 { ["outerBoundaryIs", "innerBoundaryIs"] } else { ["exterior", "interior"] };
        let names = std::iter::once(outer).chain(std::iter::repeat(inner));
        self.element("Polygon", |this| {
            rings.iter().zip(names).try_for_each(|(ring, name)| this.element(name, |this| this.ring(ring)))
        })
    }

    fn ring(&mut self, ring: &Path) -> Written {
        match ring.as_straight() {
            Some(positions) => self.element("LinearRing", |this| this.positions("gml:posList", positions)),
            None => self.members(["Ring", "curveMember"], std::slice::from_ref(ring), Self::line),
        }
    }

    /// `name` is the element that GML 3 has for them.
    fn positions(&mut self, name: &str, positions: &[Position]) -> Written {
        let is_flat = positions.iter().all(|position| position.z.is_none());
        let as_tuples = self.gml2 || (is_flat && positions.len() > LONG_LIST);
        let gap = if as_tuples { ',' } else { ' ' };
        let mut text = String::new();
        for Position { x, y, z } in positions {
            _ = write!(text, " {x:?}{gap}{y:?}");
            z.iter().for_each(|z| _ = write!(text, "{gap}{z:?}"));
        }
        if as_tuples {
            self.out.open("gml:coordinates");
        } else {
            // Without it GeoServer takes the dimension from the CRS, and may group the numbers otherwise.
            self.out.open(name).attribute("srsDimension", if is_flat { "2" } else { "3" });
        }
        self.out.text(text.trim_start()).close();
        Ok(())
    }
}
