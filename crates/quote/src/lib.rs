//! From a job to a quote: the catalogue, the rack of offcuts, pricing and the saved formats.
