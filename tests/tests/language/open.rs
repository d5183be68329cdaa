//! Open tweens, which read their starts from the target, and goals that move.

use std::cell::Cell;

use easing_core::{Animation, Interpolate, Time, Timeline, Tween, tween};
use glam_034::{Vec2, vec2};

#[derive(Clone, Copy, Debug, Default, PartialEq, Interpolate)]
struct Glow(f32);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Face {
    #[default]
    Calm,
    Hurt,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Stage {
    coin: Vec2,
    purse: Vec2,
    size: f32,
    glow: Glow,
    face: Face,
}

fn stage() -> Stage {
    Stage {
        coin: vec2(2.0, 2.0),
        purse: vec2(10.0, 2.0),
        size: 4.0,
        glow: Glow(1.0),
        face: Face::Calm,
    }
}

fn after(tween: &Tween<impl Timeline<Target = Stage>>, seconds: f64, mut stage: Stage) -> Stage {
    tween.timeline().apply(seconds.into(), &mut stage);
    stage
}

#[test]
fn a_motion_with_no_start_takes_it_from_the_target_once() {
    let hover = tween! { for Stage; size: -> 8 over 1s and coin.y: by -8 over 1s };
    let expected = Stage {
        size: 6.0,
        coin: vec2(0.0, -2.0),
        ..Stage::default()
    };
    assert_eq!(
        after(&hover.start(&stage()), 0.5, Stage::default()),
        expected
    );
    assert_eq!(
        after(&hover.start(&Stage::default()), 0.5, stage()).size,
        4.0
    );
}

#[test]
fn a_tween_with_no_channel_takes_its_type_from_the_target() {
    let (mut single, mut wide) = (
        tween! { -> 1 over 1s }.start(&3.0_f32),
        tween! { by 1 over 1s then += 2 over 1s }.start(&7_u8),
    );
    single.update(0.5);
    wide.update(1.5);
    assert_eq!((single.value(), wide.value()), (2.0, 9));
    assert_eq!(
        tween! { += (2, 0) over 0s }.start(&Vec2::ONE).value(),
        vec2(3.0, 1.0)
    );
}

#[test]
fn only_what_names_the_target_waits_for_the_start() {
    let calls = Cell::new(0.0);
    let count = || calls.replace(calls.get() + 1.0) + 1.0;
    let open =
        tween! { for s: Stage; size: count() -> s.size * 2.0 over s.coin.x then emit s.size };
    assert_eq!(calls.get(), 1.0);
    let mut tween = open.start(&stage());
    tween.update(9.0);
    assert_eq!(
        (tween.duration(), tween.events().next()),
        (Some(Time::from_secs(2)), Some(4.0))
    );
    assert_eq!(
        (after(&tween, 1.0, Stage::default()).size, calls.get()),
        (4.5, 1.0)
    );
}

tween! {
    struct Hurt(peak: f32) for s: Stage;
    glow: -> Glow(peak) over 1s then face = Face::Hurt and size: -> s.size * peak over 1s
}

#[test]
fn a_channel_keeps_the_value_of_the_target_until_its_set() {
    let expression =
        tween! { for Stage; wait 1s then face = Face::Hurt and size: by 1 over 1s }.start(&stage());
    const HURT: Hurt = Hurt::new(3.0);
    let item: Tween<HurtTimeline> = HURT.start(&stage());
    let hurt = after(&item, 1.5, stage());
    assert_eq!(
        hurt,
        Stage {
            glow: Glow(3.0),
            face: Face::Hurt,
            size: 8.0,
            ..stage()
        }
    );
    assert_eq!(
        after(&item, 0.5, hurt.clone()),
        Stage {
            glow: Glow(2.0),
            ..stage()
        }
    );
    assert_eq!(after(&expression, 0.5, hurt).face, Face::Calm);
}

#[test]
fn an_open_item_asks_no_trait_of_a_target_whose_fields_are_built_in() {
    struct Lamp {
        level: f32,
    }
    tween! { struct Dim for Lamp; level: -> 0 over 1s }
    tween! { struct Rise(top: f64) -> f64; -> top over 1s }
    let (mut dim, mut rise) = (
        Dim::new().start(&Lamp { level: 2.0 }),
        Rise::new(4.0).start(&2.0),
    );
    let mut lamp = Lamp { level: 0.0 };
    dim.update(0.25);
    dim.apply(&mut lamp);
    rise.update(0.5);
    assert_eq!((lamp.level, rise.value()), (1.5, 3.0));
    crate::assert_size(&dim, 32);
}

#[test]
fn a_moving_goal_is_read_at_every_apply_and_the_next_step_starts_from_it() {
    tween! {
        struct Fly(lift: f32) for s: Stage;
        coin: -> moving s.purse + vec2(0.0, lift) over 1s then wait 1s then by (0, 4) over 1s
    }
    let lift = 0.0;
    let fly = tween! { for s: Stage; coin: -> moving s.purse + vec2(0.0, lift) over 1s then wait 1s then by (0, 4) over 1s };
    let (fly, item) = (fly.start(&stage()), Fly::new(lift).start(&stage()));
    for (time, purse, coin) in [
        (0.5, 10.0, vec2(6.0, 2.0)),
        (0.5, 20.0, vec2(11.0, 2.0)),
        (1.5, 0.3, vec2(0.3, 2.0)),
        (2.5, 7.0, vec2(7.0, 4.0)),
    ] {
        let stage = Stage {
            purse: vec2(purse, 2.0),
            ..stage()
        };
        assert_eq!(
            [
                after(&fly, time, stage.clone()).coin,
                after(&item, time, stage).coin
            ],
            [coin; 2]
        );
    }
}

#[test]
fn a_moving_goal_is_read_before_anything_is_written() {
    let tween = tween! { for s: Stage; purse = Vec2::ZERO and coin: -> moving s.purse over 1s }
        .start(&stage());
    assert_eq!(after(&tween, 1.0, stage()).coin, stage().purse);
}

#[test]
fn a_field_of_self_is_cloned_also_where_it_is_read_with_the_target() {
    struct Owner {
        gain: f32,
        lift: (Vec2,),
    }
    impl Owner {
        fn grow(&self) -> impl Animation<Target = Stage> + 'static {
            tween! { for s: Stage;
                size: -> s.size * self.gain over s.size * 250ms * self.gain
                and coin: -> moving s.purse + self.lift.0 over 0s
                and purse: -> (s.coin.x, self.gain) over [s.coin].map(|coin| coin.x)[0]
            }
        }
    }
    let open = Owner {
        gain: 2.0,
        lift: (Vec2::Y,),
    }
    .grow();
    let expected = Stage {
        size: 6.0,
        coin: vec2(10.0, 3.0),
        purse: vec2(6.0, 2.0),
        ..stage()
    };
    assert_eq!(after(&open.into_tween(&stage()), 1.0, stage()), expected);
}
