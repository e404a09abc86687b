//! What is drawn to one set of images with nothing in between: the unit of tile work.

use std::sync::{Arc, OnceLock};

use tilegl_pipeline::abi::tile_planes;
use tilegl_pipeline::{MAX_SIZE, Rect};

use crate::geometry::{Batch, TileBox};
use crate::resource::{Attachment, Image, PassId, Target, Texture, Usage};
use crate::schedule::{Dependencies, Job, Scratch};
use crate::statistics::TILE_TIME;

/// A buffer as a tile holds it.
pub struct Surface {
    pub attachment: Attachment,
    /// Where the stencil bits of a depth buffer are, if elsewhere.
    pub stencil: Option<Attachment>,
    /// Which colour target it is, unless it holds depth and stencil.
    pub color: Option<usize>,
    pub first_plane: usize,
    /// The source of a deferred copy to the image, which tiles are loaded from in its place.
    pub initial_contents: Option<Arc<Image>>,
    /// Whether a clear sets every bit of the image.
    pub is_overwritten: bool,
    pub is_written: bool,
}

impl Surface {
    pub fn image(&self) -> &Arc<Image> {
        &self.attachment.image
    }

    pub fn images(&self) -> impl Iterator<Item = &Arc<Image>> {
        [Some(&self.attachment), self.stencil.as_ref()].into_iter().flatten().map(|attachment| &attachment.image)
    }

    pub fn planes(&self) -> usize {
        tile_planes(self.image().format()) * self.image().samples() as usize
    }
}

/// A pixel's words, and the bits of them to set.
#[derive(Clone, Copy)]
pub struct Fill {
    pub words: [u32; 4],
    pub mask: [u32; 4],
}

impl Fill {
    pub fn is_whole(&self) -> bool {
        self.mask == [!0; 4]
    }
}

pub enum Command {
    /// Fills a rectangle, which is not empty, of one of the surfaces.
    Clear(usize, Rect, Fill),
    Draw(Arc<Batch>),
}

pub struct Pass {
    pub pass_id: PassId,
    pub target: Target,
    /// The pixels that all the images have.
    pub area: Rect,
    /// Depth and stencil come first.
    pub surfaces: Vec<Surface>,
    pub planes: usize,
    pub commands: Vec<Command>,
    pub textures: Vec<Arc<Texture>>,
    /// The images of its rectangles of pixels.
    pub images: Vec<Arc<Image>>,
    coverage: OnceLock<Coverage>,
}

/// The tiles that have anything to do.
struct Coverage {
    extent: Option<TileBox>,
    /// Of each command that has any, with its place. Every tile looks through these, so they are small.
    commands: Vec<(TileBox, u32)>,
}

impl Pass {
    pub fn new(pass_id: PassId, target: &Target) -> Pass {
        let surface = |attachment: &Attachment, color, first_plane| Surface {
            attachment: attachment.clone(),
            stencil: None,
            color,
            first_plane,
            initial_contents: None,
            is_overwritten: false,
            is_written: false,
        };
        let mut surfaces = Vec::from_iter(target.depth.as_ref().or(target.stencil.as_ref()).map(|main| Surface {
            stencil: target.stencil.clone().filter(|stencil| stencil != main),
            ..surface(main, None, 0)
        }));
        let mut planes = target.samples() as usize;
        for (index, color) in target.colors.iter().enumerate() {
            if let Some(color) = color {
                surfaces.push(surface(&color.attachment, Some(index), planes));
                planes += surfaces[surfaces.len() - 1].planes();
            }
        }
        let limit = Rect::new(0, 0, MAX_SIZE as i32, MAX_SIZE as i32);
        let usable = |attachment: &Attachment| {
            let image = &attachment.image;
            let is_sound = attachment.layer < image.layers() && image.samples() == target.samples();
            if is_sound { image.rect().intersect(limit) } else { Rect::default() }
        };
        let area = target.attachments().map(usable).reduce(Rect::intersect).unwrap_or_default();
        let (commands, textures, images, coverage) = Default::default();
        Pass { pass_id, target: target.clone(), area, surfaces, planes, commands, textures, images, coverage }
    }

    pub fn draws_to(&self, image: &Arc<Image>) -> bool {
        self.target.attachments().any(|attachment| Arc::ptr_eq(&attachment.image, image))
    }

    /// It can be known only once the batches are binned.
    fn coverage(&self) -> &Coverage {
        self.coverage.get_or_init(|| {
            let tiles = |command: &Command| match command {
                Command::Clear(_, rect, _) => Some(TileBox::around(*rect)),
                Command::Draw(batch) => batch.binned.get()?.0.bins.extent,
            };
            let recorded = self.commands.iter().zip(0..).filter_map(|(command, place)| Some((tiles(command)?, place)));
            let commands: Vec<_> = recorded.collect();
            let copies = self.surfaces.iter().any(|surface| surface.initial_contents.is_some());
            let touched = commands.iter().map(|&(tiles, _)| tiles).chain(copies.then(|| TileBox::around(self.area)));
            Coverage { extent: touched.reduce(TileBox::union), commands }
        })
    }

    /// The commands that may touch a tile, in order.
    pub fn commands_of(&self, tile: [u8; 2]) -> impl Iterator<Item = &Command> {
        let own = self.coverage().commands.iter().filter(move |(tiles, _)| tiles.contains(tile));
        own.map(|&(_, place)| &self.commands[place as usize])
    }
}

impl Job for Pass {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.textures.iter().for_each(|texture| texture.declare_read(dependencies));
        self.images.iter().for_each(|image| image.usage.declare_read(dependencies));
        for surface in &self.surfaces {
            surface.initial_contents.iter().for_each(|image| image.usage.declare_read(dependencies));
            let declare = if surface.is_written { Usage::declare_write } else { Usage::declare_read };
            surface.images().for_each(|image| declare(&image.usage, dependencies));
        }
    }

    fn tasks(&self) -> usize {
        self.coverage().extent.map_or(0, TileBox::count)
    }

    fn run(&self, task: usize, scratch: &mut Scratch) {
        if let Some(extent) = self.coverage().extent {
            TILE_TIME.time(|| super::render(self, extent.tile(task), scratch.get()));
        }
    }
}
