//! The words of a module, and the instructions that they are cut into (SPIR-V 1.0, section 2.3).

use spirv::Op;

use super::Result;

const HEADER_WORDS: usize = 5;

/// A module whose header is right, and whose last instruction ends with its last word.
pub struct Module(Vec<u32>);

#[derive(Clone, Copy)]
pub(super) struct Instruction<'a> {
    /// `None` if no version of SPIR-V has the opcode.
    pub op: Option<Op>,
    pub operands: &'a [u32],
    /// The word of the module at which it starts.
    pub at: usize,
}

impl Module {
    /// The error says why the bytes are no module.
    pub fn new(bytes: &[u8]) -> std::result::Result<Self, &'static str> {
        let (words, []) = bytes.as_chunks() else { return Err("the length is no multiple of 4") };
        let mut this = Self(Vec::new());
        this.0.try_reserve_exact(words.len()).map_err(|_| "there is no memory for it")?;
        this.0.extend(words.iter().map(|&word| u32::from_ne_bytes(word)));
        if !matches!(this.0[..], [spirv::MAGIC_NUMBER, 0x1_0000..0x2_0000, _, _, _, ..]) {
            return Err("the header is not that of SPIR-V 1");
        }
        let end = this.instructions().last().map_or(HEADER_WORDS, |last| last.at + 1 + last.operands.len());
        if end == this.0.len() { Ok(this) } else { Err("an instruction has no words, or runs past the end") }
    }

    pub(super) fn instructions(&self) -> impl Iterator<Item = Instruction<'_>> {
        let mut next = HEADER_WORDS;
        std::iter::from_fn(move || {
            let (at, first) = (next, *self.0.get(next)?);
            next += (first >> 16) as usize;
            Some(Instruction { op: Op::from_u32(first & 0xFFFF), operands: self.0.get(at + 1..next)?, at })
        })
    }
}

impl<'a> Instruction<'a> {
    pub fn word(self, number: usize) -> Result<u32> {
        self.operands.get(number).copied().ok_or_else(too_few)
    }

    /// The operands from this one on.
    pub fn rest(self, first: usize) -> &'a [u32] {
        self.operands.get(first..).unwrap_or_default()
    }

    /// The string that starts at an operand, and the operands after it.
    pub fn text(self, first: usize) -> (Vec<u8>, &'a [u32]) {
        let bytes = self.rest(first).iter().flat_map(|word| word.to_le_bytes());
        let text: Vec<_> = bytes.take_while(|&byte| byte != 0).collect();
        let rest = self.rest(first + text.len() / 4 + 1);
        (text, rest)
    }

    /// Whether it only helps debuggers.
    pub fn is_debug(self) -> bool {
        use Op::*;
        let ops =
            [Nop, Source, SourceContinued, SourceExtension, Name, MemberName, String, Line, NoLine, ModuleProcessed];
        self.op.is_some_and(|op| ops.contains(&op))
    }
}

fn too_few() -> String {
    "the instruction has too few operands".into()
}

/// The first operands of a list.
pub(super) fn first<const N: usize>(operands: &[u32]) -> Result<[u32; N]> {
    operands.first_chunk().copied().ok_or_else(too_few)
}

pub(super) fn unsupported<T>() -> Result<T> {
    Err("OpenGL does not have this instruction, or not in this place or with these operands".into())
}
