//! A panel in the top left corner with the frame rate, and a bar for the time of each recent frame.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tilegl_render::{Blit, Image, Rect, Renderer, Storage};

const WIDTH: i32 = 168;
const HEIGHT: i32 = 64;
const MARGIN: i32 = 4;
const GRAPH_HEIGHT: i32 = 40;
const BARS: usize = (WIDTH - 2 * MARGIN) as usize;
/// The rate is an average over about this long.
const RATE_SPAN: Duration = Duration::from_millis(500);
const REFRESH: Duration = Duration::from_micros(16_700);

const GROUND: u32 = 0xff20_2020;
const INK: u32 = 0xffff_ffff;
const QUICK: u32 = 0xff40_d060;
const SLOW: u32 = 0xfff0_8030;

/// Three dots by five, with an octal digit for each row from the top.
fn glyph(character: char) -> u32 {
    const DIGITS: [u32; 10] =
        [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71122, 0o75757, 0o75717];
    match character {
        '0'..='9' => DIGITS[character as usize - '0' as usize],
        '.' => 0o00002,
        'F' => 0o74644,
        'M' => 0o57755,
        'P' => 0o75744,
        'S' => 0o34216,
        _ => 0,
    }
}

fn fill(panel: &mut Image, area: Rect, color: u32) {
    let area = area.intersect(panel.rect());
    for y in (area.y0..area.y1).filter(|_| !area.is_empty()) {
        bytemuck::cast_slice_mut(panel.row_mut(y as u32, 0))[area.x0 as usize..area.x1 as usize].fill(color);
    }
}

fn print(panel: &mut Image, text: &str) {
    const DOT: i32 = 2;
    for (place, glyph) in (0..).zip(text.chars().map(glyph)) {
        for dot in (0..15).filter(|dot| glyph >> dot & 1 != 0) {
            let (x, y) = (MARGIN + (4 * place + 2 - dot % 3) * DOT, HEIGHT - MARGIN + (dot / 3 - 5) * DOT);
            fill(panel, Rect::new(x, y, DOT, DOT), INK);
        }
    }
}

/// The recent frames of one drawable.
#[derive(Default)]
pub struct Hud {
    last_frame: Option<Instant>,
    /// The newest first.
    times: VecDeque<Duration>,
}

impl Hud {
    /// Counts a frame, and records the panel's drawing over `picture`.
    pub fn draw_over(&mut self, picture: &Arc<Image>, renderer: &mut Renderer) {
        super::outcomes::record(crate::settings::Outcome::DrewHud);
        let now = Instant::now();
        if let Some(last) = self.last_frame.replace(now) {
            self.times.truncate(BARS - 1);
            self.times.push_front(now - last);
        }
        if let Some(panel) = self.panel().map(Arc::new) {
            renderer.blit(Blit::copy(&panel, panel.rect(), picture, 0, picture.height() as i32 - HEIGHT));
        }
    }

    fn caption(&self) -> String {
        let (mut span, mut frames) = (Duration::ZERO, 0);
        while let Some(&time) = self.times.get(frames).filter(|_| span < RATE_SPAN) {
            (span, frames) = (span + time, frames + 1);
        }
        let seconds = span.as_secs_f64() / frames as f64;
        if span.is_zero() { "FPS".into() } else { format!("{:.0} FPS  {:.1} MS", 1.0 / seconds, seconds * 1e3) }
    }

    fn panel(&self) -> Option<Image> {
        let mut panel = Image::recycled(Storage::Bgra8, WIDTH as u32, HEIGHT as u32, 1).ok()?;
        fill(&mut panel, Rect::new(0, 0, WIDTH, HEIGHT), GROUND);
        print(&mut panel, &self.caption());
        let longest = self.times.iter().max().copied().unwrap_or_default();
        for (age, &time) in (0..).zip(&self.times) {
            let height = (time.div_duration_f32(longest) * GRAPH_HEIGHT as f32).ceil() as i32;
            let bar = Rect::new(WIDTH - MARGIN - 1 - age, MARGIN, 1, height);
            fill(&mut panel, bar, if time <= REFRESH + REFRESH / 8 { QUICK } else { SLOW });
        }
        Some(panel)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(milliseconds: &[u64]) -> Hud {
        Hud { last_frame: None, times: milliseconds.iter().copied().map(Duration::from_millis).collect() }
    }

    #[test]
    fn the_rate_is_that_of_the_last_half_second() {
        assert_eq!(after(&[100, 150, 250, 9000]).caption(), "6 FPS  166.7 MS");
    }

    #[test]
    fn bars_are_scaled_to_the_longest_frame_with_the_newest_on_the_right() {
        let panel = after(&[10, 40]).panel().unwrap();
        let dots = |x: i32, color| {
            let at = |y| bytemuck::cast_slice::<_, u32>(panel.row(y, 0))[x as usize];
            (0..HEIGHT as u32).filter(|&y| at(y) == color).count()
        };
        assert_eq!((dots(WIDTH - MARGIN - 1, QUICK), dots(WIDTH - MARGIN - 2, SLOW)), (10, 40));
    }
}
