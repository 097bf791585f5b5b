//! The functions that a client's filter may call.

use std::collections::BTreeSet;

use super::{Expr, Filter, FilterError};

/// GeoServer's functions whose result tells nothing about a feature beyond their arguments and its id.
///
/// Left out are those that reach a column by a computed name or by default (`property`,
/// `PropertyExists`, `geometry`, `boundedBy`, `attributeCount`), those that read other features or
/// the server's state (`Collection_*`, `query*`, `pgNearest`, `env`), and all processes.
const PURE: &str = "\
    abs abs_2 abs_3 abs_4 acos asin atan atan2 ceil cos div exp floor IEEEremainder log max max_2 max_3 \
    max_4 min min_2 min_3 min_4 modulo pi pow rint round round_2 roundDouble sin sqrt tan toDegrees toRadians \
    between equalTo notEqualTo greaterEqualThan greaterThan lessEqualThan lessThan isNull isLike not and or \
    if_then_else in in2 in3 in4 in5 in6 in7 in8 in9 in10 Categorize Interpolate Recode id now \
    array inArray list litem lin size jsonArrayContains jsonPointer \
    double2bool int2bbool int2ddouble parseBoolean parseDouble parseInt parseLong \
    dateDifference dateFormat dateParse parseTime numberFormat numberFormat2 \
    Concatenate length strAbbreviate strCapitalize strConcat strDefaultIfBlank strEndsWith strEqualsIgnoreCase \
    strIndexOf strLastIndexOf strLength strMatches strPosition strReplace strStartsWith strStripAccents \
    strSubstring strSubstringStart strToLowerCase strToUpperCase strTrim strTrim2 strURLEncode \
    Area area2 boundary boundaryDimension buffer bufferWithSegments centroid contains convexHull crosses \
    difference dimension disjoint disjoint3D distance distance3D endAngle endPoint envelope equalsExact \
    equalsExactTolerance exteriorRing geometryType geomFromWKT geomLength getGeometryN getX getY getz \
    interiorPoint interiorRingN intersection intersects intersects3D isClosed isEmpty isRing isSimple isValid \
    isWithinDistance isWithinDistance3D midAngle midPoint \
    mincircle minimumdiameter minrectangle numGeometries numInteriorRing \
    numPoints octagonalenvelope offset overlaps pointN pointOnLine relate relatePattern startAngle startPoint \
    symDifference touches toWKT union vertices within";

/// Names in lower case, since GeoServer finds a function in more than one case.
#[derive(Clone, Debug)]
pub struct Functions(BTreeSet<String>);

impl Functions {
    /// The pure functions, and those that the operator vouches for.
    pub fn new(extra: &[String]) -> Self {
        Self(PURE.split(' ').chain(extra.iter().map(String::as_str)).map(str::to_ascii_lowercase).collect())
    }

    pub fn none() -> Self {
        Self(BTreeSet::new())
    }

    pub fn permits(&self, name: &str) -> bool {
        self.0.contains(&name.to_ascii_lowercase())
    }
}

impl Default for Functions {
    fn default() -> Self {
        Self::new(&[])
    }
}

impl Filter {
    pub fn check_functions(&self, functions: &Functions) -> Result<(), FilterError> {
        let refused = self.find(&mut |expr| match expr {
            Expr::Function { name, .. } if !functions.permits(name) => {
                Some(FilterError::Function(name.clone()))
            }
            _ => None,
        });
        refused.map_or(Ok(()), Err)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_function_that_reaches_a_column_by_name_is_refused_at_any_depth() {
        let check = |text, functions: &Functions| Filter::from_ecql(text).unwrap().check_functions(functions);
        let hidden = "a = 1 OR NOT (b IN (1, 2 + strLength(Property(strConcat('sec', 'ret')))))";
        assert_eq!(check(hidden, &Functions::default()), Err(FilterError::Function("Property".into())));
        assert_eq!(check(hidden, &Functions::new(&["property".into()])), Ok(()));
        assert_eq!(check("strToLowerCase(a) = 'x'", &Functions::default()), Ok(()));
        assert_eq!(check("div(a, 2) = 1", &Functions::default()), Ok(()));
    }
}
