struct Lamp {
    vec3 position;
    vec3 color;
    float reach;
};
struct Surface {
    vec3 albedo;
    vec3 normal;
    float roughness;
};

uniform Lamp lamps[4];
uniform int lamp_count = 2;
uniform sampler2D albedo_map;
uniform sampler2D normal_map;
uniform sampler2D gloss_map;
uniform vec3 ambient = vec3(0.3);
uniform vec3 haze_color = vec3(0.5, 0.6, 0.7);
uniform float haze_density = 0.02;
uniform float alpha_cutoff = 0.1;
uniform float exposure = 1.5;
uniform bool is_hazy = true;
varying vec3 position, normal, along;
varying vec2 place;

const float PI = 3.14159265;

vec3 bumped_normal()
{
    vec3 up = normalize(normal);
    vec3 right = normalize(along - up * dot(up, along));
    mat3 frame = mat3(right, cross(up, right), up);
    vec3 bump = texture2D(normal_map, place).xyz * 2.0 - 1.0;
    return normalize(frame * bump);
}

float distribution(float cosine, float roughness)
{
    float square = roughness * roughness;
    float spread = cosine * cosine * (square - 1.0) + 1.0;
    return square / (PI * spread * spread);
}

float masking(float cosine, float roughness)
{
    float k = 0.5 * roughness;
    return cosine / mix(cosine, 1.0, k);
}

float fresnel(float cosine)
{
    return 0.04 + 0.96 * pow(1.0 - cosine, 5.0);
}

vec3 shine(Lamp lamp, Surface surface, vec3 to_eye)
{
    vec3 to_lamp = lamp.position - position;
    float falloff = 1.0 - smoothstep(0.0, lamp.reach + 1.0, length(to_lamp));
    to_lamp = normalize(to_lamp);
    float lit = dot(surface.normal, to_lamp);
    if (lit <= 0.0)
        return vec3(0);
    vec3 halfway = normalize(to_lamp + to_eye);
    float seen = max(dot(surface.normal, to_eye), 0.001);
    float gloss = distribution(max(dot(surface.normal, halfway), 0.0), surface.roughness);
    gloss *= masking(lit, surface.roughness) * masking(seen, surface.roughness);
    gloss *= fresnel(max(dot(halfway, to_eye), 0.0)) / (4.0 * lit * seen);
    return lamp.color * (surface.albedo / PI + gloss) * lit * falloff;
}

void main()
{
    vec4 albedo = texture2D(albedo_map, place);
    if (albedo.a < alpha_cutoff)
        discard;
    Surface surface = Surface(albedo.rgb, bumped_normal(), texture2D(gloss_map, place * TWEAK).g);
    vec3 to_eye = normalize(-position);
    vec3 color = ambient * surface.albedo;
    for (int i = 0; i < lamp_count; i++)
        color += shine(lamps[i], surface, to_eye);
    if (is_hazy)
        color = mix(haze_color, color, exp(-haze_density * length(position)));
    color = 1.0 - exp(-exposure * color);
    gl_FragColor = vec4(pow(color, vec3(1.0 / 2.2)), albedo.a);
}
