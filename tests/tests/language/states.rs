use easing_core::{Tween, tween};

use crate::advance;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sfx {
    Thud,
}

tween! {
    /// Falls, rebounds, waits, rises, waits.
    pub struct Crusher(top: f32, floor: f32) -> { y: f32 } emits Sfx;
    loop {
        state Falling { y: top -> floor over 2s bounce_out }
        then emit Sfx::Thud
        then state Down { wait 2s }
        then state Rising { y: -> top over 2s sine_out }
        then state Up { wait 2s }
    }
}

#[test]
fn the_crusher_goes_round_its_states() {
    let mut crusher: Tween<Crusher> = Crusher::new(100.0, 0.0).play();
    assert_eq!(
        (crusher.state(), crusher.value().y),
        (Some(CrusherState::Falling), 100.0)
    );
    assert_eq!(
        (advance(&mut crusher, 2.0), crusher.state()),
        (vec![Sfx::Thud], Some(CrusherState::Down))
    );
    crusher.update(3.0);
    assert_eq!(crusher.state(), Some(CrusherState::Rising));
    assert!((crusher.value().y - 100.0 * 0.5_f32.sqrt()).abs() < 1e-4);
    assert_eq!(
        (advance(&mut crusher, 81.0).len(), crusher.state()),
        (10, Some(CrusherState::Up))
    );
}

#[test]
fn go_jumps_to_a_state_without_the_events_before_it() {
    let mut crusher = Crusher::new(100.0, 0.0).play();
    crusher.update(7.0);
    crusher.go(CrusherState::Down);
    assert_eq!(
        (crusher.state(), crusher.value().y, crusher.events().count()),
        (Some(CrusherState::Down), 0.0, 0)
    );
    assert_eq!(advance(&mut crusher, 1.0), []);
}

#[test]
fn between_states_there_is_none_and_the_last_one_stays() {
    tween! {
        struct Door(knocks: u8) -> {} emits char;
        state Locked { pause } then wait 1s then repeat knocks { state Knocking { wait 1s } }
        then emit 'a' then state Open { emit 'b' then wait 1s }
    }
    let mut door = Door::new(0).play();
    door.update(9.0);
    assert_eq!(door.state(), Some(DoorState::Locked));
    door.resume();
    door.update(0.5);
    door.go(DoorState::Knocking);
    assert_eq!(door.state(), None);
    door.go(DoorState::Open);
    assert_eq!(
        (advance(&mut door, 9.0), door.state()),
        (vec!['b'], Some(DoorState::Open))
    );
}

#[test]
fn the_last_state_stays_when_only_states_that_are_not_played_follow_it() {
    tween! {
        struct Visit(knocks: u8) -> {};
        state Arriving { wait 1s } then repeat 2 { repeat knocks { state Knocking { wait 1s } } }
    }
    let last = [0, 1].map(|knocks| {
        let mut visit = Visit::new(knocks).play();
        visit.finish();
        visit.state()
    });
    assert_eq!(last, [VisitState::Arriving, VisitState::Knocking].map(Some));
}
