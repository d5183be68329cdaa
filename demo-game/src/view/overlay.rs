//! How it moves: paths and control points, and beside each thing the `tween!` that drives it.

use easing_core::{Animated, ease};
use macroquad::prelude::{Rect, vec2};

use super::Stage;
use super::listing::Listing;
use super::machines::dots;
use super::scene::Scene;
use super::things::{Thing, things};
use crate::kit::palette::{CREAM, GOLD, INK, MIST, ROSE, SKY};
use crate::kit::{Canvas, Input, Style, Tint, VIEW, centered, inset};
use crate::level::{Route, SplineKind};
use crate::playthrough::Playthrough;

const CODE: f32 = 13.0;
const ADVANCE: f32 = CODE * Canvas::CODE_ADVANCE;
const LEADING: f32 = CODE * Canvas::CODE_LEADING;
const LABEL: f32 = 12.0;
const MARGIN: f32 = 20.0;
const TOP: f32 = 76.0;

#[derive(Debug)]
pub struct Overlay {
    pub is_on: bool,
    listings: Vec<Listing>,
    #[cfg(feature = "live")]
    edits: super::edits::Edits,
    opacity: Animated<f32>,
    /// The index of the thing whose whole source is shown.
    chosen: Option<usize>,
    /// For how many more seconds the mouse does the choosing.
    pointing: f32,
    /// Where the source is, and whether it keeps to the right of the view.
    card: Animated<Rect>,
    is_right: bool,
    /// It fades to let the hero be seen.
    card_opacity: Animated<f32>,
}

impl Overlay {
    pub fn new() -> Self {
        Self {
            is_on: false,
            listings: Listing::all(),
            #[cfg(feature = "live")]
            edits: Default::default(),
            opacity: Animated::new(0.0),
            chosen: None,
            pointing: 0.0,
            card: Animated::new(Rect::new(MARGIN, TOP, 0.0, 0.0)),
            is_right: false,
            card_opacity: Animated::new(1.0),
        }
    }

    pub fn update(&mut self, dt: f32, input: &Input, stage: &Stage, run: &Playthrough) {
        self.opacity
            .to(f32::from(self.is_on), 0.35, ease::cubic_in_out)
            .update(dt);
        if !self.is_on {
            return;
        }
        #[cfg(feature = "live")]
        self.edits.update(&mut self.listings);
        self.pointing -= dt;
        if input.pointer_moved {
            self.pointing = 3.0;
        }
        let scene = stage.scene(run);
        let hero = scene.shot.project(scene.world.focus.now);
        // A dull thing has to be much nearer than any other, unless the mouse asks for it.
        let (interest, dullness) = if self.pointing > 0.0 {
            (input.pointer, 1.0)
        } else {
            (hero + vec2(100.0 * scene.world.hero.facing, 0.0), 20.0)
        };
        // The one that is chosen already has a head start, so that the choice does not flicker.
        let distance = |(index, thing): &(usize, Thing)| {
            let is_chosen = self.chosen == Some(*index);
            scene.shot.project(thing.center).distance(interest)
                * if is_chosen { 0.7 } else { 1.0 }
                * if thing.is_dull { dullness } else { 1.0 }
        };
        let in_view = things(stage, &scene)
            .into_iter()
            .enumerate()
            .filter(|(_, thing)| scene.visible().grown(-1.0).distance_to(thing.center) < 0.5);
        let chosen = in_view.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        if let Some((listing, thing)) = chosen
            .as_ref()
            .and_then(|(_, thing)| Some((self.listing(thing)?, thing)))
        {
            // The source changes sides if that would hide less, and fades if it still hides the hero.
            let hides = |side, point| inset(card(listing, side), -30.0).contains(point);
            let harm = |side| {
                2 * u8::from(hides(side, hero))
                    + u8::from(hides(side, scene.shot.project(thing.center)))
            };
            let is_in_the_way = inset(self.card.value(), -30.0).contains(hero);
            let opacity = if is_in_the_way { 0.3 } else { 1.0 };
            let is_right = self.is_right ^ (harm(!self.is_right) < harm(self.is_right));
            self.card.to(card(listing, is_right), 0.35, ease::cubic_out);
            self.is_right = is_right;
            self.card_opacity.to(opacity, 0.25, ease::quad_out);
        }
        self.chosen = chosen.map(|(index, _)| index);
        self.card.update(dt);
        self.card_opacity.update(dt);
    }

