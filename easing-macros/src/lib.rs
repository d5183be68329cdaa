//! The procedural macros of `easing-core`. Use them through that crate, which documents them.
//!
//! `tween!` is compiled in three stages:
//!
//! 1. `parse` turns tokens into the tree of `syntax`, and answers slips of spelling.
//! 2. `check` works out when each step starts and what each channel shows, as a `Plan`, and
//!    rejects what has no meaning.
//! 3. `expand` writes the plan out as Rust. It cannot fail.

mod builtin;
mod check;
mod derive;
mod expand;
#[cfg(test)]
mod fuzz;
mod parse;
mod suggest;
mod syntax;

use proc_macro2::TokenStream;

/// Compiles a tween. The input starts with the path of `easing-core` in brackets.
#[doc(hidden)]
#[proc_macro]
pub fn tween(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    compile(input.into()).into()
}

/// Implements `Interpolate` for a struct, field by field.
///
/// The fields must implement `Interpolate` too. `by` adds field to field, and `at` measures the
/// straight line through all the fields.
///
/// The generated code names the trait as you named this macro, so it works under any name of the
/// crate. Where that cannot be read, as inside a `macro_rules!`, give the crate's path with
/// `#[interpolate(crate = path)]`.
#[proc_macro_derive(Interpolate, attributes(interpolate))]
pub fn derive_interpolate(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    derive::interpolate(&syn::parse_macro_input!(input)).into()
}

fn compile(input: TokenStream) -> TokenStream {
    let (outline, body) = parse::tween(input);
    let expansion = body
        .and_then(|body| check::plan(&outline, &body).map(|plan| expand::tween(&outline, &plan)));
    expansion.unwrap_or_else(|error| expand::stub(&outline, &error))
}
