//! The duration of `at 3/s`, where the ends and the speed are all literals.

/// The nanoseconds that `distance` takes at `speed`.
///
/// This is `paced` of `easing-core`, which explains it. A literal and a variable must give the same
/// tween, but neither crate can call the other here, so a test holds the two together.
pub fn paced(distance: f64, speed: f64) -> i64 {
    let single = speed as f32;
    let speed = if single.is_normal() {
        single.into()
    } else {
        speed
    };
    let nanos = distance * 1e9 / speed;
    let is_exact = |number: f64| (number * 256.0).fract() == 0.0;
    let slack = if is_exact(distance) && is_exact(speed) {
        0.0
    } else {
        nanos * f64::from(f32::EPSILON)
    };
    let grid = if nanos < 1e9 { 1e3 } else { 1e6 };
    let decimal = (nanos / grid).round_ties_even() * grid;
    if nanos >= i64::MAX as f64 {
        i64::MAX
    } else if (decimal - nanos).abs() <= slack {
        decimal as i64
    } else {
        (nanos - slack).ceil() as i64
    }
}
