//! Reads the inputs that the pipeline hands to a stage one value at a time.

use tilegl_ir::{F32, I32};
use tilegl_pipeline::shader::varying::{self, Interpolation, Varying};

use super::{Component, Lowering};
use crate::Stage;
use crate::glsl::builtins::SystemValue;
use crate::glsl::link::Location;

impl Lowering<'_> {
    /// The slot of a word that an input has for one vertex.
    fn slot(&self, symbol: usize, first: usize, number: usize) -> usize {
        first + self.code.symbols[symbol].layout.as_ref().map_or(number, |layout| layout.offsets()[number])
    }

    /// How a fragment shader reads one word of an input, if that is a varying.
    pub(super) fn varying(&self, symbol: usize, number: usize) -> Option<Varying> {
        let (own, decorations) = (&self.code.symbols[symbol], self.code.symbols[symbol].variable.decorations);
        let Location::Varying(first) = own.location else { return None };
        Some(Varying {
            slot: self.slot(symbol, first, number),
            interpolation: decorations.interpolation.unwrap_or(Interpolation::ShadeModel),
            location: decorations.sampling.unwrap_or(varying::Location::Centre),
        })
    }

    /// One word of a variable.
    pub(super) fn input(&mut self, symbol: usize, number: usize) -> Component {
        let variable = &self.code.symbols[symbol].variable;
        match self.code.symbols[symbol].location {
            Location::Attribute(first) => {
                let words = variable.ty.column_words();
                let (slot, word) = (first + number / words, variable.decorations.component + number % words);
                if word < 4 {
                    self.interface.attribute(slot)[word]
                } else {
                    self.interface.attribute_high(slot)[word - 4]
                }
                .into()
            }
            Location::Varying(first) if self.code.stage() == Stage::Geometry => {
                let size = variable.vertex_type(Stage::Geometry).size();
                self.interface.vertex_slot(number / size, self.slot(symbol, first, number % size)).into()
            }
            Location::System(value) => self.system_value(value, number),
            _ => self.varying(symbol, number).map_or(F32::from(0.0), |varying| self.interface.varying(varying)).into(),
        }
    }

    fn system_value(&mut self, value: SystemValue, number: usize) -> Component {
        use SystemValue::*;
        let interface = &mut *self.interface;
        let local_size = self.code.declared.local_size.unwrap_or([1; 3]).map(|size| size as i32);
        let word: I32 = match value {
            FrontFacing => return Component::Mask(interface.front_facing()),
            HelperInvocation => return Component::Mask(!interface.real_lanes()),
            VertexId => interface.vertex_id(),
            Instance => interface.instance(),
            DrawParameter(index) => interface.draw_parameters()[index],
            InputPrimitiveId => interface.input_primitive_id(),
            InvocationId => interface.invocation_id(),
            PatchVertices => interface.patch_vertices(),
            TessCoord => interface.tess_coord()[number].bits(),
            FragCoord => self.code.frag_coord.read(interface)[number].bits(),
            PointCoord => interface.point_coord()[number].bits(),
            SampleId => interface.sample_id(),
            SampleCount => interface.sample_count(),
            SamplePosition => {
                let sample = interface.sample_id();
                interface.sample_position(sample)[number].bits()
            }
            SampleMask => interface.sample_mask(),
            LastFragData => interface.framebuffer_color(number / 4)[number % 4].bits(),
            WorkGroups => interface.work_groups()[number],
            WorkGroupId => interface.work_group_id()[number],
            LocalId => interface.local_id()[number],
            GlobalId => interface.work_group_id()[number] * local_size[number] + interface.local_id()[number],
            LocalIndex => {
                let [x, y, z] = interface.local_id();
                (z * local_size[1] + y) * local_size[0] + x
            }
        };
        Component::Bits(word)
    }
}
