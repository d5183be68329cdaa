use std::ops::Deref;

use glam::Vec2;

use crate::aabb::Aabb;

/// A list of points of the map, in which those near a place are found without a look at the rest.
#[derive(Clone, Debug, Default)]
pub struct Spots {
    points: Vec<Vec2>,
    /// For each column of the map, the indices of its points, from the top down.
    columns: Vec<Vec<usize>>,
}

impl Spots {
    /// Adds a point, which must be under any others of its column.
    pub(super) fn push(&mut self, point: Vec2) {
        let column = point.x as usize;
        if self.columns.len() <= column {
            self.columns.resize_with(column + 1, Vec::new);
        }
        self.columns[column].push(self.points.len());
        self.points.push(point);
    }

    /// The points inside `area`, each with its index, column by column.
    pub fn within(&self, area: Aabb) -> impl Iterator<Item = (usize, Vec2)> {
        let end = (area.max.x as usize).saturating_add(1);
        let end = end.min(self.columns.len());
        let columns = &self.columns[end.min(area.min.x as usize)..end];
        columns.iter().flat_map(move |column| {
            let top = column.partition_point(|&index| self.points[index].y < area.min.y);
            column[top..]
                .iter()
                .map(|&index| (index, self.points[index]))
                .take_while(move |(_, point)| point.y <= area.max.y)
                .filter(move |(_, point)| (area.min.x..=area.max.x).contains(&point.x))
        })
    }
}

impl Deref for Spots {
    type Target = [Vec2];

    fn deref(&self) -> &[Vec2] {
        &self.points
    }
}

#[cfg(test)]
mod tests {
    use glam::vec2;

    use super::*;

    #[test]
    fn it_finds_what_a_look_at_every_point_finds() {
        let (mut rng, mut spots) = (fastrand::Rng::with_seed(1), Spots::default());
        for cell in (0..200).filter(|_| rng.bool()) {
            spots.push(vec2((cell % 20) as f32, (cell / 20) as f32) + 0.5);
        }
        let mut halves =
            |range| vec2(rng.i32(Clone::clone(&range)) as f32, rng.i32(range) as f32) / 2.0;
        for _ in 0..500 {
            let area = Aabb::new(halves(-10..50), halves(0..16));
            let mut found: Vec<_> = spots.within(area).collect();
            found.sort_by_key(|&(index, _)| index);
            let all = spots.iter().copied().enumerate();
            let inside = all.filter(|&(_, point)| area.distance_to(point) == 0.0);
            assert_eq!(found, inside.collect::<Vec<_>>());
        }
    }
}
