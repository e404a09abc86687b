//! Queries of the bound framebuffers and their attachments.

use super::Role;
use super::object::{Attached, attachment_slots, target_role};
use super::surface::{Point, color_points};
use crate::gl::drawable::Plane;
use crate::gl::prelude::*;
use crate::gl::texture::{Encoding, InternalFormat};
use render::{SAMPLES, TextureKind};

/// In the order of the queries of their sizes.
pub const COMPONENTS: [u32; 6] = [RED, GREEN, BLUE, ALPHA, DEPTH, STENCIL];
const ACCUM_BITS: usize = 16;

fn format_query(format: Option<InternalFormat>, is_stencil: bool, pname: u32) -> Result<u32> {
    Ok(match pname {
        FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if format.is_some_and(|f| f.encoding == Encoding::Srgb) => SRGB,
        FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => LINEAR,
        FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE if is_stencil => INDEX,
        FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => format.map_or(NONE, InternalFormat::component_type),
        _ => {
            let component = COMPONENTS[enum_index(pname, FRAMEBUFFER_ATTACHMENT_RED_SIZE, 6)?];
            format.map_or(0, |format| format.bits(component) as u32)
        }
    })
}

fn attachment_query(attached: &Attached, is_stencil: bool, pname: u32) -> Result<u32> {
    Ok(match (pname, attached) {
        (FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Attached::Renderbuffer(_)) => RENDERBUFFER,
        (FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Attached::Texture { .. }) => TEXTURE,
        (FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Attached::Renderbuffer(renderbuffer)) => renderbuffer.name,
        (FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Attached::Texture { texture, .. }) => texture.name,
        (FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, Attached::Texture { target, .. }) => target.level as u32,
        (FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, Attached::Texture { layer, .. }) => *layer,
        (FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, Attached::Texture { target, .. }) => {
            if target.kind == TextureKind::Cube { TEXTURE_CUBE_MAP_POSITIVE_X + target.face as u32 } else { 0 }
        }
        _ => format_query(attached.surface().map(|surface| surface.format), is_stencil, pname)?,
    })
}

fn empty_query(pname: u32) -> Result<u32> {
    let answerable = matches!(pname, FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    require!(answerable, INVALID_OPERATION, "nothing is attached");
    Ok(NONE)
}

impl Context {
    pub(crate) fn get_framebuffer_attachment_parameter(
        &mut self,
        target: u32,
        attachment: u32,
        pname: u32,
    ) -> Result<Values> {
        let role = target_role(target)?;
        let Some(object) = &self.framebuffers.objects[role as usize] else {
            return self.window_query(role, attachment, pname).map(|value| value.values());
        };
        let slots = object.lock().attached[attachment_slots(attachment)?].to_vec();
        let alike =
            slots.iter().all(|slot| slot.as_ref().map(Attached::address) == slots[0].as_ref().map(Attached::address));
        require!(alike, INVALID_OPERATION, "the depth and stencil attachments differ");
        let query = |attached| attachment_query(attached, attachment == STENCIL_ATTACHMENT, pname);
        slots[0].as_ref().map_or_else(|| empty_query(pname), query).map(|value| value.values())
    }

    fn window_query(&self, role: Role, attachment: u32, pname: u32) -> Result<u32> {
        let point = match attachment {
            DEPTH => Some(Point::Depth),
            STENCIL => Some(Point::Stencil),
            FRONT_LEFT..=BACK_RIGHT | AUX0..=AUX3 => color_points(attachment).next(),
            _ => return Err(invalid_enum(attachment)),
        };
        match point.and_then(|point| self.surface_format(role, point)) {
            None => empty_query(pname),
            Some(_) if pname == FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Ok(FRAMEBUFFER_DEFAULT),
            format => format_query(format, attachment == STENCIL, pname),
        }
    }

    /// The format of the first colour buffer of the draw framebuffer.
    fn color_format(&self) -> Option<InternalFormat> {
        let others = (0..render::COLOR_TARGETS).map(Point::Color).chain([Point::Window(Plane::Front)]);
        self.draw_points().into_iter().flatten().chain(others).find_map(|point| self.surface_format(Role::Draw, point))
    }

    pub(in crate::gl) fn get_framebuffer(&self, pname: u32) -> Option<Values> {
        let (framebuffers, visual) = (&self.framebuffers, self.framebuffers.visual(Role::Draw));
        let bits =
            |format: Option<InternalFormat>, component| format.map_or(0, |format| format.bits(component)).values();
        let binding =
            |role: Role| framebuffers.objects[role as usize].as_ref().map_or(0, |object| object.name).values();
        let has_encoding = |encoding| self.color_format().is_some_and(|format| format.encoding == encoding).values();
        Some(match pname {
            DRAW_FRAMEBUFFER_BINDING => binding(Role::Draw),
            READ_FRAMEBUFFER_BINDING => binding(Role::Read),
            RENDERBUFFER_BINDING => framebuffers.renderbuffer.as_ref().map_or(0, |object| object.name).values(),
            RED_BITS..=ALPHA_BITS => {
                bits(self.color_format().filter(|_| !visual.indexed), COMPONENTS[(pname - RED_BITS) as usize])
            }
            INDEX_BITS => bits(self.color_format().filter(|_| visual.indexed), RED),
            DEPTH_BITS => bits(self.surface_format(Role::Draw, Point::Depth), DEPTH),
            STENCIL_BITS => bits(self.surface_format(Role::Draw, Point::Stencil), STENCIL),
            ACCUM_RED_BITS..=ACCUM_ALPHA_BITS => (usize::from(visual.accum) * ACCUM_BITS).values(),
            DOUBLEBUFFER => visual.double_buffered.values(),
            INDEX_MODE => visual.indexed.values(),
            RGBA_MODE => (!visual.indexed).values(),
            SAMPLE_BUFFERS => self.is_multisampled(Role::Draw).values(),
            crate::gl::enums::SAMPLES => (u32::from(self.is_multisampled(Role::Draw)) * SAMPLES).values(),
            RGBA_FLOAT_MODE_ARB => has_encoding(Encoding::Float),
            FRAMEBUFFER_SRGB_CAPABLE_EXT => has_encoding(Encoding::Srgb),
            _ => return None,
        })
    }
}
