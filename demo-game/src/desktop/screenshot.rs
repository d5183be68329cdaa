use std::fs::File;
use std::io::BufWriter;
use std::path::Path;

use macroquad::prelude::{Image, get_screen_data, next_frame};

use crate::document::FileError;
use crate::kit::{Canvas, Input};
use crate::screens::Game;

const UPDATES_PER_SECOND: f32 = 60.0;
const UPDATES_PER_PICTURE: u32 = 3;

/// Saves the picture at `seconds` of game time, or a numbered series of `frames` that starts there.
pub async fn save(
    mut game: Game,
    path: &Path,
    seconds: f32,
    frames: Option<u32>,
) -> Result<(), FileError> {
    let mut canvas = Canvas::new();
    let mut updates = (seconds * UPDATES_PER_SECOND).round() as u32;
    for frame in 0..frames.unwrap_or(1) {
        for _ in 0..std::mem::replace(&mut updates, UPDATES_PER_PICTURE) {
            game.update(1.0 / UPDATES_PER_SECOND, &Input::default());
        }
        canvas.frame(|canvas| game.draw(canvas));
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let numbered = path.with_file_name(format!("{stem}-{frame:04}.png"));
        let path = if frames.is_some() { &numbered } else { path };
        write_png(path, &get_screen_data())
            .map_err(|cause| FileError::new(path.display(), cause))?;
        next_frame().await;
    }
    Ok(())
}

fn write_png(path: &Path, image: &Image) -> Result<(), png::EncodingError> {
    // OpenGL's rows run upwards, and the window's alpha means nothing.
    let rows = image.get_image_data().chunks(image.width()).rev();
    let bytes: Vec<u8> = rows.flatten().flat_map(|&[r, g, b, _]| [r, g, b]).collect();
    let mut encoder = png::Encoder::new(
        BufWriter::new(File::create(path)?),
        image.width.into(),
        image.height.into(),
    );
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&bytes)?;
    writer.finish()
}
