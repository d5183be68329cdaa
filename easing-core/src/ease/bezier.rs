//! Easings drawn with two handles, as CSS `cubic-bezier()` defines them.

use core::fmt;

use super::kernels::single::unit;
use super::parameter::{COEFFICIENT, HANDLE_X};
use super::{Ease, Easing};

/// The Bézier curve from (0, 0) to (1, 1) with handles at (`x1`, `y1`) and (`x2`, `y2`): CSS
/// `cubic-bezier()`.
///
/// Each x is from 0 to 1 and each y within ±1,000,000. NaN counts as 0. The result is right even
/// where the curve is vertical.
///
/// ```text
/// B(y1, y2, s) at the s where B(x1, x2, s) = t,
/// with B(a, b, s) = 3(1 − s)²s × a + 3(1 − s)s² × b + s³
/// ```
#[doc = plot!(cubic_bezier)]
#[must_use]
pub const fn cubic_bezier(x1: f32, y1: f32, x2: f32, y2: f32) -> CubicBezier {
    CubicBezier {
        x1: HANDLE_X.nearest(x1),
        y1: COEFFICIENT.nearest(y1),
        x2: HANDLE_X.nearest(x2),
        y2: COEFFICIENT.nearest(y2),
    }
}

/// The curve of [`cubic_bezier`].
///
/// ```
/// use easing_core::{Easing, ease::CubicBezier};
///
/// assert!((CubicBezier::EASE.at(0.5) - 0.8024).abs() < 1e-4);
/// assert_eq!(CubicBezier::EASE.control_points(), [0.25, 0.1, 0.25, 1.0]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CubicBezier {
    x1: f32,
    y1: f32,
    x2: f32,
    y2: f32,
}

impl CubicBezier {
    /// CSS `ease`.
    pub const EASE: Self = cubic_bezier(0.25, 0.1, 0.25, 1.0);
    /// CSS `ease-in`.
    pub const EASE_IN: Self = cubic_bezier(0.42, 0.0, 1.0, 1.0);
    /// CSS `ease-out`.
    pub const EASE_OUT: Self = cubic_bezier(0.0, 0.0, 0.58, 1.0);
    /// CSS `ease-in-out`.
    pub const EASE_IN_OUT: Self = cubic_bezier(0.42, 0.0, 0.58, 1.0);

    /// `[x1, y1, x2, y2]`.
    #[must_use]
    pub const fn control_points(&self) -> [f32; 4] {
        [self.x1, self.y1, self.x2, self.y2]
    }

    /// The parameter at which the curve's x is `t`, by Halley's method inside a bracket.
    ///
    /// It works in `f64` because where the curve is vertical, the error in the result is the cube
    /// root of the error in x.
    #[inline]
    fn solve(&self, t: f64) -> f64 {
        const TOLERANCE: f64 = 1e-7;
        let (x1, x2) = (3.0 * f64::from(self.x1), 3.0 * f64::from(self.x2));
        let (a, b, c) = (1.0 + x1 - x2, x2 - 2.0 * x1, x1);

        let (mut low, mut high, mut s) = (0.0, 1.0, t);
        for _ in 0..64 {
            let miss = (a * s + b) * (s * s) + (c * s - t);
            let slope = (3.0 * a * s + 2.0 * b) * s + c;
            let bend = 3.0 * a * s + b;
            if miss == 0.0 {
                break;
            }
            low = if miss < 0.0 { s } else { low };
            high = if miss < 0.0 { high } else { s };

            let next = s - miss * slope / (slope * slope - miss * bend);
            let bracketed = (low <= next) & (next <= high) & (next != s);
            // What this step leaves, by the method's error term, times slope⁵.
            let error = (miss * miss * miss).abs() * (bend * bend + a.abs() * slope);
            if error < TOLERANCE * slope * (slope * slope) * (slope * slope) {
                return next;
            }
            s = if bracketed { next } else { 0.5 * (low + high) };
        }
        s
    }
}

impl Easing for CubicBezier {
    #[inline]
    fn at(&self, t: f32) -> f32 {
        let s = self.solve(f64::from(unit(t)));
        let (y1, y2, rest) = (f64::from(self.y1), f64::from(self.y2), 1.0 - s);
        (3.0 * rest * s * (rest * y1 + s * y2) + s * s * s) as f32
    }
}

impl fmt::Display for CubicBezier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { x1, y1, x2, y2 } = self;
        write!(f, "cubic_bezier({x1:?}, {y1:?}, {x2:?}, {y2:?})")
    }
}

/// An easing as a cubic Bézier, from [`Ease::bezier_form`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BezierForm {
    /// The same curve, but for rounding.
    Exact(CubicBezier),
    /// A curve that is within 0.02 of it everywhere.
    Approximate(CubicBezier),
}

impl Ease {
    /// This easing as a cubic Bézier, for a curve editor or a style sheet.
    ///
    /// `linear`, `smoothstep`, the in and out forms of `quad` and `cubic`, and any
    /// [`CubicBezier`] are exact. `quad_in_out` and `cubic_in_out` are approximate. The rest give
    /// `None`.
    ///
    /// ```
    /// use easing_core::{Ease, ease::BezierForm};
    ///
    /// let Some(BezierForm::Exact(curve)) = Ease::CubicOut.bezier_form() else { panic!() };
    /// assert_eq!(curve.control_points(), [1.0 / 3.0, 1.0, 2.0 / 3.0, 1.0]);
    /// assert_eq!(Ease::BounceOut.bezier_form(), None);
    /// ```
    #[must_use]
    pub fn bezier_form(&self) -> Option<BezierForm> {
        let thirds = |y1: f32, y2: f32| {
            BezierForm::Exact(cubic_bezier(1.0 / 3.0, y1 / 3.0, 2.0 / 3.0, y2 / 3.0))
        };
        let near = |x1, x2| BezierForm::Approximate(cubic_bezier(x1, 0.0, x2, 1.0));
        Some(match self {
            Ease::Linear => thirds(1.0, 2.0),
            Ease::Smoothstep => thirds(0.0, 3.0),
            Ease::QuadIn => thirds(0.0, 1.0),
            Ease::QuadOut => thirds(2.0, 3.0),
            Ease::CubicIn => thirds(0.0, 0.0),
            Ease::CubicOut => thirds(3.0, 3.0),
            Ease::QuadInOut => near(0.455, 0.545),
            Ease::CubicInOut => near(0.645, 0.355),
            Ease::CubicBezier(curve) => BezierForm::Exact(*curve),
            _ => return None,
        })
    }
}
