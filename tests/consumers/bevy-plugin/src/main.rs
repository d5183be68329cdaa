//! The plugin moves an entity, in real time.

use bevy::prelude::*;
use easing_bevy::prelude::*;

fn slide_in(mut commands: Commands) {
    let slide = tween! { for Transform; translation.x: -> 100 over 1s cubic_out };
    commands.spawn(Transform::default()).animate(slide);
}

fn main() -> AppExit {
    let mut app = App::new();
    app.add_plugins((MinimalPlugins, TransformPlugin));
    app.add_plugins(EasingPlugin).add_systems(Startup, slide_in);
    app.add_systems(Last, leave).run()
}

fn leave(
    mut finished: MessageReader<TweenFinished>,
    places: Query<&GlobalTransform>,
    time: Res<Time>,
    mut exit: MessageWriter<AppExit>,
) {
    for finished in finished.read() {
        assert_eq!(places.get(finished.entity).unwrap().translation().x, 100.0);
        assert!(time.elapsed_secs() >= 1.0);
        println!("it has arrived");
        exit.write(AppExit::Success);
    }
}
