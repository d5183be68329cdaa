//! The two number types that the named easings take.

use super::kernels::{double, single};

/// `f32` or `f64`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "an easing takes `f32` or `f64`, not `{Self}`",
    label = "write a float here, such as `1.0`"
)]
pub trait Float: Copy + Sealed {}

impl Float for f32 {}
impl Float for f64 {}

/// One curve at both precisions, for `t` in [0, 1].
pub trait Kernel {
    fn single(t: f32) -> f32;
    fn double(t: f64) -> f64;
}

pub trait Sealed {
    fn evaluate<K: Kernel>(t: Self) -> Self;
}

impl Sealed for f32 {
    #[inline(always)]
    fn evaluate<K: Kernel>(t: f32) -> f32 {
        K::single(single::unit(t))
    }
}

impl Sealed for f64 {
    #[inline(always)]
    fn evaluate<K: Kernel>(t: f64) -> f64 {
        K::double(double::unit(t))
    }
}

/// A progress that needs no clamping, as that of a `tween!` motion. Clamping is a tenth of the
/// cost of a simple tween.
#[derive(Clone, Copy, Debug)]
pub struct InRange(pub(crate) f32);

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl Float for InRange {}

impl Sealed for InRange {
    #[inline(always)]
    fn evaluate<K: Kernel>(t: Self) -> Self {
        Self(K::single(t.0))
    }
}
