//! Keeps what later stages work out from a cluster, without the cluster having to know those stages.

use std::any::{Any, TypeId};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::OnceLock;

/// What a [`Cache`] can hold without taking a trait from the cluster.
pub(crate) trait Cached: Any + Send + Sync + UnwindSafe + RefUnwindSafe {}

impl<T: Any + Send + Sync + UnwindSafe + RefUnwindSafe> Cached for T {}

/// At most one value of each type, in a list that only grows.
#[derive(Default)]
pub(super) struct Cache(OnceLock<Box<Link>>);

struct Link {
    id: TypeId,
    place: Box<dyn Cached>,
    rest: Cache,
}

impl Cache {
    /// The value is built after its place is made, so `build` may use the cache too.
    pub fn get_or_build<T: Cached>(&self, build: impl FnOnce() -> T) -> &T {
        let place = self.place(TypeId::of::<T>(), || Box::new(OnceLock::<T>::new()));
        place.downcast_ref::<OnceLock<T>>().expect("a place is made for its type").get_or_init(build)
    }

    fn place(&self, id: TypeId, make: fn() -> Box<dyn Cached>) -> &dyn Any {
        let link = self.0.get_or_init(|| Box::new(Link { id, place: make(), rest: Self::default() }));
        if link.id == id { &*link.place } else { link.rest.place(id, make) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_type_is_built_once_even_from_within_another() {
        let cache = Cache::default();
        assert_eq!(cache.get_or_build(|| cache.get_or_build(|| 7_u8).to_string()), "7");
        assert_eq!(*cache.get_or_build(|| 8_u8), 7);
    }
}
