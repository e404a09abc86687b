/* Modern programs that query, change or capture something between small draws. All use the core profile. */
#include "workloads.h"

enum { OBJECTS = 200, MANY_OBJECTS = 2000 };

static GLint place_location;
static GLuint queries[OBJECTS];

static void make_lit_torus(int triangles)
{
    make_torus(triangles);
    use_program(TORUS_VERTEX_SHADER, NULL, LIT_FRAGMENT_SHADER);
    place_location = uniform("place");
    glGenQueries(OBJECTS, queries);
}

static void draw_object(int index, int count)
{
    struct place place = grid_place(index, count);
    glUniform4f(place_location, place.x, place.y, place.z, place.scale);
    draw_torus();
}

/* Counts the samples of an object that would pass, and writes none. */
static void test_object(int index)
{
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDepthMask(GL_FALSE);
    glBeginQuery(GL_SAMPLES_PASSED, queries[index]);
    draw_object(index, OBJECTS);
    glEndQuery(GL_SAMPLES_PASSED);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_TRUE);
}

/* Each object is tested behind a large one, and the result is read at once. */
static void occlusion(void)
{
    if (!round_number)
        make_lit_torus(200);
    draw_object(0, 1);
    for (int i = 0; i < OBJECTS; i++) {
        GLuint samples;
        test_object(i);
        glGetQueryObjectuiv(queries[i], GL_QUERY_RESULT, &samples);
        if (samples)
            draw_object(i, OBJECTS);
    }
}

/* The same, by conditional rendering. */
static void conditional(void)
{
    if (!round_number)
        make_lit_torus(200);
    draw_object(0, 1);
    for (int i = 0; i < OBJECTS; i++) {
        test_object(i);
        glBeginConditionalRender(queries[i], GL_QUERY_WAIT);
        draw_object(i, OBJECTS);
        glEndConditionalRender();
    }
}

/* A profiler times each of 50 groups of draws, and reads the times a frame later. */
static void timers(void)
{
    if (!round_number)
        make_lit_torus(200);
    for (int group = 0; group < 50; group++) {
        GLuint query = queries[round_number % 2 * 50 + group];
        GLuint64 nanoseconds;
        if (round_number >= 2)
            glGetQueryObjectui64v(query, GL_QUERY_RESULT, &nanoseconds);
        glBeginQuery(GL_TIME_ELAPSED, query);
        for (int i = 0; i < 4; i++)
            draw_object(4 * group + i, OBJECTS);
        glEndQuery(GL_TIME_ELAPSED);
    }
}

/* Each draw's vertices are appended to a ring of 4 MiB by an unsynchronised mapping. A full ring is orphaned. */
static void streaming(void)
{
    enum { RING = 4 << 20, COUNT = 25, SIZE = COUNT * sizeof(struct vertex) };
    static int used;
    if (!round_number) {
        make_lit_torus(32);
        glBufferData(GL_ARRAY_BUFFER, RING, NULL, GL_STREAM_DRAW);
    }
    for (int i = 0; i < MANY_OBJECTS; i++, used += SIZE) {
        if (used + SIZE > RING)
            glBufferData(GL_ARRAY_BUFFER, RING, NULL, GL_STREAM_DRAW), used = 0;
        GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT | GL_MAP_INVALIDATE_RANGE_BIT;
        struct vertex *mapped = glMapBufferRange(GL_ARRAY_BUFFER, used, SIZE, access);
        struct place place = grid_place(i, MANY_OBJECTS);
        for (int v = 0; v < COUNT; v++) {
            struct vertex moved = vertices[v];
            moved.at[0] = place.x + place.scale * moved.at[0];
            moved.at[1] = place.y + place.scale * moved.at[1];
            moved.at[2] *= place.scale;
            mapped[v] = moved;
        }
        glUnmapBuffer(GL_ARRAY_BUFFER);
        glDrawElementsBaseVertex(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL, used / sizeof *mapped);
    }
}

