//! What the `live` feature adds to the overlay: the source as it was saved, and the answer to it.

use std::path::Path;

use easing_core::live::{Outcome, Report, reports};
use macroquad::prelude::{Rect, vec2};

use super::Listing;
use crate::kit::palette::{CORAL, CREAM, GOLD, INK, MINT};
use crate::kit::{Canvas, Style, Tint, VIEW};

const STYLE: Style = Style::mono(15.0, CREAM);
const LINE: f32 = 21.0;
const MOST_LINES: usize = 4;

/// The latest report that has been taken in.
#[derive(Debug, Default)]
pub struct Edits(Option<Report>);

impl Edits {
    /// Writes the edits that are new since the last call into `listings`.
    pub fn update(&mut self, listings: &mut [Listing]) {
        let seen = self.0.as_ref().map_or(0, Report::number);
        for report in reports().into_iter().filter(|it| it.number() > seen) {
            // Files in other folders have items of the same names.
            let is_edited = |it: &&mut Listing| {
                report.name() == Some(it.name) && Path::new(report.file()).ends_with(it.file)
            };
            if let Some(listing) = listings.iter_mut().find(is_edited) {
                listing.rewrite(report.source());
            }
            self.0 = Some(report);
        }
    }

    /// Draws the latest report, above the hints.
    pub fn draw(&self, canvas: &mut Canvas) {
        let color = match self.0.as_ref().map(Report::outcome) {
            Some(Outcome::Applied) => MINT,
            Some(Outcome::Mistake | Outcome::NeedsRebuild) => CORAL,
            _ => GOLD,
        };
        let invitation = || "live: edit a tween! in demo-game/src, and save it".to_owned();
        let text = self.0.as_ref().map_or_else(invitation, Report::to_string);
        let lines: Vec<_> = STYLE.wrap(&text, VIEW.x - 120.0).take(MOST_LINES).collect();
        let widths = lines.iter().map(|line| STYLE.width(line));
        let size = vec2(widths.fold(0.0, f32::max), LINE * lines.len() as f32) + vec2(32.0, 14.0);
        let (left, top) = ((VIEW.x - size.x) / 2.0, VIEW.y - 54.0 - size.y);
        let card = Rect::new(left, top, size.x, size.y);
        canvas.rounded(card, 12.0, INK.fade(0.95));
        canvas.rounded_border(card, 12.0, 2.0, color);
        for (row, line) in lines.into_iter().enumerate() {
            let pen = card.point() + vec2(16.0, 7.0 + LINE * (row as f32 + 0.5));
            canvas.text(line, pen, STYLE);
        }
    }
}
