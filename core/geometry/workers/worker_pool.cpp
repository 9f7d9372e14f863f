#include "core/geometry/workers/worker_pool.h"

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/geometry/watch.h"

#include <utility>

namespace gusset {
namespace {

using Seconds = std::chrono::duration<double>;

/// After any exception the worker is of no more use.
std::string answerOf(const WorkerProcess& worker, const std::string& request, Seconds deadline,
                     const Progress& progress)
{
    const Seconds start = worker.processorTime();
    Seconds used = start;
    auto lastBusy = std::chrono::steady_clock::now();
    // Processor time, so that a busy machine costs no shape; the clock only for a worker that gets nowhere.
    const auto watch = [&] {
        progress.throwIfCancelled();
        const auto now = std::chrono::steady_clock::now();
        if (const Seconds before = std::exchange(used, worker.processorTime()); used > before) {
            lastBusy = now;
            Watch::spendElsewhere(used - before);
        }
        if (used - start > deadline || now - lastBusy > deadline)
            throw Error(tr("the geometry kernel did not finish it in %1 s", deadline.count()));
    };
    const WorkerLine& line = worker.line();
    auto answer = sendMessage(line, request, watch) ? receiveMessage(line, watch) : std::nullopt;
    if (!answer)
        throw Error(tr("the geometry kernel crashed on it"));
    return std::move(*answer);
}

} // namespace

/// One place in the pool, held for one shape.
class WorkerPool::Lease {
public:
    Lease(WorkerPool& pool, const Progress& progress) : pool_(pool)
    {
        std::unique_lock lock(pool.mutex_);
        while (!pool.vacancy_.wait_for(lock, std::chrono::milliseconds(20), [&] { return !pool.idle_.empty(); }))
            progress.throwIfCancelled();
        worker = std::move(pool.idle_.back());
        pool.idle_.pop_back();
    }
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;

    ~Lease()
    {
        const std::lock_guard lock(pool_.mutex_);
        pool_.idle_.push_back(std::move(worker));
        pool_.vacancy_.notify_one();
    }

    std::unique_ptr<WorkerProcess> worker;

private:
    WorkerPool& pool_;
};

WorkerPool::WorkerPool(KernelSettings settings) : settings_(std::move(settings)), idle_(threadCount(settings_.workers))
{
    if (settings_.program.empty())
        settings_.program = installRoot() / GUSSET_KERNEL;
}

WorkerPool::~WorkerPool() = default;

template <typename Answer>
Answer WorkerPool::ask(Wanted wanted, const Shape& shape, const Progress& progress)
{
    Lease lease(*this, progress);
    try {
        // Only a worker that has answered goes back.
        std::unique_ptr<WorkerProcess> worker = std::move(lease.worker);
        if (!worker || worker->hasEnded())
            worker = std::make_unique<WorkerProcess>(settings_.program);
        const std::string request = static_cast<char>(wanted) + serialize(shape);
        auto answer = deserializeAnswer<Answer>(answerOf(*worker, request, settings_.deadline, progress));
        lease.worker = std::move(worker);
        // The worker speaks English.
        if (!answer.outcome.problem.empty())
            answer.outcome.problem = tr(answer.outcome.problem.c_str());
        return answer;
    } catch (const Error& error) {
        return {.outcome = {Outcome::Status::Failed, error.what()}};
    } catch (const std::system_error& error) {
        return {.outcome = {Outcome::Status::Failed, tr("the geometry kernel %1 cannot be started (%2)",
                                                        toUtf8(settings_.program), error.code().message())}};
    } catch (const std::length_error&) {
        return {.outcome = {Outcome::Status::Failed, tr("the geometry kernel crashed on it")}};
    }
}

Body WorkerPool::make(const Shape& shape, const Progress& progress)
{
    return ask<Body>(Wanted::Body, shape, progress);
}

ExactSolids WorkerPool::describe(const Shape& shape, const Progress& progress)
{
    return ask<ExactSolids>(Wanted::ExactSolids, shape, progress);
}

Strokes WorkerPool::look(const Shape& shape, const Progress& progress)
{
    return ask<Strokes>(Wanted::Strokes, shape, progress);
}

} // namespace gusset
