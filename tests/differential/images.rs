//! Steps on textures and framebuffers.

use crate::buffers::PIXEL_BUFFER;
use crate::gl::*;
use crate::player::{Player, WINDOW};

/// The sizes of the textures. Each framebuffer object has the size of two of them. The last is too large to be copied
/// when it changes, and the one before is compressed.
const SIZES: [[i32; 2]; 8] = [[64, 64], [64, 64], [130, 70], [130, 70], [256, 129], [256, 129], [64, 32], [300, 256]];
const COMPRESSED: usize = 6;
const BYTE_FORMATS: [u32; 6] = [RGBA8, RGBA8, RGBA8, RGB8, R8, RG8];
/// A byte survives in each channel of these, but sums are rounded in ways that drivers may choose.
const WIDE_FORMATS: [u32; 8] = [RGBA16, RG16, R16, RGBA16F, R16F, RGBA32F, RG32F, R32F];
/// These are only sampled.
const GREY_FORMATS: [u32; 5] = [LUMINANCE8, LUMINANCE8_ALPHA8, INTENSITY8, LUMINANCE16, ALPHA8];
const WRAP_MODES: [u32; 3] = [REPEAT, CLAMP_TO_EDGE, MIRRORED_REPEAT];

pub struct Texture {
    pub size: [i32; 2],
    format: u32,
}

pub struct Framebuffer {
    pub size: [i32; 2],
    /// The indices of its colour attachments.
    pub textures: Vec<usize>,
    depth_format: u32,
}

