//! The versions and extensions of the language, and which of them a context offers.

use std::ops::Range;

/// Past every version.
pub const END: u32 = u32::MAX;
pub const NONE: Range<u32> = 0..0;

const DESKTOP_VERSIONS: [u32; 13] = [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];
const ES_VERSIONS: [u32; 4] = [100, 300, 310, 320];

macro_rules! extensions {
    ($($variant:ident: $name:literal, $desktop:expr, $es:expr;)*) => {
        /// The extensions that add to the language.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Extension { $($variant),* }

        const EXTENSIONS: &[(Extension, &str, Range<u32>, Range<u32>)] =
            &[$((Extension::$variant, $name, $desktop, $es)),*];
    };
}

// The columns are the desktop versions and the ES versions whose sources can enable the extension.
extensions! {
    ArraysOfArrays: "GL_ARB_arrays_of_arrays", 110..END, NONE;
    AtomicCounterOps: "GL_ARB_shader_atomic_counter_ops", 110..END, NONE;
    AtomicCounters: "GL_ARB_shader_atomic_counters", 110..END, NONE;
    Attributes64: "GL_ARB_vertex_attrib_64bit", 110..END, NONE;
    BitEncoding: "GL_ARB_shader_bit_encoding", 110..END, NONE;
    BlendFuncExtended: "GL_ARB_blend_func_extended", 110..END, NONE;
    Compatibility: "GL_ARB_compatibility", 110..END, NONE;
    ComputeShader: "GL_ARB_compute_shader", 110..END, NONE;
    ConservativeDepth: "GL_ARB_conservative_depth", 110..END, NONE;
    CoordConventions: "GL_ARB_fragment_coord_conventions", 110..END, NONE;
    CubeMapArray: "GL_ARB_texture_cube_map_array", 110..END, NONE;
    CullDistance: "GL_ARB_cull_distance", 110..END, NONE;
    DerivativeControl: "GL_ARB_derivative_control", 110..END, NONE;
    DrawBuffers: "GL_ARB_draw_buffers", 110..END, NONE;
    DrawInstanced: "GL_ARB_draw_instanced", 110..END, NONE;
    DrawInstancedExt: "GL_EXT_draw_instanced", 110..END, 100..END;
    DrawParameters: "GL_ARB_shader_draw_parameters", 110..END, NONE;
    EnhancedLayouts: "GL_ARB_enhanced_layouts", 110..END, NONE;
    Es31Compatibility: "GL_ARB_ES3_1_compatibility", 110..END, NONE;
    Es32Compatibility: "GL_ARB_ES3_2_compatibility", 110..END, NONE;
    ExplicitLocation: "GL_ARB_explicit_attrib_location", 110..END, NONE;
    Fp64: "GL_ARB_gpu_shader_fp64", 110..END, NONE;
    FragmentLayer: "GL_ARB_fragment_layer_viewport", 110..END, NONE;
    GroupVote: "GL_ARB_shader_group_vote", 110..END, NONE;
    ImageLoadStore: "GL_ARB_shader_image_load_store", 110..END, NONE;
    ImageSamples: "GL_ARB_shader_texture_image_samples", 110..END, NONE;
    ImageSize: "GL_ARB_shader_image_size", 110..END, NONE;
    LayerArray: "GL_ARB_shader_viewport_layer_array", 110..END, NONE;
    Multisample: "GL_ARB_texture_multisample", 110..END, NONE;
    Pack420: "GL_ARB_shading_language_420pack", 110..END, NONE;
    Packing: "GL_ARB_shading_language_packing", 110..END, NONE;
    QueryLevels: "GL_ARB_texture_query_levels", 110..END, NONE;
    QueryLod: "GL_ARB_texture_query_lod", 110..END, NONE;
    SampleShading: "GL_ARB_sample_shading", 110..END, NONE;
    SeparateShaders: "GL_ARB_separate_shader_objects", 110..END, NONE;
    Shader4: "GL_EXT_gpu_shader4", 110..END, NONE;
    Shader5: "GL_ARB_gpu_shader5", 110..END, NONE;
    ShaderPrecision: "GL_ARB_shader_precision", 110..END, NONE;
    StencilExport: "GL_ARB_shader_stencil_export", 110..END, NONE;
    StorageBuffer: "GL_ARB_shader_storage_buffer_object", 110..END, NONE;
    Subroutine: "GL_ARB_shader_subroutine", 110..END, NONE;
    Tessellation: "GL_ARB_tessellation_shader", 110..END, NONE;
    TextureArray: "GL_EXT_texture_array", 110..END, NONE;
    TextureGather: "GL_ARB_texture_gather", 110..END, NONE;
    TextureLod: "GL_ARB_shader_texture_lod", 110..END, NONE;
    TextureRectangle: "GL_ARB_texture_rectangle", 110..END, NONE;
    UniformBuffer: "GL_ARB_uniform_buffer_object", 110..END, NONE;
    UniformLocation: "GL_ARB_explicit_uniform_location", 110..END, NONE;
    VertexLayer: "GL_AMD_vertex_shader_layer", 110..END, NONE;
    VertexViewport: "GL_AMD_vertex_shader_viewport_index", 110..END, NONE;
    ViewportArray: "GL_ARB_viewport_array", 110..END, NONE;

    AdvancedBlending: "GL_KHR_blend_equation_advanced", 110..END, 100..END;
    FramebufferFetch: "GL_EXT_shader_framebuffer_fetch", 110..END, 100..END;
    IntegerMix: "GL_EXT_shader_integer_mix", 110..END, 300..END;
    ShadowLod: "GL_EXT_texture_shadow_lod", 130..END, 300..END;

    EsAndroidPack: "GL_ANDROID_extension_pack_es31a", NONE, 310..END;
    EsBlendFuncExtended: "GL_EXT_blend_func_extended", NONE, 100..END;
    EsBoundingBox: "GL_OES_primitive_bounding_box", NONE, 310..END;
    EsBoundingBoxExt: "GL_EXT_primitive_bounding_box", NONE, 310..END;
    EsClipDistance: "GL_EXT_clip_cull_distance", NONE, 300..END;
    EsCubeMapArray: "GL_EXT_texture_cube_map_array", NONE, 310..END;
    EsCubeMapArrayOes: "GL_OES_texture_cube_map_array", NONE, 310..END;
    EsDerivatives: "GL_OES_standard_derivatives", NONE, 100..END;
    EsDrawBuffers: "GL_EXT_draw_buffers", NONE, 100..END;
    EsExternal3: "GL_OES_EGL_image_external_essl3", NONE, 300..END;
    EsExternal: "GL_OES_EGL_image_external", NONE, 100..END;
    EsFragDepth: "GL_EXT_frag_depth", NONE, 100..300;
    EsGeometry: "GL_EXT_geometry_shader", NONE, 310..END;
    EsGeometryOes: "GL_OES_geometry_shader", NONE, 310..END;
    EsGeometryPointSize: "GL_EXT_geometry_point_size", NONE, 310..END;
    EsGeometryPointSizeOes: "GL_OES_geometry_point_size", NONE, 310..END;
    EsImageAtomic: "GL_OES_shader_image_atomic", NONE, 310..END;
    EsImplicitConversions: "GL_EXT_shader_implicit_conversions", NONE, 310..END;
    EsInterpolation: "GL_OES_shader_multisample_interpolation", NONE, 300..END;
    EsIoBlocks: "GL_EXT_shader_io_blocks", NONE, 310..END;
    EsIoBlocksOes: "GL_OES_shader_io_blocks", NONE, 310..END;
    EsMultisampleArray: "GL_OES_texture_storage_multisample_2d_array", NONE, 310..END;
    EsSampleVariables: "GL_OES_sample_variables", NONE, 300..END;
    EsShader5: "GL_EXT_gpu_shader5", NONE, 310..END;
    EsShader5Oes: "GL_OES_gpu_shader5", NONE, 310..END;
    EsTessellation: "GL_EXT_tessellation_shader", NONE, 310..END;
    EsTessellationOes: "GL_OES_tessellation_shader", NONE, 310..END;
    EsTessellationPointSize: "GL_EXT_tessellation_point_size", NONE, 310..END;
    EsTessellationPointSizeOes: "GL_OES_tessellation_point_size", NONE, 310..END;
    EsTexture3D: "GL_OES_texture_3D", NONE, 100..END;
    EsTextureBuffer: "GL_EXT_texture_buffer", NONE, 310..END;
    EsTextureBufferOes: "GL_OES_texture_buffer", NONE, 310..END;
    EsTextureLod: "GL_EXT_shader_texture_lod", NONE, 100..300;
}

