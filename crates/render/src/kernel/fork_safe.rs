//! A lock for a cache of the whole process, which a fork cannot leave held.
//!
//! Only the forking thread lives on in the child. If another thread held the lock, the child abandons the lock and its
//! value, and starts afresh. A fork therefore never waits for this lock.
#![allow(unsafe_code)]

use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering};
use std::sync::{RwLock, TryLockError};

/// It must be a static: what it points to is never freed.
pub struct ForkSafe<T> {
    current: AtomicPtr<RwLock<T>>,
    /// A function that calls [`ForkSafe::recover_in_child`] on this static.
    in_child: extern "C" fn(),
}

impl<T: Default + Send + Sync> ForkSafe<T> {
    pub const fn new(in_child: extern "C" fn()) -> Self {
        ForkSafe { current: AtomicPtr::new(null_mut()), in_child }
    }

    fn existing(&self) -> Option<&RwLock<T>> {
        // SAFETY: the pointer is null or comes from a box that is never freed.
        unsafe { self.current.load(Ordering::Acquire).as_ref() }
    }

    pub fn get(&self) -> &RwLock<T> {
        loop {
            if let Some(lock) = self.existing() {
                return lock;
            }
            // The handler is registered before anyone can hold the lock. Registering it twice does no harm.
            // SAFETY: the handler is a function of this library, and the C library forgets it if that is unloaded.
            unsafe { libc::pthread_atfork(None, None, Some(self.in_child)) };
            // A thread that loses the race leaks an empty value.
            let new = Box::into_raw(Box::default());
            _ = self.current.compare_exchange(null_mut(), new, Ordering::AcqRel, Ordering::Acquire);
        }
    }

    pub fn recover_in_child(&self) {
        if self.existing().is_some_and(|lock| matches!(lock.try_write(), Err(TryLockError::WouldBlock))) {
            self.current.store(null_mut(), Ordering::Release);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    static VALUE: ForkSafe<i32> = ForkSafe::new(in_child);

    extern "C" fn in_child() {
        VALUE.recover_in_child();
    }

    /// What a child finds in the lock, or 255 if it is held.
    fn found_in_child() -> i32 {
        let mut status = 0;
        // SAFETY: the child only allocates, which glibc allows after a fork, and exits.
        unsafe {
            match libc::fork() {
                0 => libc::_exit(VALUE.get().try_write().map_or(255, |value| *value)),
                child => libc::waitpid(child, &mut status, 0),
            };
        }
        libc::WEXITSTATUS(status)
    }

    #[test]
    fn a_child_keeps_the_value_unless_the_lock_was_held() {
        *VALUE.get().write().unwrap() = 7;
        assert_eq!(found_in_child(), 7);
        let _held = VALUE.get().read().unwrap();
        assert_eq!(found_in_child(), 0);
    }
}
