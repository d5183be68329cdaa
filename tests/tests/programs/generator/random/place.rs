//! What a step may use, given the steps that can run at the same time.

use crate::generator::syntax::*;

#[derive(Clone)]
pub struct Place {
    /// The channels that it may move or set.
    pub free: Vec<Channel>,
    /// The channels that simultaneous steps write, whether or not that takes them from `free`.
    pub busy: Vec<Channel>,
    pub may_have_state: bool,
    pub depth: u32,
    /// Nothing comes after it, so it may be a `loop`.
    pub last: bool,
    /// Operands and run-time indices keep to free channels, though the compiler would not insist.
    pub exclusive: bool,
    pub accumulating: bool,
    /// It is in a yoyo.
    pub mirrored: bool,
}

impl Place {
    pub fn new(free: Vec<Channel>) -> Self {
        Self {
            free,
            busy: Vec::new(),
            may_have_state: false,
            depth: 0,
            last: true,
            exclusive: false,
            accumulating: false,
            mirrored: false,
        }
    }

    pub fn open_to_operands(&self, all: &[Channel]) -> Vec<Channel> {
        if self.exclusive { &self.free } else { all }.to_vec()
    }

    pub fn inside_operand(&self, free: Vec<Channel>) -> Self {
        Self {
            depth: self.depth + 1,
            last: self.last,
            exclusive: self.exclusive,
            accumulating: self.accumulating,
            mirrored: self.mirrored,
            ..Self::new(free)
        }
    }

    /// Leaves room for `step` to run at the same time.
    pub fn make_room(&mut self, step: &Step) {
        self.make_room_within(step, false);
    }

    fn make_room_within(&mut self, step: &Step, in_operand: bool) {
        self.may_have_state &= !matches!(step, Step::State(..));
        if let Some(taken) = step.channel() {
            let exclusive = self.exclusive;
            self.busy.push(taken);
            self.free.retain(|&channel| {
                let is_heading = channel.heading() == Some(taken);
                // The compiler refuses only what it can tell from this tween's own spelling.
                let is_refused = is_heading || channel.contains(taken) || taken.contains(channel);
                let meets = is_heading || channel.may_meet(taken);
                !(is_refused && !in_operand || meets && exclusive)
            });
        }
        let in_operand = in_operand || matches!(step, Step::Play(_));
        for (_, group) in step.body().into_iter().flatten() {
            for step in group {
                self.make_room_within(step, in_operand);
            }
        }
    }
}
