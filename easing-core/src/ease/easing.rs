use super::simd::vectorised;

/// A curve from progress to eased progress.
pub trait Easing {
    /// The curve's value at progress `t`.
    fn at(&self, t: f32) -> f32;

    /// Replaces each progress in `values` by the curve's value there.
    fn apply(&self, values: &mut [f32]) {
        vectorised(
            #[inline(always)]
            || {
                for value in values {
                    *value = self.at(*value);
                }
            },
        );
    }
}

impl<F: Fn(f32) -> f32> Easing for F {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        self(t)
    }
}
