//! Steps that make fragments, and the state that they are made under.

use crate::buffers::{INDEX_BUFFER, Vertex};
use crate::gl::*;
use crate::player::{Player, WINDOW};
use crate::steps::fragment_program;

fn set(capability: u32, is_on: bool) {
    unsafe { if is_on { glEnable(capability) } else { glDisable(capability) } }
}

fn point_arrays_at(vertices: *const u8) {
    unsafe {
        glVertexPointer(3, FLOAT, size_of::<Vertex>() as i32, vertices);
        glColorPointer(4, UNSIGNED_BYTE, size_of::<Vertex>() as i32, vertices.wrapping_add(12));
    }
}

impl Player {
    pub fn set_up_draws(&mut self) {
        self.programs = [
            fragment_program("uniform vec4 tint; void main() { gl_FragColor = tint; }"),
            fragment_program(
                "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, gl_TexCoord[0].st); }",
            ),
        ];
        unsafe {
            glUseProgram(0);
            glDisable(DITHER);
            glViewport(0, 0, 256, 256);
            glOrtho(0.0, 256.0, 0.0, 256.0, 1.0, -1.0);
            glBlendFunc(ONE, ONE);
            glLogicOp(XOR);
            glTexEnvi(TEXTURE_ENV, TEXTURE_ENV_MODE, REPLACE as i32);
            glEnableClientState(VERTEX_ARRAY);
            glEnableClientState(COLOR_ARRAY);
            for (axis, generated) in [(S, TEXTURE_GEN_S), (T, TEXTURE_GEN_T)] {
                glTexGeni(axis, TEXTURE_GEN_MODE, OBJECT_LINEAR as i32);
                glEnable(generated);
            }
        }
    }

    pub fn change_state(&mut self) {
        const COMPARISONS: [u32; 6] = [LESS, LEQUAL, GREATER, EQUAL, NOTEQUAL, ALWAYS];
        let (is_on, [x, y, width, height]) = (self.random.one_in(3), self.rect_in(WINDOW));
        let mask = [(); 4].map(|()| u8::from(!is_on || self.random.one_in(2)));
        let ops = [(); 3].map(|()| self.random.pick(&[KEEP, KEEP, REPLACE, INCR, DECR_WRAP, INVERT, ZERO]));
        unsafe {
            match self.below(8) {
                0 => _ = (set(SCISSOR_TEST, is_on), glScissor(x, y, width, height)),
                1 => _ = (set(DEPTH_TEST, !is_on), glDepthFunc(self.random.pick(&COMPARISONS))),
                2 => glDepthMask((!is_on).into()),
                3 => _ = (set(STENCIL_TEST, is_on), glStencilFunc(self.random.pick(&COMPARISONS), self.below(3), 3)),
                4 => glStencilOp(ops[0], ops[1], ops[2]),
                5 => glStencilMask(if is_on { self.below(256) as u32 } else { !0 }),
                _ => glColorMask(mask[0], mask[1], mask[2], mask[3]),
            }
        }
    }

    /// Its depth lies between those that draws have.
    pub fn clear(&mut self) {
        let [r, g, b, a] = self.color().map(|byte| f32::from(byte) / 255.0);
        let buffers = [COLOR_BUFFER_BIT, DEPTH_BUFFER_BIT, STENCIL_BUFFER_BIT];
        unsafe {
            glClearColor(r, g, b, a);
            glClearDepth(f64::from(self.random.pick(&[32, 32, 17, 0])) / 32.0);
            glClearStencil(self.random.pick(&[0, 0, 1, 255]));
            glClear(buffers.into_iter().filter(|_| !self.random.one_in(3)).sum());
        }
    }