static void make_torus_with_block(size_t buffer_size)
{
    make_torus(32);
    use_program("layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal; out vec3 n;"
                "layout(std140) uniform Object { vec4 place; };"
                "void main() { n = normal; gl_Position = project(place.xyz + place.w * at); }",
                NULL, LIT_FRAGMENT_SHADER);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, make_buffer(GL_UNIFORM_BUFFER, buffer_size, NULL, GL_DYNAMIC_DRAW));
}

/* One small uniform buffer is rewritten before each draw. */
static void uniform_updates(void)
{
    if (!round_number)
        make_torus_with_block(256);
    for (int i = 0; i < MANY_OBJECTS; i++) {
        struct place place = grid_place(i, MANY_OBJECTS);
        glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof place, &place);
        draw_torus();
    }
}

/* Each draw writes and binds its own range of one large uniform buffer. */
static void uniform_ranges(void)
{
    static GLint buffer;
    if (!round_number) {
        make_torus_with_block(256 * MANY_OBJECTS);
        glGetIntegerv(GL_UNIFORM_BUFFER_BINDING, &buffer);
    }
    for (int i = 0; i < MANY_OBJECTS; i++) {
        struct place place = grid_place(i, MANY_OBJECTS);
        glBufferSubData(GL_UNIFORM_BUFFER, 256 * i, sizeof place, &place);
        glBindBufferRange(GL_UNIFORM_BUFFER, 0, buffer, 256 * i, sizeof place);
        draw_torus();
    }
}

/* Instances take their places from a buffer texture of 1 MiB, whose start is rewritten for every 20 of them. */
static void buffer_textures(void)
{
    struct place places[20];
    if (!round_number) {
        make_torus(32);
        use_program("layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal; out vec3 n;"
                    "uniform samplerBuffer places; void main() { vec4 place = texelFetch(places, gl_InstanceID);"
                    "  n = normal; gl_Position = project(place.xyz + place.w * at); }",
                    NULL, LIT_FRAGMENT_SHADER);
        GLuint texture;
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_BUFFER, texture);
        glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, make_buffer(GL_TEXTURE_BUFFER, 1 << 20, NULL, GL_DYNAMIC_DRAW));
    }
    for (int first = 0; first < MANY_OBJECTS; first += 20) {
        for (int i = 0; i < 20; i++)
            places[i] = grid_place(first + i, MANY_OBJECTS);
        glBufferSubData(GL_TEXTURE_BUFFER, 0, sizeof places, places);
        glDrawElementsInstanced(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL, 20);
    }
}

/* Each draw uses another of 32 programs. */
static void programs(void)
{
    static GLuint names[32];
    static GLint locations[32];
    if (!round_number)
        make_torus(32);
    for (int i = 0; !round_number && i < 32; i++) {
        char source[200];
        sprintf(source, "in vec3 n; out vec4 c; void main() { c = vec4(1, %d. / 32., .5, 1) * diffuse(n); }", i);
        names[i] = use_program(TORUS_VERTEX_SHADER, NULL, source);
        locations[i] = uniform("place");
    }
    for (int i = 0; i < MANY_OBJECTS; i++) {
        glUseProgram(names[i % 32]);
        place_location = locations[i % 32];
        draw_object(i, MANY_OBJECTS);
    }
}

