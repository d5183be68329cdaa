//! The values and the state that show at a moment.

use std::cmp::Ordering;

use super::motion::Move;
use super::{Kind, Nanos, Node};
use crate::generator::syntax::Channel;
use crate::stage::NUMBERS;

/// It holds a stage number by number, so that a field and its parts need no rules of their own.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scene {
    /// What lies beneath the offsets, where anything has been written.
    pub values: [Option<f64>; NUMBERS],
    pub offsets: [f64; NUMBERS],
    /// How much more than usual rounding may add up to.
    pub slack: [f64; NUMBERS],
    pub state: Option<usize>,
}

/// A number that a tween writes. NaN stands for any.
#[derive(Clone, Copy, Debug)]
pub struct Shown {
    pub value: f64,
    pub slack: f64,
}

/// How much of what happens at an instant has happened.
#[derive(Clone, Copy, PartialEq)]
pub enum Side<'a> {
    /// Nothing: it shows what it showed on the way there.
    Before,
    /// All that is written before the `pause` with this address.
    Held(&'a [Nanos]),
    /// Everything.
    At,
    /// It shows what it will show on the way out. In a mirror that is `Before`.
    After,
}

#[derive(Clone, Copy)]
pub struct Moment<'a> {
    /// From the start of the node that is being played.
    pub time: Nanos,
    pub side: Side<'a>,
    /// The tween, or a pass of a repeat, ends at this instant, and has no later state.
    pub closing: bool,
}

impl<'a> Moment<'a> {
    pub fn new(time: Nanos, side: Side<'a>) -> Self {
        Self {
            time,
            side,
            closing: false,
        }
    }

    fn has_passed(self, time: Nanos) -> bool {
        self.time > time || (self.time == time && self.side != Side::Before)
    }

    /// The fraction of its way that an element of a motion has gone.
    fn gone(self, motion: &Move, element: usize) -> f64 {
        let start = element as Nanos * motion.gap;
        // A pause holds back steps, and an element is only part of one.
        if self.time < start {
            0.0
        } else if self.time >= start + motion.each {
            (motion.ease)(1.0)
        } else {
            (motion.ease)((self.time - start) as f64 / motion.each as f64)
        }
    }

    /// Whether a state within `node` is over.
    fn has_left(self, node: &Node) -> bool {
        let stays = self.closing || matches!(self.side, Side::Before | Side::Held(_));
        self.time > node.length || (self.time == node.length && !stays)
    }
}

impl Scene {
    pub fn shown(&self) -> [Option<Shown>; NUMBERS] {
        std::array::from_fn(|i| {
            let (value, slack) = (self.values[i]? + self.offsets[i], self.slack[i]);
            Some(Shown { value, slack })
        })
    }

    /// Writes what `node` shows over what was there. The node has started.
    pub(super) fn play(&mut self, node: &Node, now: Moment) {
        match &node.kind {
            Kind::Wait | Kind::Emit(_) | Kind::Pause => {}
            Kind::Move(motion) | Kind::Set(motion) => {
                let gone = |element| now.gone(motion, element);
                motion.values(gone, |i, value| self.values[i] = Some(value));
            }
            Kind::Offset(motion) => {
                // Each offset on an integer is rounded by itself.
                let rounding = if motion.channel == Channel::Whole {
                    0.5
                } else {
                    0.0
                };
                let gone = |element| now.gone(motion, element);
                motion.values(gone, |i, value| {
                    self.offsets[i] += value;
                    self.slack[i] += rounding;
                });
            }
            Kind::Group(children) => {
                for (i, (start, child)) in (1_i128..).zip(children) {
                    let side = match now.side {
                        Side::Held(address) => match address[0].abs().cmp(&i) {
                            Ordering::Greater => Side::At,
                            Ordering::Equal => Side::Held(&address[1..]),
                            Ordering::Less => Side::Before,
                        },
                        side => side,
                    };
                    let time = now.time - start;
                    let later = &children[i as usize..];
                    let closing = now.closing && !later.iter().any(|(_, step)| has_state(step));
                    let now = Moment {
                        time,
                        side,
                        closing,
                    };
                    if now.has_passed(0) {
                        self.play(child, now);
                    }
                }
            }
            Kind::State(name, body) => {
                self.play(body, now);
                if !now.has_left(node) {
                    self.state = Some(*name);
                }
            }
            Kind::Repeat { passes: 0, .. } => {}
            Kind::Repeat {
                passes,
                yoyo,
                headings,
                gain,
                body,
            } => {
                let state = self.state;
                let (within, pass) = within_pass(now, *passes, *yoyo, body.length);
                self.play(body, within);
                for &i in headings.iter().filter(|_| *yoyo && pass % 2 == 1) {
                    self.values[i] = self.values[i].map(|number| -number);
                }
                if let Some(gain) = gain {
                    gain.add(pass, self);
                }
                if now.has_left(node) {
                    self.state = state;
                }
            }
        }
    }
}

fn has_state(node: &Node) -> bool {
    match &node.kind {
        Kind::State(..) => true,
        Kind::Group(children) => children.iter().any(|(_, child)| has_state(child)),
        Kind::Repeat { passes, body, .. } => *passes > 0 && has_state(body),
        _ => false,
    }
}

/// A moment of a repeat as a moment of its body, and the number of that pass from 0.
fn within_pass(now: Moment, passes: Nanos, yoyo: bool, length: Nanos) -> (Moment, Nanos) {
    let last = passes - 1;
    let (pass, side) = match now.side {
        Side::Held(address) => (address[0].abs() - 1, Side::Held(&address[1..])),
        _ if now.has_passed(passes.saturating_mul(length)) => (last, Side::At),
        Side::Before => ((now.time - 1) / length, Side::Before),
        side => (now.time / length, side),
    };
    let time = (now.time - pass * length).min(length);
    let mirror = yoyo && pass % 2 == 1;
    let time = if mirror { length - time } else { time };
    let within = Moment {
        time,
        side: match side {
            Side::Before if mirror => Side::After,
            Side::After if mirror => Side::Before,
            side => side,
        },
        closing: time == length,
    };
    (within, pass)
}
