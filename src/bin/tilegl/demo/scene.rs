//! The demo's scene: a tiled, lit torus knot that turns above a floor which fades into fog.

use std::f32::consts::TAU;

use glam::{Vec3, vec3};
use libm::{cosf, sinf};

use crate::client::Gl;
use crate::client::gl::*;

const KNOT_LIST: u32 = 1;
const TILES_TEXTURE: u32 = 1;
const SKY: [f32; 4] = [0.07, 0.09, 0.16, 1.0];

pub struct Scene<'a>(&'a Gl);

impl<'a> Scene<'a> {
    pub fn new(gl: &'a Gl) -> Self {
        gl.glBindTexture(TEXTURE_2D, TILES_TEXTURE);
        gl.glTexParameteri(TEXTURE_2D, GENERATE_MIPMAP, 1);
        gl.glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR_MIPMAP_LINEAR);
        gl.load_texture(&tiles());
        gl.glLightModeli(LIGHT_MODEL_COLOR_CONTROL, SEPARATE_SPECULAR_COLOR);
        gl.glMaterialfv(FRONT, SPECULAR, &[0.7; 4]);
        gl.glMaterialf(FRONT, SHININESS, 50.0);
        gl.glLightfv(LIGHT0, POSITION, &[-0.5, 0.8, 0.7, 0.0]);
        gl.glLightfv(LIGHT0, AMBIENT, &[0.15; 4]);
        gl.glFogfv(FOG_COLOR, &SKY);
        gl.glFogf(FOG_MODE, EXP2 as f32);
        gl.glFogf(FOG_DENSITY, 0.045);
        gl.glClearColor(SKY[0], SKY[1], SKY[2], SKY[3]);
        [TEXTURE_2D, LIGHTING, LIGHT0, COLOR_MATERIAL, DEPTH_TEST, FOG].into_iter().for_each(|it| gl.glEnable(it));
        gl.glNewList(KNOT_LIST, COMPILE);
        knot(gl);
        gl.glEndList();
        Self(gl)
    }

    pub fn draw(&self, [width, height]: [u16; 2], seconds: f32) {
        let (gl, half_width) = (self.0, 0.4 * f64::from(width) / f64::from(height));
        gl.glViewport(0, 0, width.into(), height.into());
        gl.glClear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
        gl.glMatrixMode(PROJECTION);
        gl.glLoadIdentity();
        gl.glFrustum(-half_width, half_width, -0.4, 0.4, 1.0, 100.0);
        gl.glMatrixMode(MODELVIEW);
        gl.glLoadIdentity();
        gl.glTranslatef(0.0, 0.0, -10.0);
        gl.glRotatef(14.0, 1.0, 0.0, 0.0);
        gl.glPushMatrix();
        gl.glRotatef(seconds * 25.0, 0.3, 1.0, 0.2);
        gl.glCallList(KNOT_LIST);
        gl.glPopMatrix();
        gl.glRotatef(seconds * 4.0 + 20.0, 0.0, 1.0, 0.0);
        floor(gl);
    }
}

/// Four tiles in two shades, with dark joints.
fn tiles() -> Vec<u32> {
    const SIDE: u32 = 128;
    let texel = |x: u32, y: u32| match () {
        () if x % (SIDE / 2) < 4 || y % (SIDE / 2) < 4 => 0x50,
        () if (x < SIDE / 2) == (y < SIDE / 2) => 0xff,
        () => 0xc8,
    };
    (0..SIDE * SIDE).map(|index| texel(index % SIDE, index / SIDE) * 0x0101_0101).collect()
}

fn floor(gl: &Gl) {
    gl.glColor3f(0.35, 0.42, 0.55);
    gl.glNormal3fv(&[0.0, 1.0, 0.0]);
    gl.glBegin(QUADS);
    for (x, z) in [(-1.0, 1.0), (1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)] {
        gl.glTexCoord2f(x * 20.0, z * 20.0);
        gl.glVertex3fv(&[x * 60.0, -3.6, z * 60.0]);
    }
    gl.glEnd();
}

/// A tube round the (2, 3) torus knot.
fn knot(gl: &Gl) {
    const ALONG: u16 = 240;
    const ROUND: u16 = 32;
    let centre = |angle: f32| {
        let radius = 1.7 + 0.75 * cosf(3.0 * angle);
        vec3(radius * cosf(2.0 * angle), radius * sinf(2.0 * angle), 0.9 * sinf(3.0 * angle))
    };
    let vertex = |along: u16, round: u16| {
        let (s, t) = (f32::from(along) / f32::from(ALONG), f32::from(round) / f32::from(ROUND));
        let tangent = (centre(s * TAU + 0.01) - centre(s * TAU - 0.01)).normalize();
        let across = tangent.cross(Vec3::Z).normalize();
        let normal = across * cosf(t * TAU) + tangent.cross(across) * sinf(t * TAU);
        let [red, green, blue] = [0.0, 0.33, 0.67].map(|phase| 0.62 + 0.38 * cosf((s + phase) * TAU));
        gl.glColor3f(red, green, blue);
        gl.glTexCoord2f(s * 40.0, t * 5.0);
        gl.glNormal3fv(&normal.to_array());
        gl.glVertex3fv(&(centre(s * TAU) + normal * 0.52).to_array());
    };
    for along in 0..ALONG {
        gl.glBegin(QUAD_STRIP);
        (0..=ROUND).for_each(|round| [along + 1, along].into_iter().for_each(|along| vertex(along, round)));
        gl.glEnd();
    }
}
