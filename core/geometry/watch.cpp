#include "core/geometry/watch.h"

#include "core/base/system.h"

#include <utility>

namespace gusset {
namespace {

constexpr std::size_t stepsBetweenLooks = 100'000;

thread_local Watch* current = nullptr;

} // namespace

Watch::Watch(std::chrono::duration<double> deadline, const Progress& progress, Covers covers)
    : left_(deadline), progress_(progress), covers_(covers), outer_(std::exchange(current, this))
{
    if (covers == Covers::InnerWatches)
        lastLook_ = threadProcessorTime();
}

Watch::~Watch()
{
    current = outer_;
    if (outer_)
        outer_->steps_ += steps_;
}

bool Watch::isOverdueAt(std::chrono::duration<double> now)
{
    if (const auto before = std::exchange(lastLook_, now); before.count() > 0)
        left_ -= now - before;
    return left_.count() < 0;
}

void Watch::spend(std::size_t steps)
{
    Watch* watch = current;
    if (!watch || (watch->steps_ += steps) < stepsBetweenLooks)
        return;
    watch->steps_ = 0;
    watch->progress_.throwIfCancelled();
    spendElsewhere({});
    if (watch->covers_ == Covers::OwnWork && watch->isOverdueAt(threadProcessorTime()))
        throw Overdue();
}

void Watch::spendElsewhere(std::chrono::duration<double> time)
{
    for (Watch* watch = current; watch; watch = watch->outer_)
        if (watch->covers_ == Covers::InnerWatches) {
            watch->left_ -= time;
            if (watch->isOverdueAt(threadProcessorTime()))
                throw Abandoned();
        }
}

} // namespace gusset
