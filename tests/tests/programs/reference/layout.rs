//! Gives each step its start, its length and the values that it goes between.

use super::gain::Gain;
use super::motion::{Move, Way, easing};
use super::scene::{Moment, Scene, Side};
use super::{FOREVER, Kind, Nanos, Node};
use crate::generator::syntax::*;
use crate::inputs::{Inputs, PATHS};
use crate::stage::NUMBERS;

/// The whole timeline, and what each channel holds before its first step.
pub fn lay_out(program: &Program, inputs: &Inputs) -> (Node, Scene) {
    let mut layout = Layout {
        inputs,
        target: inputs.target.numbers(),
        is_open: program.form.open,
        first: Scene::default(),
        left: Scene::default(),
    };
    let root = layout.sequence(&program.body);
    // What has nothing but offsets starts from the target.
    for step in steps(&program.body) {
        if let Step::Offset(offset) = step {
            for i in inputs.place_of(offset.channel) {
                layout.first.values[i].get_or_insert(layout.target[i]);
            }
        }
    }
    (root, layout.first)
}

struct Layout<'a> {
    inputs: &'a Inputs,
    target: [f64; NUMBERS],
    /// The steps in hand are an open tween's own, and not those of an operand.
    is_open: bool,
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
            Step::Set(channel, value) => self.set(*channel, value),
            Step::Offset(offset) => self.offset(offset),
            Step::Play(operand) => {
                let is_open = std::mem::replace(&mut self.is_open, false);
                let node = self.sequence(&operand.body);
                self.is_open = is_open;
                node
            }
            Step::Wait(span) => node(self.span(*span), Kind::Wait),
            Step::Emit { code, .. } => node(0, Kind::Emit(*code)),
            Step::Pause => node(0, Kind::Pause),
            Step::Block(body) => self.sequence(body),
            Step::State(name, body) => {
                let body = self.sequence(body);
                node(body.length, Kind::State(*name, body.into()))
            }
            Step::Repeat {
                count,
                passes,
                body,
            } => self.repeat(*count, *passes, body),
        }
    }

    fn repeat(&mut self, count: Option<Count>, kind: Passes, body: &Sequence) -> Node {
        let headings = steps(body).into_iter().filter_map(facing);
        let headings = headings
            .flat_map(|heading| self.inputs.place_of(heading))
            .collect();
        let before = self.left;
        let body = Box::new(self.sequence(body));
        self.left.values = std::array::from_fn(|i| before.values[i].or(self.first.values[i]));
        let gain = (kind == Passes::Accumulate).then(|| Gain::of(&body, &self.left).into());
        let passes = match count {
            Some(count) => self.inputs.count(count).max(0).into(),
            None if body.length == 0 => 1,
            None => FOREVER,
        };
        let length = count.map_or(FOREVER, |_| passes * body.length);
        let yoyo = kind == Passes::Yoyo;
        self.leave(node(
            length,
            Kind::Repeat {
                passes,
                yoyo,
                headings,
                gain,
                body,
            },
        ))
    }

    fn set(&mut self, channel: Channel, value: &Value) -> Node {
        let to = self.value(channel, value);
        let set = self.line(channel, to.clone(), to);
        for i in set.place.clone().filter(|_| self.is_open) {
            self.first.values[i].get_or_insert(self.target[i]);
        }
        self.begin(&set);
        self.leave(node(0, Kind::Set(set)))
    }

    fn offset(&mut self, offset: &Offset) -> Node {
        let sign = if offset.subtracts { -1.0 } else { 1.0 };
        let amount = self.value(offset.channel, &offset.amount);
        let to = amount.iter().map(|number| sign * number).collect();
        let motion = Move {
            each: self.span(offset.span),
            ease: easing(offset.curve, self.inputs),
            ..self.line(offset.channel, vec![0.0; amount.len()], to)
        };
        node(motion.each, Kind::Offset(motion))
    }

    /// A motion that takes no time.
    fn line(&self, channel: Channel, from: Vec<f64>, to: Vec<f64>) -> Move {
        Move {
            channel,
            place: self.inputs.place_of(channel),
            way: Way::Line { from, to },
            each: 0,
            gap: 0,
            ease: Box::new(|t| t),
        }
    }

    fn motion(&mut self, motion: &Motion) -> Node {
        let channel = motion.channel;
        let way = match &motion.route {
            Route::To(from, to) | Route::By(from, to) => {
                let from = match from {
                    Some(from) => self.value(channel, from),
                    None => self.left_in(channel),
                };
                let mut to = self.value(channel, to);
                if let Route::By(..) = motion.route {
                    to.iter_mut().zip(&from).for_each(|(by, from)| *by += from);
                }
                Way::Line { from, to }
            }
            &Route::Follow { path, facing } => {
                let points = PATHS[path].map(|point| point.map(f64::from));
                let heading = channel.heading().filter(|_| facing);
                let heading = heading.map_or(0..0, |heading| self.inputs.place_of(heading));
                Way::Path { points, heading }
            }
        };
        let at = |speed: f64| length(way.distance(channel) / speed);
        let each = match motion.pace {
            Pace::Over(span) => self.span(span),
            Pace::At(Speed::Literal(speed)) => at(speed.into()),
            Pace::At(Speed::Input(slot)) => at(self.inputs.speeds[slot].into()),
        };
        let motion = Move {
            channel,
            place: self.inputs.place_of(channel),
            way,
            each,
            gap: motion.stagger.map_or(0, |gap| self.span(gap)),
            ease: easing(motion.curve, self.inputs),
        };
        self.begin(&motion);
        let gaps = channel.shape().0 as Nanos - 1;
        self.leave(node(motion.each + gaps * motion.gap, Kind::Move(motion)))
    }

    /// Where a motion with no start begins. Out of range that makes no difference.
    fn left_in(&self, channel: Channel) -> Vec<f64> {
        let place = self.inputs.place_of(channel);
        let mut left: Vec<_> = place
            .map(|i| self.left.values[i].unwrap_or(self.target[i]))
            .collect();
        left.resize(channel.size(), 0.0);
        left
    }

    /// Before its first step, a number holds the start of the first step that is written for it.
    fn begin(&mut self, motion: &Move) {
        motion.values(
            |_| 0.0,
            |i, start| _ = self.first.values[i].get_or_insert(start),
        );
    }

    /// A step leaves what it shows at its end, beneath the offsets.
    fn leave(&mut self, node: Node) -> Node {
        self.left.play(&node, Moment::new(node.length, Side::At));
        node
    }

    fn span(&self, span: Span) -> Nanos {
        length(self.inputs.seconds_in(span))
    }

    fn value(&self, channel: Channel, value: &Value) -> Vec<f64> {
        let sample = self.inputs.place_of(channel.sample());
        match value {
            Value::Literal(numbers) => numbers.iter().copied().map(f64::from).collect(),
            Value::Input(i) | Value::Computed(i) => self.inputs.stages[*i].numbers()[sample].into(),
            Value::Target => self.target[sample].into(),
        }
    }
}
