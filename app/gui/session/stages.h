#pragma once

#include "app/gui/session/snapshot.h"

#include <filesystem>
#include <functional>

// The long work behind the window, from files to snapshots. None of it runs on the window's thread.
namespace gusset::gui {

/// The format that the right view shows.
inline constexpr const char* resultFormat = "ifc";

struct Files {
    std::filesystem::path source;
    /// Empty unless two files are compared.
    std::filesystem::path against;
    bool operator==(const Files&) const = default;
};

struct Stage {
    const Pipeline& pipeline;
    Options options;
    Progress progress;
    /// Tells the user what is being done.
    std::function<void(const std::string&)> announce;
};

/// Reads the files and meshes their uncut members.
Snapshot readFiles(const Files& files, const Stage& stage);

/// Adds what the snapshot lacks: details, the result, the proof. Each step is published as soon as it is done.
void completeSnapshot(Snapshot snapshot, const Stage& stage, const std::function<void(const Snapshot&)>& publish);

} // namespace gusset::gui
