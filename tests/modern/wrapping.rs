//! A repeating texture filters across its left and right edges, whatever wrote the texels there (OpenGL 4.6, section 8.14.2).

use crate::steps::*;

const WIDTH: i32 = 128;
const LAYERS: i32 = 8;

/// The red halfway between the last and the first texel of a row, in a layer of the bound array.
fn red_at_seam(y: i32, layer: i32) -> f32 {
    let at = format!("vec3(0, {y}.5 / {WIDTH}., {layer})");
    (look_up("sampler2DArray", &format!("texture(t, {at})"))[0] * 255.0).round()
}

gl_tests! {
    fn every_kind_of_write_to_a_first_texel_shows_at_the_seam() {
        let ([array], texel) = (answer(|name| glCreateTextures(TEXTURE_2D_ARRAY, 1, name)), [200u8, 0, 0, 0]);
        glTextureStorage3D(array, 1, RGBA8, WIDTH, WIDTH, LAYERS);
        glClearTexImage(array, 0, RGBA, UNSIGNED_BYTE, null());
        glBindTextureUnit(0, array);
        set_filter(TEXTURE_2D_ARRAY, LINEAR);
        target_floats();
        let [source, destination] = answer(|names| glCreateFramebuffers(2, names));
        glNamedFramebufferTextureLayer(source, COLOR_ATTACHMENT0, array, 0, 0);
        let upload = |y, layer| glTextureSubImage3D(array, 0, 0, y, layer, 1, 1, 1, RGBA, UNSIGNED_BYTE, bytes(&texel));
        let attach = |layer| glNamedFramebufferTextureLayer(destination, COLOR_ATTACHMENT0, array, 0, layer);
        let writes: [&dyn Fn(i32, i32); 6] = [
            &upload,
            &|y, layer| {
                // A draw that has yet to read the texture makes the upload wait its turn.
                cover();
                upload(y, layer);
            },
            &|y, layer| glClearTexSubImage(array, 0, 0, y, layer, 1, 1, 1, RGBA, UNSIGNED_BYTE, bytes(&texel)),
            &|y, layer| glCopyImageSubData(array, TEXTURE_2D_ARRAY, 0, 0, 0, 0, array, TEXTURE_2D_ARRAY, 0, 0, y, layer, 1, 1, 1),
            &|y, layer| {
                attach(layer);
                glBlitNamedFramebuffer(source, destination, 0, 0, 1, 1, 0, y, 1, y + 1, COLOR_BUFFER_BIT, NEAREST);
            },
            &|_, layer| {
                attach(layer);
                glEnable(SCISSOR_TEST);
                glScissor(0, 0, 1, WIDTH);
                glClearNamedFramebufferfv(destination, COLOR, 0, [200.0 / 255.0, 0.0, 0.0, 0.0].as_ptr());
                glDisable(SCISSOR_TEST);
            },
        ];
        for (write, layer) in writes.into_iter().zip(0..) {
            let y = 9 * layer;
            assert_eq!(red_at_seam(y, layer), 0.0);
            write(y, layer);
            assert_eq!(red_at_seam(y, layer), 100.0, "write {layer}");
        }
    }
}
