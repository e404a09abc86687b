//! Walks the registry: everything that an advertised version or extension lists must be there.

use crate::gl::*;
use crate::support::library::address;
use std::collections::BTreeSet;

const STUB_REASON: &str = "no version or extension that is offered";

pub fn advertised() -> Vec<String> {
    let version = string(VERSION)[..3].replace('.', "_");
    let is_version = |part: &str| part.strip_prefix("GL_VERSION_").is_some_and(|number| *number <= *version);
    let versions = PARTS.iter().map(|&(part, _)| part).filter(|part| is_version(part));
    versions.chain(string(EXTENSIONS).split_whitespace()).map(str::to_owned).collect()
}

fn is_stub(name: &str) -> bool {
    reason_of_error(name).contains(STUB_REASON)
}

/// Calls a function with zeroes in a new context, and returns the debug message of its error, if any.
pub fn reason_of_error(name: &str) -> String {
    let _context = context();
    let mut reason = [0; 200];
    unsafe {
        glEnable(DEBUG_OUTPUT);
        call(address(name), [0; 16], [0.0; 8]);
        glGetDebugMessageLog(1, 200, null_mut(), null_mut(), null_mut(), null_mut(), null_mut(), reason.as_mut_ptr());
    }
    String::from_utf8_lossy(&reason).into_owned()
}

/// The enums that `glGet` takes, by the groups of the registry, among those that the advertised parts list.
fn queries(advertised: &[String]) -> BTreeSet<(String, u32)> {
    let text = String::from_utf8_lossy(khronos_api::GL_XML);
    let document = roxmltree::Document::parse(text.trim_start_matches('\u{feff}')).unwrap();
    let enums_of = |wanted: &dyn Fn(&str) -> bool| -> BTreeSet<&str> {
        let parents = document.descendants().filter(|node| node.attribute("name").is_some_and(wanted));
        parents.flat_map(|node| node.descendants().skip(1)).filter_map(|node| node.attribute("name")).collect()
    };
    let (gettable, listed) =
        (enums_of(&|name| name == "GetPName"), enums_of(&|name| advertised.iter().any(|part| part == name)));
    let value = |node: roxmltree::Node| {
        let name = node.attribute("name").filter(|name| gettable.contains(name) && listed.contains(name))?;
        Some((name.to_owned(), u32::from_str_radix(node.attribute("value")?.strip_prefix("0x")?, 16).ok()?))
    };
    document.descendants().filter_map(value).collect()
}

#[test]
fn every_advertised_function_is_built() {
    let advertised = (context(), advertised()).1;
    let parts = PARTS.iter().filter(|(part, _)| advertised.iter().any(|name| name == part));
    let names: BTreeSet<String> = parts.flat_map(|(_, names)| *names).map(|name| format!("gl{name}")).collect();
    assert!(names.len() > 600);
    assert_eq!(names.iter().filter(|name| is_stub(name)).collect::<Vec<_>>(), [""; 0]);
    assert!(is_stub("glGenPathsNV"));
}

gl_tests! {
    fn every_advertised_query_is_answered() {
        let queries = queries(&advertised());
        assert!(queries.len() > 250);
        let is_refused = |pname| (floats::<16>(pname), error()).1 != NO_ERROR;
        let is_refused_with_index = |pname| (glGetIntegeri_v(pname, 0, [0; 16].as_mut_ptr()), error()).1 != NO_ERROR;
        let refused = queries.into_iter().filter(|&(_, pname)| is_refused(pname) && is_refused_with_index(pname));
        assert_eq!(refused.map(|(name, _)| name).collect::<Vec<_>>(), [""; 0]);
    }

    fn every_function_that_the_registry_knows_is_exported() {
        let names = PARTS.iter().flat_map(|(_, names)| *names).map(|name| format!("gl{name}"));
        assert_eq!(names.filter(|name| address(name).is_null()).collect::<Vec<_>>(), [""; 0]);
    }
}
