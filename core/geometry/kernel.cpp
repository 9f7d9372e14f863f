#include "core/geometry/kernel.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/geometry/compose.h"
#include "core/geometry/faults.h"
#include "core/geometry/operands.h"
#include "core/geometry/repair.h"
#include "core/geometry/shortcuts.h"
#include "core/geometry/worker_pool.h"

#include <unordered_map>
#include <unordered_set>

namespace gusset {
namespace {

template <typename Result>
Result failed(const std::string& problem)
{
    return {.outcome = {Outcome::Status::Failed, problem}};
}

/// The meshes, or the B-reps, that have been made or are being made.
template <typename Result>
class Cache {
public:
    using Pointer = std::shared_ptr<const Result>;

    Cache(WorkerPool& pool, unsigned threads) : pool_(pool), threads_(threads) {}

    std::vector<Pointer> get(std::span<const Shape> shapes, const Progress& progress)
    {
        progress.throwIfCancelled();
        Plan plan;
        std::vector<std::shared_ptr<Entry>> entries;
        entries.reserve(shapes.size());
        {
            const std::lock_guard lock(mutex_);
            for (const Shape& shape : shapes)
                entries.push_back(enter(shape, 0, plan));
        }
        // Compounds last, so that no thread waits for a member while there is other work.
        std::stable_partition(plan.work.begin(), plan.work.end(), [](const auto& entry) { return !entry->isCompound; });
        std::atomic<std::size_t> done = 0;
        parallelFor(plan.work.size(), threads_, [&](std::size_t index) {
            resultOf(*plan.work[index], progress);
            progress.advance(static_cast<double>(++done) / static_cast<double>(plan.work.size()));
        });

        std::vector<Pointer> results;
        results.reserve(shapes.size());
        for (const auto& entry : entries)
            results.push_back(entry->result);
        return results;
    }

    void forgetUnused()
    {
        const std::lock_guard lock(mutex_);
        std::erase_if(entries_, [](const auto& item) {
            const Entry& entry = *item.second;
            return item.second.use_count() == 1 && (!entry.isMade || entry.result.use_count() == 1);
        });
    }

private:
    struct Entry {
        explicit Entry(const Shape& wanted) : shape(wanted), isCompound(wanted.as<Compound>() != nullptr) {}

        /// The first that was asked for among those with its digest, so that results do not depend on timing.
        Shape shape;
        bool isCompound;
        std::timed_mutex making;
        std::atomic<bool> isMade = false;
        Pointer result;
    };

    /// What one call must make, or wait for.
    struct Plan {
        std::vector<std::shared_ptr<Entry>> work;
        std::unordered_set<const Entry*> known;
    };

    std::shared_ptr<Entry> entryFor(const Shape& shape)
    {
        std::shared_ptr<Entry>& entry = entries_[shape.digest()];
        if (!entry)
            entry = std::make_shared<Entry>(shape);
        return entry;
    }

    std::shared_ptr<Entry> enter(const Shape& shape, int depth, Plan& plan)
    {
        std::shared_ptr<Entry> entry = entryFor(shape);
        if (entry->isMade || !plan.known.insert(entry.get()).second)
            return entry;
        if (entry->isCompound && depth < deepestNesting)
            for (const Placed& member : shape.as<Compound>()->members)
                enter(member.shape, depth + 1, plan);
        plan.work.push_back(entry);
        return entry;
    }

    Pointer resultOf(Entry& entry, const Progress& progress, int depth = 0)
    {
        std::unique_lock lock(entry.making, std::defer_lock);
        while (!entry.isMade && !lock.try_lock_for(std::chrono::milliseconds(20)))
            progress.throwIfCancelled();
        if (!entry.isMade) {
            progress.throwIfCancelled();
            entry.result = std::make_shared<const Result>(make(entry.shape, progress, depth));
            entry.shape = {};
            entry.isMade = true;
        }
        return entry.result;
    }

    Pointer resultOf(const Shape& part, const Progress& progress, int depth)
    {
        if (depth > deepestNesting)
            return std::make_shared<const Result>(failed<Result>(tr("its shapes are nested too deeply")));
        std::unique_lock lock(mutex_);
        const std::shared_ptr<Entry> entry = entryFor(part);
        lock.unlock();
        return resultOf(*entry, progress, depth);
    }

    Result make(const Shape& shape, const Progress& progress, int depth)
    {
        if (!shape)
            return {};
        if (const auto fault = faultOf(shape->recipe))
            return failed<Result>(*fault);
        if (const auto* compound = shape.as<Compound>())
            return compose(*compound, progress, depth);
        if (const auto* faces = shape.as<Faces>())
            return finish(bodyOf(*faces));
        if (const auto* curves = shape.as<Curves>()) {
            if constexpr (std::is_same_v<Result, Mesh>)
                return meshOf(*curves);
            return {};
        }
        const auto* boolean = shape.as<Boolean>();
        if (boolean && (!boolean->base || boolean->base.as<Curves>()))
            return *resultOf(boolean->base, progress, depth + 1);

        if constexpr (std::is_same_v<Result, Mesh>)
            if (std::optional<Mesh> mesh = meshByShortcut(shape, progress))
                return std::move(*mesh);

        Body body = pool_.make(shape, progress);
        const bool isCutAway = body.volume == 0.0;
        if (boolean && body.lumps.empty() && !isCutAway) {
            Result uncut = *resultOf(unchained(*boolean).base, progress, depth + 1);
            worsen(uncut.outcome, {Outcome::Status::Uncut, body.outcome.problem});
            return uncut;
        }
        return finish(std::move(body));
    }

    Result compose(const Compound& compound, const Progress& progress, int depth)
    {
        Result whole;
        std::size_t points = 0;
        for (const Placed& placed : compound.members) {
            const Pointer member = resultOf(placed.shape, progress, depth + 1);
            points += pointCount(*member);
            if (points > mostPoints)
                return failed<Result>(tr("it has more than %1 points", mostPoints));
            addMember(whole, *member, placed.transform);
        }
        return whole;
    }

    static Result finish(Body body)
    {
        if constexpr (std::is_same_v<Result, Mesh>)
            return meshOf(body);
        else
            return brepOf(std::move(body));
    }

    WorkerPool& pool_;
    unsigned threads_;
    std::mutex mutex_;
    std::unordered_map<Digest, std::shared_ptr<Entry>, DigestHash> entries_;
};

} // namespace

struct Kernel::State {
    explicit State(const KernelSettings& settings)
        : pool(settings), meshes(pool, settings.workers), breps(pool, settings.workers)
    {
    }

    WorkerPool pool;
    Cache<Mesh> meshes;
    Cache<Brep> breps;
};

Kernel::Kernel(unsigned workers) : Kernel(KernelSettings{.workers = workers}) {}

Kernel::Kernel(const KernelSettings& settings) : state_(std::make_unique<State>(settings)) {}

Kernel::~Kernel() = default;

std::vector<std::shared_ptr<const Mesh>> Kernel::meshes(std::span<const Shape> shapes, const Progress& progress)
{
    return state_->meshes.get(shapes, progress);
}

std::vector<std::shared_ptr<const Brep>> Kernel::breps(std::span<const Shape> shapes, const Progress& progress)
{
    return state_->breps.get(shapes, progress);
}

void Kernel::forgetUnused()
{
    state_->meshes.forgetUnused();
    state_->breps.forgetUnused();
}

} // namespace gusset
