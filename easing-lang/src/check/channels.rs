//! Lists the channels, and checks their names against the header.

use proc_macro2::Span;
use syn::{Error, Result};

use super::shape::Shape;
use crate::suggest;
use crate::syntax::{ChannelName, Field, Motion, Outline, Output, Route, Sequence, Step, StepKind};

/// What the source says about a channel, beyond what it shows.
#[derive(Clone, Debug)]
pub struct ChannelSource {
    pub name: ChannelName,
    pub shape: Shape,
    /// Where to report that the type cannot be interpolated; `None` if the channel is only set.
    pub blame: Option<Span>,
    /// Whether a `follow` writes it.
    pub follows: bool,
}

/// Every step of `body`, in source order.
pub fn steps(body: &Sequence) -> Vec<&Step> {
    let mut all = Vec::new();
    for step in body.iter().flat_map(|group| &group.steps) {
        all.push(step);
        match &step.kind {
            StepKind::Block(inner) | StepKind::State(_, inner) => all.extend(steps(inner)),
            StepKind::Repeat(repeat) => all.extend(steps(&repeat.body)),
            _ => {}
        }
    }
    all
}

pub fn channels(outline: &Outline, steps: &[&Step]) -> Result<Vec<ChannelSource>> {
    let declared = outline.item().and_then(|item| match &item.output {
        Output::Fields(fields) => Some(&fields[..]),
        _ => None,
    });
    let mut list = List {
        outline,
        declared,
        channels: Vec::new(),
    };
    for step in steps {
        match &step.kind {
            StepKind::Set(name, value) => list.channel(name)?.shape.merge(value),
            StepKind::Motion(motion) => list.motion(motion)?,
            _ => {}
        }
    }
    for channel in &mut list.channels {
        if outline.target().is_some() {
            channel.shape = Shape::Inferred;
        }
    }
    for field in declared.unwrap_or_default() {
        let name = &field.name;
        let Some(channel) = list
            .channels
            .iter_mut()
            .find(|channel| *name == channel.name.parts[0])
        else {
            return Err(Error::new(
                name.span(),
                format!(
                    "no step gives `{name}` a value: add one, such as `{name} = …`, or remove it"
                ),
            ));
        };
        channel.shape = match &*field.type_name() {
            "f32" => Shape::F32,
            "f64" => Shape::F64,
            _ => Shape::Inferred,
        };
    }
    Ok(list.channels)
}

struct List<'a> {
    outline: &'a Outline,
    declared: Option<&'a [Field]>,
    channels: Vec<ChannelSource>,
}

impl List<'_> {
    fn motion(&mut self, motion: &Motion) -> Result<()> {
        match &motion.route {
            Route::To { from, to: end } | Route::By { from, delta: end } => {
                let channel = self.channel(&motion.channel)?;
                for value in from.iter().chain([end]) {
                    channel.shape.merge(value);
                    channel.blame.get_or_insert(value.span);
                }
            }
            Route::Follow { facing, .. } => {
                for name in [&motion.channel].into_iter().chain(facing) {
                    let channel = self.channel(name)?;
                    (channel.shape, channel.follows) = (Shape::Inferred, true);
                }
            }
        }
        Ok(())
    }

    fn channel(&mut self, name: &ChannelName) -> Result<&mut ChannelSource> {
        let related = |other: &ChannelSource| {
            other
                .name
                .parts
                .iter()
                .zip(&name.parts)
                .all(|(a, b)| a == b)
        };
        let index = match self.channels.iter().position(related) {
            Some(index) if self.channels[index].name.parts == name.parts => index,
            other => {
                self.check_name(name)?;
                if let Some(other) = other.map(|index| &self.channels[index].name) {
                    let (whole, part) = if other.parts.len() < name.parts.len() {
                        (other, name)
                    } else {
                        (name, other)
                    };
                    let message = format!(
                        "`{part}` is a part of `{whole}`: in one tween, animate either the whole or its parts"
                    );
                    return Err(Error::new_spanned(&name.tokens, message));
                }
                self.channels.push(ChannelSource {
                    name: name.clone(),
                    shape: Shape::Open,
                    blame: None,
                    follows: false,
                });
                self.channels.len() - 1
            }
        };
        Ok(&mut self.channels[index])
    }

    fn check_name(&self, name: &ChannelName) -> Result<()> {
        let is_word =
            name.parts.len() == 1 && syn::parse2::<syn::Ident>(name.tokens.clone()).is_ok();
        let indexes = name
            .parts
            .iter()
            .filter_map(|part| part.strip_prefix('[')?.strip_suffix(']'));
        let is_fixed = |index: &str| !index.contains(char::is_lowercase) || index.contains("::");
        let message = if self.outline.target().is_some() {
            if name.parts[0] == "self" {
                "a channel is a field of the struct after `for`: drop the `self.`".to_owned()
            } else if !indexes.into_iter().all(is_fixed) {
                "a channel is fixed when the tween is compiled: index it with a number or a constant".to_owned()
            } else {
                return Ok(());
            }
        } else if !is_word {
            format!(
                "`{name}` is not a plain name: to write into the fields of your own struct, use `for YourStruct`"
            )
        } else if let Some(fields) = self
            .declared
            .filter(|fields| fields.iter().all(|field| field.name != name.parts[0]))
        {
            let names: Vec<_> = fields.iter().map(|field| field.name.to_string()).collect();
            match suggest::nearest(&name.parts[0], names.iter().map(|name| &**name))
                .filter(|near| near.len() > 1)
            {
                Some(near) => format!("no channel `{name}` is declared: write `{near}`"),
                None => format!(
                    "no channel `{name}` is declared: add it, with its type, to the `-> {{ … }}` above"
                ),
            }
        } else {
            return Ok(());
        };
        Err(Error::new_spanned(&name.tokens, message))
    }
}
