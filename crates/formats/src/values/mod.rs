//! Reads lengths and quantities as people write them.
