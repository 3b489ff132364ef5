//! Tests of the crate through its public interface.

mod issuing;
mod jobs;
mod orders;
mod pricing;
mod properties;
mod rack;
mod restoring;
mod saved;
