//! Pricing and issuing the quotation.

use itadori_quote::{MaterialId, RowId};
use yew::prelude::*;

/// The screen on which the quotation is made.
#[component]
pub(crate) fn QuoteScreen() -> Html {
    Html::default()
}

/// The right-hand end of the summary bar: the total, and the switch to the customer view.
#[component]
pub(crate) fn Total() -> Html {
    Html::default()
}

#[derive(PartialEq, Properties)]
pub(crate) struct SheetChoiceProps {
    pub(crate) material: MaterialId,
}

/// Above a material's layouts: each sheet size alone beside the best mix.
#[component]
pub(crate) fn SheetChoice(_props: &SheetChoiceProps) -> Html {
    Html::default()
}

#[derive(PartialEq, Properties)]
pub(crate) struct RowDetailsProps {
    pub(crate) row: RowId,
}

/// Under a row of the parts table, once it is opened: its material, finishing and price.
#[component]
pub(crate) fn RowDetails(_props: &RowDetailsProps) -> Html {
    Html::default()
}
