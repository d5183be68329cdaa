use bevy::image::{ImagePlugin, TextureAtlasPlugin};
use bevy::input::InputPlugin;
use bevy::text::TextPlugin;
use bevy::ui::UiPlugin;

use super::*;

#[test]
fn a_node_is_laid_out_with_the_values_of_the_same_frame() {
    let mut game = Game::with(|app| {
        app.add_plugins((AssetPlugin::default(), InputPlugin, WindowPlugin::default()))
            .add_plugins((
                ImagePlugin::default(),
                TextureAtlasPlugin,
                TextPlugin,
                UiPlugin,
            ));
    });
    let node = game
        .spawn(Node {
            height: px(10),
            ..default()
        })
        .animate(tween! { for Node; width: 40 -> 80 over 1s and height: by px(20) over 1s })
        .id();
    for expected in [vec2(50.0, 15.0), vec2(60.0, 20.0)] {
        game.frame(250);
        assert_eq!(game.get::<ComputedNode>(node).size, expected);
    }
}

#[test]
fn the_structs_of_lengths_and_the_wrappers_move() {
    tween! { struct Indent(depth: f32) for Node; left: -> px(depth * 2.0) over 1s }

    let mut game = Game::new();
    let node = game
        .spawn(Node::default())
        .animate(tween! { for Node;
            margin: -> UiRect::all(percent(8)) over 1s
            and border_radius: -> BorderRadius::all(px(6)) over 1s
        })
        .animate(tween! { for UiTransform; translation: -> Val2::px(4.0, 2.0) over 1s and rotation: -> 90deg over 1s })
        .animate(tween! { for BackgroundColor; 0: -> Color::WHITE over 1s })
        .id();
    game.command(node, |it| _ = it.animator().also(Indent::new(10.0)));
    game.frame(500);
    let Node {
        left,
        margin,
        border_radius,
        ..
    } = *game.get(node);
    assert_eq!((left, margin), (px(10), UiRect::all(percent(4))));
    assert_eq!(border_radius, BorderRadius::all(px(3)));
    assert_eq!(
        game.get::<UiTransform>(node).translation,
        Val2::px(2.0, 1.0)
    );
    assert_near(
        game.get::<UiTransform>(node).rotation.as_degrees(),
        45.0,
        1e-4,
    );
    assert_eq!(
        game.get::<BackgroundColor>(node).0,
        Color::WHITE.with_alpha(0.5)
    );
}

#[test]
fn lengths_of_different_units_do_as_the_guide_says() {
    for (from, to, at_a_quarter, at_three_quarters) in [
        (vw(4), vw(8), vw(5), vw(7)),
        (px(0), percent(40), percent(10), percent(30)),
        (percent(40), px(0), percent(30), percent(10)),
        (auto(), px(40), px(10), px(30)),
        (px(40), auto(), px(40), auto()),
        (px(40), percent(8), px(40), percent(8)),
    ] {
        let found = [0.0, 0.25, 0.75, 1.0].map(|t| from.interpolate(&to, t));
        assert_eq!(found, [from, at_a_quarter, at_three_quarters, to]);
    }
    assert_eq!(px(4).offset_by(&percent(1)), px(4));
    assert_eq!(auto().offset_by(&percent(1)), percent(1));
    assert_eq!(px(4).distance_to(&px(-6)), 10.0);
}

#[test]
fn a_length_blends_with_its_velocity_and_accumulates() {
    let mut game = Game::new();
    let node = game
        .spawn(Node::default())
        .animate(tween! { for Node; loop accumulate { left: 0 -> percent(10) over 1s } })
        .id();
    game.frame(2500);
    assert_eq!(game.get::<Node>(node).left, percent(25));
    game.command(node, |it| {
        _ = it
            .animator()
            .blend(tween! { for Node; left: 0 -> 0 over 1s }, 1.0)
    });
    game.frame(500);
    let Val::Percent(left) = game.get::<Node>(node).left else {
        panic!("the unit has changed")
    };
    // Halfway, a Hermite cubic has half of its start and an eighth of its first velocity.
    assert_near(left, 25.0 / 2.0 + 10.0 / 8.0, 0.01);
}
