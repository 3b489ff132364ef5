use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, IntoDeserializer, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A cell of the parts table. It is written as `null`, a number or a string.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Cell<T> {
    /// Nothing is typed yet.
    #[default]
    Empty,
    /// What was typed, understood.
    Value(T),
    /// What was typed and could not be understood, kept so that it can be mended.
    Bad(String),
}

impl<T: Copy> Cell<T> {
    /// The value, if there is one.
    pub fn value(&self) -> Option<T> {
        match self {
            Self::Value(value) => Some(*value),
            Self::Empty | Self::Bad(_) => None,
        }
    }
}

impl<T> From<T> for Cell<T> {
    fn from(value: T) -> Self {
        Self::Value(value)
    }
}

impl<T: Serialize> Serialize for Cell<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Empty => serializer.serialize_none(),
            Self::Value(value) => value.serialize(serializer),
            Self::Bad(text) => serializer.serialize_str(text),
        }
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Cell<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NumberOrText(PhantomData))
    }
}

struct NumberOrText<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for NumberOrText<T> {
    type Value = Cell<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a number that is not negative, a string or null")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Cell<T>, E> {
        Ok(Cell::Empty)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Cell<T>, E> {
        T::deserialize(value.into_deserializer()).map(Cell::Value)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Cell<T>, E> {
        if value.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(&value) {
            return self.visit_u64(value as u64);
        }
        T::deserialize(value.into_deserializer()).map(Cell::Value)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Cell<T>, E> {
        Ok(Cell::Bad(text.to_owned()))
    }
}
