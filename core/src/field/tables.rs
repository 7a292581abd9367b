//! Extension-field arithmetic by logarithms, shared by compile-time and run-time fields.
//!
//! One slice holds three tables of q words each: powers of the generator, logarithms, and
//! Zech logarithms (the logarithm of 1 + gⁱ). The logarithm of zero is stored as q − 1.

/// The tables of GF(q) take this many words times q.
pub const TABLE_WORDS_PER_ELEMENT: usize = 3;

/// Fills the tables for a primitive monic `modulus` over GF(p), given from its constant term.
pub const fn fill_tables(p: u32, modulus: &[u8], tables: &mut [u16]) {
    let degree = modulus.len() - 1;
    let order = p.pow(degree as u32) as usize;
    let mut digits = [0u32; 16];
    digits[0] = 1;
    let mut exponent = 0;
    while exponent < order - 1 {
        // Read off the current power while multiplying it by x.
        let carry = p - digits[degree - 1];
        let mut element = 0;
        let mut place = degree;
        while place > 0 {
            place -= 1;
            element = element * p + digits[place];
            let below = if place == 0 { 0 } else { digits[place - 1] };
            let sum = below + carry * modulus[place] as u32;
            digits[place] = if p == 2 { sum & 1 } else { sum % p };
        }
        tables[exponent] = element as u16;
        tables[order + element as usize] = exponent as u16;
        exponent += 1;
    }
    tables[order] = (order - 1) as u16;
    exponent = 0;
    // Characteristic 2 adds by exclusive or.
    while p > 2 && exponent < order - 1 {
        let element = tables[exponent] as u32;
        let successor = if element % p == p - 1 { element + 1 - p } else { element + 1 };
        tables[2 * order + exponent] = tables[order + successor as usize];
        exponent += 1;
    }
}

/// Filled tables. No look-up can panic: an index outside them reads as zero. Sums of words stay
/// far below 2³²; they are written as wrapping so that no overflow check is compiled in.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct LogTables<'a> {
    pub characteristic: u32,
    pub order: u32,
    pub words: &'a [u16],
}

#[doc(hidden)]
impl LogTables<'_> {
    #[inline]
    fn word(self, index: u32) -> u32 {
        let word = usize::try_from(index).ok().and_then(|index| self.words.get(index));
        word.map_or(0, |&word| word.into())
    }

    /// q − 1.
    #[inline]
    fn units(self) -> u32 {
        self.order.wrapping_sub(1)
    }

    #[inline]
    fn log(self, a: u32) -> u32 {
        self.word(self.order.wrapping_add(a))
    }

    /// Reduces an exponent below 2(q − 1).
    #[inline]
    fn wrap(self, exponent: u32) -> u32 {
        exponent.min(exponent.wrapping_sub(self.units()))
    }

    #[inline]
    fn exp(self, exponent: u32) -> u32 {
        self.word(self.wrap(exponent))
    }

    #[inline]
    pub fn add(self, a: u32, b: u32) -> u32 {
        if self.characteristic == 2 || a == 0 || b == 0 {
            return a ^ b;
        }
        let (log_a, units) = (self.log(a), self.units());
        let log_ratio = self.wrap(self.log(b).wrapping_add(units).wrapping_sub(log_a));
        let zech = self.word(self.order.wrapping_mul(2).wrapping_add(log_ratio));
        if zech == units { 0 } else { self.exp(log_a.wrapping_add(zech)) }
    }

    #[inline]
    pub fn neg(self, a: u32) -> u32 {
        if self.characteristic == 2 { a } else { self.mul(a, self.characteristic.wrapping_sub(1)) }
    }

    #[inline]
    pub fn mul(self, a: u32, b: u32) -> u32 {
        if a == 0 || b == 0 { 0 } else { self.exp(self.log(a).wrapping_add(self.log(b))) }
    }

    #[inline]
    pub fn inv(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.exp(self.units().wrapping_sub(self.log(a))) }
    }

    /// `power` must be below the degree.
    #[inline]
    pub fn frobenius(self, a: u32, power: u32) -> u32 {
        if a == 0 || power == 0 {
            return a;
        }
        let exponent = self.log(a).wrapping_mul(self.characteristic.wrapping_pow(power));
        self.exp(exponent.checked_rem(self.units()).unwrap_or(0))
    }
}
