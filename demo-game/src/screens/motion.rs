//! Every scripted motion of the screens.

use easing_core::tween;

/// The number of stripes in a wipe.
pub const STRIPES: usize = 8;
/// The number of letters in the game's name.
pub const LETTERS: usize = 11;
/// The most entries in a menu.
pub const ENTRIES: usize = 6;

/// The moment at which a wipe hides everything.
#[derive(Clone, Copy, Debug)]
pub struct Covered;

tween! {
    /// Stripes run in from the left and out to the right. The screen changes between the two.
    pub struct Wipe -> { heads: [f32; STRIPES], tails: [f32; STRIPES] } emits Covered;
    heads: [0.0; STRIPES] -> [1.0; STRIPES] over 220ms stagger 16ms quad_in
    then emit Covered
    then tails: [0.0; STRIPES] -> [1.0; STRIPES] over 300ms stagger 16ms quad_out
}

tween! {
    /// The letters of the name drop in one by one, and then a wave runs through them now and then.
    pub struct Logo -> { heights: [f32; LETTERS], motto: f32 };
    heights: [260.0; LETTERS] -> [0.0; LETTERS] over 900ms stagger 55ms bounce_out
    overlap 500ms motto: 0 -> 1 over 500ms
    then loop {
        wait 2s
        then heights: -> [16.0; LETTERS] over 900ms stagger 60ms punch(2)
    }
}

tween! {
    /// The entries of a menu arrive one after another.
    pub struct Cascade -> { arrived: [f32; ENTRIES] };
    arrived: [0.0; ENTRIES] -> [1.0; ENTRIES] over 350ms stagger 45ms back_out
}

tween! {
    /// The results slide in, the figures count up together, and the stars pop.
    pub struct Tally(seconds_taken: f32, coins_taken: u32, falls_taken: u32)
        -> { slide: f32, seconds: f32, coins: u32, falls: u32, stars: [f32; 3] };
    state Cheering { wait 900ms }
    then state Counting {
        slide: 1 -> 0 over 550ms back_out
        overlap 200ms {
            seconds: 0 -> seconds_taken over 900ms cubic_out
            and coins: 0 -> coins_taken over 900ms cubic_out
            and falls: 0 -> falls_taken over 900ms cubic_out
        }
        overlap 400ms stars: [0.0; 3] -> [1.0; 3] over 700ms stagger 220ms elastic_out
    }
}

tween! {
    /// A message rises, stays until it is resumed, and sinks.
    pub struct Toast -> { risen: f32 };
    risen: 0 -> 1 over 350ms back_out
    then wait 1.2s
    then pause
    then risen: -> 0 over 250ms cubic_in
}
