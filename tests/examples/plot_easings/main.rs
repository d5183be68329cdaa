//! Redraws the pictures of the easings in the rustdoc and the manual, from the real functions:
//! `cargo run -p easing-tests --example plot_easings`.

mod catalogue;
mod svg;

fn main() -> std::io::Result<()> {
    let pictures = svg::pictures(&catalogue::plots());
    for (path, picture) in &pictures {
        std::fs::write(path, picture)?;
    }
    println!("drew {} pictures", pictures.len());
    Ok(())
}
