//! The protocol buffers of the Mapbox Vector Tile Specification 2.1. Fields that it does not have are dropped.

use prost::Message;

#[derive(Clone, PartialEq, Message)]
pub struct Tile {
    #[prost(message, repeated, tag = "3")]
    pub layers: Vec<Layer>,
}

#[derive(Clone, PartialEq, Message)]
pub struct Layer {
    #[prost(string, required, tag = "1")]
    pub name: String,
    #[prost(message, repeated, tag = "2")]
    pub features: Vec<Feature>,
    #[prost(string, repeated, tag = "3")]
    pub keys: Vec<String>,
    /// Each is a message, which is copied unread.
    #[prost(bytes = "vec", repeated, tag = "4")]
    pub values: Vec<Vec<u8>>,
    #[prost(uint32, optional, tag = "5", default = "4096")]
    pub extent: Option<u32>,
    #[prost(uint32, required, tag = "15", default = "1")]
    pub version: u32,
}

#[derive(Clone, PartialEq, Message)]
pub struct Feature {
    #[prost(uint64, optional, tag = "1")]
    pub id: Option<u64>,
    /// Pairs of places among the layer's keys and values.
    #[prost(uint32, repeated, tag = "2")]
    pub tags: Vec<u32>,
    #[prost(uint32, optional, tag = "3")]
    pub geometry_type: Option<u32>,
    #[prost(uint32, repeated, tag = "4")]
    pub geometry: Vec<u32>,
}
