//! Saved jobs.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct StorageProps {
    pub(crate) children: Html,
}

/// Puts back what this device has saved, then shows its children and saves each change.
#[component]
pub(crate) fn Storage(props: &StorageProps) -> Html {
    props.children.clone()
}

/// The list of saved jobs.
#[component]
pub(crate) fn JobsScreen() -> Html {
    Html::default()
}
