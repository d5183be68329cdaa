//! Timelines that are built at run time, and players that hand on their time or are saved.

mod advance;
mod building;
mod playheads;
mod random;
mod times;

use easing_core::{Time, Timeline, Tween};

const fn ms(millis: i64) -> Time {
    Time::from_millis(millis)
}

struct Row {
    cells: [f32; 4],
}

/// What `tween` writes into a row of -1s.
fn shown(tween: &Tween<impl Timeline<Target = Row>>) -> [f32; 4] {
    let mut row = Row { cells: [-1.0; 4] };
    tween.apply(&mut row);
    row.cells
}
