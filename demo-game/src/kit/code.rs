//! Rust and `tween!` source, coloured.

use macroquad::prelude::{Color, Vec2, vec2};

use super::palette::{CREAM, GOLD, MINT, MIST, PEACH, ROSE, SKY};
use super::{Canvas, Style, Tint};

const KEYWORDS: &str = "accumulate and at blend by emit emits facing follow for go graph let loop \
    moving mut over overlap pause play pub repeat stagger state struct then wait yoyo";

impl Canvas {
    /// The width of one character of code, as a fraction of its size.
    pub const CODE_ADVANCE: f32 = 0.6;
    /// The distance between lines of code, as a fraction of their size.
    pub const CODE_LEADING: f32 = 1.4;

    /// Draws lines of code, the first placed as [`text`](Self::text) places it, and returns the
    /// width of the longest and the height of all.
    pub fn code(&mut self, code: &str, at: Vec2, size: f32) -> Vec2 {
        let mut extent = Vec2::ZERO;
        for line in code.lines() {
            let mut x = 0.0;
            for (token, color) in tokens(line) {
                x += self.text(token, at + vec2(x, extent.y), Style::mono(size, color));
            }
            extent = vec2(extent.x.max(x), extent.y + Self::CODE_LEADING * size);
        }
        extent
    }
}

fn tokens(mut rest: &str) -> impl Iterator<Item = (&str, Color)> {
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let span = |goes_on: fn(char) -> bool| rest.find(|c| !goes_on(c)).unwrap_or(rest.len());
        let (length, color) = if rest.starts_with("//") {
            (rest.len(), MIST.fade(0.7))
        } else if first == '"' {
            (rest[1..].find('"').map_or(rest.len(), |end| end + 2), MINT)
        } else if first.is_ascii_digit() {
            (span(|c| c.is_alphanumeric() || c == '.' || c == '_'), PEACH)
        } else if first.is_alphabetic() || first == '_' {
            let length = span(|c| c.is_alphanumeric() || c == '_');
            (length, word_color(&rest[..length], &rest[length..]))
        } else {
            (first.len_utf8(), MIST)
        };
        let (token, after) = rest.split_at(length);
        rest = after;
        Some((token, color))
    })
}

fn word_color(word: &str, after: &str) -> Color {
    if KEYWORDS.split(' ').any(|keyword| keyword == word) {
        ROSE
    } else if word.starts_with(char::is_uppercase) {
        GOLD
    } else if after.starts_with(['(', '!']) {
        SKY
    } else if is_easing(word) {
        MINT
    } else {
        CREAM
    }
}

fn is_easing(word: &str) -> bool {
    word.ends_with("_in")
        || word.ends_with("_out")
        || ["linear", "smoothstep", "smootherstep", "rebound"].contains(&word)
}
