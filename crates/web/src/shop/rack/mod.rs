//! The offcut rack: what is on it, and how plans use it.

mod file;
mod form;
mod list;
mod rules;
mod text;

use std::rc::Rc;

use itadori_quote::Rack;
use yew::prelude::*;

use crate::import::ImportButton;
use crate::state::{Store, use_language};

#[component]
pub(crate) fn RackScreen() -> Html {
    let language = use_language();
    html! {
        <div class="page rack">
            <section class="card stack">
                <h2>{ text::on_the_rack(language) }</h2>
                <list::OffcutList />
            </section>
            <section class="card stack">
                <h2>{ text::add_title(language) }</h2>
                <form::OffcutForm />
                <div><ImportButton for_stock=true /></div>
            </section>
            <section class="card stack">
                <h2>{ text::rules(language) }</h2>
                <rules::Rules />
            </section>
            <section class="card stack">
                <h2>{ text::other_devices(language) }</h2>
                <file::RackFile />
            </section>
        </div>
    }
}

/// A callback that changes the rack.
fn changer<T>(store: &Store, change: impl Fn(&mut Rack, T) + 'static) -> Callback<T> {
    store.callback(move |state, value| change(Rc::make_mut(&mut state.rack), value))
}
