//! How long the batch takes to update.

use macroquad::miniquad::date;

/// The number of timings in a reading. A browser's clock ticks in whole milliseconds, so only the
/// mean of many says anything there.
const RUN: u32 = 30;

/// The mean time of a piece of work, renewed slowly enough to be read.
#[derive(Debug, Default)]
pub struct Meter {
    sum: f64,
    count: u32,
    last_run: Option<f64>,
}

impl Meter {
    /// Does `work`, and times it on a clock that a browser has too.
    pub fn time(&mut self, work: impl FnOnce()) {
        let start = date::now();
        work();
        self.record(date::now() - start);
    }

    /// In seconds.
    pub fn mean(&self) -> f64 {
        self.last_run
            .unwrap_or(self.sum / f64::from(self.count.max(1)))
    }

    fn record(&mut self, seconds: f64) {
        // The clock is the time of day, which can be set back.
        self.sum += seconds.max(0.0);
        self.count += 1;
        if self.count == RUN {
            *self = Self {
                last_run: Some(self.sum / f64::from(RUN)),
                ..Self::default()
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reading_is_the_mean_of_the_last_whole_run() {
        let mut meter = Meter::default();
        assert_eq!(meter.mean(), 0.0);
        (0..RUN).for_each(|i| meter.record(f64::from(i % 2)));
        meter.record(9.0);
        assert_eq!(meter.mean(), 0.5);
    }
}
