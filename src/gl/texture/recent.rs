//! Textures that were bound lately. Binding one again moves it out of here, with no lock and no atomic operation.
//!
//! Only a context that shares with no other may keep any: it alone can delete them, and so knows when to let go.

use std::sync::Arc;

use super::TextureObject;

const PLACES: usize = 2048;

/// By name. It takes no memory until it is used.
#[derive(Default)]
pub struct Recent(Vec<Option<Arc<TextureObject>>>);

impl Recent {
    #[inline]
    pub fn take(&mut self, name: u32) -> Option<Arc<TextureObject>> {
        self.0.get_mut(name as usize % PLACES)?.take_if(|texture| texture.name == name)
    }

    #[inline]
    pub fn put(&mut self, texture: Arc<TextureObject>) {
        let place = texture.name as usize % PLACES;
        if self.0.len() <= place {
            self.0.resize(place + 1, None);
        }
        self.0[place] = Some(texture);
    }

    #[inline]
    pub fn clear(&mut self) {
        self.0.clear();
    }
}
