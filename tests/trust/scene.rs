//! Draws a scene of random state, textures and geometry. Every call in it is valid.

use crate::gl::*;
use crate::random::Random;
use crate::support::Offscreen;

const SWITCHES: [u32; 24] = [
    ALPHA_TEST,
    BLEND,
    BLEND,
    CLIP_PLANE0,
    COLOR_LOGIC_OP,
    COLOR_MATERIAL,
    COLOR_SUM,
    CULL_FACE,
    DEPTH_CLAMP,
    DEPTH_TEST,
    DEPTH_TEST,
    FOG,
    LIGHT1,
    LIGHTING,
    LINE_SMOOTH,
    LINE_STIPPLE,
    NORMALIZE,
    POINT_SMOOTH,
    POINT_SPRITE,
    POLYGON_OFFSET_FILL,
    POLYGON_SMOOTH,
    POLYGON_STIPPLE,
    SCISSOR_TEST,
    STENCIL_TEST,
];
const FACTORS: [u32; 9] =
    [ZERO, ONE, ONE, SRC_ALPHA, ONE_MINUS_SRC_ALPHA, DST_COLOR, SRC_COLOR, ONE_MINUS_DST_ALPHA, CONSTANT_COLOR];
const COMPARISONS: [u32; 7] = [LESS, LEQUAL, LEQUAL, GREATER, NOTEQUAL, EQUAL, ALWAYS];
const WILD: [f32; 9] = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -1e30, 1e9, -32768.0, 1e-40, 0.0];

struct Painter<'a, 'b> {
    random: &'a mut Random<'b>,
    size: [i32; 2],
    /// Whether some coordinates are huge, tiny, infinite or no numbers.
    is_wild: bool,
}

/// Draws one scene in a context of its own, and returns the colours, the depths and the stencil values.
pub fn draw(random: &mut Random, is_wild: bool) -> Vec<u8> {
    let size = [(); 2].map(|()| 1 + random.below(150) as i32);
    let (_context, mut painter) = (Offscreen::new(size[0], size[1]), Painter { random, size, is_wild });
    unsafe {
        glPixelStorei(UNPACK_ALIGNMENT, 1);
        glEnable(LIGHT0);
        if painter.random.one_in(4) {
            painter.bind_framebuffer();
        }
        glClear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT);
        for _ in 0..24 {
            match painter.random.below(12) {
                0..3 => (0..3).for_each(|_| painter.change_state()),
                3..5 => painter.change_texture(),
                5..8 => painter.primitives(),
                8..10 => painter.sprites(),
                10 => painter.arrays(),
                _ => painter.pixels(),
            }
        }
        painter.read_back()
    }
}

impl Painter<'_, '_> {
    fn reals<const N: usize>(&mut self, low: f32, high: f32) -> [f32; N] {
        let random = &mut *self.random;
        [(); N].map(|()| if self.is_wild && random.one_in(12) { random.pick(&WILD) } else { random.between(low, high) })
    }

    /// x, y, width and height, partly outside the framebuffer.
    fn rectangle(&mut self) -> [i32; 4] {
        let [x, y] = self.size.map(|side| self.random.below(side as usize + 16) as i32 - 16);
        [x, y, 1 + self.random.below(70) as i32, 1 + self.random.below(70) as i32]
    }

    fn bind_framebuffer(&mut self) {
        const FORMATS: [u32; 9] = [RGBA8, RGBA8, RGB8, RGBA32F, SRGB8_ALPHA8, RG8, RGB10_A2, RGB16, RGBA16F];
        let (samples, format) = (self.random.pick(&[0, 4]), self.random.pick(&FORMATS));
        let depth = self.random.pick(&[NONE, NONE, DEPTH_COMPONENT16, DEPTH_COMPONENT32]);
        unsafe {
            glBindFramebuffer(FRAMEBUFFER, 1);
            for (name, format, point) in [
                (1, format, COLOR_ATTACHMENT0),
                (2, DEPTH24_STENCIL8, DEPTH_STENCIL_ATTACHMENT),
                (3, depth, DEPTH_ATTACHMENT),
            ]
            .into_iter()
            .filter(|&(_, format, _)| format != NONE)
            {
                glBindRenderbuffer(RENDERBUFFER, name);
                glRenderbufferStorageMultisample(RENDERBUFFER, samples, format, self.size[0], self.size[1]);
                glFramebufferRenderbuffer(FRAMEBUFFER, point, RENDERBUFFER, name);
            }
        }
    }

