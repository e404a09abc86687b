/* What programs do with OpenGL 4: draws from buffers, compute shaders, tessellation, and shaders that store. */
#include "workloads.h"

enum { OBJECTS = 20000 };

struct command {
    GLuint count, instances, first_index, base_vertex, base_instance;
};

static GLuint make_compute_program(const char *source)
{
    GLuint program = glCreateProgram();
    attach_shader(program, GL_COMPUTE_SHADER, source);
    link_and_use(program);
    return program;
}

static GLuint make_storage(GLuint binding, size_t size, const void *data)
{
    GLuint buffer = make_buffer(GL_SHADER_STORAGE_BUFFER, size, data, GL_DYNAMIC_COPY);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, binding, buffer);
    return buffer;
}

/* A texture that is bound to the texture unit and the image unit of this number. */
static GLuint make_image(GLuint unit, GLenum format, int width, int height)
{
    GLuint texture;
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, format, width, height);
    glTextureParameteri(texture, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTextureParameteri(texture, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glBindTextureUnit(unit, texture);
    glBindImageTexture(unit, texture, 0, GL_FALSE, 0, GL_READ_WRITE, format);
    return texture;
}

/* Gives a program that draws each command's object at its place, which storage buffer 0 has. */
static GLuint make_objects(void)
{
    static struct place places[OBJECTS];
    for (int i = 0; i < OBJECTS; i++)
        places[i] = grid_place(i, OBJECTS);
    make_torus(18);
    make_storage(0, sizeof places, places);
    return use_program("layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal; out vec3 n;"
                       "layout(binding = 0) readonly buffer Places { vec4 places[]; };"
                       "void main() { vec4 place = places[gl_DrawIDARB];"
                       "  n = normal; gl_Position = project(place.xyz + place.w * at); }",
                       NULL, LIT_FRAGMENT_SHADER);
}

/* One call draws 20,000 objects of 18 triangles, from a buffer of commands. */
static void multi_draw(void)
{
    if (!round_number) {
        static struct command commands[OBJECTS];
        make_objects();
        for (int i = 0; i < OBJECTS; i++)
            commands[i] = (struct command){.count = index_count, .instances = 1, .base_instance = i};
        make_buffer(GL_DRAW_INDIRECT_BUFFER, sizeof commands, commands, GL_STATIC_DRAW);
    }
    glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, NULL, OBJECTS, 0);
}

/* A compute shader writes those commands in each frame, and leaves out the objects that lie outside a circle. */
static void culling(void)
{
    static GLuint cull, show;
    if (!round_number) {
        show = make_objects();
        glBindBuffer(GL_DRAW_INDIRECT_BUFFER, make_storage(1, OBJECTS * sizeof(struct command), NULL));
        cull = make_compute_program("layout(local_size_x = 32) in; uniform uint count;"
                                    "layout(binding = 0) readonly buffer Places { vec4 places[]; };"
                                    "layout(binding = 1, std430) writeonly buffer Commands { uint commands[][5]; };"
                                    "void main() { uint i = gl_GlobalInvocationID.x;"
                                    "  commands[i] = uint[](count, uint(length(places[i].xy) < 1.2), 0, 0, i); }");
        glUniform1ui(uniform("count"), index_count);
    }
    glUseProgram(cull);
    glDispatchCompute(OBJECTS / 32, 1, 1);
    glMemoryBarrier(GL_COMMAND_BARRIER_BIT);
    glUseProgram(show);
    glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, NULL, OBJECTS, 0);
}

/* One glMultiDrawArrays draws 50,000 line strips of four vertices, as a map or a drawing has them. */
static void polylines(void)
{
    enum { STRIPS = 50000, LENGTH = 4 };
    static GLint firsts[STRIPS], counts[STRIPS];
    if (!round_number) {
        static float points[STRIPS * LENGTH][2];
        for (int i = 0; i < STRIPS * LENGTH; i++) {
            struct place place = grid_place(i / LENGTH, STRIPS);
            points[i][0] = place.x + place.scale * cos(i), points[i][1] = place.y + place.scale * sin(i);
            firsts[i / LENGTH] = i - i % LENGTH, counts[i / LENGTH] = LENGTH;
        }
        make_buffer(GL_ARRAY_BUFFER, sizeof points, points, GL_STATIC_DRAW);
        glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
        glEnableVertexAttribArray(0);
        use_program("layout(location = 0) in vec3 at; out vec3 n; void main() { n = at; gl_Position = project(at); }",
                    NULL, LIT_FRAGMENT_SHADER);
    }
    glMultiDrawArrays(GL_LINE_STRIP, firsts, counts, STRIPS);
}

