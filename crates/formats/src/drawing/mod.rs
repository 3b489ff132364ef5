//! One drawing of a layout, for canvas, PDF, SVG and DXF.
