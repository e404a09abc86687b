//! The types that a variable's text can hold.

use std::ffi::{CStr, OsStr};
use std::num::{NonZeroU64, NonZeroUsize};
use std::ops::RangeInclusive;
use std::path::PathBuf;

use tilegl_jit::Backend;

pub trait Value: Sized {
    /// Completes "it must be ..." in the complaint about a bad value.
    const EXPECTED: &str;

    fn parse(text: &OsStr) -> Option<Self>;
}

impl Value for bool {
    const EXPECTED: &str = "0 or 1";

    fn parse(text: &OsStr) -> Option<Self> {
        ["0", "1"].iter().position(|&digit| digit == text).map(|value| value == 1)
    }
}

macro_rules! numbers {
    ($($type:ty => $expected:literal,)*) => {$(
        impl Value for $type {
            const EXPECTED: &str = $expected;

            fn parse(text: &OsStr) -> Option<Self> {
                text.to_str()?.parse().ok()
            }
        }
    )*};
}

numbers! {
    u16 => "a whole number below 65536",
    u32 => "a whole number",
    NonZeroU64 => "a whole number above 0",
    NonZeroUsize => "a whole number above 0",
}

/// Made absolute at once, since the program may change its folder later.
impl Value for PathBuf {
    const EXPECTED: &str = "a path";

    fn parse(text: &OsStr) -> Option<Self> {
        std::path::absolute(text).ok()
    }
}

impl Value for Backend {
    const EXPECTED: &str = "avx512, avx2, avx2-no-fma, sse4, neon or interpreter";

    fn parse(text: &OsStr) -> Option<Self> {
        Self::ALL.into_iter().find(|&backend| backend_name(backend).to_bytes() == text.as_encoded_bytes())
    }
}

pub fn backend_name(backend: Backend) -> &'static CStr {
    match backend {
        Backend::Avx512 => c"avx512",
        Backend::Avx2 => c"avx2",
        Backend::Avx2NoFma => c"avx2-no-fma",
        Backend::Sse4 => c"sse4",
        Backend::Neon => c"neon",
        Backend::Interpreter => c"interpreter",
    }
}

impl<T: Value> Value for Option<T> {
    const EXPECTED: &str = T::EXPECTED;

    fn parse(text: &OsStr) -> Option<Self> {
        T::parse(text).map(Some)
    }
}

/// Frame numbers, which count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FrameSet(Vec<RangeInclusive<u64>>);

impl FrameSet {
    pub fn contains(&self, frame: u64) -> bool {
        self.0.iter().any(|range| range.contains(&frame))
    }

    /// The first frame that was asked for and is not there. An open range asks only for its first frame, and so does
    /// `None`, which stands for all frames.
    pub fn first_missing(set: Option<&Self>, is_there: impl Fn(u64) -> bool) -> Option<u64> {
        let Some(Self(ranges)) = set else { return (!is_there(1)).then_some(1) };
        let required = |range: &RangeInclusive<u64>| match *range.end() {
            u64::MAX => *range.start()..=*range.start(),
            _ => range.clone(),
        };
        ranges.iter().filter_map(|range| required(range).find(|&frame| !is_there(frame))).min()
    }
}

impl Value for FrameSet {
    const EXPECTED: &str = "frame numbers from 1 up, like 10,20-30,100-";

    fn parse(text: &OsStr) -> Option<Self> {
        let number = |text: &str| text.parse::<NonZeroU64>().ok().map(u64::from);
        let range = |text: &str| {
            let range = match text.split_once('-') {
                None => number(text)?..=number(text)?,
                Some((first, "")) => number(first)?..=u64::MAX,
                Some((first, last)) => number(first)?..=number(last)?,
            };
            (!range.is_empty()).then_some(range)
        };
        text.to_str()?.split(',').map(range).collect::<Option<_>>().map(Self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_set_holds_numbers_and_ranges() {
        let set = FrameSet::parse("2,4-6,9-".as_ref()).unwrap();
        assert_eq!((1..=11).filter(|&frame| set.contains(frame)).collect::<Vec<_>>(), [2, 4, 5, 6, 9, 10, 11]);
        for bad in ["", "0", "3-2", "-4", "1,,2", "1-2-3", "ten"] {
            assert_eq!(FrameSet::parse(bad.as_ref()), None, "{bad}");
        }
    }
}
