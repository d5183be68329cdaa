//! Repeats, for tweens and tracks alike.

/// The passes of a `repeat` or `loop`, and the way from a time outside to a time in its body.
#[derive(Clone, Copy, Debug)]
pub struct Passes {
    /// The nanoseconds that one pass takes.
    pub(crate) period: i64,
    /// How many passes there are; `None` for a `loop`.
    pub(crate) count: Option<i64>,
    pub(crate) yoyo: bool,
}

impl Passes {
    /// `repeat count { … }`, with a body of `period` nanoseconds.
    #[inline(always)]
    pub const fn repeat(count: i64, period: i64) -> Self {
        Self {
            period,
            count: Some(count),
            yoyo: false,
        }
    }

    /// `loop { … }`, with a body of `period` nanoseconds.
    #[inline(always)]
    pub const fn endless(period: i64) -> Self {
        let count = if period == 0 { Some(1) } else { None };
        Self {
            period,
            count,
            yoyo: false,
        }
    }

    /// Mirrors every second pass.
    #[inline(always)]
    pub const fn yoyo(self) -> Self {
        Self { yoyo: true, ..self }
    }

    #[inline(always)]
    pub(crate) fn is_mirrored(self, pass: i64) -> bool {
        self.yoyo && pass & 1 == 1
    }

    /// The time in the body, `time >= 0` after the first pass began, and whether that pass is
    /// mirrored. With no passes it is -1, before everything in the body.
    #[inline(always)]
    pub fn at_time(self, time: i64) -> (i64, bool) {
        let (pass, offset) = match self.count {
            Some(0) => return (-1, false),
            Some(count) if time >= count.saturating_mul(self.period) => (count - 1, self.period),
            // Unsigned division by a constant is the cheaper one.
            _ => {
                let (time, period) = (time as u64, self.period as u64);
                ((time / period) as i64, (time % period) as i64)
            }
        };
        let mirrored = self.is_mirrored(pass);
        (
            if mirrored {
                self.period - offset
            } else {
                offset
            },
            mirrored,
        )
    }
}
