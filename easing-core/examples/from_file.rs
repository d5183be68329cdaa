//! An animation that is data: keyframes from `lift.toml`, or from the file that you name.
//!
//! `cargo run --example from_file --features serde -- [FILE]`

use std::error::Error;
use std::process::ExitCode;

use easing_core::prelude::*;

const LIFT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/lift.toml");

/// Any serde format will do. Loading checks the keys, and an error says which one is wrong.
fn load(file: &str) -> Result<Track<f32>, Box<dyn Error>> {
    Ok(toml::from_str(&std::fs::read_to_string(file)?)?)
}

fn main() -> ExitCode {
    let file = std::env::args().nth(1).unwrap_or(LIFT.to_owned());
    let mut lift = match load(&file) {
        Ok(track) => track.play(),
        Err(error) => {
            eprintln!("{file}: {error}");
            return ExitCode::FAILURE;
        }
    };

    for _ in 0..=32 {
        let (time, height) = (lift.elapsed().as_secs_f32(), lift.value());
        let column = height.clamp(0.0, 60.0).round() as usize;
        println!("{time:5.2} s {height:6.1} |{:column$}#", "");
        lift.update(0.125);
    }
    ExitCode::SUCCESS
}
