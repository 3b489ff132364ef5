//! Reads a problem file.

use std::path::Path;

use itadori_pack::Problem;

use crate::report::{self, Refusal};

const MOST_BYTES: u64 = 16 << 20;

/// Reads and checks the problem at `path`. An error names the field.
pub(crate) fn read(path: &Path) -> Result<Problem, Refusal> {
    let bytes = report::read(path, MOST_BYTES)?;
    serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_slice(&bytes))
        .map_err(|cause| Refusal::about(path, cause))
}
