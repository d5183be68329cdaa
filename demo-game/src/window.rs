//! The window and its loop: input, update, draw.

use macroquad::prelude::*;

use crate::cli::Options;
use crate::kit::{Canvas, Input, InputReader, VIEW};
use crate::screens::Screen;

/// Opens the window and shows `screen` in it.
pub fn run(mut screen: Screen, options: Options) {
    let conf = macroquad::conf::Conf {
        miniquad_conf: Conf {
            window_title: "Tween Peaks".to_owned(),
            window_width: VIEW.x as i32,
            window_height: VIEW.y as i32,
            high_dpi: true,
            ..Conf::default()
        },
        draw_call_vertex_capacity: Canvas::MAX_VERTICES + 1,
        draw_call_index_capacity: Canvas::MAX_INDICES + 1,
        ..Default::default()
    };
    macroquad::Window::from_config(conf, async move {
        let (mut canvas, mut reader) = (Canvas::new(), InputReader::new());
        if let Some(file) = options.screenshot {
            for _ in 0..(options.at * 60.0).round() as u32 {
                screen.update(1.0 / 60.0, &Input::default());
            }
            canvas.frame(|canvas| screen.draw(canvas));
            let mut image = get_screen_data();
            image
                .get_image_data_mut()
                .iter_mut()
                .for_each(|pixel| pixel[3] = 255);
            return image.export_png(&file.to_string_lossy());
        }
        let mut traced = String::new();
        loop {
            screen.update(get_frame_time().min(0.25), reader.read());
            canvas.frame(|canvas| screen.draw(canvas));
            if options.trace && screen.status() != traced {
                traced = screen.status();
                println!("{traced}");
            }
            next_frame().await;
        }
    });
}
