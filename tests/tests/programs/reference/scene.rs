//! The values and the state that show at a moment.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::{Kind, Nanos, Node};
use crate::generator::syntax::Channel;

#[derive(Clone, Debug, Default)]
pub struct Scene {
    pub values: BTreeMap<Channel, Vec<f64>>,
    pub state: Option<usize>,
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

    /// Whether a state within `node` is over.
    fn has_left(self, node: &Node) -> bool {
        let stays = self.closing || matches!(self.side, Side::Before | Side::Held(_));
        self.time > node.length || (self.time == node.length && !stays)
    }
}

impl Scene {
    /// Writes what `node` shows over what was there. The node has started.
    pub(super) fn play(&mut self, node: &Node, now: Moment) {
        match &node.kind {
            Kind::Wait | Kind::Emit(_) | Kind::Pause => {}
            Kind::Move(motion) => {
                let gone = |element: usize| {
                    let start = element as Nanos * motion.gap;
                    // A pause holds back steps, and an element is only part of one.
                    if now.time < start {
                        0.0
                    } else if now.time >= start + motion.each {
                        (motion.ease)(1.0)
                    } else {
                        (motion.ease)((now.time - start) as f64 / motion.each as f64)
                    }
                };
                self.values.extend(motion.values(gone));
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
                body,
            } => {
                let state = self.state;
                let (within, mirrored) = within_pass(now, *passes, *yoyo, body.length);
                self.play(body, within);
                for channel in headings.iter().filter(|_| mirrored) {
                    let heading = self.values.get_mut(channel).unwrap();
                    heading.iter_mut().for_each(|number| *number = -*number);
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

/// A moment of a repeat as a moment of its body, and whether that pass is mirrored.
fn within_pass(now: Moment, passes: Nanos, yoyo: bool, length: Nanos) -> (Moment, bool) {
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
    (within, mirror)
}
