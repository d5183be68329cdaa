//! Has usvg work out where each shape of a skeleton stands, and how long its lengths are.

use alloc::vec::Vec;

use usvg::{Group, Node, Options, Resolvers, Size, Tree};

use super::DrawingError;
use super::shape::Place;
use super::skeleton::Skeleton;

/// The place of each shape. One that a `<switch>` passes over, or that is scaled to nothing, has none.
pub(super) fn resolve(skeleton: &Skeleton<'_, '_>) -> Result<Vec<Option<Place>>, DrawingError> {
    let defaults = Options::default();
    // These are a browser's sizes for an `em`, and for a picture that gives none.
    let default_size = Size::from_wh(300.0, 150.0).unwrap_or(defaults.default_size);
    let options = Options {
        font_size: 16.0,
        default_size,
        ..defaults
    };
    let tree = Tree::from_str(&skeleton.text, &options, &Resolvers::default()).map_err(
        |error| match error {
            usvg::Error::InvalidSize => {
                DrawingError::not_svg("its `width` or `height` is not above zero")
            }
            other => DrawingError::not_svg(other),
        },
    )?;
    let mut places = alloc::vec![None; skeleton.shapes.len()];
    visit(tree.root(), [1.0, 0.0, 0.0, 1.0, 0.0, 0.0], &mut places);
    Ok(places)
}

/// usvg has the product of the transforms too, but rounds it to `f32` at every level.
fn visit(group: &Group, [a, b, c, d, e, f]: [f64; 6], places: &mut [Option<Place>]) {
    let own = group.transform();
    let turn = |x: f32, y: f32| {
        [
            a * f64::from(x) + c * f64::from(y),
            b * f64::from(x) + d * f64::from(y),
        ]
    };
    let ([a, b], [c, d], [x, y]) = (
        turn(own.sx, own.ky),
        turn(own.kx, own.sy),
        turn(own.tx, own.ty),
    );
    let matrix = [a, b, c, d, e + x, f + y];

    let mut lengths = Vec::new();
    for child in group.children() {
        match child {
            Node::Group(inner) => visit(inner, matrix, places),
            Node::Path(line) => lengths.extend(
                line.data()
                    .points()
                    .iter()
                    .flat_map(|end| [end.x, end.y])
                    .map(f64::from),
            ),
            _ => {}
        }
    }
    if let Some(place) = group
        .id()
        .parse()
        .ok()
        .and_then(|shape: usize| places.get_mut(shape))
    {
        *place = Some(Place { matrix, lengths });
    }
}
