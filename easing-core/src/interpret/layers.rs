//! Answers a `Request` by writing the layers and the offsets.

use easing_lang::plan::{Id, Layer, LayerKind, Offset, Place, Show, Value};

use super::segments::Spot;
use super::{Kind, Reader, Source, Values};
use crate::__private::{Moment, Part, Request};

/// One write into one place.
#[derive(Clone, Copy, Debug)]
pub struct Task<'a> {
    pub place: &'a Place,
    what: What<'a>,
    now: Moment,
    /// The share of an offset that shows.
    share: f32,
}

#[derive(Clone, Copy, Debug)]
enum What<'a> {
    /// What the place holds before a layer begins.
    Start(&'a Layer),
    /// What a layer shows.
    Step(&'a Layer),
    Offset(&'a Offset),
}

/// The values of the `f32`s that scale offsets.
pub(super) struct Weights<'a>(pub &'a dyn Source);

impl Values<f32> for Weights<'_> {
    fn kind(&self) -> &Kind<f32> {
        static KIND: std::sync::LazyLock<Kind<f32>> =
            std::sync::LazyLock::new(|| Kind::SET.moving());
        &KIND
    }

    fn binding(&self, id: Id) -> Option<f32> {
        Some(f32::from_bits(self.0.amount(id) as u32))
    }

    fn float(&self, number: f32) -> Option<f32> {
        Some(number)
    }
}

