//! Advice for the optimiser.

/// Tells the optimiser that the branch which calls this is the rare one.
#[cold]
#[inline(always)]
pub(crate) fn rarely() {}
