/* Modern programs that draw to textures, and sample the less common kinds. All use the core profile. */
#include "workloads.h"

struct target {
    GLuint framebuffer, texture;
    int width, height;
};

static const struct target SCREEN = {0, 0, WIDTH, HEIGHT};

static const char COPY_SHADER[] = "in vec2 uv; uniform sampler2D image; out vec4 colour;"
                                  "void main() { colour = texture(image, uv); }";

static struct target make_target(GLenum format, int width, int height)
{
    struct target target = {0, make_texture(format, width, height, NULL), width, height};
    GLenum attachment = format == GL_DEPTH_COMPONENT24 ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0;
    glGenFramebuffers(1, &target.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, target.texture, 0);
    return target;
}

/* Gives the bound framebuffer a renderbuffer of the window's size. */
static void attach_renderbuffer(GLenum attachment, GLenum format, int samples)
{
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static void draw_to(struct target target)
{
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    glViewport(0, 0, target.width, target.height);
}

/* Covers the target with a program that samples the texture. */
static void filter(struct target target, GLuint program, GLuint texture)
{
    draw_to(target);
    glUseProgram(program);
    glBindTexture(GL_TEXTURE_2D, texture);
    glDisable(GL_DEPTH_TEST);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEnable(GL_DEPTH_TEST);
}

static void draw_objects(GLuint program, int count, float size)
{
    glUseProgram(program);
    GLint location = uniform("place");
    for (int i = 0; i < count; i++) {
        struct place place = grid_place(i, count);
        glUniform4f(location, place.x, place.y, place.z, place.scale * size);
        draw_torus();
    }
}

/* A solver takes 100 steps between two float targets of 64x64, as for a fluid's pressure. */
static void ping_pong(void)
{
    static struct target targets[2];
    static GLuint step, copy;
    if (!round_number) {
        for (int i = 0; i < 2; i++)
            targets[i] = make_target(GL_RGBA16F, 64, 64), glClear(GL_COLOR_BUFFER_BIT);
        step = use_program(SCREEN_VERTEX_SHADER, NULL,
                           "in vec2 uv; uniform sampler2D image; out vec4 colour; const vec2 D = vec2(1. / 64., 0);"
                           "void main() { colour = .2 * (texture(image, uv - D) + texture(image, uv + D)"
                           "  + texture(image, uv - D.yx) + texture(image, uv + D.yx) + vec4(uv, .5, 1)); }");
        copy = use_program(SCREEN_VERTEX_SHADER, NULL, COPY_SHADER);
    }
    for (int i = 0; i < 100; i++)
        filter(targets[1 - i % 2], step, targets[i % 2].texture);
    filter(SCREEN, copy, targets[0].texture);
}

/* The scene is drawn to a texture, whose mipmaps are made and then sampled for a glow. */
static void mipmaps(void)
{
    static struct target target;
    static GLuint lit, glow;
    if (!round_number) {
        make_torus(2000);
        target = make_target(GL_RGBA8, WIDTH, HEIGHT);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0);
        lit = use_program(TORUS_VERTEX_SHADER, NULL, LIT_FRAGMENT_SHADER);
        glow = use_program(SCREEN_VERTEX_SHADER, NULL,
                           "in vec2 uv; uniform sampler2D image; out vec4 colour;"
                           "void main() { colour = (textureLod(image, uv, 0.) + textureLod(image, uv, 3.5)) / 2.; }");
    }
    draw_to(target);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_objects(lit, 12, 1);
    glGenerateMipmap(GL_TEXTURE_2D);
    filter(SCREEN, glow, target.texture);
}

/* The scene is drawn with four samples, and resolved by a blit. */
static void multisample(void)
{
    static GLuint framebuffer, lit;
    static struct target resolved;
    if (!round_number) {
        make_torus(2000);
        resolved = make_target(GL_RGBA8, WIDTH, HEIGHT);
        glGenFramebuffers(1, &framebuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4);
        attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 4);
        lit = use_program(TORUS_VERTEX_SHADER, NULL, LIT_FRAGMENT_SHADER);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    draw_objects(lit, 12, 1);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved.framebuffer);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved.framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

