use core::fmt;

/// Why a text is not a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseColorError {
    /// A character is not a hexadecimal digit.
    #[non_exhaustive]
    BadDigit {
        /// The character.
        found: char,
        /// Its offset in the text, in bytes.
        position: usize,
    },
    /// There are not 3, 4, 6 or 8 digits.
    #[non_exhaustive]
    WrongLength {
        /// How many there are.
        digits: usize,
    },
    /// The text is a word that CSS has no colour or function for.
    UnknownName,
    /// The text begins as a CSS colour, but does not go on as one.
    #[non_exhaustive]
    BadCss {
        /// What it should have.
        expected: &'static str,
    },
    /// The text is a name or a function, and the `css-color` feature is off.
    NeedsFeature,
}

impl fmt::Display for ParseColorError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadDigit { found, position } => {
                write!(f, "{found:?} at byte {position} is not a hexadecimal digit")?;
            }
            Self::WrongLength { digits } => write!(f, "a colour cannot have {digits} digits")?,
            Self::UnknownName => {
                return f.write_str("unknown colour; write a CSS name such as `tomato`, a function such as `rgb(255 99 71)`, or #rrggbb");
            }
            Self::BadCss { expected } => return write!(f, "this CSS colour needs {expected}"),
            Self::NeedsFeature => {
                f.write_str("colour names and functions need easing-core's `css-color` feature")?
            }
        }
        f.write_str("; write #rgb, #rgba, #rrggbb or #rrggbbaa")
    }
}

impl core::error::Error for ParseColorError {}