    fn change_state(&mut self) {
        let ([a, b, c, d], [x, y, width, height]) = (self.reals(0.0, 1.0), self.rectangle());
        let (random, size) = (&mut *self.random, self.size);
        let mut flag = || u8::from(!random.one_in(4));
        let flags = [flag(), flag(), flag(), flag()];
        unsafe {
            match random.below(30) {
                0..8 => glEnable(random.pick(&SWITCHES)),
                8..11 => glDisable(random.pick(&SWITCHES)),
                11 => glBlendFunc(SRC_ALPHA, ONE_MINUS_SRC_ALPHA),
                12 => glBlendFunc(random.pick(&FACTORS), random.pick(&FACTORS)),
                13 => (glBlendEquation(random.pick(&[FUNC_ADD, FUNC_SUBTRACT, MIN, MAX])), glBlendColor(a, b, c, d)).0,
                14 => (glDepthFunc(random.pick(&COMPARISONS)), glDepthMask(flags[0])).0,
                15 => glAlphaFunc(random.pick(&COMPARISONS), a),
                16 => glStencilFunc(random.pick(&COMPARISONS), random.below(3) as i32, 0xff),
                17 => glStencilOp(
                    random.pick(&[KEEP, INVERT]),
                    random.pick(&[KEEP, DECR_WRAP]),
                    random.pick(&[INCR, REPLACE]),
                ),
                18 => {
                    (glColorMask(flags[0], flags[1], flags[2], flags[3]), glLogicOp(CLEAR + random.below(16) as u32)).0
                }
                19 => glScissor(x, y, 2 * width, 2 * height),
                20 => glViewport(x / 4, y / 4, size[0] + width - 20 * i32::from(size[0] > 20), size[1] + height),
                21 => {
                    (
                        glFogi(FOG_MODE, random.pick(&[LINEAR, EXP, EXP2]) as i32),
                        glFogfv(FOG_COLOR, [a, b, c, d].as_ptr()),
                    )
                        .0
                }
                22 => (glLineWidth(random.between(0.5, 6.0)), glPointSize(random.between(0.5, 20.0))).0,
                23 => (glLineStipple(1 + x.abs() % 3, 0x3c5a), glPolygonStipple(random.bytes(128).as_ptr())).0,
                24 => {
                    (
                        glPolygonMode(random.pick(&[FRONT, BACK]), random.pick(&[POINT, LINE, FILL])),
                        glPolygonOffset(a, b),
                    )
                        .0
                }
                25 => glShadeModel(random.pick(&[FLAT, SMOOTH])),
                26 => glClipPlane(CLIP_PLANE0, [a - 0.5, b - 0.5, c - 0.5, d].map(f64::from).as_ptr()),
                27 => {
                    glLightfv(LIGHT1, random.pick(&[POSITION, DIFFUSE, SPECULAR]), [a, b, c, d].as_ptr());
                    glMaterialfv(FRONT_AND_BACK, SPECULAR, [d, c, b, a].as_ptr());
                    glMaterialf(FRONT_AND_BACK, SHININESS, random.between(0.0, 128.0));
                    glLightModeli(LIGHT_MODEL_TWO_SIDE, flags[0].into());
                }
                28 => glRotatef(40.0 * a, b, c, d),
                _ => (glClearColor(a, b, c, d), glClear(random.pick(&[COLOR_BUFFER_BIT, DEPTH_BUFFER_BIT]))).0,
            }
        }
    }

