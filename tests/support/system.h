#pragma once

namespace gusset::test {

/// False too for a process that has ended and has yet to be waited for.
bool isRunning(int process);

} // namespace gusset::test
