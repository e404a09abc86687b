//! One API of a Khronos registry, with its declarations as C text.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use roxmltree::{Document, Node};

/// A version or an extension, and the names that it brings.
#[derive(Clone)]
pub struct Part {
    pub name: String,
    version: Option<f32>,
    pub types: Vec<String>,
    pub enums: Vec<String>,
    pub commands: Vec<String>,
}

pub struct Command {
    pub result: String,
    pub parameters: String,
}

pub struct Registry {
    parts: Vec<Part>,
    /// Each type's name and definition, after the types that it uses.
    pub types: Vec<(String, String)>,
    pub enums: HashMap<String, String>,
    pub commands: HashMap<String, Command>,
    /// The enums and commands that the core profile lacks.
    removed: HashSet<String>,
}

fn text(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

fn child_text(node: Node, tag: &str) -> Option<String> {
    node.descendants().find(|child| child.has_tag_name(tag)).map(text)
}

impl Registry {
    pub fn parse(xml: &[u8], api: &str) -> Self {
        let document = Document::parse(std::str::from_utf8(xml).unwrap()).unwrap();
        let applies =
            |node: &Node| node.attribute("api").is_none_or(|it| it == api) && node.attribute("profile") != Some("core");
        let within = |parent: &'static str| {
            document
                .descendants()
                .filter(move |it| it.parent().is_some_and(|it| it.has_tag_name(parent)))
                .filter(applies)
        };
        let part = |node: Node| {
            let required = node.children().filter(|it| it.has_tag_name("require")).filter(applies);
            let names = |tag| {
                let nodes = required.clone().flat_map(|it| it.children()).filter(|it| it.has_tag_name(tag));
                nodes.filter_map(|it| it.attribute("name")).map(String::from).collect()
            };
            let (name, version) =
                (node.attribute("name")?.into(), node.attribute("number").and_then(|it| it.parse().ok()));
            Some(Part { name, version, types: names("type"), enums: names("enum"), commands: names("command") })
        };
        let command = |node: Node| {
            let (name, prototype) = (child_text(node, "name")?, child_text(node, "proto")?);
            let parameters: Vec<_> = node.children().filter(|it| it.has_tag_name("param")).map(text).collect();
            let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
            Some((name.clone(), Command { result: prototype.strip_suffix(&name)?.into(), parameters }))
        };
        let definition =
            |node: Node| Some((node.attribute("name").map(String::from).or(child_text(node, "name"))?, text(node)));
        let constant = |node: Node| Some((node.attribute("name")?.into(), node.attribute("value")?.into()));
        Self {
            parts: within("registry").chain(within("extensions")).filter_map(part).collect(),
            types: within("types").filter_map(definition).filter(|(_, text)| text.contains("typedef")).collect(),
            enums: within("enums").filter_map(constant).collect(),
            commands: within("commands").filter_map(command).collect(),
            removed: within("remove").filter_map(|node| node.attribute("name")).map(String::from).collect(),
        }
    }

    /// The registry of the core profile. An extension keeps the names that it brings back.
    /// OpenGL 4 brings a few of those names back.
    pub fn without_removed(mut self) -> Self {
        for part in self.parts.iter_mut().filter(|part| part.version.is_some_and(|version| version < 4.0)) {
            part.enums.retain(|name| !self.removed.contains(name));
            part.commands.retain(|name| !self.removed.contains(name));
        }
        self
    }

    pub fn versions(&self, range: RangeInclusive<f32>) -> Vec<&Part> {
        self.parts.iter().filter(|part| part.version.is_some_and(|version| range.contains(&version))).collect()
    }

    pub fn extensions(&self, names: &[String]) -> Vec<&Part> {
        self.parts.iter().filter(|part| names.contains(&part.name)).collect()
    }
}
