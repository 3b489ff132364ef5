//! Keeps the open job, the catalogue and the rack on this device, and loses none of them.

mod banner;
mod database;
mod journal;
mod keeper;
mod keeping;
mod ledger;
mod library;
mod saved;
mod shelf;
mod start;
pub(crate) mod text;

pub(crate) use keeper::{Keeper, use_shelf};
pub(crate) use keeping::{backup_overdue, device, is_persistent};
pub(crate) use library::{Item, Unreadable};
pub(crate) use saved::job_key;
pub(crate) use shelf::{Edition, Shelf};
