use core::fmt;

use super::MAX_BYTES;
use super::names::Short;

/// Why a text is not an [`Ease`](crate::Ease).
///
/// ```
/// use easing_core::Ease;
///
/// let error = "bounse_out".parse::<Ease>().unwrap_err();
/// assert_eq!(error.to_string(), "unknown easing `bounse_out`; did you mean `bounce_out`?");
///
/// let error = "spring(2)".parse::<Ease>().unwrap_err();
/// assert_eq!(error.to_string(), "expected a bounce from 0 to 0.95 at byte 7 of the easing");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseEaseError {
    cause: Cause,
    offset: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    TooLong,
    Expected(&'static str),
    /// The name as written, and the nearest that is known.
    Unknown(Short, Option<&'static str>),
    /// An example of the call.
    NeedsArguments(&'static str),
    TakesNoArguments(Short),
    #[cfg(not(feature = "alloc"))]
    NeedsAlloc,
}

impl Cause {
    pub fn at(self, offset: usize) -> ParseEaseError {
        ParseEaseError {
            cause: self,
            offset,
        }
    }
}

impl ParseEaseError {
    /// Where in the text the fault is, in bytes from its start.
    #[must_use]
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// For an unknown name, the known one that is nearest, if any is near.
    #[must_use]
    pub fn suggestion(&self) -> Option<&'static str> {
        match self.cause {
            Cause::Unknown(_, nearest) => nearest,
            _ => None,
        }
    }
}

impl fmt::Display for ParseEaseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cause {
            Cause::TooLong => write!(f, "an easing takes at most {MAX_BYTES} bytes of text"),
            Cause::Expected(what) => {
                write!(f, "expected {what} at byte {} of the easing", self.offset)
            }
            Cause::Unknown(name, Some(nearest)) => {
                write!(f, "unknown easing `{name}`; did you mean `{nearest}`?")
            }
            Cause::Unknown(name, None) => {
                write!(
                    f,
                    "unknown easing `{name}`; write a name such as `cubic_in_out`"
                )
            }
            Cause::NeedsArguments(example) => {
                write!(f, "this easing needs arguments, as in `{example}`")
            }
            Cause::TakesNoArguments(name) => {
                write!(f, "`{name}` takes no arguments; remove the brackets")
            }
            #[cfg(not(feature = "alloc"))]
            Cause::NeedsAlloc => f.write_str("`linear()` needs the `alloc` feature"),
        }
    }
}

impl core::error::Error for ParseEaseError {}
