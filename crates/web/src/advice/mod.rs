//! Near misses, the comparison of methods and the sheet size to stock.

use yew::prelude::*;

/// Above the layouts.
#[component]
pub(crate) fn NearMisses() -> Html {
    Html::default()
}

/// The paper's methods on the open order.
#[component]
pub(crate) fn CompareScreen() -> Html {
    Html::default()
}

/// The sheet size worth stocking.
#[component]
pub(crate) fn SheetSizeScreen() -> Html {
    Html::default()
}
