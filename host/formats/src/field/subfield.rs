//! Conway fields inside each other: `Z(q)` is `Z(r)^((r - 1) / (q - 1))`.

use equicode_std::{Field, RuntimeField};

/// The order of the least field that holds both, if their characteristics agree. It saturates.
pub(crate) fn common_order(a: &RuntimeField, b: &RuntimeField) -> Option<u64> {
    let degree = (1..=b.degree()).map(|times| times * a.degree()).find(|d| d % b.degree() == 0)?;
    (a.characteristic() == b.characteristic())
        .then(|| u64::from(a.characteristic()).saturating_pow(degree))
}

/// GAP's `Z(order)`, if the field has a subfield of that order.
pub(crate) fn generator(field: &RuntimeField, order: u64) -> Option<u32> {
    let characteristic = u64::from(field.characteristic());
    (1..=field.degree())
        .any(|degree| field.degree().is_multiple_of(degree) && characteristic.pow(degree) == order)
        .then(|| field.pow(field.primitive_element(), u64::from(field.order() - 1) / (order - 1)))
}

/// Rewrites elements of `small` as elements of `large`, which holds it.
pub(crate) fn embed(small: &RuntimeField, large: &RuntimeField, entries: &mut [u32]) {
    if small.degree() == 1 {
        return;
    }
    let Some(image) = generator(large, small.order().into()) else { return };
    let mut images = vec![0; small.order() as usize];
    let (mut power, mut its_image) = (1, 1);
    for _ in 1..small.order() {
        images[power as usize] = its_image;
        (power, its_image) =
            (small.mul(power, small.primitive_element()), large.mul(its_image, image));
    }
    entries.iter_mut().for_each(|entry| *entry = images[*entry as usize]);
}
