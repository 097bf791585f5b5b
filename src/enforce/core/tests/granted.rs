//! What a granted layer says of its decision.

use super::{AREA, CLIP, COLUMNS, ROWS, STYLES, granted, roads};
use crate::enforce::core::granted::Granted;
use crate::geoserver::catalog::{Kind, Layer};
use crate::policy::{CatalogMode, Decision};

fn vector(limits: &str) -> Granted {
    granted(Kind::Vector, limits)
}

#[test]
fn a_denied_layer_is_listed_only_in_challenge_mode() {
    let denied = |mode| {
        Granted::new(
            Layer::new(roads(), Kind::Vector).into(),
            Decision { grant: None, mode, rules: vec![7] }.into(),
        )
    };
    let (hidden, challenged) = (denied(CatalogMode::Hide), denied(CatalogMode::Challenge));
    assert!(hidden.is_denied() && !hidden.is_listed() && challenged.is_listed() && challenged.hides_rows());
    assert!(vector("").is_listed() && !vector("").is_denied());
    assert_eq!(hidden.rules(), [7]);
}

#[test]
fn each_limit_withholds_its_own_part() {
    let withheld = |limits| (vector(limits).hides_rows(), vector(limits).limits_data());
    assert_eq!(
        [ROWS, AREA, COLUMNS, STYLES].map(withheld),
        [(true, true), (true, true), (false, true), (false, false)]
    );
    let areas = |limits| (vector(limits).clip_area().is_some(), vector(limits).intersect_area().is_some());
    assert_eq!([AREA, CLIP].map(areas), [(false, true), (true, false)]);
}

#[test]
fn columns_are_read_and_written_as_listed() {
    let listed = r#"{"attributes": [{"name": "a", "access": "READWRITE"}, {"name": "b", "access": "NONE"}]}"#;
    assert_eq!(vector(listed).readable_columns(), Some(["a".into()].into()));
    assert!(vector(listed).writes("a") && !vector(listed).writes("b"));
    let all = ["", listed, COLUMNS, r#"{"write": "EXCLUDE"}"#];
    assert_eq!(all.map(|limits| vector(limits).is_read_only()), [false, false, true, true]);
}

#[test]
fn the_default_style_is_replaced_only_if_it_is_not_permitted() {
    let default = |limits| vector(limits).default_style().map(String::from);
    assert_eq!(default(STYLES).as_deref(), Some("thin"));
    assert_eq!(default(r#"{"default_style": "other"}"#).as_deref(), Some("other"));
    assert_eq!([default(""), default(r#"{"allowed_styles": ["thick"]}"#)], [None, None]);
}

#[test]
fn an_earlier_result_is_still_shown_only_if_no_limit_is_new() {
    let shows = |now, then| vector(now).still_shows(&vector(then));
    for limits in [ROWS, AREA, COLUMNS] {
        assert!(shows(limits, limits) && shows("", limits) && !shows(limits, ""), "{limits}");
    }
    assert!(!shows(CLIP, AREA));
}
