#pragma once

#include "core/model/vec.h"
#include "core/step/file.h"
#include "plugins/ifc/reader/agreements/notices.h"

#include <algorithm>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

namespace gusset::ifc_reader::agreements {

using schema::Name;
using step::Instance;
using step::Value;

/// One thread's look at a file of IFC2x3 or later.
struct Audit {
    const step::File& file;
    /// By Instance::index(): how near two points of that item may be and still be two, in the file's unit.
    std::span<const double> precisions;
    const Progress& progress;
    Report& report;

    bool isIfc4() const { return file.dictionary().name().starts_with("IFC4"); }
    bool isIfc4x3() const { return file.dictionary().name().starts_with("IFC4X3"); }
    double precisionOf(const Instance& item) const { return precisions[item.index()]; }

    /// What breaks the schema is passed over, since the schema's own checks report it.
    template <typename Check>
    void each(Name entity, const Check& check) const
    {
        for (const Instance& instance : file.all(entity)) {
            progress.throwIfCancelled();
            try {
                check(instance);
            } catch (const BadData&) {
                continue;
            }
        }
    }

    template <typename... Arguments>
    void add(const Notice& notice, const Instance& instance, const Arguments&... arguments) const
    {
        Subject subject{instance.source()};
        if (instance.is("IfcObjectDefinition") && instance.find("Name").kind() == Value::Kind::String)
            subject.name = instance["Name"].text();
        report.add(notice, std::move(subject), arguments...);
    }
};

inline bool isAny(const Instance& instance, std::initializer_list<Name> entities)
{
    return std::ranges::any_of(entities, [&](Name entity) { return instance.is(entity); });
}

inline bool isAmong(std::string_view word, std::initializer_list<std::string_view> words)
{
    return std::ranges::find(words, word) != words.end();
}

/// A list of two or three numbers.
Vec3 coordinatesIn(const Value& list);

using CheckWithPoints = void (*)(const Audit&, const Instance&, const std::vector<Vec3>&);
/// As Audit::each(), with the points of the IfcCartesianPointList in `attribute`. A shared list is read once.
void eachWithPoints(const Audit& audit, Name entity, Name attribute, CheckWithPoints check);

void checkFile(const Audit& audit);
void checkProject(const Audit& audit);
void checkTree(const Audit& audit);
void checkKinds(const Audit& audit);
void checkSets(const Audit& audit);
void checkRepresentations(const Audit& audit);
void checkCurves(const Audit& audit);
void checkShells(const Audit& audit);

} // namespace gusset::ifc_reader::agreements
