use itadori_quote::{Currency, Grade};
use serde::{Deserialize, Serialize};

use super::Role;
use crate::values::{DecimalMark, LengthUnit};

/// What the reader is told. Whatever is left as `None` it works out from the list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// What the list is of.
    pub kind: Kind,
    /// What prices are in.
    pub currency: Currency,
    /// The unit of bare numbers in a list that gives no hint of one.
    pub usual_unit: LengthUnit,
    /// The unit of bare numbers, whatever the list says.
    pub unit: Option<LengthUnit>,
    /// What settles `1,200` and `1.200`.
    pub decimal: Option<DecimalMark>,
    /// What settles `888×586×4` in free text.
    pub third: Option<Third>,
    /// A text's encoding, by a WHATWG label such as `shift_jis` or `windows-1250`.
    pub encoding: Option<String>,
    /// The tabs of a workbook to read, counted from 0.
    pub tabs: Option<Vec<usize>>,
    /// Corrections to the guessed columns. A later one overrides an earlier one.
    pub columns: Vec<Assignment>,
    /// The materials to match against, the likeliest first.
    pub grades: Vec<Grade>,
}

/// What a list is of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Kind {
    /// Parts to cut.
    #[default]
    Parts,
    /// Sheets or offcuts to cut from, with their prices or the number in stock.
    Stock,
}

/// What the smallest of three bare numbers is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Third {
    /// The number of pieces.
    Count,
    /// The thickness of one piece.
    Thickness,
}

/// A person's word on what a column holds. [`Table::assign`](super::Table::assign) makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Assignment {
    pub(super) tab: usize,
    pub(super) table: usize,
    pub(super) column: usize,
    pub(super) role: Role,
}
