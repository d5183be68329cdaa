//! A ball drops and changes colour. The game ends when it is at rest, and checks the picture.

use easing_core::prelude::*;
use macroquad::prelude::*;

#[macroquad::main("Ball")]
async fn main() {
    let floor = vec2(400.0, 500.0);
    let mut ball = tween! {
        pos: vec2(100.0, 100.0) -> floor over 1s bounce_out
        and color: YELLOW -> RED over 600ms
    };
    let mut shadow = Follower::new(Vec2::ZERO, Spring::default());

    while !ball.is_finished() {
        ball.update(get_frame_time());
        let now = ball.value();
        shadow.set_target(now.pos);
        shadow.update(get_frame_time());

        clear_background(BLACK);
        draw_circle(shadow.value().x, shadow.value().y, 30.0, DARKGRAY);
        draw_circle(now.pos.x, now.pos.y, 30.0, now.color);
        if ball.just_finished() {
            assert_drawn(floor, RED);
        }
        next_frame().await;
    }
}

fn assert_drawn(point: Vec2, color: Color) {
    // The picture's rows go upwards.
    let (x, y) = (point.x, screen_height() - point.y);
    let found = get_screen_data().get_pixel(x as u32, y as u32);
    let error = found.to_vec().distance(color.to_vec());
    assert!(error < 0.01, "{point} is {found:?}, not {color:?}");
    println!("the ball is at rest at {point}");
}
