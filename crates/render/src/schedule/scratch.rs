//! The working memory that a thread keeps from one task to the next.

use std::any::Any;

/// At most one value of each type. Each kind of job has a type of its own.
#[derive(Default)]
pub struct Scratch(Vec<Box<dyn Any + Send>>);

impl Scratch {
    /// The value as the last task left it, or a new one.
    pub fn get<T: Any + Default + Send>(&mut self) -> &mut T {
        let index = self.0.iter().position(|value| value.is::<T>()).unwrap_or_else(|| {
            self.0.push(Box::<T>::default());
            self.0.len() - 1
        });
        self.0[index].downcast_mut().expect("it has that type")
    }
}
