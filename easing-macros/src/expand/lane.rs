//! The state machine: for each lane, a balanced tree of comparisons with one leaf per segment.
//! The shortest and the longest lanes have forms that mispredict fewer branches.
//!
//! The tree reads `__time`, or `__spot` if a `pause` can stop the clock inside an instant.

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::value::turn;
use super::writer::Writer;
use super::{at, types};
use crate::check::plan::{Amount, Segment, Show, Width};

/// With up to this many motions, a lane tests for each before it tells its rests apart.
const MAX_TESTED_IN_TURN: usize = 2;

/// With more segments than this, a lane looks up the right one in a table.
const MAX_COMPARED: usize = 16;

/// The number of leaves in a lane's tree.
pub fn size(lane: &[Segment<'_>]) -> usize {
    lane.iter()
        .map(|segment| {
            if let Show::Repeat { body, .. } = &segment.show {
                size(body)
            } else {
                1
            }
        })
        .sum()
}

/// The `Index` of a lane, if all its starts are known.
fn index(lane: &[Segment<'_>]) -> Option<TokenStream> {
    let starts = lane
        .iter()
        .map(|segment| i64::try_from(segment.start.time.known()?).ok());
    let starts: Vec<i64> = starts.collect::<Option<_>>()?;
    let last = *starts.last()?;
    // About one guess for each segment.
    let shift = (last / lane.len() as i64).max(1).ilog2();
    let segment_at = |time: i64| starts[1..].partition_point(|start| *start <= time);
    // The first guess is for times before zero too.
    let later = (1..=last >> shift).map(|slot| segment_at(slot << shift));
    let guesses: Vec<_> = [0].into_iter().chain(later).collect();
    let next_guesses = guesses[1..].iter().copied().chain([lane.len() - 1]);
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

impl Writer<'_> {
    /// The statements that prepare the parameter `__spot` for the trees.
    pub fn clock(&self) -> TokenStream {
        let reachable = self
            .plan
            .has_unreachable_steps
            .then(|| quote!(.reachable()));
        if self.plan.has_pauses {
            quote!(let __spot = __spot #reachable;)
        } else {
            quote!(let __time = __spot #reachable.time;)
        }
    }

    /// The fields of the value at `__spot`.
    pub fn fields(&mut self) -> TokenStream {
        let channels = self.plan.channels.iter().enumerate();
        let field = |(index, channel): (usize, &crate::check::plan::Channel<'_>)| {
            let (name, tree) = (channel.name, self.tree(Some(index), &channel.lane));
            quote!(#name: #tree,)
        };
        channels.map(field).collect()
    }

    /// The statements that write the channels at `__spot` into `__target`.
    pub fn assignments(&mut self) -> TokenStream {
        let mut statements = TokenStream::new();
        for (index, channel) in self.plan.channels.iter().enumerate() {
            let (name, tree) = (channel.name, self.tree(Some(index), &channel.lane));
            statements.extend(quote_spanned!(at(name.span)=> __target.#name = #tree;));
        }
        statements
    }

    /// What a lane shows: that of a channel, or with none that of the states.
    pub fn tree(&mut self, channel: Option<usize>, lane: &[Segment<'_>]) -> TokenStream {
        let is_rest = |segment: &&Segment<'_>| matches!(segment.show, Show::Hold(_));
        let rests: Vec<_> = lane.iter().filter(is_rest).collect();
        if !self.plan.has_pauses {
            if (2..=MAX_COMPARED).contains(&rests.len())
                && lane.len() - rests.len() <= MAX_TESTED_IN_TURN
            {
                return self.motions_first(channel, lane, &rests);
            }
            if let Some(index) = (lane.len() > MAX_COMPARED).then(|| index(lane)).flatten() {
                return self.looked_up(channel, lane, &index);
            }
        }
        self.bisected(channel, &lane.iter().collect::<Vec<_>>())
    }

    /// A time in a motion is found by one test, and choosing between rests often needs no branch.
    fn motions_first(
        &mut self,
        channel: Option<usize>,
        lane: &[Segment<'_>],
        rests: &[&Segment<'_>],
    ) -> TokenStream {
        let mut tests = TokenStream::new();
        for (i, segment) in lane.iter().enumerate() {
            if !matches!(segment.show, Show::Hold(_)) {
                let start = (i > 0).then(|| self.amount(segment.start.time));
                let end = lane.get(i + 1).map(|next| self.amount(next.start.time));
                let test = match (start, end) {
                    (Some(start), Some(end)) => quote!(__rt::is_within(__time, #start, #end)),
                    (Some(start), None) => quote!(__time >= #start),
                    (None, end) => quote!(__time < #end),
                };
                let leaf = self.leaf(channel, segment);
                tests.extend(quote!(if #test { #leaf } else));
            }
        }
        let rests = self.bisected(channel, rests);
        quote!(#tests { #rests })
    }

    fn looked_up(
        &mut self,
        channel: Option<usize>,
        lane: &[Segment<'_>],
        index: &TokenStream,
    ) -> TokenStream {
        let numbers = (0..lane.len() - 1).map(Literal::usize_unsuffixed);
        let mut leaves: Vec<_> = lane
            .iter()
            .map(|segment| self.leaf(channel, segment))
            .collect();
        let last = leaves.pop();
        quote!(match (#index).find(__time) { #(#numbers => #leaves,)* _ => #last })
    }

    fn bisected(&mut self, channel: Option<usize>, lane: &[&Segment<'_>]) -> TokenStream {
        if let [segment] = lane {
            return self.leaf(channel, segment);
        }
        let (earlier, later) = lane.split_at(lane.len() / 2);
        let is_earlier = if self.plan.has_pauses {
            let start = self.spot(later[0].start);
            quote!(__spot < #start)
        } else {
            let start = self.amount(later[0].start.time);
            quote!(__time < #start)
        };
        let (earlier, later) = (
            self.bisected(channel, earlier),
            self.bisected(channel, later),
        );
        quote!(if #is_earlier { #earlier } else { #later })
    }

    fn now(&self) -> TokenStream {
        if self.plan.has_pauses {
            quote!(__spot.time)
        } else {
            quote!(__time)
        }
    }

    pub fn since(&mut self, time: &TokenStream, start: Amount) -> TokenStream {
        if start == Amount::ZERO {
            return time.clone();
        }
        let start = self.amount(start);
        quote!(#time - #start)
    }

    fn leaf(&mut self, channel: Option<usize>, segment: &Segment<'_>) -> TokenStream {
        match (&segment.show, channel, self.outline.item()) {
            (Show::Hold(value), Some(channel), _) => self.value(channel, value),
            (Show::Move(motion), Some(channel), _) => {
                self.moving(channel, motion, &self.now(), segment.start.time)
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
                let schedule = self.passes(*passes);
                let enter = if self.plan.has_pauses {
                    let (start, ranks) = (
                        self.spot(segment.start),
                        self.amount_as(Width::Wide, passes.pass.rank),
                    );
                    quote!(let (__spot, __mirrored) = #schedule.at_spot(__spot.minus(#start), #ranks);)
                } else {
                    let elapsed = self.since(&self.now(), segment.start.time);
                    quote!(let (__time, __mirrored) = #schedule.at_time(#elapsed);)
                };
                let body = self.tree(channel, body);
                let body = turns.map_or(body.clone(), |heading| {
                    turn(heading, &body, &quote!(__mirrored))
                });
                quote!({ #enter #body })
            }
            (Show::State(Some(state)), _, Some(item)) => {
                let (states, name) = (types::state_name(item), &self.outline.states[*state].name);
                quote!(__rt::Some(#states::#name))
            }
            _ => quote!(__rt::None),
        }
    }
}
