use std::hint::black_box;

use allocation_counter::measure;
use easing_core::{Batch, MotionPath, Spline, tween};

use crate::states::{Crusher, CrusherState};

#[test]
fn the_counter_counts() {
    assert_eq!(
        measure(|| drop(black_box(tween! { wait 1s }.boxed()))).count_total,
        1
    );
}

#[test]
fn making_updating_and_reading_a_tween_allocates_nothing() {
    let path =
        MotionPath::new(Spline::catmull_rom(&[[0.0, 0.0], [1.0, 2.0], [3.0, 1.0]], 0.5).unwrap());
    let counts = measure(|| {
        let (gap, times) = black_box((0.1_f32, 3));
        let mut crusher = Crusher::new(100.0, 0.0).play();
        let mut busy = tween! {
            repeat times yoyo { pos: follow path facing dir at 2/s spring(0.4) then emit gap then pause }
            and row: [0; 4] -> [1; 4] over 1s stagger gap cubic_bezier(0.2, 0, 0, 1)
        };
        for _ in 0..100 {
            crusher.update(0.3);
            busy.update(0.3);
            busy.resume();
            black_box((
                crusher.value(),
                crusher.state(),
                crusher.events().count(),
                busy.value(),
                busy.events().count(),
            ));
        }
        crusher.go(CrusherState::Up);
        busy.finish();
    });
    assert_eq!(counts.count_total, 0);
}

#[test]
fn a_batch_allocates_nothing_within_its_capacity() {
    let mut batch = Batch::with_capacity(50);
    let counts = measure(|| {
        for frame in 0..200 {
            batch.push(tween! { x: 0 -> 1 over 1s then emit frame }.into_timeline());
            batch.update(0.025);
            black_box((batch.values(), batch.events().count()));
            batch.retire_finished();
        }
        batch.clear();
    });
    assert_eq!(counts.count_total, 0);
}
