//! An easing chosen at run time.

use super::{Easing, named};

macro_rules! choices {
    ($($variant:ident $function:ident,)*) => {
        /// An easing chosen at run time.
        #[derive(Clone, Debug, Default, PartialEq)]
        #[non_exhaustive]
        pub enum Ease {
            #[default]
            $(#[doc = concat!("[`", stringify!($function), "`](named::", stringify!($function), ").")] $variant,)*
        }

        impl Ease {
            /// Every easing that takes no arguments.
            pub const NAMED: &[Ease] = &[$(Ease::$variant),*];

            /// The name of an easing that takes no arguments.
            pub const fn name(&self) -> Option<&'static str> {
                match self {
                    $(Ease::$variant => Some(stringify!($function)),)*
                }
            }
        }

        impl Easing for Ease {
            fn at(&self, t: f32) -> f32 {
                match self {
                    $(Ease::$variant => named::$function(t),)*
                }
            }
        }
    };
}

choices! {
    Linear linear,
    QuadIn quad_in, QuadOut quad_out, QuadInOut quad_in_out,
    CubicIn cubic_in, CubicOut cubic_out, CubicInOut cubic_in_out,
    QuartIn quart_in, QuartOut quart_out, QuartInOut quart_in_out,
    QuintIn quint_in, QuintOut quint_out, QuintInOut quint_in_out,
    SineIn sine_in, SineOut sine_out, SineInOut sine_in_out,
    ExpoIn expo_in, ExpoOut expo_out, ExpoInOut expo_in_out,
    CircIn circ_in, CircOut circ_out, CircInOut circ_in_out,
    BackIn back_in, BackOut back_out, BackInOut back_in_out,
    ElasticIn elastic_in, ElasticOut elastic_out, ElasticInOut elastic_in_out,
    BounceIn bounce_in, BounceOut bounce_out, BounceInOut bounce_in_out,
    BackSineIn back_sine_in, BackSineOut back_sine_out, BackSineInOut back_sine_in_out,
    ElasticSineIn elastic_sine_in, ElasticSineOut elastic_sine_out,
    ElasticSineInOut elastic_sine_in_out,
    Step step, Smoothstep smoothstep, Smootherstep smootherstep, Rebound rebound,
}

/// Why a text is not an easing.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ParseEaseError;

impl core::fmt::Display for ParseEaseError {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str("unknown easing")
    }
}

impl core::error::Error for ParseEaseError {}

impl core::str::FromStr for Ease {
    type Err = ParseEaseError;

    fn from_str(text: &str) -> Result<Self, ParseEaseError> {
        let found = Ease::NAMED.iter().find(|e| e.name() == Some(text.trim()));
        found.cloned().ok_or(ParseEaseError)
    }
}

impl core::fmt::Display for Ease {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(self.name().unwrap_or_default())
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Ease {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Ease {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = alloc::string::String::deserialize(deserializer)?;
        text.parse().map_err(serde::de::Error::custom)
    }
}
