//! Writes the events, the pauses, and the places where states begin.

use easing_lang::plan::{Amount, Cue, Width};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};

use crate::bindings::reading;
use crate::context::Context;
use crate::values::owned;

/// The statements that show every cue to `__search`.
pub fn cues(cx: Context<'_>) -> TokenStream {
    let (prelude, cues) = (
        reading(cx, &(&cx.plan.cues, &cx.plan.operands)),
        each(cx, &cx.plan.cues),
    );
    quote!(#prelude #cues)
}

fn each(cx: Context<'_>, cues: &[Cue]) -> TokenStream {
    let statement = |cue: &Cue| match cue {
        Cue::Emit(moment, number) => {
            let (moment, number) = (cx.moment(*moment), Literal::usize_unsuffixed(*number));
            quote!(__search.emit(#moment, #number);)
        }
        Cue::Pause(moment) => {
            let moment = cx.moment(*moment);
            quote!(__search.pause(#moment);)
        }
        Cue::Operand(start, operand) => {
            let operand = &cx.plan.operands[*operand];
            let (start, first, operand) = (
                cx.moment(*start),
                cx.amount(operand.first_event),
                cx.place(operand.input),
            );
            quote!(__search.operand(#start, #first as usize, |__search| __rt::Timeline::cues(&#operand, __search));)
        }
        Cue::Repeat(start, passes, body) => {
            let ranks = cx.amount_as(Width::Wide, passes.pass.rank);
            let (start, passes, body) = (cx.moment(*start), cx.passes(*passes), each(cx, body));
            quote!(__search.repeat(#start, #passes, #ranks, |__search| { #body });)
        }
        Cue::Within(start, end, cues) => {
            let (start, end, cues) = (cx.amount(*start), cx.amount(*end), each(cx, cues));
            quote!(if __search.reaches(#start, #end) { #cues })
        }
    };
    cues.iter().map(statement).collect()
}

/// The statements that give the `CueCount`.
pub fn count(cx: Context<'_>) -> TokenStream {
    let (ranks, events) = (cx.plan.ranks, cx.plan.event_count);
    if cx.plan.cues.is_empty() {
        return quote!(__rt::CueCount::NONE);
    }
    let (prelude, ranks, events) = (
        reading(cx, &(ranks, events)),
        cx.amount_as(Width::Wide, ranks),
        cx.amount(events),
    );
    quote!(#prelude __rt::CueCount { ranks: #ranks, events: #events as usize })
}

/// The statements that give the event of the `emit` with the number `__number`.
pub fn event(cx: Context<'_>) -> TokenStream {
    let plan = cx.plan;
    if plan.events.is_empty() && plan.operands.is_empty() {
        return quote!(__rt::None::<__rt::Infallible>);
    }
    let prelude = reading(cx, &(&plan.events, &plan.operands));
    let operands = plan.operands.iter().map(|operand| {
        let (span, first, operand) = (
            cx.span_of(operand.input),
            cx.amount(operand.first_event),
            cx.place(operand.input),
        );
        quote_spanned!(span=> .or_else(|| __rt::event_of(__events, &#operand, #first, __number)))
    });
    let numbers = (0..cx.plan.events.len()).map(Literal::usize_unsuffixed);
    let events = cx.plan.events.iter().map(|id| owned(cx, *id));
    quote!(#prelude match __number { #(#numbers => __rt::Some(#events),)* _ => __rt::None #(#operands)* })
}

/// The statements that give the moment at which `__state`, of the enum `states`, first begins.
pub fn state_start(cx: Context<'_>, states: &Ident) -> TokenStream {
    let played = cx
        .plan
        .entries
        .iter()
        .filter(|entry| !entry.counts.contains(&Amount::ZERO));
    let tests = played.map(|entry| {
        let (name, start) = (&cx.outline.states[entry.state].name, cx.moment(entry.start));
        let counts = entry
            .counts
            .iter()
            .filter(|count| count.known().is_none())
            .map(|count| cx.amount(*count));
        quote!(if __state == #states::#name #(&& #counts != 0)* { return __rt::Some(#start); })
    });
    let prelude = reading(cx, &cx.plan.entries[..]);
    quote!(#prelude #(#tests)* __rt::None)
}
