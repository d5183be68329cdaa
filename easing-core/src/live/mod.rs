//! Edit a `tween!` while the game runs.
//!
//! Switching the `live` feature on is all that it takes. Each saved edit is answered on standard
//! error, and through [`reports`] for a game to show. `docs/live.md` in the repository says what can
//! change, and what it costs.
//!
//! ```
//! if let Some(report) = easing_core::live::reports().last() {
//!     println!("{report}"); // src/main.rs:12: applied
//! }
//! ```

#![allow(
    missing_debug_implementations,
    reason = "only generated code sees most of these types"
)]

mod compiled;
mod edit;
mod few;
mod file;
mod host;
mod inputs;
mod kept;
mod lane;
mod numbers;
mod refusal;
mod report;
mod session;
mod site;
mod sort;
mod watch;

pub use report::{Outcome, Report, reports};

/// What the code that `tween!` generates calls.
#[doc(hidden)]
pub mod generated {
    pub use super::compiled::{Origin, Part, Slot};
    pub use super::host::{Edited, Host, edited, wrap};
    pub use super::kept::{Extra, HasSpare, LacksSpare, Spare, SpareFor};
    pub use super::lane::{HasOpening, LacksOpening, Lane, LaneWish, Link, Played};
    pub use super::numbers::Numbers;
    pub use super::session::{Answer, Job, Wish};
    pub use super::site::{Site, Version};
    pub use super::sort::{Probe, Sort};
}
