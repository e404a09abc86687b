//! Queries of the bound framebuffers and their attachments.

use super::Role;
use super::object::{Attached, Defaults, attachment_slots};
use super::surface::Point;
use crate::gl::drawable::Plane;
use crate::gl::prelude::*;
use crate::gl::texture::{Encoding, InternalFormat};
use crate::gl::{Api, Feature, Features};
use render::TextureKind;

/// In the order of the queries of their sizes.
pub const COMPONENTS: [u32; 6] = [RED, GREEN, BLUE, ALPHA, DEPTH, STENCIL];
const ACCUM_BITS: usize = 16;

/// `stencil_type` is the type of a component, if a stencil buffer is asked about.
fn format_query(format: Option<InternalFormat>, stencil_type: Option<u32>, pname: u32) -> Result<u32> {
    Ok(match pname {
        FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if format.is_some_and(|f| f.encoding == Encoding::Srgb) => SRGB,
        FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => LINEAR,
        FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => {
            stencil_type.or(format.map(InternalFormat::component_type)).unwrap_or(NONE)
        }
        _ => {
            let component = COMPONENTS[enum_index(pname, FRAMEBUFFER_ATTACHMENT_RED_SIZE, 6)?];
            format.map_or(0, |format| format.bits(component) as u32)
        }
    })
}

fn attachment_query(attached: &Attached, stencil_type: Option<u32>, pname: u32) -> Result<u32> {
    Ok(match (pname, attached) {
        (FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Attached::Renderbuffer(_)) => RENDERBUFFER,
        (FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Attached::Texture { .. }) => TEXTURE,
        (FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Attached::Renderbuffer(renderbuffer)) => renderbuffer.name,
        (FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Attached::Texture { texture, .. }) => texture.name,
        (FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, Attached::Texture { target, .. }) => target.level as u32,
        (FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, Attached::Texture { layer, .. }) => layer.unwrap_or(0),
        (FRAMEBUFFER_ATTACHMENT_LAYERED, Attached::Texture { layer, .. }) => layer.is_none().into(),
        (FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, Attached::Texture { target, .. }) => {
            if target.kind == TextureKind::Cube { TEXTURE_CUBE_MAP_POSITIVE_X + target.face as u32 } else { 0 }
        }
        _ => format_query(attached.surface().map(|surface| surface.format), stencil_type, pname)?,
    })
}

