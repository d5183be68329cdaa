use easing_core::{BoxedTween, Interpolate, Time, Timeline, Tween, tween};
use glam_034::{Vec2, vec2};

use crate::at;

#[test]
fn the_first_line_of_the_readme_works() {
    let mut slide = tween! { pos: 100 -> 750 over 5s cubic_in then wait 1s };
    slide.update(2.5);
    assert_eq!(slide.value().pos, 181.25);
    slide.update(2.5);
    assert_eq!((slide.value().pos, slide.is_finished()), (750.0, false));
    slide.update(1.0);
    assert_eq!((slide.value().pos, slide.is_finished()), (750.0, true));
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Pose {
    scale: Vec2,
    corners: [f64; 2],
    pair: (u8, bool),
    name: String,
}

#[test]
fn a_tween_for_a_struct_writes_the_fields_it_names_and_no_others() {
    let mut pose = Pose {
        scale: Vec2::splat(9.0),
        name: "hero".into(),
        ..Pose::default()
    };
    let mut squash = tween! { for Pose;
        scale.y: 1 -> 0.5 over 1s and corners[1]: 0 -> 0.1 over 0s and pair.0: 0 -> 255 over 1s and pair.1 = true
    };
    squash.update(0.5);
    squash.apply(&mut pose);
    assert_eq!(
        pose,
        Pose {
            scale: vec2(9.0, 0.75),
            corners: [0.0, 0.1],
            pair: (128, true),
            name: "hero".into()
        }
    );
}

#[test]
fn boxing_keeps_the_clock_and_lets_different_tweens_share_a_type() {
    let mut grow = tween! { for Pose; scale: Vec2::ZERO -> Vec2::ONE over 1s };
    grow.update(0.25);
    let mut all: Vec<BoxedTween<Pose>> = vec![
        grow.boxed(),
        tween! { for Pose; pair.0: 0 -> 8 over 1s }.boxed(),
    ];
    let mut pose = Pose::default();
    for tween in &mut all {
        tween.update(0.25);
        tween.apply(&mut pose);
    }
    assert_eq!((pose.scale, pose.pair.0), (Vec2::splat(0.5), 2));
}

tween! {
    /// A documented item.
    #[derive(PartialEq)]
    pub struct Drop(top: f32, floor: f32, seconds: f32) -> { y: f32, landed: bool };
    landed = false then y: top -> floor over seconds then landed = true
}

tween! {
    struct Blink -> { on: bool };
    loop { on = true then wait 1s then on = false then wait 1s }
}

#[test]
fn an_item_is_a_type_that_can_be_made_in_a_constant() {
    const DROP: Tween<Drop> = Drop::new(10.0, 2.0, 4.0).play();
    static BLINK: Tween<Blink> = Blink::new().play();
    assert_eq!(
        at(&DROP, 1.0),
        DropValue {
            y: 8.0,
            landed: false
        }
    );
    assert_eq!(
        at(&DROP, 4.0),
        DropValue {
            y: 2.0,
            landed: true
        }
    );
    assert_eq!(
        [0.5, 1.5, 2.5].map(|time| at(&BLINK, time).on),
        [true, false, true]
    );
    assert!(Drop::new(1.0, 2.0, 3.0) != Drop::new(1.0, 2.0, 4.0));
    assert_eq!(Tween::<Blink>::default().duration(), None);
}

tween! {
    struct Hop(height: f32, name: &str) for Pose;
    scale: vec2(0.0, height) -> Vec2::splat(height.sqrt()) over 1s
    and corners: [0, 0] -> [name.len() as f64, 1] over 1s
}

#[test]
fn an_item_for_a_struct_keeps_values_that_it_computes() {
    let mut pose = Pose::default();
    Hop::new(4.0, "sixsix").apply(Time::from_millis(500), &mut pose);
    assert_eq!((pose.scale, pose.corners), (vec2(1.0, 3.0), [3.0, 0.5]));
}

#[test]
fn a_tween_of_literals_takes_24_bytes_and_parameters_add_only_their_own() {
    let literal = tween! { loop yoyo { x: 0 -> 1 over 1s back_out_with(2) then emit 1 then pause then y: (1, 2) by (3, 4) at 5/s } };
    crate::assert_size(&literal, 24);
    let paced = tween! { for Pose; pair.0: 0 -> 9 at 3/s then by 6 at 2/s then emit 1 then repeat 2 { by 1 at 1/s } };
    assert_eq!(paced.duration(), Some(Time::from_secs(8)));
    crate::assert_size(&paced, 24);
    crate::assert_size::<Tween<Blink>>(&Blink::new().play(), 24);
    let (from, to) = (1.0_f32, 2.0_f32);
    crate::assert_size(&tween! { x: from -> to over 1s then -> 0 over 1s }, 32);
}

#[test]
fn a_tween_has_the_traits_that_its_values_have() {
    fn all<T: Copy + Send + Sync + std::fmt::Debug>(_: T) {}
    fn some<T: Clone + Send + Sync + std::fmt::Debug>(_: T) {}
    tween! { struct Caption(text: String) -> { text: String }; text = text }
    let x = 1.0_f32;
    all(tween! { x: x -> 2 over 1s });
    all(tween! { for Pose; scale.x: x -> 2 over 1s });
    all(Drop::new(1.0, 2.0, 3.0).play());
    some(Caption::new("hello".into()).play());
    let shared = std::rc::Rc::new(7);
    assert_eq!(*tween! { sprite = shared }.value().sprite, *shared);
}

#[derive(Clone, Copy, Debug, PartialEq, Interpolate)]
struct Camera<T> {
    focus: T,
    zoom: f32,
}

#[derive(Clone, Debug, PartialEq, Interpolate)]
struct Score(u32);

#[test]
fn a_derived_struct_moves_field_by_field() {
    let (near, step) = (
        Camera {
            focus: 1.0_f64,
            zoom: 2.0,
        },
        Camera {
            focus: 3.0,
            zoom: 4.0,
        },
    );
    let pan = tween! { camera: near by step at 2.5/s and score: Score(0) -> Score(10) over 2s };
    assert_eq!(crate::seconds(&pan), Some(2.0));
    assert_eq!(
        (at(&pan, 1.0).camera, at(&pan, 1.0).score),
        (
            Camera {
                focus: 2.5,
                zoom: 4.0
            },
            Score(5)
        )
    );
}

#[test]
fn a_type_of_your_own_needs_one_method() {
    #[derive(Clone, Debug, PartialEq)]
    struct Typed(&'static str);
    impl Interpolate for Typed {
        fn interpolate(&self, to: &Self, t: f32) -> Self {
            Self(&to.0[..self.0.len().interpolate(&to.0.len(), t)])
        }
    }
    assert_eq!(
        at(&tween! { line: Typed("") -> Typed("abcd") over 1s }, 0.5).line,
        Typed("ab")
    );
}
