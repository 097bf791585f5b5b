//! How far from a polygon a style can paint.

use super::{Child, Fragment};

/// With any of these, what is painted in one place depends on the geometry somewhere else.
const FAR_REACHING: [&str; 8] = [
    "pointsymbolizer",
    "textsymbolizer",
    "rastersymbolizer",
    "transformation",
    "geometry",
    "graphic",
    "displacement",
    "perpendicularoffset",
];

impl Fragment {
    /// Half its widest stroke in pixels, if it does no more than fill and outline.
    pub fn spread(&self) -> Option<f64> {
        let name = self.name.to_ascii_lowercase();
        let says =
            |word: &str| self.attributes.iter().any(|(_, _, value)| value.trim().eq_ignore_ascii_case(word));
        let has_unit = self.attributes.iter().any(|(_, key, _)| key.eq_ignore_ascii_case("uom"));
        // GeoServer takes other letters for an `i`.
        let is_disguised = self.attributes.iter().any(|(_, _, value)| !value.is_ascii());
        let own = match name.as_str() {
            name if FAR_REACHING.contains(&name) || has_unit || is_disguised => return None,
            _ if says("stroke-dasharray") || says("dasharray") => return None,
            _ if says("stroke-width") || says("width") => self.number().filter(|width| *width >= 0.0)? / 2.0,
            "stroke" | "linesymbolizer" => 0.5,
            _ => 0.0,
        };
        self.elements().try_fold(own, |widest: f64, child| Some(widest.max(child.spread()?)))
    }

    pub fn has_ground_units(&self) -> bool {
        self.attributes.iter().any(|(_, key, _)| key.eq_ignore_ascii_case("uom"))
            || self.elements().any(Self::has_ground_units)
    }

    fn number(&self) -> Option<f64> {
        match self.content().as_slice() {
            [Child::Text(text)] => text.trim().parse().ok(),
            [Child::Element(literal)] if literal.name == "Literal" => literal.number(),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::sld;

    #[test]
    fn only_fills_and_plain_outlines_have_a_spread() {
        let spread = |rule: &str| sld(rule).layers[0].styles[0].body.as_ref().unwrap().spread();
        let width = |value: &str| {
            format!("<Stroke><CssParameter name='stroke-width'>{value}</CssParameter></Stroke>")
        };
        assert_eq!(spread("<PolygonSymbolizer><Fill/></PolygonSymbolizer>"), Some(0.0));
        assert_eq!(spread("<PolygonSymbolizer><Stroke/></PolygonSymbolizer>"), Some(0.5));
        assert_eq!(spread(&(width("3") + &width("<Literal>2</Literal>"))), Some(1.5));
        for rule in [
            &width("<Function name='env'/>"),
            &width("5m"),
            &width("NaN"),
            "<LineSymbolizer UOM='http://www.opengeospatial.org/se/units/metre'/>",
            "<textSymbolizer/>",
            "<Fill><GraphicFill><Graphic/></GraphicFill></Fill>",
            "<CssParameter name='stroke-w\u{131}dth'>90</CssParameter>",
        ] {
            assert_eq!(spread(rule), None, "{rule}");
        }
    }
}
