//! The two colours of a partition, from its values and its endpoint mode (section C.2.14).

use std::array::from_fn;

type Color = [i32; 4];

pub fn value_count(mode: usize) -> usize {
    2 * (mode / 4 + 1)
}

/// A colour near grey is stored with its red and green twice as far from its blue, which gives them one more bit.
fn contract_blue([red, green, blue, alpha]: Color) -> Color {
    [(red + blue) >> 1, (green + blue) >> 1, blue, alpha]
}

/// None for a mode of high dynamic range.
pub fn decode(mode: usize, values: &[i32]) -> Option<[Color; 2]> {
    let has_offsets = matches!(mode, 5 | 9 | 13);
    // Most modes have a pair of values for each channel: its two ends, or a base and a signed offset from that.
    let pair = |index: usize| match values.get(2 * index..2 * index + 2) {
        Some(&[base, offset]) if has_offsets => {
            let base = base >> 1 | offset & 0x80;
            [base, base + (offset << 25 >> 26)]
        }
        Some(&[from, to]) => [from, to],
        _ => [255; 2],
    };
    let of_pairs = |pairs: [[i32; 2]; 4]| from_fn(|end| pairs.map(|pair| pair[end]));
    let ends: [Color; 2] = match mode {
        0 | 4 | 5 => of_pairs([0, 0, 0, 1].map(pair)),
        1 => {
            let base = values[0] >> 2 | values[1] & 0xC0;
            let gray = [base, base + (values[1] & 0x3F)];
            of_pairs([gray, gray, gray, [255; 2]])
        }
        6 | 10 => of_pairs(from_fn(|at| if at < 3 { [(values[at] * values[3]) >> 8, values[at]] } else { pair(2) })),
        8 | 9 | 12 | 13 => {
            let [from, to]: [Color; 2] = of_pairs(from_fn(pair));
            let is_in_order = to[..3].iter().sum::<i32>() >= from[..3].iter().sum();
            if is_in_order { [from, to] } else { [to, from].map(contract_blue) }
        }
        _ => return None,
    };
    Some(ends.map(|color| color.map(|channel| channel.clamp(0, 255))))
}
