//! Writes the events, the pauses, and the places where states begin.

use easing_lang::plan::{Amount, Cue, Width};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use crate::bindings::reading;
use crate::context::Context;
use crate::values::owned;

/// The statements that show every cue to `__search`.
pub fn cues(cx: Context<'_>) -> TokenStream {
    let (prelude, cues) = (reading(cx, &cx.plan.cues[..]), each(cx, &cx.plan.cues));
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

/// The statements that give the event of the `emit` with the number `__number`.
pub fn event(cx: Context<'_>) -> TokenStream {
    let prelude = reading(cx, &cx.plan.events[..]);
    let numbers = (0..cx.plan.events.len()).map(Literal::usize_unsuffixed);
    let events = cx.plan.events.iter().map(|id| owned(cx, *id));
    quote!(#prelude match __number { #(#numbers => __rt::Some(#events),)* _ => __rt::None })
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
