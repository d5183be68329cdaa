use core::fmt;

/// Why three numbers do not make a [`Spring`](crate::Spring). Each variant holds the number at fault.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum SpringError {
    /// The mass is zero, negative or not finite.
    Mass(f32),
    /// The stiffness is negative or not finite.
    Stiffness(f32),
    /// The damping is negative or not finite.
    Damping(f32),
}

impl fmt::Display for SpringError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, found, range) = match self {
            Self::Mass(found) => ("mass", found, "above zero"),
            Self::Stiffness(found) => ("stiffness", found, "of zero or more"),
            Self::Damping(found) => ("damping", found, "of zero or more"),
        };
        write!(
            f,
            "the spring's {name} is {found}; give a finite number {range}"
        )
    }
}

impl core::error::Error for SpringError {}
