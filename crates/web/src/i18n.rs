//! Typed messages. Each feature keeps its own in a `text.rs`, and one that lacks a language does not compile.

/// Declares one function for each message, which takes the language first.
///
/// ```ignore
/// messages! {
///     title { en: "Parts", ja: "部材" }
///     sheets(count: u32) { en: "{count} sheets" or "1 sheet" if count == 1, ja: "{count}枚" }
/// }
/// ```
///
/// `title(language)` is a `&'static str`, and `sheets(language, 3)` a `String`.
macro_rules! messages {
    ($($name:ident $(($($arguments:tt)*))? { $($texts:tt)* })*) => {
        $($crate::i18n::message! { $name $(($($arguments)*))? { $($texts)* } })*
    };
}

macro_rules! message {
    ($name:ident { en: $english:literal, ja: $japanese:literal $(,)? }) => {
        pub(crate) fn $name(language: itadori_quote::Language) -> &'static str {
            language.pick($japanese, $english)
        }
    };
    ($name:ident($($argument:ident: $type:ty),* $(,)?) {
        en: $english:literal $(or $singular:literal if $is_one:expr)?, ja: $japanese:literal $(,)?
    }) => {
        #[allow(clippy::useless_format, reason = "one language may leave out what the other shows")]
        pub(crate) fn $name(language: itadori_quote::Language, $($argument: $type),*) -> String {
            match language {
                $(itadori_quote::Language::English if $is_one => format!($singular),)?
                itadori_quote::Language::English => format!($english),
                itadori_quote::Language::Japanese => format!($japanese),
            }
        }
    };
}

pub(crate) use {message, messages};
