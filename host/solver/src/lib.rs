//! Equivalence, canonical forms and automorphism groups of linear codes.
