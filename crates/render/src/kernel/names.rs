//! Says in a line what a kernel does, for `perf` and for dumps.

use tilegl_pipeline::key::{Coverage, FragmentKey, FragmentSource, RasterKey, VertexKey};
use tilegl_pipeline::layout::Layout;
use tilegl_pipeline::shader::ShaderStage;

/// The kind of kernel, and the parts that are there.
fn name<const N: usize>(kind: &str, parts: [Option<String>; N]) -> String {
    format!("{kind}: {}", parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
}

fn flag(is_set: bool, text: &str) -> Option<String> {
    is_set.then(|| text.into())
}

fn counted(count: usize, noun: &str) -> Option<String> {
    (count > 0).then(|| format!("{count} {noun}{}", if count == 1 { "" } else { "s" }))
}

fn primitives(key: RasterKey) -> String {
    let coverage = if key.coverage == Coverage::Aliased { String::new() } else { format!("{:?} ", key.coverage) };
    format!("{coverage}{:?}s", key.kind).to_lowercase()
}

pub fn vertex(key: &VertexKey, layout: &Layout) -> String {
    let parts = [
        Some(match &key.shader {
            Some(shader) if key.stage == ShaderStage::Geometry => format!("emitted by shader {}", shader.id),
            Some(shader) => format!("shader {}", shader.id),
            None => "fixed function".into(),
        }),
        key.lighting.as_ref().and_then(|lighting| counted(lighting.lights.iter().flatten().count(), "light")),
        counted(key.planes.count_ones() as usize, "clip plane"),
        flag(key.points.is_some(), "point sizes"),
        counted(layout.words().len(), "varying word"),
    ];
    name("vertex", parts)
}

pub fn raster(key: RasterKey) -> String {
    name("raster", [Some(primitives(key)), flag(key.stippled, "stipple"), flag(key.sprite, "sprites")])
}

pub fn fragment(key: &FragmentKey, source: FragmentSource) -> String {
    let shader_textures = key.shader.iter().flat_map(|shader| shader.samplers.iter().flatten());
    let parts = [
        Some(key.shader.as_ref().map_or("fixed function".into(), |shader| format!("shader {}", shader.id))),
        Some(if let FragmentSource::Primitive(key) = source { primitives(key) } else { "pixels".into() }),
        counted(key.units.len() + shader_textures.count(), "texture"),
        flag(key.fog.is_some(), "fog"),
        flag(key.alpha_test.is_some(), "alpha test"),
        flag(key.stencil.is_some(), "stencil test"),
        flag(key.depth_test.is_some(), "depth test"),
        flag(key.is_blended(), "blend"),
        flag(key.logic_op.is_some(), "logic op"),
        flag(!key.writes_color(), "no colour"),
    ];
    name("fragment", parts)
}
