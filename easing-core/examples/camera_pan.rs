//! A camera pans to a door, zooms in as it arrives, and comes back to the hero.

use easing_core::prelude::*;

const WORLD: &str = "..@....^^.....o.o.o......^^^....[]....";

struct Camera {
    x: f32,
    /// How many tiles are in view.
    width: f32,
}

fn main() {
    let mut camera = Camera { x: 4.0, width: 9.0 };
    let door = 33.0;

    // After `for Camera;` the channels are its fields. Their values are read once, here.
    let mut pan = tween! { for Camera;
        x: camera.x -> door over 1.2s cubic_in_out
        overlap 400ms width: camera.width -> 4 over 600ms quad_out
        then emit "the door opens"
        then wait 400ms
        then x: -> camera.x over 1s cubic_in_out and width: -> camera.width over 600ms
    };

    println!("{WORLD}");
    while !pan.is_finished() {
        pan.update(0.2);
        pan.apply(&mut camera);

        let left = (camera.x - camera.width / 2.0).round() as usize;
        let view: String = WORLD
            .chars()
            .skip(left)
            .take(camera.width as usize)
            .collect();
        println!("{:left$}{view}", "");
        for event in pan.events() {
            println!("{:left$}{event}", "");
        }
    }
}
