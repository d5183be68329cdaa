//! Plan to Rust.
//!
//! The generated code calls `easing_core::__private` as `__rt`, and its own names all begin with
//! `__`. Its tokens resolve in the `macro_rules!` wrapper, so no variable of the user's sees them.

mod cues;
mod expression;
mod flat;
mod item;
mod lane;
mod literal;
mod make;
mod stub;
mod types;
mod value;
mod writer;

use proc_macro2::{Span, TokenStream};

use crate::check::plan::Plan;
use crate::syntax::Outline;
pub use literal::float;
pub use stub::stub;
use writer::Writer;

pub fn tween(outline: &Outline, plan: &Plan<'_>) -> TokenStream {
    let mut writer = Writer::new(outline, plan);
    writer.recomputed = make::recomputed(outline, plan);
    match outline.item() {
        Some(item) => item::item(writer, item),
        None => expression::expression(writer),
    }
}

/// The span for generated code that stands for the user's at `span`. Errors point there, but
/// lints know that the user did not write it.
pub fn at(span: Span) -> Span {
    Span::call_site().located_at(span)
}
