//! The arithmetic behind the easings, at both precisions.
//!
//! Every `if` here chooses between values that are already computed, so it compiles to a select
//! and loops over the `f32` kernels vectorise. Their speed is set by the longest chain of dependent
//! operations, so the longer polynomials are summed in pairs of terms and not by Horner's rule.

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
    ($float:ident $(, $constness:tt)?) => {
        #[inline(always)]
        pub const fn min(a: $float, b: $float) -> $float {
            if a < b { a } else { b }
        }

        /// `b` if `a` is NaN.
        #[inline(always)]
        pub const fn max(a: $float, b: $float) -> $float {
            if a > b { a } else { b }
        }

        /// Clamps to [0, 1], with NaN as 0.
        #[inline(always)]
        pub const fn unit(t: $float) -> $float {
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
        pub const ROUNDER: $float = 1.5 / $float::EPSILON;

        /// `cos(πx)` for |x| < 2²², exact at every multiple of ½.
        #[inline(always)]
        pub $($constness)? fn cos_pi(x: $float) -> $float {
            let rounded = x + ROUNDER;
            let near = cosine(2.0 * (x - (rounded - ROUNDER)));
            // Each whole half turn changes the sign, so their lowest bit is moved to the sign's.
            let sign = rounded.to_bits() << const { 8 * size_of::<$float>() - 1 };
            <$float>::from_bits(near.to_bits() ^ sign)
        }

        #[inline(always)]
        pub $($constness)? fn sin_pi(x: $float) -> $float {
            cos_pi(x - 0.5)
        }

        #[inline(always)]
        pub const fn quad(t: $float) -> $float {
            t * t
        }

        #[inline(always)]
        pub const fn cubic(t: $float) -> $float {
            t * t * t
        }

        #[inline(always)]
        pub const fn quart(t: $float) -> $float {
            quad(t * t)
        }

        #[inline(always)]
        pub const fn quint(t: $float) -> $float {
            quart(t) * t
        }

        /// `left` is `1 − t`, which an "out" form has without any arithmetic.
        #[inline(always)]
        pub fn expo(t: $float, left: $float) -> $float {
            let y = exp2(-10.0 * left);
            if t > 0.0 { y } else { 0.0 }
        }

        #[inline(always)]
        pub fn circ(t: $float) -> $float {
            1.0 - sqrt((1.0 - t) * (1.0 + t))
        }

        /// Arranged so that both ends are exact for any `s`.
        #[inline(always)]
        pub const fn back(t: $float, s: $float) -> $float {
            let square = t * t;
            square * t - square * (1.0 - t) * s
        }

        #[inline(always)]
        pub fn back_sine(t: $float) -> $float {
            cubic(t) - t * sin_pi(t)
        }

        /// `left` is `1 − t`, and `half_turns` is twice the number of swings.
        #[inline(always)]
        pub fn elastic(t: $float, left: $float, half_turns: $float) -> $float {
            let y = exp2(-10.0 * left) * cos_pi(half_turns * left);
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
    curves!(f32, const);

    /// A minimax fit (6e-8) of `cos(πt/2)` as `(1 − u)(1 − u(a + bu + cu²))`, with `u = t²`. That
    /// form keeps both ends exact.
    const A: f32 = 0.233_698_7;
    const B: f32 = -0.019_953_232;
    const C: f32 = 0.000_858_199_55;

    /// `cos(πt/2)` for |t| ≤ 1.
    #[inline(always)]
    pub const fn cosine(t: f32) -> f32 {
        let u = t * t;
        (1.0 - u) * ((1.0 - A * u) - (u * u) * (B + C * u))
    }

    /// `1 − cos(πt/2)` for |t| ≤ 1, without cancellation near 0.
    #[inline(always)]
    pub const fn versine(t: f32) -> f32 {
        let u = t * t;
        u + u * (1.0 - u) * (A + u * (B + u * C))
    }

    /// `(2^n, 2^r − 1)`, where `x = n + r` is in [−126, 127] and `n` is the nearest integer. The
    /// first is built from its bits, and the second is a minimax fit (1e-7).
    #[inline(always)]
    #[allow(clippy::approx_constant, reason = "fitted, so not quite ln 2")]
    const fn exp2_parts(x: f32) -> (f32, f32) {
        let rounded = x + (ROUNDER + 127.0);
        let r = x - (rounded - (ROUNDER + 127.0));
        let square = r * r;
        let low = 0.240_222_42 + r * 0.055_507_336;
        let high = 0.009_671_518 + r * 0.001_326_474_2;
        let fraction = r * 0.693_147 + square * (low + square * high);
        (f32::from_bits(rounded.to_bits() << 23), fraction)
    }

    /// `2^x` for x in [−126, 127], exact at integers.
    #[inline(always)]
    pub const fn exp2(x: f32) -> f32 {
        let (whole, fraction) = exp2_parts(x);
        whole * (1.0 + fraction)
    }

    /// `2^x − 1` for x in [−126, 127], without cancellation near 0.
    #[inline(always)]
    pub const fn exp2_minus_one(x: f32) -> f32 {
        let (whole, fraction) = exp2_parts(x);
        whole * fraction + (whole - 1.0)
    }

    /// `2^x` for any x below 127. What is too small to matter is 0, never a slow subnormal.
    #[inline(always)]
    const fn exp2_or_zero(x: f32) -> f32 {
        let y = exp2(max(x, -100.0));
        if x > -100.0 { y } else { 0.0 }
    }

    /// `e^x` for any x below 88.
    #[inline(always)]
    pub const fn exp(x: f32) -> f32 {
        exp2_or_zero(x * core::f32::consts::LOG2_E)
    }

    /// `log₂ t` for t in (0, 1], exact at powers of two.
    #[inline(always)]
    fn log2(t: f32) -> f32 {
        // Scaling by 2³² makes a subnormal normal. It is then m·2^e with m in [√½, √2).
        const ROOT_HALF: u32 = core::f32::consts::FRAC_1_SQRT_2.to_bits();
        let bits = (t * 4_294_967_296.0).to_bits().wrapping_sub(ROOT_HALF);
        let e = (bits as i32 >> 23) - 32;
        let m = f32::from_bits((bits & 0x007f_ffff) + ROOT_HALF);
        let z = (m - 1.0) / (m + 1.0);
        let u = z * z;
        e as f32 + z * (2.885_39 + u * (0.961_798_85 + u * (0.576_713_56 + u * 0.431_755_72)))
    }

    /// `t^p` for t in [0, 1] and p above 0.
    #[inline(always)]
    pub fn power(t: f32, p: f32) -> f32 {
        let y = exp2_or_zero(p * log2(t));
        if t > 0.0 { y } else { 0.0 }
    }

    /// The greatest integer not above `x`, for x in [0, 2²²).
    #[inline(always)]
    pub fn floor(x: f32) -> f32 {
        let nearest = (x + ROUNDER) - ROUNDER;
        nearest - if nearest > x { 1.0 } else { 0.0 }
    }

    /// A square root for constructors, since neither `std` nor `libm` has a `const` one.
    pub const fn const_sqrt(x: f32) -> f32 {
        if x <= 0.0 {
            return 0.0;
        }
        // Halving the exponent is right to 6%, and each step of Heron's method squares the error.
        let x = x as f64;
        let mut root = f64::from_bits((x.to_bits() + 1f64.to_bits()) / 2);
        let mut steps = 0;
        while steps < 3 {
            root = 0.5 * (root + x / root);
            steps += 1;
        }
        root as f32
    }
}

pub(super) mod double {
    pub use libm::exp2;

    curves!(f64);

    /// `cos(πt/2)` for |t| ≤ 1, through a sine so that both ends are exact.
    #[inline(always)]
    pub fn cosine(t: f64) -> f64 {
        libm::sin(core::f64::consts::FRAC_PI_2 * (1.0 - t.abs()))
    }

    #[inline(always)]
    pub fn versine(t: f64) -> f64 {
        1.0 - cosine(t)
    }
}
