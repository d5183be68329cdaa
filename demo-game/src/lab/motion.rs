//! Every scripted motion of the lab. What chases the pointer or a selection is a `Follower`.

use easing_core::{Ease, MotionPath, Spring, Time, Timeline, Tween, tween};

/// For a highlight on its way to a new selection.
pub const SLIDE: Spring = Spring::from_duration(0.26, 0.2);
/// For what has to keep up with the hand.
pub const SNAP: Spring = Spring::from_duration(0.14, 0.0);

tween! {
    /// A page comes out from behind a veil, and settles.
    pub struct Arrival -> { veil: f32, drop: f32 };
    veil: 1 -> 0 over 220ms quad_out and drop: 10 -> 0 over 400ms back_out
}

tween! {
    /// A button gives under the finger, and springs back.
    pub struct Press -> { scale: f32 };
    scale: 1 -> 0.9 over 60ms quad_out then -> 1 over 450ms elastic_out
}

tween! {
    /// The code flashes, and its button says so for a while.
    pub struct Copied -> { flash: f32, is_news: bool };
    is_news = true
    then flash: 1 -> 0 over 600ms cubic_out
    then wait 900ms
    then is_news = false
}

tween! {
    /// The alphas of one drawing as it gives way to the next.
    pub struct Crossfade -> { old: f32, new: f32 };
    old: 1 -> 0 over 300ms cubic_out and new: 0 -> 1 over 300ms cubic_out
}

tween! {
    /// A ring spreads from where something has happened.
    pub struct Ripple -> { radius: f32, alpha: f32 };
    radius: 6 -> 30 over 500ms quart_out and alpha: 1 -> 0 over 500ms quad_out
}

tween! {
    /// A refusal shakes its head, stays to be read, and fades.
    pub struct Refusal -> { x: f32, alpha: f32 };
    x: 0 -> 10 over 500ms punch(4) and alpha: 0 -> 1 over 80ms
    then wait 1.5s
    then alpha: -> 0 over 300ms
}

tween! {
    /// Something heavy has landed: it jolts, and dust flies out and thins away.
    pub struct Dust(force: f32) -> { jolt: f32, reach: f32, size: f32 };
    jolt: 0 -> 5.0 * force over 300ms punch(3)
    and reach: 0 -> 52.0 * force over 500ms cubic_out
    and { size: 0 -> 13.0 * force over 80ms quad_out then -> 0 over 420ms quad_in }
}

tween! {
    /// The name of an event drops in, and fades.
    pub struct Shout -> { drop: f32, alpha: f32 };
    drop: -8 -> 0 over 200ms back_out and alpha: 1 -> 0 over 800ms cubic_in
}

tween! {
    /// Plays an easing again and again, beside the plain progress `t`.
    pub struct Sample(time: Time, curve: Ease) -> { t: f32, x: f32 };
    loop {
        t: 0 -> 1 over time and x: 0 -> 1 over time curve
        then wait 600ms
    }
}

tween! {
    /// Two ways along one spline in the same time: by distance, and by its parameter.
    pub struct Race(path: &MotionPath<[f32; 2]>, last: f32, time: Time)
        -> { pos: [f32; 2], dir: [f32; 2], u: f32 };
    loop { pos: follow path facing dir over time and u: 0 -> last over time }
}

/// A player at the end of `timeline`, where it waits for a `restart`.
pub fn spent<T: Timeline>(timeline: T) -> Tween<T> {
    let mut tween = timeline.play();
    tween.finish();
    tween
}

/// Stops `tween` if it is running, and resumes it if not.
pub fn toggle_pause<T: Timeline>(tween: &mut Tween<T>) {
    if tween.is_paused() {
        tween.resume()
    } else {
        tween.pause()
    }
}
