#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| mapwarden::fuzz::cql2(data));
