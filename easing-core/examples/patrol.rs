//! A guard walks a curved route at a steady speed, looks round at its end, and walks back.

use easing_core::SplineError;
use easing_core::prelude::*;

type Point = [f32; 2];

tween! {
    /// A named tween has a type to keep in a struct, and states to ask about.
    struct Patrol(route: &MotionPath<Point>, speed: f32) -> { pos: Point, dir: Point };
    loop yoyo {
        state Walking { pos: follow route facing dir at speed/s }
        then state Looking { wait 500ms }
    }
}

fn main() -> Result<(), SplineError> {
    let waypoints = [[1.0, 1.0], [14.0, 7.0], [28.0, 1.0], [44.0, 6.0]];
    let route = MotionPath::new(Spline::catmull_rom(&waypoints, 0.5)?);
    let mut guard: Tween<Patrol> = Patrol::new(&route, 12.0).play();

    for heading in ["there", "and back"] {
        let mut picture = [[' '; 48]; 9];
        for _ in 0..17 {
            guard.update(0.25);
            let PatrolValue { pos: [x, y], dir } = guard.value();
            picture[y.round() as usize][x.round() as usize] = match guard.state() {
                Some(PatrolState::Looking) => '?',
                _ if dir[0] > 0.0 => '>',
                _ => '<',
            };
        }
        println!("{heading}");
        for row in picture {
            println!("{}", String::from_iter(row).trim_end());
        }
    }
    Ok(())
}
