//! Saves a frame as a PNG file whose bytes depend on the picture alone.

use std::error::Error;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tilegl_render::{Blit, Format, Image, Renderer};

use crate::host;

static HAS_FAILED: AtomicBool = AtomicBool::new(false);

/// Whether some frame could not be saved.
pub fn has_failed() -> bool {
    HAS_FAILED.load(Ordering::Relaxed)
}

pub fn save(path: &Path, image: &Arc<Image>, is_indexed: bool, renderer: &mut Renderer) {
    if let Err(error) = resolved(image, renderer).and_then(|picture| write(path, &picture, is_indexed))
        && !HAS_FAILED.swap(true, Ordering::Relaxed)
    {
        host::say(format_args!("cannot save {}: {error}", path.display()));
    }
}

fn resolved(image: &Arc<Image>, renderer: &mut Renderer) -> Result<Arc<Image>, Box<dyn Error>> {
    let copy = Arc::new(Image::recycled(Format::Bgra8, image.width(), image.height(), 1).or(Err("out of memory"))?);
    renderer.blit(Blit::copy(image, image.rect(), &copy, 0, 0));
    renderer.settle(&copy);
    Ok(copy)
}

/// Alpha is left out, as a window leaves it out. A colour index becomes a grey.
fn write(path: &Path, picture: &Image, is_indexed: bool) -> Result<(), Box<dyn Error>> {
    path.parent().map(fs::create_dir_all).transpose()?;
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), picture.width(), picture.height());
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut file = encoder.write_header()?;
    let mut rows = file.stream_writer_with_size(1 << 16)?;
    let channels = if is_indexed { [2; 3] } else { [2, 1, 0] };
    for y in (0..picture.height()).rev() {
        let rgb = picture.row(y, 0).chunks_exact(4).flat_map(|bgra| channels.map(|channel| bgra[channel]));
        rows.write_all(&rgb.collect::<Vec<_>>())?;
    }
    rows.finish()?;
    Ok(file.finish()?)
}
