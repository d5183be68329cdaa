//! `tween!` against two independent accounts of what a timeline means: GSAP's, and that of a plain
//! interpreter, which plays generated programs side by side with the macro's code for them.
//!
//! To try other programs: `TWEEN_SEEDS=1000..1500 cargo test --test programs`.

mod compiled;
mod drive;
mod generator;
mod gsap;
mod inputs;
mod reference;
mod stage;
mod subject;

#[test]
fn random_programs_play_as_the_reference_interpreter_says() {
    drive::compare(compiled::RANDOM, 9, 60);
}

#[test]
fn tweens_of_a_thousand_steps_play_as_the_reference_interpreter_says() {
    drive::sweep(compiled::LONG);
    drive::compare(compiled::LONG, 3, 100);
}
