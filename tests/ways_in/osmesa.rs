//! OSMesa's formats, types and pixel store.
#![allow(unsafe_code)]

use std::ffi::c_void;
use std::ptr::null_mut;

use crate::c_functions;

const RGBA: u32 = 0x1908;
const RGB: u32 = 0x1907;
const UNSIGNED_BYTE: u32 = 0x1401;
const ROW_LENGTH: i32 = 0x10;
const Y_UP: i32 = 0x11;
const COLOR_AND_DEPTH_BUFFER_BITS: u32 = 0x4100;

type Context = *mut c_void;

c_functions! {
    fn OSMesaCreateContext(format: u32, share: Context) -> Context;
    fn OSMesaCreateContextAttribs(attributes: *const i32, share: Context) -> Context;
    fn OSMesaMakeCurrent(context: Context, buffer: *mut u8, kind: u32, width: i32, height: i32) -> u8;
    fn OSMesaDestroyContext(context: Context);
    fn OSMesaPixelStore(name: i32, value: i32);
    fn OSMesaGetDepthBuffer(context: Context, width: &mut i32, height: &mut i32, bytes: &mut i32, at: &mut *const u32) -> u8;
    fn glClearColor(red: f32, green: f32, blue: f32, alpha: f32);
    fn glClear(mask: u32);
    fn glRectf(left: f32, bottom: f32, right: f32, top: f32);
    fn glFlush();
    fn OSMesaColorClamp(enable: u8);
    fn glDrawPixels(width: i32, height: i32, format: u32, kind: u32, pixels: &[f32; 4]);
}

/// Clears a one-pixel buffer to the bytes 0x33, 0x66, 0x99, 0xcc, and returns it.
fn cleared(format: u32, kind: u32, bytes: usize) -> Vec<u8> {
    let mut buffer = vec![0; bytes];
    // SAFETY: the buffer holds one pixel, and outlives the context.
    unsafe {
        let context = OSMesaCreateContext(format, null_mut());
        assert_eq!(OSMesaMakeCurrent(context, buffer.as_mut_ptr(), kind, 1, 1), 1);
        glClearColor(0.2, 0.4, 0.6, 0.8);
        glClear(COLOR_AND_DEPTH_BUFFER_BITS);
        glFlush();
        OSMesaDestroyContext(context);
    }
    buffer
}

#[test]
fn each_format_and_type_has_its_layout() {
    assert_eq!(cleared(RGBA, UNSIGNED_BYTE, 4), [0x33, 0x66, 0x99, 0xcc]);
    assert_eq!(cleared(1, UNSIGNED_BYTE, 4), [0x99, 0x66, 0x33, 0xcc], "BGRA");
    assert_eq!(cleared(2, UNSIGNED_BYTE, 4), [0xcc, 0x33, 0x66, 0x99], "ARGB");
    assert_eq!(cleared(RGB, UNSIGNED_BYTE, 3), [0x33, 0x66, 0x99]);
    assert_eq!(cleared(4, UNSIGNED_BYTE, 3), [0x99, 0x66, 0x33], "BGR");
    assert_eq!(cleared(5, 0x8363, 2), (6u16 << 11 | 25 << 5 | 19).to_le_bytes(), "RGB 565");
    assert_eq!(cleared(RGB, 0x1403, 6), [0x33, 0x33, 0x66, 0x66, 0x99, 0x99], "unsigned short");
    assert_eq!(cleared(RGBA, 0x1406, 16), [0.2f32, 0.4, 0.6, 0.8].map(f32::to_le_bytes).concat(), "float");
}

#[test]
fn buffers_of_shorts_and_floats_are_drawn_at_their_own_precision() {
    fn drawn<T: Copy + Default>(kind: u32, clamps: bool) -> [T; 4] {
        let mut pixel = [T::default(); 4];
        // SAFETY: the buffer holds one pixel, and outlives the context.
        unsafe {
            let context = OSMesaCreateContext(RGBA, null_mut());
            OSMesaMakeCurrent(context, pixel.as_mut_ptr().cast(), kind, 1, 1);
            OSMesaColorClamp(clamps.into());
            glDrawPixels(1, 1, RGBA, FLOAT, &[0.001, 0.3, 2.5, -1.0]);
            glFlush();
            OSMesaDestroyContext(context);
        }
        pixel
    }
    const FLOAT: u32 = 0x1406;
    assert_eq!(drawn::<u16>(0x1403, false)[..1], [66]);
    assert_eq!(drawn::<f32>(FLOAT, false), [0.001f32, 0.3, 2.5, -1.0]);
    assert_eq!(drawn::<f32>(FLOAT, true), [0.001f32, 0.3, 1.0, 0.0]);
}

