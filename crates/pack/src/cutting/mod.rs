//! The order of cuts for a layout, and what they leave over.
