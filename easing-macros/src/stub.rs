//! What a tween with a mistake expands to: the message, and enough to keep the rest quiet.

use easing_lang::syntax::{Field, Form, Outline};
use proc_macro2::TokenStream;
use quote::quote;
use syn::Error;

use crate::types;

pub fn stub(krate: &TokenStream, outline: &Outline, error: &Error) -> TokenStream {
    // The compiler says nothing more about a value, or a type, that has a `compile_error!` in it.
    let mut errors: Vec<_> = error.into_iter().map(Error::into_compile_error).collect();
    let last = errors.pop();
    let echo = echo(krate, outline);
    let Form::Item(item) = &outline.form else {
        return quote!({ #echo #(#errors)* let __tween = #last; __tween });
    };
    let (shared, vis, name) = (types::shared_attrs(item), &item.vis, &item.name);
    let value = types::value_name(item);
    let states = types::states(outline, item);
    let params = item
        .params
        .iter()
        .map(|Field { name, ty, .. }| quote!(#name: #ty));
    quote! {
        #shared
        const _: () = {
            #[allow(unused)]
            fn __echo(#(#params),*) { #echo }
        };
        #(#shared #errors)*
        #shared #vis type #name = [(); #last];
        #shared #vis type #value = #name;
        #states
    }
}

/// The user's expressions, for an editor to complete in. They may be half typed, so the compiler
/// must not parse them. They come before the messages, as rust-analyzer compares the expansion
/// with that of the input plus a marker, offset by offset.
fn echo(krate: &TokenStream, outline: &Outline) -> TokenStream {
    let expressions = &outline.expressions;
    let target = outline.target_name.iter().zip(outline.target());
    let target = target
        .map(|(name, ty)| quote!(#[cfg(rust_analyzer)] let #name: &#ty = ::core::unreachable!();));
    quote! {
        #[allow(unexpected_cfgs)]
        {
            #(#target)*
            #(#[cfg(rust_analyzer)] #krate::__private::echo! { #expressions })*
        }
    }
}
