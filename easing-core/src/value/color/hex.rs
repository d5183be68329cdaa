//! Colours as CSS writes them in hexadecimal.

use core::fmt;

use super::ParseColorError;

/// The red, green, blue and alpha bytes of a text. The `#` is optional.
pub(super) fn parse(text: &str) -> Result<[u8; 4], ParseColorError> {
    let rest = text.trim_start();
    let rest = rest.strip_prefix('#').unwrap_or(rest);
    let (start, digits) = (text.len() - rest.len(), rest.trim_end());
    let mut number = 0_u32;
    for (offset, found) in digits.char_indices() {
        let position = start + offset;
        let digit = found.to_digit(16);
        number = number << 4 | digit.ok_or(ParseColorError::BadDigit { found, position })?;
    }
    let doubled = |number: u32| [12, 8, 4, 0].map(|shift| (number >> shift & 0xf) as u8 * 0x11);
    match digits.len() {
        3 => Ok(doubled(number << 4 | 0xf)),
        4 => Ok(doubled(number)),
        6 => Ok((number << 8 | 0xff).to_be_bytes()),
        8 => Ok(number.to_be_bytes()),
        digits => Err(ParseColorError::WrongLength { digits }),
    }
}

/// Writes `#rrggbb`, or `#rrggbbaa` if the colour is not opaque.
pub(super) fn write([r, g, b, a]: [u8; 4], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(f, "#{r:02x}{g:02x}{b:02x}")?;
    if a == u8::MAX {
        Ok(())
    } else {
        write!(f, "{a:02x}")
    }
}
