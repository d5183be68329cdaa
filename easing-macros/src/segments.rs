//! Writes the state machine: a balanced tree of comparisons, with a leaf for each segment of a
//! channel. The shortest and the longest lists have forms that mispredict fewer branches.
//!
//! The tree reads `__time`, or `__moment` if a `pause` may stop the clock inside an instant.

use easing_lang::plan::{Amount, Segment, Show, Value, Width};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use crate::bindings::reading;
use crate::context::Context;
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

/// The attribute for the function that shows the channels.
pub fn inline(cx: Context<'_>) -> TokenStream {
    let leaves: usize = cx
        .plan
        .layers
        .iter()
        .map(|layer| size(&layer.segments))
        .sum();
    if leaves <= MAX_INLINED_SEGMENTS {
        quote!(#[inline(always)])
    } else {
        quote!(#[inline])
    }
}

/// The statement that gives the trees what they read, from a `moment` or its `time`.
pub fn clock(cx: Context<'_>, moment: &TokenStream, time: &TokenStream) -> TokenStream {
    match (cx.plan.is_ranked, cx.plan.has_unreachable_steps) {
        (true, true) => quote!(let __moment = #moment.reachable();),
        (true, false) => quote!(let __moment = #moment;),
        (false, true) => quote!(let __time = __rt::Moment::after(#time).reachable().time;),
        (false, false) => quote!(let __time = #time;),
    }
}

/// The statements that give the state at `__moment`, as one of the enum `states`.
pub fn state(cx: Context<'_>, states: &Ident) -> TokenStream {
    let leaf = |segment: &Segment| match segment.show {
        Show::State(Some(state)) => {
            let name = &cx.outline.states[state].name;
            Some(quote!(__rt::Some(#states::#name)))
        }
        Show::Repeat { .. } => None,
        _ => Some(quote!(__rt::None)),
    };
    let (prelude, clock) = (
        reading(cx, &cx.plan.states),
        clock(cx, &quote!(__moment), &quote!(__moment.time)),
    );
    let tree = tree(cx, &cx.plan.states, Leaves::Facts, &leaf);
    quote!(#prelude #clock #tree)
}

/// The value that a layer of steps shows. Until it begins, that is `first`.
pub fn shown(cx: Context<'_>, channel: usize, first: &Value, segments: &[Segment]) -> TokenStream {
    let leaf = |segment: &Segment| match &segment.show {
        Show::Hold(held) => Some(value(cx, channel, held)),
        Show::Move(motion) => Some(moving(
            cx,
            channel,
            motion,
            &since(cx, segment.start.time),
            &quote!(__lag),
        )),
        Show::Repeat { .. } => None,
        _ => Some(value(cx, channel, first)),
    };
    tree(cx, segments, Leaves::Values, &leaf)
}

/// Whether a layer shows anything.
pub fn has_begun(cx: Context<'_>, segments: &[Segment]) -> TokenStream {
    fn waits(segment: &Segment) -> bool {
        match &segment.show {
            Show::Repeat { body, .. } => body.iter().any(waits),
            show => *show == Show::Nothing,
        }
    }
    let leaf = |segment: &Segment| match segment.show {
        Show::Nothing => Some(quote!(false)),
        _ => (!waits(segment)).then(|| quote!(true)),
    };
    // After the last segment that may wait, one stands for all.
    let count = segments
        .iter()
        .rposition(waits)
        .map_or(1, |last| last + 2)
        .min(segments.len());
    tree(cx, &segments[..count], Leaves::Facts, &leaf)
}

/// How many passes of an `accumulate` are over.
pub fn pass(cx: Context<'_>, segments: &[Segment]) -> TokenStream {
    let leaf = |segment: &Segment| match segment.show {
        Show::Pass(passes) if cx.plan.is_ranked => {
            let (start, ranks, passes) = (
                cx.moment(segment.start),
                cx.amount_as(Width::Wide, passes.pass.rank),
                cx.passes(passes),
            );
            Some(quote!(#passes.number_at(__moment.minus(#start), #ranks)))
        }
        Show::Pass(passes) => {
            let (elapsed, passes) = (since(cx, segment.start.time), cx.passes(passes));
            Some(quote!(#passes.number_at(__rt::Moment::after(#elapsed), 0)))
        }
        Show::Repeat { .. } => None,
        _ => Some(quote!(0)),
    };
    tree(cx, segments, Leaves::Facts, &leaf)
}

/// What the leaves of a tree are, which decides what a mirrored pass does to them.
#[derive(Clone, Copy, PartialEq)]
pub enum Leaves {
    /// Their `__lag` runs the other way, and a direction is turned round.
    Values,
    /// The operand is told, through `__lag` and `__field`.
    Operand,
    /// Nothing.
    Facts,
}

/// A tree that is being written. `leaf` gives `None` for a repeat that is to be entered.
#[derive(Clone, Copy)]
struct Tree<'a> {
    leaves: Leaves,
    leaf: &'a dyn Fn(&Segment) -> Option<TokenStream>,
}

/// The leaf of the segment that holds the time.
pub fn tree(
    cx: Context<'_>,
    segments: &[Segment],
    leaves: Leaves,
    leaf: &dyn Fn(&Segment) -> Option<TokenStream>,
) -> TokenStream {
    let (tree, rests): (_, Vec<_>) = (
        Tree { leaves, leaf },
        segments.iter().filter(|segment| is_rest(segment)).collect(),
    );
    if !cx.plan.is_ranked {
        if (2..=MAX_COMPARED).contains(&rests.len())
            && segments.len() - rests.len() <= MAX_TESTED_IN_TURN
        {
            return motions_first(cx, tree, segments, &rests);
        }
        if let Some(index) = (segments.len() > MAX_COMPARED)
            .then(|| index(segments))
            .flatten()
        {
            return looked_up(cx, tree, segments, &index);
        }
    }
    bisected(cx, tree, &segments.iter().collect::<Vec<_>>())
}

fn is_rest(segment: &Segment) -> bool {
    matches!(segment.show, Show::Hold(_) | Show::Nothing)
}

/// A time in a motion is found by one test, and choosing between rests often needs no branch.
fn motions_first(
    cx: Context<'_>,
    tree: Tree<'_>,
    segments: &[Segment],
    rests: &[&Segment],
) -> TokenStream {
    let mut tests = TokenStream::new();
    for (i, segment) in segments.iter().enumerate() {
        if !is_rest(segment) {
            let start = (i > 0).then(|| cx.amount(segment.start.time));
            let end = segments.get(i + 1).map(|next| cx.amount(next.start.time));
            let test = match (start, end) {
                (Some(start), Some(end)) => quote!(__rt::is_within(__time, #start, #end)),
                (Some(start), None) => quote!(__time >= #start),
                (None, end) => quote!(__time < #end),
            };
            let leaf = leaf(cx, tree, segment);
            tests.extend(quote!(if #test { #leaf } else));
        }
    }
    let rests = bisected(cx, tree, rests);
    quote!(#tests { #rests })
}

fn looked_up(
    cx: Context<'_>,
    tree: Tree<'_>,
    segments: &[Segment],
    index: &TokenStream,
) -> TokenStream {
    let numbers = (0..segments.len() - 1).map(Literal::usize_unsuffixed);
    let mut leaves: Vec<_> = segments
        .iter()
        .map(|segment| leaf(cx, tree, segment))
        .collect();
    let last = leaves.pop();
    quote!(match (#index).find(__time) { #(#numbers => #leaves,)* _ => #last })
}

fn bisected(cx: Context<'_>, tree: Tree<'_>, segments: &[&Segment]) -> TokenStream {
    if let [segment] = segments {
        return leaf(cx, tree, segment);
    }
    let (earlier, later) = segments.split_at(segments.len() / 2);
    let is_earlier = if cx.plan.is_ranked {
        let start = cx.moment(later[0].start);
        quote!(__moment < #start)
    } else {
        let start = cx.amount(later[0].start.time);
        quote!(__time < #start)
    };
    let (earlier, later) = (bisected(cx, tree, earlier), bisected(cx, tree, later));
    quote!(if #is_earlier { #earlier } else { #later })
}

/// The nanoseconds since `start`.
fn since(cx: Context<'_>, start: Amount) -> TokenStream {
    let now = if cx.plan.is_ranked {
        quote!(__moment.time)
    } else {
        quote!(__time)
    };
    let start = (start != Amount::ZERO)
        .then(|| cx.amount(start))
        .into_iter();
    quote!(#now #(- #start)*)
}

fn leaf(cx: Context<'_>, outer: Tree<'_>, segment: &Segment) -> TokenStream {
    let (passes, body, turns) = match ((outer.leaf)(segment), &segment.show) {
        (
            None,
            Show::Repeat {
                passes,
                body,
                turns,
                ..
            },
        ) => (passes, body, turns),
        (leaf, _) => return leaf.unwrap_or_default(),
    };
    let (schedule, elapsed) = (cx.passes(*passes), since(cx, segment.start.time));
    let enter = if cx.plan.is_ranked {
        let (start, ranks) = (
            cx.moment(segment.start),
            cx.amount_as(Width::Wide, passes.pass.rank),
        );
        quote!(let (__moment, __mirrored) = __passes.at_moment(__moment.minus(#start), #ranks);)
    } else {
        quote!(let (__time, __mirrored) = __passes.at_time(__elapsed);)
    };
    let mut body = tree(cx, body, outer.leaves, outer.leaf);
    if let (Leaves::Values, Some(heading)) = (outer.leaves, turns) {
        body = turn(*heading, &body, &quote!(__mirrored));
    }
    let lag = (outer.leaves != Leaves::Facts)
        .then(|| quote!(let __lag = __passes.lag(__elapsed, __mirrored, __lag);));
    let field = (outer.leaves == Leaves::Operand)
        .then(|| quote!(let __field = __field.in_pass(__mirrored);));
    quote!({ let (__passes, __elapsed) = (#schedule, #elapsed); #enter #lag #field #body })
}