    pub(super) fn opacity(&self) -> f32 {
        self.opacity.value()
    }

    /// Draws the paths, and what each thing is doing.
    pub(super) fn draw_labels(&self, canvas: &mut Canvas, stage: &Stage, scene: &Scene) {
        canvas.faded(self.opacity(), |canvas| {
            let things = things(stage, scene);
            canvas.transformed(scene.shot.transform(), |canvas| {
                let routes = things.iter().filter_map(|thing| thing.route);
                routes
                    .filter(|route| scene.shows(route.origin, route.curve.path.length() + 8.0))
                    .for_each(|route| path(canvas, route));
            });
            // The chosen one comes last, and so is on top.
            let mut things: Vec<_> = things.iter().enumerate().collect();
            things.sort_by_key(|&(index, _)| self.chosen == Some(index));
            for (index, thing) in things {
                let opacity = 1.0 - scene.visible().distance_to(thing.center);
                canvas.faded(opacity, |canvas| {
                    self.label(canvas, scene, thing, self.chosen == Some(index))
                });
            }
        });
    }

    /// Draws the whole source of the thing that is nearest to the hero or the mouse.
    pub(super) fn draw_source(&self, canvas: &mut Canvas, stage: &Stage, scene: &Scene) {
        canvas.faded(self.opacity() * self.card_opacity.value(), |canvas| {
            let things = things(stage, scene);
            if let Some(thing) = self.chosen.and_then(|index| things.get(index)) {
                self.source(canvas, thing);
            }
        });
        #[cfg(feature = "live")]
        canvas.faded(self.opacity(), |canvas| self.edits.draw(canvas));
    }

    fn listing(&self, thing: &Thing) -> Option<&Listing> {
        self.listings
            .iter()
            .find(|listing| listing.name == thing.name)
    }

    /// Draws a thing's state, unless that is empty, and under a thing also its first step.
    fn label(&self, canvas: &mut Canvas, scene: &Scene, thing: &Thing, is_chosen: bool) {
        let gist = match self.listing(thing).and_then(|it| it.gist(&thing.state)) {
            Some("") if !is_chosen => return,
            gist => gist.filter(|_| thing.reach >= 0.0).unwrap_or_default(),
        };
        let (note, tint) = match thing.route {
            _ if thing.is_blending => ("  blend".to_owned(), ROSE),
            Some(route) => (format!("  Spline::{}", route.curve.kind.name()), MIST),
            None => (String::new(), MIST),
        };
        let title = format!("{}State::{}", thing.name, thing.state);
        let width = gist.len().max(title.len() + note.len()) as f32 * LABEL * Canvas::CODE_ADVANCE;
        let size = vec2(width + 18.0, if gist.is_empty() { 26.0 } else { 42.0 });
        let anchor = scene.shot.project(thing.center + vec2(0.0, thing.reach));
        let away = thing.reach.signum();
        // It keeps inside the view for as long as its arrow still meets it.
        let (half, slack) = (size.x / 2.0 + 4.0, size.x / 2.0 - 16.0);
        let inwards = (anchor.x.max(half).min(VIEW.x - half) - anchor.x).clamp(-slack, slack);
        let card = centered(anchor + vec2(inwards, away * (9.0 + size.y / 2.0)), size);
        let edge = if is_chosen { GOLD } else { SKY };
        let arrow = [vec2(0.0, 1.0), vec2(7.0, 9.0), vec2(-7.0, 9.0)];
        canvas.polygon(arrow.map(|point| anchor + away * point), edge);
        canvas.rounded(card, 8.0, INK.fade(0.88));
        canvas.rounded_border(card, 8.0, if is_chosen { 2.0 } else { 1.0 }, edge);
        let pen = card.point() + vec2(9.0, 13.0);
        let advance = canvas.text(&title, pen, Style::mono(LABEL, edge));
        canvas.text(&note, pen + vec2(advance, 0.0), Style::mono(LABEL, tint));
        canvas.code(gist, pen + vec2(0.0, 16.0), LABEL);
    }

