//! The viewports, with their depth ranges and scissor boxes (OpenGL 4.6, sections 13.8.1 and 14.9.2).
//!
//! Most programs give all of them one value. So the state has the first one's, and a list only once they differ.

use super::Feature;
use super::prelude::*;
use render::{MAX_SIZE, Rect, VIEWPORTS, state};

/// How far a viewport's corner may lie from the origin.
const BOUNDS: [f32; 2] = [-2.0 * MAX_SIZE as f32, 2.0 * MAX_SIZE as f32 - 1.0];

type List<T> = Option<Arc<[T; VIEWPORTS]>>;

state_group! {
    Viewport;
    /// The first one, in whole pixels.
    rect: [i32; 4] = [0; 4],
    rects: List<[f32; 4]> = None,
    depth_range: Normalized<2> = Normalized([0.0, 1.0]),
    depth_ranges: List<Normalized<2>> = None,
}

state_group! {
    Scissor;
    enabled: [bool; VIEWPORTS] = [false; VIEWPORTS] => indexed(SCISSOR_TEST),
    rect: [i32; 4] = [0; 4],
    rects: List<[i32; 4]> = None,
}

state_group! {
    ClipControl;
    origin: u32 = LOWER_LEFT => get(CLIP_ORIGIN),
    depth: u32 = NEGATIVE_ONE_TO_ONE => get(CLIP_DEPTH_MODE),
}

fn to_rect([x, y, width, height]: [i32; 4]) -> Rect {
    Rect::new(x, y, width, height)
}

fn in_pixels(rect: [f32; 4]) -> [i32; 4] {
    rect.map(|number| libm::rintf(number) as i32)
}

pub fn viewport_index(index: usize) -> Result<usize> {
    value_if(|index| index < VIEWPORTS)(index)
}

/// A list with some entries from `first` on replaced. `common` is what they all have while there is no list.
fn replaced<T: Copy>(
    (list, common): (&List<T>, T),
    [first, count]: [usize; 2],
    entry: impl Fn(usize) -> Result<T>,
) -> Result<Arc<[T; VIEWPORTS]>> {
    require!(first.saturating_add(count) <= VIEWPORTS, INVALID_VALUE, "there are {VIEWPORTS} viewports");
    let mut all = list.as_deref().copied().unwrap_or([common; _]);
    (0..count).try_for_each(|index| entry(index).map(|entry| all[first + index] = entry))?;
    Ok(Arc::new(all))
}

fn entry<T: Copy + Default, const N: usize>(values: &[T], index: usize) -> [T; N] {
    values.as_chunks().0.get(index).copied().unwrap_or([T::default(); N])
}

pub(super) fn limit(pname: u32) -> Option<Values> {
    Some(match pname {
        MAX_VIEWPORT_DIMS => [MAX_SIZE; 2].values(),
        MAX_VIEWPORTS => VIEWPORTS.values(),
        VIEWPORT_SUBPIXEL_BITS => 0.values(),
        VIEWPORT_BOUNDS_RANGE => BOUNDS.values(),
        _ => return None,
    })
}

impl Context {
    pub(crate) fn viewport(&mut self, x: i32, y: i32, width: usize, height: usize) {
        let [width, height] = [width, height].map(|side| side.min(MAX_SIZE as usize) as i32);
        let is_bounded = self.features().has(Feature::ARB_viewport_array);
        let [x, y] = [x, y].map(|at| if is_bounded { at.clamp(BOUNDS[0] as i32, BOUNDS[1] as i32) } else { at });
        update!(self.viewport.rect = [x, y, width, height]);
        update!(self.viewport.rects = None);
        self.check_drawable_size();
    }

    pub(crate) fn viewport_indexed(&mut self, index: usize, rect: [f32; 4]) -> Result {
        self.set_viewports([index, 1], |_| rect)
    }

    pub(crate) fn viewport_array(&mut self, first: usize, count: usize, rects: Vec<f32>) -> Result {
        self.set_viewports([first, count], |index| entry(&rects, index))
    }

    fn set_viewports(&mut self, range: [usize; 2], rect: impl Fn(usize) -> [f32; 4]) -> Result {
        let Viewport { rect: common, rects, .. } = &self.state.viewport;
        let all = replaced((rects, common.map(|number| number as f32)), range, |index| {
            let [x, y, width, height] = rect(index);
            require!(width >= 0.0 && height >= 0.0, INVALID_VALUE, "a side is negative");
            let [x, y] = [x, y].map(|at| if at > BOUNDS[0] { at.min(BOUNDS[1]) } else { BOUNDS[0] });
            Ok([x, y, width.min(MAX_SIZE as f32), height.min(MAX_SIZE as f32)])
        })?;
        update!(self.viewport.rect = in_pixels(all[0]));
        update!(self.viewport.rects = Some(all));
        self.check_drawable_size();
        Ok(())
    }

    pub(crate) fn depth_range(&mut self, near: f32, far: f32) {
        update!(self.viewport.depth_range = Normalized([near, far].map(saturate)));
        update!(self.viewport.depth_ranges = None);
    }

