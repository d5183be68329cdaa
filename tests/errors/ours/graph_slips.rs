use easing_core::tween;

fn main() {
    tween! { graph Misspelt for Pose; state Idle { go Hovr } state Hover {} }
    tween! { graph Unknown for Pose; state Idle { go Somewhere } state Hover {} }
    tween! { graph After for Pose; state Idle { go Idle then wait 1s } }
    tween! { graph Looped for Pose; state Idle { loop { wait 1s then go Idle } } }
    tween! { graph Twice for Pose; state Idle { go Idle and go Idle } }
    tween! { graph Joined for Pose; state Idle {} then state Hover {} }
    tween! { graph Doubled for Pose; state Idle {} state Idle {} }
    tween! { graph Bare for Pose; x: 0 -> 1 over 1s }
    tween! { graph Valued -> { x: f32 }; state Idle {} }
    let _ = tween! { x: 0 -> 1 over 1s then go Idle };
    tween! { struct Named for Pose; state Idle blend 1s { x: 0 -> 1 over 1s } }
}