    fn change_texture(&mut self) {
        const FORMATS: [u32; 11] =
            [RGBA8, RGBA8, RGB8, RGB8, LUMINANCE_ALPHA, ALPHA, INTENSITY, RGBA16F, LUMINANCE16, RGB16, RGB10_A2];
        const WRAPS: [u32; 6] = [REPEAT, REPEAT, CLAMP, CLAMP_TO_EDGE, CLAMP_TO_BORDER, MIRRORED_REPEAT];
        const FILTERS: [u32; 6] =
            [NEAREST, LINEAR, LINEAR, NEAREST_MIPMAP_NEAREST, LINEAR_MIPMAP_NEAREST, LINEAR_MIPMAP_LINEAR];
        let random = &mut *self.random;
        let target =
            random.pick(&[TEXTURE_2D, TEXTURE_2D, TEXTURE_2D, TEXTURE_2D, TEXTURE_1D, TEXTURE_3D, TEXTURE_CUBE_MAP]);
        let border = i32::from(random.one_in(12));
        let [width, height] = [(); 2].map(|()| random.pick(&[1, 2, 3, 8, 16, 21, 32, 64]) + 2 * border);
        let format = random.pick(&FORMATS) as i32;
        unsafe {
            glActiveTexture(TEXTURE0 + u32::from(random.one_in(3)));
            [TEXTURE_1D, TEXTURE_2D, TEXTURE_3D, TEXTURE_CUBE_MAP].into_iter().for_each(|target| glDisable(target));
            glEnable(target);
            glBindTexture(target, target + random.below(2) as u32 * 0x10000);
            glTexParameteri(target, GENERATE_MIPMAP, 1);
            let mut texels = |count: i32| random.bytes(4 * count as usize);
            match target {
                TEXTURE_1D => {
                    glTexImage1D(target, 0, format, width, border, RGBA, UNSIGNED_BYTE, bytes(&texels(width)))
                }
                TEXTURE_2D => {
                    let texels = texels(width * height);
                    glTexImage2D(target, 0, format, width, height, border, RGBA, UNSIGNED_BYTE, bytes(&texels));
                }
                TEXTURE_3D => {
                    let texels = texels(width * height * 4);
                    glTexImage3D(target, 0, format, width, height, 4, border, RGBA, UNSIGNED_BYTE, bytes(&texels));
                }
                _ => (TEXTURE_CUBE_MAP_POSITIVE_X..=TEXTURE_CUBE_MAP_NEGATIVE_Z).for_each(|face| {
                    let texels = texels(width * width);
                    glTexImage2D(face, 0, format, width, width, border, RGBA, UNSIGNED_BYTE, bytes(&texels));
                }),
            }
            for wrap in [TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R] {
                glTexParameteri(target, wrap, random.pick(&WRAPS) as i32);
            }
            glTexParameteri(target, TEXTURE_MIN_FILTER, random.pick(&FILTERS) as i32);
            glTexParameteri(target, TEXTURE_MAG_FILTER, random.pick(&FILTERS[..3]) as i32);
            glTexParameterf(target, TEXTURE_MAX_ANISOTROPY, if random.one_in(8) { 4.0 } else { 1.0 });
            let mode = random.pick(&[MODULATE, MODULATE, REPLACE, DECAL, BLEND, ADD, COMBINE]);
            glTexEnvi(TEXTURE_ENV, TEXTURE_ENV_MODE, mode as i32);
            glTexEnvi(TEXTURE_ENV, COMBINE_RGB, random.pick(&[ADD_SIGNED, INTERPOLATE, SUBTRACT, DOT3_RGB]) as i32);
        }
    }

    /// Large primitives or a cloud of small ones, flat or in perspective, at once or through a list.
    fn primitives(&mut self) {
        let (mode, is_listed) =
            (self.random.pick(&[TRIANGLES, QUADS, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]), self.random.one_in(4));
        let (reach, depth) = (self.random.pick(&[0.05, 0.3, 1.5]), self.random.pick(&[0.0, 0.5, 1.2]));
        let ([x, y], count) = (self.reals(-1.0, 1.0), 3 + self.random.below(if reach < 1.0 { 90 } else { 9 }));
        let mut draw = || unsafe {
            glBegin(mode);
            for _ in 0..count {
                let [dx, dy, z, w] = self.reals(-1.0, 1.0);
                glColor4fv(self.reals::<4>(0.0, 1.0).as_ptr());
                glNormal3fv(self.reals::<3>(-1.0, 1.0).as_ptr());
                glMultiTexCoord3fv(TEXTURE1, self.reals::<3>(-2.0, 2.0).as_ptr());
                glTexCoord3fv(self.reals::<3>(-0.5, 1.5).as_ptr());
                glVertex4f(x + reach * dx, y + reach * dy, 1.1 * z, 1.0 + depth * w);
            }
            glEnd();
        };
        if is_listed { (list(1, draw), unsafe { glCallList(1) }).1 } else { draw() }
    }

    /// Rectangles that are aligned with the pixels, as 2D programs draw them.
    fn sprites(&mut self) {
        unsafe {
            glPushMatrix();
            glLoadIdentity();
            glOrtho(0.0, self.size[0].into(), 0.0, self.size[1].into(), -1.0, 1.0);
            for _ in 0..1 + self.random.below(6) {
                let [x, y, mut width, mut height] = self.rectangle();
                if self.random.one_in(2) {
                    [width, height] = [self.random.pick(&[8, 16, 32, 64]); 2];
                }
                let tint = if self.random.one_in(2) { [1.0; 4] } else { self.reals(0.0, 1.0) };
                glColor4fv(tint.as_ptr());
                glBegin(QUADS);
                for [s, t] in [[0, 0], [1, 0], [1, 1], [0, 1]] {
                    glTexCoord2i(s, t);
                    glVertex2i(x + s * width, y + t * height);
                }
                glEnd();
            }
            glPopMatrix();
        }
    }

