//! The advanced blend equations (OpenGL ES 3.2, section 15.1.5.2).

use std::array::from_fn;

use tilegl_ir::{F32, math};

use crate::state::BlendEquation;

type Rgb = [F32; 3];

/// All three colours are premultiplied by their alpha.
pub fn blend(equation: BlendEquation, source: [F32; 4], destination: [F32; 4]) -> [F32; 4] {
    let straight =
        |color: [F32; 4]| from_fn(|channel| color[3].equal(0.0).select(0.0.into(), color[channel] / color[3]));
    let (over, under): (Rgb, Rgb) = (straight(source), straight(destination));
    let mixed = match equation {
        BlendEquation::Hue => with_luminosity(with_saturation(over, under), under),
        BlendEquation::Saturation => with_luminosity(with_saturation(under, over), under),
        BlendEquation::Color => with_luminosity(over, under),
        BlendEquation::Luminosity => with_luminosity(under, over),
        _ => from_fn(|channel| separable(equation, over[channel], under[channel])),
    };
    // The shares of the pixel that both colours cover, and that each covers alone.
    let both = source[3] * destination[3];
    let shares = [both, source[3] - both, destination[3] - both];
    let channel = |index: usize| math::dot([mixed[index], over[index], under[index]], shares);
    [channel(0), channel(1), channel(2), shares[0] + shares[1] + shares[2]]
}

/// An equation that takes each channel by itself.
fn separable(equation: BlendEquation, source: F32, destination: F32) -> F32 {
    let [zero, one] = [0.0, 1.0].map(F32::from);
    let product = source * destination;
    let multiply_or_screen =
        |decider: F32| decider.less_equal(0.5).select(product * 2.0, one - (one - source) * (one - destination) * 2.0);
    match equation {
        BlendEquation::Multiply => product,
        BlendEquation::Screen => source + destination - product,
        BlendEquation::Overlay => multiply_or_screen(destination),
        BlendEquation::HardLight => multiply_or_screen(source),
        BlendEquation::Darken => source.min(destination),
        BlendEquation::Lighten => source.max(destination),
        BlendEquation::ColorDodge => {
            let dodged = source.less(1.0).select((destination / (one - source)).min(1.0), one);
            destination.less_equal(0.0).select(zero, dodged)
        }
        BlendEquation::ColorBurn => {
            let burnt = source.greater(0.0).select(one - ((one - destination) / source).min(1.0), zero);
            destination.greater_equal(1.0).select(one, burnt)
        }
        BlendEquation::SoftLight => {
            let dark = destination * math::polynomial(destination, &[3.0, -12.0, 16.0]);
            let lightened = destination.less_equal(0.25).select(dark, destination.sqrt() - destination);
            let change = source.less_equal(0.5).select(destination * (one - destination), lightened);
            source.mul_add(2.0, -1.0).mul_add(change, destination)
        }
        BlendEquation::Difference => (destination - source).abs(),
        BlendEquation::Exclusion => source + destination - product * 2.0,
        _ => unreachable!("{equation:?} is not separable"),
    }
}

fn luminosity(color: Rgb) -> F32 {
    math::dot(color, [0.30, 0.59, 0.11].map(F32::from))
}

/// The least and the greatest channel.
fn extremes([red, green, blue]: Rgb) -> [F32; 2] {
    [red.min(green).min(blue), red.max(green).max(blue)]
}

/// A colour with the saturation of another. Its least channel is 0.
fn with_saturation(color: Rgb, other: Rgb) -> Rgb {
    let ([low, high], [other_low, other_high]) = (extremes(color), extremes(other));
    color.map(|channel| high.greater(low).select((channel - low) * (other_high - other_low) / (high - low), 0.0.into()))
}

/// A colour with the luminosity of another. It is moved towards gray as far as it takes to stay between 0 and 1.
fn with_luminosity(color: Rgb, other: Rgb) -> Rgb {
    let gray = luminosity(other);
    let moved = color.map(|channel| channel + (gray - luminosity(color)));
    let [low, high] = extremes(moved);
    moved.map(|channel| {
        let raised = low.less(0.0).select(gray + (channel - gray) * gray / (gray - low), channel);
        high.greater(1.0).select(gray + (raised - gray) * (F32::from(1.0) - gray) / (high - gray), raised)
    })
}
