//! Typed text to a value, or to the words that say what is wrong with it. Zero is read; callers refuse it.

use itadori_pack::{Length, limits};
use itadori_quote::{Currency, Language, MAX_AMOUNT, Money, Unit};

use super::{Keys, text};

pub(crate) fn keys(unit: Unit) -> Keys {
    if unit == Unit::Inch { Keys::Fraction } else { Keys::Decimal }
}

pub(crate) fn length(language: Language, typed: &str, unit: Unit) -> Result<Length, String> {
    let scale = if unit == Unit::Inch { 25.4 } else { 1.0 };
    let length = typed.trim().parse::<f64>().ok().and_then(|value| Length::from_mm(value * scale));
    length.ok_or_else(|| text::needs_length(language, "910"))
}

pub(crate) fn count(language: Language, typed: &str) -> Result<u32, String> {
    typed.trim().parse().map_err(|_| text::needs_whole_number(language).to_owned())
}

pub(crate) fn money(language: Language, typed: &str, currency: Currency) -> Result<Money, String> {
    let amount = typed.replace(',', "").trim().parse::<f64>().ok();
    let amount = amount.map(|it| (it * f64::from(10_u32.pow(currency.decimals()))).round() as Money);
    amount.filter(|it| (0..=MAX_AMOUNT).contains(it)).ok_or_else(|| text::needs_amount(language, "1200"))
}