    /// Indexed arrays. In buffer objects, a wild scene's indices and offsets point anywhere.
    fn arrays(&mut self) {
        let (count, in_buffers) = (1 + self.random.below(40), self.random.one_in(2));
        let may_stray = in_buffers && self.is_wild;
        let (mut positions, mut indices) = (vec![0.0; 3 * count], vec![0u32; 1 + self.random.below(60)]);
        positions.fill_with(|| self.reals::<1>(-1.2, 1.2)[0]);
        let random = &mut *self.random;
        indices.fill_with(|| match may_stray && random.one_in(4) {
            true => random.pick(&[count as u32, 1000, 0x1555_5556, i32::MAX as u32, u32::MAX]),
            false => random.below(count) as u32,
        });
        let (colors, texcoords) = (random.bytes(3 * count), random.bytes(2 * count));
        let mut place = |target, name, data: *const u8, len: usize| unsafe {
            glBindBuffer(target, if in_buffers { name } else { 0 });
            if !in_buffers {
                return data;
            }
            glBufferData(target, len as isize, data, random.pick(&[STATIC_DRAW, STREAM_DRAW]));
            (if may_stray && random.one_in(4) {
                random.pick(&[4, len - 1, len + 4096, 1 << (usize::BITS - 2)])
            } else {
                0
            }) as _
        };
        unsafe {
            glVertexPointer(3, FLOAT, 0, place(ARRAY_BUFFER, 1, bytes(&positions), 12 * count));
            glColorPointer(3, UNSIGNED_BYTE, 0, place(ARRAY_BUFFER, 2, bytes(&colors), 3 * count));
            glTexCoordPointer(1, SHORT, 0, place(ARRAY_BUFFER, 3, bytes(&texcoords), 2 * count));
            [VERTEX_ARRAY, COLOR_ARRAY, TEXTURE_COORD_ARRAY].into_iter().for_each(|array| glEnableClientState(array));
            let start = place(ELEMENT_ARRAY_BUFFER, 4, bytes(&indices), 4 * indices.len());
            glDrawElements(random.below(10) as u32, indices.len() as i32, UNSIGNED_INT, start);
            glColor4f(1.0, 1.0, 1.0, 1.0);
        }
    }

    fn pixels(&mut self) {
        let ([x, y, width, height], [from_x, from_y, ..]) = (self.rectangle(), self.rectangle());
        let [zoom_x, zoom_y] = if self.random.one_in(3) { self.reals(-2.0, 2.0) } else { [1.0; 2] };
        let (random, is_multisampled) = (&mut *self.random, integer(SAMPLES) > 0);
        unsafe {
            glWindowPos2i(x, y);
            glPixelZoom(zoom_x, zoom_y);
            match random.below(3) {
                0 => glBitmap(
                    width,
                    height,
                    0.0,
                    0.0,
                    0.0,
                    0.0,
                    bytes(&random.bytes(((width + 7) / 8 * height) as usize)),
                ),
                1 if !is_multisampled => {
                    glCopyPixels(from_x, from_y, width, height, random.pick(&[COLOR, DEPTH, STENCIL]))
                }
                _ => {
                    glDrawPixels(width, height, RGB, UNSIGNED_BYTE, bytes(&random.bytes((3 * width * height) as usize)))
                }
            }
        }
    }

    fn read_back(&mut self) -> Vec<u8> {
        let [width, height] = self.size;
        let read = |format, kind| {
            let mut plane = vec![0; (4 * width * height) as usize];
            unsafe { glReadPixels(0, 0, width, height, format, kind, plane.as_mut_ptr()) };
            plane
        };
        if integer(SAMPLES) > 0 {
            unsafe {
                glDisable(SCISSOR_TEST);
                glBindFramebuffer(DRAW_FRAMEBUFFER, 0);
                let buffers = COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT;
                glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, buffers, NEAREST);
                glBindFramebuffer(FRAMEBUFFER, 0);
            }
        }
        let planes = [read(RGBA, UNSIGNED_BYTE), read(DEPTH_STENCIL, UNSIGNED_INT_24_8)].concat();
        assert_eq!(error(), NO_ERROR);
        planes
    }
}
