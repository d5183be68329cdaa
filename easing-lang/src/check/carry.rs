//! Works out what a repeat leaves in its channels, and what each pass of an `accumulate` adds.

use std::sync::Arc;

use syn::{Error, Result};

use super::motion::value_at;
use super::scope::{Draft, Start, Subject};
use super::{Checker, Left};
use crate::plan::{Amount, Edge, LayerKind, Passes, Segment, Show, Test, Value};

/// What the body of a repeat has for one subject.
pub struct Body {
    pub subject: Subject,
    /// All of the draft but its segments.
    pub draft: Draft,
    pub segments: Vec<Segment>,
    /// What the repeat shows at its first instant.
    pub opening: Option<Value>,
}

/// A layer of a body whose values can be known, with the value that it begins from.
struct Valued {
    body: usize,
    layer: usize,
    channel: usize,
    first: Value,
}

impl Checker<'_> {
    /// Turns what one pass has left into what the whole repeat leaves. `starts` is given for an
    /// `accumulate`, and the result is then the layers that add up its passes.
    pub(super) fn carry_over(
        &mut self,
        bodies: &mut [Body],
        mut before: Left,
        starts: Option<&[Start]>,
        passes: Passes,
        length: Amount,
    ) -> Result<Vec<(usize, LayerKind)>> {
        let mut layers = self.valued_layers(bodies, starts.is_some())?;
        for Valued { channel, first, .. } in &layers {
            if !before
                .iter()
                .any(|(other, _)| self.contains(*other, *channel))
            {
                before.insert(0, (*channel, first.clone()));
            }
        }
        let (ended, mut opened, mut started) = (self.left.clone(), before.clone(), before.clone());
        for layer in &layers {
            self.open(&mut opened, layer, &bodies[layer.body].segments);
        }
        // Of several steps at time zero, the first written is where the pass starts.
        for Start {
            channel,
            from,
            times,
            counts,
        } in starts.into_iter().flatten().rev()
        {
            let otherwise = self
                .value_in(&started, *channel, from)
                .unwrap_or_else(|| from.clone());
            let mut value = from.clone();
            for time in times {
                value = self.choose(*channel, Test::IsZero(*time), value, otherwise.clone());
            }
            for count in counts {
                value = self.choose(*channel, Test::IsZero(*count), otherwise.clone(), value);
            }
            self.write(&mut started, *channel, value);
        }

        // Wholes come first, so that writing one does not undo what was written for its parts.
        layers.sort_by_key(|layer| self.channels[layer.channel].name.parts.len());
        let (mut gains, mut left) = (Vec::<(usize, LayerKind)>::new(), ended.clone());
        for Valued {
            body,
            channel,
            first,
            ..
        } in &layers
        {
            let channel = *channel;
            let values =
                [&before, &opened, &started, &ended].map(|all| self.value_in(all, channel, first));
            let [Some(before), Some(opening), Some(start), Some(mut value)] = values else {
                continue;
            };
            let is_moved = |other: &Valued| {
                self.contains(other.channel, channel) && bodies[other.body].draft.has_motion
            };
            let accumulates = starts.is_some() && layers.iter().any(is_moved);
            if accumulates
                && !gains
                    .iter()
                    .any(|(other, _)| self.contains(*other, channel))
            {
                gains.push((channel, LayerKind::Accumulate(start.clone(), value.clone())));
            }
            let Some(count) = passes.count else {
                // Nothing follows a loop, and its opening is seen only if its body has no length.
                bodies[*body].opening = Some(opening);
                continue;
            };
            if accumulates {
                value = self.derived(channel, Value::Accumulated(Arc::new([value, start]), count));
            }
            if passes.yoyo {
                let turned = bodies[*body]
                    .draft
                    .turns
                    .map(|heading| Value::Turned(Arc::new(opening.clone()), heading));
                value = self.choose(
                    channel,
                    Test::IsEven(count),
                    turned.unwrap_or_else(|| opening.clone()),
                    value,
                );
            }
            value = self.choose(channel, Test::IsZero(count), before, value);
            self.write(&mut left, channel, value.clone());
            bodies[*body].opening =
                Some(self.choose(channel, Test::IsZero(length), value, opening));
        }
        self.left = left;
        Ok(gains)
    }

    fn valued_layers(&self, bodies: &[Body], accumulates: bool) -> Result<Vec<Valued>> {
        let mut layers = Vec::new();
        for (body, Body { subject, draft, .. }) in bodies.iter().enumerate() {
            let Subject::Layer(layer) = *subject else {
                continue;
            };
            let channel = self.layers[layer].place.channel;
            let first = match &self.layers[layer].kind {
                LayerKind::Steps { first, .. } | LayerKind::Accumulate(first, _) => first.clone(),
                LayerKind::Play(operand) if self.has_value(channel) => {
                    Value::Opening(self.operands[*operand].input)
                }
                LayerKind::Play(_) if accumulates => {
                    let message = "`accumulate` cannot see which fields a bare `play` moves: name the channel, as in `pos: play …`";
                    return Err(Error::new(draft.span, message));
                }
                LayerKind::Play(_) => continue,
            };
            layers.push(Valued {
                body,
                layer,
                channel,
                first,
            });
        }
        Ok(layers)
    }

    /// Writes what a layer's `segments` show at time zero.
    fn open(&mut self, left: &mut Left, layer: &Valued, segments: &[Segment]) {
        let channel = layer.channel;
        for segment in segments {
            if self.bindings.least(segment.start.time) > 0 {
                break;
            }
            let value = match (&segment.show, &self.layers[layer.layer].kind) {
                (
                    Show::Hold(value)
                    | Show::Repeat {
                        opening: Some(value),
                        ..
                    },
                    _,
                ) => value.clone(),
                (Show::Move(motion), _) => value_at(motion, Edge::Start),
                (Show::Play, LayerKind::Play(operand)) => {
                    self.played(left, channel, self.operands[*operand].input, Edge::Start)
                }
                _ => continue,
            };
            let earlier = self
                .value_in(left, channel, &layer.first)
                .unwrap_or_else(|| layer.first.clone());
            let value = self.choose(channel, Test::IsZero(segment.start.time), value, earlier);
            self.write(left, channel, value);
        }
    }

    fn choose(&mut self, channel: usize, test: Test, yes: Value, no: Value) -> Value {
        let answer = match test {
            Test::IsZero(amount) if self.bindings.least(amount) > 0 => Some(false),
            Test::IsZero(amount) => amount.known().map(|amount| amount == 0),
            Test::IsEven(amount) => amount.known().map(|amount| amount % 2 == 0),
        };
        let value = match answer {
            Some(true) => yes,
            Some(false) => no,
            None => Value::If(test, Arc::new([yes, no])),
        };
        self.derived(channel, value)
    }
}
