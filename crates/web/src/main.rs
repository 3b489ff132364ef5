//! Itadori's page. Each folder is a feature, but for `state`, `ui`, `browser` and `workers`, which all share.

mod advice;
mod browser;
mod catalogue;
mod crash;
mod i18n;
mod import;
mod jobs;
mod offline;
mod order;
mod plan;
mod quote;
mod shell;
mod shop;
mod state;
mod storage;
mod ui;
mod workers;

fn main() {
    crash::report_panics();
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<shell::Root>::with_root(root).render();
    }
}
