//! What the language knows of the easings in `easing_core::ease`.

use std::sync::LazyLock;

#[derive(Debug, PartialEq)]
pub struct Builtin {
    pub name: String,
    /// The arguments of an adjustable easing; none for a plain function.
    pub args: &'static [Arg],
    /// The type that an adjustable easing has.
    pub ty: &'static str,
    /// Where a motion with this easing is at its start, and at its end.
    pub ends: [End; 2],
}

/// The name of an argument, and whether it is a float.
#[derive(Debug, PartialEq)]
pub struct Arg(pub &'static str, pub bool);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    From,
    To,
    /// It depends on the arguments.
    Varies,
}

const FAMILIES: [&str; 12] = [
    "quad",
    "cubic",
    "quart",
    "quint",
    "sine",
    "expo",
    "circ",
    "back",
    "elastic",
    "bounce",
    "back_sine",
    "elastic_sine",
];
const ORDINARY: [End; 2] = [End::From, End::To];
const THERE_AND_BACK: [End; 2] = [End::From, End::From];
const VARIES: [End; 2] = [End::Varies, End::Varies];

/// A `*` in a name stands for each of `in`, `out` and `in_out`.
const OTHERS: &[(&str, &[Arg], &str, [End; 2])] = &[
    ("linear", &[], "", ORDINARY),
    ("step", &[], "", ORDINARY),
    ("smoothstep", &[], "", ORDINARY),
    ("smootherstep", &[], "", ORDINARY),
    ("rebound", &[], "", [End::To, End::From]),
    ("power_*", &[Arg("power", true)], "Power", ORDINARY),
    ("exponential", &[Arg("rate", true)], "Exponential", ORDINARY),
    ("back_*_with", &[Arg("overshoot", true)], "Back", ORDINARY),
    (
        "elastic_*_with",
        &[Arg("amplitude", true), Arg("period", true)],
        "Elastic",
        ORDINARY,
    ),
    (
        "bounce_*_with",
        &[Arg("count", false), Arg("restitution", true)],
        "Bounce",
        ORDINARY,
    ),
    (
        "polynomial",
        &[Arg("a", true), Arg("b", true)],
        "Polynomial",
        ORDINARY,
    ),
    ("impulse", &[Arg("k", true)], "Impulse", VARIES),
    (
        "exp_pulse",
        &[Arg("k", true), Arg("n", true)],
        "ExpPulse",
        VARIES,
    ),
    ("spring", &[Arg("bounce", true)], "SpringCurve", ORDINARY),
    ("punch", &[Arg("count", false)], "Punch", THERE_AND_BACK),
    (
        "shake",
        &[Arg("count", false), Arg("seed", false)],
        "Shake",
        THERE_AND_BACK,
    ),
    (
        "cubic_bezier",
        &[
            Arg("x1", true),
            Arg("y1", true),
            Arg("x2", true),
            Arg("y2", true),
        ],
        "CubicBezier",
        ORDINARY,
    ),
    ("steps", &[Arg("count", false)], "Steps", ORDINARY),
    (
        "steps_with",
        &[Arg("count", false), Arg("jump", false)],
        "Steps",
        [End::Varies, End::To],
    ),
];

/// The methods of `Easing` that make one easing from another. An argument named `other` is an easing.
pub const COMBINATORS: [(&str, &[Arg]); 10] = [
    ("flip", &[]),
    ("reverse", &[]),
    ("out", &[]),
    ("in_out", &[]),
    ("there_and_back", &[]),
    ("clamped", &[]),
    ("extended", &[]),
    ("chain", &[Arg("other", false), Arg("split", true)]),
    ("crossfade", &[Arg("other", false)]),
    ("window", &[Arg("delay", true), Arg("duration", true)]),
];

pub static ALL: LazyLock<Vec<Builtin>> = LazyLock::new(|| {
    let families = FAMILIES
        .iter()
        .map(|family| (format!("{family}_*"), &[][..], "", ORDINARY));
    let others = OTHERS
        .iter()
        .map(|&(name, args, ty, ends)| (name.to_owned(), args, ty, ends));
    let mut all = Vec::new();
    for (pattern, args, ty, ends) in families.chain(others) {
        let directions: &[&str] = if pattern.contains('*') {
            &["in", "out", "in_out"]
        } else {
            &[""]
        };
        all.extend(directions.iter().map(|direction| Builtin {
            name: pattern.replace('*', direction),
            args,
            ty,
            ends,
        }));
    }
    all
});

pub fn named(name: &str) -> Option<&'static Builtin> {
    ALL.iter().find(|builtin| builtin.name == name)
}

impl Builtin {
    /// Whether it is a plain function with no jump in its middle. Its results are always finite,
    /// and depend on nothing but the rounded progress.
    pub fn is_plain(&self) -> bool {
        self.args.is_empty() && self.name != "step"
    }

    /// The name, with the names of any arguments.
    pub fn usage(&self) -> String {
        if self.args.is_empty() {
            return self.name.clone();
        }
        let args: Vec<_> = self.args.iter().map(|arg| arg.0).collect();
        format!("{}({})", self.name, args.join(", "))
    }
}

/// Our spelling of an easing as CSS, GSAP, DOTween, Godot or easings.net write it.
pub fn translate(foreign: &str) -> Option<String> {
    let letters: String = foreign
        .to_lowercase()
        .chars()
        .filter(char::is_ascii_alphanumeric)
        .collect();
    let css = match &*letters {
        "ease" => Some("0.25, 0.1, 0.25, 1"),
        "easein" => Some("0.42, 0, 1, 1"),
        "easeout" => Some("0, 0, 0.58, 1"),
        "easeinout" => Some("0.42, 0, 0.58, 1"),
        _ => None,
    };
    if let Some(points) = css {
        return Some(format!("cubic_bezier({points})"));
    }
    let word = ["easefunction", "easing", "ease", "trans"]
        .iter()
        .fold(letters, |word, noise| word.replace(noise, ""));
    if let Some(same) = ALL
        .iter()
        .find(|builtin| builtin.name.replace('_', "") == word)
    {
        return Some(same.usage());
    }
    // With no direction, GSAP and DOTween ease out.
    [
        ("inout", "in_out"),
        ("out", "out"),
        ("in", "in"),
        ("", "out"),
    ]
    .iter()
    .find_map(|(theirs, ours)| {
        let families = [word.strip_prefix(theirs), word.strip_suffix(theirs)];
        families.into_iter().flatten().find_map(|family| {
            let family = match family {
                "none" | "power0" | "linear" => return Some("linear".to_owned()),
                "power1" | "quadratic" => "quad",
                "power2" => "cubic",
                "power3" | "quartic" => "quart",
                "power4" | "quintic" | "strong" => "quint",
                "sin" | "sinusoidal" => "sine",
                "exp" | "exponential" => "expo",
                "circle" | "circular" => "circ",
                family => family,
            };
            named(&format!("{family}_{ours}")).map(Builtin::usage)
        })
    })
}
