//! A map of limited size, which evicts the entries that were used longest ago.

use std::hash::Hash;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rustc_hash::FxHashMap;

struct Entry<V> {
    value: Arc<V>,
    cost: usize,
    /// The number of insertions before its last use. A lookup changes it without the right to write the map.
    last_use: AtomicU64,
}

pub struct Lru<K, V> {
    entries: FxHashMap<K, Entry<V>>,
    insertions: u64,
    cost: usize,
}

impl<K, V> Default for Lru<K, V> {
    fn default() -> Self {
        Lru { entries: FxHashMap::default(), insertions: 0, cost: 0 }
    }
}

impl<K: Eq + Hash, V> Lru<K, V> {
    pub fn get(&self, key: &K) -> Option<Arc<V>> {
        let entry = self.entries.get(key)?;
        if entry.last_use.load(Relaxed) != self.insertions {
            entry.last_use.store(self.insertions, Relaxed);
        }
        Some(entry.value.clone())
    }

    /// Gives the value that the map then has for the key. That is an older one if there was one.
    /// `capacity` limits the sum of the entries' costs.
    pub fn insert(&mut self, key: K, value: V, cost: usize, capacity: usize) -> Arc<V> {
        if let Some(older) = self.get(&key) {
            return older;
        }
        if self.cost + cost > capacity {
            self.shrink_to((capacity / 8 * 7).saturating_sub(cost));
        }
        let value = Arc::new(value);
        self.entries.insert(key, Entry { value: value.clone(), cost, last_use: self.insertions.into() });
        (self.insertions, self.cost) = (self.insertions + 1, self.cost + cost);
        value
    }

    fn shrink_to(&mut self, cost: usize) {
        let mut entries: Vec<_> = self.entries.drain().collect();
        entries.sort_unstable_by_key(|(_, entry)| entry.last_use.load(Relaxed));
        for (key, entry) in entries {
            if self.cost > cost {
                self.cost -= entry.cost;
            } else {
                self.entries.insert(key, entry);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_keeps_what_is_in_use_and_lets_go_of_the_rest() {
        let mut map = Lru::default();
        let (used, idle) = (map.insert(0, 0, 10, 1000), map.insert(1, 1, 10, 1000));
        for key in 2..500 {
            map.insert(key, key, 10, 1000);
            assert!(Arc::ptr_eq(&map.get(&0).unwrap(), &used));
            assert!(map.entries.len() <= 100);
        }
        assert_eq!(Arc::strong_count(&idle), 1);
        assert!((420..500).all(|key| map.get(&key).is_some()));
        assert!(Arc::ptr_eq(&map.insert(0, 7, 10, 1000), &used));
    }
}
