// Linking mimalloc replaces malloc in the whole process.
#include <mimalloc.h>

#include <new>

#ifdef GUSSET_LARGE_PAGES
namespace {

// They save a quarter of a large conversion. The window does without, since they would cost it a tenth more memory.
[[maybe_unused]] const bool usesLargePages = (mi_option_enable(mi_option_large_os_pages), true);

} // namespace
#endif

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
