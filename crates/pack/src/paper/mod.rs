//! The methods of Kai and Kato's paper.
