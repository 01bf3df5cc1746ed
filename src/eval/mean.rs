//! A weighted mean that is absent, not NaN, when there is nothing to average.

use std::iter::Sum;
use std::ops::{Add, Sub};

/// The running totals of a weighted mean. The default is the mean of nothing.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Mean {
    total: f64,
    weight: u64,
}

impl Mean {
    /// One value that counts `weight` times.
    pub fn of(value: f64, weight: usize) -> Self {
        Self { total: value * weight as f64, weight: weight as u64 }
    }

    /// The share that `part` is of `whole`.
    pub fn share(part: usize, whole: usize) -> Self {
        Self { total: part as f64, weight: whole as u64 }
    }

    pub fn value(self) -> Option<f64> {
        (self.weight > 0).then(|| self.total / self.weight as f64)
    }
}

impl Add for Mean {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { total: self.total + other.total, weight: self.weight + other.weight }
    }
}

/// Takes out a part that was added.
impl Sub for Mean {
    type Output = Self;

    fn sub(self, part: Self) -> Self {
        Self { total: self.total - part.total, weight: self.weight - part.weight }
    }
}

impl Sum for Mean {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Add::add)
    }
}
