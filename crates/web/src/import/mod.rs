//! Bringing lists in.

use yew::prelude::*;

/// Always in the page: takes pastes and drops, and shows the preview.
#[component]
pub(crate) fn Importer() -> Html {
    Html::default()
}

/// In the order's toolbar.
#[component]
pub(crate) fn ImportButton() -> Html {
    Html::default()
}
