//! The methods of `gl::Context` that the state machine is about to bring. They go when it does.
use crate::gl::{Context, drawable::Drawable};
use std::sync::Arc;
impl Context {
    pub fn bind(&mut self, _: Option<Arc<dyn Drawable>>, _: Option<Arc<dyn Drawable>>) {}
    pub fn flush(&mut self) {}
    pub fn finish(&mut self) {}
    pub fn renderer(&mut self) -> &mut tilegl_render::Renderer {
        Box::leak(Box::default())
    }
    pub fn copy_state(&mut self, _: &mut Context, _: u32) {}
    pub fn define_glyph(&mut self, _: u32, _: [u32; 2], _: [f32; 2], _: [f32; 2], _: &[u8]) {}
}
