//! Builds the open display list. Primitives that follow one another become one piece of geometry.

use super::geometry::{Geometry, MaterialChange};
use super::{Command, List, Node};
use crate::gl::lighting::set_bits;
use crate::gl::prelude::*;
use crate::gl::vertex::Stream;
use glam::Vec4;
use render::Topology;

pub struct Compiler {
    pub name: u32,
    pub executes: bool,
    nodes: Vec<Node>,
    /// Its vertices are those of whole primitives, or else all loose: outside any `glBegin` that it knows of.
    stream: Stream,
    /// The attributes that were set since the last command, a bit for each. The others take their values when the
    /// list runs, so they cannot be filled into earlier vertices.
    known: u64,
    /// The materials that were set since the last geometry, other than inside the open primitive.
    materials: Vec<MaterialChange>,
    /// Those that were set inside the open primitive, a bit for each slot.
    pending_materials: u64,
}

impl Compiler {
    pub fn new(name: u32, executes: bool) -> Self {
        Self {
            name,
            executes,
            nodes: Vec::new(),
            stream: Stream::default(),
            known: 0,
            materials: Vec::new(),
            pending_materials: 0,
        }
    }

    pub fn is_in_primitive(&self) -> bool {
        self.stream.open.is_some()
    }

    pub fn open_primitive(&self) -> Option<Topology> {
        self.stream.open
    }

    pub fn attribute(&mut self, slot: usize, size: u8, value: Vec4) -> Result {
        let is_known = self.known >> slot & 1 != 0;
        if !is_known || slot >= slot::MATERIAL && self.stream.would_vary(slot, value) {
            self.emit_finished()?;
        }
        if !is_known && self.stream.has_unfinished() {
            self.emit_all()?;
        }
        self.known |= 1 << slot;
        self.stream.set(slot, size, value)?;
        self.pending_materials |= u64::from(slot >= slot::MATERIAL) << slot;
        if self.is_in_primitive() { Ok(()) } else { self.note_materials() }
    }

    /// Notes that the primitives from the next on start with the pending materials.
    fn note_materials(&mut self) -> Result {
        let vertex = self.stream.finished_count();
        self.materials.try_reserve(self.pending_materials.count_ones() as usize)?;
        let slots = set_bits(std::mem::take(&mut self.pending_materials));
        self.materials.extend(slots.map(|slot| MaterialChange { vertex, slot, value: self.stream.current[slot] }));
        Ok(())
    }

    pub fn vertex(&mut self, size: u8, position: Vec4) -> Result {
        if !self.is_in_primitive() {
            self.emit_finished()?;
        }
        self.stream.push(size, position)
    }

    pub fn begin(&mut self, topology: Topology) -> Result {
        if self.is_in_primitive() {
            return self.command(&"glBegin", Box::new(move |gl| gl.begin(topology.to_gl())));
        }
        if self.stream.has_unfinished() {
            self.emit_all()?;
        }
        self.stream.open = Some(topology);
        Ok(())
    }

    pub fn end(&mut self) -> Result {
        if !self.is_in_primitive() {
            return self.command(&"glEnd", Box::new(Context::end));
        }
        self.stream.end();
        if self.stream.runs.is_empty() {
            // All that is left of an empty primitive is that it must not start inside another.
            return self.command(&"glBegin", Box::new(|gl| gl.outside_primitive()));
        }
        self.note_materials()
    }

    pub fn command(&mut self, name: CommandName, command: Command) -> Result {
        self.emit_all()?;
        self.known = 0;
        self.push(Node::Command(name, command))
    }

    pub fn finish(mut self) -> Result<List> {
        self.emit_all()?;
        self.nodes.shrink_to_fit();
        Ok(List(self.nodes))
    }

    fn push(&mut self, node: Node) -> Result {
        self.nodes.try_reserve(1)?;
        self.nodes.push(node);
        Ok(())
    }

    fn emit_geometry(&mut self) -> Result {
        let geometry = Geometry::new(&self.stream, self.known, std::mem::take(&mut self.materials));
        self.stream.discard_finished();
        self.push(Node::Geometry(Box::new(geometry?)))
    }

    fn emit_finished(&mut self) -> Result {
        if self.stream.runs.is_empty() { Ok(()) } else { self.emit_geometry() }
    }

    /// Emits all that was gathered. An open primitive becomes a plain `glBegin`, and its vertices loose ones.
    fn emit_all(&mut self) -> Result {
        let had_runs = !self.stream.runs.is_empty();
        self.emit_finished()?;
        if let Some(topology) = self.stream.open.take() {
            for MaterialChange { slot, value, .. } in std::mem::take(&mut self.materials) {
                let set = move |gl: &mut Context| {
                    gl.replace_current(slot, value);
                    Ok(())
                };
                self.push(Node::Command(&"glMaterial", Box::new(set)))?;
            }
            self.push(Node::Command(&"glBegin", Box::new(move |gl| gl.begin(topology.to_gl()))))?;
        }
        let has_pending_materials = std::mem::take(&mut self.pending_materials) != 0;
        if self.stream.has_unfinished() || has_pending_materials || self.known != 0 && !had_runs {
            self.stream.abandon();
            self.emit_geometry()?;
        }
        Ok(())
    }
}
