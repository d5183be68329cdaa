//! What a browser lacks: the command line, files, and running with no window.

mod data_folder;
mod files;
mod options;
mod output;
mod recorder;
mod screenshot;

use std::error::Error;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::{self, ExitCode};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use crate::document::{FileError, Printable};
use crate::kit::{FONT_LICENSES, Font};
use crate::lab::Lab;
use crate::level::{self, Level};
use crate::playthrough::Playthrough;
use crate::replay::Replay;
use crate::save::{Keeper, Save, Store};
use crate::screens::Game;
use crate::window::{self, Trace, print_line};
pub use data_folder::DataFolder;
pub use files::{Watcher, read};
use options::Options;
use recorder::{Recorder, Saved};

/// The exit code for bad input and for a missing display. A level that is not won gives 1.
const TROUBLE: u8 = 2;

/// Does what the command line says.
pub fn main() -> ExitCode {
    run(Options::read()).unwrap_or_else(|error| fail(&error))
}

/// On some systems a window's loop never returns, so an error in it has to end the process.
fn fail(error: &dyn Display) -> ! {
    tell("error", error);
    process::exit(TROUBLE.into())
}

/// Prints to standard error. Unlike `eprintln!` it does not panic if nobody is reading.
fn tell(label: &str, message: &dyn Display) {
    let line = format!("{label}: {}\n", Printable(message));
    let _ = io::stderr().write_all(line.as_bytes());
}

fn run(options: Options) -> Result<ExitCode, Box<dyn Error>> {
    if options.licenses {
        FONT_LICENSES
            .iter()
            .for_each(|(font, text)| print_line(&format!("{font}\n\n{text}")));
        return Ok(ExitCode::SUCCESS);
    }
    let mut game = Game::new();
    let (mut watcher, mut playthrough) = (None, None);
    if let Some(name) = &options.level {
        let level = load_level(name)?;
        watcher = level.number.is_none().then(|| Watcher::new(name, &level));
        warn(&mut game, &warnings(&level));
        let missing = || {
            FileError::new(
                level.source.name(),
                "the level has no `winning_run` to autoplay",
            )
        };
        let script = options
            .autoplay
            .then(|| level.winning_run.clone().ok_or_else(missing))
            .transpose()?;
        playthrough = Some(Playthrough::new(level, script));
    } else if let Some(file) = &options.replay {
        let Replay { level, inputs } = Replay::parse(&read(file)?)?;
        if !options.headless {
            // The lines are those of the level, and not of the file that holds it.
            let unplace = |warning| FileError {
                line: None,
                ..warning
            };
            let warnings: Vec<_> = unreadable(&level).into_iter().map(unplace).collect();
            warn(&mut game, &warnings);
        }
        playthrough = Some(Playthrough::new(level, Some(inputs)));
    }
    let mut recorder = match (&options.record, &playthrough) {
        (Some(file), Some(run)) => Some(Recorder::new(file, run)?),
        _ => None,
    };

    let pictures = options.screenshot.as_ref();
    let pictures = pictures
        .map(|path| screenshot::files(path, options.frames))
        .transpose()?;

    if let Some(page) = &options.lab {
        game.open_lab(Lab::new(page.as_deref())?);
    } else if let Some(mut run) = playthrough {
        if options.headless {
            run.play_out();
            if let Some(recorder) = &mut recorder {
                recorder.note(&run);
                announce(&mut game, recorder.save()?);
            }
            return Ok(report(&run));
        }
        if options.start.is_some_and(|feet| !run.warp(feet)) {
            return Err(
                "--start: that place is outside the level, or inside something solid".into(),
            );
        }
        game.start(run);
    }
    game.show_overlay(options.overlay);

    let is_earned = !options.autoplay && options.replay.is_none() && options.start.is_none();
    let mut trace = options.trace.then(Trace::default);
    open_window(options.size, async move {
        if let Some(files) = &pictures {
            let saved = screenshot::save(game, files, options.at).await;
            return saved.unwrap_or_else(|error| fail(&error));
        }
        let mut keeper = open_progress(&mut game, is_earned);
        let each_frame = |game: &mut Game| {
            match watcher.as_mut().and_then(Watcher::poll) {
                Some(Ok(level)) => {
                    let warnings = warnings(&level);
                    game.reload(level, recorder.is_none());
                    warn(game, &warnings);
                }
                Some(Err(error)) => complain(game, &error),
                None => {}
            }
            if let Some(warning) = keeper.as_mut().and_then(|keeper| keeper.keep(game)) {
                warn(game, &[warning]);
            }
            if let Some(recorder) = &mut recorder {
                record(game, recorder);
            }
            trace.iter_mut().for_each(|trace| trace.print(game));
        };
        window::show(game, each_frame).await;
    });
    Ok(ExitCode::SUCCESS)
}

