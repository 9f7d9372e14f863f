#include "plugins/ifc/reader/agreements/agreements.h"

#include "core/base/parallel.h"
#include "plugins/ifc/reader/agreements/audit.h"

#include <array>
#include <functional>
#include <unordered_map>

namespace gusset::ifc_reader {
namespace agreements {
namespace {

/// Each item has the coarsest precision of the contexts that it is shown in.
std::vector<double> precisionsOf(const Audit& audit)
{
    constexpr double usual = 1e-5;
    using Start = std::pair<double, Instance>;
    std::vector<Start> starts;
    audit.each("IfcRepresentation", [&](const Instance& representation) {
        Instance context = representation["ContextOfItems"].instance();
        if (const Value parent = context.find("ParentContext"))
            context = parent.instance();
        starts.emplace_back(context.find("Precision").realOr(usual), representation);
    });
    std::ranges::stable_sort(starts, std::greater(), &Start::first);

    std::vector<double> precisions(audit.file.size(), usual);
    std::vector<bool> isReached(audit.file.size());
    for (const auto& [precision, representation] : starts)
        for (std::vector<Instance> waiting{representation}; !waiting.empty();) {
            const std::vector<std::uint64_t> ids = waiting.back().references();
            waiting.pop_back();
            for (const std::uint64_t id : ids) {
                const auto item = audit.file.find(id);
                if (!item || isReached[item->index()] || item->is("IfcRepresentation"))
                    continue;
                isReached[item->index()] = true;
                precisions[item->index()] = precision;
                waiting.push_back(*item);
            }
        }
    return precisions;
}

std::vector<Vec3> pointsIn(const Instance& list)
{
    std::vector<Vec3> points;
    for (const Value point : list["CoordList"])
        points.push_back(coordinatesIn(point));
    return points;
}

} // namespace

Vec3 coordinatesIn(const Value& list)
{
    std::array<double, 3> numbers{};
    std::size_t count = 0;
    for (const Value number : list)
        if (count < numbers.size())
            numbers[count++] = number.real();
    return {numbers[0], numbers[1], numbers[2]};
}

void eachWithPoints(const Audit& audit, Name entity, Name attribute, CheckWithPoints check)
{
    std::unordered_map<std::size_t, std::vector<Vec3>> lists;
    audit.each(entity, [&](const Instance& instance) {
        const Instance list = instance[attribute].instance();
        const auto [points, isNew] = lists.try_emplace(list.index());
        if (isNew)
            points->second = pointsIn(list);
        if (!points->second.empty())
            check(audit, instance, points->second);
    });
}

} // namespace agreements

void checkAgreements(const step::File& file, Report& report, unsigned threads, const Progress& progress)
{
    using namespace agreements;
    const std::string release = upperCase(file.header().schema);
    if (!isAmong(release, {"IFC2X3", "IFC4", "IFC4X3_ADD2"}))
        report.add(broken::release, {}, release);
    if (!isAmong(file.dictionary().name(), {"IFC2X3", "IFC4", "IFC4X3_ADD2"}))
        return;

    const std::vector<double> precisions = precisionsOf({file, {}, progress, report});
    constexpr std::array checks{checkShells, checkCurves, checkRepresentations, checkTree,
                                checkKinds,  checkSets,   checkProject,         checkFile};
    std::vector<Report> reports(checks.size());
    parallelFor(checks.size(), threads, [&](std::size_t i) { checks[i]({file, precisions, progress, reports[i]}); });
    for (const Report& one : reports)
        report.append(one);
}

} // namespace gusset::ifc_reader
