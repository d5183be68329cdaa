//! Writes a channel as a place in a value, and the test that its indices are in range.

use easing_lang::plan::Place;
use easing_lang::syntax::{ChannelName, PartKind};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use crate::context::Context;
use crate::inputs::{input, with_params};
use crate::numbers::{at, plain_rust};
use crate::storage::Home;

/// A place within some value.
pub struct Path {
    pub place: TokenStream,
    /// The condition on which it is there, if it has an index.
    pub guard: Option<TokenStream>,
}

impl Path {
    /// `code`, to be run only if the place is there.
    pub fn guarded(&self, code: &TokenStream) -> TokenStream {
        self.guard
            .as_ref()
            .map_or_else(|| code.clone(), |guard| quote!(if #guard { #code }))
    }

    /// `there` if the place is, and otherwise `or`.
    pub fn either(&self, there: &TokenStream, or: &TokenStream) -> TokenStream {
        self.guard.as_ref().map_or_else(
            || there.clone(),
            |guard| quote!(if #guard { #there } else { #or }),
        )
    }
}

/// A place in `root`, which is a place for the first `skipped` parts of the channel's name.
pub fn path(cx: Context<'_>, root: &TokenStream, place: &Place, skipped: usize) -> Path {
    let name = &cx.program.channels[place.channel].name;
    let span = at(name.span);
    let (mut path, mut tests, mut indices) = (root.clone(), Vec::new(), place.indices.iter());
    for (i, part) in name.parts.iter().enumerate() {
        let index = match &part.kind {
            PartKind::Field(field) if i >= skipped => {
                path = quote_spanned!(span=> #path.#field);
                continue;
            }
            PartKind::Field(_) => continue,
            PartKind::Fixed(index) => plain_rust(&index.tokens),
            PartKind::Index(_) => match *indices.next().expect("each index has an input") {
                id if cx.storage.homes[id] == Home::Inline => with_params(cx, [id], input(cx, id)),
                id => {
                    let kept = cx.place(id);
                    quote!(__rt::copy(&#kept))
                }
            },
        };
        if i >= skipped {
            tests.push(quote_spanned!(span=> __rt::Indexed(&#path, &(#index)).is_in_range()));
            path = quote_spanned!(span=> #path[#index]);
        }
    }
    let guard = (!tests.is_empty()).then(|| quote!(({ #[allow(unused_imports)] use __rt::{InAny as _, InSlice as _}; #(#tests)&&* })));
    Path { place: path, guard }
}

/// A place in what the reference `root` points to. With the `*` written out, a misspelt field gets
/// the same message through `&` as through `&mut`, and the compiler prints it once.
pub fn behind(cx: Context<'_>, root: &TokenStream, place: &Place) -> Path {
    let span = at(cx.program.channels[place.channel].name.span);
    path(cx, &quote_spanned!(span=> (*#root)), place, 0)
}

/// A place in `__target` that has the channel's type, for code that is never run.
pub fn typical(name: &ChannelName) -> TokenStream {
    let span = at(name.span);
    let parts = name.parts.iter().map(|part| match &part.kind {
        PartKind::Field(field) => quote_spanned!(span=> .#field),
        PartKind::Index(index) if !index.is_of_constants() => quote_spanned!(span=> [0_usize]),
        PartKind::Fixed(index) | PartKind::Index(index) => {
            let index = plain_rust(&index.tokens);
            quote_spanned!(span=> [#index])
        }
    });
    quote_spanned!(span=> (*__target) #(#parts)*)
}
