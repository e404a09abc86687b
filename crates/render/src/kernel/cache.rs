//! Compiles kernels, and finds them again by their keys.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tilegl_jit::Kernel;
use tilegl_pipeline::key::{FragmentKey, FragmentSource, RasterKey, VertexKey};
use tilegl_pipeline::layout::Layout;
use tilegl_pipeline::uniforms::{Inputs, Uniforms, Writer};
use tilegl_pipeline::{State, cull, fragment, raster, vertex};

use crate::options::options;
use crate::statistics::{COMPILE_TIME, COMPILES};

/// A kernel, with the way to fill in its uniforms.
pub struct Routine {
    pub kernel: Kernel,
    writers: Vec<Writer>,
}

impl Routine {
    fn compile(stage: &str, body: impl FnOnce(&Uniforms)) -> Routine {
        let uniforms = Uniforms::default();
        let (size, mut kernel) = COMPILE_TIME.time(|| {
            let program = tilegl_ir::build(|| body(&uniforms));
            (program.ops().len(), Kernel::compile(program, options().backend))
        });
        COMPILES.add(|| 1);
        if options().perf_map
            && let Err(error) = kernel.add_to_perf_map(&format!("tilegl {stage} kernel of {size} operations"))
        {
            eprintln!("tilegl: cannot write the perf map: {error}");
        }
        Routine { kernel, writers: uniforms.into_writers() }
    }

    /// Appends the uniforms, and tells where they start.
    #[inline]
    pub fn write_uniforms(&self, inputs: &Inputs, words: &mut Vec<u32>) -> u32 {
        let start = words.len() as u32;
        self.writers.iter().for_each(|write| write(inputs, words));
        start
    }
}

/// Entries in a generation of a cache. Each kernel takes a mapping, and a process may have about 65,000.
const GENERATION: usize = 512;

/// Keeps what was used in this generation or the one before.
struct Cache<K, V> {
    young: FxHashMap<K, Arc<V>>,
    old: FxHashMap<K, Arc<V>>,
}

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Cache { young: FxHashMap::default(), old: FxHashMap::default() }
    }
}

impl<K: Clone + Eq + Hash, V> Cache<K, V> {
    fn get(&mut self, key: &K, make: impl FnOnce() -> V) -> Arc<V> {
        if let Some(value) = self.young.get(key) {
            return value.clone();
        }
        let value = self.old.remove(key).unwrap_or_else(|| Arc::new(make()));
        if self.young.len() == GENERATION {
            self.old = std::mem::take(&mut self.young);
        }
        self.young.insert(key.clone(), value.clone());
        value
    }
}

/// The state that is passed with a key is the one that it was made from, and gives the shaders.
#[derive(Default)]
pub struct KernelCache {
    layouts: Cache<FragmentKey, Layout>,
    vertex: Cache<(VertexKey, Arc<Layout>), Routine>,
    cull_kernel: Option<Arc<Routine>>,
    raster: Cache<RasterKey, Routine>,
    fragment: Cache<(FragmentKey, FragmentSource), Routine>,
}

impl KernelCache {
    pub fn layout(&mut self, key: &FragmentKey, state: &State) -> Arc<Layout> {
        self.layouts.get(key, || fragment::layout(key, state))
    }

    pub fn vertex(&mut self, key: VertexKey, layout: &Arc<Layout>, state: &State) -> Arc<Routine> {
        let both = (key, layout.clone());
        self.vertex
            .get(&both, || Routine::compile("vertex", |uniforms| vertex::build(&both.0, layout, state, uniforms)))
    }

    pub fn cull_kernel(&mut self) -> Arc<Routine> {
        self.cull_kernel.get_or_insert_with(|| Arc::new(Routine::compile("culling", |_| cull::build()))).clone()
    }

    pub fn raster(&mut self, key: RasterKey) -> Arc<Routine> {
        self.raster.get(&key, || Routine::compile("raster", |_| raster::build(key)))
    }

    pub fn fragment(
        &mut self,
        key: &FragmentKey,
        source: FragmentSource,
        layout: &Layout,
        state: &State,
    ) -> Arc<Routine> {
        let both = (key.clone(), source);
        self.fragment.get(&both, || {
            Routine::compile("fragment", |uniforms| fragment::build(&both.0, source, layout, state, uniforms))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cache_keeps_what_is_in_use_and_lets_go_of_the_rest() {
        let mut cache = Cache::default();
        let (used, idle) = (cache.get(&0, || 0), cache.get(&1, || 1));
        for key in 2..5 * GENERATION {
            cache.get(&key, || key);
            assert!(Arc::ptr_eq(&cache.get(&0, || 0), &used));
            assert!(cache.young.len() + cache.old.len() <= 2 * GENERATION);
        }
        assert_eq!(Arc::strong_count(&idle), 1);
    }
}
