//! Itadori in the browser.

fn main() {}
