#pragma once

#include "core/base/text.h"
#include "core/step/file.h"

#include <atomic>
#include <utility>

// A few instances that refer to each other can stand for endless work. docs/reference/limits.md lists these bounds.
namespace gusset::cis2 {

inline void checkExpansion(const step::Instance& instance, std::size_t count, std::size_t limit)
{
    if (count > limit)
        throw BadData(tr("%1 expands to more than %2 pieces", instance.typeName(), limit), instance.source());
}

/// Counts the work of reading one file. An item that goes past a limit is BadData, and the file a FileError.
/// A copy serves another thread, and its visits count towards the same limit.
class Limits {
public:
    explicit Limits(const step::File& file)
        : file_(file), mostVisits_(20'000'000 + 1000 * file.size()), mostMade_(200'000 + 10 * file.size())
    {
    }

    /// One level of nesting, for as long as it lives.
    class [[nodiscard]] Level {
    public:
        explicit Level(int& depth) : depth_(depth) { ++depth_; }
        Level(const Level&) = delete;
        ~Level() { --depth_; }

    private:
        int& depth_;
    };

    void beginItem() { visitsBeforeItem_ = visits_; }

    /// To be held while reading an instance that may lead back to itself.
    Level enter(const step::Instance& instance)
    {
        checkNesting(instance, static_cast<std::size_t>(depth_));
        visit(instance);
        return Level(depth_);
    }

    void visit(const step::Instance& instance, std::size_t count = 1)
    {
        visits_ += count;
        if (visits_ - visitsShared_ >= visitsAtATime && share() > mostVisits_)
            refuse(translatable("%1:%2: the file expands to more than %3 points, curves and references, the limit "
                                "for one of its size."),
                   instance, mostVisits_);
        checkExpansion(instance, visits_ - visitsBeforeItem_, mostVisitsPerItem);
    }

    /// Counts a part, a bolt, a weld, a cut or a place for one of them.
    void countMade(const step::Instance& source)
    {
        if (++made_ > mostMade_)
            refuse(translatable("%1:%2: the file expands to more than %3 parts, fasteners and cuts, the limit for "
                                "one of its size."),
                   source, mostMade_);
    }

    static void checkNesting(const step::Instance& instance, std::size_t depth)
    {
        if (depth > mostNesting)
            throw BadData(tr("%1 refers to itself, or is nested more than %2 deep", instance.typeName(), mostNesting),
                          instance.source());
    }

private:
    static constexpr std::size_t mostNesting = 100;
    static constexpr std::size_t mostVisitsPerItem = 5'000'000;
    static constexpr std::size_t visitsAtATime = 1000;

    /// Returns the visits of all copies.
    std::size_t share()
    {
        const std::size_t before = std::exchange(visitsShared_, visits_);
        return *allVisits_ += visits_ - before;
    }

    [[noreturn]] void refuse(const char* sentence, const step::Instance& where, std::size_t limit) const
    {
        throw FileError(tr(sentence, file_.name(), where.source().line, limit));
    }

    const step::File& file_;
    const std::size_t mostVisits_;
    const std::size_t mostMade_;
    std::shared_ptr<std::atomic<std::size_t>> allVisits_ = std::make_shared<std::atomic<std::size_t>>(0);
    std::size_t visits_ = 0;
    std::size_t visitsShared_ = 0;
    std::size_t visitsBeforeItem_ = 0;
    std::size_t made_ = 0;
    int depth_ = 0;
};

} // namespace gusset::cis2
