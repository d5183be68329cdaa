use super::TrackError;
use crate::value::keyable::NumberKind;
use crate::{Ease, Keyable, NumberVisitor, Time};

/// A value at a time, and the way in which a [`Track`](crate::Track) goes on from it to the next key.
///
/// That segment is a straight line unless one of the methods here says otherwise.
///
/// ```
/// use easing_core::{Ease, Key, Time};
///
/// let key = Key::new(0.25, [3.0, 4.0]).eased(Ease::CubicOut);
/// assert_eq!(key.time(), Time::from_millis(250));
/// assert_eq!(key.value(), &[3.0, 4.0]);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Key<T> {
    /// Saturated if it was not finite.
    pub(super) time: Time,
    pub(super) value: T,
    pub(super) segment: Segment<T>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Segment<T> {
    Stepped,
    Eased(Ease),
    Smooth,
    /// With the tangents at which the curve arrives at this key and leaves it.
    Hermite([T; 2]),
}

impl<T> Key<T> {
    /// A key at `time`, which is a [`Time`], a `Duration` or a number of seconds.
    ///
    /// To land exactly on a frame, use [`Time::from_frames`].
    pub fn new(time: impl Into<Time> + PartialOrd, value: T) -> Self {
        // NaN would convert to zero, and the track could no longer report it.
        let is_nan = time.partial_cmp(&time).is_none();
        Self {
            time: if is_nan { Time::MAX } else { time.into() },
            value,
            segment: Segment::Eased(Ease::Linear),
        }
    }

    /// Holds this key's value until the next key, and jumps there.
    #[must_use]
    pub fn stepped(self) -> Self {
        self.with(Segment::Stepped)
    }

    /// Goes to the next key with an easing.
    #[must_use]
    pub fn eased(self, ease: Ease) -> Self {
        self.with(Segment::Eased(ease))
    }

    /// Goes to the next key along a Hermite curve with automatic tangents.
    ///
    /// A run of smooth keys has a continuous velocity, and no component overshoots its keys. The
    /// tangent is level at a peak, at a trough, beside a jump and at the ends of the track. In a
    /// track that repeats and ends on the value that it has at time zero, it carries on across the
    /// join instead.
    #[must_use]
    pub fn smooth(self) -> Self {
        self.with(Segment::Smooth)
    }

    /// Goes to the next key along a Hermite curve, with tangents in units per second.
    ///
    /// `leaving` is the velocity just after this key. `arriving` is the velocity just before it, if
    /// the segment before is smooth or Hermite. A quaternion's tangent is the rate of change of its
    /// four components, as in glTF.
    #[must_use]
    pub fn hermite(self, arriving: T, leaving: T) -> Self {
        self.with(Segment::Hermite([arriving, leaving]))
    }

    /// When the key is.
    pub fn time(&self) -> Time {
        self.time
    }

    /// The key's value.
    pub fn value(&self) -> &T {
        &self.value
    }

    fn with(self, segment: Segment<T>) -> Self {
        Self { segment, ..self }
    }

    pub(super) fn is_cubic(&self) -> bool {
        matches!(self.segment, Segment::Smooth | Segment::Hermite(_))
    }
}

impl<T: Keyable> Key<T> {
    /// Checks the key at index `key`, given the time of the one before.
    pub(super) fn check(&self, key: usize, earliest: Time) -> Result<(), TrackError> {
        let tangents = match &self.segment {
            Segment::Hermite(tangents) => tangents.as_slice(),
            _ => &[],
        };
        if self.time == Time::MAX || self.time == Time::MIN {
            Err(TrackError::NonFiniteTime { key })
        } else if self.time < earliest {
            Err(TrackError::Unsorted { key })
        } else if !is_finite(&self.value) {
            Err(TrackError::NonFiniteValue { key })
        } else if !tangents.iter().all(is_finite) {
            Err(TrackError::NonFiniteTangent { key })
        } else if self.is_cubic() && any_group(&self.value, |kind, _| kind == NumberKind::Opaque) {
            Err(TrackError::HermiteUnsupported { key })
        } else {
            Ok(())
        }
    }

    /// Brings the value's quaternions to length 1, which they have between keys.
    ///
    /// Those that are as near as an `f32` gets keep their bits, so a saved track loads unchanged.
    pub(super) fn normalize(&mut self) {
        let is_off = |parts: &[f64]| (parts.iter().map(|x| x * x).sum::<f64>() - 1.0).abs() > 1e-6;
        if any_group(&self.value, |kind, parts| {
            kind == NumberKind::Rotation && is_off(parts)
        }) {
            // A quaternion normalises what a visitor leaves in it.
            self.value.visit_numbers(&mut NumberVisitor(&mut |_, _| {}));
        }
    }
}

/// Shows `read` each group of numbers in `value`.
pub(super) fn read_numbers<T: Keyable>(value: &T, mut read: impl FnMut(NumberKind, &[f64])) {
    let mut visit = |kind, numbers: &mut [f64]| read(kind, numbers);
    value.clone().visit_numbers(&mut NumberVisitor(&mut visit));
}

fn any_group<T: Keyable>(value: &T, test: impl Fn(NumberKind, &[f64]) -> bool) -> bool {
    let mut found = false;
    read_numbers(value, |kind, numbers| found |= test(kind, numbers));
    found
}

fn is_finite<T: Keyable>(value: &T) -> bool {
    !any_group(value, |_, numbers| numbers.iter().any(|x| !x.is_finite()))
}

/// A time and a value, with a straight line to the next key.
impl<S: Into<Time> + PartialOrd, T> From<(S, T)> for Key<T> {
    fn from((time, value): (S, T)) -> Self {
        Self::new(time, value)
    }
}
