#include "core/geometry/kernel.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/geometry/solid/compose.h"
#include "core/geometry/solid/enlarge.h"
#include "core/geometry/solid/faults.h"
#include "core/geometry/solid/operands.h"
#include "core/geometry/solid/overlaps.h"
#include "core/geometry/solid/repair.h"
#include "core/geometry/solid/shortcuts.h"
#include "core/geometry/solid/solid_digest.h"
#include "core/geometry/watch.h"
#include "core/geometry/workers/worker_pool.h"

#include <unordered_map>
#include <unordered_set>

namespace gusset {
namespace {

bool isFinite(const std::vector<Vec3>& points)
{
    return std::ranges::all_of(points, [](Vec3 point) { return dot(point, point) < infinity; });
}

bool isFinite(const Measures& solid)
{
    return isFinite(solid.points) && std::isfinite(solid.volume.value_or(0));
}

bool isFinite(const Brep& brep)
{
    const auto hasFinitePoints = [](const Faces& faces) { return isFinite(faces.points); };
    return std::ranges::all_of(brep.solids, hasFinitePoints) && std::ranges::all_of(brep.openShells, hasFinitePoints);
}

/// It is made from a mesh that is.
bool isFinite(const HiddenLines&)
{
    return true;
}

/// The results of one kind that have been made or are being made.
template <typename Result>
class Cache {
public:
    using Pointer = std::shared_ptr<const Result>;
    using Maker = std::function<Result(const Shape&, const Progress&, int depth)>;

    Cache(const KernelSettings& settings, Maker maker) : settings_(settings), maker_(std::move(maker)) {}

    std::vector<Pointer> get(std::span<const Shape> shapes, const Progress& progress)
    {
        progress.throwIfCancelled();
        // Threads that race ask for a shape or a pair, and what they get must not hang on who came first.
        if (std::is_same_v<Result, Mesh> && shapes.size() > 2)
            shareAmongSpellings(shapes, progress);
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
        parallelFor(plan.work.size(), settings_.workers, [&](std::size_t index) {
            resultOf(*plan.work[index], progress);
            progress.advance(++done, plan.work.size());
        });

        std::vector<Pointer> results;
        results.reserve(shapes.size());
        for (const auto& entry : entries)
            results.push_back(entry->result);
        return results;
    }

    /// Whether it has been asked for.
    bool knows(const Shape& shape)
    {
        const std::lock_guard lock(mutex_);
        return entries_.contains(shape.digest());
    }

    /// For a maker that needs another result, which it makes or waits for on its own thread.
    Pointer resultOf(const Shape& part, const Progress& progress, int depth)
    {
        if (depth > deepestNesting)
            return std::make_shared<const Result>(failed<Result>(tr("its shapes are nested too deeply")));
        std::unique_lock lock(mutex_);
        const std::shared_ptr<Entry> entry = entryFor(part);
        lock.unlock();
        return resultOf(*entry, progress, depth);
    }

