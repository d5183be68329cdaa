//! The numbers that an edit puts into a compiled expression.

use easing_lang::skeleton::Tuned;

/// What stands in the holes of a skeleton, or nothing for what was compiled.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Numbers(pub(super) &'static [Tuned]);

impl Numbers {
    /// Lets generated code take these where it takes a [`Version`].
    #[inline]
    pub fn numbers(self, _: usize) -> Self {
        self
    }

    /// What stands for a `literal`. If it `is_negated`, the code around has a minus sign.
    #[inline]
    pub fn get<T: Literal>(self, hole: usize, is_negated: bool, literal: T) -> T {
        (self.0.get(hole)).map_or(literal, |tuned| T::from(*tuned, is_negated))
    }
}

/// The type of a number in the source.
pub trait Literal {
    fn from(tuned: Tuned, is_negated: bool) -> Self;
}

macro_rules! literals {
    ($($type:ty: $form:ident),*; $($integer:ty)*) => {
        $(impl Literal for $type {
            fn from(tuned: Tuned, is_negated: bool) -> Self {
                if is_negated { -tuned.$form } else { tuned.$form }
            }
        })*

        $(impl Literal for $integer {
            fn from(tuned: Tuned, is_negated: bool) -> Self {
                let whole = if is_negated { -tuned.whole } else { tuned.whole };
                // The least of a signed type could not be negated.
                let least = Self::MAX.checked_neg().unwrap_or(0);
                whole.try_into().unwrap_or(if whole < 0 { least } else { Self::MAX })
            }
        })*
    };
}

literals!(f32: single, f64: double; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