impl Extension {
    pub fn name(self) -> &'static str {
        EXTENSIONS[self as usize].1
    }

    /// The extensions that `#extension` switches with this one: those that it is another name for, or has in it.
    #[rustfmt::skip]
    pub fn implied(self) -> &'static [Self] {
        use Extension::*;
        match self {
            EsCubeMapArrayOes => &[EsCubeMapArray],
            EsGeometry | EsTessellation | EsIoBlocksOes => &[EsIoBlocks],
            EsGeometryOes => &[EsGeometry, EsIoBlocks],
            EsGeometryPointSizeOes => &[EsGeometryPointSize],
            EsShader5Oes => &[EsShader5],
            EsTessellationOes => &[EsTessellation, EsIoBlocks],
            EsTessellationPointSizeOes => &[EsTessellationPointSize],
            EsTextureBufferOes => &[EsTextureBuffer],
            EsAndroidPack => &[
                AdvancedBlending, EsBoundingBoxExt, EsCubeMapArray, EsGeometry, EsImageAtomic, EsInterpolation,
                EsIoBlocks, EsMultisampleArray, EsSampleVariables, EsShader5, EsTessellation, EsTextureBuffer,
            ],
            _ => &[],
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ExtensionSet(u128);

impl ExtensionSet {
    pub fn contains(self, extension: Extension) -> bool {
        self.0 >> extension as u8 & 1 != 0
    }

    pub fn set(&mut self, extension: Extension, is_in: bool) {
        self.0 = self.0 & !(1 << extension as u8) | u128::from(is_in) << extension as u8;
    }

    pub fn iter(self) -> impl Iterator<Item = Extension> {
        EXTENSIONS.iter().map(|row| row.0).filter(move |&extension| self.contains(extension))
    }
}

impl FromIterator<Extension> for ExtensionSet {
    fn from_iter<T: IntoIterator<Item = Extension>>(extensions: T) -> Self {
        Self(extensions.into_iter().fold(0, |bits, extension| bits | 1 << extension as u8))
    }
}

/// The languages that a context accepts.
#[derive(Clone, Copy, Debug)]
pub struct Support {
    /// The highest version of each kind, or 0.
    desktop: u32,
    es: u32,
    extensions: ExtensionSet,
}

impl Support {
    /// `version` is the highest of the context's own language. `names` are all the context's extensions.
    pub fn new<'a>(version: u32, is_es: bool, names: impl IntoIterator<Item = &'a str>) -> Self {
        let (desktop, es) = if is_es { (0, version) } else { (version, 0) };
        let mut this = Self { desktop, es, extensions: ExtensionSet::default() };
        for name in names {
            this.es = this.es.max(match name {
                "GL_ARB_ES2_compatibility" => 100,
                "GL_ARB_ES3_compatibility" => 300,
                "GL_ARB_ES3_1_compatibility" => 310,
                "GL_ARB_ES3_2_compatibility" => 320,
                _ => 0,
            });
            EXTENSIONS.iter().filter(|row| row.1 == name).for_each(|row| this.extensions.set(row.0, true));
        }
        // A desktop context lists no extension of GLSL ES, but with OpenGL 4.6's features it can run them all. Only the
        // external textures have no target there.
        let is_for_es = |row: &&(Extension, &str, Range<u32>, Range<u32>)| row.2 == NONE && !row.1.contains("external");
        if !is_es && this.es >= 320 {
            EXTENSIONS.iter().filter(is_for_es).for_each(|row| this.extensions.set(row.0, true));
        }
        this
    }

    /// Every version and extension that the compiler has.
    pub fn all() -> Self {
        Self { desktop: END, es: END, extensions: EXTENSIONS.iter().map(|row| row.0).collect() }
    }

    pub(super) fn is_es(self) -> bool {
        self.desktop == 0
    }

    pub fn has_compatibility(self) -> bool {
        self.extensions.contains(Extension::Compatibility)
    }

    /// Each version that `#version` accepts, and whether it is one of GLSL ES.
    pub fn versions(self) -> impl Iterator<Item = (u32, bool)> {
        let desktop = DESKTOP_VERSIONS.into_iter().filter(move |&it| it <= self.desktop).map(|it| (it, false));
        desktop.chain(ES_VERSIONS.into_iter().filter(move |&it| it <= self.es).map(|it| (it, true)))
    }

    /// The extensions that a source of this version can enable.
    pub(super) fn extensions_of(self, version: u32, is_es: bool) -> ExtensionSet {
        let rows = EXTENSIONS.iter().filter(|row| if is_es { &row.3 } else { &row.2 }.contains(&version));
        rows.map(|row| row.0).filter(|&extension| self.extensions.contains(extension)).collect()
    }
}
