//! The curve, and two runners on it: one goes by distance, and one by the raw parameter.

use easing_core::{MotionPath, Spline, Time, Tween};
use macroquad::prelude::{KeyCode, Rect, Vec2, vec2};

use crate::kit::palette::{CREAM, GOLD, MIST, ROSE, SKY};
use crate::kit::{Canvas, Input, Style, Tint};
use crate::lab::motion::{Crossfade, Race, spent, toggle_pause};
use crate::lab::widgets::{critter, well};

const SECONDS: i64 = 6;
/// The number of equal steps of time that are marked beside the curve.
const MARKS: usize = 48;
const CHART_STEPS: usize = 240;

/// Where a runner is, and which way it goes.
pub type Pose = (Vec2, Vec2);

/// A race along one spline.
#[derive(Debug)]
pub struct Runners {
    path: MotionPath<[f32; 2]>,
    race: Tween<Race>,
    line: Vec<Vec2>,
    /// The curve that was there before, as it fades.
    ghost: (Vec<Vec2>, Tween<Crossfade>),
}

impl Runners {
    pub fn new(spline: Spline<[f32; 2]>) -> Self {
        let line = spline.flatten(0.1).into_iter().map(Vec2::from).collect();
        let last = *spline.domain().end();
        let path = MotionPath::new(spline);
        let race = Race::new(&path, last, Time::from_secs(SECONDS)).play();
        Self {
            path,
            race,
            line,
            ghost: (Vec::new(), spent(Crossfade::new())),
        }
    }

    /// Moves the race to another spline. Its clock runs on.
    pub fn set(&mut self, spline: Spline<[f32; 2]>) {
        let old = std::mem::replace(self, Self::new(spline));
        self.race.seek(old.race.elapsed());
        if old.race.is_paused() {
            self.race.pause();
        }
        self.ghost = old.ghost;
    }

    /// Lets the present curve linger for a moment after the next is set.
    pub fn leave_ghost(&mut self) {
        self.ghost = (self.line.clone(), Crossfade::new().play());
    }

    pub fn update(&mut self, dt: f32, input: &Input) {
        if input.pressed(&[KeyCode::Space]) {
            toggle_pause(&mut self.race);
        }
        self.race.update(dt);
        self.ghost.1.update(dt);
    }

    /// The runner that goes by distance, and the one that goes by the parameter.
    pub fn poses(&self) -> [Pose; 2] {
        let race = self.race.value();
        [(race.pos.into(), race.dir.into()), self.raw_pose(race.u)]
    }

    pub fn code(&self) -> String {
        format!(
            "let mut race = tween! {{ loop {{ pos: follow path over {SECONDS}s and u: 0 -> {} over {SECONDS}s }} }};\n\
             // Gold is at race.value().pos, and pink at path.spline().position(race.value().u)",
            self.last()
        )
    }

    fn last(&self) -> f32 {
        *self.path.spline().domain().end()
    }

    fn raw_pose(&self, u: f32) -> Pose {
        let spline = self.path.spline();
        (
            spline.position(u).into(),
            Vec2::from(spline.velocity(u)).normalize_or_zero(),
        )
    }

    /// In units a second, when `part` of the race is over.
    fn raw_speed(&self, part: f32) -> f32 {
        let velocity = Vec2::from(self.path.spline().velocity(part * self.last()));
        velocity.length() * self.last() / SECONDS as f32
    }

    /// Draws the curve, with marks on each side for where a runner is at equal steps of time.
    pub fn draw_track(&self, canvas: &mut Canvas) {
        let alpha = self.ghost.1.value();
        canvas.faded(alpha.old, |canvas| {
            canvas.polyline(self.ghost.0.iter().copied(), 4.0, SKY)
        });
        canvas.faded(alpha.new, |canvas| {
            for mark in 0..=MARKS {
                let part = mark as f32 / MARKS as f32;
                let distance = part * self.path.length();
                let steady = (
                    self.path.position_at(distance).into(),
                    self.path.direction_at(distance).into(),
                );
                for ((at, way), side, color) in [
                    (steady, -1.0, GOLD),
                    (self.raw_pose(part * self.last()), 1.0, ROSE),
                ] {
                    let out: Vec2 = Vec2::perp(way) * side;
                    canvas.line(at + 5.0 * out, at + 10.5 * out, 2.0, color.fade(0.85));
                }
            }
            canvas.polyline(self.line.iter().copied(), 4.0, SKY);
        });
    }

    /// The second runner is the smaller, so that it never hides the first.
    pub fn draw(&self, canvas: &mut Canvas) {
        for ((at, way), (radius, color)) in
            self.poses().into_iter().zip([(17.0, GOLD), (13.0, ROSE)])
        {
            canvas.glow(at, 2.4 * radius, color.fade(0.3));
            critter(canvas, at, radius, color, way);
        }
    }

    /// Draws each runner's speed over the whole race.
    pub fn draw_speeds(&self, canvas: &mut Canvas, rect: Rect) {
        let part = self.race.value().u / self.last();
        let (steady, raw) = (self.path.length() / SECONDS as f32, self.raw_speed(part));
        well(canvas, rect);
        let rows = [
            ("Constant speed", steady, GOLD),
            ("Raw parameter", raw, ROSE),
        ];
        for (row, (label, speed, color)) in rows.into_iter().enumerate() {
            let y = rect.y + 20.0 + 24.0 * row as f32;
            critter(canvas, vec2(rect.x + 22.0, y), 8.0, color, Vec2::X);
            canvas.text(label, vec2(rect.x + 38.0, y), Style::body(16.0, CREAM));
            canvas.text(
                format_args!("{speed:.0}/s"),
                vec2(rect.right() - 14.0, y),
                Style::mono(15.0, color).right(),
            );
        }

        let key = "The curve is marked at equal steps of time";
        canvas.text(
            key,
            vec2(rect.center().x, rect.bottom() - 15.0),
            Style::body(13.0, MIST).centered(),
        );

        let chart = Rect::new(rect.x + 14.0, rect.y + 64.0, rect.w - 28.0, rect.h - 96.0);
        let parts = (0..=CHART_STEPS).map(|step| step as f32 / CHART_STEPS as f32);
        let speeds: Vec<_> = parts.map(|part| (part, self.raw_speed(part))).collect();
        let top = speeds
            .iter()
            .fold(1.5 * steady + 1.0, |top, &(_, speed)| top.max(speed));
        let place = |(part, speed): (f32, f32)| {
            vec2(
                chart.x + part * chart.w,
                chart.bottom() - (speed / top).min(1.0) * chart.h,
            )
        };
        canvas.polyline([(0.0, 0.0), (1.0, 0.0)].map(place), 1.0, MIST.fade(0.5));
        canvas.polyline([(part, 0.0), (part, top)].map(place), 1.0, MIST.fade(0.5));
        canvas.polyline([(0.0, steady), (1.0, steady)].map(place), 2.0, GOLD);
        canvas.polyline(speeds.into_iter().map(place), 2.0, ROSE);
        for (_, speed, color) in rows {
            canvas.circle(place((part, speed)), 4.0, color);
        }
    }
}
