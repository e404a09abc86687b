//! Colour-index mode.

use crate::gl::*;

crate::c_functions! {
    fn OSMesaCreateContext(format: u32, share: usize) -> usize;
    fn OSMesaMakeCurrent(context: usize, buffer: *mut u8, kind: u32, width: i32, height: i32) -> bool;
    fn OSMesaDestroyContext(context: usize);
}

/// Draws into a buffer that was cleared to index 0x0f, and returns the index at its centre.
fn index_after(draw: impl FnOnce()) -> u8 {
    let mut buffer = [0; (SIDE * SIDE) as usize];
    unsafe {
        let context = OSMesaCreateContext(COLOR_INDEX, 0);
        assert!(OSMesaMakeCurrent(context, buffer.as_mut_ptr(), UNSIGNED_BYTE, SIDE, SIDE));
        assert_eq!([INDEX_MODE, INDEX_BITS, RED_BITS].map(integer), [1, 8, 0]);
        glClearIndex(15.0);
        glClear(COLOR_BUFFER_BIT);
        draw();
        let [index] = answer(|out| glReadPixels(SIDE / 2, SIDE / 2, 1, 1, COLOR_INDEX, UNSIGNED_BYTE, out));
        assert_eq!(error(), NO_ERROR);
        OSMesaDestroyContext(context);
        index
    }
}

fn cover_with(index: i32) {
    unsafe { glIndexi(index) };
    cover();
}

#[test]
fn an_index_is_written_modulo_the_buffer_and_under_the_mask() {
    assert_eq!(index_after(|| cover_with(0x1a5)), 0xa5);
    let masked = || {
        unsafe { glIndexMask(0xf0) };
        cover_with(0xa5);
    };
    assert_eq!(index_after(masked), 0xaf);
}

#[test]
fn the_logic_op_applies_to_indices() {
    let inverted = || unsafe {
        glEnable(INDEX_LOGIC_OP);
        glLogicOp(XOR);
        cover_with(0xff);
    };
    assert_eq!(index_after(inverted), 0xf0);
}

#[test]
fn lighting_moves_from_the_ambient_index_to_the_diffuse_one() {
    let lit = || unsafe {
        glMaterialiv(FRONT, COLOR_INDEXES, [20, 120, 200].as_ptr());
        glLightfv(LIGHT0, SPECULAR, [0.0; 4].as_ptr());
        glEnable(LIGHTING);
        glEnable(LIGHT0);
        glNormal3f(0.8, 0.0, 0.6);
        cover();
    };
    assert_eq!(index_after(lit), 80);
}

#[test]
fn fog_adds_its_index() {
    let fogged = || unsafe {
        glEnable(FOG);
        [(FOG_MODE, LINEAR as i32), (FOG_INDEX, 40), (FOG_END, 1)]
            .into_iter()
            .for_each(|(pname, value)| glFogi(pname, value));
        glTranslatef(0.0, 0.0, -0.25);
        cover_with(100);
    };
    assert_eq!(index_after(fogged), 110);
}

#[test]
fn drawn_indices_go_through_the_offset() {
    let drawn = || unsafe {
        glPixelTransferi(INDEX_OFFSET, 2);
        glWindowPos2i(SIDE / 2, SIDE / 2);
        glDrawPixels(1, 1, COLOR_INDEX, UNSIGNED_SHORT, bytes(&[77u16]));
        glPixelTransferi(INDEX_OFFSET, 0);
    };
    assert_eq!(index_after(drawn), 79);
}
