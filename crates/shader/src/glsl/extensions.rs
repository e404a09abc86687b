//! The versions and extensions of the language, and which of them a context offers.

use std::ops::Range;

/// Past every version.
pub const END: u32 = u32::MAX;
pub const NONE: Range<u32> = 0..0;

const DESKTOP_VERSIONS: [u32; 6] = [110, 120, 130, 140, 150, 330];
const ES_VERSIONS: [u32; 2] = [100, 300];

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
    BitEncoding: "GL_ARB_shader_bit_encoding", 110..END, NONE;
    BlendFuncExtended: "GL_ARB_blend_func_extended", 110..END, NONE;
    Compatibility: "GL_ARB_compatibility", 110..END, NONE;
    CoordConventions: "GL_ARB_fragment_coord_conventions", 110..END, NONE;
    DrawBuffers: "GL_ARB_draw_buffers", 110..END, NONE;
    DrawInstanced: "GL_ARB_draw_instanced", 110..END, NONE;
    DrawInstancedExt: "GL_EXT_draw_instanced", 110..END, 100..END;
    ExplicitLocation: "GL_ARB_explicit_attrib_location", 110..END, NONE;
    Multisample: "GL_ARB_texture_multisample", 110..END, NONE;
    Packing: "GL_ARB_shading_language_packing", 110..END, NONE;
    Shader4: "GL_EXT_gpu_shader4", 110..END, NONE;
    TextureArray: "GL_EXT_texture_array", 110..END, NONE;
    TextureLod: "GL_ARB_shader_texture_lod", 110..END, NONE;
    TextureRectangle: "GL_ARB_texture_rectangle", 110..END, NONE;
    UniformBuffer: "GL_ARB_uniform_buffer_object", 110..END, NONE;

    EsDerivatives: "GL_OES_standard_derivatives", NONE, 100..END;
    EsDrawBuffers: "GL_EXT_draw_buffers", NONE, 100..END;
    EsExternal: "GL_OES_EGL_image_external", NONE, 100..END;
    EsExternal3: "GL_OES_EGL_image_external_essl3", NONE, 300..END;
    EsFragDepth: "GL_EXT_frag_depth", NONE, 100..300;
    EsTexture3D: "GL_OES_texture_3D", NONE, 100..END;
    EsTextureLod: "GL_EXT_shader_texture_lod", NONE, 100..300;
}

impl Extension {
    pub fn name(self) -> &'static str {
        EXTENSIONS[self as usize].1
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ExtensionSet(u64);

impl ExtensionSet {
    pub fn contains(self, extension: Extension) -> bool {
        self.0 >> extension as u8 & 1 != 0
    }

    pub fn set(&mut self, extension: Extension, is_in: bool) {
        self.0 = self.0 & !(1 << extension as u8) | u64::from(is_in) << extension as u8;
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
            match name {
                "GL_ARB_ES2_compatibility" => this.es = this.es.max(100),
                "GL_ARB_ES3_compatibility" => this.es = this.es.max(300),
                _ => EXTENSIONS.iter().filter(|row| row.1 == name).for_each(|row| this.extensions.set(row.0, true)),
            }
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

    pub(super) fn has_compatibility(self) -> bool {
        self.extensions.contains(Extension::Compatibility)
    }

    /// Each version that `#version` accepts, and whether it is one of GLSL ES.
    pub(super) fn versions(self) -> impl Iterator<Item = (u32, bool)> {
        let desktop = DESKTOP_VERSIONS.into_iter().filter(move |&it| it <= self.desktop).map(|it| (it, false));
        desktop.chain(ES_VERSIONS.into_iter().filter(move |&it| it <= self.es).map(|it| (it, true)))
    }

    /// The extensions that a source of this version can enable.
    pub(super) fn extensions_of(self, version: u32, is_es: bool) -> ExtensionSet {
        let rows = EXTENSIONS.iter().filter(|row| if is_es { &row.3 } else { &row.2 }.contains(&version));
        rows.map(|row| row.0).filter(|&extension| self.extensions.contains(extension)).collect()
    }
}
