//! The encoders against independent disassemblers.

use super::*;
use crate::target::Compiled;

/// Asserts that the code of every back end that this build has is valid, and keeps to that back end's CPU.
pub fn assert_decodes(program: &Program) {
    for (backend, rounding) in Backend::ALL.into_iter().flat_map(|it| [(it, Rounding::Fast), (it, Rounding::Exact)]) {
        match backend.compile(program, rounding) {
            Some(compiled) if backend == Backend::Neon => assert_is_arm(&compiled),
            Some(compiled) => assert_is_x86(&compiled, backend),
            None => {}
        }
    }
}

fn assert_is_x86(compiled: &Compiled, backend: Backend) {
    use iced_x86::CpuidFeature::*;
    let base = [INTEL8086, INTEL186, INTEL386, INTEL486, X64, SSE, SSE2, SSSE3, SSE4_1];
    let more: &[_] = match backend {
        Backend::Sse4 => &[],
        Backend::Avx2NoFma => &[POPCNT, AVX, AVX2],
        Backend::Avx2 => &[POPCNT, AVX, AVX2, FMA],
        _ => &[POPCNT, AVX, AVX2, FMA, AVX512F, AVX512BW, AVX512DQ, AVX512VL],
    };
    // A CPU that lacks `tzcnt` reads it as this one does.
    let options = iced_x86::DecoderOptions::NO_MPFX_0FBC;
    let decoder = iced_x86::Decoder::new(usize::BITS, &compiled.bytes[..compiled.instruction_bytes], options);
    let instructions: Vec<_> = decoder.into_iter().collect();
    for instruction in &instructions {
        assert!(!instruction.is_invalid(), "no instruction at {:#x}", instruction.ip());
        let is_allowed = instruction.cpuid_features().iter().all(|it| base.contains(it) || more.contains(it));
        assert!(is_allowed, "{instruction} is not for {backend:?}");
    }
    assert_eq!(instructions.len(), compiled.instructions);
    assert_eq!(instructions.last().unwrap().mnemonic(), iced_x86::Mnemonic::Ret);
}

fn arm_text(word: &[u8]) -> String {
    use yaxpeax_arch::{Decoder, U8Reader};
    let decoded = yaxpeax_arm::armv8::a64::InstDecoder::default().decode(&mut U8Reader::new(word));
    decoded.unwrap_or_else(|error| panic!("{word:02x?} is no instruction: {error}")).to_string()
}

fn assert_is_arm(compiled: &Compiled) {
    let texts: Vec<_> = compiled.bytes[..compiled.instruction_bytes].chunks(4).map(arm_text).collect();
    assert_eq!((texts.len(), &**texts.last().unwrap()), (compiled.instructions, "ret"));
    // The platform may keep x18 for itself, and x29 is the host's frame pointer.
    let is_reserved = |text: &&String| ["x18", "w18", "x29", "w29"].iter().any(|it| text.contains(&format!(" {it}")));
    assert_eq!(texts.iter().find(is_reserved), None);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn each_neon_opcode_is_what_its_name_says() {
    for (name, code) in crate::aarch64::codes::ALL {
        // The registers are 1 and 2, and a third is 0, so that no alias applies.
        let (text, name) = (arm_text(&(code | 2 << 5 | 1).to_le_bytes()), name.to_lowercase());
        let [mnemonic, elements] = [0, 1].map(|index| name.split('_').nth(index).unwrap());
        let (found, operands) = text.split_once(' ').unwrap();
        let result = operands.split(',').next().unwrap();
        assert!(found == mnemonic || (found, mnemonic) == ("mov", "dup"), "{name} is {text}");
        assert!(result.ends_with(elements) || result == format!("{elements}1"), "{name} is {text}");
    }
}
