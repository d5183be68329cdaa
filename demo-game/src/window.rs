//! The window and its loop: input, update, draw.

use macroquad::prelude::{Conf, Vec2, get_frame_time, is_quit_requested, next_frame, prevent_quit};

use crate::kit::{Canvas, InputReader};
use crate::screens::Game;
use crate::sound::Speaker;

/// A longer frame slows the game down, so that a stall does not cost the player a life.
const LONGEST_FRAME: f32 = 0.25;

/// Opens a window of `size` and runs `main` in it.
pub fn open(size: Vec2, main: impl Future<Output = ()> + 'static) {
    let conf = macroquad::conf::Conf {
        miniquad_conf: Conf {
            window_title: "Tween Peaks".to_owned(),
            window_width: size.x as i32,
            window_height: size.y as i32,
            high_dpi: true,
            ..Conf::default()
        },
        draw_call_vertex_capacity: Canvas::MAX_VERTICES + 1,
        draw_call_index_capacity: Canvas::MAX_INDICES + 1,
        ..Default::default()
    };
    macroquad::Window::from_config(conf, main);
}

/// Plays `game` in the open window until it is over, and calls `each_frame` after every update.
pub async fn show(mut game: Game, mut each_frame: impl FnMut(&mut Game)) {
    let (mut canvas, mut reader) = (Canvas::new(), InputReader::new());
    let mut speaker = Speaker::open();
    prevent_quit();
    while !game.is_over() {
        game.update(get_frame_time().min(LONGEST_FRAME), reader.read());
        if is_quit_requested() {
            game.quit();
        }
        speaker.play(game.mix());
        each_frame(&mut game);
        canvas.frame(|canvas| game.draw(canvas));
        next_frame().await;
    }
}

/// Prints [`Game::status`] whenever it changes: to standard output, or to a browser's console.
#[derive(Debug, Default)]
pub struct Trace(String);

impl Trace {
    /// Prints the status, if it is not the one printed last.
    pub fn print(&mut self, game: &Game) {
        let status = game.status();
        if status != self.0 {
            print_line(&status);
            self.0 = status;
        }
    }
}

/// Prints a line. Unlike `println!` it does not panic if nobody is reading.
pub(crate) fn print_line(line: &str) {
    #[cfg(target_arch = "wasm32")]
    macroquad::logging::info!("{}", line);
    #[cfg(not(target_arch = "wasm32"))]
    let _ = std::io::Write::write_fmt(&mut std::io::stdout(), format_args!("{line}\n"));
}
