//! The search's tunables.

pub(super) const fn tune(_number: usize, value: f64) -> f64 {
    value
}
pub(super) const SHEETS_SCANNED: usize = 200;
