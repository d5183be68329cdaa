use bevy::color::{Okhsla, Okhsva, Okhwba};

use super::*;

/// The colour in each of the spaces.
fn in_every_space(color: Color) -> [Color; 13] {
    macro_rules! each {
        ($($space:ident)*) => { [$($space::from(color).into()),*] };
    }
    each!(Srgba LinearRgba Hsla Hsva Hwba Laba Lcha Oklaba Oklcha Xyza Okhsla Okhsva Okhwba)
}

#[track_caller]
fn assert_looks_like(found: Color, expected: Color) {
    let [a, b] = [found, expected].map(|color| color.to_linear().to_vec4());
    assert!(a.abs_diff_eq(b, 2e-3), "{found:?} is not {expected:?}");
}

#[test]
fn colours_mix_in_the_space_of_the_goal_as_bevy_mixes_them() {
    for from in in_every_space(Color::srgb(0.8, 0.3, 0.2)) {
        for to in in_every_space(Color::srgb(0.4, 0.2, 0.7)) {
            assert_eq!([0.0, 1.0].map(|t| from.interpolate(&to, t)), [from, to]);
            // Bevy mixes in the space of its first colour.
            assert_looks_like(from.interpolate(&to, 0.25), to.mix(&from, 0.75));
        }
    }
}

#[test]
fn a_fade_to_or_from_nothing_keeps_the_colour() {
    for color in in_every_space(Color::srgb(0.8, 0.3, 0.2)) {
        assert_looks_like(
            color.interpolate(&Color::NONE, 0.75),
            color.with_alpha(0.25),
        );
        assert_looks_like(
            Color::NONE.interpolate(&color, 0.25),
            color.with_alpha(0.25),
        );
    }
}

#[test]
fn white_and_black_mix_to_finite_colours_in_every_space() {
    for grey in [Color::WHITE, Color::BLACK] {
        for color in in_every_space(Color::srgb(0.2, 0.6, 0.3)) {
            let mixed = grey.interpolate(&color, 0.5);
            assert!(mixed.to_linear().to_vec4().is_finite(), "{mixed:?}");
        }
    }
}

#[test]
fn a_hue_turns_the_shortest_way_and_a_grey_has_none() {
    let hue = |hue| Color::hsl(hue, 1.0, 0.5);
    assert_eq!(hue(340.0).interpolate(&hue(20.0), 0.75), hue(10.0));
    assert_eq!(
        hue(350.0).offset_by(&Color::hsla(30.0, 0.0, 0.0, 0.0)),
        hue(20.0)
    );
    assert_eq!(
        Hsla::from(Color::WHITE.interpolate(&hue(240.0), 0.5)).hue,
        240.0
    );
}

#[test]
fn rotations_and_directions_turn_the_shortest_way() {
    let turned = Rot2::degrees(170.0).interpolate(&Rot2::degrees(-150.0), 0.5);
    assert_near(turned.as_degrees(), -170.0, 1e-4);
    let heading = Dir2::X.interpolate(&Dir2::NEG_Y, 1.0 / 3.0);
    assert!(heading.abs_diff_eq(vec2(0.75_f32.sqrt(), -0.5), 1e-6));
    assert_eq!(Dir2::X.interpolate(&Dir2::Y, f32::NAN), Dir2::X);
    assert!(Dir2::X.interpolate(&Dir2::NEG_X, f32::MAX).is_normalized());
}

#[test]
fn a_rotation_accumulates_to_a_whole_turn() {
    let mut game = Game::new();
    let dial = game
        .spawn(UiTransform::from_rotation(Rot2::degrees(120.0)))
        .animate(tween! { for UiTransform; repeat 4 accumulate { rotation: by 90deg over 250ms } })
        .id();
    for eighth in 1..=8 {
        game.frame(125);
        let expected = Rot2::degrees(120.0 + 45.0 * eighth as f32);
        assert_near(
            game.get::<UiTransform>(dial).rotation.angle_to(expected),
            0.0,
            1e-5,
        );
    }
}

#[test]
fn a_named_tween_keeps_bevys_values() {
    struct Patch {
        area: Rect,
        tint: Color,
    }
    tween! {
        struct Grow(size: f32) for Patch;
        area: -> Rect::new(4.0, 4.0, size, size) over 1s and tint: -> Color::srgb(size / 8.0, 0.0, 0.0) over 1s
    }

    let mut patch = Patch {
        area: Rect::default(),
        tint: Color::srgb(0.0, 0.0, 1.0),
    };
    let mut grow = Grow::new(8.0).start(&patch);
    grow.update(0.5);
    grow.apply(&mut patch);
    assert_eq!(
        (patch.area, patch.tint),
        (Rect::new(2.0, 2.0, 4.0, 4.0), Color::srgb(0.5, 0.0, 0.5))
    );
}

/// The old motion stands still, and the new one passes behind it while they are blended.
#[test]
fn a_blended_hue_or_rotation_does_not_flip() {
    #[derive(Clone)]
    struct Dial {
        tint: Color,
        turn: Rot2,
    }
    let hue = |hue| Color::hsl(hue, 1.0, 0.5);
    let mut dial = Dial {
        tint: hue(0.0),
        turn: Rot2::IDENTITY,
    };
    let mut animator = Animator::new();
    animator.blend(
        tween! { for Dial; tint: hue(150.0) -> hue(200.0) over 1s and turn: 150deg -> 200deg over 1s },
        1.0,
    );
    let mut last = [0.0; 2];
    for _ in 0..100 {
        animator.update(0.01, &mut dial);
        let now = [
            Hsla::from(dial.tint).hue,
            dial.turn.as_degrees().rem_euclid(360.0),
        ];
        for (now, last) in now.into_iter().zip(last) {
            assert_near(now, last, 5.0);
        }
        last = now;
    }
    last.into_iter()
        .for_each(|end| assert_near(end, 200.0, 1e-3));
}
