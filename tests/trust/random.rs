//! The choices of a random test: from a seed, or from a fuzzer's bytes.

pub struct Random<'a> {
    state: u64,
    /// Two bytes decide each choice for as long as there are any.
    script: &'a [u8],
}

impl<'a> Random<'a> {
    pub fn new(seed: u64, script: &'a [u8]) -> Self {
        Self { state: seed.wrapping_mul(0x9e37_79b9_7f4a_7c15), script }
    }

    #[allow(dead_code, reason = "the fuzz targets use it")]
    pub fn has_script(&self) -> bool {
        self.script.len() > 1
    }

    pub fn below(&mut self, bound: usize) -> usize {
        if let Some((choice, rest)) = self.script.split_first_chunk() {
            self.script = rest;
            return usize::from(u16::from_le_bytes(*choice)) % bound;
        }
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % bound
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.below(1 << 16) as f32 / 65535.0
    }

    /// In memory from `calloc`, which is what the guard pages surround.
    pub fn bytes(&mut self, len: usize) -> Vec<u8> {
        let (mut bytes, mut rest) = (vec![0; len], Random::new(self.below(1 << 16) as u64, &[]));
        bytes.fill_with(|| rest.below(256) as u8);
        bytes
    }
}
