//! A channel's values, at rest and in motion.
//!
//! Each is `None` where a binding or a function that it needs is missing, and is then not written.
//! Whoever prepares a plan checks for those first.

use easing_lang::plan::{Course, Edge, Id, Motion, Place, Test, Value};

use super::curve::Planned;
use super::{Kind, Reader};
use crate::__private::{self as rt, Moment, Part, Request};

/// The bindings of one channel, and the ways from its type to those of others.
pub trait Values<T> {
    fn kind(&self) -> &Kind<T>;

    /// An input, a read or a derived value. A read is missing if its index was out of range.
    fn binding(&self, id: Id) -> Option<T>;

    /// A literal that is known to be an `f32`.
    fn float(&self, _number: f32) -> Option<T> {
        None
    }

    /// What lies at `place` in a value of the channel `of`.
    fn part(&self, _place: &Place, _of: usize, _whole: &Value) -> Option<T> {
        None
    }

    /// `whole`, with a value of another channel at its place within it.
    fn put(&self, _whole: T, _place: &Place, _part: &Value) -> Option<T> {
        None
    }

    /// The place on a path, or its direction. Each element of an array has its own progress.
    fn follow(&self, _id: Id, _is_direction: bool, _eased: &dyn Fn(usize) -> f32) -> Option<T> {
        None
    }

    /// Hands a request to an operand.
    fn ask(&self, _id: Id, _request: &Request<'_, T>, _place: &mut T) {}

    /// The value of an operand at time zero.
    fn opening(&self, _id: Id) -> Option<T> {
        None
    }
}

impl Reader<'_> {
    pub fn value<T>(self, values: &dyn Values<T>, of: &Value) -> Option<T> {
        let (kind, value) = (values.kind(), |of: &Value| self.value(values, of));
        match of {
            Value::Binding(id) => values.binding(*id),
            Value::Float(number) => values.float(*number),
            Value::Sum(pair) => {
                let offset = kind.adds.as_ref()?.offset;
                Some(offset(value(&pair[0])?, value(&pair[1])?))
            }
            Value::Read(id, or) => values.binding(*id).or_else(|| value(or.as_ref()?)),
            Value::Part {
                place,
                of,
                whole,
                or,
            } => values
                .part(place, *of, whole)
                .or_else(|| value(or.as_ref()?)),
            Value::With(place, pair) => values.put(value(&pair[0])?, place, &pair[1]),
            Value::Opening(id) => values.opening(*id),
            Value::Played(id, beneath, edge) => {
                let (mut beneath, mut time) = (value(beneath)?, 0);
                if *edge == Edge::End {
                    self.source.operand(*id, &mut |found| time = found.length());
                }
                let request = Request::at(Moment::after(time)).only(Part::Steps);
                values.ask(*id, &request, &mut beneath);
                Some(beneath)
            }
            Value::Accumulated(pair, count) => {
                let (end, start) = (value(&pair[0])?, value(&pair[1])?);
                let accumulated = kind.moves.as_ref()?.accumulated;
                Some(accumulated(end, start, self.narrow(*count)))
            }
            Value::Motion(motion, edge) => self.at_edge(values, motion, *edge),
            Value::Turned(direction, _) => Some(kind.turn?(value(direction)?, true)),
            Value::If(test, pair) => {
                let holds = match *test {
                    Test::IsZero(amount) => self.narrow(amount) == 0,
                    Test::IsEven(amount) => self.narrow(amount) % 2 == 0,
                };
                value(&pair[usize::from(!holds)])
            }
        }
    }

    /// The distance that an `at` covers.
    pub fn distance<T>(self, values: &dyn Values<T>, ends: [&Value; 2], is_staggered: bool) -> f64 {
        let kind = values.kind();
        let measure = if is_staggered {
            kind.farthest
        } else {
            kind.distance
        };
        match (measure, ends.map(|end| self.value(values, end))) {
            (Some(measure), [Some(from), Some(to)]) => measure(from, to),
            _ => 0.0,
        }
    }

    fn at_edge<T>(self, values: &dyn Values<T>, motion: &Motion, edge: Edge) -> Option<T> {
        let eased = match (edge, motion.stagger.is_some()) {
            (Edge::Before, true) => return self.moving(values, motion, -1, 0),
            (Edge::Start, true) => return self.moving(values, motion, 0, 0),
            (Edge::End, true) => return self.moving(values, motion, i64::MAX, 0),
            (Edge::Before, false) => 0.0,
            (Edge::Start, false) => self.eased(motion, 0, 1, 0),
            (Edge::End, false) => self.eased(motion, 1, 1, 0),
        };
        self.along(values, motion, &|_| eased)
    }

    /// What `motion` shows when `elapsed` nanoseconds of it have passed, with a request's `lag`.
    pub(super) fn moving<T>(
        self,
        values: &dyn Values<T>,
        motion: &Motion,
        elapsed: i64,
        lag: i64,
    ) -> Option<T> {
        let length = self.narrow(motion.length);
        let eased = |elapsed, length, lag| self.eased(motion, elapsed, length, lag);
        match motion.stagger.map(|interval| self.narrow(interval)) {
            Some(interval) => {
                let each = rt::stagger(elapsed, length, interval, lag, eased);
                self.along(values, motion, &each)
            }
            None => {
                let eased = eased(elapsed.min(length).max(0), length.max(1), lag);
                self.along(values, motion, &|_| eased)
            }
        }
    }

    fn eased(self, motion: &Motion, elapsed: i64, length: i64, lag: i64) -> f32 {
        match &motion.curve {
            Some(curve) => rt::eased(&Planned(curve, self.source), elapsed, length, lag),
            None => rt::eased_plainly(rt::ease::linear, elapsed, length, lag),
        }
    }

    fn along<T>(
        self,
        values: &dyn Values<T>,
        motion: &Motion,
        eased: &dyn Fn(usize) -> f32,
    ) -> Option<T> {
        let (from, to) = match &motion.course {
            Course::Between(from, to) => (self.value(values, from)?, self.value(values, to)?),
            Course::Position(id) => return values.follow(*id, false, eased),
            Course::Direction(id) => return values.follow(*id, true, eased),
        };
        Some(match motion.stagger {
            Some(_) => values.kind().mix_each?(from, to, eased),
            None => (values.kind().moves.as_ref()?.mix)(from, to, eased(0)),
        })
    }
}
