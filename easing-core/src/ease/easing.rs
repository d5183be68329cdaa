/// A curve from progress to eased progress.
pub trait Easing {
    /// The curve's value at progress `t`.
    fn at(&self, t: f32) -> f32;
}

impl<F: Fn(f32) -> f32> Easing for F {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        self(t)
    }
}
