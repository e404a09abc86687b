//! The precision of values across a polygon that is far larger than the view.

use crate::gl::*;

const PIXELS: usize = 128;

/// Looks down at a ground quad from two units above it. Gives the worst distance, in pixels, between a pixel's centre
/// and where the ground position that was interpolated for it projects to.
fn worst_drift(half_side: f32, pitch: f32, yaw: f32, first_corner: usize) -> f64 {
    let mut ground = vec![[0f32; 4]; PIXELS * PIXELS];
    let corners = [[-1.0, -1.0], [-1.0, 1.0], [1.0, 1.0], [1.0, -1.0]];
    unsafe {
        glLoadIdentity();
        glRotatef(pitch, 1.0, 0.0, 0.0);
        glTranslatef(0.0, -2.0, 0.0);
        glRotatef(yaw, 0.0, 1.0, 0.0);
        glBegin(QUADS);
        for [x, z] in (0..4).map(|corner| corners[(first_corner + corner) % 4].map(|sign: f32| sign * half_side)) {
            glColor3f(x, z, 0.0);
            glVertex3f(x, 0.0, z);
        }
        glEnd();
        glReadPixels(0, 0, PIXELS as i32, PIXELS as i32, RGBA, FLOAT, ground.as_mut_ptr().cast());
    }
    let ([(sin_pitch, cos_pitch), (sin_yaw, cos_yaw)], scale) =
        ([pitch, yaw].map(|degrees| f64::from(degrees).to_radians().sin_cos()), PIXELS as f64);
    let drift = |(index, &[x, z, ..]): (usize, &[f32; 4])| {
        let (x, z) = (f64::from(x), f64::from(z));
        let (right, back) = (x * cos_yaw + z * sin_yaw, z * cos_yaw - x * sin_yaw);
        let (up, distance) = (-2.0 * cos_pitch - back * sin_pitch, 2.0 * sin_pitch - back * cos_pitch);
        let off = |at: f64, pixel: usize| scale * (0.5 + at / distance) - (pixel as f64 + 0.5);
        off(right, index % PIXELS).hypot(off(up, index / PIXELS))
    };
    ground.iter().enumerate().map(drift).max_by(f64::total_cmp).unwrap()
}

gl_tests! {
    fn a_huge_clipped_ground_keeps_its_values_in_place() {
        glBindFramebuffer(FRAMEBUFFER, 1); glBindRenderbuffer(RENDERBUFFER, 1);
        glRenderbufferStorage(RENDERBUFFER, RGBA32F, PIXELS as i32, PIXELS as i32);
        glFramebufferRenderbuffer(FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, 1);
        glViewport(0, 0, PIXELS as i32, PIXELS as i32);
        glClampColor(CLAMP_VERTEX_COLOR, 0);
        glMatrixMode(PROJECTION); glFrustum(-0.05, 0.05, -0.05, 0.05, 0.1, 1e5); glMatrixMode(MODELVIEW);
        for (pitch, yaw) in [(30.0, 0.0), (40.0, 25.0), (55.0, 130.0), (80.0, 250.0)] {
            for first_corner in 0..4 {
                let drift = worst_drift(30_000.0, pitch, yaw, first_corner);
                assert!(drift < 0.15, "{drift} pixels at a pitch of {pitch} and a yaw of {yaw}");
            }
        }
    }
}
