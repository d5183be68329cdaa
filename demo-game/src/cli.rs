//! The command line.

use std::path::PathBuf;

use clap::Parser;

/// Tween Peaks: a small platformer in which everything that moves is driven by easing-core.
#[derive(Debug, Default, Parser)]
#[command(version)]
pub struct Options {
    /// Open the lab, at PAGE if one is given
    #[arg(long, value_name = "PAGE")]
    pub lab: Option<Option<String>>,

    /// Save the picture as a PNG file and exit
    #[arg(long, value_name = "FILE")]
    pub screenshot: Option<PathBuf>,

    /// The game time of the screenshot
    #[arg(
        long,
        value_name = "SECONDS",
        default_value_t = 0.0,
        requires = "screenshot"
    )]
    pub at: f32,

    /// Print a line whenever the screen or its state changes
    #[arg(long)]
    pub trace: bool,
}
