//! The state that decides which fragments a primitive makes.

use crate::{MAX_POINT_SIZE, Rect};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub rect: Rect,
    /// The window depths of the near and far planes.
    pub depth_range: [f32; 2],
    pub scissor: Option<Rect>,
    /// Whether y in clip coordinates points down the window.
    pub is_flipped: bool,
    /// Whether the near plane is at a z of 0 in clip coordinates, and not at -w.
    pub is_near_at_zero: bool,
    /// Whether wide points and lines are cut to `rect`, like triangles. One whose centre leaves it then slides out of
    /// view, and does not vanish at once.
    pub cuts_points_and_lines: bool,
}

impl Viewport {
    /// What normalised device coordinates are multiplied by.
    #[inline]
    pub fn scale(&self) -> [f32; 3] {
        let [x, y, z] = self.ends().map(|[low, high]| (high - low) * 0.5);
        [x, y, if self.is_near_at_zero { 2.0 * z } else { z }]
    }

    #[inline]
    pub fn centre(&self) -> [f32; 3] {
        let [x, y, z] = self.ends().map(|[low, high]| (high + low) * 0.5);
        [x, y, if self.is_near_at_zero { self.depth_range[0] } else { z }]
    }

    #[inline]
    fn ends(&self) -> [[f32; 2]; 3] {
        let Rect { x0, y0, x1, y1 } = self.rect;
        let ([near, far], y) = (self.depth_range, if self.is_flipped { [y1, y0] } else { [y0, y1] });
        [[x0 as f32, x1 as f32], y.map(|at| at as f32), [near, far]]
    }
}

impl Default for Viewport {
    fn default() -> Self {
        Viewport {
            rect: Rect::default(),
            depth_range: [0.0, 1.0],
            scissor: None,
            is_flipped: false,
            is_near_at_zero: false,
            cuts_points_and_lines: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PointState {
    pub size: f32,
    pub min_size: f32,
    pub max_size: f32,
    pub fade_threshold: f32,
    /// The constant, linear and quadratic factors of the distance.
    pub attenuation: [f32; 3],
    pub smooth: bool,
    pub sprite: bool,
    /// The sets of texture coordinates that a sprite replaces, a bit for each.
    pub replace: u8,
    /// Whether a sprite's t is 0 at the bottom.
    pub origin_lower_left: bool,
    /// Whether a vertex shader gives the size.
    pub shader_size: bool,
}

impl Default for PointState {
    fn default() -> Self {
        PointState {
            size: 1.0,
            min_size: 0.0,
            max_size: MAX_POINT_SIZE,
            fade_threshold: 1.0,
            attenuation: [1.0, 0.0, 0.0],
            smooth: false,
            sprite: false,
            replace: 0,
            origin_lower_left: false,
            shader_size: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineStipple {
    pub pattern: u16,
    /// From 1 to 256.
    pub factor: u16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LineState {
    pub width: f32,
    pub smooth: bool,
    pub stipple: Option<LineStipple>,
}

impl Default for LineState {
    fn default() -> Self {
        LineState { width: 1.0, smooth: false, stipple: None }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PolygonMode {
    Point,
    Line,
    #[default]
    Fill,
}

/// Pairs hold the value for front faces, then for back faces.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PolygonState {
    pub front_is_clockwise: bool,
    pub cull: [bool; 2],
    pub mode: [PolygonMode; 2],
    /// Whether the offset applies, for each [`PolygonMode`] in order.
    pub offset: [bool; 3],
    pub offset_factor: f32,
    pub offset_units: f32,
    /// The greatest offset if it is positive, and the least if it is negative.
    pub offset_clamp: f32,
    pub smooth: bool,
    /// A pixel is drawn if row `y % 32` has bit `x % 32`.
    pub stipple: Option<[u32; 32]>,
}

impl PolygonState {
    pub fn is_filled(&self) -> bool {
        self.mode == [PolygonMode::Fill; 2]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shading {
    pub flat: bool,
    /// Whether a flat primitive takes the colours of its first vertex.
    pub provoking_first: bool,
    /// Whether the secondary colour is added when lighting is off.
    pub color_sum: bool,
    pub clamp_vertex_color: bool,
    pub clamp_fragment_color: bool,
}

impl Default for Shading {
    fn default() -> Self {
        Shading {
            flat: false,
            provoking_first: false,
            color_sum: false,
            clamp_vertex_color: true,
            clamp_fragment_color: true,
        }
    }
}

/// None of it counts unless the target is multisampled.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Multisample {
    pub enabled: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    /// The share of samples to keep, and whether to keep the others instead.
    pub coverage: Option<(f32, bool)>,
    /// The samples that are never written, a bit for each.
    pub masked_samples: u8,
    /// Whether a fragment shader runs for each sample, even if it does not ask for that.
    pub shades_samples: bool,
}

/// What a draw of patches takes from the state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Patches {
    /// From 1 to [`MAX_PATCH_VERTICES`](crate::shader::tessellation::MAX_PATCH_VERTICES).
    pub vertices: u8,
    /// Without a control shader: the four outer levels, and the two inner ones.
    pub levels: [f32; 6],
}

impl Default for Patches {
    fn default() -> Self {
        Patches { vertices: 3, levels: [1.0; 6] }
    }
}
