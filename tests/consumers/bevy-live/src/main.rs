//! Edits its own tweens while the plugin plays them, and then plays a script. `.ci/bevy` runs a copy of it.

use std::time::Duration;
use std::{fs, thread};

use bevy::prelude::*;
use bevy::time::{TimePlugin, TimeUpdateStrategy};
use easing_bevy::easing_core::live::{self, Outcome};
use easing_bevy::easing_core::{Channels, Script};
use easing_bevy::prelude::*;

#[derive(Component, Channels, Clone, Interpolate)]
struct Lamp {
    glow: f32,
}

tween! { struct Slide for Transform; translation.x: -> 100 over 1s }

tween! {
    graph Lift for Transform;
    state Up { translation.x: -> 100 over 100ms }
}

fn hop() -> impl Playable<Transform> {
    tween! { for Transform; translation.x: -> 100 over 500ms }
}

fn main() {
    let mut app = App::new();
    let frame = TimeUpdateStrategy::ManualDuration(Duration::from_millis(250));
    app.add_plugins((TimePlugin, EasingPlugin));
    app.insert_resource(frame).update();
    let entities = [(); 3].map(|()| app.world_mut().spawn(Transform::default()).id());
    let [slider, lift, hopper] = entities;
    let play_frame = |app: &mut App| {
        app.update();
        entities.map(|entity| app.world().get::<Transform>(entity).unwrap().translation.x)
    };

    app.world_mut().entity_mut(slider).animate(Slide::new());
    app.world_mut().entity_mut(lift).animate_graph(Lift::new());
    app.world_mut().entity_mut(hopper).animate(hop());
    assert_eq!(play_frame(&mut app), [25.0, 100.0, 50.0]);

    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/src/main.rs");
    let source = fs::read_to_string(path).unwrap();
    fs::write(path, source.replacen("-> 100", "-> 200", 3)).unwrap();
    while live::reports().len() < 3 {
        thread::sleep(Duration::from_millis(10));
    }
    let reports = live::reports();
    assert!(
        reports
            .iter()
            .all(|report| report.outcome() == Outcome::Applied)
    );

    app.world_mut().entity_mut(hopper).animate(hop());
    assert_eq!(play_frame(&mut app), [100.0, 200.0, 125.0]);
    println!("the edits have arrived");

    let script = Script::<Lamp>::parse("glow: -> 8 over 1s").unwrap();
    let lamp = app
        .world_mut()
        .spawn(Lamp { glow: 4.0 })
        .animate(script)
        .id();
    app.update();
    assert_eq!(app.world().get::<Lamp>(lamp).unwrap().glow, 5.0);
}
