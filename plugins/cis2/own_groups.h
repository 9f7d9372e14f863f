#pragma once

#include <string_view>

// The groups by which Gusset's own files say what CIS/2 cannot. Other programs may ignore them.
namespace gusset::ownGroups {

/// Begins the name of each, and that of each item property that states a field of the model.
inline constexpr std::string_view prefix = "Gusset.";

/// Located assemblies that exist only because each part and joint must be in one.
inline constexpr const char* loose = "Gusset.Loose";
/// Joint systems that are one weld, in however many stretches.
inline constexpr const char* weld = "Gusset.Weld";
/// Joint systems whose studs have their foot at the origin.
inline constexpr const char* headLast = "Gusset.HeadLast";
/// Elements that stand for no physical member.
inline constexpr const char* analysisOnly = "Gusset.AnalysisOnly";
/// Loads of zero, which keep a load case from being empty.
inline constexpr const char* noLoad = "Gusset.NoLoad";

/// Items that take the properties of what can have none. The description of each is the GUID of that thing.
inline constexpr const char* standIn = "Gusset.StandIn";
/// Items that are joints without bolts or welds of their own.
inline constexpr const char* connection = "Gusset.Connection";

// These have no members. The description of each names a set, whose properties are named as in "Set: Name".
inline constexpr const char* ownSet = "Gusset.Set";
inline constexpr const char* foreignSet = "Gusset.ForeignSet";
inline constexpr const char* quantities = "Gusset.Quantities";

/// Begins the media_type of a file that is a class in some system, whose name follows.
inline constexpr std::string_view classification = "classification ";

} // namespace gusset::ownGroups
