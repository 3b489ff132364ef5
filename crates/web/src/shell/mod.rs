//! The frame around every screen: header, summary and notices.

mod device;
mod header;
mod menu;
mod notices;
mod text;

use std::rc::Rc;

use itadori_quote::Catalogue;
use yew::prelude::*;

use crate::order::{OrderPane, Sample};
use crate::plan::{PlanPane, Planner, Summary};
use crate::state::{Preferences, Provider, Screen, State, use_app};
use crate::{advice, browser, catalogue, import, jobs, quote, shop, storage};
use header::Header;
use notices::Notices;

#[component]
pub(crate) fn Root() -> Html {
    html! {
        <Provider initial={|()| first_state()}>
            <device::Device />
            <storage::Keeper>
                <Planner />
                <Header />
                <Body />
                <import::Importer />
            </storage::Keeper>
            <Notices />
        </Provider>
    }
}

/// What a stranger sees. Storage then puts back what this device has saved.
fn first_state() -> State {
    let mut state = State::default();
    state.preferences = Preferences::load();
    state.today = browser::today();
    state.screen = device::last_screen();
    state.catalogue = Rc::new(Catalogue::example(state.language()));
    state.open(Sample::OPENING.job(state.language(), browser::random_id(), state.today));
    state
}

#[component]
fn Body() -> Html {
    let app = use_app();
    let screen = match app.screen {
        Screen::Plan => html! { <div class="workbench"><OrderPane /><PlanPane /></div> },
        Screen::Quote => html! { <quote::QuoteScreen /> },
        Screen::Shop => html! { <shop::ShopScreen /> },
        Screen::Jobs => html! { <jobs::JobsScreen /> },
        Screen::Catalogue => html! { <catalogue::CatalogueScreen /> },
        Screen::Rack => html! { <shop::RackScreen /> },
        Screen::Compare => html! { <advice::CompareScreen /> },
        Screen::SheetSize => html! { <advice::SheetSizeScreen /> },
    };
    html! {
        <main>
            <h1 class="visually-hidden">{ header::title(app.language(), app.screen) }</h1>
            if matches!(app.screen, Screen::Plan | Screen::Quote) { <Summary /> }
            <>{ html! { <div class="screen" key={app.screen as u8}>{ screen }</div> } }</>
        </main>
    }
}
