#include "tests/support/system.h"

#include "core/base/windows.h"

namespace gusset::test {

bool isRunning(int process)
{
    const windows::Handle handle(OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(process)));
    return handle && WaitForSingleObject(handle.get(), 0) == WAIT_TIMEOUT;
}

} // namespace gusset::test
