//! What one pass of an `accumulate` adds: its end less its start.

use super::scene::{Moment, Scene, Side};
use super::{Kind, Nanos, Node};
use crate::stage::NUMBERS;

/// The rounding of an `f32`, with room for a few operations.
const ROUNDING: f64 = 5e-7;

pub struct Gain {
    beneath: [f64; NUMBERS],
    /// The offsets' share stays an offset, so a later motion starts from beneath it.
    offsets: [f64; NUMBERS],
    /// How large the numbers are that the gain comes from. Each pass magnifies their rounding.
    size: [f64; NUMBERS],
}

impl Gain {
    /// `left` is what each number has before the pass, or else its first start.
    pub fn of(body: &Node, left: &Scene) -> Self {
        let mut survey = Survey::default();
        survey.visit(body, true);
        let mut end = Scene {
            values: left.values,
            ..Scene::default()
        };
        end.play(body, Moment::new(body.length, Side::At));
        let ends = |i: usize| match (survey.starts[i].or(left.values[i]), end.values[i]) {
            (Some(start), Some(end)) if survey.is_moved[i] => (start, end),
            _ => (0.0, 0.0),
        };
        Self {
            beneath: std::array::from_fn(|i| ends(i).1 - ends(i).0),
            offsets: end.offsets,
            size: std::array::from_fn(|i| ends(i).0.abs() + ends(i).1.abs() + end.offsets[i].abs()),
        }
    }

    /// Turns what pass 0 shows into what this pass shows.
    pub fn add(&self, pass: Nanos, scene: &mut Scene) {
        let n = pass as f64;
        for i in 0..NUMBERS {
            scene.values[i] = scene.values[i].map(|value| value + n * self.beneath[i]);
            scene.offsets[i] += n * self.offsets[i];
            scene.slack[i] += n * self.size[i] * ROUNDING;
        }
    }
}

#[derive(Default)]
struct Survey {
    /// The start of the first step that is written for a number at the pass's time zero.
    starts: [Option<f64>; NUMBERS],
    /// A number that is only set does not accumulate.
    is_moved: [bool; NUMBERS],
}

impl Survey {
    fn visit(&mut self, node: &Node, at_zero: bool) {
        match &node.kind {
            Kind::Move(motion) | Kind::Set(motion) => motion.values(
                |_| 0.0,
                |i, start| {
                    self.is_moved[i] |= matches!(node.kind, Kind::Move(_));
                    self.starts[i] = self.starts[i].or(at_zero.then_some(start));
                },
            ),
            Kind::Group(children) => {
                for (start, child) in children {
                    self.visit(child, at_zero && *start == 0);
                }
            }
            Kind::State(_, body) => self.visit(body, at_zero),
            Kind::Repeat { passes, body, .. } => self.visit(body, at_zero && *passes > 0),
            Kind::Offset(_) | Kind::Wait | Kind::Emit(_) | Kind::Pause => {}
        }
    }
}
