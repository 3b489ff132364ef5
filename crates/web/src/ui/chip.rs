use itadori_formats::drawing::Colour;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Sets a style from code. The content security policy forbids `style` attributes.
pub(crate) fn set_style(node: &NodeRef, property: &str, value: &str) {
    if let Some(element) = node.cast::<HtmlElement>() {
        element.style().set_property(property, value).ok();
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct PartChipProps {
    /// The row's position plus one.
    pub(crate) number: usize,
}

/// A part's number on its colour.
#[component]
pub(crate) fn PartChip(&PartChipProps { number }: &PartChipProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), number), |(node, number)| {
        set_style(node, "background", &Colour::of_part(*number).to_string());
    });
    html! { <span class="part-chip" ref={node}>{ number }</span> }
}
