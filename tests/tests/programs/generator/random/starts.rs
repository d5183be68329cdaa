//! Which channels have a value that a motion can go on from, in source order.
//!
//! Beside what the compiler refuses, this keeps out what the language does not define: going on
//! from a value that an operand, or another index that proves equal, may or may not have left.

use crate::generator::syntax::*;

#[derive(Clone)]
pub struct Starts {
    channels: Vec<Channel>,
    /// A motion on one of these may leave out its start.
    known: Vec<Channel>,
    /// What the tween's own steps have written.
    written: Vec<Channel>,
    offset: Vec<Channel>,
    /// Steps that this tween cannot see may have written its channels.
    has_company: bool,
    is_nameless: bool,
    /// A channel's first motion has had no start.
    pub reads_target: bool,
}

impl Starts {
    pub fn new(channels: &[Channel], form: Form, is_operand: bool) -> Self {
        let headings = channels.iter().filter_map(|channel| channel.heading());
        let channels: Vec<_> = channels.iter().copied().chain(headings).collect();
        Self {
            known: if form.open {
                channels.clone()
            } else {
                Vec::new()
            },
            channels,
            written: Vec::new(),
            offset: Vec::new(),
            has_company: is_operand,
            is_nameless: form.nameless.is_some(),
            reads_target: false,
        }
    }

    pub fn is_known(&self, channel: Channel) -> bool {
        self.known.contains(&channel)
    }

    pub fn is_written(&self, channel: Channel) -> bool {
        self.written.iter().any(|whole| whole.contains(channel))
    }

    pub fn has_written(&self) -> bool {
        !self.written.is_empty()
    }

    /// Whether what `channel` holds here follows from this tween's own text.
    pub fn is_plain(&self, channel: Channel) -> bool {
        let may_alias = |other: &Channel| other.roams() && other.may_meet(channel);
        self.is_known(channel) || !(self.has_company || self.channels.iter().any(may_alias))
    }

    pub fn go_on(&mut self, channel: Channel) {
        self.reads_target |= !self.is_written(channel);
    }

    pub fn write(&mut self, channel: Channel) {
        self.written.push(channel);
        let is_whole = |other: Channel| other.contains(channel);
        self.known
            .retain(|&other| !other.may_meet(channel) || is_whole(other));
        let parts = self.channels.iter().filter(|&&part| channel.contains(part));
        self.known.extend(parts);
    }

    pub fn add_offset(&mut self, channel: Channel) {
        if !self.offset.contains(&channel) {
            self.offset.push(channel);
        }
    }

    /// The channels that have offsets and nothing beneath them.
    pub fn only_offset(&self) -> Vec<Channel> {
        let offset = self.offset.iter().copied();
        offset
            .filter(|&channel| !self.is_written(channel))
            .collect()
    }

    pub fn play_on(&mut self, channel: Channel, operand: &Self) {
        self.write(channel);
        if !operand.is_known(channel) {
            self.known.retain(|other| !other.may_meet(channel));
            self.has_company = true;
        }
    }

    pub fn play_bare(&mut self) {
        self.known.clear();
        self.has_company = true;
        if self.is_nameless {
            self.written.push(self.channels[0]);
        }
    }

    /// The steps since `before` may leave nothing, as they do under `repeat 0` or an even yoyo.
    pub fn doubt(&mut self, before: &Self) {
        self.known.retain(|&channel| before.is_plain(channel));
    }
}
