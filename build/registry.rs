//! Reads the commands, constants, versions and extensions of `gl.xml`.

use roxmltree::{Document, Node};
use std::collections::BTreeMap;

pub struct Registry {
    /// By name, without the `gl` prefix.
    pub commands: BTreeMap<String, Command>,
    /// In the registry's order, without the `GL_` prefix.
    pub enums: Vec<(String, u32)>,
    /// The versions and extensions, by their full names.
    pub parts: BTreeMap<String, Part>,
}

pub struct Part {
    /// For a version, its API and its number.
    pub version: Option<(String, String)>,
    pub required: Vec<Block>,
    pub removed: Vec<Block>,
}

/// A `require` or `remove` element, which may hold for only one API or profile.
pub struct Block {
    pub api: Option<String>,
    pub profile: Option<String>,
    /// The full names of its commands, enums and types.
    pub items: Vec<String>,
}

impl Part {
    /// What it requires in any API, without the `gl` prefix.
    pub fn commands(&self) -> impl Iterator<Item = &str> {
        self.required.iter().flat_map(|block| &block.items).filter_map(|item| item.strip_prefix("gl"))
    }
}

pub struct Command {
    pub params: Vec<Param>,
    /// The Rust type of the result.
    pub result: &'static str,
    pub alias: Option<String>,
}

pub struct Param {
    pub name: String,
    /// The Rust type, with pointers as `RawIn<T>` and `RawOut<T>`.
    pub ty: String,
    pub c_type: String,
    /// For a pointer, the number of its values, if that is a constant or a multiple of another parameter.
    pub len: Option<String>,
}

impl Param {
    pub fn is_pointer(&self) -> bool {
        self.ty.contains('<')
    }

    /// `glTexImage2D` and its like declare their internal format as a `GLint`.
    pub fn is_enum(&self) -> bool {
        self.c_type == "GLenum" || self.name == "internalformat" && !self.is_pointer()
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

fn part(node: Node) -> Option<(String, Part)> {
    let text = |node: Node, name| node.attribute(name).map(String::from);
    let block = |block: Node| {
        let items = block.children().filter_map(|item| text(item, "name")).collect();
        Block { api: text(block, "api"), profile: text(block, "profile"), items }
    };
    let blocks = |tag| node.children().filter(|child| child.has_tag_name(tag)).map(block).collect();
    let version = text(node, "api").zip(text(node, "number"));
    Some((text(node, "name")?, Part { version, required: blocks("require"), removed: blocks("remove") }))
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
    let wrapper = if c_type.starts_with("const") { "RawIn" } else { "RawOut" };
    let ty = match c_type.matches('*').count() {
        0 => element.to_owned(),
        1 => format!("{wrapper}<{element}>"),
        _ => format!("{wrapper}<RawIn<{element}>>"),
    };
    let name = if matches!(&*name, "type" | "ref" | "in" | "box") { name + "_" } else { name.to_lowercase() };
    let len = node.attribute("len").filter(|len| !len.contains('(')).map(str::to_lowercase);
    Param { name, ty, c_type: c_type.trim().to_owned(), len }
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
