//! What the dealer sells and charges: the office's price list.

mod charges;
mod examples;
mod issuer;
mod material;

use serde::{Deserialize, Serialize};

pub use charges::{Charges, CuttingCharge, MaterialCharge};
pub use issuer::{Issuer, Picture};
pub use material::{Grade, Material, SheetSize};

use crate::{Currency, Terms};

/// The price list, and what a new job starts with. Jobs take copies, so editing it changes no job.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Catalogue {
    /// What its amounts are in.
    pub currency: Currency,
    /// The materials on sale.
    pub materials: Vec<Material>,
    /// How work is charged.
    pub charges: Charges,
    /// Who issues the quotations.
    pub issuer: Issuer,
    /// The terms that a new job starts with.
    pub terms: Terms,
}

impl Catalogue {
    /// The material of this grade.
    pub fn find(&self, grade: &Grade) -> Option<&Material> {
        self.materials.iter().find(|material| material.grade.matches(grade))
    }
}
