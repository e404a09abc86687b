//! Which varyings a shaded vertex holds, and where.

use super::abi::{PLANE_VERTICES, VERTEX_BYTES};
use crate::shader::varying::{BACK_COLOR, BACK_COLOR_INDEX, COLOR, COLOR_INDEX, FOG, Interpolation, Varying};

/// One word of a shaded vertex. Slots are those of [`varying`](crate::shader::varying).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Word {
    Float(u8),
    /// A float times the vertex's w. Interpolating it with perspective, and dividing by w, is linear in the window.
    TimesW(u8),
    /// One of the two words of a [`Color::Packed`](super::color::Color::Packed), by the colour's first slot.
    Packed {
        color: u8,
        half: u8,
    },
}

impl Word {
    pub fn float(slot: usize) -> Word {
        Word::Float(slot as u8)
    }

    /// The word that a fragment shader's varying is interpolated from.
    pub fn of(varying: Varying) -> Word {
        match varying.interpolation {
            Interpolation::NoPerspective => Word::TimesW(varying.slot as u8),
            _ => Word::float(varying.slot),
        }
    }

    pub fn packed(color: usize) -> [Word; 2] {
        [0, 1].map(|half| Word::Packed { color: color as u8, half })
    }

    pub fn slot(self) -> usize {
        let (Word::Float(slot) | Word::TimesW(slot) | Word::Packed { color: slot, .. }) = self;
        slot.into()
    }

    /// Whether flat shading takes the word from the provoking vertex.
    pub fn is_color(self) -> bool {
        self.slot() < FOG
    }

    /// The word that back faces take in place of this one.
    pub fn back(self) -> Option<Word> {
        const TO_BACK: u8 = (BACK_COLOR - COLOR) as u8;
        match self {
            Word::Packed { color, half } if self.slot() < BACK_COLOR => {
                Some(Word::Packed { color: color + TO_BACK, half })
            }
            Word::Float(slot) if self.slot() < BACK_COLOR => Some(Word::Float(slot + TO_BACK)),
            Word::TimesW(slot) if self.slot() < BACK_COLOR => Some(Word::TimesW(slot + TO_BACK)),
            _ => (self.slot() == COLOR_INDEX).then(|| Word::float(BACK_COLOR_INDEX)),
        }
    }
}

/// The words that follow the position, four to a plane.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Layout {
    words: Vec<Word>,
}

impl Layout {
    pub fn new(mut words: Vec<Word>, two_sided: bool) -> Layout {
        if two_sided {
            words.extend(words.clone().into_iter().filter_map(Word::back));
        }
        Layout { words }
    }

    /// The same, followed by those of some words that it lacks.
    pub fn extended(&self, more: impl Iterator<Item = Word>) -> Layout {
        let mut words = self.words.clone();
        for word in more {
            if !words.contains(&word) {
                words.push(word);
            }
        }
        Layout { words }
    }

    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// The number of planes, counting that of the position.
    pub fn planes(&self) -> usize {
        1 + self.words.len().div_ceil(4)
    }

    /// The word's place among the others, if it is carried.
    #[inline]
    pub fn index(&self, word: Word) -> Option<usize> {
        self.words.iter().position(|&other| other == word)
    }

    /// Bytes from the vertex's position to the word, if it is carried.
    pub fn offset(&self, word: Word) -> Option<usize> {
        let index = self.index(word)?;
        Some((1 + index / 4) * PLANE_VERTICES * VERTEX_BYTES + index % 4 * 4)
    }
}
