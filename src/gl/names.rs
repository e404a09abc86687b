//! A name space of objects. A name may be reserved before it has an object.

use super::prelude::*;
use rustc_hash::FxHashMap;

/// No program makes this many names in one call but by mistake, and reserving them would take gigabytes.
const MAX_AT_ONCE: usize = 1 << 24;

pub struct Names<T> {
    objects: FxHashMap<u32, Option<T>>,
    labels: FxHashMap<u32, Vec<u8>>,
    /// The last name that was handed out.
    last: u32,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { objects: FxHashMap::default(), labels: FxHashMap::default(), last: 0 }
    }
}

impl<T> Names<T> {
    #[inline]
    pub fn get(&self, name: u32) -> Option<&T> {
        self.objects.get(&name)?.as_ref()
    }

    pub fn get_mut(&mut self, name: u32) -> Option<&mut T> {
        self.objects.get_mut(&name)?.as_mut()
    }

    pub fn all(&self) -> impl Iterator<Item = &T> {
        self.objects.values().flatten()
    }

    pub fn all_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.objects.values_mut().flatten()
    }

    pub fn exists(&self, name: u32) -> bool {
        self.get(name).is_some()
    }

    pub fn is_reserved(&self, name: u32) -> bool {
        self.objects.contains_key(&name)
    }

    /// Makes sure that one more name can be added. The table may be too large to grow from the memory reserve.
    #[inline]
    pub fn make_room(&mut self) -> Result {
        Ok(self.objects.try_reserve(1)?)
    }

    #[inline]
    pub fn get_or_create(&mut self, name: u32, create: impl FnOnce() -> T) -> &mut T {
        self.objects.entry(name).or_default().get_or_insert_with(create)
    }

    /// What a bind does: it finds an object, and makes it if its name is new.
    #[inline]
    pub fn bind(&mut self, name: u32, create: impl FnOnce() -> T) -> Result<T>
    where
        T: Clone,
    {
        if let Some(object) = self.get(name) {
            return Ok(object.clone());
        }
        self.make_room().map(|()| self.get_or_create(name, create).clone())
    }

    pub fn insert(&mut self, name: u32, object: T) {
        self.objects.insert(name, Some(object));
    }

    pub fn remove(&mut self, name: u32) -> Option<T> {
        self.labels.remove(&name);
        self.objects.remove(&name)?
    }

    /// Removes every name of a range, in a time that depends on how many of them are in use.
    pub fn remove_range(&mut self, first: u32, count: usize) {
        let range = u64::from(first)..(u64::from(first) + count as u64).min(1 << u32::BITS);
        if count > self.objects.len() {
            self.objects.retain(|&name, _| !range.contains(&name.into()));
            self.labels.retain(|&name, _| !range.contains(&name.into()));
        } else {
            range.for_each(|name| drop(self.remove(name as u32)));
        }
    }

    /// Reserves `count` consecutive names that are not in use, and returns them.
    pub fn reserve(&mut self, count: usize) -> Result<std::ops::Range<u32>> {
        require!(count <= MAX_AT_ONCE, OUT_OF_MEMORY, "at most {MAX_AT_ONCE} names are made at once");
        self.objects.try_reserve(count)?;
        let free_run = |mut first: u32| loop {
            let names = first..first.checked_add(count as u32)?;
            match names.clone().rfind(|&name| self.is_reserved(name)) {
                Some(taken) => first = taken + 1,
                None => return Some(names),
            }
        };
        let names = free_run(self.last + 1).or_else(|| free_run(1)).ok_or(render::OutOfMemory)?;
        self.objects.extend(names.clone().map(|name| (name, None)));
        self.last = names.end - 1;
        Ok(names)
    }

    /// What every `glGen*` does.
    pub fn generate(&mut self, count: usize, names: Out<u32>) -> Result {
        self.reserve(count).map(|reserved| names.fill(reserved))
    }

    /// What every `glCreate*` does: it reserves names, and gives each its object at once.
    pub fn create(&mut self, count: usize, names: Out<u32>, mut make: impl FnMut(u32) -> Result<T>) -> Result {
        for (index, name) in self.reserve(count)?.enumerate() {
            self.insert(name, make(name)?);
            names.set(index, name);
        }
        Ok(())
    }

    /// The object that a direct state access command names. `kind` is what messages call it.
    pub fn existing(&self, name: u32, kind: &str) -> Result<&T> {
        self.get(name).ok_or_else(|| gl_error!(INVALID_OPERATION, "{name} is not {kind}"))
    }

    /// The label of an object, which `GL_KHR_debug` may read or replace.
    pub fn label(&mut self, name: u32) -> Option<&mut Vec<u8>> {
        self.exists(name).then(|| self.labels.entry(name).or_default())
    }
}

/// What the commands of `GL_ARB_multi_bind` share. `bind` gets each binding point, and its place in the command's
/// arrays. An entry that is wrong does not keep the others from being bound.
pub fn bind_each(first: usize, count: usize, points: usize, mut bind: impl FnMut(usize, usize) -> Result) -> Result {
    require!(first.saturating_add(count) <= points, INVALID_OPERATION, "there are {points} binding points");
    let mut outcome = Ok(());
    for entry in 0..count {
        outcome = outcome.and(bind(first + entry, entry));
    }
    outcome
}
