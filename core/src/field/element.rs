//! The integer types that hold field elements.

use core::{fmt::Debug, hash::Hash};

mod sealed {
    pub trait Sealed: const_default::ConstDefault {}
}

/// `u8`, `u16` or `u32`, as the storage of a field element.
pub trait Element:
    sealed::Sealed + Copy + Ord + Hash + Debug + Into<u32> + Send + Sync + 'static
{
    /// The field's zero.
    const ZERO: Self;
    /// The field's one.
    const ONE: Self;
    /// The largest element that the type can hold.
    #[doc(hidden)]
    const LARGEST: u32;

    /// The low bits of `value`.
    fn truncate(value: u32) -> Self;
}

macro_rules! elements {
    ($($integer:ty),*) => {$(
        impl sealed::Sealed for $integer {}

        impl Element for $integer {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const LARGEST: u32 = <$integer>::MAX as u32;

            #[inline]
            fn truncate(value: u32) -> Self {
                value as Self
            }
        }
    )*};
}

elements!(u8, u16, u32);
