//! Timelines that are built at run time, and players that hand on their time or are saved.

mod advance;
mod playheads;
mod times;

use easing_core::Time;

const fn ms(millis: i64) -> Time {
    Time::from_millis(millis)
}
