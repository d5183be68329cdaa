//! Rewrites a drawing as an SVG of its geometry alone: groups, viewports, and a stand-in for each
//! shape. It has no paint, no `display` and no references, and each `<use>` is copied out.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;
use std::collections::HashMap;

use usvg::roxmltree::{Document, Node};

use super::style::{self, Rules};
use super::xml::{self, attribute};
use super::{DrawingError, Names, limits, shape};

const XLINK: &str = "http://www.w3.org/1999/xlink";
const INKSCAPE: &str = "http://www.inkscape.org/namespaces/inkscape";
const AFFINITY: &str = "http://www.serif.com/";

/// The attributes by which a `<switch>` chooses.
const CONDITIONS: [&str; 3] = ["requiredExtensions", "requiredFeatures", "systemLanguage"];
const VIEWPORT: [&str; 6] = [
    "x",
    "y",
    "width",
    "height",
    "viewBox",
    "preserveAspectRatio",
];

#[derive(Default)]
pub(super) struct Skeleton<'a, 'input> {
    /// The SVG. The stand-in for a shape is a group whose id is the shape's index.
    pub text: String,
    /// Each shape, with the index of the part whose names it is listed under.
    pub shapes: Vec<(Node<'a, 'input>, Option<usize>)>,
    /// Each named element, with the shapes that it holds.
    pub parts: Vec<(Names, Range<usize>)>,
}

impl<'a, 'input> Skeleton<'a, 'input> {
    pub fn of(document: &'a Document<'input>) -> Result<Self, DrawingError> {
        let sheets = style::sheets(document);
        // In reverse, so that the first of two elements with one id stays.
        let ids = document
            .descendants()
            .rev()
            .filter_map(|node| Some((attribute(node, "id")?, node)));
        let mut writer = Writer {
            skeleton: Self::default(),
            rules: Rules::new(&sheets)?,
            ids: ids.collect(),
            open: Vec::new(),
            elements: 0,
            pieces: 0,
            bytes: 0,
        };
        writer.element(document.root_element(), None)?;
        Ok(writer.skeleton)
    }
}

struct Writer<'a, 'input, 'css> {
    skeleton: Skeleton<'a, 'input>,
    rules: Rules<'css>,
    ids: HashMap<&'a str, Node<'a, 'input>>,
    /// The elements that are being written, from the outermost in.
    open: Vec<Node<'a, 'input>>,
    /// How much has been read, with each copy counted.
    elements: usize,
    pieces: usize,
    bytes: usize,
}

/// The `<use>` through which an element is reached.
#[derive(Clone, Copy)]
struct Copier<'a, 'input> {
    /// The `<use>`, for the very element that it refers to.
    direct: Option<Node<'a, 'input>>,
    /// The part of the outermost `<use>` that has a name.
    part: Option<usize>,
}

