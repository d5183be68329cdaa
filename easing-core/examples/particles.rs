//! A fountain of sparks. A `Batch` moves them all in one call, and leaves their values in a slice.

use easing_core::prelude::*;

tween! {
    struct Spark(reach: f32, height: f32) -> { x: f32, y: f32, heat: f32 };
    x: 0 -> reach over 1s
    and { y: 0 -> height over 500ms quad_out then -> 0 over 500ms quad_in }
    and heat: 1 -> 0 over 1s
}

fn main() {
    let mut sparks = Batch::new();
    for i in 0..300 {
        let reach = (i * 37 % 61 - 30) as f32;
        let height = (6 + i % 5) as f32;
        // A negative time is a delay.
        sparks.push_at(Spark::new(reach, height), -0.002 * i as f32);
    }

    while !sparks.is_empty() {
        sparks.update(0.45);
        sparks.retire_finished();
        println!("{} sparks", sparks.len());
        if !sparks.is_empty() {
            draw(sparks.values());
        }
    }
}

fn draw(sparks: &[SparkValue]) {
    let mut picture = [[' '; 61]; 11];
    for spark in sparks {
        let (column, row) = (30.0 + spark.x, 10.0 - spark.y);
        picture[row.round() as usize][column.round() as usize] =
            ['.', '+', '*', '#'][(spark.heat * 3.0).round() as usize];
    }
    for row in picture {
        println!("{}", String::from_iter(row).trim_end());
    }
}
