/* What older programs do that is hard on a renderer which puts its work off. All use the compatibility profile. */
#include "workloads.h"

static void draw_object(int index, int count)
{
    struct place place = grid_place(index, count);
    glPushMatrix();
    glTranslatef(place.x, place.y, place.z);
    glScalef(place.scale, place.scale, place.scale);
    draw_torus();
    glPopMatrix();
}

/* A pixel's colour and depth are read after each small draw, as in picking. */
static void read_pixels(void)
{
    if (!round_number)
        make_torus(200);
    for (int i = 0; i < 200; i++) {
        GLuint colour;
        float depth;
        draw_object(i, 200);
        glReadPixels(WIDTH / 2, HEIGHT / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &colour);
        glReadPixels(WIDTH / 2, HEIGHT / 2, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    }
}

static void finishes(void)
{
    if (!round_number)
        make_torus(200);
    for (int i = 0; i < 200; i++) {
        draw_object(i, 200);
        glFinish();
    }
}

/* Each object is textured with a copy of a part of the frame so far, as for refraction. */
static void copy_texture(void)
{
    if (!round_number) {
        make_torus(800), make_texture(GL_RGB8, 256, 256, NULL);
        glEnable(GL_TEXTURE_2D);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    }
    for (int i = 0; i < 40; i++) {
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, i % 8 * 140, i / 8 * 110, 256, 256);
        draw_object(i, 40);
    }
}

/* The shadow volume of a disc is counted into the stencil buffer, by the faces that fail the depth test. */
static void count_shadow_volume(struct place disc, int light)
{
    for (int side = 0; side < 2; side++) {
        glCullFace(side ? GL_BACK : GL_FRONT);
        glStencilOp(GL_KEEP, side ? GL_DECR_WRAP : GL_INCR_WRAP, GL_KEEP);
        glBegin(GL_QUAD_STRIP);
        for (int step = 0; step <= 24; step++) {
            float x = disc.x + disc.scale * cos(step * M_PI / 12), y = disc.y + disc.scale * sin(step * M_PI / 12);
            glVertex3f(x, y, .5f);
            glVertex3f(x + 2 * cos(2 * light), y + 2 * sin(2 * light), -2);
        }
        glEnd();
    }
}

static void draw_objects_on_floor(int count)
{
    for (int i = 0; i < count; i++)
        draw_object(i, count);
    glNormal3f(0, 0, 1);
    glPushMatrix();
    glTranslatef(0, 0, -.5f);
    glRectf(-4, -3, 4, 3);
    glPopMatrix();
}

/* A pass for depth, then for each of three lights its shadow volumes and a pass that adds the light. */
static void stencil_shadows(void)
{
    if (!round_number) {
        make_torus(800);
        glDepthFunc(GL_LEQUAL);
        glBlendFunc(GL_ONE, GL_ONE);
        glLightfv(GL_LIGHT0, GL_DIFFUSE, (float[]){.25f, .25f, .2f, 1});
    }
    draw_objects_on_floor(12);
    glDepthMask(GL_FALSE);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_BLEND);
    for (int light = 0; light < 3; light++) {
        glClear(GL_STENCIL_BUFFER_BIT);
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        glStencilFunc(GL_ALWAYS, 0, 0xff);
        for (int i = 0; i < 12; i++)
            count_shadow_volume(grid_place(i, 12), light);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
        glStencilFunc(GL_EQUAL, 0, 0xff);
        glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        draw_objects_on_floor(12);
    }
    glDisable(GL_BLEND);
    glDisable(GL_STENCIL_TEST);
    glDepthMask(GL_TRUE);
}

/* Curves of a plot, which are wide, and in turn stippled and smooth. */
static void wide_lines(void)
{
    enum { CURVES = 60, POINTS = 200 };
    static float points[CURVES * POINTS][2];
    for (int i = 0; !round_number && i < CURVES * POINTS; i++) {
        points[i][0] = 5.f * (i % POINTS) / POINTS - 2.5f;
        points[i][1] = 3.f * (i / POINTS) / CURVES - 1.5f + sin(i * .11) / 4;
    }
    glVertexPointer(2, GL_FLOAT, 0, points);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glLineStipple(2, 0x3f3f);
    for (int curve = 0; curve < CURVES; curve++) {
        glDisable(curve % 2 ? GL_LINE_STIPPLE : GL_LINE_SMOOTH);
        glEnable(curve % 2 ? GL_LINE_SMOOTH : GL_LINE_STIPPLE);
        glLineWidth(2 + curve % 3);
        glColor3f(curve % 3 / 2.f, curve % 5 / 4.f, .5f);
        glDrawArrays(GL_LINE_STRIP, curve * POINTS, POINTS);
    }
}

