//! A route that is drawn, not typed: a guard walks the path named "patrol" in `courtyard.svg`, or
//! the path that you name in a file of your own.
//!
//! `cargo run --example from_drawing --features svg-file -- [FILE [NAME]]`

use std::error::Error;
use std::process::ExitCode;

use easing_core::Drawing;
use easing_core::prelude::*;

const COURTYARD: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/courtyard.svg");
const COLUMNS: usize = 64;
const ROWS: usize = 16;

type Point = [f32; 2];

/// The name is an id, or the label that Inkscape shows. A wrong one gets a list of the right ones.
fn load(file: &str, name: &str) -> Result<MotionPath<Point>, Box<dyn Error>> {
    let drawing = Drawing::parse(&std::fs::read_to_string(file)?)?;
    Ok(drawing.path(name)?)
}

fn main() -> ExitCode {
    let file = std::env::args().nth(1).unwrap_or(COURTYARD.to_owned());
    let name = std::env::args().nth(2).unwrap_or("patrol".to_owned());
    let route = match load(&file, &name) {
        Ok(route) => route,
        Err(error) => {
            eprintln!("{file}: {error}");
            return ExitCode::FAILURE;
        }
    };

    let mut guard = tween! { pos: follow route facing dir over 6s };
    let mut footprints = Vec::new();
    while !guard.is_finished() {
        guard.update(0.1);
        footprints.push((guard.value().pos, guard.value().dir));
    }
    println!("{name} is {:.0} pixels long", route.length());
    print(&footprints);
    ExitCode::SUCCESS
}

/// Prints an arrow for each position and direction, scaled to fit.
fn print(footprints: &[(Point, Point)]) {
    let cell = |position: Point, axis: usize, cells: usize| {
        let all = || footprints.iter().map(|(position, _)| position[axis]);
        let (low, high) = (
            all().fold(f32::MAX, f32::min),
            all().fold(f32::MIN, f32::max),
        );
        ((position[axis] - low) / (high - low) * (cells - 1) as f32).round() as usize
    };
    let mut picture = [[' '; COLUMNS]; ROWS];
    for &(position, [dx, dy]) in footprints {
        picture[cell(position, 1, ROWS)][cell(position, 0, COLUMNS)] = match dx.abs() > dy.abs() {
            true if dx > 0.0 => '>',
            true => '<',
            false if dy > 0.0 => 'v',
            false => '^',
        };
    }
    for row in picture {
        println!("{}", String::from_iter(row).trim_end());
    }
}
