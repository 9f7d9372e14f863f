// Linking mimalloc replaces malloc in the whole process. With large pages it saves a quarter of a large conversion.
#include <mimalloc.h>

#include <new>

namespace {

[[maybe_unused]] const bool usesLargePages = (mi_option_set_enabled_default(mi_option_large_os_pages, true), true);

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
