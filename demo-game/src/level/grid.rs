use glam::{IVec2, Vec2, ivec2};

use crate::aabb::Aabb;

/// What fills one square of the map.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tile {
    /// Nothing.
    Air,
    /// Solid from every side.
    Rock,
    /// Solid only from above.
    Plank,
    /// Deadly.
    Spikes,
}

/// A level's tiles. Rock at an edge goes on for ever, and past the rest is air.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    size: IVec2,
    tiles: Vec<Tile>,
}

impl Grid {
    /// A grid of air, at least one tile in size.
    pub(super) fn new(size: IVec2) -> Self {
        Self {
            size,
            tiles: vec![Tile::Air; (size.x * size.y) as usize],
        }
    }

    pub(super) fn set(&mut self, cell: IVec2, tile: Tile) {
        self.tiles[(cell.y * self.size.x + cell.x) as usize] = tile;
    }

    /// The number of columns and of rows.
    pub fn size(&self) -> IVec2 {
        self.size
    }

    /// The tile in column `x` and row `y`.
    pub fn at(&self, x: i32, y: i32) -> Tile {
        let (column, row) = (x.clamp(0, self.size.x - 1), y.clamp(0, self.size.y - 1));
        let tile = self.tiles[(row * self.size.x + column) as usize];
        if (column, row) == (x, y) || tile == Tile::Rock {
            tile
        } else {
            Tile::Air
        }
    }

    /// The tiles that `area` touches and that are not air, each with its square.
    pub fn within(&self, area: Aabb) -> impl Iterator<Item = (Tile, Aabb)> {
        let (min, max) = (area.min.floor().as_ivec2(), area.max.floor().as_ivec2());
        let cells = (min.y..=max.y).flat_map(move |y| (min.x..=max.x).map(move |x| (x, y)));
        cells.filter_map(|(x, y)| match self.at(x, y) {
            Tile::Air => None,
            tile => Some((tile, Aabb::new(ivec2(x, y).as_vec2(), Vec2::ONE))),
        })
    }

    /// The height of the first rock at or under `point`.
    pub fn floor_under(&self, point: Vec2) -> Option<f32> {
        let cell = point.floor().as_ivec2();
        (cell.y..self.size.y)
            .find(|&y| self.at(cell.x, y) == Tile::Rock)
            .map(|y| y as f32)
    }
}
