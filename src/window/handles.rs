//! The opaque pointers that programs hold, such as a `GLXContext`. A handle is looked up in a table and never
//! dereferenced, so a stale one causes an error and not a crash.

use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::sync::Arc;

use parking_lot::Mutex;

#[repr(transparent)]
pub struct Handle<T>(usize, PhantomData<fn() -> T>);

impl<T> Handle<T> {
    pub fn of(object: &Arc<T>) -> Self {
        Self(Arc::as_ptr(object).addr(), PhantomData)
    }

    pub fn is_null(self) -> bool {
        self.0 == 0
    }

    pub fn address(self) -> usize {
        self.0
    }
}

impl<T> Default for Handle<T> {
    fn default() -> Self {
        Self(0, PhantomData)
    }
}

impl<T> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Handle<T> {}

/// The live objects of one kind. No object is dropped while the table is locked.
pub struct Handles<T>(Mutex<BTreeMap<usize, Arc<T>>>);

impl<T> Handles<T> {
    pub const fn empty() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn insert(&self, object: impl Into<Arc<T>>) -> Handle<T> {
        let object = object.into();
        let handle = Handle::of(&object);
        self.0.lock().insert(handle.0, object);
        handle
    }

    pub fn get(&self, handle: Handle<T>) -> Option<Arc<T>> {
        self.0.lock().get(&handle.0).cloned()
    }

    pub fn find(&self, wanted: impl Fn(&T) -> bool) -> Option<Arc<T>> {
        self.0.lock().values().find(|object| wanted(object)).cloned()
    }

    pub fn all(&self) -> Vec<Arc<T>> {
        self.0.lock().values().cloned().collect()
    }

    pub fn remove(&self, handle: Handle<T>) -> Option<Arc<T>> {
        self.0.lock().remove(&handle.0)
    }

    pub fn remove_all(&self, unwanted: impl Fn(&T) -> bool) -> Vec<Arc<T>> {
        self.0.lock().extract_if(.., |_, object| unwanted(object)).map(|(_, object)| object).collect()
    }
}
