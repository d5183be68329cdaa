use easing_core::Tween;
use macroquad::prelude::{Rect, vec2};

use super::motion::Toast;
use crate::kit::palette::{CORAL, CREAM, MINT};
use crate::kit::{Canvas, Style, VIEW};

const STYLE: Style = Style::mono(16.0, CREAM);
const WIDEST: f32 = 1100.0;
const LINE: f32 = 22.0;
const MOST_LINES: usize = 8;
/// The characters that are read in a second.
const READING_SPEED: f32 = 20.0;
/// In seconds. It may be in front of the hero.
const LONGEST_STAY: f32 = 8.0;

/// A message over any screen. News goes away by itself; a complaint stays until it is replaced.
#[derive(Debug)]
pub struct Notice {
    lines: Vec<String>,
    pub is_complaint: bool,
    toast: Tween<Toast>,
}

impl Notice {
    pub fn new(text: &str, is_complaint: bool) -> Self {
        let mut lines: Vec<_> = STYLE.wrap(text, WIDEST).map(str::to_owned).collect();
        // What makes a message this long is a path at its start, and the cause comes after that.
        if lines.len() > MOST_LINES {
            lines.splice(1..lines.len() - (MOST_LINES - 2), ["…".to_owned()]);
        }
        let length: usize = lines.iter().map(|line| line.chars().count()).sum();
        let stay = if is_complaint {
            f32::INFINITY
        } else {
            (length as f32 / READING_SPEED).clamp(1.2, LONGEST_STAY)
        };
        Self {
            toast: Toast::new(height(&lines), stay).play(),
            lines,
            is_complaint,
        }
    }

    pub fn update(&mut self, dt: f32) {
        self.toast.update(dt);
    }

    fn card(&self) -> Rect {
        let widths = self.lines.iter().map(|line| STYLE.width(line));
        let width = widths.fold(0.0, f32::max) + 44.0;
        let (left, top) = ((VIEW.x - width) / 2.0, self.toast.value());
        Rect::new(left, top, width, height(&self.lines))
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        let card = self.card();
        canvas.panel(card);
        canvas.rounded_border(
            card,
            16.0,
            2.0,
            if self.is_complaint { CORAL } else { MINT },
        );
        for (row, line) in self.lines.iter().enumerate() {
            let pen = card.point() + vec2(22.0, 23.0 + LINE * row as f32);
            canvas.text(line, pen, STYLE);
        }
    }
}

fn height(lines: &[String]) -> f32 {
    LINE * lines.len() as f32 + 24.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_error_of_any_length_is_on_the_screen_with_its_cause() {
        let text = format!("{}/level.toml:3: no such path", "/folder".repeat(580));
        let mut notice = Notice::new(&text, true);
        notice.update(60.0);
        let card = notice.card();
        assert!(card.x > 0.0 && card.right() < VIEW.x, "{card:?}");
        assert!(card.y > VIEW.y / 2.0 && card.bottom() < VIEW.y, "{card:?}");
        assert!(notice.lines.join(" ").ends_with(":3: no such path"));
    }
}
