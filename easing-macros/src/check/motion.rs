//! Works out a motion's ends and its duration.

use std::rc::Rc;

use syn::{Error, Result};

use super::Checker;
use super::plan::{
    Amount, Course, Formula, Heading, Moment, Move, Role, Show, Source, Value, Width,
};
use super::shape::{Shape, array_length};
use crate::builtin::End;
use crate::syntax::{Motion, Pace, Quantity, Route};

/// What `motion` shows at one of its ends, without evaluating an easing whose ends are known.
pub fn value_at<'a>(motion: &Rc<Move<'a>>, moment: Moment) -> Value<'a> {
    let ends = match motion.easing {
        None => Some([End::From, End::To]),
        Some((easing, _)) => easing.builtin.map(|builtin| builtin.ends),
    };
    let end = match (moment, ends) {
        (Moment::Before, _) => End::From,
        (Moment::Start, Some([End::From, _])) if motion.stagger.is_none() => End::From,
        (Moment::End, Some([_, end])) => end,
        _ => End::Varies,
    };
    match (&motion.course, end) {
        (Course::Between(from, _), End::From) => from.clone(),
        (Course::Between(_, to), End::To) => to.clone(),
        _ => Value::Motion(Rc::clone(motion), moment),
    }
}

impl<'a> Checker<'a> {
    /// Schedules a motion, and returns its end.
    pub(super) fn motion(&mut self, motion: &'a Motion, start: Amount) -> Result<Amount> {
        let channel = self.channel(&motion.channel);
        let is_staggered = motion.stagger.is_some();
        let course = self.course(motion, channel)?;
        let length = match &motion.pace {
            Pace::Over(time) => self.time(time),
            Pace::At(speed) => self.paced(channel, &course, speed, is_staggered),
        };
        let stagger = motion.stagger.as_ref().map(|interval| self.time(interval));
        let mut end = self.ledger.sum(Width::Narrow, start, length);
        if let Some(interval) = stagger {
            let intervals = self.intervals(motion, channel)?;
            let delay = self.ledger.product(Width::Narrow, intervals, interval);
            end = self.ledger.sum(Width::Narrow, end, delay);
        }
        if let Some(easing) = motion
            .easing
            .as_ref()
            .filter(|easing| easing.builtin.is_none())
        {
            let mut params = easing
                .expr
                .names
                .iter()
                .filter_map(|name| self.outline.param(name));
            if let Some(param) = params.find(|param| !param.can_be_kept()) {
                let message = "the tween keeps this easing, so its type needs a name: write `Ease` or `fn(f32) -> f32`";
                return Err(Error::new_spanned(&param.ty, message));
            }
        }
        let easing = motion.easing.as_ref().map(|easing| {
            let role = Role::Easing(easing.builtin.map(|builtin| builtin.ty));
            (easing, self.source(&easing.expr, role))
        });

        let mut lanes = vec![(&motion.channel, course.clone(), None)];
        if let (
            Route::Follow {
                facing: Some(facing),
                ..
            },
            Course::Position(path),
        ) = (&motion.route, course)
        {
            if facing.parts == motion.channel.parts {
                return Err(Error::new_spanned(
                    facing,
                    "the direction needs a channel of its own, as in `facing dir`",
                ));
            }
            lanes.push((
                facing,
                Course::Direction(path),
                Some(if is_staggered {
                    Heading::Staggered
                } else {
                    Heading::Single
                }),
            ));
        }
        for (name, course, heading) in lanes {
            let motion = Rc::new(Move {
                course,
                length,
                stagger,
                easing,
            });
            let first = value_at(&motion, Moment::Before);
            let left = self.derived(self.channel(name), value_at(&motion, Moment::End));
            let draft = self.animate(
                name,
                [start, end],
                first,
                (start != end).then_some(Show::Move(motion)),
                left,
            )?;
            draft.turns = draft.turns.or(heading);
        }
        Ok(end)
    }

    fn course(&mut self, motion: &'a Motion, channel: usize) -> Result<Course<'a>> {
        let (from, end, word) = match &motion.route {
            Route::To { from, to } => (from, to, "->"),
            Route::By { from, delta } => (from, delta, "by"),
            Route::Follow { path, .. } => {
                let role = Role::Path {
                    channel,
                    is_staggered: motion.stagger.is_some(),
                };
                return Ok(Course::Position(self.source(path, role)));
            }
        };
        let from = match from {
            Some(from) => self.written(channel, from),
            None => self.left[channel].clone().ok_or_else(|| {
                let name = &motion.channel;
                let message = format!("`{name}` has no value to go on from: give its first motion a start, as in `{name}: 0 {word} …`");
                Error::new(name.span, message)
            })?,
        };
        let mut to = self.written(channel, end);
        if let Route::By { .. } = motion.route {
            to = match self
                .float(channel, &from)
                .zip(self.float(channel, &to))
                .map(|(from, delta)| from + delta)
            {
                Some(sum) if sum.is_finite() => Value::Float(sum),
                _ => self.derived(channel, Value::Offset(Rc::new([from.clone(), to]))),
            };
        }
        Ok(Course::Between(from, to))
    }

    /// The value, if it is known to be this `f32`.
    fn float(&self, channel: usize, value: &Value<'a>) -> Option<f32> {
        value.float(&self.channels[channel].shape)
    }

    fn paced(
        &mut self,
        channel: usize,
        course: &Course<'a>,
        speed: &'a Quantity<f64>,
        is_staggered: bool,
    ) -> Amount {
        let floats = |value: &Value<'a>| match value {
            Value::Float(float) => Some(vec![f64::from(*float)]),
            Value::Source(Source::Inline(expr)) => self.channels[channel].shape.floats(expr),
            _ => None,
        };
        if let (Course::Between(from, to), Quantity::Literal(speed), false) =
            (course, speed, is_staggered)
        {
            if let Some((from, to)) = floats(from).zip(floats(to)) {
                let distance = from
                    .iter()
                    .zip(to)
                    .map(|(from, to)| (to - from).powi(2))
                    .sum::<f64>()
                    .sqrt();
                return Amount::constant(((distance / speed * 1e9).round() as i64).into());
            }
        }
        self.ledger.compute(Formula::Paced {
            channel,
            course: course.clone(),
            speed,
            is_staggered,
        })
    }

    /// How many intervals after the first element the last one starts.
    fn intervals(&mut self, motion: &Motion, channel: usize) -> Result<Amount> {
        let name = &motion.channel;
        let is_only_step = || {
            self.outline.item().is_none()
                && self.outline.target().is_none()
                && self.left[channel].is_none()
        };
        let length = match &motion.route {
            _ if matches!(
                self.channels[channel].shape,
                Shape::F32 | Shape::F64 | Shape::Tuple(_)
            ) =>
            {
                let message = format!(
                    "`stagger` needs an array channel: write `{name}: [0; 3] -> [1; 3]`, or take `stagger` out"
                );
                return Err(Error::new(name.span, message));
            }
            Route::To { from, to: end } | Route::By { from, delta: end } => {
                from.iter().chain([end]).find_map(array_length)
            }
            _ if is_only_step() => {
                let message = format!(
                    "nothing says how many elements `{name}` has: begin with `{name} = [start; 5] then`"
                );
                return Err(Error::new(name.span, message));
            }
            _ => None,
        };
        Ok(match length {
            Some(length) => Amount::constant(length.saturating_sub(1).into()),
            None => self.ledger.compute(Formula::Intervals(channel)),
        })
    }
}