    pub(crate) fn depth_range_indexed(&mut self, index: usize, near: f32, far: f32) -> Result {
        self.set_depth_ranges([index, 1], |_| [near, far])
    }

    pub(crate) fn depth_range_array(&mut self, first: usize, count: usize, ranges: Vec<f64>) -> Result {
        self.set_depth_ranges([first, count], |index| entry(&ranges, index).map(|depth| depth as f32))
    }

    fn set_depth_ranges(&mut self, range: [usize; 2], ends: impl Fn(usize) -> [f32; 2]) -> Result {
        let Viewport { depth_range, depth_ranges, .. } = &self.state.viewport;
        let all = replaced((depth_ranges, *depth_range), range, |index| Ok(Normalized(ends(index).map(saturate))))?;
        update!(self.viewport.depth_range = all[0]);
        update!(self.viewport.depth_ranges = Some(all));
        Ok(())
    }

    pub(crate) fn scissor(&mut self, x: i32, y: i32, width: usize, height: usize) {
        update!(self.scissor.rect = [x, y, width as i32, height as i32]);
        update!(self.scissor.rects = None);
    }

    pub(crate) fn scissor_indexed(&mut self, index: usize, rect: [i32; 4]) -> Result {
        self.set_scissors([index, 1], |_| rect)
    }

    pub(crate) fn scissor_array(&mut self, first: usize, count: usize, rects: Vec<i32>) -> Result {
        self.set_scissors([first, count], |index| entry(&rects, index))
    }

    fn set_scissors(&mut self, range: [usize; 2], rect: impl Fn(usize) -> [i32; 4]) -> Result {
        let all = replaced((&self.state.scissor.rects, self.state.scissor.rect), range, |index| {
            let rect = rect(index);
            non_negative(rect[2].min(rect[3])).map(|_| rect)
        })?;
        update!(self.scissor.rect = all[0]);
        update!(self.scissor.rects = Some(all));
        Ok(())
    }

    /// The first scissor box, if it is on. It is the one that clears and blits keep to.
    pub(super) fn scissor_rect(&self) -> Option<Rect> {
        self.state.scissor.enabled[0].then(|| to_rect(self.state.scissor.rect))
    }

    pub(crate) fn clip_control(&mut self, origin: u32, depth: u32) -> Result {
        one_of(&[LOWER_LEFT, UPPER_LEFT])(origin).and(one_of(&[NEGATIVE_ONE_TO_ONE, ZERO_TO_ONE])(depth))?;
        update!(self.clip_control.origin = origin);
        update!(self.clip_control.depth = depth);
        Ok(())
    }

    pub(super) fn get_viewport(&self, pname: u32, index: usize) -> Option<Values> {
        let (viewport, scissor) = (&self.state.viewport, &self.state.scissor);
        Some(match pname {
            VIEWPORT => viewport.rects.as_ref().map_or_else(|| viewport.rect.values(), |all| all[index].values()),
            DEPTH_RANGE => viewport.depth_ranges.as_ref().map_or(viewport.depth_range, |all| all[index]).values(),
            SCISSOR_BOX => scissor.rects.as_ref().map_or(scissor.rect, |all| all[index]).values(),
            SCISSOR_TEST => scissor.enabled[index].values(),
            _ => return None,
        })
    }

    pub(super) fn get_viewport_indexed(&self, pname: u32, index: usize) -> Option<Result<Values>> {
        let values = self.get_viewport(pname, index.min(VIEWPORTS - 1));
        Some(viewport_index(index).and(Ok(values.filter(|_| self.features().has(Feature::ARB_viewport_array))?)))
    }

    pub(super) fn send_viewport(&mut self) {
        let (viewport, scissor) = (&self.state.viewport, &self.state.scissor);
        let first = state::Viewport {
            rect: to_rect(viewport.rect),
            depth_range: viewport.depth_range.0,
            scissor: self.scissor_rect(),
            is_flipped: self.state.clip_control.origin == UPPER_LEFT,
            is_near_at_zero: self.state.clip_control.depth == ZERO_TO_ONE,
            cuts_points_and_lines: self.features().has(Feature::ES_VERSION_2_0),
        };
        let numbered = |index: usize| state::Viewport {
            rect: viewport.rects.as_ref().map_or(first.rect, |all| to_rect(in_pixels(all[index]))),
            depth_range: viewport.depth_ranges.as_ref().map_or(first.depth_range, |all| all[index].0),
            scissor: scissor.enabled[index]
                .then(|| to_rect(scissor.rects.as_ref().map_or(scissor.rect, |all| all[index]))),
            ..first
        };
        let may_differ = viewport.rects.is_some()
            || viewport.depth_ranges.is_some()
            || scissor.rects.is_some()
            || scissor.enabled != [scissor.enabled[0]; VIEWPORTS];
        let all = may_differ.then(|| Arc::new(std::array::from_fn(numbered)));
        let state = &mut self.renderer().state;
        state.set_viewport(first);
        if state.viewports != all {
            *state.viewports_mut() = all;
        }
    }
}
