/* What differs from CPU to CPU at the C boundary. It prints a checksum of its picture, which must not differ. */
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <fenv.h>
#include <fpu_control.h>
#include <math.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <tilegl.h>
#include <unistd.h>

#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

enum { SIDE = 64, TEXELS = 16 };

/* All the memory that a picture is made from and in. */
struct memory {
    GLfloat corners[3][2];
    GLubyte indices[3], texels[TEXELS * TEXELS * 3];
    GLubyte buffer[SIDE * SIDE * 4], read[SIDE * SIDE * 4];
};

/* It is exported, but its extension is not offered. */
GLuint glGenPathsNV(GLsizei count);

static OSMesaContext context;

static void begin(struct memory *memory)
{
    *memory = (struct memory){.corners = {{-1, -0.9f}, {1.3f, -1}, {0, 1}}, .indices = {2, 0, 1}};
    for (unsigned index = 0; index < sizeof memory->texels; index++)
        memory->texels[index] = index * index / 7;
    context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    CHECK(OSMesaMakeCurrent(context, memory->buffer, GL_UNSIGNED_BYTE, SIDE, SIDE));
    CHECK(strstr((const char *)glGetString(GL_RENDERER), "tilegl"));
}

/* Draws a textured triangle, whose corners are at this address or offset, and returns the checksum. */
static unsigned finish(struct memory *memory, const void *corners)
{
    glClearColor(0.1f, 0.2f, 0.3f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFrustum(-1, 1, -1, 1, 1, 9);
    glTranslated(0.1, 0, -1.3);
    glRotatef(33, 1, 2, 3);
    glColor4f(0.9f, 0.8f, 0.7f, 0.6f);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, TEXELS, TEXELS, 0, GL_RGB, GL_UNSIGNED_BYTE, memory->texels);
    glEnable(GL_TEXTURE_2D);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glTexCoordPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, memory->indices);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, memory->read);
    glFinish();
    CHECK(glGetError() == GL_NO_ERROR && !memcmp(memory->buffer, memory->read, sizeof memory->read));
    CHECK(memcmp(memory->read, memory->read + 4 * (SIDE * SIDE + SIDE) / 2, 4));
    OSMesaDestroyContext(context);
    unsigned sum = 0;
    for (unsigned index = 0; index < sizeof memory->read; index++)
        sum = sum * 31 + memory->read[index];
    return sum;
}

static struct memory own;

static unsigned picture(void)
{
    begin(&own);
    return finish(&own, own.corners);
}

static void *has_no_context(void *unused)
{
    CHECK(!glGetString(GL_RENDERER));
    return unused;
}

static void GLAPIENTRY keep_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                    const GLchar *message, const void *kept)
{
    snprintf((char *)kept, 200, "%s", message);
}

/* Each kind of export: a second name, a function that is not offered, the hook, and the thread's own context. */
static unsigned exports(void)
{
    char message[200] = "";
    GLint unit;
    pthread_t other;
    int status;
    CHECK(tileglGetThreadCount() > 0 && tileglGetBackend());
    begin(&own);
    glActiveTextureARB(GL_TEXTURE3);
    glGetIntegerv(GL_ACTIVE_TEXTURE, &unit);
    CHECK(unit == GL_TEXTURE3);
    glActiveTexture(GL_TEXTURE0);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(keep_message, message);
    CHECK(glGenPathsNV(1) == 0 && glGetError() == GL_INVALID_OPERATION && strstr(message, "glGenPathsNV"));
    CHECK(dlsym(dlopen("libOSMesa.so.8", RTLD_LAZY), "tileglGetVersion") == dlsym(RTLD_DEFAULT, "tileglGetVersion"));
    CHECK(dlsym(dlopen("libm.so.6", RTLD_LAZY), "cos") && !dlopen("libanl.so.1", RTLD_LAZY | RTLD_NOLOAD));
    CHECK(!pthread_create(&other, NULL, has_no_context, NULL) && !pthread_join(other, NULL));
    unsigned sum = finish(&own, own.corners);
    if (!fork())
        _exit(picture() != sum);
    CHECK(wait(&status) > 0 && status == 0);
    return sum;
}

