//! Generated requests to OGC API Features. The twin is asked the same through WFS.

use geo::{Densify, Euclidean, Rect};
use serde_json::{Value, json};
use wkt::ToWkt;

use crate::case::{Asked, Case, Check, Scene};
use crate::request::Request;
use crate::rig::Reply;
use crate::rig::data::layers::Layer;
use crate::rig::dice::Dice;
use crate::sea::{self, KINDS};

pub const OPERATION: &str = "OGC API items";

/// One condition in both encodings of CQL2, and in ECQL where it is true and where it is false.
struct Condition {
    text: String,
    json: Value,
    ecql: [String; 2],
}

fn condition(dice: &Dice, layer: &Layer, columns: &[&str], depth: usize) -> Condition {
    let dice = dice.fork();
    if depth > 0 && dice.chance(45) {
        let (one, other) =
            (condition(&dice, layer, columns, depth - 1), condition(&dice, layer, columns, depth - 1));
        let ([a, not_a], [b, not_b]) = (one.ecql, other.ecql);
        let (op, dual) = dice.pick(&[("and", "or"), ("or", "and"), ("not", "")]);
        return match op {
            "not" => Condition {
                text: format!("NOT ({})", one.text),
                json: json!({"op": op, "args": [one.json]}),
                ecql: [not_a, a],
            },
            _ => Condition {
                text: format!("({} {op} {})", one.text, other.text),
                json: json!({"op": op, "args": [one.json, other.json]}),
                ecql: [format!("({a} {op} {b})"), format!("({not_a} {dual} {not_b})")],
            },
        };
    }
    if dice.chance(20) {
        let (name, (corners, shape)) = (layer.geometry.0, window(&dice, layer));
        return Condition {
            text: format!("S_INTERSECTS({name}, BBOX({}))", corners.map(|it| it.to_string()).join(",")),
            json: json!({"op": "s_intersects", "args": [{"property": name}, {"bbox": corners}]}),
            ecql: [format!("INTERSECTS({name}, {shape})"), format!("NOT INTERSECTS({name}, {shape})")],
        };
    }
    let name = dice.pick(columns);
    if dice.chance(15) {
        let json = json!({"op": "isNull", "args": [{"property": name}]});
        return Condition {
            text: format!("{name} IS NULL"),
            json,
            ecql: [format!("{name} IS NULL"), format!("{name} IS NOT NULL")],
        };
    }
    let (plain, ecql) = value(&dice, layer, name);
    let (text, literal) = match name {
        "seen" => (format!("DATE('{plain}')"), json!({"date": plain})),
        _ => (ecql.clone(), serde_json::from_str(&plain).unwrap_or(plain.into())),
    };
    let (op, opposite) = dice.pick(&[("=", "<>"), ("<>", "="), ("<", ">="), (">", "<=")]);
    Condition {
        text: format!("{name} {op} {text}"),
        json: json!({"op": op, "args": [{"property": name}, literal]}),
        ecql: [op, opposite].map(|op| format!("({name} IS NOT NULL AND {name} {op} {ecql})")),
    }
}

/// As a parameter and in ECQL.
fn value(dice: &Dice, layer: &Layer, column: &str) -> (String, String) {
    let text = |text: String| (text.clone(), format!("'{}'", text.replace('\'', "''")));
    let bare = |text: String| (text.clone(), text);
    match column {
        "kind" => text(dice.pick(&KINDS).into()),
        "name" | "holder" => text(format!("{}-{column}-{:02}", layer.name, dice.below(20))),
        "seen" => text(sea::day(dice.below(6))),
        "ratio" => bare((dice.below(40) as f64 / 4.0 - 2.0).to_string()),
        _ => bare(dice.below(21).to_string()),
    }
}

/// A box in longitude and latitude, and the same ground in ECQL, for which its edges may need more vertices.
fn window(dice: &Dice, layer: &Layer) -> ([f64; 4], String) {
    let (centre, size) = (sea::spot(dice), dice.pick(&[0.3, 0.1, 0.6]));
    let half = geo::coord! { x: 2.0 * size, y: size };
    let corners = sea::place(&Rect::new(centre - half, centre + half), 4326);
    let outline =
        Euclidean.densify(&corners.to_polygon(), if sea::declared(layer) == 4326 { 9.0 } else { 0.05 });
    let (low, high) = (corners.min(), corners.max());
    ([low.x, low.y, high.x, high.y], format!("SRID=4326;{}", sea::place(&outline, 4326).wkt_string()))
}