/* Smoke: 1,500 blended point sprites, 64 pixels wide. */
static void sprites(void)
{
    if (!round_number) {
        make_textures(1, 64);
        glEnable(GL_POINT_SPRITE);
        glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
        glPointSize(64);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }
    glBegin(GL_POINTS);
    for (int i = 0; i < 1500; i++)
        glVertex3f(i * cos(i) / 800, i * sin(i) / 800, i % 7 / 10.f);
    glEnd();
}

/* Labels: 3,000 glyphs by glBitmap, in words of ten. */
static void bitmap_text(void)
{
    static const GLubyte glyph[13] = {0, 0xc3, 0xc3, 0xc3, 0xc3, 0xff, 0xff, 0xc3, 0xc3, 0x66, 0x3c, 0x18, 0};
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int word = 0; word < 300; word++) {
        glColor3f(1, word % 3 / 2.f, word % 5 / 4.f);
        glWindowPos2i(word % 12 * 105, word / 12 * 28);
        for (int letter = 0; letter < 10; letter++)
            glBitmap(8, 13, 0, 0, 9, 0, glyph);
    }
}

/* The scene is drawn, and then drawn again in feedback mode, as for an export to PostScript. */
static void feedback(void)
{
    static float values[1000000];
    if (!round_number) {
        make_torus(20000);
        glFeedbackBuffer(sizeof values / sizeof *values, GL_3D_COLOR, values);
    }
    draw_torus();
    glRenderMode(GL_FEEDBACK);
    draw_torus();
    if (glRenderMode(GL_RENDER) < 100000)
        fail("feedback mode gave too little");
}

/* The scene is drawn, and then drawn again in selection mode with a name for each object. */
static void selection(void)
{
    static GLuint hits[4 * 200];
    if (!round_number) {
        make_torus(200);
        glSelectBuffer(sizeof hits / sizeof *hits, hits);
    }
    for (int i = 0; i < 200; i++)
        draw_object(i, 200);
    glRenderMode(GL_SELECT);
    glPushName(0);
    for (int i = 0; i < 200; i++)
        glLoadName(i), draw_object(i, 200);
    if (glRenderMode(GL_RENDER) < 50)
        fail("selection mode gave too few hits");
}

/* One context draws four small views, each in a window of its own, and then the main one. */
static void windows(void)
{
    static Window views[4];
    if (!round_number)
        make_torus(2000);
    glViewport(0, 0, 320, 180);
    for (int i = 0; i < 4; i++) {
        if (!round_number)
            views[i] = open_window(320 * i, 320, 180);
        glXMakeCurrent(display, views[i], context);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw_torus();
        glXSwapBuffers(display, views[i]);
    }
    glXMakeCurrent(display, window, context);
    glViewport(0, 0, WIDTH, HEIGHT);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_torus();
}

/* A little is added to what the frame before left, as in a program that draws trails. */
static void no_clear(void)
{
    if (!round_number)
        make_torus(200), glDisable(GL_DEPTH_TEST);
    for (int i = 0; i < 200; i += 23)
        draw_object(i, 200);
}

const struct workload LEGACY_WORKLOADS[] = {
    {"read-pixels", read_pixels, 0},
    {"finishes", finishes, 0},
    {"copy-texture", copy_texture, 0},
    {"stencil-shadows", stencil_shadows, 0},
    {"wide-lines", wide_lines, 0},
    {"sprites", sprites, 0},
    {"bitmap-text", bitmap_text, 0},
    {"feedback", feedback, 0},
    {"selection", selection, 0},
    {"windows", windows, NO_CLEAR},
    {"no-clear", no_clear, NO_CLEAR},
    {0},
};
