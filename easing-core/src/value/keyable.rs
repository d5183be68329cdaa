use core::fmt;

use super::compound::for_each_tuple;
use super::{Angle, Interpolate, LightRgba, OklabRgba, Rgba};
use crate::Time;

/// A value that a `Track` can hold.
///
/// Every [`Interpolate`] type of this crate is one. For a type of your own, an empty `impl` allows
/// stepped and eased segments. To allow Hermite segments too, and to have keys checked for NaN,
/// pass the visitor on to each field.
///
/// ```
/// use easing_core::{Angle, Interpolate, Keyable, NumberVisitor};
///
/// #[derive(Clone)]
/// struct Turret {
///     height: f32,
///     aim: Angle,
/// }
/// # impl Interpolate for Turret {
/// #     fn interpolate(&self, to: &Self, t: f32) -> Self {
/// #         let (height, aim) = (self.height, self.aim).interpolate(&(to.height, to.aim), t);
/// #         Self { height, aim }
/// #     }
/// # }
///
/// impl Keyable for Turret {
///     fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
///         self.height.visit_numbers(visitor);
///         self.aim.visit_numbers(visitor);
///     }
/// }
/// # #[cfg(feature = "alloc")] {
/// # use easing_core::{Key, Track};
///
/// let at = |height| Turret { height, aim: Angle::ZERO };
/// let rise = Track::new([Key::new(0.0, at(0.0)).smooth(), Key::new(1.0, at(32.0))]).unwrap();
/// assert_eq!(rise.value_at(0.25).height, 5.0);
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a key",
    note = "for an `Interpolate` type of your own, write `impl easing_core::Keyable for {Self} {{}}`"
)]
pub trait Keyable: Interpolate {
    /// Shows each field to `visitor`, which may change it. Every value of the type must show the
    /// same fields in the same order.
    #[inline]
    fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
        visitor.visit(NumberKind::Opaque, &mut []);
    }
}

/// Reads or writes the numbers inside a [`Keyable`] value. Pass it on to the value's fields.
pub struct NumberVisitor<'a>(pub(crate) &'a mut dyn FnMut(NumberKind, &mut [f64]));

impl NumberVisitor<'_> {
    #[inline]
    pub(crate) fn visit(&mut self, kind: NumberKind, numbers: &mut [f64]) {
        (self.0)(kind, numbers);
    }
}

impl fmt::Debug for NumberVisitor<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NumberVisitor").finish_non_exhaustive()
    }
}

/// What a group of numbers means, which decides how a curve is laid through it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NumberKind {
    Plain,
    /// Radians, which mean the same a whole turn apart.
    Angle,
    /// A quaternion, which means the same as its negative.
    #[allow(dead_code, reason = "only glam has quaternions")]
    Rotation,
    /// Numbers that do not move along straight lines, so that no cubic can be laid through them.
    Opaque,
}

impl Keyable for f64 {
    #[inline]
    fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
        visitor.visit(NumberKind::Plain, core::slice::from_mut(self));
    }
}

impl Keyable for f32 {
    #[inline]
    fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
        let mut number = f64::from(*self);
        number.visit_numbers(visitor);
        *self = number as Self;
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Keyable for $integer {
            #[inline]
            fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
                let mut number = *self as f64;
                number.visit_numbers(visitor);
                // One that stands still keeps the low bits that an `f64` has no room for.
                if number != *self as f64 {
                    *self = libm::round(number) as Self;
                }
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Keyable for Time {
    #[inline]
    fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
        let mut nanos = self.as_nanos();
        nanos.visit_numbers(visitor);
        *self = Self::from_nanos(nanos);
    }
}

impl Keyable for Angle {
    #[inline]
    fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
        let mut radians = [self.radians().into()];
        visitor.visit(NumberKind::Angle, &mut radians);
        *self = Self::from_radians(radians[0] as f32);
    }
}

macro_rules! colors {
    ($($color:ty)*) => {$(
        impl Keyable for $color {
            #[inline]
            fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
                visitor.visit(NumberKind::Opaque, &mut self.to_array().map(f64::from));
            }
        }
    )*};
}

colors!(Rgba LightRgba OklabRgba);

impl<T: Keyable, const N: usize> Keyable for [T; N] {
    #[inline]
    fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
        for element in self {
            element.visit_numbers(visitor);
        }
    }
}

macro_rules! tuple {
    ($($name:ident $index:tt)*) => {
        impl<$($name: Keyable),*> Keyable for ($($name,)*) {
            #[inline]
            fn visit_numbers(&mut self, visitor: &mut NumberVisitor<'_>) {
                $(self.$index.visit_numbers(visitor);)*
            }
        }
    };
}

for_each_tuple!(tuple);
