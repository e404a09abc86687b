/* A preloaded calloc that gives each block pages of its own, amid pages that fault. An address is never used again,
 * so a use after free faults too. GUARD_SIDE says whether a block touches the guard "before" or "after" it. */
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#define PAGE 4096ul
#define REGION (1ul << 36)
/* More than a 32-bit offset reaches. */
#define MARGIN (1ul << 32)

void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void __libc_free(void *block);

atomic_size_t guarded_bytes;

static char *region;
/* The size of each block, by its first page. */
static size_t *sizes;
static atomic_size_t used = MARGIN;
static int touches_after;

__attribute__((constructor)) static void reserve(void)
{
    const int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
    touches_after = !strcmp(getenv("GUARD_SIDE"), "after");
    sizes = mmap(NULL, REGION / PAGE * sizeof *sizes, PROT_READ | PROT_WRITE, flags, -1, 0);
    region = mmap(NULL, REGION, PROT_NONE, flags, -1, 0);
    if (region == MAP_FAILED || sizes == MAP_FAILED)
        abort();
}

static size_t whole_pages(size_t size)
{
    return (size + PAGE - 1) & -PAGE;
}

static size_t *size_of(void *block)
{
    size_t offset = (uintptr_t)block - (uintptr_t)region;
    return region && offset < REGION ? &sizes[offset / PAGE] : NULL;
}

void *calloc(size_t count, size_t size)
{
    if (!region || __builtin_mul_overflow(count, size, &size) || !size)
        return __libc_calloc(count, size);
    size_t pages = whole_pages(size), offset = atomic_fetch_add(&used, pages + 16 * PAGE);
    if (offset + pages > REGION - MARGIN || mprotect(region + offset, pages, PROT_READ | PROT_WRITE))
        abort();
    guarded_bytes += size;
    sizes[offset / PAGE] = size;
    return region + offset + (touches_after ? pages - size : 0);
}

void free(void *block)
{
    size_t *size = size_of(block);
    if (size)
        mmap((void *)((uintptr_t)block & -PAGE), whole_pages(*size), PROT_NONE,
             MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_FIXED, -1, 0);
    else
        __libc_free(block);
}

void *realloc(void *block, size_t size)
{
    size_t *old = size_of(block);
    if (!old)
        return __libc_realloc(block, size);
    void *moved = memcpy(malloc(size), block, size < *old ? size : *old);
    free(block);
    return moved;
}
