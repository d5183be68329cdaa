//! Gives each step its start, its length and the values that it goes between.

use super::motion::{Move, Way, easing};
use super::scene::{Moment, Scene, Side};
use super::{FOREVER, Kind, Nanos, Node};
use crate::generator::syntax::*;
use crate::inputs::{Inputs, PATHS};

/// The whole timeline, and what each channel holds before its first step.
pub fn lay_out(program: &Program, inputs: &Inputs) -> (Node, Scene) {
    let mut layout = Layout {
        inputs,
        first: Scene::default(),
        left: Scene::default(),
    };
    (layout.sequence(&program.body), layout.first)
}

struct Layout<'a> {
    inputs: &'a Inputs,
    first: Scene,
    /// What the steps so far have left.
    left: Scene,
}

fn node(length: Nanos, kind: Kind) -> Node {
    let length = length.min(FOREVER);
    Node { length, kind }
}

/// Negative and NaN lengths are zero.
fn length(seconds: f64) -> Nanos {
    ((seconds * 1e9).round() as Nanos).clamp(0, FOREVER)
}

/// The channel that a step names after `facing`.
fn facing(step: &Step) -> Option<Channel> {
    match step {
        Step::Motion(Motion {
            channel,
            route: Route::Follow { facing: true, .. },
            ..
        }) => channel.heading(),
        _ => None,
    }
}

impl Layout<'_> {
    fn sequence(&mut self, sequence: &Sequence) -> Node {
        let (mut children, mut start, mut end) = (Vec::new(), 0, 0);
        for (join, group) in sequence {
            let lead = match join {
                Join::Then => 0,
                Join::Overlap(span) => self.span(*span),
            };
            // A finite time before never is never.
            let is_never = end == FOREVER && lead < FOREVER;
            start = if is_never {
                end
            } else {
                (end - lead).max(start)
            };
            for step in group {
                let child = self.step(step);
                end = end.max(start + child.length).min(FOREVER);
                children.push((start, child));
            }
        }
        node(end, Kind::Group(children))
    }

    fn step(&mut self, step: &Step) -> Node {
        match step {
            Step::Motion(motion) => self.motion(motion),
            Step::Set(channel, value) => {
                let to = self.value(*channel, value);
                let from = to.clone();
                self.place(Move {
                    channel: *channel,
                    way: Way::Line { from, to },
                    each: 0,
                    gap: 0,
                    ease: Box::new(|t| t),
                })
            }
            Step::Wait(span) => node(self.span(*span), Kind::Wait),
            Step::Emit { code, .. } => node(0, Kind::Emit(*code)),
            Step::Pause => node(0, Kind::Pause),
            Step::Block(body) => self.sequence(body),
            Step::State(name, body) => {
                let body = self.sequence(body);
                node(body.length, Kind::State(*name, body.into()))
            }
            Step::Repeat { count, yoyo, body } => self.repeat(*count, *yoyo, body),
        }
    }

    fn repeat(&mut self, count: Option<Count>, yoyo: bool, body: &Sequence) -> Node {
        let headings = steps(body).into_iter().filter_map(facing).collect();
        let before = self.left.clone();
        let body = Box::new(self.sequence(body));
        self.left = self.first.clone();
        self.left.values.extend(before.values);
        let passes = match count {
            Some(Count::Literal(count)) => count.into(),
            Some(Count::Input(slot)) => self.inputs.counts[slot].max(0).into(),
            None if body.length == 0 => 1,
            None => FOREVER,
        };
        let length = count.map_or(FOREVER, |_| passes * body.length);
        self.leave(node(
            length,
            Kind::Repeat {
                passes,
                yoyo,
                headings,
                body,
            },
        ))
    }

    fn motion(&mut self, motion: &Motion) -> Node {
        let channel = motion.channel;
        let way = match &motion.route {
            Route::To(from, to) | Route::By(from, to) => {
                let from = match from {
                    Some(from) => self.value(channel, from),
                    None => self.left.values[&channel].clone(),
                };
                let mut to = self.value(channel, to);
                if let Route::By(..) = motion.route {
                    to.iter_mut().zip(&from).for_each(|(by, from)| *by += from);
                }
                Way::Line { from, to }
            }
            &Route::Follow { path, facing } => {
                let points = PATHS[path].map(|point| point.map(f64::from));
                Way::Path { points, facing }
            }
        };
        let each = match motion.pace {
            Pace::Over(span) => self.span(span),
            Pace::At(speed) => length(way.distance(channel) / f64::from(speed)),
            Pace::AtInput(i) => length(way.distance(channel) / f64::from(self.inputs.speeds[i])),
        };
        self.place(Move {
            channel,
            way,
            each,
            gap: motion.stagger.map_or(0, |gap| self.span(gap)),
            ease: easing(motion.curve, self.inputs),
        })
    }

    fn place(&mut self, motion: Move) -> Node {
        for (channel, start) in motion.values(|_| 0.0) {
            self.first.values.entry(channel).or_insert(start);
        }
        let gaps = motion.channel.shape().0 as Nanos - 1;
        self.leave(node(motion.each + gaps * motion.gap, Kind::Move(motion)))
    }

    /// A step leaves what it shows at its end.
    fn leave(&mut self, node: Node) -> Node {
        self.left.play(&node, Moment::new(node.length, Side::At));
        node
    }

    fn span(&self, span: Span) -> Nanos {
        match span {
            Span::Ticks(ticks) => Nanos::from(ticks * TICK_MILLIS) * 1_000_000,
            Span::Input(slot) => length(self.inputs.seconds[slot]),
        }
    }

    fn value(&self, channel: Channel, value: &Value) -> Vec<f64> {
        match value {
            Value::Literal(numbers) => numbers.iter().copied().map(f64::from).collect(),
            Value::Input(i) | Value::Computed(i) => self.inputs.stages[*i].numbers(channel),
        }
    }
}
