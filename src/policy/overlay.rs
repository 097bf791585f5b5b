//! Unions and intersections of rules' areas, made once for each list of areas.

use std::sync::{Arc, LazyLock};

use moka::policy::EvictionPolicy;
use moka::sync::Cache;

use crate::area::{Area, AreaError};
use crate::support::blocking::without_stalling;

const MAX_VERTICES: u64 = 2 << 20;

#[derive(Clone, Copy, Eq, Hash, PartialEq)]
enum Overlay {
    Union,
    Intersection,
}

type Key = (Overlay, Vec<usize>);
/// The result and its operands. Keeping the operands alive stops their addresses, which are the key, from being reused.
type Made = (Area, Arc<[Area]>);

static AREAS: LazyLock<Cache<Key, Made>> = LazyLock::new(|| {
    Cache::builder()
        .max_capacity(MAX_VERTICES)
        // However large, a result must find room, or it would be made again for each layer.
        .weigher(|_, (result, _): &(Area, _)| (result.vertices() as u64 + 64).min(MAX_VERTICES / 4) as u32)
        .eviction_policy(EvictionPolicy::lru())
        .build()
});

/// `None` for no areas.
pub fn union_of<'a>(areas: impl Iterator<Item = &'a Area>) -> Result<Option<Area>, AreaError> {
    let mut distinct: Vec<&Area> = Vec::new();
    for area in areas {
        if distinct.iter().all(|other| other.identity() != area.identity()) {
            distinct.push(area);
        }
    }
    match distinct.as_slice() {
        [] => Ok(None),
        [only] => Ok(Some((*only).clone())),
        [first, rest @ ..] => remembered(Overlay::Union, &distinct, || first.union_with_all(rest)).map(Some),
    }
}

pub fn intersection(one: &Area, other: &Area) -> Result<Area, AreaError> {
    if one.identity() == other.identity() {
        return Ok(one.clone());
    }
    remembered(Overlay::Intersection, &[one, other], || one.intersection(other))
}

fn remembered(
    overlay: Overlay,
    operands: &[&Area],
    make: impl FnOnce() -> Result<Area, AreaError>,
) -> Result<Area, AreaError> {
    let key = (overlay, operands.iter().map(|area| area.identity()).collect());
    if let Some((known, _)) = AREAS.get(&key) {
        return Ok(known);
    }
    let is_long = operands.len() > 8 || operands.iter().any(|area| area.vertices() > 500);
    let make = || AREAS.try_get_with(key, || Ok((make()?, operands.iter().copied().cloned().collect())));
    let made = if is_long { without_stalling(make) } else { make() };
    made.map(|(result, _)| result).map_err(Arc::unwrap_or_clone)
}

#[cfg(test)]
mod tests {
    use geo::Area as _;

    use super::*;

    #[test]
    fn many_areas_are_united_once() {
        let square = |x| format!("POLYGON(({x} 0,{0} 0,{0} 2,{x} 2,{x} 0))", x + 2);
        let areas = Vec::from_iter((0..50).map(|x| Area::from_wkt(&square(x)).unwrap()));
        let [first, again] = [(); 2].map(|()| union_of(areas.iter().chain(&areas)).unwrap().unwrap());
        assert_eq!((first.shape().unsigned_area(), first.shape().0.len()), (102.0, 1));
        assert_eq!(first.identity(), again.identity());
    }
}