    /// Maps a texture so that texels meet pixels one to one. Tells whether there was one that is not drawn to.
    fn apply_a_texture(&mut self) -> bool {
        let texture = self.random.below(self.textures.len());
        let [width, height] = self.textures[texture].size.map(|side| side as f32);
        let [across, up] = [(); 2].map(|()| (self.below(64) - 32) as f32);
        unsafe {
            glBindTexture(TEXTURE_2D, texture as u32 + 1);
            glTexGenfv(S, OBJECT_PLANE, [1.0 / width, 0.0, 0.0, across / width].as_ptr());
            glTexGenfv(T, OBJECT_PLANE, [0.0, 1.0 / height, 0.0, up / height].as_ptr());
        }
        !self.framebuffers[self.drawn].textures.contains(&texture)
    }

    pub fn draw(&mut self) {
        let (is_textured, has_shader) = (self.random.one_in(3) && self.apply_a_texture(), self.random.one_in(4));
        let combining = if self.draws_to_bytes() { self.below(6) } else { -1 };
        set(TEXTURE_2D, is_textured);
        set(BLEND, combining == 0);
        set(COLOR_LOGIC_OP, combining == 1);
        unsafe {
            glUseProgram(if has_shader { self.programs[usize::from(is_textured)] } else { 0 });
            if has_shader && !is_textured {
                glUniform4fv(0, 1, self.color().map(|byte| f32::from(byte) / 255.0).as_ptr());
            }
            self.send_rectangles();
            glUseProgram(0);
            glDisable(TEXTURE_2D);
            glDisable(BLEND);
            glDisable(COLOR_LOGIC_OP);
        }
    }

    fn send_rectangles(&mut self) {
        let (quad, (buffer, first, count)) = (self.quad(false), self.rectangles_of_a_buffer());
        let immediately = || unsafe {
            glBegin(QUADS);
            quad.iter().for_each(|vertex| _ = (color(vertex.color), glVertex3fv(vertex.position.as_ptr())));
            glEnd();
        };
        unsafe {
            match self.below(7) {
                0 => immediately(),
                1 => _ = (list(1, immediately), glCallList(1)),
                2 => _ = (glBindBuffer(ARRAY_BUFFER, 0), point_arrays_at(bytes(&quad)), glDrawArrays(QUADS, 0, 4)),
                way => {
                    glBindBuffer(ARRAY_BUFFER, buffer);
                    glBindBuffer(ELEMENT_ARRAY_BUFFER, INDEX_BUFFER);
                    point_arrays_at(null());
                    match way {
                        3 => {
                            glDrawElements(QUADS, 4 * count as i32, UNSIGNED_INT, null::<u8>().wrapping_add(16 * first))
                        }
                        _ => glDrawArrays(QUADS, 4 * first as i32, 4 * count as i32),
                    }
                }
            }
        }
    }

    /// Runs a command that draws pixels at a random place. Mesa counts its own quads for some, so no query is active.
    fn at_a_raster_position(&mut self, command: impl FnOnce(&mut Player)) {
        let [x, y, z] = [WINDOW[0], WINDOW[1], 15].map(|bound| self.below(bound) as f32);
        color(self.color());
        unsafe { glWindowPos3f(x, y, (1.0 + z) / 16.0) };
        if !self.is_counting {
            command(self);
        }
    }

    pub fn draw_pixels(&mut self) {
        let [_, _, width, height] = self.rect_in(WINDOW);
        self.at_a_raster_position(|player| {
            player.with_pixels(width * height, |pixels| unsafe {
                glDrawPixels(width, height, RGBA, UNSIGNED_BYTE, pixels)
            })
        });
    }

    pub fn bitmap(&mut self) {
        let bits = self.random.bytes(4 * 20);
        self.at_a_raster_position(|_| unsafe { glBitmap(30, 20, 0.0, 0.0, 0.0, 0.0, bits.as_ptr()) });
    }

    /// Mesa's fast path for it ignores the colour mask, and a stencil test that changes no stencil value.
    pub fn copy_pixels(&mut self) {
        unsafe { (glColorMask(1, 1, 1, 1), glDisable(STENCIL_TEST)) };
        let [x, y, width, height] = self.rect_in(self.framebuffers[self.read].size);
        self.at_a_raster_position(|_| unsafe { glCopyPixels(x, y, width, height, COLOR) });
    }
}
