//! Which segment holds when, repetition, and bad keys.

use std::time::Duration;

use easing_core::{Ease, Interpolate, Key, Keyable, Rgba, Time, Timeline, Track, TrackError};
use easing_tests::Rng;

fn values<const N: usize>(track: &Track<f32>, times: [f32; N]) -> [f32; N] {
    times.map(|time| track.value_at(time))
}

#[test]
fn each_key_shapes_the_segment_after_it() {
    let track = Track::new([
        Key::new(1.0, 10.0),
        Key::new(Duration::from_secs(2), 20.0).stepped(),
        Key::new(Time::from_secs(3), 0.0).eased(Ease::CubicIn),
        Key::new(5.0_f32, 80.0),
    ])
    .unwrap();
    assert_eq!(track.duration(), Some(Time::from_secs(5)));
    assert_eq!(
        values(
            &track,
            [-1.0, 0.5, 1.5, 2.0, 2.999, 3.0, 4.0, 5.0, f32::INFINITY]
        ),
        [10.0, 10.0, 15.0, 20.0, 20.0, 0.0, 10.0, 80.0, 80.0]
    );
    let mut target = 0.0;
    track.apply(Time::from_millis(1250), &mut target);
    assert_eq!(
        (target, track.sample(Time::from_millis(1750))),
        (12.5, 17.5)
    );
}

#[test]
fn two_keys_at_one_time_are_a_jump() {
    let track = Track::new([(0.0, 0.0), (1.0, 8.0), (1.0, 100.0), (2.0, 108.0)]).unwrap();
    assert_eq!(values(&track, [0.875, 1.0, 1.5]), [7.0, 100.0, 104.0]);
}

#[test]
fn keys_before_zero_are_not_played() {
    let track = Track::new([(-1.0, 0.0), (1.0, 8.0)]).unwrap();
    assert_eq!(values(&track, [-0.5, 0.0, 0.5]), [4.0, 4.0, 6.0]);
    let over = Track::new([(-2.0, 0.0), (-1.0, 8.0)]).unwrap();
    assert_eq!(
        (over.duration(), over.value_at(0.0)),
        (Some(Time::ZERO), 8.0)
    );
}

#[test]
fn keys_on_frames_change_on_those_frames() {
    for rate in [24, 60, 90, 144, 165] {
        let keys = (0..200).map(|frame| Key::new(Time::from_frames(frame, rate), frame).stepped());
        let track = Track::new(keys).unwrap();
        let dt = Time::from(1.0 / rate as f32);
        assert!(
            (0..200).all(|frame| track.sample(dt * frame) == frame),
            "at {rate} Hz"
        );
    }
}

#[test]
fn repeats_as_a_tween_does() {
    let ramp = || Track::new([(0.0, 0.0), (2.0, 8.0)]).unwrap();
    let times = [-1.0, 0.5, 2.0, 2.5, 4.0, 1000.5];
    for (track, seconds, expected) in [
        (ramp().repeat(0), Some(0), [0.0; 6]),
        (ramp().repeat(2), Some(4), [0.0, 2.0, 0.0, 2.0, 8.0, 8.0]),
        (
            ramp().repeat_yoyo(2),
            Some(4),
            [0.0, 2.0, 8.0, 6.0, 0.0, 0.0],
        ),
        (
            ramp().repeat_yoyo(3),
            Some(6),
            [0.0, 2.0, 8.0, 6.0, 0.0, 8.0],
        ),
        (ramp().looping(), None, [0.0, 2.0, 0.0, 2.0, 0.0, 2.0]),
        (ramp().looping_yoyo(), None, [0.0, 2.0, 8.0, 6.0, 0.0, 2.0]),
    ] {
        assert_eq!(track.duration(), seconds.map(Time::from_secs), "{track:?}");
        assert_eq!(values(&track, times), expected, "{track:?}");
    }
}

#[test]
fn a_loop_of_no_length_holds() {
    let track = Track::new([Key::new(0.0, 7.0).smooth()]).unwrap().looping();
    assert_eq!(
        (track.duration(), track.value_at(9.0)),
        (Some(Time::ZERO), 7.0)
    );
}