/* Each of 2,000 draws takes its place from a range of a coherent mapping. Fences guard the ranges of three frames. */
static void persistent(void)
{
    enum { DRAWS = 2000, STRIDE = 256, FRAMES = 3, SIZE = FRAMES * DRAWS * STRIDE };
    static GLuint buffer;
    static GLsync fences[FRAMES];
    static char *mapped;
    if (!round_number) {
        const GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
        make_torus(32);
        use_program("layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal; out vec3 n;"
                    "layout(std140, binding = 0) uniform Object { vec4 place; };"
                    "void main() { n = normal; gl_Position = project(place.xyz + place.w * at); }",
                    NULL, LIT_FRAGMENT_SHADER);
        glCreateBuffers(1, &buffer);
        glNamedBufferStorage(buffer, SIZE, NULL, access);
        mapped = glMapNamedBufferRange(buffer, 0, SIZE, access);
    }
    int frame = round_number % FRAMES;
    if (fences[frame]) {
        glClientWaitSync(fences[frame], GL_SYNC_FLUSH_COMMANDS_BIT, GL_TIMEOUT_IGNORED);
        glDeleteSync(fences[frame]);
    }
    for (int i = 0; i < DRAWS; i++) {
        size_t offset = (size_t)(frame * DRAWS + i) * STRIDE;
        *(struct place *)(mapped + offset) = grid_place(i, DRAWS);
        glBindBufferRange(GL_UNIFORM_BUFFER, 0, buffer, offset, sizeof(struct place));
        draw_torus();
    }
    fences[frame] = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
}

/* Each of 2,000 draws has its own colour in a storage buffer, which is rewritten before it. */
static void storage_updates(void)
{
    enum { DRAWS = 2000 };
    static GLint place_location;
    if (!round_number) {
        make_torus(32);
        make_storage(0, 256, NULL);
        use_program(TORUS_VERTEX_SHADER, NULL,
                    "layout(binding = 0) readonly buffer Material { vec4 tint; }; in vec3 n; out vec4 colour;"
                    "void main() { colour = tint * diffuse(n); }");
        place_location = uniform("place");
    }
    for (int i = 0; i < DRAWS; i++) {
        const float tint[] = {1, i % 16 / 16.f, .5f, 1};
        struct place place = grid_place(i, DRAWS);
        glBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof tint, tint);
        glUniform4f(place_location, place.x, place.y, place.z, place.scale);
        draw_torus();
    }
}

/* Each of 2,000 draws puts another of 16 fragment programs into one pipeline. */
static void pipelines(void)
{
    enum { DRAWS = 2000, PROGRAMS = 16 };
    static GLuint pipeline, programs[1 + PROGRAMS];
    if (!round_number) {
        make_torus(32);
        for (int i = 0; i <= PROGRAMS; i++) {
            char source[400] = "layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal;"
                               "layout(location = 0) uniform vec4 place; layout(location = 0) out vec3 n;"
                               "out gl_PerVertex { vec4 gl_Position; };"
                               "void main() { n = normal; gl_Position = project(place.xyz + place.w * at); }";
            if (i)
                sprintf(source,
                        "layout(location = 0) in vec3 n; out vec4 colour;"
                        "void main() { colour = vec4(1, %d. / 16., .5, 1) * diffuse(n); }",
                        i);
            programs[i] = glCreateProgram();
            glProgramParameteri(programs[i], GL_PROGRAM_SEPARABLE, GL_TRUE);
            attach_shader(programs[i], i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER, source);
            link_and_use(programs[i]);
        }
        glUseProgram(0);
        glCreateProgramPipelines(1, &pipeline);
        glBindProgramPipeline(pipeline);
        glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, programs[0]);
    }
    for (int i = 0; i < DRAWS; i++) {
        struct place place = grid_place(i, DRAWS);
        glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, programs[1 + i % PROGRAMS]);
        glProgramUniform4f(programs[0], 0, place.x, place.y, place.z, place.scale);
        draw_torus();
    }
}

