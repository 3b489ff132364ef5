//! The price list.

use yew::prelude::*;

/// The screen on which the price list is edited.
#[component]
pub(crate) fn CatalogueScreen() -> Html {
    Html::default()
}
