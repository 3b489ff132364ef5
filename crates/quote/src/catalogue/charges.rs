use serde::{Deserialize, Serialize};

use crate::{Money, Percent, Rounding};

/// How material and work are charged, before tax. The default charges whole sheets and nothing else.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Charges {
    /// What of the material the customer pays for.
    pub material: MaterialCharge,
    /// What [`cut_rate`](Self::cut_rate) is the price of.
    pub cutting: CuttingCharge,
    /// The price of a cut, or of a metre of cutting.
    pub cut_rate: Money,
    /// Whether the cuts that trim a sheet's edges are charged.
    pub trim_cuts: bool,
    /// The price of a metre of finished edge.
    pub edge_rate: Option<Money>,
    /// The price of a hole.
    pub hole_rate: Option<Money>,
    /// The least that material and work come to together.
    pub minimum: Money,
    /// The rate of tax on every line that has none of its own.
    pub tax: Percent,
    /// How tax is rounded.
    pub rounding: Rounding,
}

/// What of the material the customer pays for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum MaterialCharge {
    /// Every sheet that is cut into.
    #[default]
    WholeSheets,
    /// Those sheets, less the offcuts that the shop keeps.
    PortionUsed,
    /// The parts' own area.
    PartArea,
}

/// How cutting is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CuttingCharge {
    /// By the number of cuts.
    #[default]
    PerCut,
    /// By their length.
    PerMetre,
}
