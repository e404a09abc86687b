/* The pieces of a program that reaches GL through a library of its own. A macro picks the piece to build. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#if defined LINKED_HOST
int draw(void);

int main(void)
{
    return draw();
}
#elif defined LOADING_HOST
/* Takes the library's path, and the flags for dlopen. */
int main(int, char **argv)
{
    void *library = dlopen(argv[1], atoi(argv[2]));
    return library ? ((int (*)(void))dlsym(library, "draw"))() : puts(dlerror()) >= 0;
}
#elif defined OVERLAY
/* A preload that hooks the loader, as overlays and tracers do. It does not end its hooks in a jump. */
void *dlsym(void *restrict library, const char *restrict name)
{
    void *(*real)(void *, const char *) = dlvsym(RTLD_NEXT, "dlsym", "GLIBC_2.2.5");
    void *volatile found = real(library, name);
    return found;
}

void *dlopen(const char *file, int flags)
{
    printf("the overlay saw %s\n", file);
    void *volatile library = ((void *(*)(const char *, int))dlsym(RTLD_NEXT, "dlopen"))(file, flags);
    return library;
}
#elif defined BYSTANDER
/* Uses EGL and then loads libGL.so.1, as libepoxy does. Prints what it sees of the installed vendors. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <string.h>

int main(void)
{
    EGLint devices = 0;
    ((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(0, NULL, &devices);
    printf("%d devices; %s\n", devices, eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS));
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    eglInitialize(display, NULL, NULL);
    printf("vendor: %s\n", eglQueryString(display, EGL_VENDOR));
    printf("libGL.so.1 is %s\n", dlsym(dlopen("libGL.so.1", RTLD_NOW), "tileglGetVersion") ? "tilegl" : "the system's");
    char line[4096];
    for (FILE *maps = fopen("/proc/self/maps", "r"); fgets(line, sizeof line, maps);)
        if (strstr(line, "tilegl.so") || strstr(line, "libtilegl"))
            return puts("tilegl is loaded") < 0;
    return 0;
}
#endif