/* The program rounds upwards, has traps on where the CPU has any, and has the x87 in single precision. */
static unsigned float_mode(void)
{
    fpu_control_t before, after;
    fesetround(FE_UPWARD);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    _FPU_GETCW(before);
#ifdef __i386__
    before &= ~_FPU_EXTENDED;
    _FPU_SETCW(before);
#endif
    begin(&own);
    GLint64 huge[4];
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPointSize(1e30f);
    glGetInteger64v(GL_POINT_SIZE, huge);
    glRotatef(INFINITY, 0, 0, 0);
    glRasterPos4d(1e300, NAN, 0, 0);
    glGetInteger64v(GL_CURRENT_RASTER_POSITION, huge);
    glRectd(-1e300, 0, 1, 1);
    glLoadIdentity();
    glPopAttrib();
    unsigned sum = finish(&own, own.corners);
    _FPU_GETCW(after);
    CHECK(after == before && fegetround() == FE_UPWARD);
#ifdef __i386__
    /* The waiting store springs any trap that is pending. Its third word shows that every register is free. */
    unsigned environment[7];
    __asm__ volatile("fstenv %0" : "=m"(environment));
    CHECK((environment[2] & 0xffff) == 0xffff);
#endif
    return sum;
}

#ifdef __i386__
static const uintptr_t MIDDLE = 0x80000000;

/* Each of the program's arrays in turn crosses 2 GiB. Then a buffer does, in an address space that is nearly full. */
static unsigned high_addresses(void)
{
    enum { ROOM = 1 << 20, BUFFER_BYTES = 200 << 20 };
    const size_t crossings[] = {8, 100, 4000, sizeof own - 4000};
    unsigned sum = picture();
    char *mapped = mmap((void *)(MIDDLE - ROOM), 2 * ROOM, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK((uintptr_t)mapped == MIDDLE - ROOM);
    for (int index = 0; index < 4; index++) {
        struct memory *memory = (struct memory *)(MIDDLE - crossings[index]);
        begin(memory);
        CHECK(finish(memory, memory->corners) == sum);
    }
    munmap(mapped, 2 * ROOM);

    begin(&own);
    GLuint name = 0, crossing = 0;
    uintptr_t offset = 0;
    for (GLenum error = GL_NO_ERROR; error != GL_OUT_OF_MEMORY;) {
        CHECK(error == GL_NO_ERROR && ++name < 4096 / 200 + 2);
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glBufferData(GL_ARRAY_BUFFER, BUFFER_BYTES, NULL, GL_STATIC_DRAW);
        if ((error = glGetError()) != GL_NO_ERROR)
            continue;
        uintptr_t start = (uintptr_t)glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
        if (start < MIDDLE - 8 && start + BUFFER_BYTES > MIDDLE + sizeof own.corners) {
            memcpy((void *)(MIDDLE - 8), own.corners, sizeof own.corners);
            crossing = name, offset = MIDDLE - 8 - start;
        }
        CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    }
    CHECK(crossing);
    glBindBuffer(GL_ARRAY_BUFFER, crossing);
    return finish(&own, (void *)offset);
}

static unsigned sizes_that_overflow(void)
{
    begin(&own);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 16384, 16384, 0, GL_RGBA, GL_FLOAT, NULL);
    CHECK(glGetError() == GL_OUT_OF_MEMORY);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 2048, 2048, 1024, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK(glGetError() == GL_OUT_OF_MEMORY);
    glPixelStorei(GL_PACK_ROW_LENGTH, 1 << 30);
    glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, own.read);
    CHECK(glGetError() != GL_NO_ERROR);
    glPixelStorei(GL_PACK_ROW_LENGTH, 0);
    return finish(&own, own.corners);
}

/* Runs a case with the stack at each of its four alignments. Built for a stack of 4 bytes, the case keeps that. */
static unsigned at_each_alignment(unsigned (*run)(void))
{
    unsigned sums[4];
    for (unsigned words = 0; words < 4; words++)
        __asm__ volatile("mov %%esp, %%esi; and $-16, %%esp; sub %1, %%esp; call *%2; mov %%esi, %%esp"
                         : "=a"(sums[words])
                         : "b"(4 * words), "D"(run)
                         : "ecx", "edx", "esi", "memory", "cc");
    CHECK(sums[0] == sums[1] && sums[0] == sums[2] && sums[0] == sums[3]);
    return sums[0];
}

static unsigned misaligned_stack(void)
{
    return at_each_alignment(exports);
}
#endif

int main(int argc, char **argv)
{
#define CASE(name) (void)(!strcmp(argv[1], #name) && printf("%x\n", name()))
    CHECK(argc == 2);
    CASE(picture), CASE(exports), CASE(float_mode);
#ifdef __i386__
    CASE(high_addresses), CASE(sizes_that_overflow), CASE(misaligned_stack);
#endif
    return 0;
}
