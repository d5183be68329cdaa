//! The text maps of a level's rooms, which stand side by side on one baseline.

use std::ops::Range;

use glam::{IVec2, Vec2, ivec2, vec2};
use toml::Spanned;

use super::file::RoomEntry;
use super::{DoorPlan, Grid, Room, Things, Tile};
use crate::aabb::Aabb;
use crate::document::{Document, FileError};

const MAX_SIZE: IVec2 = ivec2(1024, 64);

/// What the maps say.
pub struct Layout {
    pub grid: Grid,
    pub rooms: Vec<Room>,
    pub start: Vec2,
    pub goal: Vec2,
    pub things: Things,
}

pub fn layout(source: &Document, entries: &[RoomEntry]) -> Result<Layout, FileError> {
    let mut size = IVec2::ZERO;
    let mut maps = Vec::new();
    for entry in entries {
        let map = Map::new(source, &entry.map)?;
        size = ivec2(size.x + map.size.x, size.y.max(map.size.y));
        if size.cmpgt(MAX_SIZE).any() {
            let limit = format!(
                "a level has at most {} columns and {} rows",
                MAX_SIZE.x, MAX_SIZE.y
            );
            return Err(source.error(entry.map.span(), limit));
        }
        maps.push(map);
    }

    let (mut grid, mut rooms, mut things) = (Grid::new(size), Vec::new(), Things::default());
    let (mut start, mut goal, mut left) = (None, None, 0);
    for (map, entry) in maps.iter().zip(entries) {
        let origin = ivec2(left, size.y - map.size.y);
        left += map.size.x;
        let (mut key, mut frame) = (None, None::<Aabb>);
        for (cell, symbol) in map.cells() {
            let square = Aabb::new((origin + cell).as_vec2(), Vec2::ONE);
            let foot = square.min + vec2(0.5, 1.0);
            let once = |slot: &mut Option<Vec2>, at, scope| match slot.replace(at) {
                Some(_) => Err(map.error(cell, format!("a {scope} has only one `{symbol}`"))),
                None => Ok(()),
            };
            match symbol {
                '.' | ' ' => {}
                // The top row goes on upwards, beside a taller room as it does past the level's edge.
                '#' if cell.y == 0 => {
                    (0..=origin.y).for_each(|y| grid.set(ivec2(origin.x + cell.x, y), Tile::Rock))
                }
                '#' => grid.set(origin + cell, Tile::Rock),
                '=' => grid.set(origin + cell, Tile::Plank),
                '^' => grid.set(origin + cell, Tile::Spikes),
                'o' => things.coins.push(square.center()),
                'B' => things.pads.push(foot),
                'C' => things.checkpoints.push(foot),
                'S' => once(&mut start, foot, "level")?,
                'G' => once(&mut goal, foot, "level")?,
                'K' => once(&mut key, square.center(), "room")?,
                'D' if frame.is_none_or(|frame| frame.max == square.min + Vec2::X) => {
                    frame = Some(frame.map_or(square, |frame| frame.union(square)));
                }
                'D' => return Err(map.error(cell, "a room has only one door: one column of `D`s")),
                '\t' => {
                    return Err(map.error(
                        cell,
                        "a map has no tabs; do not indent it, and write `.` for air",
                    ));
                }
                _ => {
                    return Err(map.error(
                        cell,
                        format!("unknown symbol {symbol:?}; use one of . # = ^ o B C S G K D"),
                    ));
                }
            }
        }
        match (frame, key) {
            (Some(frame), _) if key.is_some() != entry.boss.is_some() => {
                things.doors.push(DoorPlan { frame, key })
            }
            (Some(_), _) => {
                return Err(map.blame("a door needs either a key `K` or the boss in its room"));
            }
            (None, Some(_)) => return Err(map.blame("a key needs a door `D` in its room")),
            (None, None) => {}
        }
        let bounds = Aabb::new(origin.as_vec2(), map.size.as_vec2());
        rooms.push(Room {
            name: entry.name.0.clone(),
            bounds,
        });
    }

    let missing = |what| {
        let span = entries.first().map_or(0..0, |entry| entry.map.span());
        source.error(span, format!("no room's map has {what}"))
    };
    let start = start.ok_or_else(|| missing("a start `S`"))?;
    let goal = goal.ok_or_else(|| missing("a goal `G`"))?;
    Ok(Layout {
        grid,
        rooms,
        start,
        goal,
        things,
    })
}

/// A warning for each way in which a map's blank space moves its tiles against its things.
pub fn warnings(source: &Document, entry: &RoomEntry) -> Vec<FileError> {
    let rows: Vec<_> = entry
        .map
        .get_ref()
        .trim_end()
        .lines()
        .map(str::trim_end)
        .collect();
    // Air may be written as spaces, so within a map they are suspect only beside dots.
    let is_dotted = rows.iter().any(|row| row.contains('.'));
    let blank = rows.iter().position(|row| row.is_empty());
    let blank = blank.filter(|&index| index == 0 || is_dotted);

    let flush = rows
        .iter()
        .filter(|row| !row.is_empty() && !row.starts_with(' '));
    let widths: Vec<_> = flush.map(|row| row.len()).collect();
    let indented = rows.iter().position(|row| {
        let tiles = row.trim_start();
        let is_full_width = widths.iter().all(|&width| width == tiles.len());
        row.starts_with(' ')
            && (widths.is_empty() || tiles.starts_with('.') || is_dotted && is_full_width)
    });

    let causes = [
        (
            blank,
            "this blank row is a row of air, so the tiles under it are lower against the room's things; \
                 delete it, or write `.` in it",
        ),
        (
            indented,
            "the spaces that indent this row are air, so its tiles are further right against the room's things; \
                    delete them, or write `.` for them",
        ),
    ];
    let warn =
        |(row, cause): (Option<usize>, _)| Some(source.error_in(entry.map.span(), row?, cause));
    causes.into_iter().filter_map(warn).collect()
}

struct Map<'a> {
    source: &'a Document,
    span: Range<usize>,
    text: &'a str,
    size: IVec2,
}

impl<'a> Map<'a> {
    fn new(source: &'a Document, map: &'a Spanned<String>) -> Result<Self, FileError> {
        let text = map.get_ref().trim_end();
        let width = text.lines().map(|row| row.trim_end().chars().count()).max();
        let width = width.ok_or_else(|| source.error(map.span(), "the map is empty"))?;
        let size = ivec2(width as i32, text.lines().count() as i32);
        Ok(Self {
            source,
            span: map.span(),
            text,
            size,
        })
    }

    fn cells(&self) -> impl Iterator<Item = (IVec2, char)> {
        let rows = self.text.lines().zip(0..);
        rows.flat_map(|(row, y)| {
            row.trim_end()
                .chars()
                .zip(0..)
                .map(move |(symbol, x)| (ivec2(x, y), symbol))
        })
    }

    fn error(&self, cell: IVec2, cause: impl std::fmt::Display) -> FileError {
        let cause = format!("column {}: {cause}", cell.x + 1);
        self.source
            .error_in(self.span.clone(), cell.y as usize, cause)
    }

    fn blame(&self, cause: &str) -> FileError {
        self.source.error(self.span.clone(), cause)
    }
}
