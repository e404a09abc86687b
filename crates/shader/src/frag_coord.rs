//! The conventions that a fragment's window position can follow (`GL_ARB_fragment_coord_conventions`).

use tilegl_ir::F32;
use tilegl_pipeline::shader::Interface;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FragCoordLayout {
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
}

impl FragCoordLayout {
    pub fn read(self, interface: &mut Interface) -> [F32; 4] {
        let [x, y, z, w] = interface.frag_coord();
        let y = if self.origin_upper_left { interface.framebuffer_height() - y } else { y };
        let shift = if self.pixel_center_integer { 0.5 } else { 0.0 };
        [x - shift, y - shift, z, w]
    }
}
