//! The steps that write a channel, and their values, times and easings.

use super::{Flavour, Generator, Place};
use crate::generator::syntax::*;

impl Generator {
    /// A motion or a set.
    pub(super) fn write(&mut self, channel: Channel, place: &Place) -> Step {
        let form = self.tween.form;
        // A heading does not accumulate to anything that makes sense.
        let may_face = form.nameless.is_none() && !place.accumulating;
        let heading = channel.heading().filter(|_| may_face);
        let channel = heading.filter(|_| self.chance(0.15)).unwrap_or(channel);
        if channel == Channel::Tag || (form.nameless.is_none() && self.chance(0.15)) {
            self.tween.starts.write(channel);
            return Step::Set(channel, self.value(channel));
        }
        let route = self.route(channel, may_face, place);
        let staggered = channel.shape().0 > 1
            && self.flavour != Flavour::Plain
            && (self.chance(0.7) || matches!(route, Route::Follow { .. }));
        let mut motion = Motion {
            channel,
            route,
            pace: Pace::Over(self.span()),
            stagger: staggered.then(|| self.span()),
            curve: self.curve(channel),
        };
        if self.chance(0.25) {
            self.give_speed(&mut motion);
        }
        Step::Motion(motion)
    }

    /// A step that needs nothing before it.
    pub(super) fn first_motion(&mut self, channel: Channel) -> Step {
        self.tween.starts.write(channel);
        if channel == Channel::Tag {
            return Step::Set(channel, self.value(channel));
        }
        Step::Motion(Motion {
            channel,
            route: Route::To(Some(self.value(channel)), self.value(channel)),
            pace: Pace::Over(self.span()),
            stagger: None,
            curve: self.curve(channel),
        })
    }

    pub(super) fn offset(&mut self, place: &Place) -> Option<Step> {
        let mut channels = self.tween.channels.clone();
        // No other step can be written on a computed index, so only its field can lie beneath it.
        channels.retain(|&channel| {
            let has_base = channel.contains(channel) || self.tween.starts.is_written(channel);
            channel != Channel::Tag && (has_base || self.tween.form.open)
        });
        // An offset conflicts with nothing, but on a free channel it more often meets a motion.
        if !place.free.is_empty() && self.chance(0.3) {
            channels.retain(|channel| place.free.contains(channel));
        }
        let channel = self.rng.choice(channels)?;
        self.tween.starts.add_offset(channel);
        Some(Step::Offset(Offset {
            channel,
            subtracts: self.chance(0.35),
            amount: self.value(channel),
            span: self.span(),
            curve: self.curve(channel),
        }))
    }

    fn route(&mut self, channel: Channel, may_face: bool, place: &Place) -> Route {
        let (form, starts) = (self.tween.form, &self.tween.starts);
        // A path alone does not say how many elements an array has.
        let typed = starts.is_written(channel) || form.item || form.applied;
        let follows = channel == Channel::Pos || (channel == Channel::Links && typed);
        let needs_start = !starts.is_known(channel);
        let route =
            if follows && matches!(self.flavour, Flavour::Any | Flavour::Cut) && self.chance(0.5) {
                // The manual exempts from the law of `play` what a yoyo does to an operand's directions.
                let is_exempt = self.tween.is_operand && place.mirrored;
                Route::Follow {
                    path: self.rng.usize(..SLOTS),
                    facing: may_face && self.chance(0.7) && !is_exempt,
                }
            } else {
                let from = (needs_start || self.chance(0.3)).then(|| self.value(channel));
                if from.is_none() {
                    self.tween.starts.go_on(channel);
                }
                match self.chance(0.4) {
                    true => Route::By(from, self.value(channel)),
                    false => Route::To(from, self.value(channel)),
                }
            };
        self.tween.starts.write(channel);
        if let (Route::Follow { facing: true, .. }, Some(heading)) = (&route, channel.heading()) {
            self.tween.starts.write(heading);
        }
        route
    }

    /// Paces a motion by `at`, where its distance is exact, so that its duration is as well.
    fn give_speed(&mut self, motion: &mut Motion) {
        use Channel::*;
        match (motion.channel, &mut motion.route) {
            (_, Route::Follow { .. }) | (X | Y | Wide | Whole | Left, _) => {}
            (Seat(Index::Literal(_)), _) => {}
            // These could go on from a point of a path, or from an element that is not there.
            (Seat(_) | Height | LinkHeight(_), Route::To(Some(_), _) | Route::By(Some(_), _)) => {}
            (Row, _) if motion.stagger.is_some() => {}
            (Pair, Route::By(_, by)) => {
                *by = Value::Literal(self.pick(&[[3, -4], [-8, 6], [0, 2], [0, 0]]).to_vec());
            }
            _ => return,
        }
        motion.pace = Pace::At(if self.chance(self.mix.run_time) {
            Speed::Input(self.rng.usize(..SLOTS))
        } else {
            Speed::Literal(self.pick(&[2, 4, 8]))
        });
    }

    fn curve(&mut self, channel: Channel) -> Curve {
        match self.any_curve(channel) {
            // These leave a motion's start at once.
            Curve::Late | Curve::Flipped if self.tween.is_accumulated => Curve::QuadIn,
            curve => curve,
        }
    }

    fn any_curve(&mut self, channel: Channel) -> Curve {
        use Curve::*;
        if self.flavour == Flavour::Plain {
            return self.pick(&[Unnamed, QuadIn, CubicOut, BackOut]);
        }
        if self.chance(self.mix.run_time / 2.0) {
            return self.pick(&[Power, Flipped, Chosen]);
        }
        if self.chance(0.3) {
            return Unnamed;
        }
        match self.pick(&[
            QuadIn,
            CubicOut,
            BackOut,
            Cube,
            ThereAndBack,
            Arch,
            Late,
            Short,
        ]) {
            // Which way a half rounds is not a matter for the language.
            Late | Short if channel == Channel::Whole => Unnamed,
            Arch | Late | Short if self.flavour == Flavour::Text => ThereAndBack,
            curve => curve,
        }
    }

    /// Whether expressions can read any field of the target.
    pub(super) fn names_stage(&self) -> bool {
        self.tween.form.names_target && self.tween.form.nameless.is_none()
    }

    pub(super) fn span(&mut self) -> Span {
        if self.names_stage() && self.chance(0.1) {
            return Span::Target;
        }
        if !self.chance(self.mix.run_time) {
            return Span::Ticks(self.pick(&[0, 1, 1, 2, 2, 3, 4, 4]));
        }
        let time = self.rng.usize(..TIME_TYPES.len());
        let (ticks, factor) = (self.rng.u32(1..4), self.rng.usize(..FACTOR_TYPES.len()));
        match self.rng.u8(..10) {
            0 => Span::Constant(ticks - 1),
            1 => Span::Times(ticks, factor),
            2 => Span::TimesFirst(ticks, factor),
            3 => Span::Divided(ticks, factor),
            4 => Span::Plus(ticks, time),
            _ => Span::Input(time),
        }
    }

    fn value(&mut self, channel: Channel) -> Value {
        let (slot, form) = (self.rng.usize(..SLOTS), self.tween.form);
        // An item for a struct cannot keep a computed value of a type of the user's.
        let can_keep = !(form.item && form.applied && channel == Channel::Tag);
        if can_keep && form.names_target && self.chance(0.3) {
            Value::Target
        } else if !self.chance(self.mix.run_time) {
            Value::Literal((0..channel.size()).map(|_| self.rng.i32(-8..=8)).collect())
        } else if can_keep && self.chance(0.3) {
            Value::Computed(slot)
        } else {
            Value::Input(slot)
        }
    }
}
