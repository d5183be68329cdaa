use alloc::boxed::Box;
use core::convert::Infallible;
use core::fmt;

use super::queue::Queue;
use super::slot::{AnySlot, Drive, Slot};
use crate::player::blending::Blending;
use crate::{Fits, Playable, Suggests, Time};

/// One queue of an [`Animator`](crate::Animator), as [`layer`](crate::Animator::layer) gives it.
pub struct Layer<P, E = Infallible> {
    pub(super) playing: Option<Box<dyn AnySlot<P, E>>>,
    /// The slots that have ended since the last update began, and then those that wait. There is
    /// always room for `playing`, so that it can end without an allocation.
    slots: Queue<Box<dyn AnySlot<P, E>>>,
    ended: usize,
    /// If the first that waits is to replace `playing` at once, the nanoseconds of its blend.
    cut: Option<i64>,
    blender: Option<Box<Blender<P>>>,
    /// A vacant slot, so that a game which gives a new animation every frame allocates for none.
    spare: Option<Box<dyn AnySlot<P, E>>>,
}

/// What a layer needs once it has been asked for a blend, which is when `P` is known to be `Clone`.
struct Blender<P> {
    copy: fn(&P) -> P,
    blending: Option<Blending<P>>,
}

impl<P, E> Layer<P, E> {
    pub(super) const fn new() -> Self {
        Self {
            playing: None,
            slots: Queue::new(),
            ended: 0,
            cut: None,
            blender: None,
            spare: None,
        }
    }

    /// Replaces what is playing and queued on this layer.
    pub fn play<A, F>(&mut self, animation: A) -> &mut Self
    where
        A: Playable<P, F>,
        F: Fits<E> + Suggests<E>,
    {
        self.cut_to(0).then(animation)
    }

    /// As [`play`](Self::play), with no jump in value or velocity. After `time` the values are
    /// exactly the new animation's.
    pub fn blend<A, F>(&mut self, animation: A, time: impl Into<Time>) -> &mut Self
    where
        P: Clone,
        A: Playable<P, F>,
        F: Fits<E> + Suggests<E>,
    {
        self.blender.get_or_insert_with(|| {
            Box::new(Blender {
                copy: P::clone,
                blending: None,
            })
        });
        self.cut_to(time.into().as_nanos()).then(animation)
    }

    /// Queues `animation` to start when all before it on this layer has ended.
    pub fn then<A, F>(&mut self, animation: A) -> &mut Self
    where
        A: Playable<P, F>,
        F: Fits<E> + Suggests<E>,
    {
        let slot = self.slot_for(Slot::Waiting(animation));
        self.slots
            .make_room(1 + usize::from(self.playing.is_some()));
        self.slots.insert(self.slots.len(), slot);
        self
    }

