//! The ways to write a graph. How one runs is tested in `reacting`.

use easing_core::{Interpolate, Time, tween};

use crate::whole_values::Pop;

#[derive(Clone, Copy, Debug, Default, PartialEq, Interpolate)]
pub struct Tint(f32);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Look {
    scale: f32,
    tint: Tint,
    label: String,
    is_hovered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sfx {
    Click,
}

tween! {
    /// A button.
    pub graph Button(grow: f32) for look: Look emits Sfx;
    /// At rest.
    state Idle blend 200ms { scale: -> 1 over 200ms }
    state Hover blend 100ms { loop yoyo { scale: grow -> grow + 0.05 over 600ms sine_in_out } }
    state Pressed { emit Sfx::Click then scale: -> 0.9 over 50ms then go if look.is_hovered { Hover } else { Idle } }
}

#[test]
fn a_go_step_chooses_its_state_when_it_is_reached() {
    for (is_hovered, state, scale) in [
        (true, ButtonState::Hover, 1.15),
        (false, ButtonState::Idle, 1.0),
    ] {
        let (mut button, mut look) = (Button::new(1.1), Look::default());
        button.go(ButtonState::Pressed);
        button.update(0.025, &mut look);
        assert!(button.events().eq([Sfx::Click]) && look.scale == 0.45);
        look.is_hovered = is_hovered;
        button.update(0.625, &mut look);
        assert_eq!(button.clone().state(), state);
        assert!((look.scale - scale).abs() < 1e-6);
    }
}

tween! {
    #[derive(Clone, Debug)]
    graph Alarm for Look;
    state Ringing { loop { tint: Tint(0.0) -> Tint(1.0) over 1s } and { wait 2.5s then go Fading } }
    state Fading { tint: -> Tint(0.0) over 1s and scale: play Pop::new(2.0) then go AlarmState::Off }
    state Off {}
}

#[test]
fn a_go_beside_a_loop_ends_it_and_a_state_can_be_empty() {
    let (mut alarm, mut look) = (Alarm::default(), Look::default());
    alarm.update(3.0, &mut look);
    assert_eq!(
        (alarm.state(), alarm.elapsed(), look.tint),
        (AlarmState::Fading, Time::from_millis(500), Tint(0.25))
    );
    alarm.update(1.0, &mut look);
    assert_eq!(
        (alarm.state(), look.tint, look.scale),
        (AlarmState::Off, Tint(0.0), 1.0)
    );
    assert_eq!(format!("{alarm:?}"), "Alarm { state: Off, .. }");
}

#[test]
fn a_graph_can_move_a_bare_value_and_start_each_state_afresh() {
    tween! {
        graph Climb(step: f32, time: f32) for height: f32;
        state Up { by step over time then go if *height < 5.0 { Up } else { Top } }
        state Top blend time * 0.0 {}
    }
    let (mut climb, mut height) = (Climb::new(2.0, 1.0), 0.0);
    climb.update(1.5, &mut height);
    assert_eq!(height, 3.0);
    climb.update(9.0, &mut height);
    assert_eq!((climb.state(), height), (ClimbState::Top, 6.0));
}
