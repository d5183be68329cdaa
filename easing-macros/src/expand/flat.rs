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
            let is_plain = motion.has_named_easing() && motion.stagger.is_none();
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
        let (types, inline) = (self.declare_types(), self.inline());
        // A phase never comes near the time that stands for never.
        let clock =
            (!plan.channels.iter().all(is_flat)).then(|| quote!(let __time = __phase.nanos();));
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
            fn sample_lap(&self, __phase: __rt::Phase) -> Self::Value {
                #types #clock
                Self::Value { #fields }
            }
        })
    }

    fn flat(&mut self, channel: usize, lane: &[Segment<'_>]) -> TokenStream {
        let (mut spans, mut values) = (Vec::new(), Vec::new());
        let mut has_known_times = true;
        for segment in lane {
            let start = self.amount(segment.start.time);
            has_known_times &= segment.start.time.known().is_some();
            let value = match &segment.show {
                Show::Hold(value) => self.value(channel, value),
                // Outside its own time a motion gives nonsense, which is thrown away.
                Show::Move(motion) => {
                    let length = self.amount(motion.length);
                    spans.push((start.clone(), quote!((#start, #length))));
                    has_known_times &= motion.length.known().is_some();
                    let eased = self.eased(motion, &quote!(__progress));
                    self.mixed(channel, motion, &eased)
                }
                Show::Repeat { passes, body, .. } => {
                    let (passes, body) = (self.passes(*passes), self.flat(channel, body));
                    quote!({ let __phase = #passes.in_lap(__phase.since(#start)); #body })
                }
                Show::State(_) => continue,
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
            let portion = |(start, span)| (start, quote!(__rt::portion(__phase, #span)));
            latest(&select, spans.into_iter().map(portion))
                .map(|portion| quote!(__rt::ratio(#portion)))
        } else {
            latest(&select, spans).map(|span| quote!(__rt::progress_at(__phase, #span)))
        };
        let progress = progress.map(|progress| quote!(let __progress = #progress;));
        let value = latest(&select, values);
        quote!({ #progress #value })
    }
}

/// Of values that each hold from a start, the one at `__phase`.
fn latest(
    select: &TokenStream,
    values: impl IntoIterator<Item = (TokenStream, TokenStream)>,
) -> Option<TokenStream> {
    let mut values = values.into_iter();
    let (_, first) = values.next()?;
    Some(values.fold(
        first,
        |earlier, (start, value)| quote!(#select(__phase, #earlier, #start, #value)),
    ))
}