    /// Puts `slot` in the spare box if that has its type, and otherwise in a new one.
    fn slot_for<S: AnySlot<P, E> + 'static>(&mut self, slot: S) -> Box<dyn AnySlot<P, E>> {
        if let Some(mut spare) = self.spare.take() {
            if let Some(vacant) = spare.as_any().downcast_mut() {
                *vacant = slot;
                return spare;
            }
        }
        Box::new(slot)
    }

    /// Drops what is playing and queued on this layer, and leaves the target as it is.
    pub fn stop(&mut self) {
        self.cut_to(0).cut = None;
        self.end_playing();
    }

    /// Whether nothing is playing or queued on this layer.
    #[inline]
    #[must_use]
    pub fn is_idle(&self) -> bool {
        self.playing.is_none() && !self.has_waiting()
    }

    #[inline]
    fn has_waiting(&self) -> bool {
        self.slots.len() > self.ended
    }

    /// What is playing stays until the next update, where a blend may need its velocity.
    fn cut_to(&mut self, blend: i64) -> &mut Self {
        while self.has_waiting() {
            let slot = self.slots.remove(self.slots.len() - 1);
            self.keep_spare(slot);
        }
        self.cut = Some(blend);
        self
    }

    fn keep_spare(&mut self, slot: Option<Box<dyn AnySlot<P, E>>>) {
        if let Some(mut slot) = slot {
            slot.vacate();
            self.spare = Some(slot);
        }
    }

    fn end_playing(&mut self) {
        if let Some(slot) = self.playing.take() {
            self.slots.insert(self.ended, slot);
            self.ended += 1;
        }
        self.set_blending(None);
    }

    fn blending(&self) -> Option<&Blending<P>> {
        self.blender.as_ref()?.blending.as_ref()
    }

    fn set_blending(&mut self, blending: Option<Blending<P>>) {
        if let Some(blender) = &mut self.blender {
            blender.blending = blending;
        }
    }

    /// Whether an update has nothing to do here but to play one tween.
    pub(super) fn is_steady(&self) -> bool {
        self.ended == 0 && self.cut.is_none() && self.blending().is_none()
    }

    /// Forgets the last update.
    pub(super) fn begin_update(&mut self) {
        while self.ended > 0 {
            let slot = self.slots.remove(0);
            self.keep_spare(slot);
            self.ended -= 1;
        }
        if let Some(slot) = &mut self.playing {
            slot.begin_update();
        }
    }

    /// Carries out a `play` or a `blend`. `beneath` shows the layers that write before this one.
    pub(super) fn take_cut(&mut self, heading: i64, target: &P, beneath: impl Fn(i64, &mut P)) {
        let Some(length) = self.cut.take() else {
            return;
        };
        let blending = self.blender.as_ref().filter(|_| length > 0).map(|blender| {
            let old = |lag, copy: &mut P| {
                beneath(lag, copy);
                self.show(lag, copy);
            };
            Blending::begin(length, heading, || (blender.copy)(target), old)
        });
        let replaced = self.playing.take();
        self.keep_spare(replaced);
        self.set_blending(blending);
    }

    /// Starts the first that waits if its turn has come, `offset` nanoseconds into the update.
    pub(super) fn start_next(&mut self, offset: i64, target: &P) -> bool {
        if self.playing.is_some() {
            return false;
        }
        self.playing = self.slots.remove(self.ended);
        let Some(slot) = &mut self.playing else {
            return false;
        };
        slot.start(offset, target);
        if let Some(Blender {
            blending: Some(blending),
            ..
        }) = self.blender.as_deref_mut()
        {
            blending.aim(|dt, copy| slot.show_ahead(dt, copy));
        }
        true
    }

    /// The time until what is playing ends, if it is on its way there. It lasts as long as its blend.
    pub(super) fn time_left(&self, drive: Drive) -> Option<i64> {
        let left = self.playing.as_ref()?.time_left(drive)?;
        Some(left.max(self.blending().map_or(0, Blending::time_left)))
    }

    pub(super) fn advance(&mut self, dt: i64, drive: Drive) {
        if let Some(slot) = &mut self.playing {
            slot.advance(dt, drive);
        }
        if let Some(blender) = &mut self.blender {
            Blending::update(&mut blender.blending, dt);
        }
    }

    /// Writes the layer's values, or those of `lag` nanoseconds ago.
    pub(super) fn show(&self, lag: i64, target: &mut P) {
        if let Some(slot) = &self.playing {
            slot.show(self.blending(), lag, target);
        }
    }

    /// Lets go of what is playing, if that has written its last values.
    pub(super) fn end_if_finished(&mut self) {
        if self.blending().is_none() && self.playing.as_ref().is_some_and(|slot| slot.has_ended()) {
            self.end_playing();
        }
    }

    /// The slots that the last update played, in order.
    pub(super) fn played(&self) -> impl Iterator<Item = &dyn AnySlot<P, E>> {
        self.slots
            .iter()
            .take(self.ended)
            .chain(&self.playing)
            .map(|slot| &**slot)
    }
}

impl<P, E> fmt::Debug for Layer<P, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layer")
            .field("playing", &self.playing.is_some())
            .field("queued", &(self.slots.len() - self.ended))
            .field("blending", &self.blending().is_some())
            .finish_non_exhaustive()
    }
}
