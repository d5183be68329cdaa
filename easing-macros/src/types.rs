//! Writes the types that an item defines, which need nothing but its header.

use easing_lang::syntax::{Field, Item, Outline, Output};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

use crate::numbers::at;
use crate::storage::is_primitive;

/// What depends on the body.
pub struct Contents {
    pub fields: Vec<Kept>,
    /// The body of `new`.
    pub new: TokenStream,
    pub is_const: bool,
    /// The methods of `Timeline`.
    pub methods: TokenStream,
}

/// A field of a generated struct.
pub struct Kept {
    pub name: Ident,
    pub ty: TokenStream,
    /// Whether the type is known to have all the common traits.
    pub is_plain: bool,
}

pub fn state_name(item: &Item) -> Ident {
    format_ident!("{}State", item.name, span = at(item.name.span()))
}

fn starts_with(attr: &TokenStream, words: &[&str]) -> bool {
    matches!(attr.clone().into_iter().next(), Some(TokenTree::Ident(first)) if words.iter().any(|word| first == word))
}

/// The attributes of the item that hold for all that it defines.
pub fn shared_attrs(item: &Item) -> TokenStream {
    let attrs = item
        .attrs
        .iter()
        .filter(|attr| starts_with(attr, &["cfg", "allow"]));
    quote!(#(#[#attrs])*)
}

/// `attrs`, with `doc` if they have no documentation of their own.
fn documented(attrs: &[TokenStream], doc: &str) -> TokenStream {
    let doc =
        (!attrs.iter().any(|attr| starts_with(attr, &["doc"]))).then(|| quote!(#[doc = #doc]));
    quote!(#(#[#attrs])* #doc)
}

fn derives(item: &Item, name: &str) -> bool {
    let lists = item
        .attrs
        .iter()
        .filter(|attr| starts_with(attr, &["derive", "cfg_attr"]))
        .map(ToString::to_string);
    lists.into_iter().any(|list| {
        list.split(|c: char| !c.is_alphanumeric())
            .any(|word| word == name)
    })
}

/// The head of an `impl` that holds only if the fields have the trait too. Under a `for<>`, a bound
/// that does not hold is no error.
fn conditional(name: &Ident, path: &TokenStream, fields: &[Kept]) -> TokenStream {
    let mut types: Vec<_> = fields
        .iter()
        .filter(|field| !field.is_plain)
        .map(|field| &field.ty)
        .collect();
    types.sort_by_cached_key(ToString::to_string);
    types.dedup_by_key(|ty| ty.to_string());
    quote!(#[automatically_derived] impl #path for #name where #(for<'__any> #types: #path,)*)
}

/// `Clone` and `Copy`, for those of the two that `wanted` accepts.
fn copying(name: &Ident, fields: &[Kept], wanted: impl Fn(&str) -> bool) -> TokenStream {
    let names = fields.iter().map(|field| &field.name);
    let bounded = |path| conditional(name, &path, fields);
    let (clone, copy) = (
        bounded(quote!(::core::clone::Clone)),
        bounded(quote!(::core::marker::Copy)),
    );
    let clone = wanted("Clone").then(|| {
        // The shorter body is quicker to compile.
        let body = if wanted("Copy") && fields.iter().all(|field| field.is_plain) {
            quote!(*self)
        } else {
            quote!(Self { #(#names: ::core::clone::Clone::clone(&self.#names),)* })
        };
        quote!(#clone {
            #[inline]
            fn clone(&self) -> Self {
                #body
            }
        })
    });
    let copy = wanted("Copy").then(|| quote!(#copy {}));
    quote!(#clone #copy)
}

pub fn states(outline: &Outline, item: &Item) -> Option<TokenStream> {
    let (shared, vis, name) = (shared_attrs(item), &item.vis, state_name(item));
    let doc = format!("The states of `{}`.", item.name);
    let variants = outline.states.iter().map(|state| {
        let (attrs, name) = (
            documented(&state.attrs, &format!("The block `state {}`.", state.name)),
            &state.name,
        );
        quote!(#attrs #name)
    });
    (!outline.states.is_empty()).then(|| {
        quote! {
            #shared
            #[doc = #doc]
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
            #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]
            #vis enum #name { #(#variants,)* }
        }
    })
}

/// The struct of an item's channels, and its `impl`s.
fn value(item: &Item, name: &Ident, channels: &[Field]) -> (TokenStream, TokenStream) {
    let (shared, vis) = (shared_attrs(item), &item.vis);
    let doc = format!("The channels of `{}` at one time.", item.name);
    let attrs = channels
        .iter()
        .map(|field| documented(&field.attrs, &format!("The channel `{}`.", field.name)));
    let names: Vec<_> = channels.iter().map(|field| &field.name).collect();
    let types = channels.iter().map(|field| &field.ty);
    let definition = quote! {
        #shared
        #[doc = #doc]
        #[allow(dead_code)]
        #vis struct #name { #(#attrs pub #names: #types,)* }
    };

    let kept = |field: &Field| Kept {
        name: field.name.clone(),
        ty: field.ty.clone(),
        is_plain: is_primitive(field),
    };
    let fields: Vec<_> = channels.iter().map(kept).collect();
    let copying = copying(name, &fields, |_| true);
    let debug = conditional(name, &quote!(::core::fmt::Debug), &fields);
    let equal = conditional(name, &quote!(::core::cmp::PartialEq), &fields);
    let (label, labels) = (
        name.to_string(),
        names.iter().map(|name| name.unraw().to_string()),
    );
    let impls = quote! {
        #copying
        #debug {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __f.debug_struct(#label) #(.field(#labels, &self.#names))*.finish()
            }
        }
        #equal {
            #[inline]
            fn eq(&self, __other: &Self) -> bool {
                true #(&& self.#names == __other.#names)*
            }
        }
    };
    (definition, impls)
}

/// The traits that the item gets unless the user derives them.
fn common_traits(item: &Item, fields: &[Kept]) -> TokenStream {
    let (name, label) = (&item.name, item.name.unraw().to_string());
    let copying = copying(name, fields, |name| !derives(item, name));
    let debug = (!derives(item, "Debug")).then(|| {
        quote! {
            #[automatically_derived]
            impl ::core::fmt::Debug for #name {
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __f.debug_struct(#label).finish_non_exhaustive()
                }
            }
        }
    });
    let default = (item.params.is_empty() && !derives(item, "Default")).then(|| {
        quote! {
            #[automatically_derived]
            impl ::core::default::Default for #name {
                #[inline]
                fn default() -> Self {
                    Self::new()
                }
            }
        }
    });
    quote!(#copying #debug #default)
}

pub fn define(
    krate: &TokenStream,
    outline: &Outline,
    item: &Item,
    contents: &Contents,
) -> TokenStream {
    let Item {
        attrs,
        vis,
        name,
        params,
        ..
    } = item;
    let Contents {
        fields,
        new,
        is_const,
        methods,
    } = contents;
    let shared = shared_attrs(item);
    let value_name = format_ident!("{name}Value", span = at(name.span()));
    let (value_type, target, (value, value_impls)) = match &item.output {
        Output::Fields(channels) => (
            quote!(#value_name),
            quote!(#value_name),
            value(item, &value_name, channels),
        ),
        Output::For(target) => (quote!(__rt::ApplyOnly), target.clone(), Default::default()),
    };
    let event = item
        .emits
        .clone()
        .unwrap_or_else(|| quote!(__rt::Infallible));
    let (states, state_name) = (states(outline, item), state_name(item));
    let state = if states.is_some() {
        quote!(#state_name)
    } else {
        quote!(__rt::Infallible)
    };
    let common_traits = common_traits(item, fields);
    let constness = is_const.then(|| quote!(const));
    let fields = fields
        .iter()
        .map(|Kept { name, ty, .. }| quote!(#name: #ty));
    let params = params
        .iter()
        .map(|Field { name, ty, .. }| quote!(#name: #ty));
    quote! {
        #(#[#attrs])*
        #vis struct #name { #(#fields,)* }
        #value
        #states

        #shared
        #[allow(deprecated, clippy::approx_constant, clippy::excessive_precision, clippy::too_many_arguments)]
        const _: () = {
            use #krate::__private as __rt;

            impl #name {
                /// Makes the timeline.
                #[inline]
                #[must_use]
                #vis #constness fn new(#(#params),*) -> Self {
                    #new
                }

                /// A player at the start of the timeline.
                #[inline]
                #vis const fn play(self) -> #krate::Tween<Self> {
                    __rt::Tween::new(self)
                }
            }

            #[automatically_derived]
            impl #krate::Timeline for #name {
                type Value = #value_type;
                type Target = #target;
                type Event = #event;
                type State = #state;

                #methods
            }

            #common_traits
            #value_impls
        };
    }
}
