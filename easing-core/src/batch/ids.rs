use alloc::vec::Vec;

/// Names one instance of a [`Batch`](crate::Batch). Once that is removed, it names no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BatchId {
    /// How many instances were pushed before this one.
    serial: u64,
    slot: usize,
}

/// The id of each row of a batch, and the way back from an id to its row.
#[derive(Clone, Debug, Default)]
pub(super) struct Ids {
    by_row: Vec<BatchId>,
    /// The row of each slot that is in use.
    rows: Vec<usize>,
    free_slots: Vec<usize>,
    pushed: u64,
}

impl Ids {
    pub fn as_slice(&self) -> &[BatchId] {
        &self.by_row
    }

    pub fn row(&self, id: BatchId) -> Option<usize> {
        let row = *self.rows.get(id.slot)?;
        (self.by_row.get(row) == Some(&id)).then_some(row)
    }

    pub fn reserve(&mut self, more: usize) {
        self.by_row.reserve(more);
        self.rows
            .reserve(more.saturating_sub(self.free_slots.len()));
        // Removing must not allocate.
        self.free_slots
            .reserve(self.rows.capacity() - self.free_slots.len());
    }

    pub fn push(&mut self) -> BatchId {
        self.reserve(1);
        let slot = self.free_slots.pop().unwrap_or_else(|| {
            self.rows.push(0);
            self.rows.len() - 1
        });
        let id = BatchId {
            serial: self.pushed,
            slot,
        };
        self.pushed += 1;
        self.rows[slot] = self.by_row.len();
        self.by_row.push(id);
        id
    }

    pub fn swap(&mut self, a: usize, b: usize) {
        self.by_row.swap(a, b);
        for row in [a, b] {
            self.rows[self.by_row[row].slot] = row;
        }
    }

    pub fn truncate(&mut self, len: usize) {
        self.free_slots
            .extend(self.by_row.drain(len..).map(|id| id.slot));
    }
}
