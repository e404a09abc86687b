//! The tables of `glPixelMap` (OpenGL 2.1, section 3.6.3).

use super::ClientBytes;
use super::Packed;
use crate::gl::prelude::*;
use tilegl_format::{DataType, Format, PixelType};

/// The most entries in a pixel map, a colour table or a histogram.
pub const MAX_TABLE: usize = 4096;
const COUNT: usize = 10;

pub struct PixelMaps([Vec<f32>; COUNT]);

impl Default for PixelMaps {
    fn default() -> Self {
        Self(std::array::from_fn(|_| vec![0.0]))
    }
}

impl PixelMaps {
    fn table(&self, map: u32) -> &[f32] {
        &self.0[(map - PIXEL_MAP_I_TO_I) as usize]
    }

    pub fn by_index(&self, map: u32, index: f32) -> f32 {
        let table = self.table(map);
        table[libm::roundf(index) as i32 as usize & (table.len() - 1)]
    }

    pub fn by_component(&self, map: u32, value: f32) -> f32 {
        let table = self.table(map);
        table[table_index(value, table.len())]
    }

    pub fn get(&self, pname: u32) -> Option<Values> {
        enum_index(pname, PIXEL_MAP_I_TO_I_SIZE, COUNT).ok().map(|index| self.0[index].len().values())
    }
}

/// The entry that a colour component selects in a table of `len` entries.
pub fn table_index(value: f32, len: usize) -> usize {
    (saturate(value) * (len - 1) as f32 + 0.5) as usize
}

/// How the entries of a map convert to and from the program's type.
fn entry_type(map: u32, data: DataType) -> (PixelType, bool) {
    let holds_integers = map <= PIXEL_MAP_S_TO_S && !data.is_float();
    (PixelType::plain(Format::Red, data), holds_integers)
}

impl Context {
    pub(crate) fn pixel_map(&mut self, map: u32, kind: DataType, data: ClientBytes) -> Result {
        let (index, len) = (enum_index(map, PIXEL_MAP_I_TO_I, COUNT)?, data.len.max(0) as usize / kind.bytes());
        let fits = (1..=MAX_TABLE).contains(&len) && (map > PIXEL_MAP_I_TO_A || len.is_power_of_two());
        require!(fits, INVALID_VALUE, "this map cannot have {len} entries");
        let Some(bytes) = self.unpack_bytes(&data)? else { return Ok(()) };
        let ((entry, holds_integers), mut numbers, mut integers) =
            (entry_type(map, kind), vec![[0.0; 4]; len], vec![0; len]);
        entry.decode_row(&bytes, &mut numbers);
        entry.decode_indices(&bytes, &mut integers);
        let value = |(number, integer): ([f32; 4], u32)| match map {
            _ if holds_integers => integer as f32,
            PIXEL_MAP_I_TO_I | PIXEL_MAP_S_TO_S => number[0],
            _ => saturate(number[0]),
        };
        self.maps.0[index] = numbers.into_iter().zip(integers).map(value).collect();
        Ok(())
    }

    pub(crate) fn get_pixel_map(&mut self, map: u32, kind: DataType) -> Result<Packed> {
        let table = self.maps.0[enum_index(map, PIXEL_MAP_I_TO_I, COUNT)?].clone();
        Ok(Packed::bytes(table.len() * kind.bytes(), kind.bytes(), move |bytes| match entry_type(map, kind) {
            (entry, true) => entry.encode_indices(&table.iter().map(|&index| index as u32).collect::<Vec<_>>(), bytes),
            (entry, false) => entry.encode_row(&table.iter().map(|&value| [value; 4]).collect::<Vec<_>>(), bytes),
        }))
    }
}
