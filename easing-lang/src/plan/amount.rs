//! Times, counts and ranks, which may be known only at run time.

/// The index of a binding.
pub type Id = usize;

/// A time in nanoseconds, a count or a rank: a constant, plus a binding if it is known only at run
/// time. The sum saturates, and a negative constant takes nothing off `i64::MAX`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Amount {
    pub binding: Option<Id>,
    pub offset: i128,
}

/// A place in the timeline or in the body of a repeat; see `Moment` in `easing-core`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Moment {
    pub time: Amount,
    pub rank: Amount,
}

impl Amount {
    pub const ZERO: Self = Self::constant(0);
    pub const FOREVER: Self = Self::constant(i64::MAX as i128);

    pub const fn constant(offset: i128) -> Self {
        Self {
            binding: None,
            offset,
        }
    }

    pub const fn of(binding: Id) -> Self {
        Self {
            binding: Some(binding),
            offset: 0,
        }
    }

    pub fn known(self) -> Option<i128> {
        self.binding.is_none().then_some(self.offset)
    }
}

impl Moment {
    pub const ZERO: Self = Self {
        time: Amount::ZERO,
        rank: Amount::ZERO,
    };
}