    void forgetUnused()
    {
        const std::lock_guard lock(mutex_);
        std::unordered_map<const Entry*, long> names;
        for (const auto& [digest, entry] : entries_)
            ++names[entry.get()];
        std::unordered_set<const Entry*> unused;
        for (const auto& [digest, entry] : entries_)
            if (entry.use_count() == names[entry.get()] && (!entry->isMade || entry->result.use_count() == 1))
                unused.insert(entry.get());
        std::erase_if(entries_, [&](const auto& item) { return unused.contains(item.second.get()); });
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

    /// A file and its translation spell most parts differently, and each is still meshed once.
    void shareAmongSpellings(std::span<const Shape> shapes, const Progress& progress)
    {
        std::vector<const Shape*> fresh;
        std::unordered_set<Digest, DigestHash> seen;
        std::unique_lock lock(mutex_);
        for (const Shape& shape : shapes)
            if (!entries_.contains(shape.digest()) && seen.insert(shape.digest()).second)
                fresh.push_back(&shape);
        lock.unlock();
        std::vector<Digest> solids(fresh.size());
        parallelFor(fresh.size(), settings_.workers, [&](std::size_t i) {
            progress.throwIfCancelled();
            solids[i] = solidDigestOf(*fresh[i]);
        });
        lock.lock();
        for (std::size_t i = 0; i < fresh.size(); ++i) {
            if (const auto known = entries_.find(solids[i]); known != entries_.end())
                entries_.try_emplace(fresh[i]->digest(), known->second);
            // A compound stands for no other: its own member might be one, and it would wait for itself.
            else if (!fresh[i]->as<Compound>())
                entries_.try_emplace(solids[i], entryFor(*fresh[i]));
        }
    }

    std::shared_ptr<Entry> enter(const Shape& shape, int depth, Plan& plan)
    {
        std::shared_ptr<Entry> entry = entryFor(shape);
        if (entry->isMade || !plan.known.insert(entry.get()).second)
            return entry;
        if ((std::is_same_v<Result, Mesh> || std::is_same_v<Result, Brep>)&&entry->isCompound && depth < deepestNesting)
            for (const Placed& member : shape.as<Compound>()->members)
                enter(member.shape, depth + 1, plan);
        plan.work.push_back(entry);
        return entry;
    }

    Pointer resultOf(Entry& entry, const Progress& progress, int depth = 0)
    {
        std::unique_lock lock(entry.making, std::defer_lock);
        // The thread sanitizer knows no wait by the steady clock.
        while (!entry.isMade && !lock.try_lock_until(std::chrono::system_clock::now() + std::chrono::milliseconds(20)))
            progress.throwIfCancelled();
        if (!entry.isMade) {
            progress.throwIfCancelled();
            entry.result = std::make_shared<const Result>(makeInTime(entry.shape, progress, depth));
            entry.shape = {};
            entry.isMade = true;
        }
        return entry.result;
    }

    Result makeInTime(const Shape& shape, const Progress& progress, int depth)
    {
        if (!shape)
            return {};
        try {
            const Watch watch(settings_.deadline, progress);
            Result result = maker_(shape, progress, depth);
            return isFinite(result) ? std::move(result) : failed<Result>(tr("it is too large to be measured"));
        } catch (const Overdue&) {
            return failed<Result>(tr("the geometry kernel did not finish it in %1 s", settings_.deadline.count()));
        } catch (const std::bad_alloc&) {
            return failed<Result>(tr("there is not enough memory for it"));
        } catch (const Error& error) {
            return failed<Result>(error.what());
        } catch (const std::logic_error&) {
            return failed<Result>(tr("the geometry kernel could not make a solid of it"));
        }
    }

    const KernelSettings& settings_;
    Maker maker_;
    std::mutex mutex_;
    std::unordered_map<Digest, std::shared_ptr<Entry>, DigestHash> entries_;
};

/// Makes meshes, or B-reps.
template <typename Result>
class SolidMaker {
public:
    SolidMaker(Cache<Result>& cache, Cache<Mesh>& meshes, WorkerPool& pool, const KernelSettings& settings)
        : cache_(cache), meshes_(meshes), pool_(pool), settings_(settings)
    {
    }

