//! Makes programs from seeds. The build script prints them for the macro, and the tests make the
//! same ones again for the reference interpreter.

mod long;
mod random;
mod source;
pub mod syntax;

use syntax::Program;

/// Which program to make.
#[derive(Clone, Copy, Debug)]
pub enum Recipe {
    /// A small program over the whole grammar, from a seed.
    Random(u64),
    /// 1,000 steps with nothing left to run time.
    LongLiteral,
    /// 1,000 steps with run-time values and durations.
    LongRunTime,
    /// 1,000 steps with events, pauses and states.
    LongWithCues,
}

impl Recipe {
    pub fn program(self) -> Program {
        match self {
            Self::Random(seed) => random::program(seed),
            Self::LongLiteral => long::literal(),
            Self::LongRunTime => long::run_time(),
            Self::LongWithCues => long::with_cues(),
        }
    }
}
