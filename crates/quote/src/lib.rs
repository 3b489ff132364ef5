//! From a job to a quote: the catalogue, the rack of offcuts, pricing and the saved formats.
//!
//! The crate is pure: callers pass in today's date and random ids, and do the solving and the storing.

mod catalogue;
mod job;
mod pricing;
mod quotation;
mod rack;
mod saved;
mod values;

pub use catalogue::{
    Catalogue, Charges, CuttingCharge, Grade, Issuer, Material, MaterialCharge, Picture, SheetSize,
};
pub use job::{
    Discount, Edges, Extra, Honorific, Job, MaterialId, Order, Place, Planned, Row, RowId, Source, Stock,
    Supply, Task, TaskError, Terms,
};
pub use pricing::{Blocker, Pricing};
pub use quotation::{AnnexSheet, Drawable, Issued, Line, PartLine, Quotation, Tax};
pub use rack::{CutError, Offcut, Offer, Rack, RackRules};
pub use saved::{Arrival, Backup, Format, OpenError, Restored};
pub use values::{Cell, Currency, Date, Id, Language, MAX_AMOUNT, Money, Paper, Percent, Rounding, Unit};
