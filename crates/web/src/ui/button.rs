use yew::prelude::*;

use super::Icon;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Look {
    #[default]
    Plain,
    /// The one thing that a screen is for.
    Primary,
    /// Without a border.
    Quiet,
    Danger,
    /// The icon alone. The label is still read out.
    Icon,
}

#[derive(PartialEq, Properties)]
pub(crate) struct ButtonProps {
    pub(crate) label: AttrValue,
    pub(crate) onclick: Callback<()>,
    #[prop_or_default]
    pub(crate) icon: Option<Icon>,
    #[prop_or_default]
    pub(crate) look: Look,
    #[prop_or_default]
    pub(crate) disabled: bool,
    /// Makes it a toggle.
    #[prop_or_default]
    pub(crate) pressed: Option<bool>,
    /// Makes it the opener of what follows it.
    #[prop_or_default]
    pub(crate) expanded: Option<bool>,
    #[prop_or_default]
    pub(crate) class: Classes,
}

#[component]
pub(crate) fn Button(props: &ButtonProps) -> Html {
    let look = match props.look {
        Look::Plain => None,
        Look::Primary => Some("primary"),
        Look::Quiet => Some("quiet"),
        Look::Danger => Some("danger"),
        Look::Icon => Some("icon-only"),
    };
    let hidden_label = (props.look == Look::Icon).then(|| props.label.clone());
    html! {
        <button
            type="button"
            class={classes!("button", look, props.class.clone())}
            disabled={props.disabled}
            aria-pressed={props.pressed.map(|it| it.to_string())}
            aria-expanded={props.expanded.map(|it| it.to_string())}
            aria-label={hidden_label.clone()}
            title={hidden_label.clone()}
            onclick={props.onclick.reform(|_| ())}
        >
            { props.icon.map(Icon::html) }
            if hidden_label.is_none() { <span>{ &props.label }</span> }
        </button>
    }
}
