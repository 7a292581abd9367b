//! Pairs that are equivalent by construction.

use crate::support::{backtrack, checked, expect, seeded, small_code, strategies};
use equicode_std::{Backtrack, Kind, RuntimeField, Verdict, Workspace};
use equicode_tests::{KINDS, Random, brute, codes, field};
use proptest::prelude::*;
use proptest::sample::select;

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn degenerate_codes_get_certificates(
        order in select(&[2, 3, 4, 5, 8, 9, 16, 27, 127, 256, 65521, 4_294_967_291][..]),
        kind in select(&KINDS[..]),
        colours in 1..4u32,
        spare_rows in proptest::option::of(0..4usize),
        seed: u64,
    ) {
        let mut random = Random::new(seed);
        let g = small_code(&mut random, &field(order), 4, 10);
        let g = random.coloured(&g, colours);
        let mut f = random.copy(&g, kind);
        if let Some(spare) = spare_rows {
            f = random.regenerated(&f, (brute::rank(&f) + spare).max(1));
        }
        for options in strategies(kind) {
            expect(true, [&g, &f], options, &mut backtrack());
        }
    }

    #[test]
    fn the_adapters_own_copies_are_equivalent(
        order in select(&[2, 3, 4, 5, 9][..]),
        kind in select(&KINDS[..]),
        seed: u64,
    ) {
        let mut random = Random::new(seed);
        let g = small_code(&mut random, &field(order), 3, 6);
        let g = random.coloured(&g, 2);
        prop_assert!(brute::equivalent(&g, &g.scrambled(kind, seed), kind));
    }
}

#[test]
fn famous_codes_get_certificates_in_few_search_nodes() {
    let mut random = Random::new(1);
    for g in [codes::hamming(), codes::hexacode(), codes::ternary_golay(), codes::golay()] {
        for options in KINDS.into_iter().flat_map(strategies) {
            // Labels that ignore which pins a dependency involves take over 100,000 on Golay's code.
            let mut oracle = Backtrack::new(5_000);
            expect(true, [&g, &random.copy(&g, options.kind())], options, &mut oracle);
        }
    }
}

#[test]
fn a_custom_modulus_serves_as_well() {
    let (aes, mut random) =
        (RuntimeField::with_modulus(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1]).unwrap(), Random::new(2));
    for options in [Kind::Semilinear; 10].into_iter().flat_map(strategies) {
        let g = random.degenerate(&aes, 3, 8);
        expect(true, [&g, &random.copy(&g, Kind::Semilinear)], options, &mut backtrack());
    }
}

#[test]
fn used_memory_gives_the_same_report_as_fresh_memory() {
    let (mut workspace, mut oracle, mut random) = (Workspace::new(), backtrack(), Random::new(3));
    for _ in 0..300 {
        let (field, kind) = (field(random.pick(&[2, 4, 7])), random.pick(&KINDS));
        let g = small_code(&mut random, &field, 4, 9);
        let (f, options) = (random.copy(&g, kind), random.pick(&strategies(kind)));
        let report = workspace.start(&g, &f, options).unwrap().run(&mut oracle, |_| {}).unwrap();
        assert_eq!(report.verdict(), Verdict::Equivalent);
        assert_eq!(report, checked(true, [&g, &f], options, &mut backtrack()));
    }
}
