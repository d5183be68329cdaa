//! `#[derive(Channels)]`.

use easing_core::Script;

fn played<P: easing_core::Channels>(mut target: P, text: &str) -> P {
    let mut tween = Script::parse(text).expect(text).start(&target);
    tween.finish();
    tween.apply(&mut target);
    target
}

#[test]
fn a_struct_may_be_generic_or_a_tuple_and_need_no_other_trait() {
    #[derive(easing_core::Channels)]
    struct Pair<T, U>(T, #[channels(skip)] U);
    #[derive(easing_core::Channels)]
    struct Stage {
        r#type: Pair<[[f32; 2]; 2], std::rc::Rc<str>>,
        lit: [bool; 2],
    }

    let stage = Stage {
        r#type: Pair([[0.0; 2]; 2], "kept".into()),
        lit: [false; 2],
    };
    let text = "r#type.0: -> [(1, 2), (3, 4)] over 1s stagger 1s then lit = [true, false]";
    let stage = played(stage, text);
    assert_eq!(stage.r#type.0, [[1.0, 2.0], [3.0, 4.0]]);
    assert_eq!((&*stage.r#type.1, stage.lit), ("kept", [true, false]));
}

#[test]
fn a_target_that_is_one_value_needs_no_channel() {
    assert_eq!(played(2.0_f32, "by 3 over 1s"), 5.0);
    let colour = played(macroquad::color::BLACK, r##"-> "#ff0000" over 1s"##);
    assert_eq!(<[f32; 4]>::from(colour), [1.0, 0.0, 0.0, 1.0]);
}

#[test]
fn a_field_whose_interpolate_has_no_offset_builds() {
    #[derive(Clone, easing_core::Channels)]
    struct Mood(f32);
    impl easing_core::Interpolate for Mood {
        fn interpolate(&self, to: &Self, t: f32) -> Self {
            Self(self.0.interpolate(&to.0, t))
        }
    }
    #[derive(easing_core::Channels)]
    struct Face(Mood, Mood);
    #[derive(easing_core::Channels)]
    struct Head {
        face: Face,
    }

    let face = Face(Mood(0.0), Mood(4.0));
    let head = played(Head { face }, "face.0: -> face.1 over 1s");
    assert_eq!(head.face.0.0, 4.0);
    let error = Script::<Head>::parse("face.0: by face.1 over 1s").unwrap_err();
    assert!(error.message().contains("`by`"), "{error}");
}

#[no_implicit_prelude]
mod without_a_prelude {
    use ::easing_core as renamed;

    #[derive(renamed::Channels)]
    pub struct Dot {
        pub size: f32,
    }
}

#[test]
fn the_crate_may_have_another_name() {
    let dot = without_a_prelude::Dot { size: 1.0 };
    assert_eq!(played(dot, "size: -> size * 3 over 1s").size, 3.0);
}
