//! Writes the item form: a struct that implements `Timeline`.

use easing_lang::plan::{Binding, Id, Role};
use easing_lang::syntax::Item;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::bindings::{making, reading};
use crate::context::{Context, integer_type, local};
use crate::storage::is_primitive;
use crate::types::{self, Contents, Kept};
use crate::{cues, flat, segments};

pub fn item(cx: Context<'_>, item: &Item) -> TokenStream {
    let params = item
        .params
        .iter()
        .filter(|param| cx.storage.keeps(cx.program, param));
    let params = params.map(|param| Kept {
        name: param.name.clone(),
        ty: param.ty.clone(),
        is_plain: is_primitive(param),
    });
    let fields: Vec<_> = params
        .chain(cx.storage.kept.iter().map(|id| kept(cx, item, *id)))
        .collect();
    let (making, names) = (making(cx), fields.iter().map(|field| &field.name));
    let contents = Contents {
        new: quote!(#making Self { #(#names,)* }),
        fields,
        is_const: cx.storage.is_const(cx.outline, cx.program),
        methods: methods(cx, item),
    };
    types::define(cx.krate, cx.outline, item, &contents)
}

fn methods(cx: Context<'_>, item: &Item) -> TokenStream {
    let (plan, inline) = (cx.plan, segments::inline(cx));
    let (prelude, length) = (reading(cx, &plan.length), cx.amount(plan.length));
    let channels = segments::channels(cx, &quote!(Self::Value));
    let (sample, apply) = match cx.outline.target() {
        Some(_) => (quote!(__rt::ApplyOnly), channels),
        None => (
            channels,
            quote!(*__target = __rt::Timeline::sample_moment(self, __moment);),
        ),
    };
    let mut methods = quote! {
        #[inline(always)]
        fn duration(&self) -> __rt::Option<__rt::Time> {
            #prelude __rt::duration(#length)
        }

        #[inline]
        fn sample(&self, __time: __rt::Time) -> Self::Value {
            __rt::Timeline::sample_moment(self, __rt::moment_at(self, __time))
        }

        #[inline]
        fn apply(&self, __time: __rt::Time, __target: &mut Self::Target) {
            __rt::Timeline::apply_request(self, &__rt::Request::at(__rt::moment_at(self, __time)), __target);
        }

        #inline
        fn sample_moment(&self, __moment: __rt::Moment) -> Self::Value {
            #sample
        }

        #inline
        fn apply_request(&self, __request: &__rt::Request<'_, Self::Target>, __target: &mut Self::Target) {
            let __moment = __request.moment;
            #apply
        }
    };
    methods.extend(flat::methods(cx));
    if !plan.states.is_empty() {
        let (state, start) = (
            segments::state(cx),
            cues::state_start(cx, &types::state_name(item)),
        );
        methods.extend(quote! {
            #[inline]
            fn state_at(&self, __time: __rt::Time) -> __rt::Option<Self::State> {
                __rt::Timeline::state_moment(self, __rt::moment_at(self, __time))
            }

            #[inline]
            fn state_moment(&self, __moment: __rt::Moment) -> __rt::Option<Self::State> {
                #state
            }

            #[inline]
            fn state_start(&self, __state: Self::State) -> __rt::Option<__rt::Moment> {
                #start
            }
        });
    }
    if !plan.cues.is_empty() {
        let (cues, has_pauses) = (cues::cues(cx), plan.has_pauses);
        methods.extend(quote! {
            #[inline]
            fn cues(&self, __search: &mut __rt::Search) {
                #cues
            }

            const MAY_PAUSE: bool = #has_pauses;
        });
    }
    if !plan.events.is_empty() {
        let event = cues::event(cx);
        methods.extend(quote! {
            #[inline]
            fn event(&self, __number: usize) -> __rt::Option<Self::Event> {
                #event
            }
        });
    }
    methods
}

/// The field that keeps a binding.
fn kept(cx: Context<'_>, item: &Item, id: Id) -> Kept {
    let krate = cx.krate;
    let (ty, is_plain) = match cx.plan.bindings[id] {
        Binding::Amount(width, _) => (integer_type(width), true),
        Binding::Input(Role::Time | Role::Count) => (quote!(i64), true),
        Binding::Input(Role::Speed) => (quote!(f64), true),
        Binding::Input(Role::Number) => (quote!(f32), true),
        Binding::Derived(channel, _) | Binding::Input(Role::Value { channel }) => (
            channel_type(cx, channel, cx.blame(channel)),
            cx.outline.target().is_some(),
        ),
        Binding::Input(Role::Path {
            channel,
            is_staggered,
        }) => {
            let point = channel_type(cx, channel, cx.span_of(id));
            let point = if is_staggered {
                quote!(#krate::__private::ElementOf<#point>)
            } else {
                point
            };
            (quote!(#krate::MotionPath<#point>), false)
        }
        Binding::Input(Role::Easing { builtin, .. }) => {
            let ty = format_ident!(
                "{}",
                builtin.expect("an item keeps only built-in easings").ty
            );
            (quote!(#krate::ease::#ty), true)
        }
        Binding::Input(Role::Event) => (item.emits.clone().unwrap_or_default(), false),
    };
    Kept {
        name: local(id, Span::call_site()),
        ty,
        is_plain,
    }
}

/// The type of a channel, as declared or as a field of the user's struct.
fn channel_type(cx: Context<'_>, channel: usize, span: Span) -> TokenStream {
    let name = &cx.program.channels[channel].name;
    if let Some(field) = cx.outline.channel(name) {
        return field.ty.clone();
    }
    let krate = cx.krate.clone().into_iter().map(|mut token| {
        token.set_span(token.span().located_at(span));
        token
    });
    let (rt, target, name) = (
        quote_spanned!(span=> #(#krate)*::__private),
        cx.outline.target(),
        &name.tokens,
    );
    let field =
        quote_spanned!(span=> #rt::Channel::field(|__target: &mut #target| &mut __target.#name));
    quote_spanned!(span=> #rt::Stored<{ #rt::stored_as(#field).0 }, { #rt::stored_as(#field).1 }>)
}
