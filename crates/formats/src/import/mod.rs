//! Reads order, stock and price lists.
