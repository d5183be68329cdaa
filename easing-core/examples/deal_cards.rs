//! A hand of any size is dealt. Before the last card lands, the dealer sweeps them all up again.

use easing_core::prelude::*;

#[derive(Clone)]
struct Table {
    cards: Vec<f32>,
    lamp: f32,
}

fn main() {
    let mut table = Table {
        cards: vec![0.0; 5],
        lamp: 0.0,
    };
    let hand = 0..table.cards.len();

    let cards = hand.clone().map(|i| {
        tween! { for Table; cards[i]: 0 -> 8.0 * (i + 1) as f32 over 400ms cubic_out }
    });
    let round = Sequence::new()
        .then(tween! { for Table; lamp: 0 -> 1 over 100ms })
        .emit("dealing")
        .then(Sequence::stagger(0.1, cards));

    let mut animator = Animator::new();
    animator.play(round);
    for frame in 0..12 {
        if frame == 6 {
            let mut sweep = Sequence::new();
            for i in hand.clone() {
                sweep = sweep
                    .and(tween! { for Table; cards[i]: table.cards[i] -> 0 over 500ms quad_in });
            }
            animator.blend(sweep.emit("swept"), 0.3);
        }
        animator.update(0.1, &mut table);
        draw(&table, animator.events().next().unwrap_or_default());
    }
}

fn draw(table: &Table, event: &str) {
    let mut felt = [if table.lamp > 0.5 { '.' } else { ' ' }; 44];
    for (x, face) in table.cards.iter().zip("AKQJT".chars()) {
        felt[(x.round() as usize).min(felt.len() - 1)] = face;
    }
    println!("|{}| {event}", String::from_iter(felt));
}
