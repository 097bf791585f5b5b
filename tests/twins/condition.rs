//! Generated filters, in ECQL and in each version of XML.

use geo::{Coord, Geometry, LineString, MapCoords, Point, Polygon, Rect};
use wkt::ToWkt;

use crate::rig::data::layers::Layer;
use crate::rig::dice::Dice;
use crate::sea::{self, KINDS};

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    /// ECQL that every store, and every other language, can say.
    Rule,
    Ecql,
    Filter1_0,
    Filter1_1,
    Fes2_0,
}

pub struct Writer<'a> {
    pub layer: &'a Layer,
    /// Those to choose from.
    pub columns: Vec<&'static str>,
    pub is_spatial: bool,
    /// Whether every geometry names its CRS.
    pub names_crs: bool,
    pub language: Language,
    /// Whether the axes are in EPSG's order where no CRS is named.
    pub north_first: bool,
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

pub fn element(name: &str, content: &str) -> String {
    format!("<{name}>{content}</{}>", name.split(' ').next().unwrap())
}

impl Writer<'_> {
    fn is_xml(&self) -> bool {
        !matches!(self.language, Language::Rule | Language::Ecql)
    }

    pub fn filter(&self, dice: &Dice) -> String {
        let dice = dice.fork();
        let condition = if dice.chance(8) { self.ids(&dice) } else { self.condition(&dice, 2) };
        let (own, gml) = match self.language {
            Language::Rule | Language::Ecql => return condition,
            Language::Fes2_0 => ("fes/2.0", "gml/3.2"),
            _ => ("ogc", "gml"),
        };
        let open = format!(
            r#"Filter xmlns="http://www.opengis.net/{own}" xmlns:gml="http://www.opengis.net/{gml}""#
        );
        element(&open, &condition)
    }

    pub fn id_list(&self, dice: &Dice) -> Vec<String> {
        let dice = dice.fork();
        let mut ids: Vec<_> =
            (0..=dice.below(5)).map(|_| format!("{}.{}", self.layer.name, 1 + dice.below(19))).collect();
        ids.sort();
        ids.dedup();
        ids
    }

    fn ids(&self, dice: &Dice) -> String {
        let each = |write: fn(&String) -> String| self.id_list(dice).iter().map(write).collect::<Vec<_>>();
        match self.language {
            Language::Rule | Language::Ecql => format!("IN ({})", each(|id| format!("'{id}'")).join(",")),
            Language::Fes2_0 => each(|id| format!(r#"<ResourceId rid="{id}"/>"#)).concat(),
            _ => each(|id| format!(r#"<FeatureId fid="{id}"/>"#)).concat(),
        }
    }

    pub fn condition(&self, dice: &Dice, depth: usize) -> String {
        let (dice, first) = (dice.fork(), dice.fork());
        if depth == 0 || !dice.chance(40) {
            return if first.chance(30) && self.is_spatial {
                self.spatial(&first)
            } else {
                self.comparison(&first)
            };
        }
        let word = dice.pick(&["Or", "And", "Or", "Not"]);
        let count = if word == "Not" { 1 } else { 2 + usize::from(dice.chance(20)) };
        let parts: Vec<_> = (0..count).map(|_| self.condition(&dice, depth - 1)).collect();
        match word {
            _ if self.is_xml() => element(word, &parts.concat()),
            "Not" => format!("NOT ({})", parts[0]),
            _ => format!("({})", parts.join(&format!(" {} ", word.to_uppercase()))),
        }
    }

    fn property(&self, name: &str) -> String {
        match self.language {
            Language::Rule | Language::Ecql => name.into(),
            Language::Fes2_0 => element("ValueReference", name),
            _ => element("PropertyName", name),
        }
    }

    fn literal(&self, text: &str) -> String {
        match text.parse::<f64>() {
            _ if self.is_xml() => element("Literal", &escape(text)),
            Ok(_) => text.into(),
            Err(_) => format!("'{}'", text.replace('\'', "''")),
        }
    }

    fn value(&self, dice: &Dice, column: &str) -> String {
        self.literal(&match column {
            "kind" => dice.pick(&KINDS).into(),
            "name" | "holder" => format!("{}-{column}-{:02}", self.layer.name, dice.below(20)),
            "seen" => sea::day(dice.below(6)),
            // With a point, since the twin would take `1` and `1.5` for the same number.
            "ratio" => format!("{:?}", dice.below(40) as f64 / 4.0 - 2.0),
            _ => dice.below(21).to_string(),
        })
    }

    fn comparison(&self, dice: &Dice) -> String {
        const OPERATORS: [(&str, &str); 6] = [
            (">", "GreaterThan"),
            ("=", "EqualTo"),
            ("<>", "NotEqualTo"),
            ("<", "LessThan"),
            ("<=", "LessThanOrEqualTo"),
            (">=", "GreaterThanOrEqualTo"),
        ];
        let column = dice.pick(&self.columns);
        let (property, one, other) =
            (self.property(column), self.value(dice, column), self.value(dice, column));
        let (sign, operator) = dice.pick(&OPERATORS);
        let compare = |left: &str, right: &str| match self.is_xml() {
            true => element(&format!("PropertyIs{operator}"), &format!("{left}{right}")),
            false => format!("{left} {sign} {right}"),
        };
        let call = |name: &str| match self.is_xml() {
            true => element(&format!(r#"Function name="{name}""#), &property),
            false => format!("{name}({property})"),
        };
        let (is_text, is_client) =
            (["name", "kind", "holder"].contains(&column), self.language != Language::Rule);
        let not = if dice.chance(30) { "NOT " } else { "" };
        match (dice.below(10), self.is_xml()) {
            (4, true) => element("PropertyIsNull", &property),
            (4, false) => format!("{property} IS {not}NULL"),
            (5, true) => {
                let ends = element("LowerBoundary", &one) + &element("UpperBoundary", &other);
                element("PropertyIsBetween", &(property + &ends))
            }
            (5, false) => format!("{property} {not}BETWEEN {one} AND {other}"),
            (6, false) => format!("{property} {not}IN ({one}, {other})"),
            (6, true) if is_text && self.language != Language::Filter1_0 => {
                element(r#"PropertyIsEqualTo matchCase="false""#, &(property + &one))
            }
            (7 | 8, is_xml) if is_text => {
                let pattern = dice.pick(&["%1%", "k%", "%el_", "%-0_", "%'s;%", "%ä%"]);
                if !is_xml {
                    // SQLite folds only ASCII, so such a rule would select other rows alone than beside a function.
                    let is_ambiguous = self.language == Language::Rule && !pattern.is_ascii();
                    let operator = Some(dice.pick(&["LIKE", "ILIKE"])).filter(|_| !is_ambiguous);
                    return format!(
                        "{property} {not}{} {}",
                        operator.unwrap_or("LIKE"),
                        self.literal(pattern)
                    );
                }
                let escape = if self.language == Language::Filter1_0 { "escape" } else { "escapeChar" };
                let open = format!(r#"PropertyIsLike wildCard="*" singleChar="." {escape}="!""#);
                element(&open, &(property + &self.literal(&pattern.replace('%', "*").replace('_', "."))))
            }
            (7, false) if is_client && column == "seen" => {
                format!("seen {} {}T12:00:00Z", dice.pick(&["AFTER", "BEFORE"]), sea::day(dice.below(6)))
            }
            (7, false) if is_client => {
                compare(&format!("{property} {} 2", dice.pick(&["+", "*", "-"])), &one)
            }
            (8, _) if column == "code" => compare(&call("abs"), &one),
            (9, _) if is_text && column != "kind" => compare(&call("strToLowerCase"), &one),
            (3, _) => compare(&one, &property),
            _ => compare(&property, &one),
        }
    }

    /// A CRS for coordinates: its code, its name if it is named, and whether north comes first.
    fn crs(&self, dice: &Dice) -> (u16, Option<String>, bool) {
        let (dice, own) = (dice.fork(), sea::declared(self.layer));
        if self.language == Language::Rule || !(dice.chance(50) || self.names_crs) {
            return (own, None, sea::is_north_first(own) && self.north_first);
        }
        let epsg = dice.pick(&[4326, 32634, 3857]);
        match dice.chance(40) && self.language != Language::Ecql {
            true => (epsg, Some(format!("urn:ogc:def:crs:EPSG::{epsg}")), epsg == 4326),
            false => (epsg, Some(format!("EPSG:{epsg}")), false),
        }
    }

    fn placed(&self, dice: &Dice, shape: Geometry) -> (Geometry, Option<String>) {
        let (epsg, name, swapped) = self.crs(dice);
        let shape = sea::place(&shape, epsg);
        (shape.map_coords(|at| if swapped { Coord { x: at.y, y: at.x } } else { at }), name)
    }

    /// The corners of a box, and the name of their CRS.
    pub fn window(&self, dice: &Dice) -> ([f64; 4], Option<String>) {
        let (centre, size) = (sea::spot(dice), dice.pick(&[0.3, 0.1, 0.02, 0.6]));
        let half = Coord { x: 2.0 * size, y: size };
        let (Geometry::Rect(corners), name) =
            self.placed(dice, Rect::new(centre - half, centre + half).into())
        else {
            panic!("a box stays a box")
        };
        ([corners.min().x, corners.min().y, corners.max().x, corners.max().y], name)
    }

    fn spatial(&self, dice: &Dice) -> String {
        let property = self.property(self.layer.geometry.0);
        let attribute =
            |srs: &Option<String>| srs.iter().map(|srs| format!(r#" srsName="{srs}""#)).collect::<String>();
        let operators = [
            "BBOX",
            "Intersects",
            "BBOX",
            "Intersects",
            "Within",
            "Disjoint",
            "Contains",
            "DWithin",
            "Crosses",
        ];
        let operator = dice.pick(&operators[..if self.language == Language::Rule { 6 } else { 9 }]);
        if operator == "BBOX" {
            let ([a, b, c, d], srs) = self.window(dice);
            let (name, corners) = match self.language {
                Language::Rule | Language::Ecql => {
                    let srs: String = srs.iter().map(|srs| format!(", '{srs}'")).collect();
                    return format!("BBOX({property}, {a}, {b}, {c}, {d}{srs})");
                }
                Language::Filter1_0 => ("Box", element("gml:coordinates", &format!("{a},{b} {c},{d}"))),
                _ => (
                    "Envelope",
                    element("gml:lowerCorner", &format!("{a} {b}"))
                        + &element("gml:upperCorner", &format!("{c} {d}")),
                ),
            };
            return element(
                "BBOX",
                &(property + &element(&format!("gml:{name}{}", attribute(&srs)), &corners)),
            );
        }
        let centre = sea::spot(dice);
        let shape = match (operator, dice.below(4)) {
            ("Contains" | "DWithin", _) => Point(centre).into(),
            ("Crosses", _) | ("Intersects", 3) => sea::path(dice, centre, 0.15).into(),
            _ => Polygon::new(sea::ring(dice, centre, 0.4), Vec::new()).into(),
        };
        let (shape, srs) = self.placed(dice, shape);
        let distance = if sea::declared(self.layer) == 4326 { 0.2 } else { 20_000.0 };
        if self.is_xml() {
            let reach = match self.language {
                _ if operator != "DWithin" => String::new(),
                Language::Fes2_0 => element(r#"Distance uom="m""#, &distance.to_string()),
                _ => element(r#"Distance units="m""#, &distance.to_string()),
            };
            return element(operator, &(property + &self.gml(&shape, &attribute(&srs)) + &reach));
        }
        let srid: String = srs.iter().map(|srs| srs.replace("EPSG:", "SRID=") + ";").collect();
        let reach = if operator == "DWithin" { format!(", {distance}, meters") } else { String::new() };
        format!("{}({property}, {srid}{}{reach})", operator.to_uppercase(), shape.wkt_string())
    }

    pub fn gml(&self, shape: &Geometry, srs: &str) -> String {
        let is_old = self.language == Language::Filter1_0;
        let list = |name: &str, line: &LineString| {
            let pairs = line.coords().map(|at| format!("{}{}{}", at.x, if is_old { ',' } else { ' ' }, at.y));
            element(if is_old { "gml:coordinates" } else { name }, &pairs.collect::<Vec<_>>().join(" "))
        };
        let (name, content) = match shape {
            Geometry::Point(point) => ("Point", list("gml:pos", &LineString(vec![point.0]))),
            Geometry::LineString(line) => ("LineString", list("gml:posList", line)),
            Geometry::Polygon(polygon) => {
                let ring = element("gml:LinearRing", &list("gml:posList", polygon.exterior()));
                ("Polygon", element(if is_old { "gml:outerBoundaryIs" } else { "gml:exterior" }, &ring))
            }
            other => panic!("no filter holds {other:?}"),
        };
        element(&format!("gml:{name}{srs}"), &content)
    }
}
