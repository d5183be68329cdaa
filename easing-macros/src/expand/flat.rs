//! The form of an item that a `Batch` plays: no branch and no division of the time, so that a loop
//! over many instances vectorises.
//!
//! Every segment of a lane is evaluated and one result is kept, which pays only for a few cheap
//! segments. The batch keeps each instance's time within the first lap of the timeline's `loop`.

use proc_macro2::TokenStream;
use quote::quote;

use super::writer::Writer;
use crate::check::plan::{Amount, Channel, Course, Passes, Segment, Show};

/// The most motions in a lane that are worth evaluating all at once.
const MAX_MOTIONS: usize = 6;

/// The number of motions in a lane, if it is nothing but cheap ones, rests and loops.
fn motions(lane: &[Segment<'_>], may_loop: bool) -> Option<usize> {
    let each = lane.iter().map(|segment| match &segment.show {
        Show::Hold(_) => Some(0),
        Show::Move(motion) => {
            let is_plain = motion.easing.is_none_or(|(easing, _)| {
                easing
                    .builtin
                    .is_some_and(|builtin| builtin.args.is_empty())
            });
            (is_plain && motion.stagger.is_none() && matches!(motion.course, Course::Between(..)))
                .then_some(1)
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

/// Whether the type is, by its name, a few floats.
fn is_cheap(ty: &str) -> bool {
    let is_float_vector = |word: &str| {
        matches!(
            word,
            "f32" | "f64" | "Vec2" | "Vec3" | "Vec3A" | "Vec4" | "glam" | "2" | "3" | "4" | ""
        )
    };
    ty.split(|c: char| !c.is_alphanumeric())
        .all(is_float_vector)
}

/// The start and the passes of the `loop` that a lane ends in.
fn final_loop(channel: &Channel<'_>) -> Option<(Amount, Passes)> {
    match channel.lane.last()? {
        Segment {
            start,
            show: Show::Repeat { passes, .. },
        } if passes.count.is_none() => Some((start.time, *passes)),
        _ => None,
    }
}

impl Writer<'_> {
    /// The `loop` that all the channels repeat with, if they do.
    fn lap(&self) -> Option<(Amount, Passes)> {
        let (start, passes) = self.plan.channels.iter().find_map(final_loop)?;
        let fits = |channel: &Channel<'_>| match (final_loop(channel), channel.lane.last()) {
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
        self.plan
            .channels
            .iter()
            .all(fits)
            .then_some((start, passes))
    }

    /// The methods `lap` and `sample_lap`, where they would be faster than `sample`.
    pub fn flat_methods(&mut self) -> Option<TokenStream> {
        let (plan, outline, lap) = (self.plan, self.outline, self.lap());
        let is_flat = |channel: &Channel<'_>| {
            outline
                .channel(channel.name)
                .is_some_and(|field| is_cheap(&field.type_name()))
                && motions(&channel.lane, lap.is_some()).is_some_and(|count| count <= MAX_MOTIONS)
        };
        if plan.has_pauses || !plan.channels.iter().any(is_flat) {
            return None;
        }
        let mut fields = TokenStream::new();
        for (index, channel) in plan.channels.iter().enumerate() {
            let name = channel.name;
            let value = if is_flat(channel) {
                self.flat(index, &channel.lane)
            } else {
                self.tree(Some(index), &channel.lane)
            };
            fields.extend(quote!(#name: #value,));
        }
        let (types, clock, inline) = (self.declare_types(), self.clock(), self.inline());
        let lap = lap.map(|(start, passes)| {
            let (start, passes, types) = (
                self.amount(start),
                self.passes(passes),
                self.declare_types(),
            );
            quote! {
                #[inline(always)]
                fn lap(&self) -> __rt::Lap {
                    #types #passes.lap(#start)
                }
            }
        });
        Some(quote! {
            #lap

            #inline
            fn sample_lap(&self, __spot: __rt::Spot) -> Self::Value {
                #types #clock
                Self::Value { #fields }
            }
        })
    }

    fn flat(&mut self, channel: usize, lane: &[Segment<'_>]) -> TokenStream {
        let mut statements = TokenStream::new();
        for (i, segment) in lane.iter().enumerate() {
            let start = self.amount(segment.start.time);
            let elapsed = quote!(__time.wrapping_sub(#start));
            let value = match &segment.show {
                Show::Hold(value) => self.value(channel, value),
                // Outside its own time a motion gives nonsense, which is thrown away.
                Show::Move(motion) => self.moving(channel, motion, &elapsed),
                Show::Repeat { passes, body, .. } => {
                    let (passes, body) = (self.passes(*passes), self.flat(channel, body));
                    quote!({ let __time = #passes.in_lap(#elapsed); #body })
                }
                Show::State(_) => continue,
            };
            statements.extend(match i {
                0 => quote!(let __shown = #value;),
                _ => quote!(let __shown = __rt::select(__time < #start, __shown, #value);),
            });
        }
        quote!({ #statements __shown })
    }
}
