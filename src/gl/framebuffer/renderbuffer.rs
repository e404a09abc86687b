//! Renderbuffer objects (`GL_ARB_framebuffer_object`).

use super::surface::Surface;
use crate::gl::prelude::*;
use parking_lot::Mutex;
use render::{Image, MAX_SIZE, SAMPLES};

pub struct Renderbuffer {
    pub name: u32,
    storage: Mutex<Option<Surface>>,
}

impl Renderbuffer {
    fn new(name: u32) -> Arc<Self> {
        Arc::new(Self { name, storage: Mutex::default() })
    }

    pub fn surface(&self) -> Option<Surface> {
        self.storage.lock().clone()
    }
}

impl Context {
    pub(crate) fn gen_renderbuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.renderbuffers.lock().generate(count, names)
    }

    pub(crate) fn create_renderbuffers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.renderbuffers.lock().create(count, names, |name| Ok(Renderbuffer::new(name)))
    }

    pub(crate) fn is_renderbuffer(&mut self, name: u32) -> bool {
        self.shared.renderbuffers.lock().exists(name)
    }

    pub(crate) fn bind_renderbuffer(&mut self, target: u32, name: u32) -> Result {
        one_of(&[RENDERBUFFER])(target)?;
        let create = || Renderbuffer::new(name);
        let object = (name != 0).then(|| self.bind_name(&self.shared.renderbuffers, name, create)).transpose()?;
        self.framebuffers.renderbuffer = object;
        Ok(())
    }

    pub(crate) fn delete_renderbuffers(&mut self, names: Listed<u32>) {
        for name in names {
            let Some(deleted) = self.shared.renderbuffers.lock().remove(name) else { continue };
            self.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &deleted));
            self.detach_renderbuffer(&deleted);
        }
    }

    pub(in crate::gl) fn renderbuffer(&self, renderbuffer: ObjectRef) -> Result<Arc<Renderbuffer>> {
        match renderbuffer {
            Bound(target) => one_of(&[RENDERBUFFER])(target)?,
            ByName(name) => return self.shared.renderbuffers.lock().existing(name, "a renderbuffer").cloned(),
        };
        self.framebuffers.renderbuffer.clone().ok_or_else(|| gl_error!(INVALID_OPERATION, "no renderbuffer is bound"))
    }

    pub(crate) fn renderbuffer_storage(
        &mut self,
        renderbuffer: ObjectRef,
        samples: usize,
        format: u32,
        width: usize,
        height: usize,
    ) -> Result {
        let renderbuffer = self.renderbuffer(renderbuffer)?;
        let format = self.renderable_format(format)?;
        require!(width.max(height) <= MAX_SIZE as usize, INVALID_VALUE, "a side has at most {MAX_SIZE} pixels");
        let is_allowed = samples <= self.max_samples(format);
        require!(is_allowed, INVALID_OPERATION, "{} cannot have {samples} samples", Named(format.name));
        let (storage, width, height) = (format.storage, width as u32, height as u32);
        let image = if samples > 0 {
            Image::multisampled(storage, width, height)
        } else {
            Image::new(storage, width, height, 1)
        };
        self.set_renderbuffer_storage(&renderbuffer, Surface { image: Arc::new(image?), layer: 0, format });
        Ok(())
    }

    pub(in crate::gl) fn set_renderbuffer_storage(&mut self, renderbuffer: &Renderbuffer, storage: Surface) {
        *renderbuffer.storage.lock() = Some(storage);
        self.attachments_changed();
    }

    pub(crate) fn get_renderbuffer_parameter(&mut self, renderbuffer: ObjectRef, pname: u32) -> Result<Values> {
        let storage = self.renderbuffer(renderbuffer)?.surface();
        let ask = |initial: u32, query: &dyn Fn(&Surface) -> u32| Ok(storage.as_ref().map_or(initial, query).values());
        match pname {
            RENDERBUFFER_WIDTH => ask(0, &|surface| surface.image.width()),
            RENDERBUFFER_HEIGHT => ask(0, &|surface| surface.image.height()),
            RENDERBUFFER_INTERNAL_FORMAT => {
                ask(if self.features().is_es() { RGBA4 } else { RGBA }, &|surface| surface.format.name)
            }
            RENDERBUFFER_SAMPLES => ask(0, &|surface| if surface.image.is_multisampled() { SAMPLES } else { 0 }),
            _ => {
                let component = super::query::COMPONENTS[enum_index(pname, RENDERBUFFER_RED_SIZE, 6)?];
                ask(0, &|surface| surface.format.bits(component) as u32)
            }
        }
    }
}