impl<'a> Reader<'a> {
    /// Hands `run` the writes that answer `request`, in order, each with its own request. `run`
    /// finds the place, and with it the type, and calls [`write`](Self::write).
    pub fn tasks<'r, P: ?Sized>(
        self,
        request: &Request<'r, P>,
        mut run: impl FnMut(Task<'a>, &Request<'r, P>),
    ) {
        let (plan, share) = (self.plan, request.weight());
        let now = self.clock(request.moment, request.moment.unranked());
        let mut run = |what, request: &Request<'r, P>| {
            let place = match what {
                What::Start(layer) | What::Step(layer) => &layer.place,
                What::Offset(offset) => &offset.place,
            };
            let task = Task {
                place,
                what,
                now,
                share,
            };
            run(task, request);
        };
        let fields =
            || (plan.layers.iter()).filter(|layer| !plan.channels[layer.place.channel].is_weight);
        let shared = || fields().filter(|layer| !layer.is_alone);

        for layer in fields().filter(|layer| layer.is_alone) {
            if request.part.is_starts() {
                run(What::Start(layer), request);
            } else {
                run(What::Step(layer), request);
            }
        }
        if request.part.includes(Part::Starts) {
            let request = &request.only(Part::Starts);
            shared().rev().for_each(|of| run(What::Start(of), request));
        }
        if request.part.includes(Part::Steps) {
            let request = &request.only(Part::Steps);
            shared().for_each(|layer| run(What::Step(layer), request));
        }
        if request.part.includes(Part::Offsets) {
            let request = &request.only(Part::Offsets);
            let plays = shared().filter(|layer| matches!(layer.kind, LayerKind::Play(_)));
            plays.for_each(|layer| run(What::Step(layer), request));
            (plan.offsets.iter()).for_each(|offset| run(What::Offset(offset), request));
        }
    }

    /// Does a task, with its request narrowed to its place.
    pub fn write<T>(
        self,
        values: &dyn Values<T>,
        task: Task<'_>,
        request: &Request<'_, T>,
        place: &mut T,
    ) -> Option<()> {
        let (layer, is_start) = match task.what {
            What::Start(layer) => (layer, true),
            What::Step(layer) => (layer, false),
            What::Offset(offset) => {
                let weight = self.weight(offset, task.now, request.lag)?;
                let weight = if offset.is_negative { -weight } else { weight };
                let amount = self.value(values, &offset.amount)?;
                (values.kind().adds.as_ref()?.add)(place, amount, weight * task.share);
                return Some(());
            }
        };
        *place = match (&layer.kind, is_start) {
            (LayerKind::Steps { first, is_covered }, true) if !is_covered || layer.is_alone => {
                self.value(values, first)?
            }
            (LayerKind::Steps { first, .. }, false) => {
                let spot = self.locate(&layer.segments, task.now, request.lag)?;
                if !request
                    .part
                    .covers(!matches!(spot.segment.show, Show::Nothing))
                {
                    return None;
                }
                let shown = self.shown(values, first, &spot)?;
                match layer.turns {
                    Some(_) => values.kind().turn?(shown, spot.is_turned != request.is_mirrored),
                    None => shown,
                }
            }
            (LayerKind::Play(operand), _) => {
                let now = (!is_start).then_some(task.now);
                return self.play(values, (layer, *operand), now, request, place);
            }
            (LayerKind::Accumulate(..), false) => {
                return self.accumulate(values, layer, task.now, task.share, place);
            }
            (_, true) => return None,
        };
        let (blend, moves) = (request.blend.as_ref()?, values.kind().moves.as_ref()?);
        if self.plan.channels[layer.place.channel].is_moved {
            (moves.blend_moved)(blend, place);
        } else {
            (moves.blend_set)(blend, place);
        }
        Some(())
    }

    /// The value of a layer of steps. Until it begins, that is `first`.
    fn shown<T>(self, values: &dyn Values<T>, first: &Value, spot: &Spot<'_>) -> Option<T> {
        match &spot.segment.show {
            Show::Hold(held) => self.value(values, held),
            Show::Move(motion) => self.moving(values, motion, spot.elapsed.time, spot.lag),
            _ => self.value(values, first),
        }
    }

    /// Asks an operand for what it shows `now`, or else for its starts.
    fn play<T>(
        self,
        values: &dyn Values<T>,
        (layer, operand): (&Layer, usize),
        now: Option<Moment>,
        request: &Request<'_, T>,
        place: &mut T,
    ) -> Option<()> {
        let operand = &self.plan.operands[operand];
        let request = match now.and_then(|now| self.locate(&layer.segments, now, request.lag)) {
            None => request.only(Part::Starts),
            Some(spot) => {
                let request = request.in_pass(spot.is_mirrored);
                if matches!(spot.segment.show, Show::Play) {
                    request.within(spot.elapsed, self.narrow(operand.length), spot.lag)
                } else if layer.is_alone && request.part.includes(Part::Starts) {
                    request.only(Part::Starts)
                } else {
                    return None;
                }
            }
        };
        values.ask(operand.input, &request, place);
        Some(())
    }

    fn accumulate<T>(
        self,
        values: &dyn Values<T>,
        layer: &Layer,
        now: Moment,
        share: f32,
        place: &mut T,
    ) -> Option<()> {
        let spot = self.locate(&layer.segments, now, 0)?;
        let (LayerKind::Accumulate(from, to), Show::Pass(passes)) =
            (&layer.kind, &spot.segment.show)
        else {
            return None;
        };
        let elapsed = Moment::new(spot.elapsed.time.max(0), spot.elapsed.rank);
        let count = (self.passes(*passes)).number_at(elapsed, self.wide(passes.pass.rank));
        let (from, to) = (self.value(values, from)?, self.value(values, to)?);
        (values.kind().moves.as_ref()?.accumulate)(place, from, to, count, share);
        Some(())
    }

    fn weight(self, offset: &Offset, now: Moment, lag: i64) -> Option<f32> {
        let (values, mut weight) = (&Weights(self.source), 0.0);
        for layer in &self.layers[offset.weight] {
            let layer = &self.plan.layers[*layer];
            if let LayerKind::Steps { first, .. } = &layer.kind {
                weight = self.shown(values, first, &self.locate(&layer.segments, now, lag)?)?;
            } else {
                self.accumulate(values, layer, now, 1.0, &mut weight);
            }
        }
        Some(weight)
    }
}
