//! A queue that keeps its first item in place.
//!
//! Most layers only ever hold one animation. With no buffer between them, the animations of many
//! animators lie side by side in memory, and a frame that plays them all reads far less of it.

use alloc::boxed::Box;
use alloc::collections::VecDeque;

/// Nothing allocates but [`make_room`](Self::make_room), as long as that has made enough.
pub(super) struct Queue<T> {
    /// If this is `None`, there is nothing in `rest`.
    first: Option<T>,
    #[allow(
        clippy::box_collection,
        reason = "it is a quarter of the size, and seldom there"
    )]
    rest: Option<Box<VecDeque<T>>>,
}

impl<T> Queue<T> {
    pub const fn new() -> Self {
        Self {
            first: None,
            rest: None,
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        usize::from(self.first.is_some()) + self.rest.as_ref().map_or(0, |rest| rest.len())
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        let rest = self.rest.iter().flat_map(|rest| rest.iter());
        self.first.iter().chain(rest)
    }

    /// Makes room for so many `more` items.
    pub fn make_room(&mut self, more: usize) {
        let more = more.saturating_sub(self.first.is_none().into());
        if more > 0 {
            self.rest.get_or_insert_default().reserve(more);
        }
    }

    pub fn insert(&mut self, index: usize, item: T) {
        let (index, later) = match index.checked_sub(1) {
            None => (0, self.first.replace(item)),
            Some(index) => (index, Some(item)),
        };
        if let Some(later) = later {
            self.rest.get_or_insert_default().insert(index, later);
        }
    }

    pub fn remove(&mut self, index: usize) -> Option<T> {
        match index.checked_sub(1) {
            None => {
                let second = self.rest.as_mut().and_then(|rest| rest.pop_front());
                core::mem::replace(&mut self.first, second)
            }
            Some(index) => self.rest.as_mut()?.remove(index),
        }
    }
}
