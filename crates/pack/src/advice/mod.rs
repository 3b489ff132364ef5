//! Small changes that save a sheet, and the sheet sizes worth stocking.
