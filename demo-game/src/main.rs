//! Starts Tween Peaks.

use std::process::ExitCode;

use clap::Parser;
use demo_game::cli::Options;
use demo_game::lab::Lab;
use demo_game::screens::{Screen, Title};

fn main() -> ExitCode {
    let options = Options::parse();
    let screen = match options.lab.as_ref().map(|page| Lab::new(page.as_deref())) {
        None => Screen::Title(Title),
        Some(Ok(lab)) => Screen::Lab(Box::new(lab)),
        Some(Err(message)) => {
            eprintln!("error: {message}");
            return ExitCode::FAILURE;
        }
    };
    demo_game::window::run(screen, options);
    ExitCode::SUCCESS
}
