//! `glXUseXFont`: the server draws each glyph, and a display list replays it with `glBitmap`.

use std::ffi::c_int;

use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::{
    ChangeGCAux, Char2b, Charinfo, ConnectionExt, CreateGCAux, ImageFormat, ImageOrder, QueryFontReply, Rectangle,
    Setup,
};

use super::context::binding;
use super::error::{Error, Request};
use crate::window::abi::exports;
use crate::window::x11::Connection;
use crate::window::x11::xlib::Xid;
use crate::{api, gl};

#[derive(Default)]
struct Glyph {
    metrics: Charinfo,
    /// Rows of whole bytes, the bottom one first, with the leftmost pixel in the high bit.
    bitmap: Vec<u8>,
}

fn size(metrics: &Charinfo) -> (u16, u16) {
    let side = |from: i32, to: i16| (i32::from(to) - from).clamp(0, i16::MAX.into()) as u16;
    (
        side(metrics.left_side_bearing.into(), metrics.right_side_bearing),
        side(-i32::from(metrics.descent), metrics.ascent),
    )
}

/// `None` for a character that the font lacks.
fn metrics(font: &QueryFontReply, code: i64) -> Option<Charinfo> {
    let code = u16::try_from(code).ok()?;
    let is_linear = font.max_byte1 == 0;
    let (row, column) = if is_linear { (0, code) } else { (code >> 8, code & 0xff) };
    let (rows, columns) =
        (font.min_byte1.into()..=font.max_byte1.into(), font.min_char_or_byte2..=font.max_char_or_byte2);
    if !rows.contains(&row) || !columns.contains(&column) {
        return None;
    }
    let index = usize::from(row - rows.start()) * columns.len() + usize::from(column - columns.start());
    if font.char_infos.is_empty() { Some(font.max_bounds) } else { font.char_infos.get(index).copied() }
}

/// Turns a one-bit image as the server sends it into a glyph's bitmap.
fn repack(setup: &Setup, image: &[u8], (width, height): (u16, u16)) -> Vec<u8> {
    let stride = usize::from(width).next_multiple_of(setup.bitmap_format_scanline_pad.into()) / 8;
    let is_swapped = setup.image_byte_order != setup.bitmap_format_bit_order;
    let swap = if is_swapped { usize::from(setup.bitmap_format_scanline_unit / 8) - 1 } else { 0 };
    let is_reversed = setup.bitmap_format_bit_order == ImageOrder::LSB_FIRST;
    let bytes = |y: usize| (0..usize::from(width).div_ceil(8)).map(move |x| image[y * stride + (x ^ swap)]);
    (0..height.into()).rev().flat_map(bytes).map(|byte| if is_reversed { byte.reverse_bits() } else { byte }).collect()
}

/// All requests go out before the first reply is read, so a distant server costs one round trip.
fn fetch(connection: &Connection, font: u32, codes: std::ops::Range<i64>) -> Option<Vec<Option<Glyph>>> {
    let info = connection.query_font(font).ok()?.reply().ok()?;
    let widest = Charinfo { left_side_bearing: info.min_bounds.left_side_bearing, ..info.max_bounds };
    let (pixmap, context, (width, height)) =
        (connection.generate_id().ok()?, connection.generate_id().ok()?, size(&widest));
    let root = connection.setup().roots[0].root;
    connection.create_pixmap(1, pixmap, root, width.max(1), height.max(1)).ok()?.ignore_error();
    let ink = CreateGCAux::new().font(font).foreground(1).background(0);
    connection.create_gc(context, pixmap, &ink).ok()?.ignore_error();
    let request = |code| {
        let metrics = metrics(&info, code)?;
        let (width, height) = size(&metrics);
        let text = [Char2b { byte1: (code >> 8) as u8, byte2: code as u8 }];
        // The text's own background need not cover all of the glyph's box.
        let clear = ChangeGCAux::new().foreground(0);
        let whole = Rectangle { x: 0, y: 0, width, height };
        connection.change_gc(context, &clear).ok()?.ignore_error();
        connection.poly_fill_rectangle(pixmap, context, &[whole]).ok()?.ignore_error();
        connection.change_gc(context, &clear.foreground(1)).ok()?.ignore_error();
        connection
            .image_text16(pixmap, context, -metrics.left_side_bearing, metrics.ascent, &text)
            .ok()?
            .ignore_error();
        Some((metrics, connection.get_image(ImageFormat::XY_PIXMAP, pixmap, 0, 0, width, height, 1).ok()?))
    };
    let requests: Vec<_> = codes.map(request).collect();
    connection.free_gc(context).ok()?.ignore_error();
    connection.free_pixmap(pixmap).ok()?.ignore_error();
    let glyphs = requests.into_iter().map(|request| {
        let (metrics, cookie) = request?;
        Some(Glyph { metrics, bitmap: repack(connection.setup(), &cookie.reply().ok()?.data, size(&metrics)) })
    });
    Some(glyphs.collect())
}

fn define(gl: &mut gl::Context, list: u32, glyph: Option<Glyph>) {
    let Glyph { metrics, bitmap } = glyph.unwrap_or_default();
    let (width, height) = size(&metrics);
    let origin = [-f32::from(metrics.left_side_bearing), metrics.descent.into()];
    gl.define_glyph(list, [width.into(), height.into()], origin, [metrics.character_width.into(), 0.0], &bitmap);
}

exports!(
    fn glXUseXFont(font: Xid, first: c_int, count: c_int, first_list: c_int) {
        Request::UseXFont.run(binding().map(|binding| binding.display), |display| {
            // No font has more characters than 16 bits can name.
            let codes = first.into()..i64::from(first) + i64::from(count.min(1 << 16));
            let glyphs = display.server.program.with(|connection| fetch(connection, font as u32, codes));
            let lists = (first_list as u32..=u32::MAX).zip(glyphs.ok_or(Error::Font)?);
            api::current::with(|gl| lists.for_each(|(list, glyph)| define(gl, list, glyph)));
            Ok(())
        })
    }
);
