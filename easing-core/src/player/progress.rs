//! How far a motion has come. Every player works it out by this one rule.

/// The fraction of `length > 0` that `elapsed` is, where `0 <= elapsed <= length`.
///
/// Both are cut to 31 bits first, which is more than an `f32` keeps: every vector instruction set
/// can convert those, so a `Batch` gets the very same bits.
#[inline(always)]
pub const fn progress(elapsed: i64, length: i64) -> f32 {
    progress_in(elapsed, span(length))
}

/// What up to four easings give for one progress.
pub type Eased = [f32; 4];

/// A length with the part of [`progress`] that depends on nothing else: its nanoseconds, its
/// `excess`, and the bits of the divisor. As a tuple of integers it has whatever traits a user
/// derives for the tween that keeps it.
pub type Span = (i64, u32, u32);

/// Prepares a `length >= 0`.
#[inline(always)]
pub const fn span(length: i64) -> Span {
    let excess = excess(length);
    (length, excess, cut(length, excess).to_bits())
}

#[inline(always)]
pub(crate) const fn progress_in(elapsed: i64, (_, excess, divisor): Span) -> f32 {
    cut(elapsed, excess) / f32::from_bits(divisor)
}

#[inline(always)]
const fn cut(nanos: i64, excess: u32) -> f32 {
    (nanos as u64 >> excess) as i32 as f32
}

/// How many more than 31 bits `length >= 0` has.
#[inline(always)]
pub(crate) const fn excess(length: i64) -> u32 {
    33_u32.saturating_sub(length.leading_zeros())
}
