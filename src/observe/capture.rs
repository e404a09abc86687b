//! Saves a frame as a PNG file whose bytes depend on the picture alone.

use std::error::Error;
use std::fs;
use std::io::Write;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tilegl_render::{Blit, Image, Renderer, Storage};

use crate::settings::Outcome;
use crate::{host, signals};

static HAS_FAILED: AtomicBool = AtomicBool::new(false);

/// Whether some frame could not be saved.
pub fn has_failed() -> bool {
    HAS_FAILED.load(Ordering::Relaxed)
}

pub fn save(path: &Path, image: &Arc<Image>, is_indexed: bool, renderer: &mut Renderer) {
    // The compressor keeps large tables on the stack.
    let compress = |picture: Arc<Image>| tilegl_host::on_own_stack(1 << 20, || encode(&picture, is_indexed));
    let file = resolved(image, renderer).and_then(compress);
    if let Err(error) = file.and_then(|bytes| Ok(write(path, &bytes)?))
        && !HAS_FAILED.swap(true, Ordering::Relaxed)
    {
        super::outcomes::record(Outcome::FailedToSave);
        host::say(format_args!("cannot save {}: {error}", path.display()));
    }
}

fn resolved(image: &Arc<Image>, renderer: &mut Renderer) -> Result<Arc<Image>, Box<dyn Error>> {
    let copy = Arc::new(Image::recycled(Storage::Bgra8, image.width(), image.height(), 1).or(Err("out of memory"))?);
    renderer.blit(Blit::copy(image, image.rect(), &copy, 0, 0));
    renderer.wait_for_writes(&copy);
    Ok(copy)
}

/// The file appears whole or not at all, even if the disk fills up.
fn write(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    path.parent().map(fs::create_dir_all).transpose()?;
    let draft = path.with_extension(format!("draft-{}", std::process::id()));
    let written = signals::without_write_signals(|| fs::write(&draft, bytes)).and_then(|()| fs::rename(&draft, path));
    written.inspect_err(|_| _ = fs::remove_file(&draft))
}

/// Alpha is left out, as a window leaves it out. A colour index becomes a grey.
fn encode(picture: &Image, is_indexed: bool) -> Result<Vec<u8>, Box<dyn Error>> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, picture.width(), picture.height());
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
    file.finish()?;
    Ok(bytes)
}
