//! No input makes a reader panic, and whatever is read can be written and read again.
//!
//! From `host/formats`: `cargo +nightly fuzz run read fuzz/corpus/read tests/samples`

#![no_main]

use equicode_formats::json::SavedAnswer;
use equicode_formats::{Code, Format, ReadOptions, Reader, Target, Writer};

/// Writing larger matrices would only slow the search.
const MOST_ENTRIES: usize = 4096;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the options, so that ordinary files serve as seeds.
    let choice = bytes.len();
    let mut special = ReadOptions::new().with_field([2, 3, 4, 9, 16, 65537][choice % 6]);
    if choice % 6 == 3 {
        special = special.with_modulus("x^2+1");
    }
    if choice.is_multiple_of(5) {
        let name = Format::NAMES[choice / 5 % Format::NAMES.len()];
        special = special.with_format(name.parse().unwrap());
    }
    for options in [ReadOptions::new(), special.with_parity_check(choice.is_multiple_of(7))] {
        for code in Reader::new("-", bytes, &options).into_iter().flatten().flatten() {
            if code.matrix().entries().len() <= MOST_ENTRIES {
                let target: Target = Target::NAMES[choice % Target::NAMES.len()].parse().unwrap();
                let mut text = Vec::new();
                Writer::new(&mut text, target).write(code.matrix()).unwrap();
                let again = Code::read("-", text.as_slice(), &ReadOptions::new()).unwrap();
                assert_eq!(again.matrix(), code.matrix());
            }
        }
    }
    drop(SavedAnswer::read("-", bytes));
});
