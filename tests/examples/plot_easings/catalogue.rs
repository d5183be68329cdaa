//! What each picture shows.

use easing_core::ease::{self, PiecewiseLinear};
use easing_core::{Ease, Easing};

pub struct Plot {
    /// The item that the picture documents.
    pub name: String,
    /// Each with its caption.
    pub curves: Vec<(String, Box<dyn Easing>)>,
    /// How far beyond 0 and 1 to draw.
    pub margin: f32,
}

/// A constructor, and some arguments to draw it with.
const ADJUSTABLE: &[(&str, &[&str])] = &[
    ("power_in", &["2.5", "0.5", "8"]),
    ("power_out", &["2.5", "0.5", "8"]),
    ("power_in_out", &["2.5", "0.5", "8"]),
    ("back_in_with", &["3", "1", "5"]),
    ("back_out_with", &["3", "1", "5"]),
    ("back_in_out_with", &["3", "1", "5"]),
    ("elastic_in_with", &["1, 0.2", "1.5, 0.5"]),
    ("elastic_out_with", &["1, 0.2", "1.5, 0.5"]),
    ("elastic_in_out_with", &["1, 0.3", "1.5, 0.6"]),
    ("bounce_in_with", &["5, 0.7", "1, 0.4"]),
    ("bounce_out_with", &["5, 0.7", "1, 0.4"]),
    ("bounce_in_out_with", &["3, 0.7", "1, 0.4"]),
    ("exponential", &["5", "-5", "15"]),
    ("polynomial", &["4, -6", "-3, 3"]),
    ("spring", &["0.5", "0", "0.7"]),
    ("impulse", &["10", "4"]),
    ("exp_pulse", &["8, 4", "5, 1"]),
    ("punch", &["3", "1"]),
    ("shake", &["12, 1", "12, 2"]),
    ("cubic_bezier", &["0.2, 0, 0, 1", "1, 0, 0, 1"]),
    ("steps", &["4"]),
    ("steps_with", &["4, Jump::None", "3, Jump::Both"]),
];

fn plot(name: &str, caption: &str, curve: impl Easing + 'static) -> Plot {
    Plot {
        name: name.into(),
        curves: vec![(caption.into(), Box::new(curve))],
        margin: if name == "extended" { 0.2 } else { 0.0 },
    }
}

fn adjustable(&(name, arguments): &(&str, &[&str])) -> Plot {
    let curve = |arguments| {
        let call = format!("{name}({arguments})");
        let curve: Box<dyn Easing> = Box::new(call.parse::<Ease>().expect(&call));
        (call, curve)
    };
    Plot {
        name: name.into(),
        curves: arguments.iter().map(curve).collect(),
        margin: 0.0,
    }
}

pub fn plots() -> Vec<Plot> {
    macro_rules! combinators {
        ($($curve:ident.$method:ident($($function:ident)? $(,)? $($number:literal),*),)*) => {
            [$(plot(
                stringify!($method),
                &format!("{}.{}({})", stringify!($curve), stringify!($method),
                    <[&str]>::join(&[$(stringify!($function),)? $(stringify!($number)),*], ", ")),
                ease::$curve.$method($(ease::$function,)? $($number),*),
            )),*]
        };
    }
    let named = |curve: &Ease| plot(&curve.to_string(), &curve.to_string(), curve.clone());
    let flash =
        PiecewiseLinear::new(&[(0.0, 0.0), (0.25, 1.0), (1.0, 0.25)]).expect("valid points");

    // The families come first, so that each lies along a row of the sheet.
    let (families, others) = Ease::NAMED[1..].split_at(36);
    let mut plots: Vec<Plot> = families.iter().map(named).collect();
    plots.extend(ADJUSTABLE[..12].iter().map(adjustable));
    plots.extend([Ease::Linear].iter().chain(others).map(named));
    plots.push(plot("piecewise_linear", &flash.to_string(), flash));
    plots.extend(ADJUSTABLE[12..].iter().map(adjustable));
    plots.extend(combinators! {
        cubic_in.flip(),
        cubic_in.reverse(),
        cubic_in.out(),
        cubic_in.in_out(),
        quad_out.there_and_back(),
        quad_in.chain(bounce_out, 0.4),
        quint_in.crossfade(elastic_out),
        elastic_out.clamped(),
        quad_in.extended(),
        sine_in_out.window(0.2, 0.5),
    });
    plots
}
