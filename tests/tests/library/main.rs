//! Core and the adapter, against the independent references in this crate's library.

mod reference;
