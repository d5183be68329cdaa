//! A struct with a place for every channel of a generated program.

use glam_034::{Vec2, vec2};

use crate::generator::syntax::Channel;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tag(pub i32);

#[derive(Clone, Copy, Debug)]
pub struct Stage {
    pub x: f32,
    pub scale: Vec2,
    pub wide: [f64; 1],
    pub whole: (i32,),
    pub pair: (f32, f32),
    pub row: [f32; 3],
    pub pos: Vec2,
    pub links: [Vec2; 2],
    pub tag: Tag,
    pub dir: Vec2,
    pub dirs: [Vec2; 2],
}

impl Stage {
    pub fn filled_with(mut number: impl FnMut() -> i16) -> Self {
        let mut n = || f32::from(number());
        Self {
            x: n(),
            scale: vec2(n(), n()),
            wide: [n().into()],
            whole: (n() as i32,),
            pair: (n(), n()),
            row: [n(), n(), n()],
            pos: vec2(n(), n()),
            links: [vec2(n(), n()), vec2(n(), n())],
            tag: Tag(n() as i32),
            dir: vec2(n(), n()),
            dirs: [vec2(n(), n()), vec2(n(), n())],
        }
    }

    pub fn numbers(&self, channel: Channel) -> Vec<f64> {
        let widen = |numbers: &[f32]| numbers.iter().copied().map(f64::from).collect();
        match channel {
            Channel::X => widen(&[self.x]),
            Channel::Y => widen(&[self.scale.y]),
            Channel::Wide => self.wide.to_vec(),
            Channel::Whole => vec![self.whole.0.into()],
            Channel::Pair => widen(&[self.pair.0, self.pair.1]),
            Channel::Row => widen(&self.row),
            Channel::Pos => widen(&self.pos.to_array()),
            Channel::Links => widen(self.links.map(|v| v.to_array()).as_flattened()),
            Channel::Dirs => widen(self.dirs.map(|v| v.to_array()).as_flattened()),
            Channel::Tag => vec![self.tag.0.into()],
            Channel::Dir => widen(&self.dir.to_array()),
        }
    }
}
