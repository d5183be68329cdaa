//! A script laid out from left to right: a lane for each field that it moves, and its events.

use easing_core::Time;
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::survey::{Lane, STEPS, Survey};
use super::take::Take;
use crate::kit::palette::{CREAM, GOLD, INK, MINT, MIST, PEACH, ROSE, SKY, VIOLET};
use crate::kit::{Canvas, Style, Tint, centered};
use crate::lab::widgets::knob;

pub const PANEL: Rect = Rect::new(24.0, 452.0, 1232.0, 226.0);
const PLOT: Rect = Rect::new(222.0, 488.0, 1000.0, 158.0);
// The height in the view of the rows above and below the plot.
const CLOCK: f32 = 471.0;
const EVENTS: f32 = 660.0;
const MOST_TICKS: f64 = 10.0;

/// The time under `x`, to a millisecond, and short of the next stretch.
pub fn time_at(survey: &Survey, x: f32) -> Time {
    let part = f64::from((x - PLOT.x) / PLOT.w).clamp(0.0, 1.0);
    let millis = (1000.0 * part * survey.length.as_secs_f64()).round();
    survey.start + Time::from_millis(millis as i64).min(survey.last())
}

fn x_of(survey: &Survey, time: Time) -> f32 {
    PLOT.x + PLOT.w * survey.part(time)
}

/// `hover` goes from 0 to 1 as the pointer comes.
pub fn draw(canvas: &mut Canvas, take: &Take, hover: f32) {
    let survey = &take.survey;
    canvas.panel(PANEL);
    draw_clock(canvas, survey);
    draw_cues(canvas, survey);

    let x = x_of(survey, take.time());
    canvas.line(vec2(x, CLOCK), vec2(x, EVENTS + 10.0), 2.0 + hover, CREAM);
    let (numbers, height) = (take.numbers(), PLOT.h / survey.lanes.len() as f32);
    for (index, lane) in survey.lanes.iter().enumerate() {
        let own = numbers
            .iter()
            .filter(|(name, _)| name.starts_with(&lane.field));
        let now: Vec<_> = own.map(|(_, number)| *number as f32).collect();
        let strip = Rect::new(PLOT.x, PLOT.y + index as f32 * height, PLOT.w, height);
        draw_lane(canvas, lane, strip, x, &now);
    }
    let tag = centered(vec2(x, CLOCK), vec2(56.0, 22.0) + 4.0 * hover);
    canvas.rounded(tag, 8.0, CREAM);
    let time = format!("{:.2}s", take.time().as_secs_f32());
    canvas.fitted(
        &time,
        tag.center(),
        tag.w - 4.0,
        Style::mono(14.0, INK).centered(),
    );
}

fn draw_clock(canvas: &mut Canvas, survey: &Survey) {
    let (start, length) = (survey.start.as_secs_f64(), survey.length.as_secs_f64());
    // The least of 10, 20, 50, 100 and so on, in milliseconds, that is not too close.
    let strides = (1..16).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)));
    let mut wide = strides.filter(|&stride| stride as f64 * MOST_TICKS >= 1000.0 * length);
    let stride = wide.next().unwrap_or(i64::MAX);
    let [first, last] = [start, start + length].map(|time| (1000.0 * time).round() as i64 / stride);
    for tick in first..=last {
        let x = x_of(survey, Time::from_millis(tick * stride));
        let label = format_args!("{}s", (tick * stride) as f64 / 1000.0);
        canvas.text(label, vec2(x, CLOCK), Style::mono(12.0, MIST).centered());
        canvas.polyline(
            [vec2(x, PLOT.y - 4.0), vec2(x, EVENTS + 8.0)],
            1.0,
            VIOLET.fade(0.35),
        );
    }
}

fn draw_cues(canvas: &mut Canvas, survey: &Survey) {
    canvas.text(
        "events",
        vec2(PANEL.x + 20.0, EVENTS),
        Style::mono(14.0, GOLD),
    );
    // What would be drawn over an earlier mark or name is left out.
    let (mut mark_end, mut name_end) = (0.0, 0.0);
    for (time, event) in &survey.cues {
        let at = vec2(x_of(survey, *time), EVENTS);
        let (name, color) = event
            .as_ref()
            .map_or(("pause", ROSE), |event| (event.as_str(), GOLD));
        if at.x >= mark_end {
            canvas.polygon(
                [Vec2::X, Vec2::Y, -Vec2::X, -Vec2::Y].map(|way| at + 6.0 * way),
                color,
            );
            mark_end = at.x + 8.0;
        }
        // Several at one instant are named one after another.
        if name_end < at.x + 70.0 {
            let (name, style) = Style::body(15.0, color.mix(CREAM, 0.6)).fit(name, 120.0);
            let (left, width) = ((at.x + 12.0).max(name_end), style.width(&name));
            let fits = left + width < PANEL.right() - 8.0;
            let left = if fits { left } else { at.x - 12.0 - width };
            if left >= name_end {
                canvas.text(name, vec2(left, EVENTS), style);
                name_end = left + width + 8.0;
            }
        }
    }
}

/// `now` has the value of each of its lines at the playhead, which is at `x`.
fn draw_lane(canvas: &mut Canvas, lane: &Lane, strip: Rect, x: f32, now: &[f32]) {
    let samples = lane.lines.iter().flat_map(|(_, samples)| samples);
    let (low, high) = samples
        .filter(|sample| sample.is_finite())
        .fold((f32::MAX, f32::MIN), |(low, high), &sample| {
            (low.min(sample), high.max(sample))
        });
    // A place with a y is plotted with y pointing down, as it does on the stage.
    let points_down = lane.field != "scale" && lane.lines.iter().any(|(part, _)| part == "y");
    let y_of = |number: f32| {
        let part = (number - low) / (high - low);
        let part = if part.is_finite() {
            part.clamp(0.0, 1.0)
        } else {
            0.5
        };
        strip.y + 4.0 + (strip.h - 8.0) * if points_down { part } else { 1.0 - part }
    };
    let rule = [PANEL.x + 20.0, strip.right()].map(|x| vec2(x, strip.bottom()));
    canvas.polyline(rule, 1.0, VIOLET.fade(0.35));
    let middle = strip.center().y;
    canvas.text(
        &lane.field,
        vec2(PANEL.x + 20.0, middle),
        Style::mono(14.0, CREAM),
    );

    let size = (strip.h / 2.0).min(13.0);
    for (index, ((part, samples), &number)) in lane.lines.iter().zip(now).enumerate() {
        let color = color_of(part);
        let point =
            |(step, &sample)| vec2(strip.x + strip.w * step as f32 / STEPS as f32, y_of(sample));
        canvas.polyline(samples.iter().enumerate().map(point), 2.0, color);
        knob(canvas, vec2(x, y_of(number)), 3.5, color, 0.0);
        // There is room to read two numbers.
        if lane.lines.len() <= 2 {
            let reading = match &*lane.field {
                "angle" => format!("{:.0}deg", number.to_degrees()),
                _ => format!("{part} {number:.2}"),
            };
            let y = middle + size * (index as f32 - (lane.lines.len() - 1) as f32 / 2.0);
            canvas.fitted(
                &reading,
                vec2(strip.x - 14.0, y),
                100.0,
                Style::mono(size, color).right(),
            );
        }
    }
}

fn color_of(part: &str) -> Color {
    match part {
        "x" | "r" | "0" => ROSE,
        "g" | "3" => MINT,
        "a" | "5" => MIST,
        "1" => PEACH,
        "2" => GOLD,
        _ => SKY,
    }
}
