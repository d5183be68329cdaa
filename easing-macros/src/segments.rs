//! Writes the state machine: a balanced tree of comparisons, with a leaf for each segment of a
//! channel. The shortest and the longest lists have forms that mispredict fewer branches.
//!
//! The tree reads `__time`, or `__moment` if a `pause` can stop the clock inside an instant.

use easing_lang::plan::{Amount, Segment, Show, Width};
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use crate::bindings::reading;
use crate::context::Context;
use crate::numbers::at;
use crate::types;
use crate::values::{moving, turn, value};

/// With more segments than this, a timeline's code is not copied into each caller.
const MAX_INLINED_SEGMENTS: usize = 32;

/// With up to this many motions, a tree tests for each before it tells its rests apart.
const MAX_TESTED_IN_TURN: usize = 2;

/// With more segments than this, the right one is looked up in a table.
const MAX_COMPARED: usize = 16;

/// The number of leaves in the tree of `segments`.
fn size(segments: &[Segment]) -> usize {
    segments
        .iter()
        .map(|segment| {
            if let Show::Repeat { body, .. } = &segment.show {
                size(body)
            } else {
                1
            }
        })
        .sum()
}

/// The `Index` of `segments`, if all their starts are known.
fn index(segments: &[Segment]) -> Option<TokenStream> {
    let starts = segments
        .iter()
        .map(|segment| i64::try_from(segment.start.time.known()?).ok());
    let starts: Vec<i64> = starts.collect::<Option<_>>()?;
    let last = *starts.last()?;
    // About one guess for each segment.
    let shift = (last / segments.len() as i64).max(1).ilog2();
    let segment_at = |time: i64| starts[1..].partition_point(|start| *start <= time);
    // The first guess is for times before zero too.
    let later = (1..=last >> shift).map(|slot| segment_at(slot << shift));
    let guesses: Vec<_> = [0].into_iter().chain(later).collect();
    let next_guesses = guesses[1..].iter().copied().chain([segments.len() - 1]);
    let worst = next_guesses
        .zip(&guesses)
        .map(|(next, guess)| next - guess)
        .max()?;
    let bisections = usize::BITS - worst.leading_zeros();
    let guesses = guesses.into_iter().map(Literal::usize_unsuffixed);
    Some(quote! {
        __rt::Index { starts: &[#(#starts),*], guesses: &[#(#guesses),*], shift: #shift, bisections: #bisections }
    })
}

/// Whether the function that shows the channels is small enough to copy into each caller.
pub fn is_small(cx: Context<'_>) -> bool {
    cx.plan
        .channels
        .iter()
        .map(|channel| size(&channel.segments))
        .sum::<usize>()
        <= MAX_INLINED_SEGMENTS
}

/// The attribute for that function.
pub fn inline(cx: Context<'_>) -> TokenStream {
    if is_small(cx) {
        quote!(#[inline(always)])
    } else {
        quote!(#[inline])
    }
}

/// The statement that prepares the parameter `__moment` for the trees.
fn clock(cx: Context<'_>) -> TokenStream {
    let reachable = cx.plan.has_unreachable_steps.then(|| quote!(.reachable()));
    if cx.plan.has_pauses {
        quote!(let __moment = __moment #reachable;)
    } else {
        quote!(let __time = __moment #reachable.time;)
    }
}

/// The statements that give the struct `name` with the channels at `__moment`, or that write
/// those into `__target` if that is the user's struct.
pub fn channels(cx: Context<'_>, name: &TokenStream) -> TokenStream {
    let (prelude, clock) = (reading(cx, &cx.plan.channels[..]), clock(cx));
    let each = cx
        .program
        .channels
        .iter()
        .enumerate()
        .map(|(index, source)| {
            let (name, tree) = (
                &source.name.tokens,
                tree(cx, Some(index), &cx.plan.channels[index].segments),
            );
            match cx.outline.target() {
                Some(_) => quote_spanned!(at(source.name.span)=> __target.#name = #tree;),
                None => quote!(#name: #tree,),
            }
        });
    match cx.outline.target() {
        Some(_) => quote!(#prelude #clock #(#each)*),
        None => quote!(#prelude #clock #name { #(#each)* }),
    }
}

/// The statements that give the state at `__moment`.
pub fn state(cx: Context<'_>) -> TokenStream {
    let (prelude, clock, tree) = (
        reading(cx, &cx.plan.states[..]),
        clock(cx),
        tree(cx, None, &cx.plan.states),
    );
    quote!(#prelude #clock #tree)
}

/// What `segments` show: those of a channel, or with none those of the states.
pub fn tree(cx: Context<'_>, channel: Option<usize>, segments: &[Segment]) -> TokenStream {
    let is_rest = |segment: &&Segment| matches!(segment.show, Show::Hold(_));
    let rests: Vec<_> = segments.iter().filter(is_rest).collect();
    if !cx.plan.has_pauses {
        if (2..=MAX_COMPARED).contains(&rests.len())
            && segments.len() - rests.len() <= MAX_TESTED_IN_TURN
        {
            return motions_first(cx, channel, segments, &rests);
        }
        if let Some(index) = (segments.len() > MAX_COMPARED)
            .then(|| index(segments))
            .flatten()
        {
            return looked_up(cx, channel, segments, &index);
        }
    }
    bisected(cx, channel, &segments.iter().collect::<Vec<_>>())
}

/// A time in a motion is found by one test, and choosing between rests often needs no branch.
fn motions_first(
    cx: Context<'_>,
    channel: Option<usize>,
    segments: &[Segment],
    rests: &[&Segment],
) -> TokenStream {
    let mut tests = TokenStream::new();
    for (i, segment) in segments.iter().enumerate() {
        if !matches!(segment.show, Show::Hold(_)) {
            let start = (i > 0).then(|| cx.amount(segment.start.time));
            let end = segments.get(i + 1).map(|next| cx.amount(next.start.time));
            let test = match (start, end) {
                (Some(start), Some(end)) => quote!(__rt::is_within(__time, #start, #end)),
                (Some(start), None) => quote!(__time >= #start),
                (None, end) => quote!(__time < #end),
            };
            let leaf = leaf(cx, channel, segment);
            tests.extend(quote!(if #test { #leaf } else));
        }
    }
    let rests = bisected(cx, channel, rests);
    quote!(#tests { #rests })
}

fn looked_up(
    cx: Context<'_>,
    channel: Option<usize>,
    segments: &[Segment],
    index: &TokenStream,
) -> TokenStream {
    let numbers = (0..segments.len() - 1).map(Literal::usize_unsuffixed);
    let mut leaves: Vec<_> = segments
        .iter()
        .map(|segment| leaf(cx, channel, segment))
        .collect();
    let last = leaves.pop();
    quote!(match (#index).find(__time) { #(#numbers => #leaves,)* _ => #last })
}

fn bisected(cx: Context<'_>, channel: Option<usize>, segments: &[&Segment]) -> TokenStream {
    if let [segment] = segments {
        return leaf(cx, channel, segment);
    }
    let (earlier, later) = segments.split_at(segments.len() / 2);
    let is_earlier = if cx.plan.has_pauses {
        let start = cx.moment(later[0].start);
        quote!(__moment < #start)
    } else {
        let start = cx.amount(later[0].start.time);
        quote!(__time < #start)
    };
    let (earlier, later) = (bisected(cx, channel, earlier), bisected(cx, channel, later));
    quote!(if #is_earlier { #earlier } else { #later })
}

/// The nanoseconds since `start`.
fn since(cx: Context<'_>, start: Amount) -> TokenStream {
    let now = if cx.plan.has_pauses {
        quote!(__moment.time)
    } else {
        quote!(__time)
    };
    let start = (start != Amount::ZERO)
        .then(|| cx.amount(start))
        .into_iter();
    quote!(#now #(- #start)*)
}

fn leaf(cx: Context<'_>, channel: Option<usize>, segment: &Segment) -> TokenStream {
    match (&segment.show, channel, cx.outline.item()) {
        (Show::Hold(held), Some(channel), _) => value(cx, channel, held),
        (Show::Move(motion), Some(channel), _) => {
            moving(cx, channel, motion, &since(cx, segment.start.time))
        }
        (
            Show::Repeat {
                passes,
                body,
                turns,
                ..
            },
            ..,
        ) => {
            let schedule = cx.passes(*passes);
            let enter = if cx.plan.has_pauses {
                let (start, ranks) = (
                    cx.moment(segment.start),
                    cx.amount_as(Width::Wide, passes.pass.rank),
                );
                quote!(let (__moment, __mirrored) = #schedule.at_moment(__moment.minus(#start), #ranks);)
            } else {
                let elapsed = since(cx, segment.start.time);
                quote!(let (__time, __mirrored) = #schedule.at_time(#elapsed);)
            };
            let body = tree(cx, channel, body);
            let body = turns.map_or(body.clone(), |heading| {
                turn(heading, &body, &quote!(__mirrored))
            });
            quote!({ #enter #body })
        }
        (Show::State(Some(state)), _, Some(item)) => {
            let (states, name) = (types::state_name(item), &cx.outline.states[*state].name);
            quote!(__rt::Some(#states::#name))
        }
        _ => quote!(__rt::None),
    }
}
