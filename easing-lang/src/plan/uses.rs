//! Lists the bindings that a part of a plan reads.

use std::collections::BTreeSet;

use super::{
    Amount, Binding, Course, Cue, Curve, Entry, Formula, Id, Moment, Motion, Passes, Plan, Segment,
    Show, Speed, Test, Value,
};

pub trait Uses {
    /// Adds the bindings that this reads itself, but not those that they read in turn.
    fn add_uses(&self, ids: &mut BTreeSet<Id>);

    fn uses(&self) -> BTreeSet<Id> {
        let mut ids = BTreeSet::new();
        self.add_uses(&mut ids);
        ids
    }
}

/// Implements [`Uses`] from the parts of each pattern that can name a binding.
macro_rules! uses {
    ($($type:ty { $($pattern:pat => [$($part:expr),*],)* })*) => {$(
        impl Uses for $type {
            fn add_uses(&self, ids: &mut BTreeSet<Id>) {
                match self {
                    $($pattern => { $($part.add_uses(ids);)* })*
                }
            }
        }
    )*};
}

uses! {
    Plan {
        Plan { channels, length, states, entries, cues, events, .. } => [channels, length, states, entries, cues, events],
    }
    super::Channel { channel => [channel.segments], }
    Binding {
        Binding::Input(_) => [],
        Binding::Amount(_, formula) => [formula],
        Binding::Derived(_, value) => [value],
    }
    Amount { amount => [amount.binding], }
    Moment { moment => [moment.time, moment.rank], }
    Formula {
        Formula::Paced { course, speed: Speed::Input(speed), .. } => [course, speed],
        Formula::Paced { course, .. } => [course],
        Formula::Intervals(_) => [],
        Formula::Sum(a, b) | Formula::Difference(a, b) | Formula::Product(a, b) | Formula::Max(a, b)
            | Formula::IfBefore(a, b) => [a, b],
    }
    Value {
        Value::Binding(id) => [id],
        Value::Float(_) => [],
        Value::Sum(pair) => [pair],
        Value::Motion(motion, _) => [motion.course, motion.curve, motion.stagger, motion.stagger.map(|_| motion.length)],
        Value::Turned(value, _) => [value],
        Value::If(Test::IsZero(amount) | Test::IsEven(amount), pair) => [amount, pair],
    }
    Motion { motion => [motion.course, motion.length, motion.stagger, motion.curve], }
    Course {
        Course::Between(from, to) => [from, to],
        Course::Position(path) | Course::Direction(path) => [path],
    }
    Curve {
        Curve::Builtin(_, id) | Curve::Own(id) => [id],
        Curve::Combined(_, curves, numbers) => [curves, numbers],
    }
    Segment { segment => [segment.start, segment.show], }
    Show {
        Show::Hold(value) => [value],
        Show::Move(motion) => [motion],
        Show::State(_) => [],
        Show::Repeat { passes, body, .. } => [passes, body],
    }
    Passes { passes => [passes.count, passes.pass], }
    Entry { entry => [entry.start, entry.counts], }
    Cue {
        Cue::Emit(moment, _) | Cue::Pause(moment) => [moment],
        Cue::Repeat(start, passes, body) => [start, passes, body],
        Cue::Within(start, end, cues) => [start, end, cues],
    }
}

impl Uses for Id {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        ids.insert(*self);
    }
}

impl<T: Uses> Uses for Option<T> {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        self.as_slice().add_uses(ids);
    }
}

impl<T: Uses> Uses for [T] {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        self.iter().for_each(|part| part.add_uses(ids));
    }
}
