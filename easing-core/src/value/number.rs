use super::Interpolate;

macro_rules! floats {
    ($($float:ty),*) => {$(
        impl Interpolate for $float {
            #[inline(always)]
            fn interpolate(&self, to: &Self, t: f32) -> Self {
                let moved = self + (to - self) * Self::from(t);
                if t == 1.0 { *to } else { moved }
            }

            #[inline(always)]
            fn offset_by(&self, delta: &Self) -> Self {
                self + delta
            }

            #[inline]
            fn distance_to(&self, to: &Self) -> f64 {
                (f64::from(*to) - f64::from(*self)).abs()
            }
        }
    )*};
}

floats!(f32, f64);

impl<T: Interpolate, const N: usize> Interpolate for [T; N] {
    #[inline]
    fn interpolate(&self, to: &Self, t: f32) -> Self {
        core::array::from_fn(|i| self[i].interpolate(&to[i], t))
    }

    #[inline]
    fn offset_by(&self, delta: &Self) -> Self {
        core::array::from_fn(|i| self[i].offset_by(&delta[i]))
    }

    #[inline]
    fn distance_to(&self, to: &Self) -> f64 {
        let distances = self.iter().zip(to).map(|(a, b)| a.distance_to(b));
        libm::sqrt(distances.map(|d| d * d).sum())
    }
}
