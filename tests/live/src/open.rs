use easing_core::tween;

#[derive(Debug)]
struct Stage {
    coin: f32,
    size: f32,
    purse: f32,
}

tween! { struct Grow(by: f32) for s: Stage; size: -> s.size * 2.0 + by over 4s }

pub fn show(seconds: f64) -> String {
    let (mut stage, margins) = (
        Stage {
            coin: 4.0,
            size: 8.0,
            purse: 0.0,
        },
        Box::new([2.0]),
    );
    let fly = tween! { for s: Stage; coin: -> moving s.purse + margins[0] * 1.0 over 4s };
    let (mut fly, mut grow) = (fly.start(&stage), Grow::new(4.0).start(&stage));
    stage.purse = 10.0;
    fly.update(seconds);
    fly.apply(&mut stage);
    grow.update(seconds);
    grow.apply(&mut stage);
    format!("{} {}", stage.coin, stage.size)
}
