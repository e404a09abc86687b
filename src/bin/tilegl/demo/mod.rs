//! `tilegl demo`: draws through the library's C ABI, in a window if there is a display, else to a PNG.

mod scene;

use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Context as _, Result};
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{AtomEnum, ConnectionExt, PropMode};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;

use self::scene::Scene;
use crate::client::gl::RENDERER;
use crate::client::{Canvas, Gl, create_window};

const SIZE: [u16; 2] = [960, 540];

pub fn run(output: Option<PathBuf>, frames: Option<usize>) -> Result<()> {
    let gl = Gl::load()?;
    match x11rb::connect(None).ok().filter(|_| output.is_none()) {
        Some((connection, screen)) => animate(&gl, &connection, screen, frames.unwrap_or(usize::MAX)),
        None => save(&gl, &output.unwrap_or_else(|| "tilegl-demo.png".into())),
    }
}

fn save(gl: &Gl, path: &Path) -> Result<()> {
    let _canvas = Canvas::offscreen(gl, SIZE)?;
    Scene::new(gl).draw(SIZE, 1.0);
    let file = File::create(path).with_context(|| format!("cannot write {}", path.display()))?;
    let mut encoder = png::Encoder::new(BufWriter::new(file), SIZE[0].into(), SIZE[1].into());
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&gl.read_rgb_top_down(SIZE))?;
    writer.finish()?;
    println!("{} drew {}", gl.string(RENDERER), path.display());
    Ok(())
}

fn open_window(connection: &RustConnection, screen: usize) -> Result<u32> {
    let window = create_window(connection, screen, SIZE)?;
    let atom = |name: &[u8]| -> Result<u32> { Ok(connection.intern_atom(false, name)?.reply()?.atom) };
    let (protocols, delete) = (atom(b"WM_PROTOCOLS")?, atom(b"WM_DELETE_WINDOW")?);
    connection.change_property32(PropMode::REPLACE, window, protocols, AtomEnum::ATOM, &[delete])?;
    connection.change_property8(PropMode::REPLACE, window, AtomEnum::WM_NAME, AtomEnum::STRING, b"tilegl")?;
    connection.map_window(window)?.check()?;
    Ok(window)
}

fn animate(gl: &Gl, connection: &RustConnection, screen: usize, frames: usize) -> Result<()> {
    let canvas = Canvas::on_window(gl, open_window(connection, screen)?)?;
    println!("drawing with {}; press any key in the window to end", gl.string(RENDERER));
    let (scene, start, mut size) = (Scene::new(gl), Instant::now(), SIZE);
    for _ in 0..frames {
        while let Some(event) = connection.poll_for_event()? {
            match event {
                Event::ConfigureNotify(event) => size = [event.width, event.height],
                Event::KeyPress(_) | Event::ClientMessage(_) => return Ok(()),
                _ => {}
            }
        }
        scene.draw(size, start.elapsed().as_secs_f32());
        canvas.swap();
    }
    Ok(())
}
