//! Keeps the work of checking a script, which may come from anyone, in proportion to its text.

use proc_macro2::Span;
use syn::{Error, Result};

use crate::syntax::Outline;

/// Each step is checked against every layer.
const MAX_LAYERS: usize = 256;

/// Each `accumulate` round a step can add bindings for it.
const MAX_BINDINGS: usize = 1 << 15;

/// Refuses the step of a script that has brought it to too many layers or bindings.
pub fn check(outline: &Outline, layers: usize, bindings: usize, span: Span) -> Result<()> {
    let what = match outline.is_script {
        true if layers > MAX_LAYERS => format!("{MAX_LAYERS} layers of channels and offsets"),
        true if bindings > MAX_BINDINGS => format!("{MAX_BINDINGS} values to work out"),
        _ => return Ok(()),
    };
    let message = format!("this script has more than {what}: split it into several");
    Err(Error::new(span, message))
}