/// A game whose wins are not the player's own takes only the settings, and writes nothing.
fn open_progress(game: &mut Game, is_earned: bool) -> Option<Keeper<DataFolder>> {
    let Some(folder) = DataFolder::usual() else {
        tell(
            "warning",
            &"there is no home folder, so progress is not saved",
        );
        return None;
    };
    if !is_earned {
        let settings = Save::parse(&folder.read().ok()??).ok()?.settings;
        game.restore(Save {
            settings,
            ..Save::default()
        });
        return None;
    }
    let (keeper, warning) = Keeper::open(folder, game);
    warn(game, warning.as_slice());
    Some(keeper)
}

fn load_level(name: &Path) -> Result<Arc<Level>, Box<dyn Error>> {
    let Some(number) = name.to_str().and_then(|name| name.parse().ok()) else {
        return Ok(Arc::new(Level::parse(read(name)?)?));
    };
    let missing = || {
        format!(
            "there is no level {number}; the built-in levels are 1 to {}",
            level::COUNT
        )
    };
    Ok(Level::built_in(number).ok_or_else(missing)?)
}

fn warnings(level: &Level) -> Vec<FileError> {
    [level.warnings(), unreadable(level)].concat()
}

fn unreadable(level: &Level) -> Vec<FileError> {
    level.unreadable(|character| Font::Bold.has(character))
}

fn complain(game: &mut Game, error: &FileError) {
    tell("error", error);
    game.complain(error);
}

fn warn(game: &mut Game, warnings: &[FileError]) {
    warnings.iter().for_each(|warning| tell("warning", warning));
    if let Some(first) = warnings.first() {
        game.announce(first);
    }
}

fn record(game: &mut Game, recorder: &mut Recorder) {
    if let Some(run) = game.run_at_rest() {
        recorder.note(run);
    }
    if game.is_over() {
        match recorder.save() {
            Ok(saved) => announce(game, saved),
            Err(error) => match recorder.rescue() {
                Some(path) => fail(&format!(
                    "{error}; the replay is in {} instead",
                    path.display()
                )),
                None => fail(&error),
            },
        }
    } else {
        match recorder.poll() {
            Ok(saved) => announce(game, saved),
            Err(error) => complain(game, &error),
        }
    }
}

fn announce(game: &mut Game, saved: Saved) {
    match saved {
        Saved::NoNews => {}
        Saved::AtLast => {
            let news = "the replay is saved now";
            tell("note", &news);
            game.announce(&news);
        }
        Saved::Refused(warning) => warn(game, &[warning]),
    }
}

fn report(run: &Playthrough) -> ExitCode {
    let (world, score) = (&run.world, run.world.score);
    print_line(&format!(
        "{}: {} time={:.2} coins={}/{} stomps={} deaths={}",
        Printable(&world.level.name),
        if world.is_won() { "won" } else { "not won" },
        score.seconds(),
        score.coins,
        world.level.things.coins.len(),
        score.stomps,
        score.deaths,
    ));
    if world.is_won() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}

/// macroquad's only way to say that it cannot open a window is to panic before `main` starts.
fn open_window(size: glam::Vec2, main: impl Future<Output = ()> + 'static) {
    static IS_OPEN: AtomicBool = AtomicBool::new(false);
    let (usual, opener) = (std::panic::take_hook(), thread::current().id());
    std::panic::set_hook(Box::new(move |panic| {
        // With no sound device, macroquad's audio thread panics too, and the game can go on.
        if !IS_OPEN.load(Ordering::Relaxed) && thread::current().id() == opener {
            let display = if cfg!(target_os = "linux") {
                "X11 or XWayland"
            } else {
                "a display"
            };
            fail(&format_args!(
                "cannot open a window: the game needs {display} with OpenGL, or else --headless"
            ));
        }
        usual(panic);
    }));
    window::open(size, async {
        IS_OPEN.store(true, Ordering::Relaxed);
        main.await;
    });
}