/* A bitonic sort of 4,096 numbers takes 78 small dispatches, with a barrier after each. The result is shown. */
static void dispatches(void)
{
    enum { NUMBERS = 4096 };
    static GLuint sort, show, *numbers;
    if (!round_number) {
        numbers = ring_texels(NUMBERS, 64);
        make_storage(0, NUMBERS * sizeof *numbers, NULL);
        sort = make_compute_program("layout(local_size_x = 256) in; layout(location = 0) uniform uvec2 spans;"
                                    "layout(binding = 0, std430) buffer Numbers { uint numbers[]; };"
                                    "void main() { uint i = gl_GlobalInvocationID.x, j = i ^ spans.y;"
                                    "  if (j > i) { uint a = numbers[i], b = numbers[j];"
                                    "    if (a > b == ((i & spans.x) == 0)) { numbers[i] = b; numbers[j] = a; } } }");
        show = use_program(SCREEN_VERTEX_SHADER, NULL,
                           "layout(binding = 0, std430) readonly buffer Numbers { uint numbers[]; };"
                           "in vec2 uv; out vec4 colour;"
                           "void main() { colour = unpackUnorm4x8(numbers[int(uv.x * 4095.)]); }");
    }
    glBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, NUMBERS * sizeof *numbers, numbers);
    glUseProgram(sort);
    for (int size = 2; size <= NUMBERS; size *= 2) {
        for (int step = size / 2; step; step /= 2) {
            glUniform2ui(0, size, step);
            glDispatchCompute(NUMBERS / 256, 1, 1);
            glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        }
    }
    glUseProgram(show);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

