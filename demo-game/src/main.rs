//! Starts Tween Peaks.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    demo_game::desktop::main()
}

/// A browser has no command line, so the game starts at its title and traces to the console.
#[cfg(target_arch = "wasm32")]
fn main() {
    use demo_game::save::{Keeper, LocalStorage};
    use demo_game::{kit::VIEW, screens::Game, window};

    let (mut game, mut trace) = (Game::new(), window::Trace::default());
    let (mut keeper, mut warning) = Keeper::open(LocalStorage, &mut game);
    let each_frame = move |game: &mut Game| {
        if let Some(warning) = warning.take().or_else(|| keeper.keep(game)) {
            macroquad::logging::info!("warning: {}", warning);
            game.announce(&warning);
        }
        trace.print(game);
    };
    window::open(VIEW, window::show(game, each_frame));
}
