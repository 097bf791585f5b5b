#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| mapwarden::fuzz::vector_tile(data));
