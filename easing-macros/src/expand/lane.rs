//! The state machine: for each lane, a balanced tree of comparisons with one leaf per segment.
//!
//! The tree reads `__time`, or `__spot` if a `pause` can stop the clock inside an instant.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::value::turn;
use super::writer::Writer;
use super::{at, types};
use crate::check::plan::{Amount, Segment, Show, Width};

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
        let (earlier, later) = (self.tree(channel, earlier), self.tree(channel, later));
        quote!(if #is_earlier { #earlier } else { #later })
    }

    fn since(&mut self, start: Amount) -> TokenStream {
        let time = if self.plan.has_pauses {
            quote!(__spot.time)
        } else {
            quote!(__time)
        };
        if start == Amount::ZERO {
            return time;
        }
        let start = self.amount(start);
        quote!(#time - #start)
    }

    fn leaf(&mut self, channel: Option<usize>, segment: &Segment<'_>) -> TokenStream {
        match (&segment.show, channel, self.outline.item()) {
            (Show::Hold(value), Some(channel), _) => self.value(channel, value),
            (Show::Move(motion), Some(channel), _) => {
                let elapsed = self.since(segment.start.time);
                self.moving(channel, motion, &elapsed)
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
                    let elapsed = self.since(segment.start.time);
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
