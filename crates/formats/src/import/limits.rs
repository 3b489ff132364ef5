//! The largest list that is read. Later releases may raise these.

/// Bytes in a file or a paste.
pub const BYTES: u64 = 10 << 20;
/// Bytes that a workbook unpacks to.
pub const UNPACKED_BYTES: u64 = 64 << 20;
/// Rows that hold anything, in a text or on one tab.
pub const ROWS: usize = 20_000;
/// Columns, up to the last that holds anything.
pub const COLUMNS: usize = 256;
/// Cells in one file, counting each row up to its last filled cell.
pub const CELLS: usize = 2_000_000;
