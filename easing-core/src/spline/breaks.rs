use alloc::vec::Vec;

/// With this many, few buckets hold more than one break.
const BUCKETS_PER_INTERVAL: usize = 4;

/// Increasing numbers that cut a range into intervals, with a fast search.
///
/// The range is also cut into equal buckets, which take the search straight to the right place.
/// Only where breaks crowd into one bucket does it bisect.
#[derive(Clone)]
pub(crate) struct Breaks {
    values: Vec<f32>,
    start: f32,
    buckets_per_unit: f32,
    last_bucket: f32,
    /// For each bucket and one more, the first interval that can reach into it.
    first_interval: Vec<u32>,
}

impl Breaks {
    /// `values` must increase strictly, and not be empty.
    pub fn new(values: Vec<f32>) -> Self {
        let (start, end) = (values[0], values[values.len() - 1]);
        // The cap keeps every bucket's number exact in `f32`.
        let buckets = (values.len() * BUCKETS_PER_INTERVAL).min(1 << 23);
        let mut breaks = Self {
            values,
            start,
            buckets_per_unit: (buckets as f32 / (end - start)).min(f32::MAX),
            last_bucket: (buckets - 1) as f32,
            first_interval: Vec::with_capacity(buckets + 1),
        };
        let mut interval = 0;
        for bucket in 0..=buckets {
            while interval + 2 < breaks.values.len()
                && breaks.bucket(breaks.values[interval + 1]) < bucket
            {
                interval += 1;
            }
            breaks.first_interval.push(interval as u32);
        }
        breaks
    }

    #[inline]
    pub fn values(&self) -> &[f32] {
        &self.values
    }

    /// The interval that holds `x`, and how far through it `x` is, from 0 to 1.
    ///
    /// `x` must be at least the first break and below the last.
    #[inline(always)]
    pub fn locate(&self, x: f32) -> (usize, f32) {
        let bucket = self.bucket(x);
        let first = self.first_interval[bucket] as usize;
        let last = self.first_interval[bucket + 1] as usize;
        let passed = if last - first <= 1 {
            usize::from(self.values[first + 1] <= x)
        } else {
            self.values[first + 1..=last].partition_point(|&value| value <= x)
        };
        let interval = first + passed;
        let (from, to) = (self.values[interval], self.values[interval + 1]);
        (interval, (x - from) / (to - from))
    }

    #[inline]
    fn bucket(&self, x: f32) -> usize {
        let place = (x - self.start) * self.buckets_per_unit;
        let place = if place < self.last_bucket {
            place
        } else {
            self.last_bucket
        };
        // Adding 2²³ leaves the nearest whole number in the low bits, for less than a cast costs.
        ((place + 8_388_608.0).to_bits() & 0x7f_ffff) as usize
    }
}
