//! A button grows under the pointer. Its target changes in flight, and it never jerks, because a
//! `Follower` keeps its position and its velocity.

use easing_core::prelude::*;

const SNAPPY: Spring = Spring::from_duration(0.3, 0.4);

fn main() {
    let mut width = Follower::new(20.0, SNAPPY);

    for frame in 0..24 {
        let (note, target) = match frame {
            0..3 => ("hovered", 44.0),
            3..6 => ("pressed", 10.0),
            6..14 => ("hovered", 44.0),
            _ => ("left alone", 20.0),
        };
        width.set_target(target);
        width.update(1.0 / 30.0);

        let button = format!("[{:=^1$}]", " Play ", width.value().round() as usize);
        println!("{note:10} {}", format!("{button:^54}").trim_end());
    }
}
