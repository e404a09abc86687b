/* What the workloads share. A workload is a function that does one round of work, and sets itself up in round 0. */
#pragma once
#define GL_GLEXT_PROTOTYPES
#include "../report.h"
#include <GL/glx.h>
#include <math.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

enum { CALLS = 100000 };

enum traits {
    /* A round is CALLS calls, with no clear and no swap. Any other round is a frame. */
    COUNTS_CALLS = 1,
    /* It gets a context of OpenGL 3.3's core profile, and its shaders get the prelude of scene.c. */
    CORE = 2,
    /* The frame does not start with a clear. */
    NO_CLEAR = 4,
    /* The same as CORE, with OpenGL 4.5 and its GLSL. */
    CORE_4 = 8,
};

struct workload {
    const char *name;
    void (*run)(void);
    enum traits traits;
};

/* Each list ends with an entry that has no name. */
extern const struct workload PLAIN_WORKLOADS[], LEGACY_WORKLOADS[], CALL_WORKLOADS[], PASS_WORKLOADS[], GL4_WORKLOADS[];

/* main.c */

extern int scale, round_number, is_core, is_core_4;
extern Display *display;
extern Window window;
extern GLXContext context;

/* A mapped window that suits the context. */
Window open_window(int x, int width, int height);
void fail(const char *reason);

/* scene.c */

struct vertex {
    float at[3], normal[3], texcoord[2];
};

extern struct vertex *vertices;
extern GLuint *indices;
extern int index_count;

/* `count` RGBA texels of a pattern of rings, in rows of `side`. The caller frees them. */
GLuint *ring_texels(int count, int side);
/* Textures 1 to `count`, each a mipmapped pattern of rings. Only for the compatibility profile. */
void make_textures(int count, int side);
/* A bound 2D texture with one level, which is filtered linearly. */
GLuint make_texture(GLenum format, int width, int height, const void *texels);
GLuint make_buffer(GLenum target, size_t size, const void *data, GLenum usage);
/* A depth-tested torus of about this many triangles, in buffer objects. It is lit, or else in attributes 0 to 2. */
void make_torus(int triangles);
void draw_torus(void);

void attach_shader(GLuint program, GLenum stage, const char *source);
/* A program that is yet to be linked. The geometry and fragment shaders may be NULL. */
GLuint compile_program(const char *vertex, const char *geometry, const char *fragment);
void link_and_use(GLuint program);
GLuint use_program(const char *vertex, const char *geometry, const char *fragment);
GLint uniform(const char *name);

/* The centre and the size of one object in a grid of `count` that fills the view, as x, y, z and scale. */
struct place {
    float x, y, z, scale;
};
struct place grid_place(int index, int count);

/* Shaders for the core profile. The first puts the torus at the uniform `place`, and the second lights it. */
extern const char TORUS_VERTEX_SHADER[], LIT_FRAGMENT_SHADER[];
/* Makes a triangle that covers the viewport from three vertices without attributes, and gives it `uv`. */
extern const char SCREEN_VERTEX_SHADER[];
