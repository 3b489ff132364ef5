//! Working without a network.

use yew::prelude::*;

/// Always in the header.
#[component]
pub(crate) fn OfflineBadge() -> Html {
    Html::default()
}

/// At the foot of the menu.
#[component]
pub(crate) fn OfflinePanel() -> Html {
    Html::default()
}