    Result operator()(const Shape& shape, const Progress& progress, int depth) const
    {
        Result result = make(shape, progress, depth);
        if constexpr (std::is_same_v<Result, Mesh>)
            countOverlapsOnce(shape, result,
                              [&](const Shape& part) { return meshes_.resultOf(part, progress, depth + 1); });
        return result;
    }

private:
    Result make(const Shape& shape, const Progress& progress, int depth) const
    {
        if (const auto fault = faultOf(shape->recipe))
            return failed<Result>(*fault);
        if (const auto* compound = shape.as<Compound>())
            return compose(*compound, progress, depth);
        if (const auto* faces = shape.as<Faces>(); faces && !settings_.isOpenCascadeOnly)
            return finish(bodyOf(*faces));
        if (const auto* curves = shape.as<Curves>()) {
            if constexpr (std::is_same_v<Result, Mesh>)
                return meshOf(*curves);
            return {};
        }
        const auto* boolean = shape.as<Boolean>();
        if (boolean && (!boolean->base || boolean->base.as<Curves>()))
            return *cache_.resultOf(boolean->base, progress, depth + 1);

        if (std::optional<Result> result = settings_.isOpenCascadeOnly ? std::nullopt : byShortcut(shape))
            return std::move(*result);

        Body body = pool_.make(shape, progress);
        const bool isCutAway = body.volume == 0.0;
        if (boolean && body.lumps.empty() && !isCutAway) {
            Result uncut = *cache_.resultOf(unchained(*boolean).base, progress, depth + 1);
            worsen(uncut.outcome, {Outcome::Status::Uncut, body.outcome.problem});
            return uncut;
        }
        return finish(std::move(body));
    }

    /// The chords of a small arc are too coarse for it once it is enlarged, so it is made at its full size.
    Placed atFullSize(const Placed& member, const Progress& progress, int depth) const
    {
        const double stretch = stretchOf(member);
        if (!(stretch > 1.01) ||
            meshes_.resultOf(member.shape, progress, depth + 1)->deviation * stretch <= 1.5 * chordDeviation)
            return member;
        const Shape larger = enlarged(member.shape, stretch);
        const auto& [origin, x, y, z] = member.transform;
        return larger ? Placed{larger, {origin, x / stretch, y / stretch, z / stretch}} : member;
    }

    Result compose(Compound compound, const Progress& progress, int depth) const
    {
        std::vector<std::shared_ptr<const Result>> members;
        std::size_t points = 0;
        for (Placed& placed : compound.members) {
            placed = atFullSize(placed, progress, depth);
            points += pointCount(*members.emplace_back(cache_.resultOf(placed.shape, progress, depth + 1)));
        }
        if (points > mostPoints)
            return failed<Result>(tr("it has more than %1 points", mostPoints));
        Result whole;
        for (std::size_t i = 0; i < members.size(); ++i)
            addMember(whole, *members[i], compound.members[i]);
        return whole;
    }

    static std::optional<Result> byShortcut(const Shape& shape)
    {
        if constexpr (std::is_same_v<Result, Mesh>)
            return meshByShortcut(shape);
        else
            return brepByShortcut(shape);
    }

    static Result finish(Body body)
    {
        if constexpr (std::is_same_v<Result, Mesh>)
            return meshOf(body);
        else
            return brepOf(std::move(body));
    }

    Cache<Result>& cache_;
    Cache<Mesh>& meshes_;
    WorkerPool& pool_;
    const KernelSettings& settings_;
};

/// Those of Faces, and a few for any other solid.
std::size_t faceCount(const Shape& shape)
{
    if (const auto* faces = shape.as<Faces>())
        return faces->faces.size();
    if (const auto* curved = shape.as<CurvedFaces>())
        return curved->faces.size();
    Watch::spend(1);
    std::size_t count = 0;
    if (const auto* compound = shape.as<Compound>()) {
        for (const Placed& member : compound->members)
            count += faceCount(member.shape);
    } else if (const auto* boolean = shape.as<Boolean>()) {
        const Boolean whole = unchained(*boolean);
        count = faceCount(whole.base);
        for (const Shape& tool : whole.tools)
            count += faceCount(tool);
    }
    return std::max<std::size_t>(count, 3);
}

HiddenLines makeHiddenLines(const Shape& shape, const Mesh& mesh, WorkerPool& pool, const Progress& progress)
{
    // OpenCASCADE's time grows with the square of the faces.
    constexpr std::size_t mostFaces = 1000;
    if (mesh.points.empty())
        return {.outcome = mesh.outcome};
    if (mesh.outcome.status == Outcome::Status::Failed || (!mesh.triangles.empty() && faceCount(shape) > mostFaces))
        return hiddenLinesOf(strokesOf(shape, mesh));
    Strokes strokes = mesh.triangles.empty() ? Strokes() : pool.look(shape, progress);
    if (!mesh.triangles.empty() && (strokes.visible.empty() || strokes.outcome.status > mesh.outcome.status))
        return hiddenLinesOf(strokesOf(shape, mesh));
    addCurves(strokes.visible, shape);
    strokes.outcome = mesh.outcome;
    return hiddenLinesOf(std::move(strokes));
}

} // namespace

struct Kernel::State {
    explicit State(KernelSettings wanted) : settings(std::move(wanted)) {}

