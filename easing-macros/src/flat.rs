//! Writes the form of an item that a `Batch` plays: no branch and no division of the time, so that a loop
//! over many instances vectorises.
//!
//! Every segment of a channel is evaluated and one result is kept, which pays only for a few cheap
//! segments. The batch keeps each instance's time within the first cycle of the timeline's `loop`.

use easing_lang::check::Shape;
use easing_lang::plan::{Amount, Course, Curve, Layer, LayerKind, Passes, Segment, Show, Value};
use proc_macro2::TokenStream;
use quote::quote;

use crate::bindings::reading;
use crate::context::Context;
use crate::inputs::input;
use crate::progress;
use crate::segments::{inline, shown};
use crate::values::{mixed, value, whole};

/// The most motions in a channel that are worth evaluating all at once.
const MAX_MOTIONS: usize = 6;

/// The number of motions in `segments`, if they are nothing but cheap ones, rests and loops.
fn motions(segments: &[Segment], may_loop: bool) -> Option<usize> {
    let each = segments.iter().map(|segment| match &segment.show {
        Show::Hold(_) | Show::Nothing => Some(0),
        Show::Move(motion) => {
            let is_plain = motion.has_plain_curve() && motion.stagger.is_none();
            (is_plain && matches!(motion.course, Course::Between(..))).then_some(1)
        }
        Show::Repeat {
            passes,
            body,
            turns: None,
            ..
        } if may_loop && passes.count.is_none() => motions(body, false),
        _ => None,
    });
    each.sum()
}

/// The start and the passes of the `loop` that a channel ends in.
fn final_loop(layer: &Layer) -> Option<(Amount, Passes)> {
    match layer.segments.last()? {
        Segment {
            start,
            show: Show::Repeat { passes, .. },
        } if passes.count.is_none() => Some((start.time, *passes)),
        _ => None,
    }
}

/// The `loop` that all the channels repeat with, if they do.
fn cycle(cx: Context<'_>) -> Option<(Amount, Passes)> {
    let (start, passes) = cx.plan.layers.iter().find_map(final_loop)?;
    let fits = |layer: &Layer| match (final_loop(layer), layer.segments.last()) {
        (Some((own_start, own)), _) => {
            own_start == start && own.pass.time == passes.pass.time && own.yoyo == passes.yoyo
        }
        (
            None,
            Some(Segment {
                start: last,
                show: Show::Hold(_),
            }),
        ) => {
            last.time == Amount::ZERO
                || last.time.binding == start.binding && last.time.offset <= start.offset
        }
        _ => false,
    };
    cx.plan.layers.iter().all(fits).then_some((start, passes))
}

/// The methods that a `Batch` calls, where they would be faster than `sample`.
pub fn methods(cx: Context<'_>) -> Option<TokenStream> {
    let (plan, cycle) = (cx.plan, cycle(cx));
    if plan.is_ranked || !plan.offsets.is_empty() {
        return None;
    }
    if let Some(method) = progress::methods(cx) {
        return Some(method);
    }
    // Only a type that is a few floats is cheap to mix, and takes any progress without harm.
    let (mut types, mut fields, mut has_motions) = (Vec::new(), Vec::new(), false);
    for layer in &plan.layers {
        let (channel, LayerKind::Steps { first, .. }, true) =
            (layer.place.channel, &layer.kind, layer.is_alone)
        else {
            return None;
        };
        let source = &cx.program.channels[channel];
        let (ty, is_float) = (
            cx.outline.declared_type(&source.name)?,
            source.shape != Shape::Inferred,
        );
        let value = if plan.channels[channel].is_moved || is_float {
            motions(&layer.segments, cycle.is_some()).filter(|count| *count <= MAX_MOTIONS)?;
            types.extend((!is_float).then_some(ty));
            has_motions = true;
            flat(cx, channel, first, &layer.segments)
        } else {
            // The time in a batch never comes near the one that stands for never.
            let shown = shown(cx, channel, first, &layer.segments);
            quote!({ let (__time, __lag) = (__split.nanos(), 0); #shown })
        };
        fields.push((&source.name, value));
    }
    let value = whole(&fields);
    let cycle = cycle.map(|(start, passes)| {
        let prelude = reading(cx, &[start, passes.pass.time][..]);
        let (start, passes) = (cx.amount(start), cx.passes(passes));
        quote! {
            #[inline(always)]
            fn cycle(&self) -> __rt::Cycle {
                #prelude #passes.cycle(#start)
            }
        }
    });
    let otherwise = (!types.is_empty()).then(|| {
        quote! {
            if const { !(true #(&& __rt::is_floats::<#types>())*) } {
                return __rt::Timeline::sample_moment(self, __rt::Moment::after(__split.nanos()));
            }
        }
    });
    let (prelude, inline) = (reading(cx, &plan.layers), inline(cx));
    has_motions.then(|| {
        quote! {
            #cycle

            #inline
            fn sample_cycle(&self, __split: __rt::SplitTime) -> Self::Value {
                #otherwise #prelude
                #value
            }
        }
    })
}

fn flat(cx: Context<'_>, channel: usize, first: &Value, segments: &[Segment]) -> TokenStream {
    let (mut spans, mut values) = (Vec::new(), Vec::new());
    let mut has_known_times = true;
    for segment in segments {
        let start = cx.amount(segment.start.time);
        has_known_times &= segment.start.time.known().is_some();
        let value = match &segment.show {
            Show::Hold(held) => value(cx, channel, held),
            // Outside its own time a motion gives nonsense, which is thrown away.
            Show::Move(motion) => {
                let length = cx.amount(motion.length);
                spans.push((start.clone(), quote!((#start, #length))));
                has_known_times &= motion.length.known().is_some();
                let function = match motion.curve {
                    Some(Curve::Builtin(_, id)) => Some(input(cx, id)),
                    _ => None,
                };
                let eased =
                    function.map_or(quote!(__progress), |function| quote!(#function(__progress)));
                mixed(cx, channel, motion, &eased, "mix_flat")
            }
            Show::Repeat { passes, body, .. } => {
                let (passes, body) = (cx.passes(*passes), flat(cx, channel, first, body));
                quote!({ let __split = #passes.in_cycle(__split.since(#start)); #body })
            }
            _ => value(cx, channel, first),
        };
        values.push((start, value));
    }
    // The motions share one division, and those with the same easing share that too.
    let select = if has_known_times {
        quote!(__rt::select)
    } else {
        quote!(__rt::select_wide)
    };
    let progress = if has_known_times {
        let portion = |(start, span)| (start, quote!(__rt::portion(__split, #span)));
        latest(&select, spans.into_iter().map(portion)).map(|portion| quote!(__rt::ratio(#portion)))
    } else {
        latest(&select, spans).map(|span| quote!(__rt::progress_at(__split, #span)))
    };
    let progress = progress.map(|progress| quote!(let __progress = #progress;));
    let value = latest(&select, values);
    quote!({ #progress #value })
}

/// Of values that each hold from a start, the one at `__split`.
fn latest(
    select: &TokenStream,
    values: impl IntoIterator<Item = (TokenStream, TokenStream)>,
) -> Option<TokenStream> {
    let mut values = values.into_iter();
    let (_, first) = values.next()?;
    Some(values.fold(
        first,
        |earlier, (start, value)| quote!(#select(__split, #earlier, #start, #value)),
    ))
}
