//! The order: its parts, its sheets and how they are cut.

mod samples;

use yew::prelude::*;

pub(crate) use samples::Sample;

#[component]
pub(crate) fn OrderPane() -> Html {
    let app = crate::state::use_app();
    html! {
        <section class="pane order">
            <crate::import::ImportButton />
            if let Some(row) = app.order().rows.first() { <crate::quote::RowDetails row={row.id} /> }
        </section>
    }
}
