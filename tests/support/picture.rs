//! Reading PNG files.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

/// The rows of an RGB or RGBA file, from the top.
pub fn read_png(path: &Path) -> Vec<Vec<[u8; 3]>> {
    let mut reader = png::Decoder::new(BufReader::new(File::open(path).unwrap())).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut bytes).unwrap();
    let rgb = |row: &[u8]| row.chunks(frame.color_type.samples()).map(|it| [it[0], it[1], it[2]]).collect();
    bytes.chunks(frame.line_size).map(rgb).collect()
}
