#pragma once

#include "core/model/model.h"
#include "core/plugin/options.h"
#include "core/report/report.h"
#include "core/step/file.h"

#include <filesystem>

namespace gusset::test {

inline const std::vector<std::string> allSchemas{"ifc2x", "ifc2x2", "ifc2x3", "ifc4", "ifc4x3"};

/// A model as the IFC mapping wrote it.
struct Written {
    std::string bytes;
    std::shared_ptr<const step::File> file;
    /// What adapt() returned.
    std::optional<Model> adapted;
    Report report;

    std::vector<step::Instance> all(step::Name entity) const { return file->all(entity); }
    std::size_t count(step::Name entity) const { return file->all(entity).size(); }
    /// These throw unless there is exactly one.
    step::Instance only(step::Name entity) const;
    step::Instance named(step::Name entity, std::string_view name) const;
    /// The instances of `relation` that name `object` in `attribute`, alone or in a list.
    std::vector<step::Instance> relationsOf(const step::Instance& object, step::Name relation,
                                            step::Name attribute) const;
    /// One of the object's properties or quantities. Nothing where it has none.
    std::optional<step::Instance> property(const step::Instance& object, std::string_view set,
                                           std::string_view name) const;
    /// The size in SI units of the project's unit of this type, such as "FORCEUNIT".
    double unit(std::string_view type) const;
    std::size_t reported(std::string_view code) const;
};

/// Gives the model its GUIDs, adapts and maps it. Throws, with the findings, if the file breaks its schema.
Written write(Model model, const Options& options = {});

/// Writes the model, reads it back and compares the two: one line for each thing that differs.
std::string differencesAfterWriting(Model model, const Options& options);

/// Reads a CIS/2 file.
Model readModel(const std::filesystem::path& path);

/// A beam along its X, with the profile's x and y on its Y and Z.
Part beam(const std::string& name, const Profile& profile, double length);
Model modelOf(std::vector<Part> parts);
/// A hole along Y through the beam at `x`.
Feature hole(double x, double diameter);

Vec3 vectorOf(const step::Value& pointOrDirection);
/// An IfcAxis2Placement2D or 3D.
Transform frameOf(const step::Value& axes);
/// Where a product stands in the world, in the file's units.
Transform worldOf(const step::Instance& product);
/// The product's one representation; that of its type if it is mapped.
step::Instance representationOf(const step::Instance& product);
/// The instances in a list.
std::vector<step::Instance> listOf(const step::Value& list);

} // namespace gusset::test
