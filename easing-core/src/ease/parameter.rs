//! The range of each argument. Constructors clamp to it, and the parser refuses what is outside.

pub(super) struct Parameter {
    /// What the parser says that it expected.
    pub description: &'static str,
    min: f32,
    max: f32,
    for_nan: f32,
}

impl Parameter {
    pub const fn nearest(&self, value: f32) -> f32 {
        if value.is_nan() {
            self.for_nan
        } else {
            value.clamp(self.min, self.max)
        }
    }

    /// Every range of counts is exact in `f32`.
    pub const fn nearest_count(&self, count: u32) -> u32 {
        self.nearest(count as f32) as u32
    }

    pub const fn allows(&self, value: f32) -> bool {
        self.min <= value && value <= self.max
    }
}

macro_rules! parameters {
    ($($name:ident = $min:expr, $max:expr, $for_nan:expr, $description:literal;)*) => {$(
        pub(super) const $name: Parameter = Parameter {
            description: $description,
            min: $min,
            max: $max,
            for_nan: $for_nan,
        };
    )*};
}

// The least value, the greatest, and what NaN counts as.
parameters! {
    POWER = f32::MIN_POSITIVE, f32::MAX, 1.0, "a power above 0";
    RATE = -100.0, 100.0, 0.0, "a rate from -100 to 100";
    COEFFICIENT = -1e6, 1e6, 0.0, "a number from -1000000 to 1000000";
    OVERSHOOT = 0.0, 100.0, 1.70158, "an overshoot from 0 to 100";
    AMPLITUDE = 1.0, 100.0, 1.0, "an amplitude from 1 to 100";
    PERIOD = 0.01, 100.0, 0.3, "a period from 0.01 to 100";
    BOUNCES = 0.0, 100.0, 0.0, "a whole number of bounces from 0 to 100";
    RESTITUTION = 0.0, 1.0, 0.5, "a restitution from 0 to 1";
    BOUNCINESS = 0.0, 0.95, 0.0, "a bounce from 0 to 0.95";
    SHARPNESS = 0.0, 1e6, 1.0, "a sharpness from 0 to 1000000";
    SWINGS = 1.0, 1e4, 1.0, "a whole number of swings from 1 to 10000";
    HANDLE_X = 0.0, 1.0, 0.0, "an x from 0 to 1";
    STEPS = 1.0, 1e6, 1.0, "a whole number of steps from 1 to 1000000";
    SPLIT = 0.0, 1.0, 0.5, "a split from 0 to 1";
}
