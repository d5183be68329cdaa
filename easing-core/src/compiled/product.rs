//! Arithmetic on times, as in `base + 300ms * k`.

use super::length::Length;
use crate::Time;
use crate::time::is_exact;

/// One term of a sum of times. Integers are kept apart from floats, so that `1s / 3 * 3` is exact.
#[derive(Clone, Copy, Debug)]
pub struct Product {
    numerator: i128,
    denominator: i128,
    scale: f64,
    /// Whether the floats in `scale` have no rounding error.
    is_exact: bool,
}

/// What a time can be multiplied or divided by.
#[diagnostic::on_unimplemented(
    message = "a time cannot be scaled by a `{Self}`",
    label = "expected a number"
)]
pub trait Factor {
    /// The number alone.
    fn product(self) -> Product;
}

impl Product {
    /// The product of nothing.
    pub const ONE: Self = Self {
        numerator: 1,
        denominator: 1,
        scale: 1.0,
        is_exact: true,
    };

    /// Multiplies by a number.
    #[inline]
    pub fn times(self, factor: impl Factor) -> Self {
        let factor = factor.product();
        Self {
            numerator: self.numerator.saturating_mul(factor.numerator),
            scale: self.scale * factor.scale,
            is_exact: self.is_exact && factor.is_exact,
            ..self
        }
    }

    /// Divides by a number.
    #[inline]
    pub fn over(self, factor: impl Factor) -> Self {
        let factor = factor.product();
        Self {
            denominator: self.denominator.saturating_mul(factor.numerator),
            scale: self.scale / factor.scale,
            is_exact: self.is_exact && factor.is_exact,
            ..self
        }
    }

    /// Multiplies by a time.
    #[inline]
    pub fn of(self, time: impl Length) -> Self {
        match time.signed() {
            Time::MAX => self.times(f64::INFINITY),
            time => self.times(time.as_nanos()),
        }
    }

    /// The time. What falls between two nanoseconds rounds away from zero, and NaN is zero.
    #[inline]
    fn time(self) -> Time {
        let Self {
            numerator,
            denominator,
            scale,
            is_exact,
        } = self;
        let nanos = numerator as f64 * scale / denominator as f64;
        let size = if scale == 1.0 && denominator != 0 {
            let size = numerator
                .unsigned_abs()
                .div_ceil(denominator.unsigned_abs());
            Time::from_nanos(size.try_into().unwrap_or(i64::MAX))
        } else {
            Time::length_from_nanos(nanos.abs(), is_exact)
        };
        if nanos < 0.0 { -size } else { size }
    }
}

/// The sum of some terms. A finite time before never is still never.
#[inline]
pub fn sum<const N: usize>(terms: [Product; N]) -> Time {
    let times = terms.map(Product::time);
    if times.contains(&Time::MAX) {
        return Time::MAX;
    }
    Time::saturate(
        times
            .into_iter()
            .map(|time| i128::from(time.as_nanos()))
            .sum(),
    )
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Factor for $type {
            #[inline]
            fn product(self) -> Product {
                Product { numerator: self.try_into().unwrap_or(i128::MAX), ..Product::ONE }
            }
        }
    )*};
}

macro_rules! floats {
    ($($type:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Factor for $type {
            #[inline]
            fn product(self) -> Product {
                Product { scale: self.into(), is_exact: is_exact(self.into()), ..Product::ONE }
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
floats!(f32 f64);
