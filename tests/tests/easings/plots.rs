//! The pictures in the rustdoc and the manual.

#[path = "../../examples/plot_easings/catalogue.rs"]
mod catalogue;
#[path = "../../examples/plot_easings/svg.rs"]
mod svg;

use easing_tests::Rng;

#[test]
fn the_checked_in_pictures_are_what_the_tool_draws() {
    let pictures = svg::pictures(&catalogue::plots());
    for (path, picture) in &pictures {
        // Git may have changed the line ends.
        let stored = std::fs::read_to_string(path).unwrap_or_default();
        assert!(
            stored.lines().eq(picture.lines()),
            "{} is out of date; run `cargo run -p easing-tests --example plot_easings`",
            path.display()
        );
    }
    for file in pictures[0].0.parent().unwrap().read_dir().unwrap() {
        let path = file.unwrap().path();
        let is_drawn = pictures.iter().any(|picture| picture.0 == path);
        let is_picture = path.extension().is_some_and(|end| end == "svg");
        assert!(is_drawn || !is_picture, "nothing draws {}", path.display());
    }
}

#[test]
fn every_adjustable_easing_has_a_picture() {
    let plots = catalogue::plots();
    for curve in crate::samples::adjustable(&mut Rng::with_seed(0)) {
        let text = curve.to_string().replace("linear(", "piecewise_linear(");
        let name = text.split('(').next().unwrap();
        assert!(plots.iter().any(|plot| plot.name == name), "{name}");
    }
}