/* Overlapping lights are added up in half floats, and the sum is tone-mapped. */
static void float_blending(void)
{
    static struct target target;
    static GLuint lit, tone_map;
    if (!round_number) {
        make_torus(200);
        target = make_target(GL_RGBA16F, WIDTH, HEIGHT);
        lit = use_program(TORUS_VERTEX_SHADER, NULL, LIT_FRAGMENT_SHADER);
        tone_map = use_program(SCREEN_VERTEX_SHADER, NULL,
                               "in vec2 uv; uniform sampler2D image; out vec4 colour;"
                               "void main() { vec4 c = texture(image, uv); colour = pow(c / (c + 2.), vec4(.45)); }");
        glBlendFunc(GL_ONE, GL_ONE);
    }
    draw_to(target);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    draw_objects(lit, 40, 3);
    glDisable(GL_BLEND);
    filter(SCREEN, tone_map, target.texture);
}

/* Overlapping objects whose colour is a trilinear lookup in a texture of this kind, with `depth` layers or faces. */
static void draw_with_lookup(GLenum kind, int side, int depth, const char *fragment_shader)
{
    static GLuint program;
    if (!round_number) {
        GLuint texture, *texels = ring_texels(side * side * depth, side);
        glGenTextures(1, &texture);
        glBindTexture(kind, texture);
        if (kind != GL_TEXTURE_CUBE_MAP)
            glTexImage3D(kind, 0, GL_RGBA8, side, side, depth, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        for (int face = 0; kind == GL_TEXTURE_CUBE_MAP && face < depth; face++)
            glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                         texels + face * side * side);
        free(texels);
        glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glGenerateMipmap(kind);
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        make_torus(800);
        program = use_program(TORUS_VERTEX_SHADER, NULL, fragment_shader);
    }
    draw_objects(program, 12, 2);
}

static void cube_lookups(void)
{
    draw_with_lookup(GL_TEXTURE_CUBE_MAP, 256, 6,
                     "in vec3 p, n; uniform samplerCube image; out vec4 colour;"
                     "void main() { colour = texture(image, reflect(p - vec3(0, -2, 4), normalize(n))); }");
}

static void volume_lookups(void)
{
    draw_with_lookup(GL_TEXTURE_3D, 64, 64,
                     "in vec3 p, n; uniform sampler3D image; out vec4 colour;"
                     "void main() { colour = texture(image, p * 2.) * diffuse(n); }");
}

static void array_lookups(void)
{
    draw_with_lookup(GL_TEXTURE_2D_ARRAY, 256, 16,
                     "in vec3 p, n; in vec2 uv; uniform sampler2DArray image; out vec4 colour;"
                     "void main() { colour = texture(image, vec3(uv, p.x * 3. + 8.)) * diffuse(n); }");
}

/* A shadow map of 1024x1024 is drawn, and each pixel of the scene takes nine filtered comparisons from it. */
static void shadow_lookups(void)
{
    static struct target map;
    static GLuint cast, receive;
    if (!round_number) {
        make_torus(2000);
        map = make_target(GL_DEPTH_COMPONENT24, 1024, 1024);
        glDrawBuffer(GL_NONE), glReadBuffer(GL_NONE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        cast = use_program("layout(location = 0) in vec3 at; uniform vec4 place; void main() {"
                           "  vec3 p = place.xyz + place.w * at; gl_Position = vec4(p.xy - p.z, -p.z, 3); }",
                           NULL, "void main() {}");
        receive = use_program(TORUS_VERTEX_SHADER, NULL,
                              "in vec3 p, n; uniform sampler2DShadow map; out vec4 colour; void main() {"
                              "  vec3 at = vec3(p.xy - p.z, -p.z - .03) / 6. + .5; float lit = 3.;"
                              "  for (int i = 0; i < 9; i++)"
                              "    lit += texture(map, at + vec3(i % 3 - 1, i / 3 - 1, 0) / 1024.);"
                              "  colour = vec4(lit / 12. * diffuse(n)); }");
    }
    draw_to(map);
    glClear(GL_DEPTH_BUFFER_BIT);
    draw_objects(cast, 12, 1.5f);
    draw_to(SCREEN);
    draw_objects(receive, 12, 1.5f);
}

const struct workload PASS_WORKLOADS[] = {
    {"ping-pong", ping_pong, CORE},
    {"mipmaps", mipmaps, CORE},
    {"multisample", multisample, CORE},
    {"float-blending", float_blending, CORE},
    {"cube-lookups", cube_lookups, CORE},
    {"volume-lookups", volume_lookups, CORE},
    {"array-lookups", array_lookups, CORE},
    {"shadow-lookups", shadow_lookups, CORE},
    {0},
};
