//! The easings that a tween can name with no import.
//!
//! These are in scope round a name that the macro does not know, so that the compiler can suggest
//! one. A name added here would hide a user's own, so the list does not grow.

pub use crate::ease::{
    back_in, back_in_out, back_in_out_with, back_in_with, back_out, back_out_with, back_sine_in,
    back_sine_in_out, back_sine_out, bounce_in, bounce_in_out, bounce_in_out_with, bounce_in_with,
    bounce_out, bounce_out_with, circ_in, circ_in_out, circ_out, cubic_bezier, cubic_in,
    cubic_in_out, cubic_out, elastic_in, elastic_in_out, elastic_in_out_with, elastic_in_with,
    elastic_out, elastic_out_with, elastic_sine_in, elastic_sine_in_out, elastic_sine_out,
    exp_pulse, expo_in, expo_in_out, expo_out, exponential, impulse, linear, polynomial, power_in,
    power_in_out, power_out, punch, quad_in, quad_in_out, quad_out, quart_in, quart_in_out,
    quart_out, quint_in, quint_in_out, quint_out, rebound, shake, sine_in, sine_in_out, sine_out,
    smootherstep, smoothstep, spring, step, steps, steps_with,
};
