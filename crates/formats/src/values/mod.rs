//! Reads lengths, counts and prices as people write them.
//!
//! A cell that is typed and a cell that is imported go through the same functions. Zero is a value here:
//! it is the caller who knows whether a zero makes sense.

pub(crate) mod fold;
pub(crate) mod measure;
pub(crate) mod numeral;
pub(crate) mod quantity;
pub(crate) mod scanner;
pub(crate) mod size;
#[cfg(test)]
mod tests;

use itadori_pack::Length;
use itadori_quote::{Currency, Money};
use serde::{Deserialize, Serialize};

pub use measure::LengthUnit;
pub use numeral::DecimalMark;
pub use size::Size;

/// Why a cell is not the value that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ValueError {
    /// There is nothing but spaces.
    #[error("is empty")]
    Empty,
    /// It is not written as a number, or has other text beside the number.
    #[error("is not a number")]
    NotANumber,
    /// It is below zero.
    #[error("is negative")]
    Negative,
    /// It is past the limit for its kind.
    #[error("is too large")]
    TooLarge,
    /// It is a part of a piece, or of the currency's smallest unit.
    #[error("is not a whole number")]
    NotWhole,
    /// It does not hold two sides.
    #[error("is not a size such as 888×586")]
    NotASize,
    /// It carries the sign of another currency.
    #[error("is in another currency")]
    OtherCurrency,
}

/// Reads a length, which is in `unit` unless it names its own.
///
/// Nobody writes millimetres with a fraction, so there a fraction means inches.
///
/// ```
/// # use itadori_formats::values::{LengthUnit::Millimetre, length};
/// let mm = |text| length(text, Millimetre).map(|it| it.to_mm());
/// assert_eq!(mm("１,６６７㎜"), Ok(1667.0));
/// assert_eq!(mm("1200,5"), Ok(1200.5));
/// assert_eq!(mm("2' 6\""), Ok(762.0));
/// assert_eq!(mm("15¾"), Ok(400.05));
/// assert!(mm("88O").is_err());
/// ```
pub fn length(text: &str, unit: impl Into<LengthUnit>) -> Result<Length, ValueError> {
    measure::Measure::read(text)?.length(unit.into())
}

/// Reads a number of pieces, such as `4`, `２枚`, `x4` or `1,000 pcs`, up to the limit for an order.
pub fn count(text: &str) -> Result<u32, ValueError> {
    quantity::count(text, None)
}

/// Reads an amount such as `¥14,800`, `14800円` or `1.234,50 €`, in the currency's smallest unit.
pub fn price(text: &str, currency: Currency) -> Result<Money, ValueError> {
    quantity::price(text, currency, None)
}

/// Reads two sides, and perhaps a thickness, from one cell: `888x586`, `t3×888×586`, `W60×H90cm`.
pub fn size(text: &str, unit: impl Into<LengthUnit>) -> Result<Size, ValueError> {
    size::Chain::read(text)?.size(unit.into())
}
