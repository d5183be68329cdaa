use easing_core::{Follower, Spring, Tween};
use macroquad::prelude::{KeyCode, Rect, Vec2, vec2};

use super::Transition;
use super::motion::Cascade;
use crate::kit::palette::{CORAL, CREAM, GOLD, INK};
use crate::kit::{Canvas, Input, Style, Tint, keys};
use crate::sound::{Effect, Mix};

const ROW: f32 = 48.0;
const LABEL: Style = Style::bold(23.0, CREAM);

/// A column of choices for the keyboard and the mouse, with a highlight on a spring.
#[derive(Debug)]
pub struct Menu<T = Transition> {
    entries: Vec<(String, T)>,
    pub selected: usize,
    /// The top left corner.
    corner: Vec2,
    width: f32,
    /// The space at the right of each row that its label leaves free.
    pub margin: f32,
    highlight: Follower<f32>,
    cascade: Tween<Cascade>,
}

impl<T: Copy> Menu<T> {
    pub fn new(
        entries: impl IntoIterator<Item = (impl Into<String>, T)>,
        corner: Vec2,
        width: f32,
    ) -> Self {
        Self {
            entries: entries
                .into_iter()
                .map(|(label, to)| (label.into(), to))
                .collect(),
            selected: 0,
            corner,
            width,
            margin: 0.0,
            highlight: Follower::new(0.0, Spring::from_duration(0.25, 0.3)),
            cascade: Cascade::new().play(),
        }
    }

    /// The space that all its rows take.
    pub fn bounds(&self) -> Rect {
        Rect {
            h: ROW * self.entries.len() as f32 - 4.0,
            ..self.row(0.0)
        }
    }

    pub fn row(&self, index: f32) -> Rect {
        Rect::new(
            self.corner.x,
            self.corner.y + ROW * index,
            self.width,
            ROW - 4.0,
        )
    }

    /// Returns the entry that has been chosen, if one has.
    pub fn update(&mut self, dt: f32, input: &Input, mix: &mut Mix) -> Option<T> {
        let (count, was) = (self.entries.len(), self.selected);
        let under = |point: Vec2| (0..count).find(|&index| self.row(index as f32).contains(point));
        let (hovered, clicked) = (
            under(input.pointer).filter(|_| input.pointer_moved),
            input.click.and_then(under),
        );
        self.selected = clicked.or(hovered).unwrap_or(self.selected);
        let mut chosen = clicked;
        for key in &input.keys_pressed {
            match key {
                _ if keys::UP.contains(key) => self.selected = (self.selected + count - 1) % count,
                _ if keys::DOWN.contains(key) => self.selected = (self.selected + 1) % count,
                KeyCode::Enter | KeyCode::KpEnter | KeyCode::Space => {
                    chosen = chosen.or(Some(self.selected))
                }
                _ => {}
            }
        }
        if chosen.is_some() {
            mix.play(Effect::Choose);
        } else if self.selected != was {
            mix.play(Effect::Move);
        }
        self.highlight.set_target(self.selected as f32);
        self.highlight.update(dt);
        self.cascade.update(dt);
        chosen.map(|index| self.entries[index].1)
    }

    /// How much of the highlight is on the row at `index`, from 0 to 1.
    pub fn light(&self, index: usize) -> f32 {
        (1.0 - (self.highlight.value() - index as f32).abs()).max(0.0)
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        let (arrived, lit) = (self.cascade.value().arrived, self.highlight.value());
        canvas.faded(arrived[0], |canvas| {
            canvas.rounded(
                self.row(lit).offset(vec2(0.0, 3.0)),
                12.0,
                GOLD.mix(CORAL, 0.45),
            );
            canvas.rounded(self.row(lit), 12.0, GOLD);
        });
        for (index, ((label, _), arrived)) in self.entries.iter().zip(arrived).enumerate() {
            let (row, nearness) = (self.row(index as f32), self.light(index));
            let pen = vec2(
                row.x + 18.0 + 6.0 * nearness - 30.0 * (1.0 - arrived),
                row.center().y,
            );
            let color = CREAM.mix(INK, 2.0 * nearness - 0.5).fade(arrived);
            canvas.fitted(
                label,
                pen,
                row.w - 36.0 - self.margin,
                Style { color, ..LABEL },
            );
        }
    }
}
