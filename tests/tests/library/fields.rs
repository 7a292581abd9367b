//! Field arithmetic against schoolbook polynomials and published values.

use crate::support::seeded;
use equicode_core::{Element, ExtensionField, Field, FixedField, PrimeField};
use equicode_std::{Error, RuntimeField};
use equicode_tests::{Arithmetic, field};
use proptest::prelude::*;
use std::sync::LazyLock;

const LARGEST_PRIME: u32 = 4_294_967_291;

/// Conway polynomials from Frank Lübeck's table, from the constant term.
const CONWAY: [(u32, &[u32]); 9] = [
    (4, &[1, 1, 1]),
    (8, &[1, 1, 0, 1]),
    (9, &[2, 2, 1]),
    (25, &[2, 4, 1]),
    (27, &[1, 2, 0, 1]),
    (64, &[1, 1, 0, 1, 1, 0, 1]),
    (256, &[1, 0, 1, 1, 1, 0, 0, 0, 1]),
    (343, &[4, 0, 6, 1]),
    (65536, &[1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
];

const AES: [u32; 9] = [1, 1, 0, 1, 1, 0, 0, 0, 1];

static RUNTIME_FIELDS: LazyLock<Vec<RuntimeField>> = LazyLock::new(|| {
    let orders =
        [2, 3, 4, 8, 9, 27, 251, 256, 257, 343, 59049, 63001, 65521, 65536, 65537, LARGEST_PRIME];
    // In none of these does x generate the units.
    let moduli: [(u32, &[u32]); 4] = [(2, &AES), (2, &[1; 5]), (3, &[1, 0, 1]), (5, &[2, 0, 1])];
    let custom = moduli.map(|(p, modulus)| RuntimeField::with_modulus(p, modulus).unwrap());
    orders.map(field).into_iter().chain(custom).collect()
});

fn check<F: Field>(field: &F, slow: &Arithmetic, picks: [i64; 3]) {
    assert_eq!((field.order(), field.degree()), (slow.order(), slow.degree()));
    let [x, y, z] = picks.map(|pick| pick.rem_euclid(field.order().into()) as u32);
    let [a, b, c] = [x, y, z].map(F::Element::truncate);
    let (zero, one) = (F::Element::ZERO, F::Element::ONE);

    assert_eq!(field.add(a, b).into(), slow.add(x, y));
    assert_eq!(field.sub(a, b).into(), slow.sub(x, y));
    assert_eq!(field.mul(a, b).into(), slow.mul(x, y));
    for power in 0..=field.degree() {
        assert_eq!(field.frobenius(a, power).into(), slow.frobenius(x, power));
    }

    assert_eq!(field.add(a, field.neg(a)), zero);
    assert_eq!(field.mul(a, field.inv(a)), if a == zero { zero } else { one });
    assert_eq!(field.inv(zero), zero);
    assert_eq!(field.add(field.add(a, b), c), field.add(a, field.add(c, b)));
    assert_eq!(field.mul(field.mul(a, b), c), field.mul(a, field.mul(c, b)));
    assert_eq!(field.mul(a, field.add(b, c)), field.add(field.mul(a, b), field.mul(a, c)));

    // Long enough for the vectorised kernels, with a remainder.
    let mut row = [a; 37];
    field.add_multiple(&mut row, &[b; 37], c);
    field.scale_row(&mut row, b);
    assert_eq!(row.map(Into::into), [slow.mul(slow.add(x, slow.mul(y, z)), y); 37]);
}

fn check_fixed<F: FixedField>(picks: [i64; 3]) {
    let conway = CONWAY.iter().find(|(order, _)| *order == F::FIELD.order());
    let modulus = conway.map_or(&[0, 1][..], |(_, modulus)| modulus);
    check(F::FIELD, &Arithmetic::new(F::FIELD.characteristic(), modulus), picks);
}

/// Any element, but often one next to zero, where sums and products overflow.
fn picks() -> impl Strategy<Value = [i64; 3]> {
    proptest::array::uniform3(prop_oneof![-2i64..=2, any::<i64>()])
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn fixed_fields_obey_the_laws(picks in picks()) {
        check_fixed::<PrimeField<2>>(picks);
        check_fixed::<PrimeField<3>>(picks);
        check_fixed::<PrimeField<251>>(picks);
        check_fixed::<PrimeField<65521, u16>>(picks);
        check_fixed::<PrimeField<LARGEST_PRIME, u32>>(picks);
        check_fixed::<ExtensionField<2, 2>>(picks);
        check_fixed::<ExtensionField<2, 3, u32>>(picks);
        check_fixed::<ExtensionField<3, 2>>(picks);
        check_fixed::<ExtensionField<3, 3>>(picks);
        check_fixed::<ExtensionField<2, 8>>(picks);
        check_fixed::<ExtensionField<7, 3, u16>>(picks);
        check_fixed::<ExtensionField<2, 16, u16>>(picks);
    }

    #[test]
    fn runtime_fields_obey_the_laws(picks in picks()) {
        for field in &*RUNTIME_FIELDS {
            check(field, &Arithmetic::of(field), picks);
        }
    }

    #[test]
    fn the_map_to_conways_field_is_an_isomorphism(a: u32, b: u32) {
        for custom in RUNTIME_FIELDS.iter().filter(|field| field.degree() > 1 && field.order() <= 256) {
            let (own, conway) = (Arithmetic::of(custom), Arithmetic::of(&field(custom.order())));
            let (a, b, image) = (a % custom.order(), b % custom.order(), |x| custom.to_conway(x));
            prop_assert_eq!(image(1), 1);
            prop_assert_eq!(image(own.add(a, b)), conway.add(image(a), image(b)));
            prop_assert_eq!(image(own.mul(a, b)), conway.mul(image(a), image(b)));
        }
    }
}

#[test]
fn moduli_are_conways() {
    for (order, modulus) in CONWAY {
        assert_eq!(field(order).modulus(), modulus);
    }
}

#[test]
fn products_are_those_of_the_aes_standard() {
    let aes = RuntimeField::with_modulus(2, &AES).unwrap();
    assert_eq!((aes.add(0x57, 0x83), aes.mul(0x57, 0x83), aes.mul(0x57, 0x13)), (0xD4, 0xC1, 0xFE));
}

#[test]
fn primitive_elements_are_the_least_primitive_roots() {
    for (p, root) in [(2, 1), (3, 2), (7, 3), (23, 5), (41, 6), (191, 19), (409, 21), (65537, 3)] {
        assert_eq!(field(p).primitive_element(), root);
    }
}

#[test]
fn exactly_the_prime_powers_are_fields() {
    for order in 0..=1100u32 {
        let p = (2..=order).find(|&divisor| order.is_multiple_of(divisor));
        let degree = p.and_then(|p| (1..=10).find(|&e| p.checked_pow(e) == Some(order)));
        let found =
            RuntimeField::new(order.into()).map(|field| (field.characteristic(), field.degree()));
        assert_eq!(found, p.zip(degree).ok_or(Error::NotPrimePower(order.into())));
    }
}

#[test]
fn as_many_moduli_are_accepted_as_gauss_counted() {
    for (p, degree, irreducible) in [(2u32, 4, 3), (2, 6, 9), (3, 3, 8), (3, 4, 18), (5, 2, 10)] {
        let monic =
            |lower: u32| (0..degree).map(|i| lower / p.pow(i) % p).chain([1]).collect::<Vec<_>>();
        let accepted = (0..p.pow(degree))
            .filter(|&lower| RuntimeField::with_modulus(p, &monic(lower)).is_ok());
        assert_eq!(accepted.count(), irreducible);
    }
}
