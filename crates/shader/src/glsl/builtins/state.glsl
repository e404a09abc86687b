// The fixed-function state as built-in uniforms (GLSL 1.20, section 7.5). `variables.rs` adds the matrices.

struct gl_PointParameters {
    float size, sizeMin, sizeMax, fadeThresholdSize;
    float distanceConstantAttenuation, distanceLinearAttenuation, distanceQuadraticAttenuation;
};
struct gl_MaterialParameters { vec4 emission, ambient, diffuse, specular; float shininess; };
struct gl_LightSourceParameters {
    vec4 ambient, diffuse, specular, position, halfVector;
    vec3 spotDirection;
    float spotExponent, spotCutoff, spotCosCutoff, constantAttenuation, linearAttenuation, quadraticAttenuation;
};
struct gl_LightModelParameters { vec4 ambient; };
struct gl_LightModelProducts { vec4 sceneColor; };
struct gl_LightProducts { vec4 ambient, diffuse, specular; };
struct gl_FogParameters { vec4 color; float density, start, end, scale; };

uniform mat3 gl_NormalMatrix;
uniform float gl_NormalScale;
uniform vec4 gl_ClipPlane[gl_MaxClipPlanes];
uniform gl_PointParameters gl_Point;
uniform gl_MaterialParameters gl_FrontMaterial, gl_BackMaterial;
uniform gl_LightSourceParameters gl_LightSource[gl_MaxLights];
uniform gl_LightModelParameters gl_LightModel;
uniform gl_LightModelProducts gl_FrontLightModelProduct, gl_BackLightModelProduct;
uniform gl_LightProducts gl_FrontLightProduct[gl_MaxLights], gl_BackLightProduct[gl_MaxLights];
uniform vec4 gl_TextureEnvColor[gl_MaxTextureUnits];
uniform vec4[gl_MaxTextureCoords] gl_EyePlaneS, gl_EyePlaneT, gl_EyePlaneR, gl_EyePlaneQ;
uniform vec4[gl_MaxTextureCoords] gl_ObjectPlaneS, gl_ObjectPlaneT, gl_ObjectPlaneR, gl_ObjectPlaneQ;
uniform gl_FogParameters gl_Fog;

varying vec4 gl_TexCoord[gl_MaxTextureCoords];
varying float gl_FogFragCoord;
