//! Prints this machine's fingerprint.

fn main() {
    print!("{}", fingerprint::report());
}
