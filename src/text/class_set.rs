//! A set of word lists, as bits.

/// Gives `struct Class(bits)` its union and its test.
macro_rules! class_set {
    ($set:ident) => {
        impl $set {
            /// Whether the two sets share a list.
            pub fn any(self, of: Self) -> bool {
                self.0 & of.0 != 0
            }
        }

        impl std::ops::BitOr for $set {
            type Output = Self;

            fn bitor(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }
        }
    };
}

pub(crate) use class_set;
