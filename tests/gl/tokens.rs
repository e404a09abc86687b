//! Every token that an advertised version or extension brings is accepted by some call, unless it is only a result.

use std::collections::{BTreeSet, HashMap};
use std::ffi::CStr;

use crate::gl::*;
use crate::registry::advertised;
use crate::support::library::address;

/// Tokens that GL returns and never takes, by how their names start.
const RESULTS: &str = "INVALID_ STACK_OVERFLOW STACK_UNDERFLOW OUT_OF_MEMORY TABLE_TOO_LARGE TEXTURE_TOO_LARGE \
    FLOAT_VEC FLOAT_MAT INT_VEC BOOL SAMPLER_ SHADER_OBJECT INDEX UNSIGNED_NORMALIZED FRAMEBUFFER_COMPLETE \
    FRAMEBUFFER_INCOMPLETE FRAMEBUFFER_UN FRAMEBUFFER_DEFAULT SYNC_FENCE SIGNALED UNSIGNALED ALREADY_SIGNALED \
    TIMEOUT_EXPIRED CONDITION_SATISFIED WAIT_FAILED INT_SAMPLER UNSIGNED_INT_SAMPLER UNSIGNED_INT_VEC \
    GUILTY_CONTEXT INNOCENT_CONTEXT UNKNOWN_CONTEXT LOSE_CONTEXT NO_RESET CONTEXT_RELEASE_BEHAVIOR_FLUSH \
    SIGNED_NORMALIZED CONTEXT_LOST DOUBLE_VEC DOUBLE_MAT IMAGE_1D IMAGE_2D IMAGE_3D IMAGE_BUFFER IMAGE_CUBE INT_IMAGE \
    UNSIGNED_INT_IMAGE UNSIGNED_INT_ATOMIC_COUNTER IMAGE_CLASS IMAGE_FORMAT_COMPATIBILITY_BY VIEW_CLASS FULL_SUPPORT \
    CAVEAT_SUPPORT FRACTIONAL_ ISOLINES UNDEFINED_VERTEX";

/// A shader that has something for each query of a program's interfaces.
const SOURCE: &CStr = c"#version 430
    layout(binding = 0) uniform atomic_uint counter;
    subroutine uint Step(); subroutine(Step) uint next() { return atomicCounterIncrement(counter); }
    subroutine uniform Step chosen; uniform Block { vec4 place; };
    void main() { gl_Position = place * chosen(); }";

/// Tokens that their specifications allow only together with something that is not offered: vertex blending.
const DEPENDENT: &str = "WEIGHT_ARRAY_BUFFER_BINDING WEIGHT_ARRAY_BUFFER_BINDING_ARB";

fn needs_no_probe(name: &str) -> bool {
    let number = |prefix| name.strip_prefix(prefix)?.split('_').next()?.parse::<i32>().ok();
    let limits = [("DRAW_BUFFER", MAX_DRAW_BUFFERS), ("MATRIX", MAX_PROGRAM_MATRICES_ARB)];
    limits.into_iter().any(|(prefix, limit)| number(prefix).is_some_and(|index| index >= integer(limit)))
        || name.split('_').any(|word| word == "BIT" || word == "TOKEN")
        || ["ATTRIB_BITS", "BARRIER_BITS", "SHADER_BITS"].iter().any(|end| name.ends_with(end))
        || RESULTS.split_whitespace().any(|start| name.starts_with(start))
        || DEPENDENT.split_whitespace().any(|dependent| name == dependent)
}

/// Makes the call that some words spell, and tells whether its enums were known.
fn is_accepted(words: &str, token: u32, values: &HashMap<&str, u32>) -> bool {
    let (mut memory, mut integers, mut words) = ([0u64; 512], [0; 16], words.split_whitespace());
    let sources = [SOURCE.as_ptr()];
    let function = address(&format!("gl{}", words.next().unwrap()));
    for (integer, word) in integers.iter_mut().zip(words) {
        *integer = match word {
            "?" => token.into(),
            "&?" => &raw const token as u64,
            "$" => sources.as_ptr() as u64,
            "P" => memory.as_mut_ptr() as u64,
            _ => word.parse().unwrap_or_else(|_| values[word].into()),
        };
    }
    unsafe { call(function, integers, [0.0; 8]) };
    // An unknown internal format raises GL_INVALID_VALUE. These two raise it for having no object, and no module.
    let lacks_object = ["glObjectLabel", "glShaderBinary"].map(address).contains(&function);
    match error() {
        INVALID_VALUE => lacks_object,
        error => error != INVALID_ENUM,
    }
}

#[test]
fn every_advertised_token_is_accepted() {
    let text = String::from_utf8_lossy(khronos_api::GL_XML);
    let document = roxmltree::Document::parse(text.trim_start_matches('\u{feff}')).unwrap();
    let is_desktop = |node: &roxmltree::Node| node.attribute("api").is_none_or(|api| api == "gl");
    let enums = || document.descendants().filter(|node| node.has_tag_name("enum")).filter(is_desktop);
    let number = |text: &str| text.strip_prefix("0x").map_or(text.parse(), |hex| u32::from_str_radix(hex, 16)).ok();
    let values: HashMap<&str, u32> =
        enums().filter_map(|node| Some((&node.attribute("name")?[3..], number(node.attribute("value")?)?))).collect();

    let (_context, advertised) = (context(), advertised());
    let is_advertised = |node: &roxmltree::Node| {
        let part = node.parent().filter(is_desktop).and_then(|block| block.parent()?.attribute("name"));
        part.is_some_and(|part| advertised.iter().any(|name| name == part))
    };
    let names = enums().filter(is_advertised).map(|node| &node.attribute("name").unwrap()[3..]);
    let mut refused: BTreeSet<&str> = names.filter(|name| values.contains_key(name) && !needs_no_probe(name)).collect();
    assert!(refused.len() > 1500);

    for probe in include_str!("token_probes.txt").lines().filter(|line| !line.starts_with('#')) {
        let accepts = |token| {
            let mut calls = probe.split(';').map(|words| is_accepted(words, token, &values));
            let is_accepted = calls.by_ref().fold(false, |_, last| last);
            unsafe { glEndList() };
            error();
            is_accepted
        };
        let _context = context();
        assert!(!accepts(0x7777), "{probe} accepts anything");
        refused.retain(|name| !accepts(values[name]));
        assert!(!accepts(0x7777), "{probe} has come to accept anything");
    }
    assert_eq!(Vec::from_iter(refused), [""; 0]);
}

gl_tests! {
    fn the_old_name_of_replace_replaces() {
        upload(&[PURE_GREEN]);
        color(PURE_RED);
        glTexEnvi(TEXTURE_ENV, TEXTURE_ENV_MODE, REPLACE_EXT as i32);
        assert_eq!(covered(), PURE_GREEN);
    }

    /// The specifications of advertised extensions have these queries, though the registry does not list them there.
    fn queries_that_the_registry_omits_are_answered() {
        assert_eq!(answer(|out| { *out = 7; glGetIntegerv(CONTEXT_FLAGS, out) }), [0]);
        glBindBuffer(ARRAY_BUFFER, 1);
        for pname in [BUFFER_ACCESS_FLAGS, BUFFER_MAP_LENGTH, BUFFER_MAP_OFFSET] {
            assert_eq!(answer(|out| { *out = 7; glGetBufferParameteriv(ARRAY_BUFFER, pname, out) }), [0]);
        }
    }
}
