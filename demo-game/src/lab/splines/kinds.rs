//! The kinds of spline, and how each is built from a sketch.

use std::fmt::Debug;

use easing_core::{Spline, SplineError};

use super::sketch::{Side, Sketch};
use crate::lab::widgets::Dial;

/// A spline, and statements that leave the same one in a `MotionPath` called `path`.
#[derive(Debug)]
pub struct Recipe {
    pub spline: Result<Spline<[f32; 2]>, SplineError>,
    pub code: String,
}

/// Calls a constructor of [`Spline`] and writes the call down, so that the two cannot differ.
macro_rules! recipe {
    ($constructor:ident($($argument:ident),*)) => {{
        let mut code = String::new();
        let arguments = [$(Argument::write($argument, stringify!($argument), &mut code)),*];
        let call = format!("Spline::{}({})", stringify!($constructor), arguments.join(", "));
        code += &format!("let path = MotionPath::new({call}.unwrap());");
        Recipe { spline: Spline::$constructor($($argument),*), code }
    }};
}

trait Argument: Debug + Sized {
    /// What stands in the call, after any statement that it needs has been added to `code`.
    fn write(self, _name: &str, _code: &mut String) -> String {
        format!("{self:?}")
    }
}

impl Argument for f32 {}
impl Argument for usize {}

impl<T: Debug + PartialEq> Argument for &Vec<T> {
    fn write(self, name: &str, code: &mut String) -> String {
        *code += &match &self[..] {
            [first, rest @ ..] if rest.iter().all(|other| other == first) => {
                format!("let {name} = [{first:?}; {}];\n", self.len())
            }
            _ => format!("let {name} = {self:?};\n"),
        };
        format!("&{name}")
    }
}

/// A kind of spline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    CatmullRom,
    Linear,
    Bezier,
    Hermite,
    BSpline,
    Nurbs,
    Cardinal,
    KochanekBartels,
    Natural,
    Monotone,
}

const ALPHA: Dial = Dial::new("alpha", [0.0, 0.5, 1.0], 2);
const DEGREE: Dial = Dial::new("degree", [1.0, 3.0, 5.0], 0);
const WEIGHT: Dial = Dial::new("weight of the ringed point", [0.1, 1.0, 10.0], 1);
const TENSION: Dial = Dial::new("tension", [-1.0, -0.4, 1.0], 2);
const CONTINUITY: Dial = Dial::new("continuity", [-1.0, 0.0, 1.0], 2);
const BIAS: Dial = Dial::new("bias", [-1.0, 0.5, 1.0], 2);

impl Kind {
    pub const ALL: [Self; 10] = [
        Self::CatmullRom,
        Self::Linear,
        Self::Bezier,
        Self::Hermite,
        Self::BSpline,
        Self::Nurbs,
        Self::Cardinal,
        Self::KochanekBartels,
        Self::Natural,
        Self::Monotone,
    ];