fn empty_query(features: &Features, pname: u32) -> Result<u32> {
    if features.version.api == Api::Es2 && !features.has(Feature::ES_VERSION_3_0) {
        one_of(&[FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE])(pname)?;
    }
    let answerable = matches!(pname, FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    require!(answerable, INVALID_OPERATION, "nothing is attached");
    Ok(NONE)
}

/// Which of red, green, blue and alpha can be negative.
fn signed_components(format: Option<InternalFormat>) -> [bool; 4] {
    let is_signed = |format: &InternalFormat| {
        matches!(format.component_type(), FLOAT | INT | SIGNED_NORMALIZED) && format.name != R11F_G11F_B10F
    };
    format.filter(is_signed).map_or([false; 4], |format| format.base.covers())
}

impl Context {
    /// The drawable that is asked about by the name 0 is the one that is drawn to.
    fn query_framebuffer(
        &mut self,
        framebuffer: ObjectRef,
        query: &dyn Fn(&Self, Role) -> Result<Values>,
    ) -> Result<Values> {
        self.with_framebuffer(framebuffer, Role::Draw, |gl, role| query(gl, role))
    }

    pub(crate) fn get_framebuffer_parameter(&mut self, framebuffer: ObjectRef, pname: u32) -> Result<Values> {
        if let (IMPLEMENTATION_COLOR_READ_FORMAT | IMPLEMENTATION_COLOR_READ_TYPE, false) =
            (pname, self.features().is_es())
        {
            let name = self.with_framebuffer(framebuffer, Role::Read, |gl, role| Ok(gl.framebuffer_name(role)))?;
            let pixels = self.with_framebuffer(ByName(name), Role::Read, |gl, _| Ok(gl.native_read_pixels()))?;
            return Ok(pixels[usize::from(pname == IMPLEMENTATION_COLOR_READ_TYPE)].values());
        }
        self.query_framebuffer(framebuffer, &|gl, role| match (pname, &gl.framebuffers.objects[role as usize]) {
            (DOUBLEBUFFER | STEREO | SAMPLES | SAMPLE_BUFFERS, _) if gl.features().is_es() => Err(invalid_enum(pname)),
            (DOUBLEBUFFER, _) => Ok(gl.framebuffers.visual(role).double_buffered.values()),
            (STEREO, _) => Ok(false.values()),
            (SAMPLES, _) => Ok((u32::from(gl.is_multisampled(role)) * render::SAMPLES).values()),
            (SAMPLE_BUFFERS, _) => Ok(gl.is_multisampled(role).values()),
            (_, Some(object)) => object.lock().defaults.query(pname),
            (_, None) => {
                Defaults::default().query(pname).and(Err(gl_error!(INVALID_OPERATION, "a drawable has no defaults")))
            }
        })
    }

    fn framebuffer_name(&self, role: Role) -> u32 {
        self.framebuffers.objects[role as usize].as_ref().map_or(0, |object| object.name)
    }

    pub(crate) fn get_framebuffer_attachment_parameter(
        &mut self,
        framebuffer: ObjectRef,
        attachment: u32,
        pname: u32,
    ) -> Result<Values> {
        self.query_framebuffer(framebuffer, &|gl, role| gl.attachment_parameter(role, attachment, pname))
    }

    fn attachment_parameter(&self, role: Role, attachment: u32, pname: u32) -> Result<Values> {
        let Some(object) = &self.framebuffers.objects[role as usize] else {
            return self.window_query(role, attachment, pname).map(|value| value.values());
        };
        let slots = object.lock().attached[attachment_slots(attachment)?].to_vec();
        let alike =
            slots.iter().all(|slot| slot.as_ref().map(Attached::address) == slots[0].as_ref().map(Attached::address));
        require!(alike, INVALID_OPERATION, "the depth and stencil attachments differ");
        let has_one_type = slots.len() == 1 || pname != FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE;
        require!(has_one_type, INVALID_OPERATION, "depth and stencil have different types");
        let query = |attached| attachment_query(attached, self.stencil_type(attachment), pname);
        slots[0].as_ref().map_or_else(|| empty_query(self.features(), pname), query).map(|value| value.values())
    }

    fn stencil_type(&self, attachment: u32) -> Option<u32> {
        let name = if self.features().has_fixed_function() { INDEX } else { UNSIGNED_INT };
        matches!(attachment, STENCIL | STENCIL_ATTACHMENT).then_some(name)
    }

    fn window_query(&self, role: Role, attachment: u32, pname: u32) -> Result<u32> {
        let features = self.features();
        let has_query = !features.is_es() || features.has(Feature::ES_VERSION_3_0);
        require!(has_query, INVALID_OPERATION, "no framebuffer object is bound");
        let point = match attachment {
            DEPTH => Some(Point::Depth),
            STENCIL => Some(Point::Stencil),
            FRONT_LEFT..=BACK_RIGHT | AUX0..=AUX3 => self.first_point(role, attachment),
            BACK if features.is_es() || features.has(Feature::ARB_ES3_1_compatibility) => {
                self.first_point(role, attachment)
            }
            _ => return Err(invalid_enum(attachment)),
        };
        match point.and_then(|point| self.surface_format(role, point)) {
            None => empty_query(self.features(), pname),
            Some(_) if pname == FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Ok(FRAMEBUFFER_DEFAULT),
            format => format_query(format, self.stencil_type(attachment), pname),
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
        let binding = |role| self.framebuffer_name(role).values();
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
            SAMPLES => self.draw_samples().values(),
            RGBA_FLOAT_MODE_ARB => has_encoding(Encoding::Float),
            RGBA_INTEGER_MODE_EXT => {
                let mut formats = self.draw_points().into_iter().filter_map(|it| self.surface_format(Role::Draw, it?));
                formats.any(InternalFormat::is_integer).values()
            }
            RGBA_SIGNED_COMPONENTS_EXT => {
                signed_components(self.draw_points()[0].and_then(|it| self.surface_format(Role::Draw, it))).values()
            }
            FRAMEBUFFER_SRGB_CAPABLE_EXT => has_encoding(Encoding::Srgb),
            _ => return None,
        })
    }
}
