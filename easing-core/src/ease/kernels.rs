//! The arithmetic behind the easings, at both precisions.
//!
//! Every `if` here chooses between values that are already computed, so it compiles to a select
//! and loops over the `f32` kernels vectorise.

/// The "out" form of an "in" curve: `1 − f(1 − t)`.
macro_rules! out {
    ($t:ident => $f:expr) => {{
        let $t = 1.0 - $t;
        1.0 - $f
    }};
}

/// The "in_out" form of an "in" curve, which is evaluated only once.
macro_rules! in_out {
    ($t:ident => $f:expr) => {{
        let early = $t < 0.5;
        let left = 1.0 - $t;
        let $t = 2.0 * if $t < left { $t } else { left };
        let rise = 0.5 * $f;
        let fall = 1.0 - rise;
        if early { rise } else { fall }
    }};
}

pub(super) use {in_out, out};

/// The kernels that read the same at either precision. Each takes `t` in [0, 1].
macro_rules! curves {
    ($float:ident) => {
        #[inline(always)]
        pub fn min(a: $float, b: $float) -> $float {
            if a < b { a } else { b }
        }

        /// `b` if `a` is NaN.
        #[inline(always)]
        pub fn max(a: $float, b: $float) -> $float {
            if a > b { a } else { b }
        }

        /// Clamps to [0, 1], with NaN as 0.
        #[inline(always)]
        pub fn unit(t: $float) -> $float {
            min(max(t, 0.0), 1.0)
        }

        /// Square roots are correctly rounded, so both sources give the same bits. Only the one
        /// from `std` vectorises.
        #[inline(always)]
        pub fn sqrt(x: $float) -> $float {
            #[cfg(feature = "std")]
            return x.sqrt();
            #[cfg(not(feature = "std"))]
            return libm::Libm::<$float>::sqrt(x);
        }

        /// Added to a small number, this leaves the nearest integer in the low bits of the sum.
        const ROUNDER: $float = 1.5 / $float::EPSILON;

        /// `cos(πx)` for |x| < 2²², exact at every multiple of ½.
        #[inline(always)]
        pub fn cos_pi(x: $float) -> $float {
            let whole_turns = (0.5 * x + ROUNDER) - ROUNDER;
            let x = x - 2.0 * whole_turns;
            let x = max(x, -x);
            let near = 1.0 - versine(2.0 * min(x, 1.0 - x));
            if x <= 0.5 { near } else { -near }
        }

        #[inline(always)]
        pub fn sin_pi(x: $float) -> $float {
            cos_pi(x - 0.5)
        }

        #[inline(always)]
        pub fn quad(t: $float) -> $float {
            t * t
        }

        #[inline(always)]
        pub fn cubic(t: $float) -> $float {
            t * t * t
        }

        #[inline(always)]
        pub fn quart(t: $float) -> $float {
            quad(t * t)
        }

        #[inline(always)]
        pub fn quint(t: $float) -> $float {
            quart(t) * t
        }

        #[inline(always)]
        pub fn expo(t: $float) -> $float {
            let y = exp2(10.0 * (t - 1.0));
            if t > 0.0 { y } else { 0.0 }
        }

        #[inline(always)]
        pub fn circ(t: $float) -> $float {
            1.0 - sqrt((1.0 - t) * (1.0 + t))
        }

        /// Arranged so that both ends are exact for any `s`.
        #[inline(always)]
        pub fn back(t: $float, s: $float) -> $float {
            let square = t * t;
            square * t - square * (1.0 - t) * s
        }

        #[inline(always)]
        pub fn back_sine(t: $float) -> $float {
            cubic(t) - t * sin_pi(t)
        }

        /// `half_turns` is twice the number of swings.
        #[inline(always)]
        pub fn elastic(t: $float, half_turns: $float) -> $float {
            let y = exp2(10.0 * (t - 1.0)) * cos_pi(half_turns * (t - 1.0));
            if t > 0.0 { y } else { 0.0 }
        }

        /// Each of Penner's parabolas is above 1 outside its own span, so the lowest is the curve.
        #[inline(always)]
        pub fn bounces(t: $float) -> $float {
            let x = 2.75 * t;
            let (a, b, c) = (x - 1.5, x - 2.25, x - 2.625);
            min(
                min(x * x, a * a + 0.75),
                min(b * b + 0.9375, c * c + 0.984375),
            )
        }
    };
}

pub(super) mod single {
    curves!(f32);

    /// `1 − cos(πt/2)` for |t| ≤ 1. The minimax fit (6e-8) is to what is left after `t²`, and
    /// vanishes at both ends, which keeps them exact.
    #[inline(always)]
    pub fn versine(t: f32) -> f32 {
        let u = t * t;
        u + u * (1.0 - u) * (0.233_698_7 + u * (-0.019_953_232 + u * 0.000_858_199_55))
    }

    /// `2^x` for x in [−126, 127], exact at integers: a minimax fit (1e-7) to the fraction, times
    /// a power of two built from its bits.
    #[inline(always)]
    #[allow(clippy::approx_constant, reason = "fitted, so not quite ln 2")]
    pub fn exp2(x: f32) -> f32 {
        let rounded = x + (ROUNDER + 127.0);
        let r = x - (rounded - (ROUNDER + 127.0));
        let tail = 0.055_507_336 + r * (0.009_671_518 + r * 0.001_326_474_2);
        (1.0 + r * (0.693_147 + r * (0.240_222_42 + r * tail)))
            * f32::from_bits(rounded.to_bits() << 23)
    }
}

pub(super) mod double {
    pub use libm::exp2;

    curves!(f64);

    /// `1 − cos(πt/2)` for t in [0, 1], through a sine so that both ends are exact.
    #[inline(always)]
    pub fn versine(t: f64) -> f64 {
        1.0 - libm::sin(core::f64::consts::FRAC_PI_2 * (1.0 - t))
    }
}
