//! The places in a `Stage` that a program can name.

/// A field of a `Stage`, or a part of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Channel {
    X,
    Scale,
    /// `scale.y`.
    Y,
    Wide,
    Whole,
    Pair,
    /// `pair.0`.
    Left,
    Row,
    /// `row[i]`.
    Seat(Index),
    Pos,
    /// `pos.y`.
    Height,
    Links,
    /// `links[i]`.
    Link(Index),
    /// `links[i].y`.
    LinkHeight(Index),
    /// Cannot be interpolated, only set.
    Tag,
    Dir,
    Dirs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Index {
    Literal(usize),
    Input(usize),
    /// An input inside a call, which makes it a channel of its own each time that it is written.
    Computed(usize),
}

impl Channel {
    /// The channels that are no part of another, in the order of a `Stage`.
    pub const FIELDS: [Self; 11] = [
        Self::X,
        Self::Scale,
        Self::Wide,
        Self::Whole,
        Self::Pair,
        Self::Row,
        Self::Pos,
        Self::Links,
        Self::Tag,
        Self::Dir,
        Self::Dirs,
    ];

    /// Its field, its element in that field, and its number in that element. `None` is all of them.
    pub fn address(self) -> (Self, Option<Index>, Option<usize>) {
        match self {
            Self::Y => (Self::Scale, None, Some(1)),
            Self::Left => (Self::Pair, None, Some(0)),
            Self::Seat(index) => (Self::Row, Some(index), None),
            Self::Height => (Self::Pos, None, Some(1)),
            Self::Link(index) => (Self::Links, Some(index), None),
            Self::LinkHeight(index) => (Self::Links, Some(index), Some(1)),
            field => (field, None, None),
        }
    }

    pub fn field(self) -> Self {
        self.address().0
    }

    pub fn index(self) -> Option<Index> {
        self.address().1
    }

    /// Whether its index is known only at run time.
    pub fn roams(self) -> bool {
        matches!(self.index(), Some(Index::Input(_) | Index::Computed(_)))
    }

    /// A channel of the same type that is always in range, for an input to be read from.
    pub fn sample(self) -> Self {
        match self {
            Self::Seat(_) => Self::Seat(Index::Literal(1)),
            Self::Link(_) => Self::Link(Index::Literal(1)),
            Self::LinkHeight(_) => Self::LinkHeight(Index::Literal(0)),
            other => other,
        }
    }

    /// Whether the spelling alone shows that `other` is this channel or a part of it.
    pub fn contains(self, other: Self) -> bool {
        let (mine, its) = (self.address(), other.address());
        let has_element = match mine.1 {
            None => true,
            Some(Index::Computed(_)) => false,
            index => index == its.1,
        };
        mine.0 == its.0 && has_element && (mine.2.is_none() || mine.2 == its.2)
    }

    /// Whether the two can turn out to have a number in common.
    pub fn may_meet(self, other: Self) -> bool {
        let apart = matches!(
            (self.index(), other.index()),
            (Some(Index::Literal(a)), Some(Index::Literal(b))) if a != b
        );
        self.field() == other.field() && !apart
    }

    /// The channel that `facing` writes when this one follows a path.
    pub fn heading(self) -> Option<Self> {
        match self {
            Self::Pos => Some(Self::Dir),
            Self::Links => Some(Self::Dirs),
            _ => None,
        }
    }

    /// How many array elements it has (1 if it is no array), and how many numbers are in each.
    pub fn shape(self) -> (usize, usize) {
        match self {
            Self::Row => (3, 1),
            Self::Links | Self::Dirs => (2, 2),
            Self::Scale | Self::Pair | Self::Pos | Self::Link(_) | Self::Dir => (1, 2),
            _ => (1, 1),
        }
    }

    pub fn size(self) -> usize {
        self.shape().0 * self.shape().1
    }
}
