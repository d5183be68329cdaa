//! The types of other crates, one file and one feature each.
