//! Lists the bindings that a part of a plan reads.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{
    Amount, Binding, Course, Cue, Curve, Entry, Formula, Id, Layer, LayerKind, Moment, Motion,
    Offset, Operand, Passes, Place, Segment, Show, Speed, Test, Value,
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
    Layer { layer => [layer.place, layer.kind, layer.segments], }
    LayerKind {
        LayerKind::Steps { first, .. } => [first],
        LayerKind::Play(_) => [],
        LayerKind::Accumulate(from, to) => [from, to],
    }
    Place { place => [place.indices], }
    Offset { offset => [offset.place, offset.amount], }
    Operand { operand => [operand.input, operand.length, operand.first_event], }
    Binding {
        Binding::Input(_) => [],
        Binding::Read(place) => [place],
        Binding::Amount(_, formula) => [formula],
        Binding::Derived(_, value) => [value],
    }
    Amount { amount => [amount.binding], }
    Moment { moment => [moment.time, moment.rank], }
    Formula {
        Formula::Paced { course, speed: Speed::Input(speed), .. } => [course, speed],
        Formula::Paced { course, .. } => [course],
        Formula::Intervals(_) => [],
        Formula::Length(id) | Formula::Ranks(id) | Formula::Events(id) => [id],
        Formula::Sum(a, b) | Formula::Difference(a, b) | Formula::Product(a, b) | Formula::Max(a, b)
            | Formula::IfBefore(a, b) => [a, b],
    }
    Value {
        Value::Binding(id) | Value::Opening(id) => [id],
        Value::Read(id, or) => [id, or],
        Value::Part { place, whole, or, .. } => [place, whole, or],
        Value::With(place, pair) => [place, pair],
        Value::Played(id, beneath, _) => [id, beneath],
        Value::Accumulated(pair, count) => [pair, count],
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
        Show::State(_) | Show::Nothing | Show::Play => [],
        Show::Pass(passes) => [passes],
        Show::Repeat { passes, body, .. } => [passes, body],
    }
    Passes { passes => [passes.count, passes.pass], }
    Entry { entry => [entry.start, entry.counts], }
    Cue {
        Cue::Emit(moment, _) | Cue::Pause(moment) | Cue::Operand(moment, _) => [moment],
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

impl<T: Uses + ?Sized> Uses for Arc<T> {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        (**self).add_uses(ids);
    }
}

impl<T: Uses> Uses for [T; 2] {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        self[..].add_uses(ids);
    }
}

impl Uses for BTreeSet<Id> {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        ids.extend(self);
    }
}

impl<T: Uses + ?Sized> Uses for &T {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        (**self).add_uses(ids);
    }
}

impl<A: Uses, B: Uses> Uses for (A, B) {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        self.0.add_uses(ids);
        self.1.add_uses(ids);
    }
}

impl<T: Uses> Uses for Vec<T> {
    fn add_uses(&self, ids: &mut BTreeSet<Id>) {
        self[..].add_uses(ids);
    }
}