    KernelSettings settings;
    WorkerPool pool{settings};
    Cache<Mesh> meshes{settings, SolidMaker(meshes, meshes, pool, settings)};
    Cache<Brep> breps{settings, SolidMaker(breps, meshes, pool, settings)};
    Cache<Measures> measures{settings, [this](const Shape& shape, const Progress& progress, int depth) -> Measures {
                                 if (auto quick = measuresByShortcut(shape))
                                     return std::move(*quick);
                                 return *meshes.resultOf(shape, progress, depth);
                             }};
    Cache<HiddenLines> hiddenLines{settings, [this](const Shape& shape, const Progress& progress, int depth) {
                                       return makeHiddenLines(shape, *meshes.resultOf(shape, progress, depth), pool,
                                                              progress);
                                   }};
};

Kernel::Kernel(unsigned workers) : Kernel(KernelSettings{.workers = workers}) {}

Kernel::Kernel(const KernelSettings& settings) : state_(std::make_unique<State>(settings)) {}

Kernel::~Kernel() = default;

std::vector<std::shared_ptr<const Mesh>> Kernel::meshes(std::span<const Shape> shapes, const Progress& progress)
{
    return state_->meshes.get(shapes, progress);
}

std::vector<std::shared_ptr<const Measures>> Kernel::measures(std::span<const Shape> shapes, const Progress& progress)
{
    // Each shape goes to one of the two, and leaves a null shape in the other.
    std::vector<Shape> toMesh(shapes.begin(), shapes.end());
    std::vector<Shape> toMeasure(shapes.size());
    for (std::size_t i = 0; i < shapes.size(); ++i)
        if (!settings().isOpenCascadeOnly && shapes[i].as<Boolean>() && !state_->meshes.knows(shapes[i]))
            std::swap(toMesh[i], toMeasure[i]);
    auto results = state_->measures.get(toMeasure, progress.share(0, 0.7));
    const auto meshes = state_->meshes.get(toMesh, progress.share(0.7, 1));
    for (std::size_t i = 0; i < shapes.size(); ++i)
        if (toMesh[i])
            results[i] = meshes[i];
    return results;
}

std::vector<std::shared_ptr<const Brep>> Kernel::breps(std::span<const Shape> shapes, const Progress& progress)
{
    return state_->breps.get(shapes, progress);
}

std::vector<std::shared_ptr<const HiddenLines>> Kernel::hiddenLines(std::span<const Shape> shapes,
                                                                    const Progress& progress)
{
    const auto meshes = state_->meshes.get(shapes, progress.share(0, 0.1));
    return state_->hiddenLines.get(shapes, progress.share(0.1, 1));
}

ExactSolids Kernel::exactSolids(const Shape& shape, const Progress& progress)
{
    if (const auto fault = shape ? faultOf(shape->recipe) : tr("it has no body"))
        return failed<ExactSolids>(*fault);
    return state_->pool.describe(shape, progress);
}

void Kernel::forgetUnused()
{
    state_->meshes.forgetUnused();
    state_->measures.forgetUnused();
    state_->breps.forgetUnused();
    state_->hiddenLines.forgetUnused();
}

const KernelSettings& Kernel::settings() const
{
    return state_->settings;
}

} // namespace gusset