impl<'a: 'css, 'input, 'css> Writer<'a, 'input, 'css> {
    fn element(
        &mut self,
        node: Node<'a, 'input>,
        copier: Option<Copier<'a, 'input>>,
    ) -> Result<(), DrawingError> {
        self.count(node)?;
        let direct = copier.and_then(|copier| copier.direct);
        let tag = xml::tag(node).unwrap_or_default();
        let is_viewport = tag == "svg" || tag == "symbol" && direct.is_some();
        let stand_ins = shape::stand_ins(tag);
        if !is_viewport && stand_ins.is_none() && !matches!(tag, "g" | "a" | "switch" | "use") {
            return Ok(());
        }
        self.open.push(node);
        limits::DEPTH.check(self.open.len())?;
        let part = self.begin_part(node, copier.is_some(), stand_ins.is_none());
        let listed_as = copier.and_then(|copier| copier.part).or(part);

        let written = if is_viewport {
            "svg"
        } else if tag == "switch" {
            tag
        } else {
            "g"
        };
        self.begin_tag(written, node)?;
        if is_viewport {
            let size = |name| {
                direct
                    .filter(|_| matches!(name, "width" | "height"))
                    .and_then(|user| attribute(user, name))
            };
            self.attributes(VIEWPORT.map(|name| (name, size(name).or(attribute(node, name)))));
        }
        if let Some(stand_ins) = stand_ins {
            self.shape(node, stand_ins, listed_as);
        } else if tag == "use" {
            self.copy(node, listed_as)?;
        } else {
            self.skeleton.text += ">";
            for child in node.children() {
                self.element(
                    child,
                    copier.map(|copier| Copier {
                        direct: None,
                        ..copier
                    }),
                )?;
            }
        }
        self.skeleton.text.extend(["</", written, ">"]);

        if let Some(part) = part {
            self.skeleton.parts[part].1.end = self.skeleton.shapes.len();
        }
        self.open.pop();
        Ok(())
    }

    fn count(&mut self, node: Node<'_, '_>) -> Result<(), DrawingError> {
        self.elements += usize::from(node.is_element());
        self.pieces += 1 + node.attributes().len();
        self.bytes += node
            .attributes()
            .map(|own| own.value().len())
            .sum::<usize>();
        limits::ELEMENTS.check(self.elements)?;
        limits::PIECES.check(self.pieces)?;
        limits::BYTES.check(self.bytes.max(self.skeleton.text.len()))
    }

    /// Notes the element's names, if it has any, and gives their index.
    fn begin_part(&mut self, node: Node<'_, '_>, is_copy: bool, is_group: bool) -> Option<usize> {
        let label = node
            .attribute((INKSCAPE, "label"))
            .or(node.attribute((AFFINITY, "id")))
            .or(attribute(node, "data-name"));
        let [id, label] = [attribute(node, "id"), label]
            .map(|name| name.filter(|name| !name.is_empty()).map(String::from));
        id.as_ref().or(label.as_ref())?;
        let first = self.skeleton.shapes.len();
        self.skeleton.parts.push((
            Names {
                id,
                label,
                is_copy,
                is_group,
            },
            first..first,
        ));
        Some(self.skeleton.parts.len() - 1)
    }

    /// Writes the start of a tag with the attributes that any element may have, and leaves it open.
    fn begin_tag(&mut self, tag: &str, node: Node<'a, 'input>) -> Result<(), DrawingError> {
        self.skeleton.text.extend(["<", tag]);
        if let Some(transform) = self.rules.transform(node)? {
            self.attributes([
                ("transform", Some(&transform.functions[..])),
                ("transform-origin", transform.origin),
            ]);
        }
        self.attributes([("font-size", style::font_size(node))]);
        self.attributes(CONDITIONS.map(|name| (name, attribute(node, name))));
        Ok(())
    }

    fn shape(&mut self, node: Node<'a, 'input>, stand_ins: &[shape::StandIn], part: Option<usize>) {
        self.skeleton.text += &alloc::format!(" id=\"{}\">", self.skeleton.shapes.len());
        self.skeleton.shapes.push((node, part));
        for lengths in stand_ins {
            self.skeleton.text += "<line";
            let values = lengths.map(|name| attribute(node, name));
            self.attributes(["x1", "y1", "x2", "y2"].into_iter().zip(values));
            self.skeleton.text += "/>";
        }
    }

    /// Writes what a `<use>` refers to. As in a browser, one that leads nowhere draws nothing, and
    /// so here does one that leads to another file.
    fn copy(&mut self, node: Node<'a, 'input>, part: Option<usize>) -> Result<(), DrawingError> {
        // A viewport with no size of its own only shifts what it holds, by lengths in any unit.
        self.skeleton.text += "><svg";
        self.attributes(["x", "y"].map(|name| (name, attribute(node, name))));
        self.skeleton.text += ">";
        let link = attribute(node, "href").or(node.attribute((XLINK, "href")));
        if let Some(&original) = link.and_then(|link| self.ids.get(link.trim().strip_prefix('#')?))
        {
            if self.open.contains(&original) {
                return Err(xml::unusable(
                    node,
                    "a `<use>` refers to an element that it is part of; remove it",
                ));
            }
            // The viewport is a level too, and takes as much of usvg's stack.
            self.open.push(node);
            self.element(
                original,
                Some(Copier {
                    direct: Some(node),
                    part,
                }),
            )?;
            self.open.pop();
        }
        self.skeleton.text += "</svg>";
        Ok(())
    }

    fn attributes<'v>(&mut self, list: impl IntoIterator<Item = (&'v str, Option<&'v str>)>) {
        for (name, value) in list {
            if let Some(value) = value {
                // No valid value has these, and without them none can break out of its quotes.
                let value = value.trim().replace(['"', '<', '&'], "?");
                self.skeleton.text.extend([" ", name, "=\"", &value, "\""]);
            }
        }
    }
}
