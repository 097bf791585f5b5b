//! Reducing an image to 256 colours.

use std::collections::HashMap;

use color_quant::NeuQuant;

use super::types::{CLEAR, Pixel};

/// The quantiser samples about this many pixels.
const SAMPLE: usize = 4096;

pub(super) struct Indexed {
    pub colours: Vec<Pixel>,
    pub indexes: Vec<u8>,
}

/// Keeps the colours exactly if they are few enough. Transparent pixels always stay so.
pub(super) fn index(pixels: &[Pixel]) -> Indexed {
    exact(pixels).unwrap_or_else(|| quantised(pixels))
}

fn exact(pixels: &[Pixel]) -> Option<Indexed> {
    let (mut colours, mut known) = (Vec::new(), HashMap::new());
    let mut indexes = Vec::with_capacity(pixels.len());
    for run in pixels.chunk_by(|a, b| a == b) {
        let colour = run.first().copied().filter(|[.., alpha]| *alpha > 0).unwrap_or(CLEAR);
        let index = *known.entry(u32::from_ne_bytes(colour)).or_insert_with(|| {
            colours.push(colour);
            colours.len() - 1
        });
        indexes.resize(indexes.len() + run.len(), u8::try_from(index).ok()?);
    }
    Some(Indexed { colours, indexes })
}

fn quantised(pixels: &[Pixel]) -> Indexed {
    let visible: Vec<Pixel> = pixels.iter().copied().filter(|[.., alpha]| *alpha > 0).collect();
    let quantiser = NeuQuant::new((visible.len() / SAMPLE).clamp(1, 30) as i32, 255, visible.as_flattened());
    let mut colours: Vec<Pixel> = quantiser.color_map_rgba().as_chunks().0.to_vec();
    if visible.iter().all(|[.., alpha]| *alpha == 255) {
        colours.iter_mut().for_each(|[.., alpha]| *alpha = 255);
    }
    colours.resize(256, CLEAR);
    let index = |pixel: &Pixel| if pixel[3] == 0 { 255 } else { quantiser.index_of(pixel) as u8 };
    Indexed { colours, indexes: pixels.iter().map(index).collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn many_colours_come_out_close_and_clear_stays_clear() {
        let shades = (0..=255).flat_map(|red| (0..64).map(move |green| [red, green, 60, 255]));
        let pixels: Vec<Pixel> = shades.chain([CLEAR]).collect();
        let Indexed { colours, indexes } = index(&pixels);
        let out: Vec<Pixel> = indexes.iter().map(|index| colours[usize::from(*index)]).collect();
        assert_eq!(out.last(), Some(&CLEAR));
        let errors = out.as_flattened().iter().zip(pixels.as_flattened()).map(|(a, b)| a.abs_diff(*b));
        assert!(errors.max().unwrap() < 32);
    }
}
