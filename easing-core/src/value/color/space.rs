//! The spaces in which colours are mixed, and the mix itself.
//!
//! The transfer function is that of IEC 61966-2-1, mirrored below zero as CSS does. The Oklab
//! matrices are Björn Ottosson's.

use crate::Interpolate;

/// Coordinates for a colour, along whose straight lines it is mixed.
pub(super) trait Space {
    fn from_srgb(rgb: [f32; 3]) -> [f32; 3];
    fn to_srgb(coordinates: [f32; 3]) -> [f32; 3];

    /// Mixes two sRGB colours that have straight alpha, weighting each by its alpha.
    #[inline]
    fn mix(from: [f32; 4], to: [f32; 4], t: f32) -> [f32; 4] {
        let ([from_rgb @ .., from_alpha], [to_rgb @ .., to_alpha]) = (from, to);
        let weight = weight(from_alpha, to_alpha, t);
        let [r, g, b] = if weight == 0.0 || weight.is_nan() || from_rgb == to_rgb {
            from_rgb
        } else if weight == 1.0 {
            to_rgb
        } else {
            Self::to_srgb(Self::from_srgb(from_rgb).interpolate(&Self::from_srgb(to_rgb), weight))
        };
        [r, g, b, from_alpha.interpolate(&to_alpha, t)]
    }

    /// As `Interpolate::unguarded`.
    #[inline(always)]
    fn mix_unguarded(from: [f32; 4], to: [f32; 4], t: f32) -> ([f32; 4], bool) {
        (Self::mix(from, to, t), true)
    }

    /// The coordinates in this space, then alpha.
    #[inline]
    fn locate([r, g, b, alpha]: [f32; 4]) -> ([f32; 3], f32) {
        (Self::from_srgb([r, g, b]), alpha)
    }
}

/// Premultiplying, mixing and dividing by the mixed alpha comes to mixing by this weight. Beyond the
/// ends it is held to the overshoot of `t`, since it has a pole where the mixed alpha is 0.
#[inline(always)]
fn weight(from_alpha: f32, to_alpha: f32, t: f32) -> f32 {
    if from_alpha == to_alpha || t == 1.0 || t == 0.0 || t.is_nan() {
        return t;
    }
    let alpha = from_alpha.interpolate(&to_alpha, t);
    if alpha > 0.0 {
        // `max` may give either zero, and the sum makes it the same one everywhere.
        (t * to_alpha / alpha).max(t.min(0.0)).min(t.max(1.0)) + 0.0
    } else if to_alpha == 0.0 || from_alpha == 0.0 {
        f32::from(to_alpha != 0.0)
    } else {
        t
    }
}

/// Where the four numbers of a colour head for, and whether they go there in a straight line and so
/// need no [`weight`]. They do in a fade to nothing, and if only the alpha or only the rest changes.
#[inline(always)]
fn heading(from: [f32; 4], to: [f32; 4]) -> ([f32; 4], bool) {
    let [r, g, b, alpha] = from;
    if to[3] == 0.0 {
        ([r, g, b, to[3]], alpha != 0.0)
    } else {
        (to, alpha == to[3] || [r, g, b] == [to[0], to[1], to[2]])
    }
}

pub(super) struct Encoded;

impl Space for Encoded {
    /// With no conversion to spoil them, the ends need no cases of their own.
    #[inline]
    fn mix(from: [f32; 4], to: [f32; 4], t: f32) -> [f32; 4] {
        match heading(from, to) {
            (heading, true) if t != 1.0 => from.interpolate(&heading, t),
            _ => {
                let [r, g, b, _] = from.interpolate(&to, weight(from[3], to[3], t));
                [r, g, b, from[3].interpolate(&to[3], t)]
            }
        }
    }

    #[inline(always)]
    fn mix_unguarded(from: [f32; 4], to: [f32; 4], t: f32) -> ([f32; 4], bool) {
        let (heading, is_straight) = heading(from, to);
        let (moved, is_right) = from.unguarded(&heading, t);
        (moved, is_right & is_straight)
    }

    #[inline]
    fn from_srgb(rgb: [f32; 3]) -> [f32; 3] {
        rgb
    }

    #[inline]
    fn to_srgb(rgb: [f32; 3]) -> [f32; 3] {
        rgb
    }
}

pub(super) struct Light;

impl Space for Light {
    fn from_srgb(rgb: [f32; 3]) -> [f32; 3] {
        rgb.map(|x| {
            if x.abs() <= 0.04045 {
                x / 12.92
            } else {
                libm::powf((x.abs() + 0.055) / 1.055, 2.4).copysign(x)
            }
        })
    }

    fn to_srgb(light: [f32; 3]) -> [f32; 3] {
        light.map(|x| {
            if x.abs() <= 0.003_130_8 {
                x * 12.92
            } else {
                (1.055 * libm::powf(x.abs(), 1.0 / 2.4) - 0.055).copysign(x)
            }
        })
    }
}

pub(super) struct Oklab;

type Matrix = [[f64; 3]; 3];

const LIGHT_TO_CONES: Matrix = [
    [0.412_221_470_8, 0.536_332_536_3, 0.051_445_992_9],
    [0.211_903_498_2, 0.680_699_545_1, 0.107_396_956_6],
    [0.088_302_461_9, 0.281_718_837_6, 0.629_978_700_5],
];
const CONES_TO_LAB: Matrix = [
    [0.210_454_255_3, 0.793_617_785_0, -0.004_072_046_8],
    [1.977_998_495_1, -2.428_592_205_0, 0.450_593_709_9],
    [0.025_904_037_1, 0.782_771_766_2, -0.808_675_766_0],
];
const CONES_TO_LIGHT: Matrix = inverse(LIGHT_TO_CONES);
const LAB_TO_CONES: Matrix = inverse(CONES_TO_LAB);

impl Space for Oklab {
    fn from_srgb(rgb: [f32; 3]) -> [f32; 3] {
        let cones = transform(&LIGHT_TO_CONES, Light::from_srgb(rgb));
        transform(&CONES_TO_LAB, cones.map(libm::cbrtf))
    }

    fn to_srgb(lab: [f32; 3]) -> [f32; 3] {
        let cones = transform(&LAB_TO_CONES, lab).map(|x| x * x * x);
        Light::to_srgb(transform(&CONES_TO_LIGHT, cones))
    }
}

#[inline]
fn transform(matrix: &Matrix, vector: [f32; 3]) -> [f32; 3] {
    let [x, y, z] = vector.map(f64::from);
    matrix.map(|[a, b, c]| (a * x + b * y + c * z) as f32)
}

const fn inverse(m: Matrix) -> Matrix {
    const fn cofactor(m: &Matrix, row: usize, column: usize) -> f64 {
        let (upper, lower) = (m[(row + 1) % 3], m[(row + 2) % 3]);
        let (left, right) = ((column + 1) % 3, (column + 2) % 3);
        upper[left] * lower[right] - upper[right] * lower[left]
    }
    let determinant =
        m[0][0] * cofactor(&m, 0, 0) + m[0][1] * cofactor(&m, 0, 1) + m[0][2] * cofactor(&m, 0, 2);
    let mut inverse = m;
    let mut cell = 0;
    while cell < 9 {
        inverse[cell / 3][cell % 3] = cofactor(&m, cell % 3, cell / 3) / determinant;
        cell += 1;
    }
    inverse
}
