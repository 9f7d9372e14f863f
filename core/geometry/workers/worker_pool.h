#pragma once

#include "core/geometry/kernel.h"
#include "core/geometry/workers/protocol.h"

#include <condition_variable>
#include <mutex>

namespace gusset {

/// The processes in which OpenCASCADE runs. Safe from several threads.
class WorkerPool {
public:
    explicit WorkerPool(KernelSettings settings);
    ~WorkerPool();

    /// Each waits for a free worker, and for its answer. They throw only Cancelled.
    Body make(const Shape& shape, const Progress& progress);
    Strokes look(const Shape& shape, const Progress& progress);
    ExactSolids describe(const Shape& shape, const Progress& progress);

private:
    class Lease;

    template <typename Answer>
    Answer ask(Wanted wanted, const Shape& shape, const Progress& progress);

    KernelSettings settings_;
    std::mutex mutex_;
    std::condition_variable vacancy_;
    /// The places that no thread holds. A null one has no process yet.
    std::vector<std::unique_ptr<WorkerProcess>> idle_;
};

} // namespace gusset
