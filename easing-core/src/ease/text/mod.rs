//! Easings from text: `cursor` reads tokens, `names` recognises spellings, and `calls` and
//! `stops` read arguments.

mod calls;
mod cursor;
mod error;
mod names;
#[cfg(feature = "alloc")]
mod stops;
#[cfg(feature = "serde")]
mod stored;

use core::str::FromStr;

use super::Ease;
use cursor::Cursor;
use error::Cause;
pub use error::ParseEaseError;
use names::Name;

const MAX_BYTES: usize = 1 << 20;

impl FromStr for Ease {
    type Err = ParseEaseError;

    fn from_str(text: &str) -> Result<Self, ParseEaseError> {
        if text.len() > MAX_BYTES {
            return Err(Cause::TooLong.at(MAX_BYTES));
        }
        let mut cursor = Cursor::new(text);
        let start = cursor.offset();
        let name = Name::new(cursor.name("the name of an easing")?);

        let has_arguments = cursor.eat('(');
        let ease = match (name.easing(), calls::find(&name), has_arguments) {
            (Some(ease), _, false) => ease,
            (_, Some(call), true) => {
                let ease = (call.read)(&mut cursor)?;
                cursor.expect(')', "`)`")?;
                ease
            }
            (None, Some(call), false) => return Err(Cause::NeedsArguments(call.example).at(start)),
            (Some(_), None, true) => return Err(Cause::TakesNoArguments(name.shown()).at(start)),
            (None, None, _) => {
                let named = Ease::NAMED.iter().filter_map(Ease::name);
                let nearest =
                    name.nearest(named.chain(names::css_keywords()).chain(calls::names()));
                return Err(Cause::Unknown(name.shown(), nearest).at(start));
            }
        };
        cursor.finish()?;
        Ok(ease)
    }
}
