//! Indices that are known only at run time, and a field together with its parts.

use std::cell::Cell;
use std::collections::VecDeque;

use easing_core::{Time, Timeline, tween};
use glam_034::{Vec2, vec2};

use crate::shown;

#[derive(Clone, Debug, Default, PartialEq)]
struct Board {
    pos: Vec2,
    row: [f32; 3],
    tiles: Vec<Vec2>,
    queue: VecDeque<f32>,
}

fn board() -> Board {
    Board {
        tiles: vec![Vec2::ONE; 2],
        queue: [0.0; 2].into(),
        ..Board::default()
    }
}

fn half_way(timeline: &impl Timeline<Target = Board>) -> Board {
    let mut board = board();
    timeline.apply(Time::from_millis(500), &mut board);
    board
}

tween! { struct Fall(i: usize) for Board; tiles[i].y: 0 -> 8 over 1s and row[i + 1] = 5 }

#[test]
fn an_index_is_any_expression_and_is_evaluated_once() {
    let (calls, i) = (Cell::new(0), 1);
    let next = || calls.replace(calls.get() + 1);
    let tween = tween! { for Board; row[next()]: 0 -> 2 over 250ms then -> 4 over 250ms and row[next()] = 7 and queue[i] = 3 };
    let board = [half_way(tween.timeline()), half_way(tween.timeline())];
    assert_eq!(
        (board[1].row, board[1].queue[1], calls.get()),
        ([4.0, 7.0, 0.0], 3.0, 2)
    );
    let board = half_way(&Fall::new(1));
    assert_eq!(
        (board.tiles[1], board.row),
        (vec2(1.0, 4.0), [0.0, 0.0, 5.0])
    );
}

#[test]
fn out_of_range_nothing_is_read_or_written() {
    let i = 3;
    let closed = tween! { for Board; row[i]: 0 -> 1 over 1s and tiles[i].x = 9 and tiles[2].y = 9 and queue[i] = 9 };
    let open = tween! { for Board; tiles[i]: by (1, 1) at 1/s and row[i] += 1 over 1s };
    tween! { struct Lift(i: usize) for Board; tiles[i].y: -> 5 over 1s }
    assert_eq!(half_way(closed.timeline()), board());
    assert_eq!(half_way(open.start(&board()).timeline()), board());
    assert_eq!(half_way(Lift::new(2).start(&board()).timeline()), board());
    assert_eq!(
        half_way(Lift::new(0).start(&board()).timeline()).tiles[0].y,
        3.0
    );
    assert_eq!(half_way(&Fall::new(2)), board());
}

#[test]
fn of_two_indices_that_prove_equal_the_later_written_wins_once_it_begins() {
    let (i, j) = (1, 1);
    let tween = tween! { for Board; row[i]: 0 -> 2 over 1s then row[j]: 5 -> 7 over 1s then row[i]: -> 4 over 1s };
    assert_eq!(
        [0.5, 1.5, 2.5].map(|time| shown(&tween, time).row[1]),
        [1.0, 6.0, 3.0]
    );
}

#[test]
fn the_target_itself_can_be_indexed() {
    let (i, mut row) = (1, vec![0.0_f32; 2]);
    tween! { for Vec<f32>; [i]: 2 -> 4 over 1s }.apply(&mut row);
    assert_eq!(row, [0.0, 2.0]);
}

#[test]
fn a_part_goes_on_from_its_whole_and_a_whole_from_its_parts() {
    let (a, b, i) = (Vec2::ZERO, vec2(4.0, 4.0), 2);
    let tween = tween! { for Board;
        { pos: a -> b over 1s then pos.y: by 10 over 1s then pos: -> a over 1s }
        and { row[i]: 6 -> 8 over 1s then row: [1; 3] -> [3; 3] over 1s then row[i]: by 2 over 1s }
    };
    let values = [0.5, 1.5, 2.5]
        .map(|time| shown(&tween, time))
        .map(|board| (board.pos, board.row));
    let expected = [
        (vec2(2.0, 2.0), [1.0, 1.0, 7.0]),
        (vec2(4.0, 9.0), [2.0; 3]),
        (vec2(2.0, 7.0), [3.0, 3.0, 4.0]),
    ];
    assert_eq!(values, expected);
}
