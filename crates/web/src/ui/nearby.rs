use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit};
use yew::prelude::*;

use super::set_style;

/// How far outside its scrolling box content is made ready.
const MARGIN: &str = "200px 0px";

#[derive(PartialEq, Properties)]
pub(crate) struct NearbyProps {
    /// The content's likely height in pixels, until it has been seen.
    pub(crate) height: f64,
    /// Keeps the content in the page wherever it is.
    #[prop_or_default]
    pub(crate) pinned: bool,
    #[prop_or_default]
    pub(crate) class: Classes,
    #[prop_or_default]
    pub(crate) role: Option<AttrValue>,
    pub(crate) content: Callback<(), Html>,
}

/// A block of a long list that is in the page only while it is in or near sight, and else holds its room.
#[component]
pub(crate) fn Nearby(props: &NearbyProps) -> Html {
    let (node, is_near) = (use_node_ref(), use_state_eq(|| false));
    let seen_height = use_mut_ref(|| None);
    let (block, set_near) = (node.clone(), is_near.setter());
    use_effect_with((), move |()| {
        let watch = block.cast().map(|block| Watch::new(&block, move |is_near| set_near.set(is_near)));
        move || drop(watch)
    });
    let is_shown = props.pinned || *is_near;
    let was_shown = use_mut_ref(|| false);
    if was_shown.replace(is_shown) && !is_shown {
        let height = node.cast::<Element>().map(|block| block.get_bounding_client_rect().height());
        seen_height.replace(height.filter(|&height| height > 0.0));
    }
    let room = (!is_shown).then(|| seen_height.borrow().unwrap_or(props.height));
    use_effect_with((node.clone(), room), |(node, room)| {
        set_style(node, "height", &room.map(|room| format!("{room}px")).unwrap_or_default());
    });
    html! {
        <div ref={node} class={props.class.clone()} role={props.role.clone().filter(|_| is_shown)}>
            if is_shown { { props.content.emit(()) } }
        </div>
    }
}

struct Watch {
    observer: IntersectionObserver,
    _listener: Closure<dyn Fn(Array)>,
}

impl Watch {
    fn new(block: &Element, tell: impl Fn(bool) + 'static) -> Self {
        let listener = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            tell(entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting());
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin(MARGIN);
        // Without it, the margin does not reach past a scrolling box inside the page.
        Reflect::set(&options, &"scrollMargin".into(), &MARGIN.into()).ok();
        let observer = IntersectionObserver::new_with_options(listener.as_ref().unchecked_ref(), &options)
            .expect("the options are valid");
        observer.observe(block);
        Self { observer, _listener: listener }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
