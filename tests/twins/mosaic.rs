//! An image mosaic of three patches on a base. Every filter keeps the base, since GeoServer draws a place
//! without granules unlike one whose granules are filtered out (docs/mosaics.md).

use std::io::Cursor;

use serde_json::json;
use tiff::encoder::{TiffEncoder, colortype::RGB8};
use tiff::tags::Tag;

use crate::rig::Call;
use crate::rig::dice::Dice;
use crate::rig::publish::send;

pub const NAME: &str = "survey";
/// Each with its first column and row, its size in cells and its colour. The first is on top.
const FILES: [(&str, [u32; 4], [u8; 3]); 4] = [
    ("a.tif", [8, 6, 64, 40], [220, 30, 30]),
    ("b.tif", [56, 30, 72, 44], [30, 30, 220]),
    ("c.tif", [96, 4, 56, 40], [240, 240, 60]),
    ("z.tif", [0, 0, 160, 80], [60, 160, 160]),
];

pub fn granules() -> Vec<&'static str> {
    FILES.map(|file| file.0).into()
}

pub fn some_granules(dice: &Dice) -> Vec<&'static str> {
    granules().into_iter().filter(|name| *name == "z.tif" || dice.chance(45)).collect()
}

/// ECQL that keeps just these.
pub fn filter(dice: &Dice, kept: &[&str]) -> String {
    let others: Vec<_> = granules().into_iter().filter(|name| !kept.contains(name)).collect();
    match dice.chance(50) && !others.is_empty() {
        true => others.iter().map(|name| format!("location <> '{name}'")).collect::<Vec<_>>().join(" AND "),
        false => format!("location IN ('{}')", kept.join("', '")),
    }
}

pub fn publish(workspace: &str, kept: &[&str]) -> Vec<Call> {
    let upload = |(name, cells, colour): (&str, [u32; 4], [u8; 3])| {
        Call::new("PUT", &format!("/rest/resource/data/{workspace}/{NAME}/{name}"))
            .body("image/tiff", granule(cells, colour))
    };
    let stores = format!("/rest/workspaces/{workspace}/coveragestores");
    let store = json!({"name": NAME, "workspace": workspace, "type": "ImageMosaic", "enabled": true,
        "url": format!("file:data/{workspace}/{NAME}")});
    let coverage = json!({"name": NAME, "nativeCoverageName": NAME, "title": NAME, "description": format!("{NAME} of {workspace}"),
        "nativeFormat": "ImageMosaic", "keywords": {"string": ["ImageMosaic"]},
        "supportedFormats": {"string": ["GEOTIFF"]},
        "responseSRS": {"string": ["EPSG:4326"]},
        "parameters": {"entry": [{"string": ["SORTING", "location A"]}]}});
    let described = [
        send("POST", &stores, json!({"coverageStore": store})),
        send("POST", &format!("{stores}/{NAME}/coverages"), json!({"coverage": coverage})),
    ];
    FILES.into_iter().filter(|file| kept.contains(&file.0)).map(upload).chain(described).collect()
}

fn granule([column, row, width, height]: [u32; 4], colour: [u8; 3]) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    let mut file = TiffEncoder::new(&mut bytes).unwrap();
    let mut image = file.new_image::<RGB8>(width, height).unwrap();
    let (tags, cell) = (image.encoder(), crate::sea::CELL);
    let (west, north) = (20.0 + f64::from(column) * cell, 61.0 - f64::from(row) * cell);
    // Geographic, pixel is area, EPSG:4326.
    let keys: [u16; 16] = [1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326];
    tags.write_tag(Tag::ModelPixelScaleTag, &[cell, cell, 0.0][..]).unwrap();
    tags.write_tag(Tag::ModelTiepointTag, &[0.0, 0.0, 0.0, west, north, 0.0][..]).unwrap();
    tags.write_tag(Tag::GeoKeyDirectoryTag, &keys[..]).unwrap();
    image.write_data(&colour.repeat((width * height) as usize)).unwrap();
    bytes.into_inner()
}
