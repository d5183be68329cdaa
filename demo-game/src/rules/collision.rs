use glam::Vec2;

use super::{Door, Platform};
use crate::aabb::{Aabb, SKIN};
use crate::level::{Grid, Tile};

/// Everything that can stop the hero.
#[derive(Clone, Copy)]
pub(super) struct Solids<'a> {
    pub grid: &'a Grid,
    pub platforms: &'a [Platform],
    pub doors: &'a [Door],
    /// A platform to leave out: the one that is doing the pushing.
    pub except: Option<usize>,
}

/// How a move has ended.
#[derive(Clone, Copy)]
pub(super) struct Slide {
    /// The distance that is free, with the sign of the move.
    pub distance: f32,
    pub is_blocked: bool,
    /// The platform that is in the way, if it is one.
    pub platform: Option<usize>,
}

impl Solids<'_> {
    pub fn except(self, platform: usize) -> Self {
        Self {
            except: Some(platform),
            ..self
        }
    }

    /// Whether `body` is inside anything solid.
    pub fn contain(self, body: Aabb) -> bool {
        self.near(body, false)
            .any(|(solid, _)| solid.overlaps(body))
    }

    /// How far `body` can go of `distance` along `axis`. The whole way is swept, so no speed can
    /// take it through anything.
    pub fn slide(self, body: Aabb, axis: usize, distance: f32) -> Slide {
        let sign = distance.signum();
        let swept = body.union(body.moved(Vec2::AXES[axis] * distance));
        let mut slide = Slide {
            distance,
            is_blocked: false,
            platform: None,
        };
        for (solid, platform) in self.near(swept, axis == 1 && distance > 0.0) {
            let gap = if sign > 0.0 {
                solid.min[axis] - body.max[axis]
            } else {
                body.min[axis] - solid.max[axis]
            };
            if (-2.0 * SKIN..sign * slide.distance).contains(&gap)
                && solid.overlaps_along(body, 1 - axis)
            {
                slide = Slide {
                    distance: sign * gap,
                    is_blocked: true,
                    platform,
                };
            }
        }
        slide
    }

    fn near(self, area: Aabb, with_planks: bool) -> impl Iterator<Item = (Aabb, Option<usize>)> {
        let tiles = self.grid.within(area).filter_map(move |(tile, square)| {
            (tile == Tile::Rock || with_planks && tile == Tile::Plank).then_some(square)
        });
        let doors = self
            .doors
            .iter()
            .filter(|door| door.is_shut())
            .map(|door| door.frame);
        // The level's two ends are walls of any height.
        let (width, tall) = (self.grid.size().x as f32, Vec2::new(8.0, 2e4));
        let walls = [-tall.x, width].map(|x| Aabb::new(Vec2::new(x, -1e4), tall));
        let platforms = self
            .platforms
            .iter()
            .enumerate()
            .filter(move |&(index, platform)| platform.is_solid() && self.except != Some(index))
            .map(|(index, platform)| (platform.bounds(), Some(index)));
        tiles
            .chain(doors)
            .chain(walls)
            .map(|solid| (solid, None))
            .chain(platforms)
    }
}