impl Player {
    pub fn set_up_images(&mut self) {
        unsafe { (glPixelStorei(UNPACK_ALIGNMENT, 4), glPixelStorei(PACK_ALIGNMENT, 1)) };
        for (index, size) in SIZES.into_iter().enumerate() {
            self.textures.push(Texture { size, format: NONE });
            self.specify(index, false);
        }
        self.framebuffers.push(Framebuffer { size: WINDOW, textures: Vec::new(), depth_format: DEPTH24_STENCIL8 });
        for name in 1..=3 {
            let (size, depth_format) = (
                SIZES[2 * name - 2],
                self.random.pick(&[DEPTH24_STENCIL8, DEPTH24_STENCIL8, DEPTH_COMPONENT16, DEPTH_COMPONENT32]),
            );
            let attachment = if depth_format == DEPTH24_STENCIL8 { DEPTH_STENCIL_ATTACHMENT } else { DEPTH_ATTACHMENT };
            self.framebuffers.push(Framebuffer { size, textures: Vec::new(), depth_format });
            unsafe {
                glBindFramebuffer(FRAMEBUFFER, name as u32);
                glBindRenderbuffer(RENDERBUFFER, name as u32);
                glRenderbufferStorage(RENDERBUFFER, depth_format, size[0], size[1]);
                glFramebufferRenderbuffer(FRAMEBUFFER, attachment, RENDERBUFFER, name as u32);
            }
            self.drawn = name;
            self.attach();
            unsafe { glClear(DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT) };
        }
        self.drawn = 0;
        unsafe {
            (glBindFramebuffer(FRAMEBUFFER, 0), glClear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT))
        };
    }

    /// Gives `command` a pointer to RGBA bytes: in the program's memory, or in the pixel buffer.
    pub fn with_pixels(&mut self, count: i32, command: impl FnOnce(*const u8)) {
        if self.framebuffers.len() > 1 && self.random.one_in(4) {
            unsafe {
                (glBindBuffer(PIXEL_UNPACK_BUFFER, PIXEL_BUFFER), command(null()), glBindBuffer(PIXEL_UNPACK_BUFFER, 0))
            };
        } else {
            command(self.random.bytes(4 * count as usize).as_ptr());
        }
    }

    /// DXT1 blocks whose texels all have one of the two end colours, since drivers may round the others differently.
    fn blocks(&mut self, width: i32, height: i32) -> Vec<u8> {
        let mut blocks = self.random.bytes((width * height / 2) as usize);
        blocks.chunks_exact_mut(8).for_each(|block| block[4..].iter_mut().for_each(|indices| *indices &= 0x55));
        blocks
    }

    fn specify(&mut self, index: usize, may_use_buffer: bool) {
        let formats = [&BYTE_FORMATS[..], &BYTE_FORMATS, &WIDE_FORMATS, &GREY_FORMATS];
        let kind = self.random.below(if index < COMPRESSED { 3 } else { 4 });
        let (format, [width, height]) = (self.random.pick(formats[kind]), SIZES[index]);
        let wrap = self.random.pick(&WRAP_MODES);
        let specify = |pixels| unsafe {
            glTexImage2D(TEXTURE_2D, 0, format as i32, width, height, 0, RGBA, UNSIGNED_BYTE, pixels);
        };
        self.textures[index].format = format;
        unsafe {
            glBindTexture(TEXTURE_2D, index as u32 + 1);
            for (name, value) in [(TEXTURE_MIN_FILTER, NEAREST), (TEXTURE_MAG_FILTER, NEAREST), (TEXTURE_WRAP_S, wrap)]
            {
                glTexParameteri(TEXTURE_2D, name, value as i32);
            }
            if index == COMPRESSED {
                let (blocks, format) = (self.blocks(width, height), COMPRESSED_RGB_S3TC_DXT1_EXT);
                glCompressedTexImage2D(TEXTURE_2D, 0, format, width, height, 0, blocks.len() as i32, bytes(&blocks));
            } else if may_use_buffer {
                self.with_pixels(width * height, specify);
            } else {
                specify(self.random.bytes((4 * width * height) as usize).as_ptr());
            }
        }
    }

    pub fn replace_texture(&mut self) {
        let index = self.random.below(SIZES.len());
        if index >= COMPRESSED && self.random.one_in(2) {
            unsafe { glDeleteTextures(1, &(index as u32 + 1)) };
        }
        self.specify(index, true);
    }

    pub fn change_wrap_mode(&mut self) {
        let (index, wrap) = (self.random.below(SIZES.len()), self.random.pick(&WRAP_MODES));
        unsafe { glBindTexture(TEXTURE_2D, index as u32 + 1) };
        unsafe { glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_S, wrap as i32) };
    }

    pub fn update_texture(&mut self) {
        let index = self.random.below(SIZES.len());
        unsafe { glBindTexture(TEXTURE_2D, index as u32 + 1) };
        if index == COMPRESSED {
            let [x, y, width, height] = self.rect_in(SIZES[index].map(|side| side / 4)).map(|blocks| 4 * blocks);
            let (blocks, format) = (self.blocks(width, height), COMPRESSED_RGB_S3TC_DXT1_EXT);
            let len = blocks.len() as i32;
            return unsafe {
                glCompressedTexSubImage2D(TEXTURE_2D, 0, x, y, width, height, format, len, bytes(&blocks))
            };
        }
        let [x, y, width, height] = self.rect_in(SIZES[index]);
        self.with_pixels(width * height, |pixels| unsafe {
            glTexSubImage2D(TEXTURE_2D, 0, x, y, width, height, RGBA, UNSIGNED_BYTE, pixels);
        });
    }

    /// Gives the framebuffer object that is drawn to one of its two textures, or both.
    pub fn attach(&mut self) {
        let Some(first) = (2 * self.drawn).checked_sub(2) else { return };
        let textures = self.random.pick(&[&[0][..], &[1], &[0, 1], &[1, 0]]).iter().map(|which| first + which);
        self.framebuffers[self.drawn].textures = textures.collect();
        let textures = &self.framebuffers[self.drawn].textures;
        for slot in 0..2 {
            let name = textures.get(slot).map_or(0, |&index| index as u32 + 1);
            unsafe { glFramebufferTexture2D(DRAW_FRAMEBUFFER, COLOR_ATTACHMENT0 + slot as u32, TEXTURE_2D, name, 0) };
        }
        unsafe { glDrawBuffers(textures.len() as i32, [COLOR_ATTACHMENT0, COLOR_ATTACHMENT1].as_ptr()) };
    }

    pub fn draws_to_bytes(&self) -> bool {
        self.framebuffers[self.drawn].textures.iter().all(|&index| BYTE_FORMATS.contains(&self.textures[index].format))
    }

    pub fn bind_for_reading(&mut self, framebuffer: usize) {
        self.read = framebuffer;
        unsafe { glBindFramebuffer(READ_FRAMEBUFFER, framebuffer as u32) };
    }

    pub fn switch_target(&mut self) {
        let framebuffer = self.random.below(self.framebuffers.len());
        if self.random.one_in(3) {
            return self.bind_for_reading(framebuffer);
        }
        self.drawn = framebuffer;
        unsafe { glBindFramebuffer(DRAW_FRAMEBUFFER, framebuffer as u32) };
    }

    /// A rectangle of the read framebuffer, and the corner of one as large in an image of this size.
    fn rect_and_corner(&mut self, size: [i32; 2]) -> ([i32; 4], [i32; 2]) {
        let source = self.framebuffers[self.read].size;
        let rect = self.rect_in([0, 1].map(|axis| source[axis].min(size[axis])));
        (rect, [0, 1].map(|axis| self.below(size[axis] - rect[2 + axis] + 1)))
    }

    pub fn copy_to_texture(&mut self) {
        let index = self.random.below(SIZES.len());
        let ([x, y, width, height], [to_x, to_y]) = self.rect_and_corner(SIZES[index]);
        if index != COMPRESSED && !self.framebuffers[self.read].textures.contains(&index) {
            unsafe { glBindTexture(TEXTURE_2D, index as u32 + 1) };
            unsafe { glCopyTexSubImage2D(TEXTURE_2D, 0, to_x, to_y, x, y, width, height) };
        }
    }

    pub fn blit(&mut self) {
        let ([x, y, width, height], [x0, y0]) = self.rect_and_corner(self.framebuffers[self.drawn].size);
        let [y0, y1] = self.random.pick(&[[y0, y0 + height], [y0 + height, y0]]);
        let mut mask =
            self.random.pick(&[0, DEPTH_BUFFER_BIT, STENCIL_BUFFER_BIT, DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT]);
        // Drivers store the window's depth and stencil in an order of their own.
        if self.read * self.drawn == 0
            || self.framebuffers[self.read].depth_format != self.framebuffers[self.drawn].depth_format
        {
            mask = 0;
        }
        if self.read != self.drawn {
            unsafe {
                glBlitFramebuffer(x, y, x + width, y + height, x0, y0, x0 + width, y1, mask | COLOR_BUFFER_BIT, NEAREST)
            };
        }
    }

    fn read_all<T: Clone + Default>(&self, format: u32, kind: u32) -> Vec<T> {
        let [width, height] = self.framebuffers[self.read].size;
        let mut pixels = vec![T::default(); (width * height) as usize];
        unsafe { glReadPixels(0, 0, width, height, format, kind, pixels.as_mut_ptr().cast()) };
        pixels
    }

    pub fn read_color(&mut self) {
        let framebuffer = self.read;
        self.observe(format_args!("colours of framebuffer {framebuffer}"), self.read_all::<Pixel>(RGBA, UNSIGNED_BYTE));
    }

    pub fn read_color_to_buffer(&mut self) {
        let [x, y, width, height] = self.rect_in(self.framebuffers[self.read].size);
        unsafe {
            glBindBuffer(PIXEL_PACK_BUFFER, PIXEL_BUFFER);
            glReadPixels(x, y, width, height, RGBA, UNSIGNED_BYTE, null_mut());
            glBindBuffer(PIXEL_PACK_BUFFER, 0);
        }
    }

    pub fn read_depth_and_stencil(&mut self) {
        let framebuffer = self.read;
        let depths =
            self.read_all::<f32>(DEPTH_COMPONENT, FLOAT).into_iter().map(|depth| (depth * 4096.0).round() as u32);
        self.observe(format_args!("depths of framebuffer {framebuffer}"), depths.collect::<Vec<_>>());
        if self.framebuffers[framebuffer].depth_format == DEPTH24_STENCIL8 {
            let indices = self.read_all::<u8>(STENCIL_INDEX, UNSIGNED_BYTE);
            self.observe(format_args!("stencil of framebuffer {framebuffer}"), indices);
        }
    }

    pub fn read_texture(&mut self) {
        let index = self.random.below(SIZES.len());
        self.read_whole_texture(index);
    }

    pub fn read_whole_texture(&mut self, index: usize) {
        let (Texture { size: [width, height], format }, name) = (&self.textures[index], index as u32 + 1);
        let (mut texels, format) = (vec![CLEARED; (width * height) as usize], *format);
        unsafe { glBindTexture(TEXTURE_2D, name) };
        unsafe { glGetTexImage(TEXTURE_2D, 0, RGBA, UNSIGNED_BYTE, texels.as_mut_ptr().cast()) };
        self.observe(format_args!("texture {name}, of format {format:#x}"), texels);
    }
}
