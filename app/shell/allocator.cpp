// Linking mimalloc replaces malloc in the whole process.
#include <mimalloc.h>

#include <new>

namespace {

#ifdef GUSSET_LARGE_PAGES
// They save a quarter of a large conversion. The window does without, since they would cost it a tenth more memory.
[[maybe_unused]] const bool usesLargePages = (mi_option_enable(mi_option_large_os_pages), true);
#else
#if MI_MALLOC_VERSION < 212
constexpr mi_option_t delay = mi_option_decommit_delay;
#else
constexpr mi_option_t delay = mi_option_purge_delay;
#endif
// Or what an idle worker thread has freed would stay with it, and the thread that draws could not use it.
[[maybe_unused]] const bool givesBackAtOnce = (mi_option_set(delay, 0), true);
#endif

} // namespace

// mimalloc's own operators abort when memory runs out, where Gusset has to name the file and keep the old output.
void* operator new(std::size_t size)
{
    if (void* memory = mi_malloc(size))
        return memory;
    throw std::bad_alloc();
}

void* operator new[](std::size_t size)
{
    return operator new(size);
}
