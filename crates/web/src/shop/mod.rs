//! The shop floor.

use yew::prelude::*;

/// The saw view and the downloads.
#[component]
pub(crate) fn ShopScreen() -> Html {
    Html::default()
}

/// The offcuts.
#[component]
pub(crate) fn RackScreen() -> Html {
    Html::default()
}

/// Always in the page: keeps the open job in step with the rack.
#[component]
pub(crate) fn RackKeeper() -> Html {
    Html::default()
}

/// Above the layouts: says when an offcut that the plan counts on has gone.
#[component]
pub(crate) fn RackWarning() -> Html {
    Html::default()
}
