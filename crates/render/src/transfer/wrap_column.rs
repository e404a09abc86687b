//! Keeps the wrap columns of a repeating texture right: see [`Image::fill_wrap_column`].

use std::sync::Arc;

use crate::resource::{Image, RowRange, Texture};
use crate::schedule;
use crate::schedule::{Dependencies, Job, Scratch};

struct FillWrapColumn(Arc<Image>, RowRange);

impl Job for FillWrapColumn {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.0.usage.declare_write(dependencies);
    }

    fn run(&self, _: usize, _: &mut Scratch) {
        self.0.fill_wrap_column(self.1);
    }
}

/// Makes sure that the jobs which are submitted from now on find the wrap columns that a texture needs.
pub fn fill_wrap_columns(texture: &Texture) {
    let images = texture.images().iter().filter(|_| texture.key().needs_wrap_column());
    for (image, rows) in images.filter_map(|image| Some((image, image.usage.stale_rows.get()?))) {
        if image.usage.written().has_passed() {
            image.fill_wrap_column(rows);
        } else {
            schedule::submit(Arc::new(FillWrapColumn(image.clone(), rows)), &[]);
        }
        image.usage.stale_rows.clear();
    }
}
