#include "core/base/progress.h"

namespace gusset {

Progress::Progress(std::function<void(double)> listener) : job_(std::make_shared<Job>())
{
    job_->listener = std::move(listener);
}

Progress Progress::share(double from, double to) const
{
    Progress step = *this;
    step.start_ = start_ + span_ * from;
    step.span_ = span_ * (to - from);
    return step;
}

void Progress::advance(double fraction) const
{
    throwIfCancelled();
    // Work that is done on demand has a share without length, and must not set the count back.
    if (!job_->listener || span_ == 0)
        return;
    const double done = start_ + span_ * fraction;
    const int permille = static_cast<int>(done * 1000);
    if (job_->reportedPermille.exchange(permille) != permille)
        job_->listener(done);
}

void Progress::throwIfCancelled() const
{
    if (isCancelled())
        throw Cancelled();
}

} // namespace gusset
