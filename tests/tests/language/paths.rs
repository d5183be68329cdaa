use easing_core::{MotionPath, Spline, tween};
use glam_034::{Vec2, vec2};

use crate::{at, seconds};

/// 30 along, then 10 up.
fn corner() -> MotionPath<Vec2> {
    MotionPath::new(Spline::linear(&[Vec2::ZERO, vec2(30.0, 0.0), vec2(30.0, 10.0)]).unwrap())
}

#[track_caller]
fn assert_near(found: Vec2, expected: Vec2) {
    assert!(found.distance(expected) < 4e-4, "{found} is not {expected}");
}

#[test]
fn follow_moves_by_arc_length_and_leaves_the_end_of_the_path() {
    let path = corner();
    let walk = tween! { pos: follow path at 10/s then by Vec2::X over 1s };
    assert_eq!((seconds(&walk), path.length()), (Some(5.0), 40.0));
    for (time, expected) in [
        (0.0, vec2(0.0, 0.0)),
        (2.0, vec2(20.0, 0.0)),
        (3.5, vec2(30.0, 5.0)),
        (5.0, vec2(31.0, 10.0)),
    ] {
        assert_near(at(&walk, time).pos, expected);
    }
}

#[test]
fn facing_points_the_way_of_travel_also_on_the_way_back() {
    tween! {
        struct Patrol(path: &MotionPath<Vec2>) -> { pos: Vec2, dir: Vec2 };
        loop yoyo { pos: follow path facing dir over 4s }
    }
    let patrol = Patrol::new(&corner()).play();
    for (time, expected) in [
        (1.0, Vec2::X),
        (3.5, Vec2::Y),
        (4.5, -Vec2::Y),
        (7.0, -Vec2::X),
        (9.0, Vec2::X),
    ] {
        assert_near(at(&patrol, time).dir, expected);
    }
}

#[test]
fn a_staggered_follow_makes_a_chain() {
    struct Snake {
        links: [Vec2; 3],
    }
    tween! { struct Crawl(path: &MotionPath<Vec2>) for Snake; links: follow path at 10/s stagger 1s }
    let mut snake = Snake {
        links: [Vec2::NAN; 3],
    };
    let mut crawl = Crawl::new(&corner()).play();
    crawl.update(1.5);
    crawl.apply(&mut snake);
    let loose = tween! { links = [Vec2::ZERO; 3] then links: follow corner() over 4s stagger 1s };
    assert_eq!((seconds(&crawl), seconds(&loose)), (Some(6.0), Some(6.0)));
    for (i, x) in [15.0, 5.0, 0.0].into_iter().enumerate() {
        assert_near(snake.links[i], vec2(x, 0.0));
        assert_near(at(&loose, 1.5).links[i], vec2(x, 0.0));
    }
}

#[test]
fn a_count_of_zero_turns_a_heading_alike_whether_it_is_literal_or_not() {
    let (path, none) = (corner(), 0);
    let literal =
        tween! { loop yoyo { wait 1s then repeat 0 { pos: follow path facing dir over 1s } } };
    let run_time =
        tween! { loop yoyo { wait 1s then repeat none { pos: follow path facing dir over 1s } } };
    assert_near(at(&literal, 1.5).dir, -Vec2::X);
    assert_near(at(&run_time, 1.5).dir, -Vec2::X);
}