#[test]
fn rows_follow_the_pixel_store_and_an_old_buffer_is_left_alone() {
    let (mut old, mut new) = ([7; 12], [7; 12]);
    // SAFETY: each buffer holds two rows of two pixels, and outlives the context.
    unsafe {
        let context = OSMesaCreateContext(RGB, null_mut());
        OSMesaMakeCurrent(context, old.as_mut_ptr(), UNSIGNED_BYTE, 1, 2);
        glClear(COLOR_AND_DEPTH_BUFFER_BITS);
        OSMesaMakeCurrent(context, new.as_mut_ptr(), UNSIGNED_BYTE, 1, 2);
        OSMesaPixelStore(ROW_LENGTH, 2);
        OSMesaPixelStore(Y_UP, 0);
        glRectf(-1.0, 0.0, 1.0, 1.0);
        glFlush();
        let mut depth = std::ptr::null();
        assert_eq!(OSMesaGetDepthBuffer(context, &mut 0, &mut 0, &mut 0, &mut depth), 1);
        assert_eq!(*depth, 0xff_ffff);
        OSMesaDestroyContext(context);
    }
    assert_eq!((old, new), ([7; 12], [255, 255, 255, 7, 7, 7, 0, 0, 0, 7, 7, 7]));
}

#[test]
fn what_is_not_offered_is_refused() {
    // SAFETY: the lists are terminated, and no call that is refused touches the buffer.
    unsafe {
        assert!(OSMesaCreateContext(99, null_mut()).is_null());
        assert!(OSMesaCreateContextAttribs([0x33, 0x99, 0].as_ptr(), null_mut()).is_null(), "no such profile");
        assert!(OSMesaCreateContextAttribs([0x36, 5, 0].as_ptr(), null_mut()).is_null(), "version 5");
        let context = OSMesaCreateContext(RGBA, null_mut());
        assert_eq!(OSMesaMakeCurrent(context, &mut 0, UNSIGNED_BYTE, 1 << 20, 1), 0);
        assert_eq!(OSMesaMakeCurrent(context, null_mut(), UNSIGNED_BYTE, 1, 1), 0);
        OSMesaDestroyContext(context);
        assert_eq!(OSMesaMakeCurrent(context, &mut 0, UNSIGNED_BYTE, 1, 1), 0);
    }
}

#[test]
fn a_context_that_is_left_or_released_writes_its_buffer() {
    let (mut left, mut released) = ([7; 3], [7; 3]);
    // SAFETY: each buffer holds one pixel, and outlives its context.
    unsafe {
        let contexts = [&mut left, &mut released].map(|buffer| {
            let context = OSMesaCreateContext(RGB, null_mut());
            OSMesaMakeCurrent(context, buffer.as_mut_ptr(), UNSIGNED_BYTE, 1, 1);
            glRectf(-1.0, -1.0, 1.0, 1.0);
            context
        });
        OSMesaMakeCurrent(null_mut(), null_mut(), 0, 0, 0);
        contexts.into_iter().for_each(|context| OSMesaDestroyContext(context));
    }
    assert_eq!([left, released], [[255; 3]; 2]);
}

#[test]
fn another_thread_can_take_a_context_that_was_not_released() {
    let (mut pixel, turn) = ([7u8; 3], std::sync::Barrier::new(2));
    // SAFETY: the buffer holds one pixel and outlives the context, which the threads use in turn.
    unsafe {
        let (context, buffer) = (OSMesaCreateContext(RGB, null_mut()) as usize, pixel.as_mut_ptr() as usize);
        let take = || OSMesaMakeCurrent(context as Context, buffer as *mut u8, UNSIGNED_BYTE, 1, 1);
        take();
        glClearColor(0.0, 1.0, 0.0, 0.0);
        std::thread::scope(|scope| {
            let worker = scope.spawn(|| {
                let is_taken = take();
                turn.wait();
                turn.wait();
                glClear(COLOR_AND_DEPTH_BUFFER_BITS);
                glFlush();
                is_taken
            });
            turn.wait();
            // This release must leave the context as the worker has it.
            OSMesaMakeCurrent(null_mut(), null_mut(), 0, 0, 0);
            turn.wait();
            assert_eq!(worker.join().unwrap(), 1);
        });
        OSMesaDestroyContext(context as Context);
    }
    assert_eq!(pixel, [0, 255, 0]);
}
