//! Starts Tween Peaks.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    demo_game::desktop::main()
}

/// A browser has no command line, so the game starts at its title and traces to the console.
#[cfg(target_arch = "wasm32")]
fn main() {
    use demo_game::{kit::VIEW, screens::Game, window};

    let mut trace = window::Trace::default();
    window::open(
        VIEW,
        window::show(Game::new(), move |game| trace.print(game)),
    );
}
