//! Small values, and how they are written for people. The screen and the PDF share these.

mod cell;
mod date;
mod id;
mod locale;
mod money;
mod percent;

pub use cell::Cell;
pub use date::Date;
pub use id::Id;
pub(crate) use locale::thousandths;
pub use locale::{Language, Paper, Unit};
pub use money::{Currency, MAX_AMOUNT, Money, Rounding};
pub use percent::Percent;
