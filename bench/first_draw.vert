attribute vec3 tangent;
uniform float time;
varying vec3 position, normal, along;
varying vec2 place;

void main()
{
    vec4 moved = gl_Vertex;
    moved.z += 0.01 * sin(time + moved.x * TWEAK);
    position = vec3(gl_ModelViewMatrix * moved);
    normal = normalize(gl_NormalMatrix * gl_Normal);
    along = normalize(gl_NormalMatrix * (tangent + vec3(1, 0, 0)));
    place = (gl_TextureMatrix[0] * gl_MultiTexCoord0).st + moved.xy;
    gl_Position = gl_ModelViewProjectionMatrix * moved;
}
