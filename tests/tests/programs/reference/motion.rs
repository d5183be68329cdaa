//! The values that one motion goes through.

use std::ops::Range;

use super::Nanos;
use crate::generator::syntax::{Channel, Curve};
use crate::inputs::Inputs;

pub struct Move {
    pub channel: Channel,
    /// Where the channel is among the stage's numbers.
    pub place: Range<usize>,
    pub way: Way,
    /// How long each element moves for.
    pub each: Nanos,
    /// How much later each element starts than the one before.
    pub gap: Nanos,
    pub ease: Box<dyn Fn(f64) -> f64>,
}

pub enum Way {
    Line {
        from: Vec<f64>,
        to: Vec<f64>,
    },
    /// With the place of its heading, which is empty if there is no `facing`.
    Path {
        points: [[f64; 2]; 3],
        heading: Range<usize>,
    },
}

impl Way {
    /// How far the element with farthest to go has to go.
    pub fn distance(&self, channel: Channel) -> f64 {
        match self {
            Self::Line { from, to } => {
                let width = channel.shape().1;
                let elements = from.chunks(width).zip(to.chunks(width));
                elements.map(|(a, b)| distance(a, b)).fold(0.0, f64::max)
            }
            Self::Path {
                points: [a, b, c], ..
            } => distance(a, b) + distance(b, c),
        }
    }
}

impl Move {
    /// Each number that it writes, when element `i` has gone the fraction `gone(i)` of its way.
    pub fn values(&self, gone: impl Fn(usize) -> f64, mut write: impl FnMut(usize, f64)) {
        let width = self.channel.shape().1;
        for (i, number) in self.place.clone().enumerate() {
            let gone = gone(i / width);
            match &self.way {
                Way::Line { from, to } => write(number, from[i] + (to[i] - from[i]) * gone),
                Way::Path { points, heading } => {
                    let (position, direction) =
                        walk(points, gone * self.way.distance(self.channel));
                    write(number, position[i % 2]);
                    if !heading.is_empty() {
                        write(heading.start + i, direction[i % 2]);
                    }
                }
            }
        }
    }
}

fn distance(a: &[f64], b: &[f64]) -> f64 {
    let squares = a.iter().zip(b).map(|(a, b)| (b - a) * (b - a));
    squares.sum::<f64>().sqrt()
}

/// The position and heading some way along two legs. On the corner the heading is NaN: either.
fn walk([a, b, c]: &[[f64; 2]; 3], gone: f64) -> ([f64; 2], [f64; 2]) {
    let past_corner = gone - distance(a, b);
    let (from, to, gone) = if past_corner < 0.0 {
        (a, b, gone)
    } else {
        (b, c, past_corner)
    };
    let length = distance(from, to);
    let heading = [0, 1].map(|i| (to[i] - from[i]) / length);
    let position = [0, 1].map(|i| from[i] + heading[i] * gone.clamp(0.0, length));
    let on_corner = past_corner.abs() < 1e-3;
    (position, if on_corner { [f64::NAN; 2] } else { heading })
}

pub fn easing(curve: Curve, inputs: &Inputs) -> Box<dyn Fn(f64) -> f64> {
    let (power, quad_out) = (f64::from(inputs.power), inputs.quad_out);
    Box::new(move |t| {
        let u = 1.0 - t;
        match curve {
            Curve::Unnamed => t,
            Curve::QuadIn => t * t,
            Curve::CubicOut => 1.0 - u * u * u,
            Curve::BackOut => 1.0 - u * u * (u - 1.70158 * t),
            Curve::Power => t.powf(power),
            Curve::Flipped => 1.0 - t.powf(power),
            Curve::Chosen if quad_out => 1.0 - u * u,
            Curve::Cube | Curve::Chosen => t * t * t,
            Curve::ThereAndBack => (2.0 * t.min(u)).powi(2),
            Curve::Arch => 4.0 * t * u,
            Curve::Late => 0.5 + t / 2.0,
            Curve::Short => t / 2.0,
        }
    })
}
