//! Near misses, the comparison of methods and the sheet size to stock.

mod compare;
mod near_misses;
mod sheet_size;
mod text;

use itadori_protocol::advice;
use itadori_quote::Language;
use yew::prelude::*;

pub(crate) use compare::CompareScreen;
pub(crate) use near_misses::NearMisses;
pub(crate) use sheet_size::SheetSizeScreen;

use crate::ui::{self, Button};
use crate::workers::{Connection, Script, WorkerError};

/// Starts a worker of its own on this request, so that the workers of the plan are never held up.
async fn ask(request: advice::Request) -> Result<Connection, WorkerError> {
    let connection = Connection::open(Script::Advice).await?;
    connection.send(&request, &[])?;
    Ok(connection)
}

/// Says that a worker died, and offers another.
fn failure(language: Language, onretry: Callback<()>) -> Html {
    html! {
        <div class="banner danger" role="alert">
            <p>{ text::failed(language) }</p>
            <Button label={ui::text::try_again(language)} onclick={onretry} />
        </div>
    }
}
