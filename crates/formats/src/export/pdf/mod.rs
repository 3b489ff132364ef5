//! A small page-layout engine over `pdf-writer`. Its unit is the point, and `y` runs down the page.

mod document;
mod embed;
mod flow;
mod font;
mod table;
mod wrap;

pub(super) use document::{Align, Document, MM, Style};
pub(super) use flow::Flow;
pub(super) use table::{Column, Entry, Table};

use crate::drawing::Colour;

pub(super) const BLACK: Colour = Colour::hex(0x000000);
pub(super) const WHITE: Colour = Colour::hex(0xffffff);
/// Secondary text.
pub(super) const GREY: Colour = Colour::hex(0x4d545c);
/// The lines between rows.
pub(super) const RULE: Colour = Colour::hex(0xb4bac2);
/// The ground of a heading.
pub(super) const TINT: Colour = Colour::hex(0xeceff3);
