//! The three forms of a family of easings, all made from its "in" curve.

use core::fmt;

use super::kernels::single::unit;

/// Each number is the `t`, in halves, from which the curve is mirrored. A `match` on the direction
/// would compile to a look-up table, which keeps a loop from vectorising.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Direction {
    In = 3,
    Out = 0,
    InOut = 1,
}

/// How to turn a value of the "in" curve into a value of the form that was asked for.
#[derive(Clone, Copy)]
pub(super) struct Fold {
    mirrored: bool,
    height: f32,
}

impl Direction {
    /// Where to evaluate the "in" curve for any `t`, and what to do with the result.
    #[inline(always)]
    pub fn fold(self, t: f32) -> (f32, Fold) {
        let mirrored_from = 0.5 * f32::from(self as u8);
        let speed = if self == Self::InOut { 2.0 } else { 1.0 };
        let height = 1.0 / speed;
        let t = unit(t);
        let mirrored = t >= mirrored_from;
        let t = if mirrored { 1.0 - t } else { t };
        (t * speed, Fold { mirrored, height })
    }
}

impl Fold {
    #[inline(always)]
    pub fn undo(self, y: f32) -> f32 {
        // Adding zero turns −0 into 0.
        let y = y * self.height + 0.0;
        if self.mirrored { 1.0 - y } else { y }
    }
}

impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::In => "in",
            Self::Out => "out",
            Self::InOut => "in_out",
        })
    }
}
