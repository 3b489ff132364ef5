//! Writes documents and data files.
