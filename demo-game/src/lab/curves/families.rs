//! The easings that take arguments, and the range of each argument that is worth a slider.

use easing_core::Ease;
use easing_core::ease::{self, Jump};

use crate::lab::widgets::Dial;

/// Easings that differ only in their form and their arguments.
#[derive(Debug)]
pub struct Family {
    pub name: &'static str,
    pub about: &'static str,
    /// The names of its forms, if it has several. The second is shown first.
    pub forms: &'static [&'static str],
    pub dials: &'static [Dial],
    /// The easing of a form, with a value for each dial.
    pub make: fn(usize, &[f32]) -> Ease,
}

const DIRECTIONS: &[&str] = &["in", "out", "in_out"];

pub static FAMILIES: [Family; 12] = [
    Family {
        name: "spring",
        about: "A damped spring that comes to rest just as the motion ends.",
        forms: &[],
        dials: &[Dial::new("bounce", [0.0, 0.6, 0.95], 2)],
        make: |_, args| ease::spring(args[0]).into(),
    },
    Family {
        name: "back",
        about: "Goes too far and comes back. An overshoot of 1.7 is a tenth too far.",
        forms: DIRECTIONS,
        dials: &[Dial::new("overshoot", [0.0, 3.0, 10.0], 1)],
        make: |form, args| {
            [
                ease::back_in_with,
                ease::back_out_with,
                ease::back_in_out_with,
            ][form](args[0])
            .into()
        },
    },
    Family {
        name: "elastic",
        about: "Rings and dies away. The period is one swing, as a part of the whole time.",
        forms: DIRECTIONS,
        dials: &[
            Dial::new("amplitude", [1.0, 1.0, 3.0], 2),
            Dial::new("period", [0.08, 0.25, 1.0], 2),
        ],
        make: |form, args| {
            let forms = [
                ease::elastic_in_with,
                ease::elastic_out_with,
                ease::elastic_in_out_with,
            ];
            forms[form](args[0], args[1]).into()
        },
    },
    Family {
        name: "bounce",
        about: "A dropped ball. The restitution is the part of its speed that each bounce keeps.",
        forms: DIRECTIONS,
        dials: &[
            Dial::new("count", [0.0, 4.0, 10.0], 0),
            Dial::new("restitution", [0.0, 0.6, 1.0], 2),
        ],
        make: |form, args| {
            let forms = [
                ease::bounce_in_with,
                ease::bounce_out_with,
                ease::bounce_in_out_with,
            ];
            forms[form](args[0] as u32, args[1]).into()
        },
    },
    Family {
        name: "power",
        about: "Any power of t: 2 is quad, 3 is cubic, and 2.5 lies between them.",
        forms: DIRECTIONS,
        dials: &[Dial::new("power", [0.2, 2.5, 10.0], 1)],
        make: |form, args| {
            [ease::power_in, ease::power_out, ease::power_in_out][form](args[0]).into()
        },
    },
    Family {
        name: "exponential",
        about: "The speed doubles rate times on the way. A negative rate eases out.",
        forms: &[],
        dials: &[Dial::new("rate", [-20.0, 6.0, 20.0], 1)],
        make: |_, args| ease::exponential(args[0]).into(),
    },
    Family {
        name: "polynomial",
        about: "The cubic from 0 to 1 that has a times t cubed and b times t squared.",
        forms: &[],
        dials: &[
            Dial::new("a", [-10.0, 5.0, 10.0], 1),
            Dial::new("b", [-10.0, -7.5, 10.0], 1),
        ],
        make: |_, args| ease::polynomial(args[0], args[1]).into(),
    },
    Family {
        name: "steps",
        about: "Stairs, as in CSS. The form says at which ends there is a jump.",
        forms: &["start", "end", "none", "both"],
        dials: &[Dial::new("count", [2.0, 5.0, 20.0], 0)],
        make: |form, args| {
            let jump = [Jump::Start, Jump::End, Jump::None, Jump::Both][form];
            ease::steps_with(args[0] as u32, jump).into()
        },
    },
    Family {
        name: "punch",
        about: "Swings out, dies away, and ends where it began. For hits and button presses.",
        forms: &[],
        dials: &[Dial::new("count", [1.0, 4.0, 12.0], 0)],
        make: |_, args| ease::punch(args[0] as u32).into(),
    },
    Family {
        name: "shake",
        about: "Smooth noise that dies away. One seed always gives the same shake.",
        forms: &[],
        dials: &[
            Dial::new("count", [1.0, 12.0, 30.0], 0),
            Dial::new("seed", [0.0, 1.0, 50.0], 0),
        ],
        make: |_, args| ease::shake(args[0] as u32, args[1] as u32).into(),
    },
    Family {
        name: "impulse",
        about: "Leaps to 1, which it reaches at 1/k of the time, and fades. For flashes.",
        forms: &[],
        dials: &[Dial::new("k", [1.0, 8.0, 30.0], 1)],
        make: |_, args| ease::impulse(args[0]).into(),
    },
    Family {
        name: "exp_pulse",
        about: "Fades from 1. A greater k fades further, and a greater n holds on for longer.",
        forms: &[],
        dials: &[
            Dial::new("k", [0.0, 6.0, 30.0], 1),
            Dial::new("n", [0.5, 3.0, 8.0], 1),
        ],
        make: |_, args| ease::exp_pulse(args[0], args[1]).into(),
    },
];