    /// Draws the whole of a thing's tween, with its state lit, and its blend while that lasts.
    fn source(&self, canvas: &mut Canvas, thing: &Thing) {
        let Some(listing) = self.listing(thing) else {
            return;
        };
        let card = self.card.value();
        canvas.rounded(card, 12.0, INK.fade(0.95));
        canvas.rounded_border(card, 12.0, 2.0, GOLD);
        // The corner of a character.
        let cell = |line: usize, column: usize| {
            card.point() + vec2(16.0 + column as f32 * ADVANCE, 36.0 + line as f32 * LEADING)
        };
        canvas.clipped(inset(card, 4.0), |canvas| {
            let (pen, end) = (card.point() + vec2(16.0, 20.0), vec2(card.w - 32.0, 0.0));
            canvas.text("tween!", pen, Style::mono(CODE, SKY));
            canvas.text(listing.file, pen + end, Style::mono(LABEL, MIST).right());
            if let Some(block) = listing.block(&thing.state) {
                let (top, height) = (cell(block.start, 0).y, block.len() as f32 * LEADING);
                let lit = Rect::new(card.x + 8.0, top, card.w - 16.0, height);
                canvas.rounded(lit, 5.0, GOLD.fade(0.17));
            }
            if let Some((line, words)) = listing.blend(&thing.state).filter(|_| thing.is_blending) {
                let (at, width) = (cell(line, words.start), words.len() as f32 * ADVANCE);
                let lit = Rect::new(at.x - 3.0, at.y, width + 6.0, LEADING);
                canvas.rounded_border(lit, 5.0, 2.0, ROSE);
            }
            for (index, line) in listing.lines.iter().enumerate() {
                canvas.code(line, cell(index, 0) + vec2(0.0, LEADING / 2.0), CODE);
            }
        });
    }
}

/// Where a listing goes.
fn card(listing: &Listing, is_right: bool) -> Rect {
    let columns = listing.lines.iter().map(|line| line.len()).max();
    let width = columns.unwrap_or(0) as f32 * ADVANCE + 32.0;
    let height = listing.lines.len() as f32 * LEADING + 50.0;
    let x = if is_right {
        VIEW.x - MARGIN - width
    } else {
        MARGIN
    };
    Rect::new(x, TOP, width, height)
}

fn path(canvas: &mut Canvas, route: &Route) {
    let curve = &route.curve;
    let points = curve.points.iter().map(|&point| route.origin + point);
    if matches!(
        curve.kind,
        SplineKind::Bezier | SplineKind::Bspline | SplineKind::Nurbs
    ) {
        for (from, to) in points.clone().zip(points.clone().skip(1)) {
            canvas.line(from, to, 0.03, CREAM.fade(0.6));
        }
    }
    canvas.polyline(dots(route, 0.12), 0.12, INK.fade(0.5));
    canvas.polyline(dots(route, 0.12), 0.06, SKY);
    for (point, tangent) in points.clone().zip(&curve.tangents) {
        canvas.line(point, point + *tangent / 6.0, 0.03, GOLD);
        canvas.circle(point + *tangent / 6.0, 0.07, GOLD);
    }
    for point in points {
        canvas.circle(point, 0.12, INK);
        canvas.circle(point, 0.08, CREAM);
    }
}
