//! Reads the commands and constants of `gl.xml`.

use roxmltree::{Document, Node};
use std::collections::BTreeMap;

pub struct Registry {
    /// By name, without the `gl` prefix.
    pub commands: BTreeMap<String, Command>,
    /// In the registry's order, without the `GL_` prefix.
    pub enums: Vec<(String, u32)>,
    /// The commands that each version and extension requires, by its full name.
    pub parts: BTreeMap<String, Vec<String>>,
}

pub struct Command {
    pub params: Vec<Param>,
    /// The Rust type of the result.
    pub result: &'static str,
    pub alias: Option<String>,
}

pub struct Param {
    pub name: String,
    /// The Rust type, with pointers as `In<T>` and `Out<T>`.
    pub ty: String,
    pub c_type: String,
}

impl Param {
    pub fn is_pointer(&self) -> bool {
        self.ty.contains('<')
    }
}

impl Registry {
    pub fn load() -> Self {
        let text = String::from_utf8_lossy(khronos_api::GL_XML);
        let document = Document::parse(text.trim_start_matches('\u{feff}')).expect("gl.xml is well formed");
        let within = |tag| document.root_element().children().filter(move |node| node.has_tag_name(tag));
        let members = |tag| within(tag).flat_map(|group| group.children().filter(Node::is_element));
        Self {
            commands: members("commands").map(command).collect(),
            enums: members("enums").filter_map(constant).collect(),
            parts: within("feature").chain(members("extensions")).filter_map(part).collect(),
        }
    }
}

fn part(node: Node) -> Option<(String, Vec<String>)> {
    let required = node.children().filter(|child| child.has_tag_name("require")).flat_map(|list| list.children());
    let commands = required.filter(|item| item.has_tag_name("command")).filter_map(|item| item.attribute("name"));
    Some((node.attribute("name")?.to_owned(), commands.map(|name| name[2..].to_owned()).collect()))
}

fn constant(node: Node) -> Option<(String, u32)> {
    if node.attribute("api").is_some_and(|api| api != "gl") {
        return None;
    }
    let text = node.attribute("value")?;
    let value = text.strip_prefix("0x").map_or(text.parse(), |digits| u32::from_str_radix(digits, 16)).ok()?;
    Some((node.attribute("name")?.strip_prefix("GL_")?.to_owned(), value))
}

fn command(node: Node) -> (String, Command) {
    let children = |tag| node.children().filter(move |child| child.has_tag_name(tag));
    let (name, result) = declaration(children("proto").next().expect("a command has a prototype"));
    let result = match result.trim() {
        "void" => "()",
        "GLboolean" => "bool",
        other if other.contains('*') => "usize",
        other => scalar(other),
    };
    let alias = children("alias").find_map(|alias| Some(alias.attribute("name")?[2..].to_owned()));
    (name[2..].to_owned(), Command { params: children("param").map(param).collect(), result, alias })
}

fn param(node: Node) -> Param {
    let (name, c_type) = declaration(node);
    let element = scalar(c_type.replace("const", "").replace('*', "").trim());
    let wrapper = if c_type.starts_with("const") { "In" } else { "Out" };
    let ty = match c_type.matches('*').count() {
        0 => element.to_owned(),
        1 => format!("{wrapper}<{element}>"),
        _ => format!("{wrapper}<In<{element}>>"),
    };
    let name = if matches!(&*name, "type" | "ref" | "in" | "box") { name + "_" } else { name.to_lowercase() };
    Param { name, ty, c_type: c_type.trim().to_owned() }
}

/// Splits a C declaration into its name and its type.
fn declaration(node: Node) -> (String, String) {
    let name = node.children().find(|child| child.has_tag_name("name")).expect("a declaration has a name");
    let c_type = node.children().take_while(|child| *child != name).filter_map(|child| child.text()).collect();
    (name.text().unwrap_or_default().to_owned(), c_type)
}

fn scalar(c_type: &str) -> &'static str {
    match c_type {
        "GLenum" | "GLuint" | "GLbitfield" | "GLhandleARB" => "u32",
        "GLint" | "GLsizei" => "i32",
        "GLfloat" | "GLclampf" => "f32",
        "GLdouble" | "GLclampd" => "f64",
        "GLfixed" | "GLclampx" => "Fixed",
        "GLboolean" => "Boolean",
        "GLubyte" | "GLchar" | "GLcharARB" | "void" => "u8",
        "GLbyte" => "i8",
        "GLshort" => "i16",
        "GLushort" | "GLhalfNV" => "u16",
        "GLint64" | "GLint64EXT" => "i64",
        "GLuint64" | "GLuint64EXT" => "u64",
        "GLintptr" | "GLsizeiptr" | "GLintptrARB" | "GLsizeiptrARB" => "isize",
        "GLDEBUGPROC" | "GLDEBUGPROCARB" | "GLDEBUGPROCKHR" => "Callback",
        _ => "usize",
    }
}
