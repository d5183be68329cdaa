//! Writes each of the game's sounds as a WAV file, to listen to or to look at.
//!
//! `cargo run -p demo-game --example write_sounds -- FOLDER`

use std::error::Error;
use std::fs;
use std::path::PathBuf;

use demo_game::level::Sky;
use demo_game::sound::{Effect, music, wav};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os()
        .nth(1)
        .ok_or("give the name of a folder")?;
    let folder = PathBuf::from(folder);
    fs::create_dir_all(&folder)?;
    let effects = Effect::ALL.map(|effect| (format!("{effect:?}"), effect.samples()));
    let loops = Sky::ALL.map(|sky| (format!("{sky:?}"), music(sky)));
    for (name, samples) in effects.into_iter().chain(loops) {
        let file = folder.join(name.to_lowercase()).with_extension("wav");
        fs::write(file, wav(&samples, [1.0; 2]))?;
    }
    Ok(())
}
