//! Assembles SPIR-V from the notation of its specification. A semicolon ends an instruction, as a line does.

use std::collections::HashMap;
use std::fmt::Debug;
use std::sync::LazyLock;

use spirv::*;

type Names = HashMap<String, u32>;

fn names<T: Debug>(from_number: fn(u32) -> Option<T>) -> Names {
    (0..7000).filter_map(|number| Some((format!("{:?}", from_number(number)?), number))).collect()
}

/// The number of a word among the operands of an instruction.
fn enumerant(op: &str, word: &str) -> u32 {
    static KINDS: LazyLock<[(&str, Names); 7]> = LazyLock::new(|| {
        [
            ("Capability", names(Capability::from_u32)),
            ("EntryPoint", names(ExecutionModel::from_u32)),
            ("ExecutionMode", names(ExecutionMode::from_u32)),
            (
                "Decorate MemberDecorate",
                names(BuiltIn::from_u32).into_iter().chain(names(Decoration::from_u32)).collect(),
            ),
            ("TypePointer Variable", names(StorageClass::from_u32)),
            ("ExtInst", names(GlslStd450Op::from_u32)),
            ("opcode SpecConstantOp", names(Op::from_u32)),
        ]
    });
    let kind = KINDS.iter().find(|(ops, _)| ops.split(' ').any(|it| it == op));
    *kind.and_then(|(_, names)| names.get(word)).unwrap_or_else(|| panic!("{op} has no operand {word}"))
}

pub fn assemble(text: &str) -> Vec<u32> {
    let (mut module, mut ids) = (vec![MAGIC_NUMBER, 0x1_0000, 0, 0, 0], HashMap::new());
    for line in text.split(['\n', ';']).filter(|line| !line.trim().is_empty()) {
        let mut words: Vec<_> = line.split_whitespace().collect();
        if let [result, "=", op, ..] = words[..] {
            let has_type = !op.starts_with("OpType") && !["OpLabel", "OpExtInstImport"].contains(&op);
            words.drain(..2);
            words.insert(1 + usize::from(has_type), result);
        }
        let (op, start) = (&words[0]["Op".len()..], module.len());
        module.push(enumerant("opcode", op));
        for &word in &words[1..] {
            let fresh = ids.len() as u32 + 1;
            match (word.as_bytes(), word.parse::<i64>(), word.parse::<f32>()) {
                ([b'%', ..], ..) => module.push(*ids.entry(word).or_insert(fresh)),
                ([b'"', text @ .., b'"'], ..) => {
                    module.extend([text, &[0; 4]].concat().as_chunks().0.iter().map(|&it| u32::from_le_bytes(it)))
                }
                (_, Ok(integer), _) => module.push(integer as u32),
                (_, _, Ok(real)) => module.push(real.to_bits()),
                _ => module.push(enumerant(op, word)),
            }
        }
        module[start] |= ((module.len() - start) as u32) << 16;
    }
    module[3] = ids.len() as u32 + 1;
    module
}
