//! Column generation: a linear programme chooses among patterns, and its duals steer the search for more.

mod dive;
mod master;
mod pool;
mod pricing;
mod proof;
mod simplex;
mod table;

pub(super) use dive::dive;
pub(super) use pool::Pool;
pub(super) use proof::prove;
