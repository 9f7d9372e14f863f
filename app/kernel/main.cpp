// gusset-kernel: the worker in which OpenCASCADE runs. Gusset starts it; users do not.
#include "app/kernel/answers.h"

#include <cstdio>

int main()
{
    const std::optional<gusset::WorkerLine> parent = gusset::becomeWorker();
    if (!parent) {
        std::fputs("gusset-kernel is started by Gusset, and has no use on its own.\n", stderr);
        return 2;
    }
    while (gusset::kernel::answerNext(*parent)) {
    }
    return 0;
}
