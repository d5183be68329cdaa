//! The points that the user has placed, in whole units from the board's top left corner.

use macroquad::prelude::{Vec2, vec2};

use super::BOARD;

/// How near a point may come to the edge of the board.
const MARGIN: f32 = 14.0;

/// Which of a point's two handles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Before,
    After,
}

/// A point, with all that any kind of spline wants to know about it.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub at: Vec2,
    /// The way from the point to each of its handles.
    arms: [Vec2; 2],
    /// Until the user moves a handle, both follow the neighbouring points.
    is_aimed_by_hand: bool,
    pub weight: f32,
}

impl Node {
    fn new(at: Vec2) -> Self {
        Self {
            at,
            arms: [Vec2::ZERO; 2],
            is_aimed_by_hand: false,
            weight: 1.0,
        }
    }

    /// Where a handle is. The edge of the board holds it in, so that it can always be reached.
    pub fn handle(&self, side: Side) -> Vec2 {
        on_board(self.at + self.arms[side as usize])
    }

    /// Moves a handle, and the other one opposite it if `is_mirrored`.
    pub fn set_handle(&mut self, side: Side, to: Vec2, is_mirrored: bool) {
        let arm = on_board(to) - self.at;
        if is_mirrored {
            self.arms = [-arm; 2];
        }
        self.arms[side as usize] = arm;
        self.is_aimed_by_hand = true;
    }
}

/// The nearest place to `at` where a point may lie.
pub fn on_board(at: Vec2) -> Vec2 {
    at.round().clamp(Vec2::splat(MARGIN), BOARD.size() - MARGIN)
}

/// A list of points.
#[derive(Debug)]
pub struct Sketch {
    pub nodes: Vec<Node>,
}

impl Sketch {
    pub const FEWEST: usize = 3;
    /// The code for more would not fit its panel.
    pub const MOST: usize = 12;

    /// The points are unevenly spaced, which is when the parameter and the distance differ most.
    pub fn new() -> Self {
        let points = [
            [150, 350],
            [90, 210],
            [180, 80],
            [270, 120],
            [340, 240],
            [740, 80],
            [790, 330],
        ];
        let nodes = points.map(|[x, y]| Node::new(vec2(x as f32, y as f32)));
        Self {
            nodes: nodes.into(),
        }
    }

    /// Adds a point where it makes the line through all of them the least longer, and returns its
    /// index, unless there is no room.
    pub fn insert(&mut self, at: Vec2, is_loop: bool) -> Option<usize> {
        let (at, count) = (on_board(at), self.nodes.len());
        let detour = |index: usize| {
            let [before, after] = [index + count - 1, index].map(|i| self.nodes[i % count].at);
            match index {
                0 if !is_loop => at.distance(after),
                _ if !is_loop && index == count => at.distance(before),
                _ => at.distance(before) + at.distance(after) - before.distance(after),
            }
        };
        let places = usize::from(is_loop)..=count;
        let index = places.min_by(|&a, &b| detour(a).total_cmp(&detour(b)));
        let index = index.filter(|_| count < Self::MOST)?;
        self.nodes.insert(index, Node::new(at));
        Some(index)
    }

    /// Removes a point, unless too few would be left.
    pub fn remove(&mut self, index: usize) -> Option<Node> {
        (self.nodes.len() > Self::FEWEST).then(|| self.nodes.remove(index))
    }

    /// Lays the handles that the user has not moved along the line between their point's
    /// neighbours, each a third as long as the way to the neighbour on its side.
    pub fn aim_handles(&mut self, is_loop: bool) {
        let count = self.nodes.len();
        for index in 0..count {
            let neighbours = if is_loop {
                [(index + count - 1) % count, (index + 1) % count]
            } else {
                [index.saturating_sub(1), (index + 1).min(count - 1)]
            };
            let [before, after] = neighbours.map(|i| self.nodes[i].at - self.nodes[index].at);
            let way =
                (after.normalize_or_zero() - before.normalize_or_zero()).normalize_or(Vec2::X);
            // An end has one neighbour, and a Hermite spline wants its arrow all the same.
            let [back, forth] = [(before, after), (after, before)].map(|(own, other)| {
                let length = if own == Vec2::ZERO { other } else { own }.length();
                (way * (length / 3.0).clamp(24.0, 110.0)).round()
            });
            if !self.nodes[index].is_aimed_by_hand {
                self.nodes[index].arms = [-back, forth];
            }
        }
    }
}
