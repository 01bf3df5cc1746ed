//! Many short lists in one allocation.

/// One list for each candidate, end to end.
pub(super) struct Lists {
    pub items: Vec<u32>,
    starts: Vec<usize>,
}

impl Lists {
    pub fn with_capacity(items: usize) -> Self {
        Self { items: Vec::with_capacity(items), starts: vec![0] }
    }

    pub fn push(&mut self, list: impl Iterator<Item = u32>) {
        self.items.extend(list);
        self.starts.push(self.items.len());
    }

    /// Adds one list of the items that pass a test. It has no branch, since nothing foretells which do.
    #[inline]
    pub fn push_those<const N: usize>(&mut self, parts: [&[u32]; N], mut passes: impl FnMut(u32) -> bool) {
        let mut end = self.items.len();
        self.items.resize(end + parts.iter().map(|part| part.len()).sum::<usize>(), 0);
        for part in parts {
            for &item in part {
                self.items[end] = item;
                end += usize::from(passes(item));
            }
        }
        self.items.truncate(end);
        self.starts.push(end);
    }

    pub fn get(&self, candidate: usize) -> &[u32] {
        &self.items[self.starts[candidate]..self.starts[candidate + 1]]
    }
}