    pub fn label(self) -> &'static str {
        match self {
            Self::CatmullRom => "Catmull-Rom",
            Self::Linear => "Linear",
            Self::Bezier => "Bézier",
            Self::Hermite => "Hermite",
            Self::BSpline => "B-spline",
            Self::Nurbs => "NURBS",
            Self::Cardinal => "Cardinal",
            Self::KochanekBartels => "Kochanek-Bartels",
            Self::Natural => "Natural",
            Self::Monotone => "Monotone",
        }
    }

    pub fn about(self) -> &'static str {
        match self {
            Self::CatmullRom => "Smoothly through every point. An alpha of 0.5 never makes a kink.",
            Self::Linear => "Straight from point to point, with sharp corners.",
            Self::Bezier => "As drawn with a pen tool. Hold Shift to move one handle alone.",
            Self::Hermite => "Through every point, at the velocity that its arrow gives.",
            Self::BSpline => "Near the points, not through them. A higher degree is smoother.",
            Self::Nurbs => "A B-spline whose heavier points pull harder. Click one to weigh it.",
            Self::Cardinal => "Through every point. Tension tightens the turns.",
            Self::KochanekBartels => "A cardinal spline that can also make corners, and lean.",
            Self::Natural => "No jolt anywhere, but each point moves the whole curve.",
            Self::Monotone => "Never overshoots: each piece stays in the box between its points.",
        }
    }

    pub fn dials(self) -> &'static [Dial] {
        match self {
            Self::CatmullRom => &[ALPHA],
            Self::BSpline => &[DEGREE],
            Self::Nurbs => &[DEGREE, WEIGHT],
            Self::Cardinal => &[TENSION],
            Self::KochanekBartels => &[TENSION, CONTINUITY, BIAS],
            _ => &[],
        }
    }

    /// The dial that belongs to the selected point, and not to the whole spline.
    pub fn weight_dial(self) -> Option<usize> {
        (self == Self::Nurbs).then_some(1)
    }

    pub fn can_loop(self) -> bool {
        !matches!(self, Self::Nurbs | Self::Natural | Self::Monotone)
    }

    /// Whether the curve passes near its points, and not through them.
    pub fn approximates(self) -> bool {
        matches!(self, Self::BSpline | Self::Nurbs)
    }

    /// The handles that shape the curve at point `index` of `count`.
    pub fn handles(self, index: usize, count: usize, is_loop: bool) -> &'static [Side] {
        match self {
            Self::Bezier if !is_loop && index == 0 => &[Side::After],
            Self::Bezier if !is_loop && index == count - 1 => &[Side::Before],
            Self::Bezier => &[Side::Before, Side::After],
            Self::Hermite => &[Side::After],
            _ => &[],
        }
    }

    /// The spline for `sketch`, with a value for each of the [`dials`](Self::dials).
    pub fn recipe(self, sketch: &Sketch, values: &[f32], is_loop: bool) -> Recipe {
        let mut nodes = sketch.nodes.clone();
        if is_loop && matches!(self, Self::Linear | Self::Bezier | Self::Hermite) {
            nodes.push(nodes[0]);
        }
        let points = &nodes
            .iter()
            .map(|node| node.at.to_array())
            .collect::<Vec<_>>();
        let times = &(0..nodes.len()).map(|i| i as f32).collect::<Vec<_>>();
        let first = values.first().copied().unwrap_or_default();
        let (alpha, tension, degree) = (first, first, (first as usize).min(nodes.len() - 1));
        match (self, is_loop) {
            (Self::Linear, _) => recipe!(linear(points)),
            (Self::CatmullRom, false) => recipe!(catmull_rom(points, alpha)),
            (Self::CatmullRom, true) => recipe!(catmull_rom_closed(points, alpha)),
            (Self::Cardinal, false) => recipe!(cardinal(points, tension)),
            (Self::Cardinal, true) => recipe!(cardinal_closed(points, tension)),
            (Self::BSpline, false) => recipe!(bspline_clamped(degree, points)),
            (Self::BSpline, true) => recipe!(bspline_closed(degree, points)),
            (Self::Natural, _) => recipe!(natural(times, points)),
            (Self::Monotone, _) => recipe!(monotone(times, points)),
            (Self::KochanekBartels, _) => {
                let tcb = &vec![[values[0], values[1], values[2]]; nodes.len()];
                if is_loop {
                    recipe!(kochanek_bartels_closed(points, tcb))
                } else {
                    recipe!(kochanek_bartels(points, tcb))
                }
            }
            (Self::Bezier, _) => {
                let pieces = nodes.windows(2).flat_map(|ends| {
                    [
                        ends[0].handle(Side::After),
                        ends[1].handle(Side::Before),
                        ends[1].at,
                    ]
                });
                let points = [nodes[0].at].into_iter().chain(pieces);
                let points = &points.map(|point| point.to_array()).collect::<Vec<_>>();
                recipe!(bezier(points))
            }
            (Self::Hermite, _) => {
                // An arrow is a third of its velocity, like the handle of the same Bézier curve.
                let arrows = nodes.iter().map(|node| node.handle(Side::After) - node.at);
                let tangents = &arrows
                    .map(|arrow| (3.0 * arrow).to_array())
                    .collect::<Vec<_>>();
                recipe!(hermite(times, points, tangents))
            }
            (Self::Nurbs, _) => {
                let weights = &nodes.iter().map(|node| node.weight).collect::<Vec<_>>();
                let knot = |i: usize| (i.clamp(degree, nodes.len()) - degree) as f32;
                let knots = &(0..=nodes.len() + degree).map(knot).collect::<Vec<_>>();
                recipe!(nurbs(degree, points, weights, knots))
            }
        }
    }
}
