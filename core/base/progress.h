#pragma once

#include <atomic>
#include <exception>
#include <functional>
#include <memory>

namespace gusset {

/// Thrown out of cancelled work. It is no Error, so handlers for bad data let it pass.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// Tells how far a job is, and lets another thread cancel it. Copies and shares belong to the same job.
class Progress {
public:
    /// The listener gets the done fraction of the whole job, on whichever thread does the work.
    explicit Progress(std::function<void(double)> listener = {});

    /// The stretch of this step that a smaller step owns.
    Progress share(double from, double to) const;
    /// Reports the done fraction of this step. Throws Cancelled.
    void advance(double fraction) const;
    void advance(std::size_t done, std::size_t all) const
    {
        advance(all == 0 ? 1.0 : static_cast<double>(done) / static_cast<double>(all));
    }
    void throwIfCancelled() const;

    void cancel() const { job_->cancelled = true; }
    bool isCancelled() const { return job_->cancelled; }

private:
    struct Job {
        std::function<void(double)> listener;
        std::atomic<bool> cancelled = false;
        std::atomic<int> reportedPermille = -1;
    };
    std::shared_ptr<Job> job_;
    double start_ = 0;
    double span_ = 1;
};

} // namespace gusset
