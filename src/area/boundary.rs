//! A border for tests and benchmarks: as jagged as a municipality's, at every scale.

use std::f64::consts::TAU;

/// As WKT with 7 decimals. It goes round 20.9°E 60.5°N, 20 to 45 km away.
pub fn boundary(vertices: u32) -> String {
    let position = |step: u32| {
        let angle = f64::from(step % vertices) / f64::from(vertices) * TAU;
        let octaves = (0..).take_while(|octave| 9 << octave < vertices);
        let wave =
            |octave: i32| (f64::from((3 << octave) + octave) * angle + f64::from(octave * octave)).sin();
        let radius = 0.3 + octaves.map(|octave| 0.055 * 0.6_f64.powi(octave) * wave(octave)).sum::<f64>();
        format!("{:.7} {:.7}", 20.9 + 2.0 * radius * angle.cos(), 60.5 + radius * angle.sin())
    };
    format!("POLYGON(({}))", (0..=vertices).map(position).collect::<Vec<_>>().join(","))
}
