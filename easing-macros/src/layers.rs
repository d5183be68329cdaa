//! Writes the function that answers a `Request` by writing the layers and offsets into `__target`.

use easing_lang::plan::{Layer, LayerKind, Offset, Place, Segment, Show, Uses, Value};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use crate::bindings::reading;
use crate::context::{Context, witness};
use crate::numbers::at;
use crate::places::behind;
use crate::segments::{Leaves, clock, has_begun, pass, shown, tree};
use crate::values::{placeholder, turn, value};

/// The statements that answer `__request`.
pub fn write(cx: Context<'_>) -> TokenStream {
    let plan = cx.plan;
    let fields = plan
        .layers
        .iter()
        .filter(|layer| !plan.channels[layer.place.channel].is_weight);
    let (alone, shared): (Vec<_>, Vec<_>) = fields.partition(|layer| layer.is_alone);
    let alone = alone.into_iter().map(|layer| lone_layer(cx, layer));
    let starts = part("Starts", shared.iter().rev().map(|layer| start(cx, layer)));
    let steps = part("Steps", shared.iter().map(|layer| step(cx, layer)));
    let plays = shared
        .iter()
        .filter(|layer| matches!(layer.kind, LayerKind::Play(_)))
        .map(|layer| step(cx, layer));
    let offsets = part(
        "Offsets",
        plays.chain(plan.offsets.iter().map(|each| offset(cx, each))),
    );

    let mut uses = plan.layers.uses();
    plan.offsets.add_uses(&mut uses);
    plan.operands
        .iter()
        .for_each(|operand| (operand.input, operand.length).add_uses(&mut uses));
    let (prelude, clock) = (
        reading(cx, &uses),
        clock(
            cx,
            &quote!(__request.moment),
            &quote!(__request.moment.unranked()),
        ),
    );
    quote!(#prelude #clock let __lag = __request.lag; #(#alone)* #starts #steps #offsets)
}

/// The statements that give a value for [`write`] to write over. `name` is its struct, if it has channels.
pub fn seed(cx: Context<'_>, seeds: &[(usize, Value)], name: &TokenStream) -> TokenStream {
    let values: Vec<_> = seeds.iter().map(|(_, value)| value.clone()).collect();
    let prelude = reading(cx, &values);
    let names = seeds
        .iter()
        .map(|(channel, _)| &cx.program.channels[*channel].name);
    let values = seeds
        .iter()
        .map(|(channel, seed)| placeholder(cx, *channel, seed));
    if names.clone().any(|name| name.is_whole()) {
        return quote!(#prelude #(#values)*);
    }
    let names = names.map(|name| &name.tokens);
    quote!(#prelude #name { #(#names: #values,)* })
}

/// `statements`, for a request that wants the `Part` called `name`.
fn part(name: &str, statements: impl Iterator<Item = TokenStream>) -> Option<TokenStream> {
    let (name, statements) = (
        quote::format_ident!("{name}"),
        statements.collect::<TokenStream>(),
    );
    (!statements.is_empty()).then(|| {
        quote! {
            if __request.part.includes(__rt::Part::#name) {
                let __request = &__request.only(__rt::Part::#name);
                #statements
            }
        }
    })
}

/// A layer that has its place to itself, and so answers all parts of a request with one write.
fn lone_layer(cx: Context<'_>, layer: &Layer) -> TokenStream {
    let LayerKind::Steps { first, .. } = &layer.kind else {
        let (start, step) = (start(cx, layer), step(cx, layer));
        return quote!(if __request.part.is_starts() { #start } else { #step });
    };
    let mut shown = directed(cx, layer, first);
    // A request for the starts is for a time before zero, which only `Nothing` stands for.
    if layer.segments[0].show != Show::Nothing {
        let first = value(cx, layer.place.channel, first);
        shown = quote!(if __request.part.is_starts() { #first } else { #shown });
    }
    let (has_begun, assignment) = (
        has_begun(cx, &layer.segments),
        assign(cx, &layer.place, &shown),
    );
    quote!(if __request.part.covers(#has_begun) { #assignment })
}

/// What a layer of steps shows, turned round if it is a direction and the whole tween is mirrored.
fn directed(cx: Context<'_>, layer: &Layer, first: &Value) -> TokenStream {
    let shown = shown(cx, layer.place.channel, first, &layer.segments);
    layer.turns.map_or(shown.clone(), |heading| {
        turn(heading, &shown, &quote!(__request.is_mirrored))
    })
}

/// Writes what a layer's place holds before the layer begins.
fn start(cx: Context<'_>, layer: &Layer) -> TokenStream {
    match &layer.kind {
        LayerKind::Steps {
            first,
            is_covered: false,
        } => assign(cx, &layer.place, &value(cx, layer.place.channel, first)),
        LayerKind::Play(operand) => playing(
            cx,
            layer,
            &ask(cx, layer, *operand, &quote!(only(__rt::Part::Starts))),
        ),
        _ => TokenStream::new(),
    }
}

/// Writes a layer if it has begun.
fn step(cx: Context<'_>, layer: &Layer) -> TokenStream {
    match &layer.kind {
        LayerKind::Steps { first, .. } => {
            let (has_begun, assignment) = (
                has_begun(cx, &layer.segments),
                assign(cx, &layer.place, &directed(cx, layer, first)),
            );
            quote!(if #has_begun { #assignment })
        }
        LayerKind::Play(operand) => {
            let leaf = |segment: &Segment| match segment.show {
                Show::Play => {
                    let (start, length) = (
                        cx.moment(segment.start),
                        cx.amount(cx.plan.operands[*operand].length),
                    );
                    Some(ask(
                        cx,
                        layer,
                        *operand,
                        &quote!(within(__moment.minus(#start), #length, __lag)),
                    ))
                }
                Show::Repeat { .. } => None,
                _ if !layer.is_alone => Some(quote!({})),
                _ => {
                    let starts = ask(cx, layer, *operand, &quote!(only(__rt::Part::Starts)));
                    Some(quote!(if __field.part.includes(__rt::Part::Starts) { #starts }))
                }
            };
            playing(
                cx,
                layer,
                &tree(cx, &layer.segments, Leaves::Operand, &leaf),
            )
        }
        LayerKind::Accumulate(..) => {
            let path = behind(cx, &quote!(__target), &layer.place);
            path.guarded(&accumulate(
                cx,
                layer,
                &path.place,
                &quote!(__request.weight()),
            ))
        }
    }
}

/// `code`, with `__field` as the request for the place that an operand is played into.
fn playing(cx: Context<'_>, layer: &Layer, code: &TokenStream) -> TokenStream {
    let path = behind(cx, &quote!(__target), &layer.place);
    let place = &path.place;
    let found = path.either(&quote!(__rt::Some(&#place)), &quote!(__rt::None));
    path.guarded(&quote!({ let __field = __request.for_field(|__target| #found); #code }))
}

/// Hands an operand the request that `method` makes from `__field`.
fn ask(cx: Context<'_>, layer: &Layer, operand: usize, method: &TokenStream) -> TokenStream {
    let id = cx.plan.operands[operand].input;
    let (operand, place) = (
        cx.place(id),
        behind(cx, &quote!(__target), &layer.place).place,
    );
    let witness = witness(layer.place.channel, cx.span_of(id));
    quote_spanned!(cx.span_of(id)=> #witness.ask(&#operand, &__field.#method, &mut #place))
}

fn accumulate(
    cx: Context<'_>,
    layer: &Layer,
    place: &TokenStream,
    share: &TokenStream,
) -> TokenStream {
    let (channel, LayerKind::Accumulate(from, to)) = (layer.place.channel, &layer.kind) else {
        unreachable!("only an `accumulate` counts its passes");
    };
    let (from, to, passes) = (
        value(cx, channel, from),
        value(cx, channel, to),
        pass(cx, &layer.segments),
    );
    quote_spanned!(cx.blame(channel)=> __rt::accumulate(&mut #place, #from, #to, #passes, #share);)
}

/// Writes `shown` into a place, through the request's blend.
fn assign(cx: Context<'_>, place: &Place, shown: &TokenStream) -> TokenStream {
    let [new, before, now, midway] = [
        quote!(__target),
        quote!(__blend.before),
        quote!(__blend.now),
        quote!(__blend.midway),
    ]
    .map(|root| behind(cx, &root, place));
    let (new_place, before_place, now_place) = (&new.place, &before.place, &now.place);
    let midway_place = &midway.place;
    let blend = if cx.plan.channels[place.channel].is_moved {
        let blend = quote_spanned!(cx.blame(place.channel)=> __rt::blend(__blend.coast, __blend.weight, &#before_place, &#now_place, &#midway_place, &mut #new_place););
        Some(before.guarded(&now.guarded(&midway.guarded(&blend))))
    } else {
        // Which of the two traits applies can be told only of a type that is already known.
        let is_typed = cx.outline.item().is_some() || cx.outline.target().is_some();
        is_typed.then(|| {
            now.guarded(&quote! {
                #[allow(unused_imports)]
                use __rt::{BlendsIn as _, CutsIn as _};
                __rt::WasSet(&#now_place).blend_into(&mut #new_place, __blend.weight);
            })
        })
    };
    let blend = blend.map(|blend| quote!(if let __rt::Some(__blend) = &__request.blend { #blend }));
    let span = at(cx.program.channels[place.channel].name.span);
    new.guarded(&quote_spanned!(span=> #new_place = #shown; #blend))
}

fn offset(cx: Context<'_>, offset: &Offset) -> TokenStream {
    let layers = cx
        .plan
        .layers
        .iter()
        .filter(|layer| layer.place.channel == offset.weight);
    let weights = layers.map(|layer| match &layer.kind {
        LayerKind::Steps { first, .. } => {
            let shown = shown(cx, offset.weight, first, &layer.segments);
            quote!(let __weight: f32 = #shown;)
        }
        _ => {
            let statement = accumulate(cx, layer, &quote!(__weight), &quote!(1.0));
            quote!(let mut __weight = __weight; #statement)
        }
    });
    let (channel, path) = (
        offset.place.channel,
        behind(cx, &quote!(__target), &offset.place),
    );
    let (place, amount, sign) = (
        &path.place,
        value(cx, channel, &offset.amount),
        offset.is_negative.then(|| quote!(-)),
    );
    let addition = quote_spanned!(cx.blame(channel)=> __rt::add(&mut #place, #amount, #sign __weight * __request.weight()););
    path.guarded(&quote!({ #(#weights)* #addition }))
}
