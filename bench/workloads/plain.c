/* Each of these does much of one plain kind of work, which grows in proportion to the scale. */
#include "workloads.h"

static void triangles(void)
{
    if (!round_number)
        make_torus(200000 * scale);
    draw_torus();
}

static void outlines(void)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    triangles();
}

static void immediate(void)
{
    if (!round_number)
        make_torus(50000 * scale);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < index_count; i++) {
        glNormal3fv(vertices[indices[i]].normal);
        glVertex3fv(vertices[indices[i]].at);
    }
    glEnd();
}

/* Small objects, each with its own matrix and one of many textures. */
static void draws(void)
{
    int count = 2000 * scale, textures = 100 * scale, across = sqrt(count);
    if (!round_number)
        make_torus(32), make_textures(textures, 32);
    for (int i = 0; i < count; i++) {
        glPushMatrix();
        glTranslatef(4.f * (i % across) / across - 2, 4.f * (i / across) / across - 2, 0);
        glScalef(1.f / across, 1.f / across, 1.f / across);
        glBindTexture(GL_TEXTURE_2D, 1 + i % textures);
        draw_torus();
        glPopMatrix();
    }
}

/* Screens full of trilinear, blended pixels in perspective. */
static void pixels(void)
{
    if (!round_number)
        make_textures(1, 512);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int layer = 0; layer < 2 * scale; layer++) {
        glBegin(GL_TRIANGLE_FAN);
        for (int corner = 0; corner < 4; corner++) {
            float x = cos(corner * M_PI / 2 + layer), y = sin(corner * M_PI / 2 + layer);
            glTexCoord2f(8 * x, 8 * y);
            glVertex2f(12 * x, 12 * y);
        }
        glEnd();
    }
}

/* A textured surface, lit pixel by pixel. */
static void shaders(void)
{
    if (!round_number) {
        make_torus(5000), make_textures(1, 256);
        use_program("varying vec3 n; void main() { n = gl_NormalMatrix * gl_Normal;"
                    "  gl_TexCoord[0] = gl_MultiTexCoord0; gl_Position = ftransform(); }",
                    NULL,
                    "varying vec3 n; uniform sampler2D image; void main() { float lit = max(normalize(n).z, 0.0);"
                    "  gl_FragColor = texture2D(image, gl_TexCoord[0].st) * lit + pow(lit, 40.0); }");
        glDepthFunc(GL_LEQUAL);
    }
    for (int pass = 0; pass < 4 * scale; pass++)
        draw_torus();
}

/* Images of 16-bit values that are uploaded, mipmapped, and stretched over the window by a blit. */
static void images(void)
{
    enum { SIDE = 1000 };
    static GLushort values[SIDE * SIDE];
    for (int i = 0; !round_number && i < SIDE * SIDE; i++)
        values[i] = i % SIDE * (i / SIDE);
    glBindTexture(GL_TEXTURE_2D, 1);
    for (int image = 0; image < scale; image++) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_LUMINANCE, GL_UNSIGNED_SHORT, values);
        glGenerateMipmap(GL_TEXTURE_2D);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 1);
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 1);
        glBlitFramebuffer(0, 0, SIDE / 2, SIDE / 2, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    }
}

/* A frame with little in it. */
static void idle(void)
{
    if (!round_number)
        make_torus(500);
    glScalef(.3f, .3f, .3f);
    draw_torus();
}

/* Among 1,000 textures whose side is 8 times the scale. */
static void bind_calls(void)
{
    if (!round_number)
        make_textures(1000, 8 * scale);
    for (int call = 0; call < CALLS; call++)
        glBindTexture(GL_TEXTURE_2D, 1 + call * 37 % 1000);
}

/* The points lie outside the view, so that little follows from them. */
static void vertex_calls(void)
{
    for (int call = 0; call < CALLS; call += 100) {
        glBegin(GL_POINTS);
        for (int i = 0; i < 100; i++)
            glVertex3f(i, call, 500);
        glEnd();
    }
}

const struct workload PLAIN_WORKLOADS[] = {
    {"triangles", triangles, 0},
    {"outlines", outlines, 0},
    {"immediate", immediate, 0},
    {"draws", draws, 0},
    {"pixels", pixels, 0},
    {"shaders", shaders, 0},
    {"images", images, 0},
    {"idle", idle, 0},
    {"bind", bind_calls, COUNTS_CALLS},
    {"vertex", vertex_calls, COUNTS_CALLS},
    {0},
};
