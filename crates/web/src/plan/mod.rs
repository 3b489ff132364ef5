//! The plan: the search that follows the order, its summary and its layouts.

mod planner;
pub(crate) mod surface;
mod text;

use yew::prelude::*;

pub(crate) use planner::Planner;

#[component]
pub(crate) fn PlanPane() -> Html {
    let app = crate::state::use_app();
    html! {
        <section class="pane plan">
            for it in &app.plans.materials { <crate::quote::SheetChoice material={it.task.material} /> }
            <crate::shop::RackWarning />
            <crate::advice::NearMisses />
        </section>
    }
}

#[component]
pub(crate) fn Summary() -> Html {
    html! { <section class="summary"><crate::quote::Total /></section> }
}
