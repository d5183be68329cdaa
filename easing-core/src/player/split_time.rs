/// Nanoseconds in two halves, as a `Batch` keeps them.
///
/// A loop that loads nothing wider than 32 bits gets twice as many lanes in each vector, and SSE2
/// cannot compare 64-bit numbers at all.
#[derive(Clone, Copy, Debug)]
pub struct SplitTime {
    pub(crate) high: i32,
    pub(crate) low: u32,
}

impl SplitTime {
    /// The same time in halves.
    #[inline(always)]
    pub const fn new(nanos: i64) -> Self {
        Self {
            high: (nanos >> 32) as i32,
            low: nanos as u32,
        }
    }

    /// The same time in one piece.
    #[inline(always)]
    pub const fn nanos(self) -> i64 {
        (self.high as i64) << 32 | self.low as i64
    }

    /// Whether this comes before `time`. It must be later than `i64::MIN + 2³²`.
    #[inline(always)]
    pub const fn is_before(self, time: i64) -> bool {
        self.high.wrapping_sub((self.low < time as u32) as i32) < (time >> 32) as i32
    }

    /// The time from `start` to this. It wraps round.
    #[inline(always)]
    pub const fn since(self, start: i64) -> Self {
        let borrow = (self.low < start as u32) as i32;
        Self {
            high: self
                .high
                .wrapping_sub(borrow)
                .wrapping_sub((start >> 32) as i32),
            low: self.low.wrapping_sub(start as u32),
        }
    }

    /// The low 32 bits of this shifted right, by at most 32.
    #[inline(always)]
    pub(crate) const fn shifted(self, bits: u32) -> i32 {
        let high = if bits > 0 {
            self.high << (32 - bits)
        } else {
            0
        };
        let low = if bits < 32 { self.low >> bits } else { 0 };
        high | low as i32
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) const fn plus(self, other: Self) -> Self {
        let low = self.low.wrapping_add(other.low);
        Self {
            high: self.high + other.high + (low < other.low) as i32,
            low,
        }
    }

    /// `self` or `other`, with no branch.
    #[inline(always)]
    pub(crate) const fn or(self, keep: bool, other: Self) -> Self {
        Self {
            high: if keep { self.high } else { other.high },
            low: if keep { self.low } else { other.low },
        }
    }
}
