//! The solver against brute force, core's oracle and published values.

mod canonical;
mod families;
mod groups;
mod limits;
mod schreier_sims;
mod stored_keys;
mod verdicts;
