//! Fills, booleans, offsets and strokes of lattice and rounded shapes agree with their definitions.

#![no_main]

#[path = "../../tests/regions/shapes.rs"]
mod shapes;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut bytes = bytes.iter().copied();
    shapes::check_all_calls(&mut || bytes.next().unwrap_or(0));
});
