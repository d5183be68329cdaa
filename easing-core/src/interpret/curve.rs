//! Easings, and their combinations.

use easing_lang::plan::Curve;

use super::Source;
use crate::ease::{self, Jump};
use crate::{Ease, Easing};

/// Where an easing is read: at `t`, which may be known to be exactly a part of a length.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    t: f32,
    exactly: Option<(i64, i64)>,
}

impl Progress {
    /// What `easing` gives here.
    pub fn through<E: Easing + ?Sized>(self, easing: &E) -> f32 {
        match self.exactly {
            Some((elapsed, length)) => easing.at_exact(self.t, elapsed, length),
            None => easing.at(self.t),
        }
    }
}

/// A curve of a plan, as an easing.
pub(super) struct Planned<'a>(pub &'a Curve, pub &'a dyn Source);

impl Planned<'_> {
    fn read(&self, progress: Progress) -> f32 {
        let (name, curves, numbers) = match self.0 {
            Curve::Builtin(_, id) | Curve::Own(id) => return self.1.ease(*id, progress),
            Curve::Combined(name, curves, numbers) => (*name, curves, numbers),
        };
        let part = |index: usize| Planned(&curves[index], self.1);
        let number = |index: usize| self.1.number(numbers[index]) as f32;
        match name {
            "flip" => progress.through(&part(0).flip()),
            "reverse" => progress.through(&part(0).reverse()),
            "out" => progress.through(&part(0).out()),
            "in_out" => progress.through(&part(0).in_out()),
            "there_and_back" => progress.through(&part(0).there_and_back()),
            "clamped" => progress.through(&part(0).clamped()),
            "chain" => progress.through(&part(0).chain(part(1), number(0))),
            "crossfade" => progress.through(&part(0).crossfade(part(1))),
            "window" => progress.through(&part(0).window(number(0), number(1))),
            // Measuring the slopes reads the curve six times, which nesting would multiply.
            "extended" if progress.exactly.is_none() && !(0.0..=1.0).contains(&progress.t) => {
                progress.through(&part(0).extended())
            }
            _ => part(0).read(progress),
        }
    }
}

impl Easing for Planned<'_> {
    fn at(&self, t: f32) -> f32 {
        self.read(Progress { t, exactly: None })
    }

    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        let exactly = Some((elapsed, length));
        self.read(Progress { t, exactly })
    }
}

/// The easing with a name from `easing_lang::builtin`. An `f64` holds any of its numbers exactly.
pub fn built_in(name: &str, numbers: [f64; 4], jump: Jump) -> Ease {
    let [a, b, c, d] = numbers.map(|number| number as f32);
    let [count, seed] = [numbers[0], numbers[1]].map(|number| number as u32);
    match name {
        "power_in" => ease::power_in(a).into(),
        "power_out" => ease::power_out(a).into(),
        "power_in_out" => ease::power_in_out(a).into(),
        "exponential" => ease::exponential(a).into(),
        "back_in_with" => ease::back_in_with(a).into(),
        "back_out_with" => ease::back_out_with(a).into(),
        "back_in_out_with" => ease::back_in_out_with(a).into(),
        "elastic_in_with" => ease::elastic_in_with(a, b).into(),
        "elastic_out_with" => ease::elastic_out_with(a, b).into(),
        "elastic_in_out_with" => ease::elastic_in_out_with(a, b).into(),
        "bounce_in_with" => ease::bounce_in_with(count, b).into(),
        "bounce_out_with" => ease::bounce_out_with(count, b).into(),
        "bounce_in_out_with" => ease::bounce_in_out_with(count, b).into(),
        "polynomial" => ease::polynomial(a, b).into(),
        "impulse" => ease::impulse(a).into(),
        "exp_pulse" => ease::exp_pulse(a, b).into(),
        "spring" => ease::spring(a).into(),
        "punch" => ease::punch(count).into(),
        "shake" => ease::shake(count, seed).into(),
        "cubic_bezier" => ease::cubic_bezier(a, b, c, d).into(),
        "steps" => ease::steps(count).into(),
        "steps_with" => ease::steps_with(count, jump).into(),
        _ => {
            let named = Ease::NAMED.iter().find(|ease| ease.name() == Some(name));
            named.cloned().unwrap_or_default()
        }
    }
}
