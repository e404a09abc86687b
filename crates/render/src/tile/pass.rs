//! What is drawn to one set of images with nothing in between: the unit of tile work.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock};

use tilegl_pipeline::abi::DEPTH_STENCIL_PLANES;
use tilegl_pipeline::{MAX_SIZE, Rect};

use crate::geometry::{Batch, TileBox};
use crate::resource::{Attachment, Image, MemoryUses, PassId, RowRange, Target, Texture};
use crate::schedule::{Dependencies, Job, Scratch};
use crate::statistics::TILE_TIME;

/// What fragments use a surface for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The depth buffer, which holds the stencil values too if both are one image.
    Depth,
    /// A stencil buffer that is an image of its own.
    Stencil,
    /// One of the colour targets.
    Color(usize),
}

/// A buffer as a tile holds it.
pub struct Surface {
    pub attachment: Attachment,
    pub role: Role,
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

    pub fn is_color(&self) -> bool {
        matches!(self.role, Role::Color(_))
    }

    pub fn planes(&self) -> usize {
        self.image().format().words() * self.image().samples() as usize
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

#[derive(Clone)]
pub enum Command {
    /// Fills a rectangle, which is not empty, of one of the surfaces.
    Clear(usize, Rect, Fill),
    Draw(Arc<Batch>),
}

impl Command {
    fn may_reach_any_layer(&self) -> bool {
        match self {
            Command::Clear(..) => true,
            Command::Draw(batch) => batch.geometry_states.iter().any(|state| state.layer_word.is_some()),
        }
    }
}

pub struct Pass {
    pub pass_id: PassId,
    pub target: Target,
    /// Which layer of a layered target it draws. Each is a job of its own, and all have the same commands.
    pub layer: u32,
    /// The pixels that all the images have.
    pub area: Rect,
    /// Depth and stencil come first.
    pub surfaces: Vec<Surface>,
    pub planes: usize,
    pub commands: Vec<Command>,
    pub textures: Vec<Arc<Texture>>,
    /// The images of its rectangles of pixels.
    pub images: Vec<Arc<Image>>,
    /// What its fragment shaders load and store.
    pub memory: MemoryUses,
    touched_tiles: OnceLock<TouchedTiles>,
}

/// A pass's commands are sorted by row of tiles if there are more than the first, and they touch fewer rows on average
/// than the second.
const FEW_COMMANDS: usize = 64;
const ROWS_PER_COMMAND: usize = 4;

/// The tiles that have anything to do.
struct TouchedTiles {
    extent: Option<TileBox>,
    /// For each row of tiles of the extent: the tiles of each command that touches the row, with the command's index.
    /// Every tile looks through its row's list, so the entries are small. With few commands, all rows share one list.
    rows: Vec<Vec<(TileBox, u32)>>,
}

impl Pass {
    pub fn new(pass_id: PassId, target: &Target) -> Pass {
        let surface = |attachment: &Attachment, role, first_plane| Surface {
            attachment: attachment.clone(),
            role,
            first_plane,
            initial_contents: None,
            is_overwritten: false,
            is_written: false,
        };
        let reserved = DEPTH_STENCIL_PLANES * target.samples() as usize;
        let mut surfaces = Vec::from_iter(target.depth.iter().map(|depth| surface(depth, Role::Depth, 0)));
        let stencil = target.stencil.iter().filter(|&stencil| target.depth.as_ref() != Some(stencil));
        surfaces.extend(stencil.map(|stencil| surface(stencil, Role::Stencil, reserved)));
        let mut planes = 2 * reserved;
        for (index, color) in target.colors.iter().enumerate() {
            if let Some(color) = color {
                surfaces.push(surface(&color.attachment, Role::Color(index), planes));
                planes += surfaces[surfaces.len() - 1].planes();
            }
        }
        let limit = Rect::new(0, 0, MAX_SIZE as i32, MAX_SIZE as i32);
        let usable = |attachment: &Attachment| {
            let image = &attachment.image;
            let is_sound = attachment.layer < image.layers()
                && image.samples() == target.samples()
                && image.format().compression().is_none();
            if is_sound { image.rect().intersect(limit) } else { Rect::default() }
        };
        let bare = target.bare.map(|(area, _)| area.intersect(limit));
        let area = target.attachments().map(usable).reduce(Rect::intersect).or(bare).unwrap_or_default();
        let (commands, textures, images, memory, touched_tiles) = Default::default();
        Pass {
            pass_id,
            target: target.clone(),
            layer: 0,
            area,
            surfaces,
            planes,
            commands,
            textures,
            images,
            memory,
            touched_tiles,
        }
    }

    /// The passes that do for the target's other layers what this one does for its first. There are none if no command
    /// can reach those.
    pub fn further_layers(&self) -> impl Iterator<Item = Pass> {
        let layers =
            self.target.further_layers.iter().filter(|_| self.commands.iter().any(Command::may_reach_any_layer));
        layers.flat_map(|layers| layers.iter()).zip(1..).map(|(target, layer)| {
            let (commands, textures, memory) = (self.commands.clone(), self.textures.clone(), self.memory.clone());
            let mut pass = Pass { layer, commands, textures, memory, ..Pass::new(self.pass_id, target) };
            assert!(pass.area == self.area && pass.planes == self.planes, "all layers have the same size and formats");
            pass.surfaces.iter_mut().zip(&self.surfaces).for_each(|(own, first)| own.is_written = first.is_written);
            // The first layer alone has had its stencil values watched.
            target.stencil.iter().for_each(|stencil| stencil.image.usage.has_stencil.store(true, Relaxed));
            pass
        })
    }

    pub fn draws_to(&self, image: &Arc<Image>) -> bool {
        self.target.holds(image)
    }

    /// Whether one task draws all the tiles, one after the other.
    fn is_in_order(&self) -> bool {
        self.memory.is_written() && crate::options().stores_in_order
    }

    /// The tiles that the pass touches. They are known only once its batches are binned.
    fn touched_tiles(&self) -> &TouchedTiles {
        self.touched_tiles.get_or_init(|| {
            let tiles = |command: &Command| match command {
                Command::Clear(_, rect, _) => Some(TileBox::around(*rect)),
                Command::Draw(batch) => batch.binned.get()?.0.bins.extent,
            };
            let placed = self.commands.iter().zip(0..).filter_map(|(command, place)| Some((tiles(command)?, place)));
            let commands: Vec<_> = placed.collect();
            let copies = self.surfaces.iter().any(|surface| surface.initial_contents.is_some());
            let touched = commands.iter().map(|&(tiles, _)| tiles).chain(copies.then(|| TileBox::around(self.area)));
            let extent = touched.reduce(TileBox::union);
            let entries: usize = commands.iter().map(|(tiles, _)| tiles.rows().len()).sum();
            let Some(extent) =
                extent.filter(|_| commands.len() > FEW_COMMANDS && entries < ROWS_PER_COMMAND * commands.len())
            else {
                return TouchedTiles { extent, rows: vec![commands] };
            };
            let mut rows = vec![Vec::new(); extent.rows().len()];
            for command in commands {
                command.0.rows().for_each(|row| rows[usize::from(row - extent.first[1])].push(command));
            }
            TouchedTiles { extent: Some(extent), rows }
        })
    }

    /// The commands that may touch a tile, in order.
    pub fn commands_of(&self, tile: [u8; 2]) -> impl Iterator<Item = &Command> {
        let TouchedTiles { extent, rows } = self.touched_tiles();
        let row = extent.filter(|_| rows.len() > 1).map_or(0, |extent| tile[1] - extent.first[1]);
        let own = rows[usize::from(row)].iter().filter(move |(tiles, _)| tiles.contains(tile));
        own.map(|&(_, place)| &self.commands[place as usize])
    }
}

impl Job for Pass {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.textures.iter().for_each(|texture| texture.declare_read(dependencies));
        self.images.iter().for_each(|image| image.usage.declare_read(dependencies));
        self.memory.declare(dependencies);
        for surface in &self.surfaces {
            surface.initial_contents.iter().for_each(|image| image.usage.declare_read(dependencies));
            let usage = &surface.image().usage;
            if surface.is_written {
                usage.declare_write_to(RowRange::of_layer(surface.attachment.layer), dependencies);
            } else {
                usage.declare_read(dependencies);
            }
        }
    }

    fn tasks(&self) -> usize {
        self.memory.forget_contents();
        self.touched_tiles().extent.map_or(0, |extent| if self.is_in_order() { 1 } else { extent.count() })
    }

    fn run(&self, task: usize, scratch: &mut Scratch) {
        let Some(extent) = self.touched_tiles().extent else { return };
        for tile in if self.is_in_order() { 0..extent.count() } else { task..task + 1 } {
            TILE_TIME.time(|| super::render(self, extent.tile(tile), scratch.get()));
        }
    }
}
