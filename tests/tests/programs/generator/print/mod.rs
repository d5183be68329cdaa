//! Prints programs.
//!
//! - `steps` writes the language's own words, and asks a `Spelling` for all that stands between them.
//! - `spelling` is that `Spelling` for Rust, and `disguise` varies its expressions.
//! - `rust` puts a header, variables and operands round the steps.

mod disguise;
mod rust;
mod spelling;
mod steps;

pub use rust::{Source, rust};
#[allow(unused_imports, reason = "the build script prints no scripts")]
pub use {
    spelling::{names, sample_path, ticks},
    steps::{Spelling, body},
};

fn list<T>(items: impl IntoIterator<Item = T>, gap: &str, f: impl FnMut(T) -> String) -> String {
    items.into_iter().map(f).collect::<Vec<_>>().join(gap)
}
