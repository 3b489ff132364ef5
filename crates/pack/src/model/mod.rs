//! Problems and plans.

mod error;
mod file;
mod length;
pub mod limits;
mod plan;
mod problem;
mod rect;
mod rules;

pub use error::{Field, ProblemError};
pub use length::Length;
pub use plan::{Layout, Placement, Plan, Reason, Unplaced};
pub use problem::{Part, Problem, Sheet};
pub use rect::Rect;
pub use rules::{Cuts, Rules, Trim};
