//! Read and write linear codes and equivalence certificates.
