use wasm_bindgen::JsValue;
use web_sys::{Worker, WorkerOptions};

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
}

/// The one place where workers are made. `worker.js` loads the program that the worker is named after.
pub(super) fn launch(script: Script) -> Result<Worker, JsValue> {
    let options = WorkerOptions::new();
    options.set_name(script.name());
    Worker::new_with_options("./worker.js", &options)
}
