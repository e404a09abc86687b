//! Reading the PNG files that tilegl writes.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

/// The rows of an RGB file, from the top.
pub fn read_png(path: &Path) -> Vec<Vec<[u8; 3]>> {
    let mut reader = png::Decoder::new(BufReader::new(File::open(path).unwrap())).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut bytes).unwrap();
    bytes.chunks(frame.line_size).map(|row| row.as_chunks().0.to_vec()).collect()
}
