use easing_core::{Follower, Sequence, Spring, Tween};
use macroquad::prelude::{KeyCode, Rect, Vec2, vec2};

use super::Transition;
use super::motion::{Arrival, Button, ButtonState, Look};
use crate::kit::palette::{CORAL, GOLD};
use crate::kit::{Canvas, Input, Style, Tint, keys};
use crate::sound::{Effect, Mix};

const ROW: f32 = 48.0;

/// A column of choices for the keyboard and the mouse, with a highlight on a spring.
#[derive(Debug)]
pub struct Menu<T = Transition> {
    entries: Vec<(String, T, Button)>,
    pub looks: Vec<Look>,
    pub selected: usize,
    /// The top left corner.
    corner: Vec2,
    width: f32,
    /// The space at the right of each row that its label leaves free.
    pub margin: f32,
    highlight: Follower<f32>,
    cascade: Tween<Sequence<Vec<Look>>>,
}

impl<T: Copy> Menu<T> {
    pub fn new(
        entries: impl IntoIterator<Item = (impl Into<String>, T)>,
        corner: Vec2,
        width: f32,
    ) -> Self {
        let entry = |(label, choice)| (Into::into(label), choice, Button::new());
        let entries: Vec<_> = entries.into_iter().map(entry).collect();
        Self {
            cascade: Sequence::stagger(0.045, (0..entries.len()).map(Arrival::new)).play(),
            looks: vec![Look::default(); entries.len()],
            entries,
            selected: 0,
            corner,
            width,
            margin: 0.0,
            highlight: Follower::new(0.0, Spring::from_duration(0.25, 0.3)),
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
        self.cascade.apply(&mut self.looks);
        for (index, (_, _, button)) in self.entries.iter_mut().enumerate() {
            if chosen == Some(index) {
                button.go(ButtonState::Pressed);
            } else if index != self.selected {
                button.go(ButtonState::Idle);
            } else if button.state() == ButtonState::Idle {
                button.go(ButtonState::Selected);
            }
            button.update(dt, &mut self.looks[index]);
        }
        chosen.map(|index| self.entries[index].1)
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        let lit = self.row(self.highlight.value());
        canvas.faded(self.looks[0].alpha, |canvas| {
            canvas.rounded(lit.offset(vec2(0.0, 3.0)), 12.0, GOLD.mix(CORAL, 0.45));
            canvas.rounded(lit, 12.0, GOLD);
        });
        for (index, ((label, ..), look)) in self.entries.iter().zip(&self.looks).enumerate() {
            let row = self.row(index as f32);
            let pen = vec2(row.x + 18.0 + look.indent + look.slide, row.center().y);
            let style = Style::bold(23.0, look.label.fade(look.alpha));
            canvas.fitted(label, pen, row.w - 36.0 - self.margin, style);
        }
    }
}
