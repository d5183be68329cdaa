//! The entries of a menu slide in one after another. The same tween, reversed, takes them away.

use easing_core::prelude::*;

const ENTRIES: [&str; 4] = ["Continue", "New game", "Options", "Quit"];

fn main() {
    let mut slide = tween! { x: [-10; 4] -> [3; 4] over 400ms stagger 100ms back_out };

    for heading in ["opening", "closing"] {
        let mut frames = Vec::new();
        while !slide.is_finished() {
            slide.update(0.14);
            frames.push(slide.value().x);
        }
        draw(heading, &frames);
        slide.reverse();
    }
}

/// Prints the frames side by side, like a strip of film.
fn draw(heading: &str, frames: &[[f32; 4]]) {
    println!("{heading}");
    for (row, entry) in ENTRIES.iter().enumerate() {
        for x in frames {
            let line = format!("{:20}{entry:40}", "");
            let left = (20.0 - x[row]).round() as usize;
            print!("|{}", &line[left..left + 13]);
        }
        println!("|");
    }
}
