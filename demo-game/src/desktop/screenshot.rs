use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use macroquad::prelude::{Image, get_screen_data, next_frame};

use super::output::Output;
use crate::document::FileError;
use crate::kit::{Canvas, Input};
use crate::screens::Game;

const UPDATES_PER_SECOND: f32 = 60.0;
const UPDATES_PER_PICTURE: u32 = 3;

/// The file of one picture, or those of a numbered series of `frames`. None holds anything but a PNG.
pub fn files(path: &Path, frames: Option<u32>) -> Result<Vec<Output>, FileError> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let numbered = |frame| path.with_file_name(format!("{stem}-{frame:04}.png"));
    let paths: Vec<PathBuf> = match frames {
        Some(frames) => (0..frames).map(numbered).collect(),
        None => vec![path.to_owned()],
    };
    let check = |path: &PathBuf| {
        let output = Output::new(path)?;
        if output.has_contents() && !is_png(path) {
            return Err(output.error(
                "this is not a PNG file, and a screenshot would overwrite it; choose another name",
            ));
        }
        Ok(output)
    };
    paths.iter().map(check).collect()
}

fn is_png(path: &Path) -> bool {
    let mut start = [0; 4];
    let read = File::open(path).and_then(|mut file| file.read_exact(&mut start));
    read.is_ok() && start == *b"\x89PNG"
}

/// Saves a picture in each of `files`, the first of them at `seconds` of game time.
pub async fn save(mut game: Game, files: &[Output], seconds: f32) -> Result<(), FileError> {
    let mut canvas = Canvas::new();
    let mut updates = (seconds * UPDATES_PER_SECOND).round() as u32;
    for file in files {
        for _ in 0..std::mem::replace(&mut updates, UPDATES_PER_PICTURE) {
            game.update(1.0 / UPDATES_PER_SECOND, &Input::default());
        }
        canvas.frame(|canvas| game.draw(canvas));
        file.write(&png(&get_screen_data()).map_err(|cause| file.error(cause))?)?;
        next_frame().await;
    }
    Ok(())
}

fn png(image: &Image) -> Result<Vec<u8>, png::EncodingError> {
    // OpenGL's rows run upwards, and the window's alpha means nothing.
    let rows = image.get_image_data().chunks(image.width()).rev();
    let bytes: Vec<u8> = rows.flatten().flat_map(|&[r, g, b, _]| [r, g, b]).collect();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, image.width.into(), image.height.into());
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&bytes)?;
    writer.finish()?;
    Ok(file)
}
