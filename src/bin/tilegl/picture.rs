//! Reading PNG files, and finding where two pictures differ.

use std::fs::File;
use std::io::{BufReader, BufWriter};
use std::path::Path;
use std::str::FromStr;

use anyhow::{Context, Result, ensure};

/// No frame of tilegl's has a longer side.
const MAX_SIDE: u32 = 16384;
const MARK: [u8; 3] = [255, 0, 0];

/// How far a picture may be from the expected one.
#[derive(Clone, Copy, Default, Debug, PartialEq)]
pub struct Tolerance {
    /// A pixel differs if a channel is off by more than this.
    levels: u8,
    /// The share of the pixels that may differ.
    percent: f64,
}

impl FromStr for Tolerance {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let share = |text: &str| text.strip_suffix('%')?.parse().ok().filter(|percent| (0.0..100.0).contains(percent));
        let (levels, percent) =
            text.split_once(',').unwrap_or(if text.ends_with('%') { ("0", text) } else { (text, "0%") });
        let parsed = levels.parse().ok().zip(share(percent)).map(|(levels, percent)| Self { levels, percent });
        parsed.ok_or("it must be levels from 0 to 255, a share of the pixels, or both, like 3 or 0.5% or 3,0.5%")
    }
}

pub struct Picture {
    pub size: [u32; 2],
    pixels: Vec<[u8; 3]>,
}

/// Where a picture differs from another of its size.
pub struct Difference {
    pub pixels: usize,
    pub most_levels: u8,
    /// Those pixels in red, over a pale copy of the picture.
    pub marked: Picture,
}

impl Picture {
    /// It takes every kind of PNG file, since another program may have made it. Alpha is left out.
    pub fn read(path: &Path) -> Result<Self> {
        let decode = || -> Result<Self> {
            let mut decoder = png::Decoder::new(BufReader::new(File::open(path)?));
            decoder.set_transformations(png::Transformations::normalize_to_color8());
            let mut reader = decoder.read_info()?;
            let size: [u32; 2] = reader.info().size().into();
            ensure!(size.iter().all(|&side| side <= MAX_SIDE), "a side has more than {MAX_SIDE} pixels");
            let mut bytes = vec![0; reader.output_buffer_size().context("it is too large")?];
            let channels = reader.next_frame(&mut bytes)?.color_type.samples();
            let rgb = |pixel: &[u8]| if channels < 3 { [pixel[0]; 3] } else { [pixel[0], pixel[1], pixel[2]] };
            Ok(Self { size, pixels: bytes.chunks_exact(channels).map(rgb).collect() })
        };
        decode().with_context(|| format!("cannot read {}", path.display()))
    }

    pub fn write(&self, path: &Path) -> Result<()> {
        let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), self.size[0], self.size[1]);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        Ok(writer.finish()?)
    }

    /// `None` if the two are within the tolerance.
    pub fn difference(&self, expected: &Self, tolerance: Tolerance) -> Option<Difference> {
        let distance =
            |(a, b): (&[u8; 3], &[u8; 3])| (0..3).map(|channel| a[channel].abs_diff(b[channel])).fold(0, u8::max);
        let distances: Vec<u8> = self.pixels.iter().zip(&expected.pixels).map(distance).collect();
        let pixels = distances.iter().filter(|&&levels| levels > tolerance.levels).count();
        (100.0 * pixels as f64 > tolerance.percent * distances.len() as f64).then(|| {
            let pale = |pixel: &[u8; 3]| [192 + pixel.iter().map(|channel| channel / 12).sum::<u8>(); 3];
            let mark = |(pixel, &levels): (_, &u8)| if levels > tolerance.levels { MARK } else { pale(pixel) };
            let marked = Picture { size: self.size, pixels: self.pixels.iter().zip(&distances).map(mark).collect() };
            Difference { pixels, most_levels: distances.iter().copied().fold(0, u8::max), marked }
        })
    }
}
