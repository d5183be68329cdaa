//! Tweens in components drive `Transform`s, and their events become Bevy's messages.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4};
use std::time::Duration;

use bevy::prelude::*;
use bevy::time::{TimePlugin, TimeUpdateStrategy};
use easing_core::prelude::*;

/// Any tween of a `Transform`.
#[derive(Component)]
struct Animation(BoxedTween<Transform>);

fn spawn_chest(mut commands: Commands) {
    let appear = tween! { for Transform;
        translation: Vec3::ZERO -> Vec3::new(8.0, 4.0, 0.0) over 1s quad_out
        and rotation: Quat::IDENTITY -> Quat::from_rotation_z(FRAC_PI_2) over 1s
        and scale: Vec3::ZERO -> Vec3::ONE over 1s quad_in
    };
    commands.spawn((Transform::default(), Animation(appear.boxed())));
}

fn animate(time: Res<Time>, mut animated: Query<(&mut Animation, &mut Transform)>) {
    for (mut animation, mut transform) in &mut animated {
        animation.0.update(time.delta());
        if animation.0.just_finished() || !animation.0.is_finished() {
            animation.0.apply(&mut transform);
        }
    }
}

#[derive(Message, Clone)]
struct Thud;

tween! {
    struct Stamp(top: f32) for Transform emits Thud;
    loop {
        state Falling { translation.y: top -> 0 over 500ms quad_in }
        then emit Thud
        then state Rising { translation.y: -> top over 1s }
    }
}

/// One named tween: it keeps its states, and allocates nothing.
#[derive(Component)]
struct Crusher(Tween<Stamp>);

fn crush(
    time: Res<Time>,
    mut crushers: Query<(&mut Crusher, &mut Transform)>,
    mut thuds: MessageWriter<Thud>,
) {
    for (mut crusher, mut transform) in &mut crushers {
        crusher.0.update(time.delta());
        crusher.0.apply(&mut transform);
        thuds.write_batch(crusher.0.events());
    }
}

#[derive(Resource, Default)]
struct Heard(usize);

fn listen(mut thuds: MessageReader<Thud>, mut heard: ResMut<Heard>) {
    heard.0 += thuds.read().count();
}

fn main() {
    let frame = Duration::from_millis(20);
    let mut app = App::new();
    app.add_plugins((TimePlugin, TransformPlugin))
        .insert_resource(TimeUpdateStrategy::ManualDuration(frame))
        .init_resource::<Heard>()
        .add_message::<Thud>()
        .add_systems(Startup, spawn_chest)
        .add_systems(Update, (animate, (crush, listen).chain()));
    let place = Transform::from_xyz(3.0, 0.0, 7.0);
    app.world_mut()
        .spawn((place, Crusher(Stamp::new(10.0).play())));

    run_until(&mut app, 500);
    let chest = transform_of::<Animation>(&mut app);
    assert_eq!(chest.translation, Vec3::new(6.0, 3.0, 0.0));
    assert!(
        chest
            .rotation
            .abs_diff_eq(Quat::from_rotation_z(FRAC_PI_4), 1e-6)
    );
    assert_eq!(chest.scale, Vec3::splat(0.25));
    assert_eq!(transform_of::<Crusher>(&mut app), place);
    assert_eq!(app.world().resource::<Heard>().0, 1);

    run_until(&mut app, 4000);
    let arrived =
        Transform::from_xyz(8.0, 4.0, 0.0).with_rotation(Quat::from_rotation_z(FRAC_PI_2));
    assert_eq!(transform_of::<Animation>(&mut app), arrived);
    assert_eq!(
        transform_of::<Crusher>(&mut app).translation,
        Vec3::new(3.0, 5.0, 7.0)
    );
    assert_eq!(app.world().resource::<Heard>().0, 3);
    println!("the chest has arrived, and the crusher fell three times");
}

fn run_until(app: &mut App, millis: u64) {
    while app.world().resource::<Time>().elapsed() < Duration::from_millis(millis) {
        app.update();
    }
}

fn transform_of<C: Component>(app: &mut App) -> Transform {
    let mut query = app.world_mut().query_filtered::<&Transform, With<C>>();
    *query.single(app.world()).unwrap()
}