/* 40 figures of 5,000 triangles, each with 64 matrices of its own, of which a vertex blends four. */
static void skinning(void)
{
    static float bones[64][16];
    static GLint bones_location;
    if (!round_number) {
        make_torus(5000);
        use_program("layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal;"
                    "layout(location = 2) in vec2 texcoord; uniform mat4 bones[64]; uniform vec4 place; out vec3 n;"
                    "void main() { int b = int(texcoord.y * 10.); float f = fract(texcoord.y * 10.) / 2.;"
                    "  mat4 skin = bones[b] * (.5 - f) / 2. + bones[b + 1] * (.5 - f / 2.)"
                    "    + bones[b + 2] * (.25 + f / 2.) + bones[b + 3] * f / 2.;"
                    "  n = mat3(skin) * normal;"
                    "  gl_Position = project(place.xyz + place.w * (skin * vec4(at, 1)).xyz); }",
                    NULL, LIT_FRAGMENT_SHADER);
        place_location = uniform("place"), bones_location = uniform("bones");
    }
    for (int i = 0; i < 40; i++) {
        for (int bone = 0; bone < 64; bone++) {
            bones[bone][0] = bones[bone][5] = bones[bone][10] = bones[bone][15] = 1;
            bones[bone][14] = (bone + i) % 8 / 16.f;
        }
        glUniformMatrix4fv(bones_location, 64, GL_FALSE, bones[0]);
        draw_object(i, 40);
    }
}

/* 100,000 particles circle by transform feedback from one buffer to another, and are then drawn as points. */
static void transform_feedback(void)
{
    enum { PARTICLES = 100000 };
    static GLuint buffers[2], move, show;
    if (!round_number) {
        static float states[PARTICLES][4];
        for (int i = 0; i < PARTICLES; i++) {
            float radius = 1.5f * i / PARTICLES, angle = i * 2.399963;
            states[i][0] = radius * cos(angle), states[i][1] = radius * sin(angle);
        }
        for (int i = 0; i < 2; i++)
            buffers[i] = make_buffer(GL_ARRAY_BUFFER, sizeof states, states, GL_DYNAMIC_COPY);
        move = compile_program("layout(location = 0) in vec4 state; out vec4 next; void main() {"
                               "  float a = .02 / (.2 + length(state.xy));"
                               "  next = vec4(mat2(cos(a), sin(a), -sin(a), cos(a)) * state.xy, 0, state.w + a); }",
                               NULL, NULL);
        glTransformFeedbackVaryings(move, 1, (const char *[]){"next"}, GL_INTERLEAVED_ATTRIBS);
        link_and_use(move);
        show = use_program("layout(location = 0) in vec4 state; void main() { gl_Position = project(state.xyz); }",
                           NULL, "out vec4 colour; void main() { colour = vec4(1, .8, .5, 1); }");
        glEnableVertexAttribArray(0);
    }
    glUseProgram(move);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[round_number % 2]);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1 - round_number % 2]);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, PARTICLES);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);

    glUseProgram(show);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[1 - round_number % 2]);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
    glDrawArrays(GL_POINTS, 0, PARTICLES);
}

/* A geometry shader turns each of 20,000 points into a small square. */
static void geometry_shader(void)
{
    if (!round_number)
        use_program("void main() { float i = float(gl_VertexID), a = float(gl_VertexID % 710);"
                    "  gl_Position = project(vec3(cos(a), sin(a), 0) * i / 1e4); }",
                    "layout(points) in; layout(triangle_strip, max_vertices = 4) out; out vec3 n;"
                    "void main() { for (int i = 0; i < 4; i++) { n = vec3(vec2(i & 1, i >> 1) - .5, .5);"
                    "  gl_Position = gl_in[0].gl_Position + vec4(n.xy * vec2(.045, .08), 0, 0); EmitVertex(); } }",
                    LIT_FRAGMENT_SHADER);
    glDrawArrays(GL_POINTS, 0, 20000);
}

const struct workload CALL_WORKLOADS[] = {
    {"occlusion", occlusion, CORE},
    {"conditional", conditional, CORE},
    {"timers", timers, CORE},
    {"streaming", streaming, CORE},
    {"uniform-updates", uniform_updates, CORE},
    {"uniform-ranges", uniform_ranges, CORE},
    {"buffer-textures", buffer_textures, CORE},
    {"programs", programs, CORE},
    {"skinning", skinning, CORE},
    {"transform-feedback", transform_feedback, CORE},
    {"geometry-shader", geometry_shader, CORE},
    {0},
};
