//! Gives an unsuffixed literal the type of its channel.
//!
//! The macro passes the literal in every form that a type may want. The form for integers has the
//! integer's own type, so that the compiler reports a number that does not fit.

use crate::Angle;

/// A type that a number without a decimal point can have.
#[diagnostic::on_unimplemented(
    message = "mismatched types: expected `{Self}`, found a number",
    label = "this channel's values are `{Self}`"
)]
pub trait Whole {
    /// For floats this is `i32`, which is what the literal falls back to when the channel's own
    /// type comes from a fallback too.
    type Small;
    /// The type of a literal that is too large for an `i32`.
    type Big;

    /// Picks the form for this type.
    fn small(integer: Self::Small, single: f32, double: f64) -> Self;

    /// Picks the form for this type.
    fn big(integer: Self::Big, single: f32, double: f64) -> Self;
}

/// A type that a number with a decimal point, or an angle in degrees, can have.
#[diagnostic::on_unimplemented(
    message = "mismatched types: expected `{Self}`, found a fractional number",
    label = "this channel's values are `{Self}`"
)]
pub trait Fraction {
    /// Picks the form for this type.
    fn pick(single: f32, double: f64) -> Self;
}

macro_rules! whole {
    ($type:ty, $small:ty, $big:ty, |$integer:pat_param, $single:pat_param, $double:pat_param| $value:expr) => {
        impl Whole for $type {
            type Small = $small;
            type Big = $big;

            #[inline(always)]
            fn small($integer: $small, $single: f32, $double: f64) -> Self {
                $value
            }

            #[inline(always)]
            fn big($integer: $big, $single: f32, $double: f64) -> Self {
                $value
            }
        }
    };
}

macro_rules! integers {
    ($($type:ty)*) => {$(whole!($type, $type, $type, |integer, _, _| integer);)*};
}

macro_rules! fraction {
    ($type:ty, |$single:pat_param, $double:pat_param| $value:expr) => {
        whole!($type, i32, i128, |_, $single, $double| $value);

        impl Fraction for $type {
            #[inline(always)]
            fn pick($single: f32, $double: f64) -> Self {
                $value
            }
        }
    };
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
fraction!(f32, |single, _| single);
fraction!(f64, |_, double| double);
fraction!(Angle, |radians, _| Angle::from_radians(radians));

/// A literal that fits an `i32`.
#[inline(always)]
pub fn whole<T: Whole>(integer: T::Small, single: f32, double: f64) -> T {
    T::small(integer, single, double)
}

/// A whole literal that does not fit an `i32`.
#[inline(always)]
pub fn big<T: Whole>(integer: T::Big, single: f32, double: f64) -> T {
    T::big(integer, single, double)
}

/// A literal with a decimal point or an exponent.
#[inline(always)]
pub fn fraction<T: Fraction>(single: f32, double: f64) -> T {
    T::pick(single, double)
}
