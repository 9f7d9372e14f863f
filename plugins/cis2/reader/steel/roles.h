#pragma once

#include "core/model/model.h"
#include "plugins/cis2/reader/base/log.h"

// The rule that gives a part its class; docs/reference/mapping.md states it for users.
namespace gusset::cis2 {

/// What a member is for. The class is empty where the file does not say.
struct Role {
    std::string className;
    /// In the words of the class's IFC type enumeration.
    std::string kind;
};

/// From a design member's type, or else from the words that describe an assembly.
Role roleOf(const Instance& assembly);
Role roleInWords(const std::string& words);

/// Plates are plates; a main member takes its role, or else a class from its direction; all else is a Member.
void classify(Part& part, bool isPlate, bool isMainMember, const Role& role, Vec3 up);

} // namespace gusset::cis2
