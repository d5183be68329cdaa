use std::path::PathBuf;

use clap::{ArgGroup, Parser};
use glam::{Vec2, vec2};

use crate::document::Printable;

/// Tween Peaks: a small platformer in which everything that moves is driven by easing-core.
#[derive(Debug, Parser)]
#[command(version, group(ArgGroup::new("game").args(["level", "replay"])))]
pub struct Options {
    /// Play a built-in level (1, 2 or 3), or a level file, which is reloaded when it is saved
    #[arg(long, value_name = "N|FILE")]
    pub level: Option<PathBuf>,

    /// Open the lab, at PAGE if one is given
    #[arg(long, value_name = "PAGE", conflicts_with = "game")]
    pub lab: Option<Option<String>>,

    /// Play the level's winning run
    #[arg(long, requires = "level", conflicts_with_all = ["replay", "lab"])]
    pub autoplay: bool,

    /// Save what is played of the level as a replay
    #[arg(long, value_name = "FILE", requires = "level", conflicts_with_all = ["replay", "lab", "screenshot"])]
    pub record: Option<PathBuf>,

    /// Play a replay
    #[arg(long, value_name = "FILE")]
    pub replay: Option<PathBuf>,

    /// Run with no window, print the score, and exit with 0 only on a win
    #[arg(long, requires = "game", conflicts_with_all = ["screenshot", "lab"])]
    pub headless: bool,

    /// Start with the hero's feet at this column and row of the level
    #[arg(long, value_name = "X,Y", value_parser = place, requires = "level")]
    #[arg(conflicts_with_all = ["autoplay", "record", "replay", "headless", "lab"])]
    pub start: Option<Vec2>,

    /// Start with the overlay of paths and source on, as Tab does
    #[arg(long)]
    pub overlay: bool,

    /// The size of the window
    #[arg(long, value_name = "WxH", value_parser = size, default_value = "1280x720")]
    pub size: Vec2,

    /// Save the picture as a PNG file and exit
    #[arg(long, value_name = "FILE")]
    pub screenshot: Option<PathBuf>,

    /// The game time of the screenshot
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value_t = 0.0, requires = "screenshot")]
    pub at: f32,

    /// Save this many pictures, 20 to a second, with a number added to each name
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=9999), requires = "screenshot")]
    pub frames: Option<u32>,

    /// Print a line whenever the screen or its state changes
    #[arg(long)]
    pub trace: bool,

    /// Print the licences of the fonts
    #[arg(long, exclusive = true)]
    pub licenses: bool,
}

impl Options {
    /// Reads the command line, or says what is wrong with it and exits.
    pub fn read() -> Self {
        Self::try_parse().unwrap_or_else(|error| {
            // clap quotes a bad argument as it is, so it is given a harmless copy to complain of.
            let copies =
                std::env::args_os().map(|text| Printable(text.to_string_lossy()).to_string());
            Self::try_parse_from(copies).err().unwrap_or(error).exit()
        })
    }
}

fn pair(text: &str, separator: char) -> Option<Vec2> {
    let (x, y) = text.split_once(separator)?;
    Some(vec2(x.trim().parse().ok()?, y.trim().parse().ok()?)).filter(|pair| pair.is_finite())
}

fn place(text: &str) -> Result<Vec2, &'static str> {
    pair(text, ',').ok_or("expected a column and a row, such as 52.5,12")
}

fn size(text: &str) -> Result<Vec2, &'static str> {
    let is_sensible = |size: &Vec2| size.min_element() >= 90.0 && size.max_element() <= 8192.0;
    pair(text, 'x')
        .filter(is_sensible)
        .ok_or("expected a width and a height from 90 to 8192, such as 1280x720")
}

fn seconds(text: &str) -> Result<f32, &'static str> {
    text.parse()
        .ok()
        .filter(|seconds| (0.0..=3600.0).contains(seconds))
        .ok_or("expected a number from 0 to 3600")
}
