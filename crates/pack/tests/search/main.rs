//! Tests of the search, its bounds and the verifier, through the public interface.

mod exhaustive;
mod known;
mod problems;
mod properties;
mod quality;
mod refusals;
mod unplaced;
mod verifier;
