use std::cell::OnceCell;

use gloo::file::{Blob, ObjectUrl};
use gloo::utils::document;
use wasm_bindgen::JsValue;
use web_sys::{Worker, WorkerOptions};

use crate::offline::build_note;

thread_local! {
    /// For each script, its address if the page itself holds it, as the one-file app does.
    static EMBEDDED: [OnceCell<Option<ObjectUrl>>; 2] = Default::default();
}

/// The program that a worker runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Script {
    Search,
    Documents,
}

impl Script {
    /// Its files are `NAME.js` and `NAME_bg.wasm`.
    fn name(self) -> &'static str {
        match self {
            Self::Search => "search",
            Self::Documents => "documents",
        }
    }

    /// `worker.js` loads the program that the worker is named after.
    fn address(self) -> String {
        let embed = || {
            let text = document().get_element_by_id(&format!("worker:{}", self.name()))?.text_content()?;
            Some(ObjectUrl::from(Blob::new_with_options(text.as_str(), Some("text/javascript"))))
        };
        let embedded =
            EMBEDDED.with(|all| all[self as usize].get_or_init(embed).as_deref().map(str::to_owned));
        embedded.unwrap_or_else(|| build_note("workers").unwrap_or_default() + "worker.js")
    }
}

/// The one place where workers are made.
pub(super) fn launch(script: Script) -> Result<Worker, JsValue> {
    let options = WorkerOptions::new();
    options.set_name(script.name());
    Worker::new_with_options(&script.address(), &options)
}
