/* The meshes, textures and shaders that the workloads draw with. */
#include "workloads.h"

struct vertex *vertices;
GLuint *indices;
int index_count;

GLuint *ring_texels(int count, int side)
{
    GLuint *texels = malloc(sizeof *texels * count);
    for (int i = 0; i < count; i++) {
        unsigned x = i % side, y = i / side;
        texels[i] = 0x90000000 | (x * x + y * y) / side * 0x030507 % 0x1000000;
    }
    return texels;
}

void make_textures(int count, int side)
{
    GLuint *texels = ring_texels(side * side, side);
    for (int name = 1; name <= count; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    free(texels);
    glEnable(GL_TEXTURE_2D);
}

GLuint make_texture(GLenum format, int width, int height, const void *texels)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    GLenum layout = format == GL_DEPTH_COMPONENT24 ? GL_DEPTH_COMPONENT : GL_RGBA;
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, layout, GL_UNSIGNED_BYTE, texels);
    return texture;
}

GLuint make_buffer(GLenum target, size_t size, const void *data, GLenum usage)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, usage);
    return buffer;
}

static void point_at_vertices(void)
{
    void *at = (void *)offsetof(struct vertex, at), *normal = (void *)offsetof(struct vertex, normal);
    void *texcoord = (void *)offsetof(struct vertex, texcoord);
    if (is_core) {
        glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof *vertices, at);
        glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, sizeof *vertices, normal);
        glVertexAttribPointer(2, 2, GL_FLOAT, GL_FALSE, sizeof *vertices, texcoord);
        for (int attribute = 0; attribute < 3; attribute++)
            glEnableVertexAttribArray(attribute);
        return;
    }
    glVertexPointer(3, GL_FLOAT, sizeof *vertices, at);
    glNormalPointer(GL_FLOAT, sizeof *vertices, normal);
    glTexCoordPointer(2, GL_FLOAT, sizeof *vertices, texcoord);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
}

void make_torus(int triangles)
{
    int steps = sqrt(triangles / 2), row = steps + 1;
    vertices = malloc(sizeof *vertices * row * row);
    indices = malloc(sizeof *indices * 6 * steps * steps);
    for (int i = 0; i < row * row; i++) {
        float s = i % row / (float)steps, t = i / row / (float)steps, tube = 2 * M_PI * s, ring = 2 * M_PI * t;
        float x = cos(tube) * cos(ring), y = cos(tube) * sin(ring), z = sin(tube);
        vertices[i] = (struct vertex){{cos(ring) + x / 2, sin(ring) + y / 2, z / 2}, {x, y, z}, {2 * s, 6 * t}};
        const int corners[] = {0, row, 1, 1, row, row + 1};
        for (int corner = 0; corner < 6 && s < 1 && t < 1; corner++)
            indices[index_count++] = i + corners[corner];
    }
    make_buffer(GL_ARRAY_BUFFER, sizeof *vertices * row * row, vertices, GL_STATIC_DRAW);
    make_buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof *indices * index_count, indices, GL_STATIC_DRAW);
    point_at_vertices();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

void draw_torus(void)
{
    glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL);
}

struct place grid_place(int index, int count)
{
    int across = ceil(sqrt(count * 1.6)), down = (count + across - 1) / across;
    float x = (index % across + .5f) / across, y = (index / across + .5f) / down;
    return (struct place){4.8f * x - 2.4f, 2.8f * y - 1.4f, 0, 1.6f / across};
}

/* `project` gives the view that the fixed-function workloads have in round 0. */
static const char CORE_PRELUDE[] =
    "const mat3 TILT = mat3(1, 0, 0, 0, .866, -.5, 0, .5, .866);"
    "vec4 project(vec3 p) { p = TILT * p - vec3(0, 0, 4.5);"
    "  return vec4(p.xy / vec2(.64, .36), -1.04 * p.z - 2.04, -p.z); }"
    "float diffuse(vec3 n) { return .2 + .8 * max(dot(normalize(n), vec3(.36, .48, .8)), 0.); }\n";

const char TORUS_VERTEX_SHADER[] =
    "layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal; layout(location = 2) in vec2 texcoord;"
    "uniform vec4 place = vec4(0, 0, 0, 1); out vec3 p, n; out vec2 uv;"
    "void main() { p = place.xyz + place.w * at; n = normal; uv = texcoord; gl_Position = project(p); }";

const char LIT_FRAGMENT_SHADER[] = "in vec3 n; out vec4 colour;"
                                   "void main() { colour = vec4(vec3(1, .8, .5) * diffuse(n), 1); }";

const char SCREEN_VERTEX_SHADER[] =
    "out vec2 uv;"
    "void main() { uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.; gl_Position = vec4(uv * 2. - 1., 0, 1); }";

void attach_shader(GLuint program, GLenum stage, const char *source)
{
    const char *version = is_core_4 ? "#version 450 core\n#extension GL_ARB_shader_draw_parameters : require\n"
                                    : "#version 330 core\n";
    const char *pieces[] = {is_core ? version : "", is_core ? CORE_PRELUDE : "", source};
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 3, pieces, NULL);
    glCompileShader(shader);
    GLint is_compiled;
    char log[2000];
    glGetShaderiv(shader, GL_COMPILE_STATUS, &is_compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!is_compiled)
        fail(log);
    glAttachShader(program, shader);
}

GLuint compile_program(const char *vertex, const char *geometry, const char *fragment)
{
    GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, vertex);
    if (geometry)
        attach_shader(program, GL_GEOMETRY_SHADER, geometry);
    if (fragment)
        attach_shader(program, GL_FRAGMENT_SHADER, fragment);
    return program;
}

void link_and_use(GLuint program)
{
    GLint is_linked;
    char log[2000];
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (!is_linked)
        fail(log);
    glUseProgram(program);
}

GLuint use_program(const char *vertex, const char *geometry, const char *fragment)
{
    GLuint program = compile_program(vertex, geometry, fragment);
    link_and_use(program);
    return program;
}

GLint uniform(const char *name)
{
    GLint program;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    return glGetUniformLocation(program, name);
}
