//! Plays a plan without compiling it, for scripts and for tweens that have been edited.
//!
//! This is the run-time twin of `easing-macros`: for each piece of a plan it calls the function that
//! the generated code calls, so the bits are the same. It keeps no values and knows no types. A
//! [`Source`] has the times and the easings, and a [`Values`] for each channel has the rest.

// Paths, operands and states come only from compiled tweens.
#![cfg_attr(not(feature = "live"), allow(dead_code))]

mod cues;
mod curve;
mod kind;
mod layers;
mod segments;
mod values;

use alloc::vec;
use alloc::vec::Vec;

use easing_lang::plan::{self, Amount, Binding, Course, Formula, Id, Plan, Speed, Width};

pub use curve::{Progress, built_in};
pub use kind::Kind;
pub use layers::Task;
pub use values::Values;

use crate::__private::{CueCount, Moment, Passes, Search, earlier, length_of, paced};
use crate::Timeline;

/// A plan, with what would otherwise be searched for in every frame.
#[derive(Debug)]
pub struct Prepared {
    pub plan: Plan,
    /// The layers of each channel.
    layers: Vec<Vec<usize>>,
}

impl Prepared {
    pub fn new(plan: Plan) -> Self {
        let mut layers = vec![Vec::new(); plan.channels.len()];
        for (index, layer) in plan.layers.iter().enumerate() {
            layers[layer.place.channel].push(index);
        }
        Self { plan, layers }
    }
}

/// The bindings of a plan whose types do not depend on a channel's.
pub trait Source {
    /// A time, a count or an index, or what [`Reader::compute`] gave.
    fn amount(&self, id: Id) -> i128;

    /// A speed, a combinator's number or the length of a path.
    fn number(&self, id: Id) -> f64;

    /// What one easing gives.
    fn ease(&self, id: Id, progress: Progress) -> f32;

    /// As [`Reader::distance`], with the channel's values.
    fn distance(&self, channel: usize, ends: [&plan::Value; 2], is_staggered: bool) -> f64;

    /// The length of an array channel.
    fn elements(&self, channel: usize) -> usize;

    /// Shows `visit` what a `play` plays.
    fn operand(&self, _id: Id, _visit: &mut dyn FnMut(&dyn Operand)) {}
}

/// The part of a timeline that has no types.
pub trait Operand {
    /// Its nanoseconds.
    fn length(&self) -> i64;
    /// As [`Timeline::cue_count`].
    fn count(&self) -> CueCount;
    /// As [`Timeline::cues`].
    fn show(&self, search: &mut Search);
}

impl<T: Timeline> Operand for T {
    fn length(&self) -> i64 {
        length_of(self)
    }

    fn count(&self) -> CueCount {
        self.cue_count()
    }

    fn show(&self, search: &mut Search) {
        self.cues(search);
    }
}

/// A plan and its bindings.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub plan: &'a Plan,
    layers: &'a [Vec<usize>],
    source: &'a dyn Source,
}

impl<'a> Reader<'a> {
    pub fn new(prepared: &'a Prepared, source: &'a dyn Source) -> Self {
        Self {
            plan: &prepared.plan,
            layers: &prepared.layers,
            source,
        }
    }

    /// A time or a count.
    pub fn narrow(self, amount: Amount) -> i64 {
        let offset = saturated(amount.offset);
        let Some(id) = amount.binding else {
            return offset;
        };
        let base = saturated(self.source.amount(id));
        if offset < 0 {
            earlier(base, offset.saturating_neg())
        } else {
            base.saturating_add(offset)
        }
    }

    /// A rank.
    fn wide(self, amount: Amount) -> i128 {
        let base = amount.binding.map_or(0, |id| self.source.amount(id));
        base.saturating_add(amount.offset)
    }

    fn moment(self, moment: plan::Moment) -> Moment {
        Moment::new(self.narrow(moment.time), self.wide(moment.rank))
    }

    fn passes(self, of: plan::Passes) -> Passes {
        let period = self.narrow(of.pass.time);
        let passes = match of.count {
            Some(count) => Passes::repeat(self.narrow(count), period),
            None => Passes::endless(period),
        };
        if of.yoyo { passes.yoyo() } else { passes }
    }

    /// What the [`Source`] is to keep for a binding that is worked out from earlier ones, unless
    /// that is a value of a channel. The weight of an offset is kept as its bits.
    pub fn compute(self, id: Id) -> Option<i128> {
        match &self.plan.bindings[id] {
            Binding::Amount(width, formula) => Some(self.formula(*width, formula)),
            Binding::Derived(channel, value) if self.plan.channels[*channel].is_weight => {
                let weight = self.value(&layers::Weights(self.source), value);
                Some(weight.unwrap_or_default().to_bits().into())
            }
            _ => None,
        }
    }

    fn formula(self, width: Width, formula: &Formula) -> i128 {
        let amount = |amount| match width {
            Width::Narrow => self.narrow(amount).into(),
            Width::Wide => self.wide(amount),
        };
        let of_operand = |id, read: fn(&dyn Operand) -> i128| {
            let mut amount = 0;
            self.source.operand(id, &mut |found| amount = read(found));
            amount
        };
        let result = match *formula {
            Formula::Paced {
                channel,
                ref course,
                speed,
                is_staggered,
            } => {
                let distance = match course {
                    Course::Between(from, to) => {
                        self.source.distance(channel, [from, to], is_staggered)
                    }
                    Course::Position(id) | Course::Direction(id) => self.source.number(*id),
                };
                let speed = match speed {
                    Speed::Literal(speed) => speed,
                    Speed::Input(id) => self.source.number(id),
                };
                paced(distance, speed).into()
            }
            Formula::Intervals(channel) => self.source.elements(channel).saturating_sub(1) as i128,
            Formula::Length(id) => of_operand(id, |operand| operand.length().into()),
            Formula::Ranks(id) => of_operand(id, |operand| operand.count().ranks),
            Formula::Events(id) => of_operand(id, |operand| operand.count().events as i128),
            Formula::Sum(a, b) => amount(a).saturating_add(amount(b)),
            Formula::Difference(a, b) => earlier(self.narrow(a), self.narrow(b)).into(),
            Formula::Product(a, b) => amount(a).saturating_mul(amount(b)),
            Formula::Max(a, b) => amount(a).max(amount(b)),
            Formula::IfBefore(a, b) if amount(a) < amount(b) => amount(a),
            Formula::IfBefore(..) => i64::MAX.into(),
        };
        match width {
            Width::Narrow => saturated(result).into(),
            Width::Wide => result,
        }
    }
}

fn saturated(wide: i128) -> i64 {
    wide.clamp(i64::MIN.into(), i64::MAX.into()) as i64
}