/* A compute shader blurs a picture of the window's size through shared memory, in work groups of 16x16. */
static void compute_blur(void)
{
    static GLuint blur, show;
    if (!round_number) {
        GLuint *texels = ring_texels(WIDTH * HEIGHT, WIDTH);
        glTextureSubImage2D(make_image(0, GL_RGBA8, WIDTH, HEIGHT), 0, 0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE,
                            texels);
        free(texels);
        make_image(1, GL_RGBA8, WIDTH, HEIGHT);
        blur = make_compute_program(
            "layout(local_size_x = 16, local_size_y = 16) in; shared vec4 tile[18][18];"
            "layout(binding = 0, rgba8) readonly uniform image2D sharp;"
            "layout(binding = 1, rgba8) writeonly uniform image2D blurred;"
            "void main() { ivec2 corner = ivec2(gl_WorkGroupID) * 16, own = ivec2(gl_LocalInvocationID);"
            "  for (int i = int(gl_LocalInvocationIndex); i < 18 * 18; i += 256)"
            "    tile[i / 18][i % 18] = imageLoad(sharp, corner + ivec2(i % 18, i / 18) - 1);"
            "  barrier(); vec4 sum = vec4(0);"
            "  for (int y = 0; y < 3; y++) for (int x = 0; x < 3; x++) sum += tile[own.y + y][own.x + x];"
            "  imageStore(blurred, corner + own, sum / 9.); }");
        show = use_program(SCREEN_VERTEX_SHADER, NULL,
                           "layout(binding = 1) uniform sampler2D blurred; in vec2 uv; out vec4 colour;"
                           "void main() { colour = texture(blurred, uv); }");
    }
    glUseProgram(blur);
    glDispatchCompute(WIDTH / 16, HEIGHT / 16, 1);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    glUseProgram(show);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

/* Transparency in any order: the fragments of 40 objects go into a linked list for each pixel, by atomic operations.
 * A second draw walks the lists. */
static void linked_lists(void)
{
    enum { DRAWS = 40 };
    static GLuint heads, counter, collect, resolve;
    if (!round_number) {
        make_torus(200);
        glDisable(GL_DEPTH_TEST);
        glDisable(GL_CULL_FACE);
        heads = make_image(0, GL_R32UI, WIDTH, HEIGHT);
        make_storage(0, 4 * WIDTH * HEIGHT * 2 * sizeof(GLuint), NULL);
        counter = make_buffer(GL_ATOMIC_COUNTER_BUFFER, sizeof(GLuint), NULL, GL_DYNAMIC_COPY);
        glBindBufferBase(GL_ATOMIC_COUNTER_BUFFER, 0, counter);
        collect = use_program(TORUS_VERTEX_SHADER, NULL,
                              "layout(binding = 0, r32ui) uniform uimage2D heads; in vec3 n;"
                              "layout(binding = 0) uniform atomic_uint count;"
                              "layout(binding = 0, std430) writeonly buffer Nodes { uvec2 nodes[]; };"
                              "void main() { uint node = atomicCounterIncrement(count) + 1;"
                              "  nodes[node] = uvec2(floatBitsToUint(diffuse(n)),"
                              "    imageAtomicExchange(heads, ivec2(gl_FragCoord), node)); }");
        resolve = use_program(SCREEN_VERTEX_SHADER, NULL,
                              "layout(binding = 0, r32ui) readonly uniform uimage2D heads; out vec4 colour;"
                              "layout(binding = 0, std430) readonly buffer Nodes { uvec2 nodes[]; };"
                              "void main() { colour = vec4(0);"
                              "  for (uint i = imageLoad(heads, ivec2(gl_FragCoord)).x; i != 0; i = nodes[i].y)"
                              "    colour += uintBitsToFloat(nodes[i].x) / 2.; }");
    }
    glClearTexImage(heads, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, NULL);
    glClearNamedBufferData(counter, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, NULL);
    glUseProgram(collect);
    for (int i = 0; i < DRAWS; i++) {
        struct place place = grid_place(i, DRAWS);
        glUniform4f(uniform("place"), place.x, place.y, place.z, 1.5f * place.scale);
        draw_torus();
    }
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    glUseProgram(resolve);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
}

/* A landscape of 256 patches, each cut into 512 triangles. Each row is a draw, since llvmpipe garbles one that makes
 * more than 65,536 vertices. */
static void tessellation(void)
{
    if (!round_number) {
        GLuint program = compile_program("out vec2 corner; void main() {"
                                         "  corner = vec2(gl_VertexID % 16, gl_VertexID / 16) / 4. - 2.; }",
                                         NULL, LIT_FRAGMENT_SHADER);
        attach_shader(program, GL_TESS_CONTROL_SHADER,
                      "layout(vertices = 1) out; in vec2 corner[]; patch out vec2 start;"
                      "void main() { start = corner[0]; gl_TessLevelOuter = float[](16, 16, 16, 16);"
                      "  gl_TessLevelInner = float[](16, 16); }");
        attach_shader(program, GL_TESS_EVALUATION_SHADER,
                      "layout(quads) in; patch in vec2 start; out vec3 n;"
                      "void main() { vec2 p = start + gl_TessCoord.xy / 4., height = sin(5. * p) / 8.;"
                      "  n = vec3(-cos(5. * p) * .625, 1); gl_Position = project(vec3(p, height.x + height.y)); }");
        link_and_use(program);
        glPatchParameteri(GL_PATCH_VERTICES, 1);
        glEnable(GL_DEPTH_TEST);
    }
    for (int row = 0; row < 16; row++)
        glDrawArrays(GL_PATCHES, 16 * row, 16);
}

/* The Mandelbrot set in doubles, with at most 32 steps for a pixel. */
static void doubles(void)
{
    if (!round_number)
        use_program(SCREEN_VERTEX_SHADER, NULL,
                    "in vec2 uv; out vec4 colour;"
                    "void main() { dvec2 c = dvec2(uv) * dvec2(4, 2.25) - dvec2(2.5, 1.125), z = c; int i = 0;"
                    "  for (; i < 32 && dot(z, z) < 4.; i++) z = dvec2(z.x * z.x - z.y * z.y, 2. * z.x * z.y) + c;"
                    "  colour = vec4(i) / 32.; }");
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

const struct workload GL4_WORKLOADS[] = {
    {"multi-draw", multi_draw, CORE_4},
    {"culling", culling, CORE_4},
    {"polylines", polylines, CORE_4},
    {"persistent", persistent, CORE_4},
    {"storage-updates", storage_updates, CORE_4},
    {"pipelines", pipelines, CORE_4},
    {"dispatches", dispatches, CORE_4},
    {"compute-blur", compute_blur, CORE_4},
    {"linked-lists", linked_lists, CORE_4},
    {"tessellation", tessellation, CORE_4},
    {"doubles", doubles, CORE_4},
    {0},
};