pub fn items(scene: &Scene, dice: &Dice) -> Case {
    let layer = scene.vector(dice);
    let (name, columns) = (scene.name(layer.name, false), scene.columns(dice, layer.name));
    let seen = scene.reach.layers.get(layer.name);
    let mut request = Request::new(&format!("/ogc/features/v1/collections/{name}/items"), dice.chance(25));
    let (mut wfs, mut conditions) =
        (Request { is_form: true, ..Request::new("/wfs", false) }, vec!["INCLUDE".to_owned()]);
    wfs.set("service", "WFS")
        .set("version", "2.0.0")
        .set("request", "GetFeature")
        .set("outputFormat", "json");
    let has_geometry = seen.is_none_or(|seen| seen.has_geometry());
    let epsg = dice.maybe(20, |dice| dice.pick(&[3857, 4326]));
    request.set_some("crs", epsg.map(|code| format!("http://www.opengis.net/def/crs/EPSG/0/{code}")));
    wfs.set("typeNames", &name)
        .set_some("srsName", has_geometry.then(|| format!("EPSG:{}", epsg.unwrap_or(4326))));
    let wanted = dice.maybe(15, |dice| scene.selection(dice, layer).join(","));
    wfs.set_some(
        "propertyName",
        wanted.as_ref().map(|list| match has_geometry && !list.contains(layer.geometry.0) {
            true => format!("{list},{}", layer.geometry.0),
            false => list.clone(),
        }),
    );
    request.set_some("properties", wanted);
    if dice.chance(15) {
        let id = format!("{}.{}", layer.name, 1 + dice.below(19));
        request.path += &format!("/{id}");
        conditions.push(format!("IN ('{id}')"));
    } else {
        if let Some(Condition { text, json, ecql: [ecql, _] }) =
            dice.maybe(50, |dice| condition(dice, layer, &columns, 2))
        {
            match dice.chance(40) {
                true => request.set("filter-lang", "cql2-json").set("filter", json),
                false => request.set("filter", text),
            };
            conditions.push(ecql);
        }
        if let Some((corners, shape)) = dice.maybe(30, |dice| window(dice, layer)) {
            request.set("bbox", corners.map(|it| it.to_string()).join(","));
            conditions.extend(has_geometry.then(|| format!("INTERSECTS({}, {shape})", layer.geometry.0)));
        }
        if let Some(day) = dice.maybe(15, |dice| sea::day(dice.below(6))) {
            request.set("datetime", format!("{day}T00:00:00Z/.."));
            conditions
                .extend(seen.is_some_and(|seen| !seen.hides("seen")).then(|| format!("seen >= '{day}'")));
        }
        if let Some(column) = dice.maybe(15, |dice| dice.pick(&columns)) {
            let (plain, ecql) = value(dice, layer, column);
            request.set(column, plain);
            conditions.push(format!("{column} = {ecql}"));
        }
        if let Some(order) = dice.maybe(25, |dice| scene.order(dice, layer.name)) {
            let list = |key: fn(&(&str, bool)) -> String| Vec::from_iter(order.iter().map(key)).join(",");
            request.set(
                "sortby",
                list(|(name, descends)| format!("{}{name}", if *descends { "-" } else { "" })),
            );
            wfs.set(
                "sortBy",
                list(|(name, descends)| format!("{name} {}", if *descends { "D" } else { "A" })),
            );
        }
        let (limit, offset) =
            (dice.maybe(40, |dice| 1 + dice.below(6)), dice.maybe(20, |dice| dice.below(4)));
        request.set_some("limit", limit).set_some("startIndex", offset);
        wfs.set("count", limit.unwrap_or(1000)).set("startIndex", offset.unwrap_or(0));
    }
    wfs.set("cql_filter", conditions.join(" AND "));
    let terms = format!("{} {}", conditions.join(" "), request.to_string().replace(['=', '-'], " "));
    scene.case(OPERATION, request, vec![Asked { terms, ..Asked::plainly(layer.name) }], Check::Items { wfs })
}

/// The twin's GeoJSON as the API should give it, in the form of [`gist`].
pub fn expected(case: &Case, mut twin: Reply) -> Reply {
    let Ok(mut collection) = serde_json::from_slice::<Value>(&twin.body) else { return twin };
    let wanted = case.request.get("properties").map(|list| Vec::from_iter(list.split(',')));
    for feature in collection["features"].as_array_mut().into_iter().flatten() {
        let is_wanted = |name: &str| wanted.as_ref().is_none_or(|all| all.contains(&name));
        feature["properties"]
            .as_object_mut()
            .into_iter()
            .for_each(|all| all.retain(|name, _| is_wanted(name)));
        feature.as_object_mut().unwrap().retain(|key, _| !["bbox", "geometry_name"].contains(&key.as_str()));
        if case.request.get("crs").is_some_and(|crs| crs.ends_with("/4326")) {
            feature["geometry"].get_mut("coordinates").into_iter().for_each(swap_axes);
        }
    }
    let document = match (case.request.path.ends_with("/items"), collection["features"].get(0)) {
        (true, _) => json!({"type": "FeatureCollection", "features": collection["features"],
            "numberMatched": collection["numberMatched"], "numberReturned": collection["numberReturned"]}),
        (false, Some(only)) => only.clone(),
        (false, None) => return Reply { status: 404, body: b"no such feature".into(), ..twin },
    };
    twin.headers.insert("content-type", "application/geo+json".parse().unwrap());
    Reply { body: document.to_string().into(), ..twin }
}

/// Without links, which must not tell of a rule's filter.
pub fn gist(text: &str, case: &Case) -> Result<String, String> {
    let mut document: Value = serde_json::from_str(text).map_err(|error| error.to_string())?;
    let links = document.as_object_mut().and_then(|it| it.shift_remove("links")).unwrap_or_default();
    for link in links.as_array().into_iter().flatten() {
        let url =
            url::Url::parse(link["href"].as_str().unwrap_or_default()).map_err(|error| error.to_string())?;
        if url
            .query_pairs()
            .any(|(name, value)| name != "startIndex" && case.request.get(&name) != Some(&value))
        {
            return Err(format!("a link that is not the request: {url}"));
        }
    }
    Ok(document.to_string())
}

fn swap_axes(coordinates: &mut Value) {
    match coordinates.as_array_mut() {
        Some(position) if position.first().is_some_and(Value::is_number) => position.swap(0, 1),
        parts => parts.into_iter().flatten().for_each(swap_axes),
    }
}
