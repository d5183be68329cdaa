use easing_core::{Playhead, Time, Timeline, Tween, tween};
use easing_tests::Rng;

use crate::ms;

tween! {
    struct Door -> { open: f32 } emits u8;
    emit 0 then open: 0 -> 1 over 1s
    then emit 1 then pause then open = 2 then emit 2 then pause then emit 3
    then state Swinging { repeat 3 yoyo { emit 4 then open: -> 3 over 700ms then pause } }
    then emit 5
}

fn command(rng: &mut Rng, door: &mut Tween<Door>) {
    match rng.u8(..12) {
        0 => door.reverse(),
        1 => door.set_speed(rng.f32() * 6.0 - 2.0),
        2 => door.pause(),
        3 => door.go(DoorState::Swinging),
        4..8 => door.resume(),
        _ => {}
    }
    let longest = if rng.bool() { 5 } else { 900_000_000 };
    door.update(Time::from_nanos(rng.i64(0..longest)));
}

#[test]
fn a_playhead_taken_at_any_moment_restores_the_same_future() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..500 {
        let mut door = Door::new().play();
        (0..rng.u8(..30)).for_each(|_| command(&mut rng, &mut door));
        let saved = door.playhead();
        let text = serde_json::to_string(&saved).unwrap();
        assert_eq!(serde_json::from_str::<Playhead>(&text).unwrap(), saved);

        let mut loaded = Door::new().play();
        command(&mut rng, &mut loaded);
        loaded.set_playhead(saved);
        assert_eq!(loaded.events().count(), 0);
        for _ in 0..30 {
            let seen = |door: &Tween<Door>| {
                (
                    door.value(),
                    door.elapsed(),
                    door.is_paused(),
                    door.is_finished(),
                )
            };
            assert_eq!(seen(&loaded), seen(&door), "{text}");
            command(&mut rng.clone(), &mut loaded);
            command(&mut rng, &mut door);
            assert!(loaded.events().eq(door.events()), "{text}");
        }
    }
}

#[test]
fn the_default_playhead_is_a_new_tweens() {
    assert_eq!(Playhead::default(), Door::new().play().playhead());
}

#[test]
fn a_damaged_playhead_does_no_harm() {
    fn survives<T: Timeline>(mut tween: Tween<T>, playhead: Playhead) {
        tween.set_playhead(playhead);
        let end = tween.duration().unwrap_or(Time::MAX);
        for dt in [ms(0), ms(1), ms(-2), Time::MAX, Time::MIN] {
            assert!(
                (Time::ZERO..=end).contains(&tween.elapsed()),
                "{playhead:?}"
            );
            assert!(tween.speed().abs() <= 10_000.0);
            let _ = (
                tween.value(),
                tween.is_finished(),
                tween.events().take(3).count(),
            );
            tween.resume();
            tween.advance(dt);
        }
        tween.finish();
        assert!(tween.is_finished() || tween.duration().is_none());
    }
    let mut rng = Rng::with_seed(3);
    for rank in 0..=u8::MAX {
        for elapsed in ["-inf", "-1", "0", "1", "3.1", "1e300"] {
            let speed = rng
                .choice(["nan", "inf", "-inf", "0.0", "1.0", "-1e-30", "11184.81"])
                .unwrap();
            let (reversed, paused, carry) = (rng.bool(), rng.bool(), rng.u16(..));
            let text = format!(
                "elapsed = {elapsed}\nrank = {rank}\nspeed = {speed}\nreversed = {reversed}\npaused = {paused}\ncarry = {carry}"
            );
            let playhead = toml::from_str(&text).unwrap();
            survives(Door::new().play(), playhead);
            survives(tween! { x: 0 -> 1 over 1s }, playhead);
            survives(tween! { loop { emit 1 then pause then wait 1s } }, playhead);
        }
    }
}

#[test]
fn a_playhead_from_a_longer_tween_is_at_the_end() {
    let mut long = tween! { wait 9s then pause };
    long.update(10.0);
    let mut short = tween! { x: 0 -> 1 over 1s then emit "end" };
    short.set_playhead(long.playhead());
    assert_eq!((short.elapsed(), short.value().x), (ms(1000), 1.0));
    assert!(short.is_finished());
}

#[test]
fn written_playheads_still_open() {
    let mut door = Door::new().play();
    door.set_speed(0.25);
    door.update(4.0);
    door.resume();
    door.update(1.0);
    assert_eq!(door.value().open, 2.0);

    let text = include_str!("stored/playhead.json");
    assert_eq!(
        serde_json::from_str::<Playhead>(text).unwrap(),
        door.playhead()
    );
    assert_eq!(
        serde_json::to_string(&door.playhead()).unwrap(),
        text.trim()
    );
    // A billion in zigzag form, the rank, 0.25 as an `f64`, two flags and the carry.
    let bytes = [
        0x80, 0xa8, 0xd6, 0xb9, 0x07, 129, 0, 0, 0, 0, 0, 0, 0xd0, 0x3f, 0, 1, 0,
    ];
    assert_eq!(
        postcard::from_bytes::<Playhead>(&bytes).unwrap(),
        door.playhead()
    );
    assert_eq!(postcard::to_allocvec(&door.playhead()).unwrap(), bytes);
}