#[test]
fn a_type_of_your_own_can_be_eased() {
    #[derive(Clone, Debug, PartialEq)]
    struct Reveal(&'static str);

    impl Interpolate for Reveal {
        fn interpolate(&self, to: &Self, t: f32) -> Self {
            Self(&to.0[..self.0.len().interpolate(&to.0.len(), t)])
        }
    }

    impl Keyable for Reveal {}

    let (start, end) = (Key::new(0.0, Reveal("")), Key::new(1.0, Reveal("continue")));
    let track = Track::new([start.clone().eased(Ease::QuadIn), end.clone()]).unwrap();
    assert_eq!(track.value_at(0.5), Reveal("co"));
    assert_eq!(
        Track::new([start.smooth(), end]),
        Err(TrackError::HermiteUnsupported { key: 0 })
    );
}

#[test]
fn a_bad_key_is_named() {
    let good = || Key::new(1.0, [0.0, 0.0]);
    for (bad, error) in [
        (Key::new(0.5, [0.0; 2]), TrackError::Unsorted { key: 2 }),
        (
            Key::new(f32::NAN, [0.0; 2]),
            TrackError::NonFiniteTime { key: 2 },
        ),
        (
            Key::new(f64::INFINITY, [0.0; 2]),
            TrackError::NonFiniteTime { key: 2 },
        ),
        (
            Key::new(2.0, [0.0, f32::NAN]),
            TrackError::NonFiniteValue { key: 2 },
        ),
        (
            good().hermite([0.0; 2], [f32::INFINITY; 2]),
            TrackError::NonFiniteTangent { key: 2 },
        ),
    ] {
        assert_eq!(Track::new([good(), good(), bad]), Err(error));
        assert!(error.to_string().starts_with("key 2 "));
    }
    assert_eq!(
        Track::<f32>::new(Vec::<Key<_>>::new()),
        Err(TrackError::NoKeys)
    );
    assert_eq!(
        Track::new([Key::new(0.0, (1.0, Rgba::WHITE)).smooth()]),
        Err(TrackError::HermiteUnsupported { key: 0 })
    );
}

#[test]
fn finite_keys_never_give_nan() {
    let mut rng = Rng::with_seed(7);
    let sizes = [
        0.0,
        1e-300,
        1e-9,
        1.0,
        -1.0,
        3e9,
        -9e9,
        1e300,
        f64::MAX,
        f64::MIN,
    ];
    for _ in 0..2000 {
        let mut times: Vec<_> = (0..rng.usize(1..7))
            .map(|_| sizes[rng.usize(..7)])
            .collect();
        times.sort_by(f64::total_cmp);
        let keys = times.iter().map(|&time| {
            let [value, arriving, leaving] = [(); 3].map(|()| sizes[rng.usize(..sizes.len())]);
            match (rng.u8(..4), Key::new(time, value)) {
                (0, key) => key.stepped(),
                (1, key) => key.eased(Ease::BackInOut),
                (2, key) => key.smooth(),
                (_, key) => key.hermite(arriving, leaving),
            }
        });
        let once = Track::new(keys).unwrap();
        for track in [
            once.clone().looping(),
            once.clone().repeat_yoyo(u32::MAX),
            once,
        ] {
            assert!(
                sizes
                    .iter()
                    .all(|time| !track.value_at(time * 0.7).is_nan()),
                "{track:?}"
            );
        }
    }
}

#[test]
fn a_long_track_is_shared_by_its_clones() {
    let keys = (0..100_000).map(|i| Key::new(Time::from_secs(i), i as f64).smooth());
    let track = Track::new(keys).unwrap();
    assert!(std::ptr::eq(track.keys(), track.clone().keys()));
    assert_eq!(track.value_at(76_543.25), 76_543.25);
}

#[test]
fn keys_may_be_further_apart_than_the_longest_time() {
    let track = Track::new([(-9e9, 0.0), (9e9, 8.0)]).unwrap();
    assert_eq!([0.0, 4.5e9].map(|time| track.value_at(time)), [4.0, 6.0]);
}
