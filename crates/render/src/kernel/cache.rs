//! Finds kernels by their keys, and compiles those that are missing. All contexts of the process share them.
//!
//! A key names a shader by its content, so a program that is linked again, or in another context, compiles nothing.

use std::sync::{Arc, PoisonError, RwLock};

use tilegl_pipeline::key::{FragmentKey, FragmentSource, RasterKey, ShaderKey, VertexKey};
use tilegl_pipeline::layout::Layout;
use tilegl_pipeline::shader::{Shader, ShaderStage};
use tilegl_pipeline::{State, compute, control, cull, fragment, geometry, raster, vertex};

use super::fork_safe::ForkSafe;
use super::lru::Lru;
use super::{Routine, names};

/// The least that an entry counts for, which also limits the number of entries. Each kernel takes a mapping, and a
/// process may have only about 65,000.
const ENTRY_BYTES: usize = 32 << 10;

/// The bytes that each table may hold. It follows the number of shaders, so that a program with many can keep all their
/// kernels, while those of deleted shaders do not pile up.
fn capacity() -> usize {
    (1024 + 8 * Shader::live_count()).min(8192) * ENTRY_BYTES
}

#[derive(Default)]
struct Tables {
    layouts: Lru<FragmentKey, Layout>,
    vertex: Lru<(VertexKey, Arc<Layout>), Routine>,
    /// The stages whose kernels have nothing but a shader in them.
    shaders: Lru<ShaderKey, Routine>,
    cull: Lru<(), Routine>,
    raster: Lru<RasterKey, Routine>,
    fragment: Lru<(FragmentKey, FragmentSource), Routine>,
}

fn tables() -> &'static RwLock<Tables> {
    static TABLES: ForkSafe<Tables> = ForkSafe::new(in_child);
    tilegl_host::c_entry!(
        extern "C" fn in_child() {
            TABLES.recover_in_child();
        }
    );
    TABLES.get()
}

/// The value that one of the tables has for a key. No lock is held while a missing one is made.
macro_rules! cached {
    ($table:ident[$key:expr], $bytes:expr, $make:expr) => {{
        let found = tables().read().unwrap_or_else(PoisonError::into_inner).$table.get($key);
        found.unwrap_or_else(|| {
            let value = $make;
            let cost = ENTRY_BYTES.max($bytes(&value));
            tables().write().unwrap_or_else(PoisonError::into_inner).$table.insert(
                Clone::clone($key),
                value,
                cost,
                capacity(),
            )
        })
    }};
}

/// One context's way to the kernels. The state that is passed with a key is the one that it was made from.
#[derive(Default)]
pub struct KernelCache {
    cull_kernel: Option<Arc<Routine>>,
}

impl KernelCache {
    pub fn layout(&self, key: &FragmentKey, state: &State) -> Arc<Layout> {
        cached!(layouts[key], size_of_val, fragment::layout(key, state))
    }

    pub fn vertex(&self, key: VertexKey, layout: &Arc<Layout>, state: &State) -> Arc<Routine> {
        let shader = state.shader(key.stage).filter(|_| key.stage != ShaderStage::Geometry);
        let both = (key, layout.clone());
        let build = |uniforms: &_| vertex::build(&both.0, layout, state, uniforms);
        cached!(vertex[&both], Routine::bytes, Routine::compile(|| names::vertex(&both.0, layout), shader, build))
    }

    /// The kernel of a control, a geometry or a compute shader.
    pub fn shader(&self, key: &ShaderKey, shader: &Shader) -> Arc<Routine> {
        let (kind, build): (_, fn(&_, &_, &_)) = match shader.stage() {
            ShaderStage::TessControl => ("control", control::build),
            ShaderStage::Geometry => ("geometry", geometry::build),
            ShaderStage::Compute => ("compute", compute::build),
            stage => unreachable!("the kernel of the {stage:?} stage has a key of its own"),
        };
        let (name, build) = (|| format!("{kind}: shader {}", key.id), |uniforms: &_| build(key, shader, uniforms));
        cached!(shaders[key], Routine::bytes, Routine::compile(name, Some(shader), build))
    }

    pub fn cull_kernel(&mut self) -> Arc<Routine> {
        let find = || cached!(cull[&()], Routine::bytes, Routine::compile(|| "cull".into(), None, |_| cull::build()));
        self.cull_kernel.get_or_insert_with(find).clone()
    }

    pub fn raster(&self, key: RasterKey) -> Arc<Routine> {
        cached!(raster[&key], Routine::bytes, Routine::compile(|| names::raster(key), None, |_| raster::build(key)))
    }

    pub fn fragment(&self, key: &FragmentKey, source: FragmentSource, layout: &Layout, state: &State) -> Arc<Routine> {
        let (both, shader) = ((key.clone(), source), state.shader(ShaderStage::Fragment));
        let build = |uniforms: &_| fragment::build(key, source, layout, state, uniforms);
        cached!(fragment[&both], Routine::bytes, Routine::compile(|| names::fragment(key, source), shader, build))
    }
}
