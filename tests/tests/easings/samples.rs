//! Random easings and inputs for the property tests.

use easing_core::Ease;
use easing_core::ease::{self, Jump, PiecewiseLinear};
use easing_tests::Rng;

pub const AWKWARD: [f32; 16] = [
    0.0,
    -0.0,
    1.0,
    0.5,
    0.499_999_97,
    0.999_999_94,
    1.000_000_1,
    1e-45,
    1e-20,
    1e-7,
    -1.0,
    f32::MAX,
    f32::MIN,
    f32::INFINITY,
    f32::NEG_INFINITY,
    f32::NAN,
];

/// Mostly an everyday number, and otherwise anything at all.
pub fn number(rng: &mut Rng) -> f32 {
    match rng.u8(..8) {
        0 => AWKWARD[rng.usize(..AWKWARD.len())],
        1 => f32::from_bits(rng.u32(..)),
        2 | 3 => 20.0 * rng.f32() - 5.0,
        _ => rng.f32(),
    }
}

/// One of each adjustable easing that runs from 0 to 1, with any arguments.
pub fn arriving(rng: &mut Rng) -> Vec<Ease> {
    let [a, b, c, d] = std::array::from_fn(|_| number(rng));
    let count = count(rng);
    vec![
        ease::power_in(a).into(),
        ease::power_out(a).into(),
        ease::power_in_out(a).into(),
        ease::exponential(a).into(),
        ease::polynomial(a, b).into(),
        ease::back_in_with(a).into(),
        ease::back_out_with(a).into(),
        ease::back_in_out_with(a).into(),
        ease::elastic_in_with(a, b).into(),
        ease::elastic_out_with(a, b).into(),
        ease::elastic_in_out_with(a, b).into(),
        ease::bounce_in_with(count, a).into(),
        ease::bounce_out_with(count, a).into(),
        ease::bounce_in_out_with(count, a).into(),
        ease::spring(a).into(),
        ease::cubic_bezier(a, b, c, d).into(),
        ease::steps(count).into(),
        ease::steps_with(count, Jump::None).into(),
    ]
}

/// One of each that ends where it began.
pub fn returning(rng: &mut Rng) -> Vec<Ease> {
    let (count, seed) = (count(rng), rng.u32(..));
    vec![ease::punch(count).into(), ease::shake(count, seed).into()]
}

/// One of each adjustable easing.
pub fn adjustable(rng: &mut Rng) -> Vec<Ease> {
    let mut all = [arriving(rng), returning(rng)].concat();
    all.extend([
        ease::impulse(number(rng)).into(),
        ease::exp_pulse(number(rng), number(rng)).into(),
        ease::steps_with(count(rng), Jump::Start).into(),
        ease::steps_with(count(rng), Jump::Both).into(),
        piecewise(rng).into(),
    ]);
    all
}

fn count(rng: &mut Rng) -> u32 {
    rng.u32(..) >> rng.u32(..32).max(rng.u32(..32))
}

fn piecewise(rng: &mut Rng) -> PiecewiseLinear {
    let count = rng.usize(2..8);
    let mut points: Vec<_> = std::iter::repeat_with(|| (number(rng), number(rng)))
        .filter(|(t, y)| t.abs() <= 1e6 && y.abs() <= 1e6)
        .take(count)
        .collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    PiecewiseLinear::new(&points).unwrap()
}
