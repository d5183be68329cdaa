//! Times one frame of a tween: compiled, as a script, and with `live` after an edit of this file.

use std::hint::black_box;
use std::time::Instant;

use easing_core::{Script, Time, Timeline, Tween, tween};

tween! {
    struct Crusher(top: f32) -> f32;
    loop { top -> 0 over 2s bounce_out then wait 2s then -> top over 2s sine_out then wait 2s }
}

/// The least nanoseconds of an `update` and an `apply`, in 50 rounds of 100 frames of 100 tweens.
fn frame<T: Timeline<Target = f32> + Clone>(tween: Tween<T>) -> f64 {
    let mut all = vec![(tween, 0.0); 100];
    for (i, (tween, _)) in all.iter_mut().enumerate() {
        tween.seek(i as f64 * 0.08);
    }
    let round = |_| {
        let start = Instant::now();
        for _ in 0..100 {
            let dt = black_box(Time::from_millis(16));
            for (tween, y) in black_box(&mut all) {
                tween.update(dt);
                tween.apply(y);
            }
        }
        start.elapsed().as_secs_f64() * 1e5
    };
    (0..50).map(round).fold(f64::MAX, f64::min)
}

fn main() {
    let (crusher, bytes) = (Crusher::new(8.0).play(), size_of::<Tween<Crusher>>());
    println!("compiled: {:.1} ns, {bytes} bytes", frame(crusher));

    let text =
        "loop { 8 -> 0 over 2s bounce_out then wait 2s then -> 8 over 2s sine_out then wait 2s }";
    let script = Script::<f32>::parse(text).unwrap();
    println!("script: {:.1} ns", frame(script.start(&0.0)));

    #[cfg(feature = "live")]
    {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/cost.rs");
        let source = std::fs::read_to_string(path).unwrap();
        std::fs::write(path, source.replacen("over 2s", "over 2000ms", 1)).unwrap();
        while easing_core::live::reports().is_empty() {
            std::thread::yield_now();
        }
        println!("edited: {:.1} ns", frame(crusher));
        std::fs::write(path, source).unwrap();
    }
}
