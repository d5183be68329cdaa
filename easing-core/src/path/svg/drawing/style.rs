//! The CSS that moves geometry, from `style` attributes and `<style>` sheets.

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::Cell;

use simplecss::{AttributeOperator, PseudoClass, Selector};
use usvg::roxmltree::{Document, Node};

use super::xml::{self, attribute};
use super::{DrawingError, limits};

/// The text of the document's style sheets, with no comments. It is empty if none has a transform.
pub(super) fn sheets(document: &Document<'_>) -> String {
    let elements = document
        .descendants()
        .filter(|&node| xml::tag(node) == Some("style"));
    let pieces = elements
        .flat_map(|sheet| sheet.children())
        .filter(Node::is_text);
    let text: String = pieces.filter_map(|piece| piece.text()).collect();
    let mut plain = String::new();
    let mut rest = if text.contains("transform") {
        &text[..]
    } else {
        ""
    };
    while let Some((before, comment)) = rest.split_once("/*") {
        plain += before;
        rest = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    plain + rest
}

/// The rules that have to do with transforms, from the least specific to the most.
pub(super) struct Rules<'a> {
    rules: Vec<(Selector<'a>, &'a str)>,
    steps: Cell<usize>,
}

/// An element's transform in the syntax of the attribute, and the point that it acts about.
pub(super) struct Transform<'a> {
    pub functions: String,
    pub origin: Option<&'a str>,
}

impl<'a> Rules<'a> {
    /// Cuts the rules out here, as simplecss takes quadratic time over a sheet that it finds faults in.
    pub fn new(sheets: &'a str) -> Result<Self, DrawingError> {
        let mut rules = Vec::new();
        let (mut depth, mut start) = (0_usize, 0);
        for (at, mark) in sheets.match_indices(['{', '}', ';']) {
            depth = if mark == "{" {
                depth + 1
            } else {
                depth.saturating_sub(usize::from(mark == "}"))
            };
            if depth > 0 {
                continue;
            }
            let (selectors, body) = sheets[start..at].trim().split_once('{').unwrap_or_default();
            start = at + 1;
            // `@keyframes` and `@media` do not say how the picture stands at rest.
            if !selectors.starts_with('@')
                && declarations(body).any(|(name, ..)| name.starts_with("transform"))
            {
                for selector in selectors.split(',').map(str::trim) {
                    limits::SELECTOR.check(selector.len())?;
                    rules.extend(Selector::parse(selector).map(|selector| (selector, body)));
                    limits::ELEMENTS.check(rules.len())?;
                }
            }
        }
        rules.sort_by_key(|(selector, _)| selector.specificity());
        Ok(Self {
            rules,
            steps: Cell::new(0),
        })
    }

    /// The element's transform, if it has one.
    pub fn transform(&self, node: Node<'a, '_>) -> Result<Option<Transform<'a>>, DrawingError> {
        let mut bodies = Vec::new();
        let element = Element(node, &self.steps);
        for (selector, body) in &self.rules {
            if element.step(1) && selector.matches(&element) {
                element.step(body.len() / 16);
                bodies.push(*body);
            }
            limits::MATCHING.check(self.steps.get())?;
        }
        bodies.extend(attribute(node, "style"));

        let functions = match (value(&bodies, "transform"), attribute(node, "transform")) {
            (Some("none"), _) | (None, None) => return Ok(None),
            (None, Some(written)) => written.into(),
            (Some(css), _) => as_attribute(css).ok_or_else(|| {
                xml::unusable(node, "a CSS transform here is not flat, or not in px and deg; write it as a `transform` attribute")
            })?,
        };
        if value(&bodies, "transform-box").is_some_and(|around| around != "view-box") {
            return Err(xml::unusable(
                node,
                "`transform-box` is not supported; have the editor apply the transform to the shape",
            ));
        }
        let origin = value(&bodies, "transform-origin").or(attribute(node, "transform-origin"));
        Ok(Some(Transform { functions, origin }))
    }
}

/// The size of an `em`, if the element itself sets it.
pub(super) fn font_size<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    let size =
        value(attribute(node, "style").as_slice(), "font-size").or(attribute(node, "font-size"));
    // usvg reads it again for every length in `em` below it, and no real size is this long.
    size.filter(|size| size.len() <= 32)
}

/// The name and value of each declaration, and whether it is `!important`.
fn declarations(body: &str) -> impl Iterator<Item = (&str, &str, bool)> {
    body.split(';').filter_map(|declaration| {
        let (name, value) = declaration.split_once(':')?;
        let important = value.trim_end().strip_suffix("!important");
        Some((
            name.trim(),
            important.unwrap_or(value).trim(),
            important.is_some(),
        ))
    })
}

/// The value that wins among `bodies`: the last that is important, or else the last.
fn value<'a>(bodies: &[&'a str], property: &str) -> Option<&'a str> {
    let all = bodies.iter().flat_map(|body| declarations(body));
    let winner = all
        .filter(|(name, ..)| *name == property)
        .max_by_key(|&(.., important)| important);
    winner.map(|(_, value, _)| value)
}

/// A CSS transform in the syntax of the attribute, which has no units and fewer functions.
fn as_attribute(css: &str) -> Option<String> {
    const SPELLINGS: [(&str, &str); 5] = [
        ("px", ""),
        ("deg", ""),
        ("translateX(", "translate("),
        ("translateY(", "translate(0,"),
        ("scaleY(", "scale(1,"),
    ];
    let respell = |function: &str| match function.trim_start().strip_prefix("scaleX(") {
        Some(argument) => alloc::format!(" scale({}", argument.replace(')', ",1)")),
        None => SPELLINGS
            .iter()
            .fold(function.into(), |text: String, (css, svg)| {
                text.replace(css, svg)
            }),
    };
    let functions: String = css.split_inclusive(')').map(respell).collect();
    functions
        .parse::<svgtypes::Transform>()
        .is_ok()
        .then_some(functions)
}

/// An element for a selector to look at, and the steps that matching has taken. Past the limit it
/// has no relatives, which ends the search.
struct Element<'a, 'input>(Node<'a, 'input>, &'a Cell<usize>);

impl Element<'_, '_> {
    fn step(&self, count: usize) -> bool {
        self.1.set(self.1.get().saturating_add(count));
        limits::MATCHING.check(self.1.get()).is_ok()
    }
}

impl simplecss::Element for Element<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        let parent = self.0.parent_element().filter(|_| self.step(1))?;
        Some(Self(parent, self.1))
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        let mut before = self.0.prev_siblings().skip(1).take_while(|_| self.step(1));
        Some(Self(before.find(Node::is_element)?, self.1))
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.0.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        let value = attribute(self.0, name);
        self.step(1 + (self.0.attributes().len() + value.map_or(0, str::len)) / 16)
            && value.is_some_and(|value| operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass<'_>) -> bool {
        class == PseudoClass::FirstChild && self.prev_sibling_element().is_none()
    }
}
