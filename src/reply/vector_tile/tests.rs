use geo::{BoundingRect, Geometry, MultiPoint, MultiPolygon, Rect, wkt};

use super::*;

/// The western half of the tile.
const WEST: &str = "SRID=3857;POLYGON((-500 -500,2048 -500,2048 5000,-500 5000,-500 -500))";

fn tile(name: &str, features: &[(u32, Geometry)]) -> Vec<u8> {
    let feature = |(at, (kind, geometry)): (u32, &(u32, Geometry))| Feature {
        id: Some(at.into()),
        tags: vec![0, 2 * at, 1, 2 * at + 1],
        geometry_type: Some(*kind),
        geometry: geometry::write(geometry),
    };
    let values = (0..features.len()).flat_map(|at| [format!("name {at}"), format!("secret {at}")]);
    let layer = Layer {
        name: name.into(),
        features: (0..).zip(features).map(feature).collect(),
        keys: vec!["name".into(), "owner".into()],
        values: values.map(String::into_bytes).collect(),
        extent: Some(4096),
        version: 2,
    };
    Tile { layers: vec![layer] }.encode_to_vec()
}

fn limited(tiles: &[Vec<u8>], border: Border) -> Vec<Layer> {
    let mut builder = Builder::default();
    tiles.iter().for_each(|tile| builder.add(tile, &TileLimits::example(WEST, border)).unwrap());
    Tile::decode(&*builder.encode()).unwrap().layers
}

fn point(x: f64) -> (u32, Geometry) {
    (1, MultiPoint::from(vec![(x, 9.0)]).into())
}

#[test]
fn the_tables_hold_only_what_the_features_that_stay_show() {
    let layers =
        limited(&[tile("plots", &[point(3000.0), point(5.0)]), tile("plots", &[point(6.0)])], Border::Near);
    let [layer] = layers.as_slice() else { panic!("{layers:?}") };
    assert_eq!(layer.keys, ["name"]);
    assert_eq!(layer.values, [b"name 1", b"name 0"]);
    assert_eq!(Vec::from_iter(layer.features.iter().map(|it| it.tags.clone())), [[0, 0], [0, 1]]);
}

#[test]
fn a_layer_of_another_name_shows_no_column_and_labels_show_those_of_their_layer() {
    let keys = |name, border| limited(&[tile(name, &[point(5.0)])], border).pop().map(|layer| layer.keys);
    assert_eq!(keys("other", Border::Near), Some(Vec::new()));
    assert_eq!(keys("plots_labels", Border::Near), Some(vec!["name".into()]));
    assert_eq!(keys("plots_labels", Border::Inside), None);
}

#[test]
fn rounding_costs_no_permitted_point_and_lets_no_hidden_one_in() {
    let left = |x, border| !limited(&[tile("plots", &[point(x)])], border).is_empty();
    assert!(left(2048.0, Border::Near) && !left(2050.0, Border::Near));
    assert!(left(2046.0, Border::Inside) && !left(2048.0, Border::Inside));
}

#[test]
fn lines_and_polygons_end_at_the_border_also_in_the_buffer() {
    let line = wkt!(MULTILINESTRING((-80.0 - 40.0, 4200.0 - 40.0))).into();
    let polygon: MultiPolygon = wkt!(MULTIPOLYGON((
        (1000.0 0.0, 3000.0 0.0, 3000.0 900.0, 1000.0 900.0, 1000.0 0.0),
        (1100.0 100.0, 1200.0 100.0, 1200.0 200.0, 1100.0 100.0)
    )));
    let features =
        limited(&[tile("plots", &[(2, line), (3, polygon.into())])], Border::Near).remove(0).features;
    let [line, polygon] = [0, 1].map(|at| geometry::read(&features[at]).unwrap());
    assert_eq!(line.bounding_rect(), Some(Rect::new((-80.0, -40.0), (2048.0, -40.0))));
    assert_eq!(geo::Area::signed_area(&polygon), 1048.0 * 900.0 - 5000.0);
}

#[test]
fn a_tile_that_is_cut_off_or_points_past_its_tables_is_refused() {
    let add = |tile: &[u8]| Builder::default().add(tile, &TileLimits::example(WEST, Border::Near));
    let whole = tile("plots", &[point(5.0)]);
    assert!((1..whole.len()).all(|end| add(&whole[..end]).is_err()));
    let mut damaged = Tile::decode(&*whole).unwrap();
    damaged.layers[0].features[0].tags[1] = 9;
    assert_eq!(add(&damaged.encode_to_vec()), Err(MALFORMED));
}
